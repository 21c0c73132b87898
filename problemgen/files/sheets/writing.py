"""Writing XLSX and CSV in which text stays text, whatever it starts with."""

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass
from typing import Any, Literal

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from problemgen.files.archives import zipped
from problemgen.locales import language

Look = Literal["plain", "heading", "number-heading", "unused", "attention"]

_FILLS: dict[Look, str] = {"heading": "E8EEF4", "number-heading": "E8EEF4", "unused": "BFBFBF", "attention": "FFF2CC"}
_ILLEGAL = re.compile("[\x00-\x08\x0b-\x1f\x7f\ud800-\udfff\ufffe\uffff]")
_LONGEST_TEXT = 32_767
# A fixed date makes the same table the same file.
_DATE = datetime.datetime(2000, 1, 1)


@dataclass(frozen=True)
class Styled:
    value: str | float | None
    look: Look


Entry = str | float | Styled | None
"""An empty string makes an empty text cell, in which Excel leaves whatever is typed as it is."""


@dataclass(frozen=True)
class Worksheet:
    title: str
    rows: Sequence[Sequence[Entry]]
    """The first is the header, which stays in view."""
    widths: Sequence[float] = ()
    """In characters."""
    frozen_columns: int = 0
    for_typing: bool = False
    """Whether the cells below the rows are text cells too."""


def csv_bytes(rows: Iterable[Sequence[Entry]], lang: str) -> bytes:
    """Write CSV that this language's Excel opens with a double click: marked UTF-8, and `;` beside decimal commas."""
    text = io.StringIO()
    separator, decimal_mark = language(lang).list_separator, language(lang).decimal_mark
    csv.writer(text, delimiter=separator).writerows([_field(entry, decimal_mark) for entry in row] for row in rows)
    return text.getvalue().encode("utf-8-sig")


def xlsx_bytes(worksheets: Iterable[Worksheet]) -> bytes:
    book = Workbook(write_only=True)
    book.properties.creator = "problemgen"
    book.properties.created = book.properties.modified = _DATE
    for worksheet in worksheets:
        _fill(book.create_sheet(re.sub(r"[\\/*?:\[\]]", " ", _legal(worksheet.title))[:31]), worksheet)
    loose = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(loose, "w")).save()
    with zipfile.ZipFile(loose) as source:
        return zipped({name: source.read(name) for name in source.namelist()})


def _field(entry: Entry, decimal_mark: str) -> str:
    value = entry.value if isinstance(entry, Styled) else entry
    if isinstance(value, str):
        text = _legal(value)
        return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
    return "" if value is None else f"{value:.15g}".replace(".", decimal_mark)


def _legal(text: str) -> str:
    return _ILLEGAL.sub(" ", text)[:_LONGEST_TEXT]


def _fill(page: Any, worksheet: Worksheet) -> None:
    for column, width in enumerate(worksheet.widths, 1):
        dimension = page.column_dimensions[get_column_letter(column)]
        dimension.width = width
        if worksheet.for_typing:
            dimension.number_format = "@"
    page.freeze_panes = f"{get_column_letter(worksheet.frozen_columns + 1)}2"
    page.print_title_rows = "1:1"
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0
    page.sheet_properties.pageSetUpPr.fitToPage = True
    styles: dict[tuple[Look, bool], Any] = {}

    def cell(entry: Entry, usual: Look) -> Any:
        value, look = (entry.value, entry.look) if isinstance(entry, Styled) else (entry, usual)
        if look == "plain" and not isinstance(value, str):
            return value
        made: Any = WriteOnlyCell(page, (_legal(value) or None) if isinstance(value, str) else value)
        # Setting a style anew for each cell would take most of the time.
        if (kind := (look, isinstance(value, str))) not in styles:
            styles[kind] = _styled(WriteOnlyCell(page), *kind)._style
        made._style = copy(styles[kind])
        if value and isinstance(value, str):
            made.data_type = "s"
        return made

    for number, row in enumerate(worksheet.rows):
        page.append([cell(entry, "plain" if number else "heading") for entry in row])


def _styled(cell: Any, look: Look, is_text: bool) -> Any:
    if is_text:
        cell.number_format = "@"
    if look in _FILLS:
        cell.fill = PatternFill("solid", fgColor=_FILLS[look])
    if look in ("heading", "number-heading"):
        cell.font = Font(name="Calibri", size=11, bold=True)
        cell.alignment = Alignment("left" if look == "heading" else "right", "center", wrap_text=True)
    return cell
