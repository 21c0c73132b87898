"""The key: each answer as it is printed, the range that is accepted, and key.csv."""

import csv
from collections.abc import Iterator
from pathlib import Path

from problemgen.exam.model import Exam, Part, Ticket
from problemgen.kinds import Key, kind_of
from problemgen.render.document import KeyRow, Line, TicketKey
from problemgen.render.math import atoms
from problemgen.render.math.tree import EQUALS, row
from problemgen.variants.model import Problem


def answer(problem: Problem, name: str, lang: str) -> Line:
    """Return the key of one of the problem's unknowns: `Q = 12,50 л/с`, or a choice's option."""
    part = Part("", problem, problem.blueprint.quantities[name], 0)
    return _answer(part, kind_of(part).key(lang), lang)


def _answer(part: Part, key: Key, lang: str) -> Line:
    if key.number is None:
        return (key.text,)
    return (row(atoms.symbol_of(part.quantity, lang), EQUALS, atoms.amount(key.number.printed, key.number.unit, lang)),)


def ticket_key(exam: Exam, ticket: Ticket) -> TicketKey:
    rows = (_key_row(part, exam.lang) for part in ticket.parts)
    return TicketKey(ticket.variant, exam.heading(ticket.variant), tuple(rows), ticket.student)


def _key_row(part: Part, lang: str) -> KeyRow:
    key = kind_of(part).key(lang)
    accepted: Line = ()
    if key.number:
        accepted = (atoms.number(key.number.least, lang), " … ", atoms.number(key.number.most, lang))
    return KeyRow(part.id, _answer(part, key, lang), accepted)


def write_key_csv(exam: Exam, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(("variant", "part", "template", "quantity", "value", "unit", "tolerance"))
        writer.writerows(_csv_rows(exam))


def _csv_rows(exam: Exam) -> Iterator[tuple[object, ...]]:
    for ticket in exam.tickets:
        for part in ticket.parts:
            key = kind_of(part).key(exam.lang)
            unit, tolerance = (key.number.unit.id, f"{key.number.tolerance:f}") if key.number else ("", "")
            yield (
                ticket.variant,
                part.id,
                part.problem.blueprint.template,
                part.quantity.name,
                key.code,
                unit,
                tolerance,
            )
