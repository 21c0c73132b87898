"""XLSX workbooks."""

import re
from collections.abc import Iterator
from dataclasses import replace
from xml.etree.ElementTree import Element

from openpyxl.utils import column_index_from_string

from problemgen.files.sheets.archive import Parts, elements
from problemgen.files.sheets.limits import MAX_COLUMNS, MAX_WORKSHEETS, RowCounter, check_limit
from problemgen.files.sheets.model import Cell, Merge, Row, Sheet, row_of, row_place, text_cell, worksheet_source
from problemgen.files.sheets.numbers import stored_number
from problemgen.files.sheets.package import Package, Page, read_package, text_of

_MERGE = re.compile(rb"mergeCell\s+ref=.([A-Z]{1,3})(\d{1,7}):([A-Z]{1,3})(\d{1,7})")
_CONTROL = re.compile(r"_x(00[01][0-9A-F])_")
_EXCEL_ROWS = 1_048_576


def parse_workbook(parts: Parts, name: str) -> Iterator[Sheet]:
    package, counter = read_package(parts), RowCounter(name)
    check_limit(len(package.pages), MAX_WORKSHEETS, "worksheets", name)
    for page in package.pages:
        source = worksheet_source(name, page.title, len(package.pages))
        rows = counter.collect(_rows(page, package, source))
        yield Sheet(source, rows, title=page.title, merges=_merges(page), is_hidden=page.is_hidden)


def _rows(page: Page, package: Package, source: str) -> Iterator[Row]:
    number = 0
    for row in elements(page.xml, "row"):
        # A row or a cell that states no address follows the one before it.
        number, column = int(float(row.get("r", number + 1))), -1
        check_limit(number, _EXCEL_ROWS, "rows", source)
        cells = []
        for stored in row:
            address = stored.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            if len(stored) and (cell := _cell(source, number, column, stored, package)):
                is_struck = int(stored.get("s") or 0) in package.struck_styles
                cells.append(replace(cell, is_struck=True) if is_struck else cell)
        if cells:
            check_limit(max(cell.column for cell in cells) + 1, MAX_COLUMNS, "columns", row_place(source, number))
            yield row_of(source, number, cells, is_hidden=row.get("hidden") in ("1", "true"))


def _merges(page: Page) -> tuple[Merge, ...]:
    return tuple(
        Merge(int(top), _column(left.decode()), int(bottom), _column(right.decode()))
        for left, top, right, bottom in _MERGE.findall(page.xml)
    )


def _column(letters: str) -> int:
    return column_index_from_string(letters) - 1


def _cell(source: str, row: int, column: int, stored: Element, package: Package) -> Cell | None:
    """Read one cell, or return None if it holds nothing."""
    kind, namespace = stored.get("t", "n"), stored.tag.removesuffix("c")
    inline = stored.find(f"{namespace}is") if kind == "inlineStr" else None
    value = stored.findtext(f"{namespace}v") if inline is None else text_of(inline)
    if not value:
        formula = stored.findtext(f"{namespace}f")
        # A formula whose saved result is an empty text has the kind `str`.
        return None if formula is None or kind == "str" else Cell(source, row, column, f"={formula}", "formula")
    match kind:
        case "n":
            style = int(stored.get("s") or 0)
            number_format = package.number_formats[style] if style < len(package.number_formats) else ""
            return Cell(source, row, column, *stored_number(value, number_format, package.dates_from_1904))
        case "d":
            return Cell(source, row, column, value.replace("T", " ").removesuffix(" 00:00:00"), "date")
        case "e":
            return Cell(source, row, column, value, "error")
        case "b":
            value = str(bool(int(value)))
        case "s":
            value = package.texts[int(value)]
    return text_cell(source, row, column, _CONTROL.sub(lambda code: chr(int(code[1], 16)), value))
