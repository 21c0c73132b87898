"""Marking one row's cells, with an eye for what a spreadsheet or a form may have done to them."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from problemgen.classroom.columns import Columns
from problemgen.classroom.model import Notice, notice, open_part_ids
from problemgen.classroom.questions import is_response
from problemgen.errors import InputError
from problemgen.exam.model import Exam, Part, Ticket, printed_label
from problemgen.exam.theory.model import question_kind
from problemgen.files.sheets import Cell, Row
from problemgen.files.sheets.model import SPOILT, could_be_one_number
from problemgen.grading.marking import mark
from problemgen.grading.marks import UNMARKED, Marks, PartMark
from problemgen.kinds import kind_of
from problemgen.locales import say

_THOUSANDS = re.compile(r"(?<![\d.,])([1-9]\d{0,2})[.,](\d{3})(?![\d.,])")
_TIME = re.compile(r"\d{4}.* \d\d?:\d\d")
_UNIT_IN_HEADING = re.compile(r"(?:, | \(| \[)([^,]{1,25}?)[)\]]?$")


def mark_row(row: Row, columns: Columns, ticket: Ticket, exam: Exam) -> Marks:
    cells = {part.id: _cell(row, columns, part) for part in ticket.parts if part.id in columns.parts}
    figures = {part.id: 0 if part.quantity.is_choice else exam.marking.figures for part in ticket.parts}
    texts = {part: _answer(cell, figures[part]) for part, cell in cells.items() if cell.stored not in SPOILT}
    marks = mark(ticket, texts, exam.marking, exam.lang)
    parts = (_as_typed(judged, cells.get(judged.part.id), exam.lang) for judged in marks.parts)
    return replace(marks, parts=tuple(parts))


def _cell(row: Row, columns: Columns, part: Part) -> Cell:
    """Return a part's cell. A multiple-choice answer stays whole, since its `a)` is an option and not a part."""
    is_lettered = question_kind(part.problem.blueprint) == "choice"
    return row.at(columns.parts[part.id]) if is_lettered else columns.answer(row, part.id)


def cell_notices(row: Row, columns: Columns, marks: Marks, lang: str) -> Iterator[Notice]:
    by_part = {judged.part.id: judged for judged in marks.parts}
    for cell in columns.unsplit(row):
        yield notice("unsplit", lang, cell, parts=", ".join(columns.shared[cell.column]))
    for part, column in columns.parts.items():
        cell, judged = columns.answer(row, part), by_part.get(part)
        if judged and judged.part.ruling:
            continue
        if judged is None:
            if any(map(str.isalnum, cell.text)):
                label = printed_label(part, marks.parts[0].part.letters)
                yield notice("no-such-part", lang, cell, part, variant=marks.variant, part=label)
        elif cell.stored in SPOILT:
            yield notice(cell.stored, lang, cell, part)
        elif judged.reason == UNMARKED:
            if any(other.verdict != "blank" for other in marks.parts):
                yield Notice("not-marked", say("theory.not-marked", lang), cell, part)
        elif judged.verdict == "unreadable":
            yield notice("unreadable", lang, cell, part, cause=judged.hint)
        elif question_kind(judged.part.problem.blueprint):
            continue
        elif unit := _unit_that_makes_right(judged, columns.header.at(column), lang):
            yield notice("heading-unit", lang, cell, part, unit=unit)
        elif cell.stored == "text" and (whole := _thousands_that_make_right(judged, lang)):
            yield notice("thousands", lang, cell, part, whole=whole)


def form_notices(columns: Columns, exam: Exam) -> Iterator[Notice]:
    """Warn of each open question's column in a table that students seem to have filled in: it has their times."""
    cells = (cell for row in columns.rows[:1] for cell in row.cells)
    is_timed = any(cell.stored == "date" or _TIME.search(cell.text) for cell in cells)
    for part in sorted(open_part_ids(exam) & columns.parts.keys()):
        heading = columns.header.at(columns.parts[part])
        if is_timed or is_response(heading.text):
            yield Notice("from-form", say("theory.from-form", exam.lang), heading)


def _thousands_that_make_right(judged: PartMark, lang: str) -> str:
    """Return 12800 for a wrong 12.800 if that is right, since some people group digits that way."""
    whole, changed = _THOUSANDS.subn(r"\1\2", judged.typed)
    return whole if changed and judged.verdict == "wrong" and is_right(judged.part, whole, lang) else ""


def _unit_that_makes_right(judged: PartMark, heading: Cell, lang: str) -> str:
    """Return the heading's unit if the answer is right in it: a form may ask in one unit, and a ticket in another."""
    unit = _UNIT_IN_HEADING.search(heading.text[-60:]) if judged.verdict == "wrong" else None
    return unit[1] if unit and is_right(judged.part, f"{judged.typed} {unit[1]}", lang) else ""


def split_number(row: Row, columns: Columns, ticket: Ticket, lang: str) -> Cell | None:
    """Find the first half of a number that its decimal comma has split, in a row no longer than the header.

    Only the key can tell: the halves together are right, and the second is no answer to the next part.
    """
    if columns.sheet.separator != ",":
        return None
    parts = {columns.parts[part.id]: part for part in ticket.parts if part.id in columns.parts}
    for column, part in parts.items():
        left, right = row.at(column), row.at(column + 1)
        if not could_be_one_number(left, right) or not is_right(part, f"{left.text}.{right.text}", lang):
            continue
        later = [(at, other) for at, other in parts.items() if at > column]
        in_place = sum(is_right(other, row.at(at).text, lang) for at, other in later)
        # Each further decimal comma moves the answers along by one more cell.
        moved = any(
            is_right(other, text, lang)
            for at, other in later
            for step in range(1, at - column + 1)
            for text in (row.at(at + step).text, f"{row.at(at + step).text}.{row.at(at + step + 1).text}")
        )
        if not in_place and (moved or not (columns.is_regular or is_right(part, left.text, lang))):
            return left
    return None


def is_right(part: Part, text: str, lang: str) -> bool:
    kind = kind_of(part)
    try:
        return kind.is_right(kind.read(text, lang).value)
    except InputError:
        return False


def _answer(cell: Cell, figures: int) -> str:
    """Return a cell's text with the zeros that a spreadsheet drops from 2.50, so that they cost no points."""
    if cell.number is None or not figures or not cell.number.is_finite():
        return cell.text
    number = Decimal(cell.text.removesuffix("%"))
    if len(number.as_tuple().digits) >= figures:
        return cell.text
    return f"{number:.{figures - 1}e}" + ("%" if cell.stored == "percent" else "")


def _as_typed(judged: PartMark, cell: Cell | None, lang: str) -> PartMark:
    if cell is None:
        return judged
    if cell.stored in SPOILT:
        hint = say("classes.spoilt", lang)
        return PartMark(judged.part, cell.text, "unreadable", 0.0, hint=hint, reason=cell.stored)
    return judged if judged.typed == cell.text else replace(judged, typed=cell.text)
