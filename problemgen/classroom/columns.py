"""Finding the tables of answers in a worksheet, and what each column holds."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from problemgen.classroom.accounts import AccountColumns, account_columns
from problemgen.classroom.questions import (
    is_response,
    opens_with_part,
    part_in,
    problem_in,
    question_headings,
    split_answers,
)
from problemgen.errors import InputError, located
from problemgen.exam.headings import column_of, is_certain_heading, is_filled, name_columns, table_headings
from problemgen.exam.model import LATIN
from problemgen.files.sheets import Cell, Row, Sheet
from problemgen.files.sheets.structure import is_number
from problemgen.files.sheets.table import Table, find_tables
from problemgen.grading.part_ids import part_ids
from problemgen.locales import message

_NO_ANSWER = "-"
_ANSWER = re.compile(r"\d+[.,]\d.*|\d+ \w|[-+\d.,]+")


@dataclass(frozen=True)
class Columns:
    sheet: Sheet
    header: Row
    questions: Row
    """The header without the headings of scores and feedback."""
    rows: tuple[Row, ...]
    """All that may be students'."""
    outside: frozenset[int]
    """The numbers of those that stand as subheadings or footers do."""
    name: tuple[int, ...]
    variant: int | None
    group: int | None
    accounts: AccountColumns
    parts: Mapping[str, int]
    """By part id, whether or not the exam has such a part. A whole problem's parts may share a column."""
    shared: Mapping[int, Sequence[str]]
    """The parts in each column that holds a whole problem."""
    guessed: tuple[str, ...] = ()
    """The parts that no heading names."""

    @cached_property
    def is_regular(self) -> bool:
        """Tell whether enough rows are exactly as long as the header to show that a program wrote them."""
        return len(self.rows) >= 5 and all(len(row.cells) == len(self.header.cells) for row in self.rows)

    @property
    def unused(self) -> list[Cell]:
        used = {*self.name, self.variant, self.group, *self.accounts.used, *self.parts.values()}
        return [cell for cell in self.header.filled if cell.column not in used]

    def group_in(self, row: Row) -> str:
        return "" if self.group is None else row.at(self.group).text

    def answer(self, row: Row, part: str) -> Cell:
        """Return the cell with this part's answer. One that holds a whole problem is cut down to that answer."""
        cell = row.at(self.parts[part])
        if cell.text == _NO_ANSWER and is_response(self.header.at(cell.column).text):
            return replace(cell, text="")
        together = self.shared.get(cell.column)
        pieces = self.split(cell, len(together)) if together and cell.stored == "text" else []
        if together and len(together) > 1 and not pieces:
            return replace(cell, text="")
        return replace(cell, text=pieces[together.index(part)]) if together and pieces else cell

    def unsplit(self, row: Row) -> list[Cell]:
        """Return the cells of whole problems in which the answers cannot be told apart."""
        cells = ((row.at(column), len(parts)) for column, parts in self.shared.items() if len(parts) > 1)
        return [cell for cell, count in cells if cell.text.strip(_NO_ANSWER) and not self.split(cell, count)]

    def split(self, cell: Cell, count: int) -> list[str]:
        return split_answers(cell, count, self.header.at(cell.column))


def find_columns(sheet: Sheet, known: Sequence[str], letters: str = LATIN) -> Iterator[Columns]:
    """Yield each table with a header, whether or not it names the students and the `known` parts."""

    def is_heading(text: str) -> bool:
        # An answer may look like a part: `1.2`, `2 c`.
        part = "" if _ANSWER.fullmatch(text) else part_in(text[:1000], known, letters)
        return (bool(part) and f"{part[:-1]}a" in known) or is_response(text[:30]) or is_certain_heading(text)

    for table in find_tables(sheet, is_heading, may_turn=True):
        if table.header.cells:
            yield _columns(table, known, letters)


def _columns(table: Table, known: Sequence[str], letters: str) -> Columns:
    outside = [left.row for left in table.skipped if left.reason in ("subheading", "footer")]
    below = sorted([*table.rows, *outside], key=lambda row: row.number)
    questions = question_headings(table.header, below)
    parts, shared = _parts(questions, table.header, known, below, letters)
    # A question's title may well have the word `number` or `name` in it.
    cells = tuple(replace(cell, text="") if cell.column in parts.values() else cell for cell in questions.cells)
    headings = table_headings(replace(table, header=replace(questions, cells=cells)))
    variant, group = (column_of(kind, headings, below) for kind in ("variant", "group"))
    # Sorting a table together with its header leaves students above the header.
    above = [
        row
        for row in (left.row for left in table.skipped if left.reason == "title")
        if (variant is None or row.at(variant).text.isdigit())
        and sum(is_number(row.at(column)) for column in parts.values()) > len(parts) / 2
    ]
    return Columns(
        sheet=table.sheet,
        header=table.header,
        questions=questions,
        rows=(*above, *below),
        outside=frozenset(row.number for row in outside),
        name=name_columns(headings, below),
        variant=variant,
        group=group,
        accounts=account_columns(cells, below),
        parts=parts,
        shared=shared,
    )


def _parts(
    header: Row, typed: Row, known: Sequence[str], rows: Sequence[Row], letters: str
) -> tuple[dict[str, int], dict[int, list[str]]]:
    named = [(cell, part) for cell in header.filled if (part := part_in(cell.text, known, letters))]

    def is_sure(cell: Cell) -> bool:
        return opens_with_part(cell.text) or any(is_number(row.at(cell.column)) for row in rows)

    # `Comments on 1a` gives way to `1a`.
    sure = {part for cell, part in named if is_sure(cell)}
    named = [(cell, part) for cell, part in named if part not in sure or is_sure(cell)]
    with located(header.place):
        ids = part_ids([text for _, text in named], letters)
    found = [(cell, part) for (cell, _), part in zip(named, ids, strict=True)]
    whole = [
        (cell, own)
        for cell, own in _problems(header, typed, known, rows)
        if not any(cell is other for other, _ in named)
    ]
    # A problem's heading over its parts' own headings adds nothing.
    whole = [(cell, own) for cell, own in whole if not set(own) & set(ids)]
    parts: dict[str, int] = {}
    for cell, part in found + [(cell, part) for cell, own in whole for part in own]:
        if part not in parts or not is_filled(parts[part], rows):
            parts[part] = cell.column
        elif is_filled(cell.column, rows):
            raise InputError(
                message("classes.two-columns", other=header.at(parts[part]).address, part=part), cell.place
            )
    return parts, {cell.column: own for cell, own in whole}


def _problems(header: Row, typed: Row, known: Sequence[str], rows: Sequence[Row]) -> Iterator[tuple[Cell, list[str]]]:
    """Yield the columns that hold whole problems, each with its parts. `typed` is the header as the file has it."""
    problems: dict[str, list[str]] = {}
    for part in known:
        problems.setdefault(part[:-1], []).append(part)
    numbered = [(cell, number) for cell in header.filled if (number := problem_in(cell.text))]
    numbers = [number for _, number in numbered]
    if any(is_response(cell.text) and number not in problems for cell, number in numbered):
        return
    for cell, number in numbered:
        own = problems.get(number, [])
        if len(own) > 1 and not any(
            split_answers(row.at(cell.column), len(own), typed.at(cell.column)) for row in rows
        ):
            continue
        if own and (numbers.count(number) == 1 or len(own) == 1):
            yield cell, own
