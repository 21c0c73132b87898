"""Tables as people save them: CSV, TSV, XLSX, XLS, ODS and DOCX. The contents, not the extension, tell which it is."""

import re
from dataclasses import replace
from pathlib import Path
from pkgutil import resolve_name

from problemgen.errors import InputError
from problemgen.files.sheets.delimited import parse_delimited
from problemgen.files.sheets.limits import MAX_BYTES
from problemgen.files.sheets.model import Cell, Row, Sheet
from problemgen.files.text import read_bytes
from problemgen.locales import message

__all__ = ["Cell", "Row", "Sheet", "parse_sheet", "read_sheet"]

_ZIP = b"PK\x03\x04"
_OFFICE_CONTAINER = b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(rb"(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table|meta)", re.IGNORECASE)


def read_sheet(path: Path) -> Sheet:
    return parse_sheet(read_bytes(path, MAX_BYTES), str(path))


def parse_sheet(data: bytes, name: str) -> Sheet:
    """Return the first worksheet that holds anything, with the rest in its `others` and the hidden ones last.

    `name` is for messages.
    """
    if len(data) > MAX_BYTES:
        raise InputError(message("sheets.too-large", limit=MAX_BYTES // 1_000_000), name)
    if _MARKUP.match(data):
        raise InputError(message("sheets.web-page"), name)
    if data.startswith((b"%PDF", b"{\\rtf")):
        raise InputError(message("sheets.document"), name)
    if data.startswith((_ZIP, _OFFICE_CONTAINER)):
        # Its libraries are loaded only now, since most banks name no table.
        sheets: list[Sheet] = resolve_name(f"{__name__}.office:parse_office_file")(data, name)
    else:
        sheets = [parse_delimited(data, name)]
    filled = sorted((sheet for sheet in sheets if sheet.rows), key=lambda sheet: sheet.is_hidden)
    if not filled:
        raise InputError(message("sheets.empty"), name)
    return replace(filled[0], others=tuple(filled[1:]))
