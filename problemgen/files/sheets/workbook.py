"""XLSX workbooks. Their size is checked before any XML is parsed."""

import io
import re
import zipfile
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from typing import Literal
from xml.etree.ElementTree import Element

from problemgen.errors import InputError
from problemgen.files.sheets import limits
from problemgen.files.sheets.limits import check_limit
from problemgen.files.sheets.model import Cell, Merge, Row, Sheet, Stored, text_cell, worksheet_source
from problemgen.files.sheets.package import Package, Page, Parts, elements, read_package, text_of

_CELL_TAG = re.compile(rb"<(?:\w{1,10}:)?(?:c|si|xf)[\s>/]")
_MERGE = re.compile(rb"mergeCell\s+ref=.([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})")
_CONTROL = re.compile(r"_x(00[01][0-9A-F])_")
_LITERAL = re.compile(r'"[^"]*"|\\.')
_EXCEL_ROWS = 1_048_576
_MAX_PARTS = 2_000
_MAX_TAGS = 4 * limits.MAX_CELLS


def parse_workbook(data: bytes, name: str) -> list[Sheet]:
    """Every worksheet, the hidden ones last."""
    try:
        return _sheets(read_package(_unpacked(data, name)), name)
    except InputError:
        raise
    # A damaged file makes the zip and XML readers raise errors of many kinds.
    except Exception:
        raise InputError(
            "this workbook is damaged. Open it in your spreadsheet program and save it again as .xlsx.", name
        ) from None


