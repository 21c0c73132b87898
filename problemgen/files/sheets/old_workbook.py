"""XLS workbooks, as Excel 97 to 2003 saved them."""

import io
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import xlrd

from problemgen.files.sheets.limits import MAX_WORKSHEETS, RowCounter, check_limit
from problemgen.files.sheets.model import Cell, Merge, Row, Sheet, row_of, text_cell, worksheet_source
from problemgen.files.sheets.numbers import stored_number


def parse_old_workbook(data: bytes, name: str) -> Iterator[Sheet]:
    # Worksheets are loaded singly and rows are not padded, so that a far-off cell costs little memory.
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
    )
    check_limit(book.nsheets, MAX_WORKSHEETS, "worksheets", name)
    counter = RowCounter(name)
    for index in range(book.nsheets):
        page = book.sheet_by_index(index)
        source = worksheet_source(name, page.name, book.nsheets)
        rows = counter.collect(_rows(book, page, source))
        merges = tuple(Merge(top + 1, left, bottom, right - 1) for top, bottom, left, right in page.merged_cells)
        yield Sheet(source, rows, title=page.name, merges=merges, is_hidden=bool(page.visibility))
        book.unload_sheet(index)


def _rows(book: Any, page: Any, source: str) -> Iterator[Row]:
    for index in range(page.nrows):
        cells = [
            _cell(book, page.cell(index, column), Cell(source, index + 1, column))
            for column, value in enumerate(page.row_values(index))
            if value != ""
        ]
        is_hidden = index in page.rowinfo_map and bool(page.rowinfo_map[index].hidden)
        yield row_of(source, index + 1, cells, is_hidden=is_hidden)


def _cell(book: Any, stored: Any, blank: Cell) -> Cell:
    style, where = book.xf_list[stored.xf_index], (blank.source, blank.row, blank.column)
    if stored.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
        number_format = book.format_map[style.format_key].format_str or ""
        number_format = "yyyy-mm-dd" if stored.ctype == xlrd.XL_CELL_DATE else number_format
        cell = Cell(*where, *stored_number(repr(stored.value), number_format, bool(book.datemode)))
    elif stored.ctype == xlrd.XL_CELL_ERROR:
        cell = Cell(*where, xlrd.error_text_from_code.get(stored.value, "#N/A"), "error")
    else:
        cell = text_cell(*where, str(bool(stored.value)) if stored.ctype == xlrd.XL_CELL_BOOLEAN else stored.value)
    return replace(cell, is_struck=bool(book.font_list[style.font_index].struck_out))
