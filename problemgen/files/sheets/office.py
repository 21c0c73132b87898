"""Telling XLSX, XLS, ODS and DOCX apart by their contents."""

import re
from collections.abc import Iterable

from problemgen.errors import InputError
from problemgen.files.sheets.archive import unpack
from problemgen.files.sheets.model import Sheet
from problemgen.files.sheets.old_workbook import parse_old_workbook
from problemgen.files.sheets.opendocument import parse_opendocument
from problemgen.files.sheets.word import parse_document
from problemgen.files.sheets.workbook import parse_workbook
from problemgen.locales import message


def parse_office_file(data: bytes, name: str) -> list[Sheet]:
    try:
        return list(_from_archive(data, name) if data.startswith(b"PK") else _from_container(data, name))
    except InputError:
        raise
    # A damaged file makes the ZIP, XML and XLS readers raise errors of many kinds.
    except Exception:
        raise InputError(message("sheets.damaged"), name) from None


def _from_archive(data: bytes, name: str) -> Iterable[Sheet]:
    parts = unpack(data, name)
    if "content.xml" in parts:
        return parse_opendocument(parts, name)
    if document := next((parts[part] for part in parts if re.fullmatch(r"word/document\d*\.xml", part)), None):
        return parse_document(document, name)
    if "xl/workbook.bin" in parts:
        raise InputError(message("sheets.binary"), name)
    if not any(part.startswith("xl/") for part in parts):
        raise InputError(message("sheets.archive"), name)
    return parse_workbook(parts, name)


def _from_container(data: bytes, name: str) -> Iterable[Sheet]:
    if "EncryptedPackage".encode("utf-16-le") in data:
        raise InputError(message("sheets.password"), name)
    if "WordDocument".encode("utf-16-le") in data:
        raise InputError(message("sheets.old-document"), name)
    return parse_old_workbook(data, name)
