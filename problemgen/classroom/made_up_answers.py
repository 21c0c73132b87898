"""Made-up students: what they would type for a ticket."""

import math
import random
from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from problemgen.errors import unknown
from problemgen.exam.model import Part, Task, Ticket
from problemgen.exam.theory.model import is_question
from problemgen.grading.bands import is_right
from problemgen.grading.common_errors import common_errors
from problemgen.grading.rework import rework
from problemgen.kinds import ChoiceField, kind_of
from problemgen.locales import message, pick
from problemgen.locales.numbers import decimal_mark, format_number, significant
from problemgen.locales.record import ENGLISH
from problemgen.solver.run import is_defined, plain, run
from problemgen.units import Unit, parse_unit
from problemgen.variants.model import Problem, Value
from problemgen.variants.rounding import round_to

KINDS = ("exact", "rounding", "mistaken", "careless")

_ROUNDED = 3
_IN_FULL = 5


def typed_answers(ticket: Ticket, kind: str, rng: random.Random, lang: str) -> dict[str, str]:
    """Return what a student of this kind types, by part id.

    A `mistaken` or `careless` student goes wrong in one problem, and is exact in the others.
    On a ticket that lists no mistake, a `mistaken` student is careless instead.
    """
    if kind not in KINDS:
        raise unknown(message("marking.kind-of-student"), kind, KINDS)
    found = {task.number: task.problem.values for task in ticket.tasks}
    mistakes = [
        (task.number, values)
        for task in ticket.tasks
        for values in task.problem.mistaken.values()
        if _goes_wrong(task, values)
    ]
    if kind == "rounding":
        found = {task.number: rounded_values(task.problem) for task in ticket.tasks}
    elif kind == "mistaken" and mistakes:
        number, values = rng.choice(mistakes)
        found[number] = values
    elif kind != "exact" and (solved := [task for task in ticket.tasks if not is_question(task.problem.blueprint)]):
        task = rng.choice(solved)
        found[task.number] = _with_error(task, rng)
    digits = _ROUNDED if kind == "rounding" else _IN_FULL
    return {
        part.id: _to_question(part, kind, rng, lang)
        if is_question(task.problem.blueprint)
        else spell(part, found[task.number].get(part.quantity.name), digits, rng, lang)
        for task in ticket.tasks
        for part in task.parts
    }


def _to_question(part: Part, student: str, rng: random.Random, lang: str) -> str:
    """Return an option's letter, or the teacher's points. Those who go wrong elsewhere know half of the theory."""
    knows, kind = student in ("exact", "rounding") or rng.random() < 0.5, kind_of(part)
    if isinstance(field := kind.field(lang), ChoiceField):
        letter = rng.choice([option.letter for option in field.options if option.is_right == knows])
        return rng.choice([letter, letter.lower()])
    return kind.text(part.points * (1 if knows else rng.choice([0, 0.5])), lang)


def rounded_values(problem: Problem) -> dict[str, Value]:
    """Return what an honest student finds with three figures at each step, π = 3.14 and g = 9.8."""
    blueprint = problem.blueprint
    values: dict[str, Any] = {**problem.values, "pi": 3.14}
    for name in blueprint.constants:
        if blueprint.quantities[name].digits < _ROUNDED:
            values[name] = round_to(values[name], blueprint.quantities[name].digits)

    def written(name: str, value: Any) -> Any:
        if name in blueprint.looked_up:
            return problem.values[name]
        return value if blueprint.quantities[name].is_choice else round_to(value, _ROUNDED)

    found = run(blueprint.steps, values, blueprint.tables, written)
    return {name: plain(found[name]) for name in blueprint.find}


def spell(part: Part, value: Value | None, digits: int, rng: random.Random, lang: str) -> str:
    """Write the value in one of the ways that people type it. Empty when their working gave none."""
    if value is None or not is_defined(value):
        return ""
    if isinstance(value, str):
        name = kind_of(part).text(value, lang)
        return rng.choice([name, name.capitalize(), name.upper()])
    unit = parse_unit(part.quantity.unit)
    number, label = significant(unit.from_si(value), digits), unit.label(lang)
    style = rng.choice(["bare", "bare", "unit", "unit", "keyboard", "named", "si"])
    if style == "si" and _is_decimal_multiple(unit) and unit.si.label(lang):
        number, label = significant(value, digits), unit.si.label(lang)
    if style == "keyboard":
        label = label.translate(str.maketrans("²³⁴⁻¹·", "234-1*"))
    text = f"{_spell_number(number, rng, lang)} {'' if style == 'bare' else label}".strip()
    return f"{pick(part.quantity.symbol, lang)} = {text}" if style == "named" else text


def _is_decimal_multiple(unit: Unit) -> bool:
    """Tell whether the same figures serve in SI, so that changing the unit rounds nothing again."""
    power = math.log10(unit.factor)
    return not unit.offset and math.isclose(power, round(power), abs_tol=1e-9)


def _spell_number(number: Decimal, rng: random.Random, lang: str) -> str:
    if not -4 <= number.adjusted() <= 5:
        return rng.choice([f"{number:e}", format_number(number, lang)])
    digits = f"{number:f}"
    return rng.choice([digits, digits.replace(".", decimal_mark(lang)), format_number(number, lang)])


def _goes_wrong(task: Task, values: Mapping[str, Value]) -> bool:
    found = ((part, values.get(part.quantity.name, math.nan)) for part in task.parts)
    return any(is_defined(value) and not is_right(part, value) for part, value in found)


def _with_error(task: Task, rng: random.Random) -> Mapping[str, Value]:
    """Return the values after an error in the working, or in one answer that the later ones then follow."""
    problem, part = task.problem, rng.choice(task.parts)
    if rng.random() < 0.5:
        errors = [error.values for error in common_errors(problem, ENGLISH) if _goes_wrong(task, error.values)]
        if errors:
            return rng.choice(errors)
    name, key = part.quantity.name, part.key
    if isinstance(field := kind_of(part).field(ENGLISH), ChoiceField):
        others: list[Value] = [option.id for option in field.options if not option.is_right]
        return rework(problem, {name: rng.choice(others or [key])})
    offset = parse_unit(part.quantity.unit).offset
    return rework(problem, {name: offset + (float(key) - offset) * rng.choice([-1, 0.001, 0.1, 10, 1000])})
