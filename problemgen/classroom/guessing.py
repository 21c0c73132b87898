"""Columns whose headings tell nothing: their cells show whether they hold the names, or which part they answer."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from problemgen.classroom.cells import is_right
from problemgen.classroom.columns import Columns
from problemgen.classroom.model import open_part_ids
from problemgen.classroom.register import Register, identify
from problemgen.exam.headings import heading_of
from problemgen.exam.model import Exam, Ticket
from problemgen.files.sheets import Cell, Row
from problemgen.files.sheets.structure import is_number

_SAMPLE = 30
_MOST_COLUMNS = 60
_SERVICE = re.compile(
    r"(?:total |quiz )?(?:score|points|grade|attempt|time\b.*|duration)|.*_id|(?:\w+ )?(?:бал\w*|оц[іе]нка)",
    re.IGNORECASE,
)


def with_names(columns: Columns, register: Register) -> Columns:
    """Take for the names the column that the roster knows best, if it knows few or none of those under the heading."""
    rows = columns.rows[:_SAMPLE]

    def known(found: Sequence[int]) -> int:
        return sum(bool(register.by_name(" ".join(row.at(at).text for at in found))[0]) for row in rows)

    if not register.tickets or 2 * known(columns.name) >= len(rows):
        return columns
    free = [(cell.column,) for cell in columns.unused[:_MOST_COLUMNS]]
    best = max(free, key=known, default=())
    return replace(columns, name=best) if 2 * known(best) > len(rows) else columns


def with_worded_parts(columns: Columns, known: Sequence[str], register: Register, exam: Exam) -> Columns:
    """Give each part that has no heading the question in which the class's answers are right for it.

    The questions that are then left go to the parts that are left, in order, if there are as many of each.
    """
    # Any column of small numbers would pass for the points of an open question.
    lacking = [part for part in known if part not in {*columns.parts, *open_part_ids(exam)}]
    free = [cell.column for cell in _questions(columns)][:_MOST_COLUMNS]
    if not lacking or not free:
        return columns
    people = ((row, identify(row, columns, register, exam).ticket) for row in columns.rows[:_SAMPLE])
    sample = [(row, ticket) for row, ticket in people if ticket]
    problems = [[part for part in known if part[:-1] == number] for number in dict.fromkeys(p[:-1] for p in lacking)]
    targets = [[part] for part in lacking] + [own for own in problems if len(own) > 1 and set(own) <= set(lacking)]
    fits = [(_share_right(columns, column, own, sample, exam.lang), column, own) for column in free for own in targets]
    found: dict[int, list[str]] = {}
    for share, column, own in sorted(fits, key=lambda fit: -fit[0]):
        if share >= 1 / 4 and column not in found and set(own) <= set(lacking):
            found[column], lacking = own, [part for part in lacking if part not in own]
    rest = [at for at in free if at not in found and 2 * _count_numbers(at, columns.rows) > len(columns.rows)]
    if len(rest) == len(lacking) and (found or columns.parts):
        found |= {column: [part] for column, part in zip(rest, lacking, strict=True)}
    guessed = {part: column for column, own in sorted(found.items()) for part in own}
    return replace(
        columns,
        parts={**columns.parts, **guessed},
        shared={**columns.shared, **found},
        group=None if columns.group in found else columns.group,
        guessed=tuple(guessed),
    )


def _questions(columns: Columns) -> Iterator[Cell]:
    """Yield the headings in words that are not yet accounted for."""
    free = {columns.group, *(cell.column for cell in columns.unused)}
    for cell in columns.questions.filled:
        heading = heading_of(cell.text)
        is_other = (heading and heading.is_certain) or _SERVICE.fullmatch(cell.text)
        is_dated = any(row.at(cell.column).stored == "date" for row in columns.rows[:1])
        if cell.column in free and len(cell.text) > 3 and not is_other and not is_dated:
            yield cell


def _count_numbers(column: int, rows: Sequence[Row]) -> int:
    return sum(is_number(row.at(column)) for row in rows)


def _share_right(
    columns: Columns, column: int, own: Sequence[str], sample: Sequence[tuple[Row, Ticket]], lang: str
) -> float:
    verdicts = []
    for row, ticket in sample:
        parts = {part.id: part for part in ticket.parts}
        if (cell := row.at(column)).text:
            texts = columns.split(cell, len(own)) or [""] * len(own)
            verdicts += [is_right(parts[p], text, lang) for p, text in zip(own, texts, strict=True) if p in parts]
    return sum(verdicts) / len(verdicts) if verdicts else 0.0
