"""Finding the header of a table of answers, and what each column holds."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from problemgen.classroom.accounts import AccountColumns, account_columns
from problemgen.errors import InputError, located
from problemgen.exam.headings import column_of, name_columns, read_headings
from problemgen.files.sheets import Cell, Row, Sheet
from problemgen.grading.part_ids import part_ids

_LEAD = r"(?:(?:q|question|problem|task|part|answer|задача|завдання|задание|пункт|відповідь|ответ)[ _.:]*|\d+\. +)?"
_LETTER = "[a-zабвгдес]"
_PART = re.compile(
    # After a space the letter needs a stop of its own, or `1. A pipe…` would be a part.
    rf"{_LEAD}[№# ]*(\d{{1,3}}(?:[._(-]?{_LETTER}(?![^\W_])|[.,: (]+{_LETTER}(?=[.,:)]|$)))"
    rf"|.*[(\[](\d{{1,3}}{_LETTER})[)\]]$",
    re.IGNORECASE | re.DOTALL,
)
_PROBLEM = re.compile(rf"{_LEAD}[№# ]*(\d{{1,3}})\.?", re.IGNORECASE)
# A quiz's export has these beside each question.
_ABOUT_A_PART = re.compile(
    r"\[(?:score|feedback|points|бал\w*|оц[іе]нка|відгук|отзыв)\]$|^(?:points|feedback|бал\w*|відгук|отзыв) - ",
    re.IGNORECASE,
)
_HEADER_WITHIN = 50


@dataclass(frozen=True)
class Columns:
    sheet: Sheet
    header: Row
    rows: tuple[Row, ...]
    """The students' rows."""
    name: tuple[int, ...]
    variant: int | None
    group: int | None
    parts: Mapping[str, int]
    """By part id, whether or not the exam has such a part."""

    @cached_property
    def is_regular(self) -> bool:
        """Whether enough rows are exactly as long as the header to show that a program wrote them."""
        return len(self.rows) >= 5 and all(len(row.cells) == len(self.header.cells) for row in self.rows)

    @cached_property
    def accounts(self) -> AccountColumns:
        return account_columns(_beside_parts(self.header).cells, self.rows)

    @property
    def unused(self) -> list[Cell]:
        used = {*self.name, self.variant, self.group, *self.accounts.used, *self.parts.values()}
        return [cell for cell in self.header.cells if cell.text and cell.column not in used]


def find_columns(sheet: Sheet, known: Sequence[str]) -> Columns | None:
    """None if no row has headings both for the `known` parts and for the student or the variant."""
    for index, row in enumerate(sheet.rows[:_HEADER_WITHIN]):
        if not _part_headings(row, known):
            continue
        # Merged cells leave `student` and `variant` in the row above the parts.
        for header in (row, *(_merged(above, row) for above in sheet.rows[max(0, index - 1) : index])):
            if any(heading.is_name or heading.kind == "variant" for heading in read_headings(_beside_parts(header))):
                return _columns(sheet, header, index, known)
    return None


def no_header(sheet: Sheet, known: Sequence[str]) -> InputError:
    rows = sheet.rows[:_HEADER_WITHIN]
    example = ", ".join(["student", "variant", *known[:3]])
    for row in rows:
        if len(_part_headings(row, known)) >= min(2, len(known)):
            return InputError(f"no column is headed `student` or `variant`. Write the header as {example}…", row.place)
    for row in rows:
        if any(heading.is_certain for heading in read_headings(row)):
            return InputError(
                f"no column is headed with a part of this exam. Write the header as {example}…", row.place
            )
    return InputError(f"the table has no header. Put a row above the answers: {example}…", sheet.source)


def _columns(sheet: Sheet, header: Row, index: int, known: Sequence[str]) -> Columns:
    texts = [cell.text for cell in header.cells]
    below = [row for row in sheet.rows[index + 1 :] if [cell.text for cell in row.cells] != texts]
    headings = read_headings(_beside_parts(header))
    parts = _parts(header, known, below)
    variant = column_of("variant", headings, below)
    # Sorting a table together with its header leaves students above the header.
    above = [
        row
        for row in sheet.rows[:index]
        if (variant is None or row.at(variant).text.isdigit())
        and sum(bool(re.match(r"\W?\d", row.at(column).text)) for column in parts.values()) > len(parts) / 2
    ]
    group = column_of("group", headings, below)
    return Columns(sheet, header, (*above, *below), name_columns(headings, below), variant, group, parts)


def _merged(above: Row, row: Row) -> Row:
    width = max(len(above.cells), len(row.cells))
    return replace(row, cells=tuple(row.at(at) if row.at(at).text else above.at(at) for at in range(width)))


def _beside_parts(row: Row) -> Row:
    """A question's title may well have the word `number` or `name` in it."""
    return replace(row, cells=tuple(cell for cell in row.cells if not _PART.match(cell.text[:1000])))


def _part_headings(row: Row, known: Sequence[str]) -> list[tuple[Cell, str]]:
    found = []
    for cell in row.cells:
        if _ABOUT_A_PART.search(cell.text):
            continue
        if part := _PART.match(cell.text[:1000]):
            found.append((cell, part[1] or part[2]))
        elif (problem := _PROBLEM.fullmatch(cell.text)) and f"{problem[1]}a" in known and f"{problem[1]}b" not in known:
            found.append((cell, f"{problem[1]}a"))
    return found


def _parts(header: Row, known: Sequence[str], rows: Sequence[Row]) -> dict[str, int]:
    def is_filled(column: int) -> bool:
        return any(row.at(column).text for row in rows)

    headings = _part_headings(header, known)
    with located(header.place):
        ids = part_ids([text for _, text in headings])
    parts: dict[str, int] = {}
    for (cell, _), part in zip(headings, ids, strict=True):
        if part not in parts or not is_filled(parts[part]):
            parts[part] = cell.column
        elif is_filled(cell.column):
            raise InputError(
                f"this column and the one at {header.at(parts[part]).address} are both headed {part}. "
                "Put each answer, with its unit, in one column, and rename or delete the other.",
                cell.place,
            )
    return parts
