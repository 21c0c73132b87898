"""XLSX workbooks. Their size is checked before any XML is parsed."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from itertools import repeat
from typing import Any

from problemgen.errors import InputError
from problemgen.files.sheets import limits
from problemgen.files.sheets.limits import check_limit
from problemgen.files.sheets.model import Cell, Row, Sheet, text_cell, worksheet_source

_CELL_TAG = re.compile(rb"<(?:\w{1,10}:)?(?:c|si|xf)[\s>/]")
_FORMULA_TAG = re.compile(rb"<(?:\w{1,10}:)?f[\s>/]")
_CONTROL = re.compile(r"_x(00[01][0-9A-F])_")
_LITERAL = re.compile(r'"[^"]*"|\\.')
_EXCEL_ROWS = 1_048_576
_MAX_PARTS = 2_000
_MAX_TAGS = 4 * limits.MAX_CELLS


def parse_workbook(data: bytes, name: str) -> list[Sheet]:
    """Every worksheet, the hidden ones last."""
    try:
        has_formulas = _inspect(data, name)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _sheets(data, name, has_formulas)
    except InputError:
        raise
    # openpyxl lets out whatever its zip, XML and type checks raise on a damaged file.
    except Exception:
        raise InputError(
            "this workbook is damaged. Open it in your spreadsheet program and save it again as .xlsx.", name
        ) from None


def _inspect(data: bytes, name: str) -> bool:
    """Refuses what is too large or is no workbook, and tells whether there are formulas."""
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
        contents = [archive.open(part).read(part.file_size) for part in parts if "/media/" not in part.filename]
    check_limit(sum(content.count(b"<") for content in contents), 2 * _MAX_TAGS, "pieces of data", name)
    check_limit(sum(len(_CELL_TAG.findall(content)) for content in contents), limits.MAX_CELLS, "cells", name)
    return any(_FORMULA_TAG.search(content) for content in contents)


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


def _sheets(data: bytes, name: str, has_formulas: bool) -> list[Sheet]:
    from openpyxl import load_workbook

    def load(results: bool) -> Any:
        return load_workbook(io.BytesIO(data), read_only=True, data_only=results, keep_links=False)

    book = load(results=True)
    formulas = load(results=False) if has_formulas else None
    check_limit(len(book.worksheets), limits.MAX_WORKSHEETS, "worksheets", name)
    sheets = []
    rows_read = cells_read = 0
    for page in sorted(book.worksheets, key=lambda page: page.sheet_state != "visible"):
        source = worksheet_source(name, page.title) if len(book.worksheets) > 1 else name
        rows = []
        for row in _rows(page, formulas[page.title] if formulas else None, source):
            rows.append(row)
            rows_read, cells_read = rows_read + 1, cells_read + len(row.cells)
            check_limit(rows_read, limits.MAX_ROWS, "rows", name)
            check_limit(cells_read, limits.MAX_CELLS, "cells", name)
        sheets.append(Sheet(source, tuple(rows), title=page.title))
    return sheets


def _rows(page: Any, formulas: Any, source: str) -> Iterator[Row]:
    # Some programs state a wrong size, which would cut rows off.
    for view in filter(None, (page, formulas)):
        view.reset_dimensions()
    twins = formulas.iter_rows() if formulas else repeat(())
    span = 0
    for number, (stored, written) in enumerate(zip(page.iter_rows(), twins, strict=False), 1):
        span += len(stored)
        check_limit(number, _EXCEL_ROWS, "rows", source)
        check_limit(span, _MAX_TAGS, "cells, counting the empty ones,", source)
        unsaved = {
            column: str(getattr(twin.value, "text", twin.value))
            for column, twin in enumerate(written)
            # A formula whose saved result is an empty text keeps the type `str`.
            if twin.data_type == "f" and stored[column].value is None and stored[column].data_type != "str"
        }
        filled = [column for column, cell in enumerate(stored) if cell.value is not None or column in unsaved]
        width = filled[-1] + 1 if filled else 0
        check_limit(width, limits.MAX_COLUMNS, "columns", f"{source}, row {number}")
        cells = tuple(
            Cell(source, number, column, unsaved[column], "formula")
            if column in unsaved
            else _cell(source, number, column, stored[column])
            for column in range(width)
        )
        if any(cell.text for cell in cells):
            yield Row(source, number, cells)


def _cell(source: str, row: int, column: int, stored: Any) -> Cell:
    value = stored.value
    if value is None:
        return Cell(source, row, column)
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(source, row, column, str(value).removesuffix(" 00:00:00"), "date")
    if stored.data_type == "e":
        return Cell(source, row, column, str(value), "error")
    if isinstance(value, bool) or not isinstance(value, int | float):
        return text_cell(source, row, column, _CONTROL.sub(lambda code: chr(int(code[1], 16)), str(value)))
    number = Decimal(repr(value))
    if "%" in _LITERAL.sub("", stored.number_format or ""):
        return Cell(source, row, column, f"{_digits(number.scaleb(2))}%", "percent", number)
    return Cell(source, row, column, _digits(number), "number", number)


def _digits(number: Decimal) -> str:
    return f"{number.normalize():f}" if abs(number.adjusted()) < 16 else f"{number.normalize():e}"
