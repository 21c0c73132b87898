"""A table that has been read. Every cell knows where it is, so that a message can point to it."""

import re
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property
from itertools import pairwise
from typing import Literal

from problemgen.locales import message

Stored = Literal["text", "number", "percent", "date", "formula", "error"]
"""`formula` is one with no saved result, and `error` is one whose result is such as #DIV/0!."""
SPOILT = ("date", "formula", "error")
"""The kinds of cell that no longer hold what was typed."""

_WORKSHEET = re.compile(r", \w+ '(.*)'$")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060]")
_BEFORE_COMMA = re.compile(r"(?<![\d.,])\d+$")
_AFTER_COMMA = re.compile(r"\d+(?![.,]?\d)")
_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек"
    r"|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру)[^\W\d]{0,6}\.?"
)
_DATE = re.compile(
    rf"(?:\d\d?([./-])\d\d?\1(?:\d\d){{1,2}}|\d{{4}}([./-])\d\d?\2\d\d?|\d\d?[-. /]{_MONTH}(?:[-. /]\d{{2,4}})?"
    rf"|{_MONTH}[-. /]\d{{1,4}})(?:[ T]\d\d?:\d\d.*)?",
    re.IGNORECASE,
)
_ERROR = re.compile(r"#(?:[A-ZА-ЯІ/0]{3,8}[!?]|N/A|Н/Д|#+)")


@dataclass(frozen=True, slots=True)
class Cell:
    source: str
    """The file, and the worksheet if it has several."""
    row: int
    column: int
    """From 0, as in `Row.cells`. Rows count from 1, as a spreadsheet shows them."""
    text: str = ""
    """Trimmed. A stored number has a decimal point and no digit groups; a per cent reads `72%`."""
    stored: Stored = "text"
    number: Decimal | None = None
    """Exactly what the spreadsheet stored, for a `number` or a `percent` (0.72)."""
    is_struck: bool = False
    is_turned: bool = False
    """Whether `row` and `column` are swapped, as in `Sheet.turned`. The address is still the file's."""

    @property
    def address(self) -> str:
        if self.is_turned:
            return f"{column_letters(self.row - 1)}{self.column + 1}"
        return f"{column_letters(self.column)}{self.row}"

    @property
    def reference(self) -> str:
        """Return `C7`, or `Group 2!C7` in a workbook with several worksheets. It is the same in every language."""
        worksheet = _WORKSHEET.search(self.source)
        return f"{worksheet[1]}!{self.address}" if worksheet else self.address

    @property
    def place(self) -> str:
        return message("sheets.cell", source=self.source, address=self.address)


@dataclass(frozen=True)
class Row:
    source: str
    number: int
    cells: tuple[Cell, ...]
    line: str = ""
    """As it stands in a text file."""
    is_hidden: bool = False
    is_turned: bool = False

    @property
    def place(self) -> str:
        if self.is_turned:
            return message("sheets.column", source=self.source, letters=column_letters(self.number - 1))
        return row_place(self.source, self.number)

    @cached_property
    def filled(self) -> tuple[Cell, ...]:
        return tuple(cell for cell in self.cells if cell.text)

    @property
    def text(self) -> str:
        return " ".join(word for cell in self.filled for word in cell.text.split())

    def at(self, column: int) -> Cell:
        """Return the cell in this column, which past the row's end is an empty one."""
        if column < len(self.cells):
            return self.cells[column]
        return Cell(self.source, self.number, column, is_turned=self.is_turned)

    def between(self, left: int, right: int) -> "Row":
        """Return the row with only the cells from column `left` up to `right`, each still in its place."""
        blank = replace(self, cells=(), line="")
        return replace(blank, cells=(*map(blank.at, range(left)), *self.cells[left:right]))


@dataclass(frozen=True)
class Merge:
    """A range of merged cells, with both ends included. Its text is in the top left cell."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Sheet:
    source: str
    rows: tuple[Row, ...]
    """Without the empty ones."""
    separator: str = ""
    """Empty for a workbook, and for text with a single column."""
    title: str = ""
    """The worksheet's name, or the lines above a table in a document."""
    guessed_encoding: str = ""
    """The code page that the text was taken to be in, if it is not Unicode."""
    others: tuple["Sheet", ...] = ()
    """The workbook's further worksheets that hold anything."""
    merges: tuple[Merge, ...] = ()
    is_hidden: bool = False

    def turned(self) -> "Sheet":
        """Return the sheet with its columns as rows."""
        height = max(row.number for row in self.rows)
        columns: dict[int, dict[int, Cell]] = {}
        for cell in (cell for row in self.rows for cell in row.filled):
            moved = replace(cell, row=cell.column + 1, column=cell.row - 1, is_turned=True)
            columns.setdefault(moved.row, {})[moved.column] = moved
        rows = []
        for number, filled in sorted(columns.items()):
            blank = Row(self.source, number, (), is_turned=True)
            rows.append(replace(blank, cells=tuple(filled.get(at) or blank.at(at) for at in range(height))))
        kept = {row.number for row in self.rows}
        merges = tuple(Merge(m.left + 1, m.top - 1, m.right + 1, m.bottom - 1) for m in self.merges if m.top in kept)
        return replace(self, rows=tuple(rows), merges=merges, separator="")

    def is_shifted(self, row: Row, header: Row) -> bool:
        """Tell whether an unquoted comma, as in 12,5, has pushed this row's cells out from under their headings."""
        surplus = row.cells[len(header.cells) :]
        if self.separator != "," or not surplus:
            return False
        if any(cell.text for cell in surplus):
            return True
        # The cell that was pushed out may be a blank one, but some programs end every row with a comma.
        return not self._ends_rows_alike and any(could_be_one_number(*pair) for pair in pairwise(row.cells))

    @cached_property
    def _ends_rows_alike(self) -> bool:
        last = self.rows[max(1, len(self.rows) // 2 - 1) :]
        return len(last) > 1 and len({len(row.cells) for row in last}) == 1 and not any(r.cells[-1].text for r in last)


def worksheet_source(name: str, title: str, worksheets: int) -> str:
    return message("sheets.worksheet", name=name, title=title) if worksheets > 1 else name


def row_of(source: str, number: int, cells: Iterable[Cell], *, is_hidden: bool = False) -> Row:
    """Return a row of these cells, with empty ones between them."""
    known = {cell.column: cell for cell in cells}
    padded = tuple(known.get(at) or Cell(source, number, at) for at in range(max(known, default=-1) + 1))
    return Row(source, number, padded, is_hidden=is_hidden)


def row_place(source: str, number: int) -> str:
    return message("sheets.row", source=source, number=number)


def column_letters(column: int) -> str:
    letters, left = "", column + 1
    while left:
        left, letter = divmod(left - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return letters


def could_be_one_number(left: Cell, right: Cell) -> bool:
    """Tell whether the comma between these two cells may have been a decimal comma."""
    return bool(_BEFORE_COMMA.search(left.text[-200:]) and _AFTER_COMMA.match(right.text))


def text_cell(source: str, row: int, column: int, text: str) -> Cell:
    """Return a text cell, unless the text is how a spreadsheet writes a date or an error into a CSV file."""
    text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).strip()
    stored: Stored = "date" if _DATE.fullmatch(text) else "error" if _ERROR.fullmatch(text) else "text"
    return Cell(source, row, column, text, stored)
