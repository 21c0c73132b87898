"""The key: each answer as it is printed, the range that is accepted, and key.csv."""

import csv
from collections.abc import Iterator
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from pathlib import Path

from problemgen.exam.model import Exam, Part, Ticket
from problemgen.locales import pick
from problemgen.locales.numbers import shortest, significant
from problemgen.render.document import KeyRow, Line, TicketKey
from problemgen.render.math import atoms
from problemgen.render.math.tree import EQUALS, row
from problemgen.units import Unit, parse_unit
from problemgen.variants.model import Problem

_FIGURES = range(4, 13)


def answer(problem: Problem, name: str, lang: str) -> Line:
    """`Q = 12,50 л/с`, or a choice's option."""
    quantity, key = problem.blueprint.quantities[name], problem.values[name]
    if isinstance(key, str):
        return (pick(quantity.options[key]["name"], lang),)
    unit = parse_unit(quantity.unit)
    printed = printed_key(key, problem.tolerances.get(name, 0.0), unit)
    return (row(atoms.symbol_of(quantity, lang), EQUALS, atoms.amount(printed, unit, lang)),)


def printed_key(key: float, tolerance: float, unit: Unit) -> Decimal:
    """Four figures, or more where the tolerance is so tight that four would be marked wrong."""
    candidates = (significant(unit.from_si(key), figures) for figures in _FIGURES)
    accepted = (number for number in candidates if not tolerance or _is_inside(number, key, tolerance, unit))
    return next(accepted, shortest(unit.from_si(key), 12))


def accepted_range(key: float, tolerance: float, unit: Unit) -> tuple[Decimal, Decimal]:
    """Both ends rounded inwards, so that each is itself accepted."""
    printed = printed_key(key, tolerance, unit)
    if not tolerance:
        return printed, printed
    low, high = (Decimal(f"{unit.from_si(end):.12g}") for end in (key - tolerance, key + tolerance))
    place = min(max(abs(low), abs(high)).adjusted() - 3, (high - low).adjusted() - 1)
    step = Decimal(1).scaleb(min(place, printed.adjusted() - 3) if abs(key) > tolerance else place)
    low, high = low.quantize(step, ROUND_CEILING), high.quantize(step, ROUND_FLOOR)
    return (
        low if _is_inside(low, key, tolerance, unit) else low + step,
        high if _is_inside(high, key, tolerance, unit) else high - step,
    )


def _is_inside(number: Decimal, key: float, tolerance: float, unit: Unit) -> bool:
    """An edge is inside, whatever binary noise says. Marking allows more for that noise than this does."""
    return abs(unit.to_si(float(number)) - key) <= tolerance * (1 + 1e-12)


def ticket_key(exam: Exam, ticket: Ticket) -> TicketKey:
    lang = exam.lang
    rows = (
        KeyRow(part.id, answer(part.problem, part.quantity.name, lang), _accepted(part, lang)) for part in ticket.parts
    )
    return TicketKey(ticket.variant, exam.heading(ticket.variant), tuple(rows), ticket.student)


def _accepted(part: Part, lang: str) -> Line:
    if isinstance(part.key, str):
        return ()
    low, high = accepted_range(part.key, part.tolerance, parse_unit(part.quantity.unit))
    return (atoms.number(low, lang), " … ", atoms.number(high, lang))


def write_key_csv(exam: Exam, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(("variant", "part", "template", "quantity", "value", "unit", "tolerance"))
        writer.writerows(_csv_rows(exam))


def _csv_rows(exam: Exam) -> Iterator[tuple[object, ...]]:
    for ticket in exam.tickets:
        for part in ticket.parts:
            which = (ticket.variant, part.id, part.problem.blueprint.template, part.quantity.name)
            if isinstance(part.key, str):
                yield (*which, part.key, "", "")
            else:
                unit = parse_unit(part.quantity.unit)
                value, tolerance = significant(unit.from_si(part.key), 7), shortest(part.tolerance / unit.factor, 7)
                yield (*which, f"{value:f}", unit.id, f"{tolerance:f}")