def _unpacked(data: bytes, name: str) -> Parts:
    """Refuses what is too large or is no workbook."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = archive.infolist()
        _check_kind(parts, name)
        check_limit(len(parts), _MAX_PARTS, "pictures and other parts", name)
        # zipfile never unpacks more than a part's stated size.
        if sum(part.file_size for part in parts) > limits.MAX_UNPACKED_BYTES:
            raise InputError(
                f"this workbook unpacks to more than the limit of {limits.MAX_UNPACKED_BYTES // 1_000_000} MB. "
                "Copy the table into a new workbook, or save it as CSV.",
                name,
            )
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in parts):
            raise zipfile.BadZipFile
        found = {
            part.filename: archive.open(part).read(part.file_size) for part in parts if "/media/" not in part.filename
        }
    contents = found.values()
    check_limit(sum(content.count(b"<") for content in contents), 2 * _MAX_TAGS, "pieces of data", name)
    check_limit(sum(len(_CELL_TAG.findall(content)) for content in contents), limits.MAX_CELLS, "cells", name)
    return found


def _check_kind(parts: list[zipfile.ZipInfo], name: str) -> None:
    names = {part.filename for part in parts}
    if any(part.flag_bits & 1 for part in parts):
        raise InputError("this file is protected by a password. Save a copy without one.", name)
    if "content.xml" in names:
        raise InputError("this is an OpenDocument file (.ods). Use Save As, and choose .xlsx or CSV.", name)
    if "xl/workbook.bin" in names:
        raise InputError("this is a binary workbook (.xlsb). Use Save As, and choose .xlsx or CSV.", name)
    if not any(part.startswith("xl/") for part in names):
        raise InputError(
            "this is a document or an archive, not a workbook. Take the table out, and save it as .xlsx or CSV.",
            name,
        )


def _sheets(package: Package, name: str) -> list[Sheet]:
    check_limit(len(package.pages), limits.MAX_WORKSHEETS, "worksheets", name)
    sheets = []
    rows_read = cells_read = 0
    for page in sorted(package.pages, key=lambda page: page.is_hidden):
        source = worksheet_source(name, page.title) if len(package.pages) > 1 else name
        rows = []
        for row in _rows(page, package, source):
            rows.append(row)
            rows_read, cells_read = rows_read + 1, cells_read + len(row.cells)
            check_limit(rows_read, limits.MAX_ROWS, "rows", name)
            check_limit(cells_read, limits.MAX_CELLS, "cells", name)
        sheets.append(Sheet(source, tuple(rows), title=page.title, merges=_merges(page)))
    return sheets


def _rows(page: Page, package: Package, source: str) -> Iterator[Row]:
    number = 0
    for row in elements(page.xml, "row"):
        # A row or a cell that states no address follows the one before it.
        number, column = int(float(row.get("r", number + 1))), -1
        check_limit(number, _EXCEL_ROWS, "rows", source)
        filled = {}
        for stored in row:
            address = stored.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            if len(stored) and (cell := _cell(source, number, column, stored, package)):
                is_struck = int(stored.get("s") or 0) in package.struck_styles
                filled[column] = replace(cell, is_struck=True) if is_struck else cell
        width = max(filled, default=-1) + 1
        check_limit(width, limits.MAX_COLUMNS, "columns", f"{source}, row {number}")
        if any(cell.text for cell in filled.values()):
            cells = tuple(filled.get(at) or Cell(source, number, at) for at in range(width))
            yield Row(source, number, cells, is_hidden=row.get("hidden") in ("1", "true"))


def _merges(page: Page) -> tuple[Merge, ...]:
    return tuple(
        Merge(int(top), _column(left.decode()), int(bottom), _column(right.decode()))
        for left, top, right, bottom in _MERGE.findall(page.xml)
    )


@lru_cache(maxsize=1024)
def _column(letters: str) -> int:
    from openpyxl.utils import column_index_from_string

    return column_index_from_string(letters) - 1


def _cell(source: str, row: int, column: int, stored: Element, package: Package) -> Cell | None:
    """None for one that holds nothing."""
    kind, namespace = stored.get("t", "n"), stored.tag.removesuffix("c")
    inline = stored.find(f"{namespace}is") if kind == "inlineStr" else None
    value = stored.findtext(f"{namespace}v") if inline is None else text_of(inline)
    if not value:
        formula = stored.findtext(f"{namespace}f")
        # A formula whose saved result is an empty text has the kind `str`.
        return None if formula is None or kind == "str" else Cell(source, row, column, f"={formula}", "formula")
    match kind:
        case "n":
            return Cell(source, row, column, *_number(value, int(stored.get("s") or 0), package))
        case "d":
            return Cell(source, row, column, value.replace("T", " ").removesuffix(" 00:00:00"), "date")
        case "e":
            return Cell(source, row, column, value, "error")
        case "b":
            value = str(bool(int(value)))
        case "s":
            value = package.texts[int(value)]
    return text_cell(source, row, column, _CONTROL.sub(lambda code: chr(int(code[1], 16)), value))


def _number(value: str, style: int, package: Package) -> tuple[str, Stored, Decimal | None]:
    # Excel writes 17 figures, of which the last are binary noise: 0.07 is 7.0000000000000007E-2.
    number = Decimal(value if value.lstrip("-").isdigit() else repr(float(value)))
    shown = _shown_as(package.number_formats[style] if style < len(package.number_formats) else "")
    if shown == "number":
        return _digits(number), "number", number
    if shown == "percent":
        return f"{_digits(number.scaleb(2))}%", "percent", number
    from openpyxl.utils.datetime import CALENDAR_MAC_1904, CALENDAR_WINDOWS_1900, from_excel

    epoch = CALENDAR_MAC_1904 if package.dates_from_1904 else CALENDAR_WINDOWS_1900
    try:
        date = from_excel(float(number), epoch, timedelta=shown == "duration")
    except (OverflowError, ValueError):
        return "#VALUE!", "error", None
    return str(date).removesuffix(" 00:00:00"), "date", None


@lru_cache(maxsize=256)
def _shown_as(number_format: str) -> Literal["number", "percent", "date", "duration"]:
    from openpyxl.styles.numbers import is_date_format, is_timedelta_format

    if is_date_format(number_format):
        return "duration" if is_timedelta_format(number_format) else "date"
    return "percent" if "%" in _LITERAL.sub("", number_format) else "number"


def _digits(number: Decimal) -> str:
    return f"{number.normalize():f}" if abs(number.adjusted()) < 16 else f"{number.normalize():e}"
