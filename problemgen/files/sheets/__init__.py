"""Tables as people save them: CSV, TSV and XLSX. The contents, not the file's extension, tell which one it is."""

import re
from dataclasses import replace
from pathlib import Path

from problemgen.errors import InputError
from problemgen.files.sheets.delimited import parse_delimited
from problemgen.files.sheets.limits import MAX_BYTES
from problemgen.files.sheets.model import Cell, Row, Sheet
from problemgen.files.text import read_bytes

__all__ = ["Cell", "Row", "Sheet", "parse_sheet", "read_sheet"]

_RESAVE = "Open it in your spreadsheet program and save it as .xlsx or CSV."
_OFFICE_CONTAINER = b"\xd0\xcf\x11\xe0"
_MARKUP = re.compile(rb"(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table|meta)", re.IGNORECASE)


def read_sheet(path: Path) -> Sheet:
    return parse_sheet(read_bytes(path, MAX_BYTES), str(path))


def parse_sheet(data: bytes, name: str) -> Sheet:
    """The first worksheet that holds anything, with the rest in its `others`. `name` is for messages."""
    _refuse_other_formats(data, name)
    if data.startswith(b"PK\x03\x04"):
        from problemgen.files.sheets.workbook import parse_workbook

        sheets = parse_workbook(data, name)
    else:
        sheets = [parse_delimited(data, name)]
    filled = [sheet for sheet in sheets if sheet.rows]
    if not filled:
        raise InputError("the file is empty. Check that it was saved.", name)
    return replace(filled[0], others=tuple(filled[1:]))


def _refuse_other_formats(data: bytes, name: str) -> None:
    if len(data) > MAX_BYTES:
        raise InputError(f"the file is larger than the limit of {MAX_BYTES // 1_000_000} MB.", name)
    if data.startswith(_OFFICE_CONTAINER):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise InputError("this workbook is protected by a password. Save a copy without one.", name)
        raise InputError(f"this is an old Office file (.xls), which problemgen does not read. {_RESAVE}", name)
    if _MARKUP.match(data):
        raise InputError(f"this is a web page or XML, whatever its name says. {_RESAVE}", name)
    if data.startswith((b"%PDF", b"{\\rtf")):
        raise InputError("this is a document, not a table. Copy the table into a spreadsheet, and save that.", name)
