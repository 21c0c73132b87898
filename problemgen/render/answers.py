"""The key: each answer as it is printed, the range that is accepted, and key.csv."""

import csv
from collections.abc import Iterator
from pathlib import Path

from problemgen.exam.model import Exam, Part, Task, Ticket
from problemgen.kinds import Key, kind_of
from problemgen.locales import say
from problemgen.render.contents import KeyRow, TicketKey
from problemgen.render.document import Line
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


def task_heading(task: Task, lang: str, *, with_rulings: bool = False) -> str:
    """Return `Problem 2`, or `Problem 2 (table variant 7; 2b: not counted)`."""
    notes = [say("paper.table-row", lang, row=task.table_row)] if task.table_row else []
    if with_rulings:
        notes += (f"{part.label}: {say(f'exam.{part.ruling}', lang)}" for part in task.parts if part.ruling)
    title = say("paper.problem", lang, number=task.number)
    return f"{title} ({'; '.join(notes)})" if notes else title


def ticket_key(exam: Exam, ticket: Ticket) -> TicketKey:
    is_headed = any(task.table_row for task in ticket.tasks)
    rows = (
        _key_row(part, task_heading(task, exam.lang) if is_headed and not index else "", exam.lang)
        for task in ticket.tasks
        for index, part in enumerate(task.parts)
    )
    return TicketKey(ticket.variant, exam.heading(ticket.variant), tuple(rows), ticket.student)


def _key_row(part: Part, heading: str, lang: str) -> KeyRow:
    key = kind_of(part).key(lang)
    accepted: Line = ()
    if part.ruling:
        accepted = (say(f"exam.{part.ruling}", lang),)
    elif key.number:
        accepted = (atoms.number(key.number.least, lang), " … ", atoms.number(key.number.most, lang))
    return KeyRow(part.label, _answer(part, key, lang), accepted, heading)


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
