"""Checking that what was read from exam.json hangs together. msgspec has checked only the types.

Each check raises ValueError, TypeError or LookupError, with the key or name that is at fault.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from datetime import date
from typing import Any

from problemgen.exam.model import Exam, Marking, Task, Ticket
from problemgen.exam.sound_solutions import check_words, solution_names
from problemgen.formula.dimensions import check_numeric
from problemgen.formula.tree import Expr, Word, names
from problemgen.locales import LANGUAGES
from problemgen.solver.steps import Loop, Plan
from problemgen.template.model import ASK, Curve, Equation, Quantity, Table
from problemgen.template.scope import Scope
from problemgen.template.sections import MAX_PARTS
from problemgen.units import parse_unit
from problemgen.variants.model import Blueprint


def check_exam(exam: Exam) -> None:
    _check_marking(exam.marking)
    _need(exam.lang in LANGUAGES or bool(exam.words), "lang")
    _need(bool(exam.tickets) and all(ticket.points for ticket in exam.tickets), "tickets")
    _need(bool(exam.amendments) == bool(exam.original), "amendments")
    if exam.original:
        check_exam(exam.original)
        _need(_part_ids(exam.original.tickets) == _part_ids(exam.tickets), "original")
    for amendment in exam.amendments:
        if amendment.date:
            date.fromisoformat(amendment.date)
        _need(all(1 <= variant <= len(exam.tickets) for variant in amendment.names), "names")
        _need(all(min(t.relative, t.absolute) >= 0 for t in amendment.tolerances.values()), "tolerances")
        if correction := amendment.correction:
            _check_marking(correction.marking)
            _need(_part_ids(correction.tickets) == _part_ids(exam.tickets[: len(correction.tickets)]), "correction")
            _need(len(correction.points) == len(exam.tickets[0].tasks) and min(correction.points) > 0, "points")


def _check_marking(rules: Marking) -> None:
    shares = (rules.carried, rules.near, rules.without_unit, rules.too_few_figures)
    _need(all(0 <= share <= 1 for share in shares) and 0 <= rules.near_band <= 10 and rules.out_of >= 0, "marking")


def _part_ids(tickets: Iterable[Ticket]) -> list[list[str]]:
    return [[part.id for part in ticket.parts] for ticket in tickets]


def task_check(blueprint: Blueprint) -> Callable[[Task], None]:
    """Check the blueprint, and return a quick check for each of its many variants."""
    quantities = blueprint.quantities
    printed = {*blueprint.given, *blueprint.looked_up, *blueprint.constants}
    used = {*printed, *blueprint.find, *blueprint.choices, *_checked_names(blueprint)} - {ASK}
    numbers = [name for name in used if not quantities[name].is_choice]
    choices = [name for name in used if quantities[name].is_choice]
    banded = {name for name in blueprint.find if not quantities[name].is_choice}

    def check(task: Task) -> None:
        # Any, since their types are what is being checked.
        problem: Any = task.problem
        is_dropped = all(task.rulings.get(name) == "dropped" for name in blueprint.find)
        _need(task.points == 0 if is_dropped else 0 < task.points < math.inf, "points")
        _need(task.rulings.keys() <= set(blueprint.find), "rulings")
        _need(math.isfinite(sum([problem.values[name] for name in numbers])), "values")
        _need(all(problem.values[name] in quantities[name].options for name in choices), "values")
        _need(problem.values[ASK] == blueprint.ask, "ask")
        _need(problem.stated.keys() == printed, "stated")
        for name, stated in problem.stated.items():
            _need(stated.number.is_finite() and abs(stated.number.adjusted()) <= 400, name)
            parse_unit(stated.unit)
        bands = problem.tolerances
        _need(bands.keys() == banded and all(0 <= band < math.inf for band in bands.values()), "tolerances")
        _need(problem.mistaken.keys() <= blueprint.hints.keys(), "mistaken")
        for answers in problem.mistaken.values():
            for name, answer in answers.items():
                _need(math.isfinite(answer) if name in banded else answer in quantities[name].options, name)

    return check


def _checked_names(blueprint: Blueprint) -> Iterator[str]:
    """Check the blueprint, and yield the names that its solution uses."""
    scope = Scope(blueprint.quantities, blueprint.tables, None)
    _need(0 < len(set(blueprint.find)) == len(blueprint.find) <= MAX_PARTS, "find")
    for name, quantity in blueprint.quantities.items():
        _need(name == quantity.name, name)
        _check_quantity(quantity)
    for table in blueprint.tables.values():
        _check_table(table)
    for passage in blueprint.text:
        check_words(scope, passage.text, passage.when)
    for planned in blueprint.sweeps:
        sweep = planned.sweep
        _check_formulas(scope, (sweep.start, sweep.stop), sweep.when)
        _need(2 <= sweep.points <= 100, sweep.id)
        for name in (sweep.vary, *sweep.show, *_checked_steps(scope, planned.steps)):
            _need(name == ASK or name in blueprint.quantities, name)
    _need(set(blueprint.idle) <= set(blueprint.given), "idle")
    for stage in blueprint.stages:
        _need(set(stage.find) <= set(blueprint.find), "stages")
    for equation in blueprint.spare_equations:
        _check_equation(scope, equation)
    yield from _checked_steps(scope, blueprint.steps)
    yield from _checked_steps(scope, blueprint.checks)
    yield from solution_names(blueprint, scope)


def _checked_steps(scope: Scope, steps: Plan) -> Iterator[str]:
    found: set[str] = set()
    for step in reversed(steps):
        # `found` holds what the later steps find, so no step may need it or find it again.
        _need(found.isdisjoint(step.needs + step.finds), step.unknown)
        found.update(step.finds)
        yield from step.needs + step.finds
        for equation in (step.equation, *(() if isinstance(step, Loop) else step.combines)):
            _check_equation(scope, equation)
        if isinstance(step, Loop):
            _need(step.within is None or len(step.within) == 2, step.unknown)
            for bounds in step.bounds:
                _need(bounds.name in step.finds, step.unknown)
                _check_formulas(scope, (bounds.low, bounds.high), None)
            yield from _checked_steps(scope, step.steps)
            continue
        _need(len(step.formulas) == len(step.equation.branches) and step.unknown in step.equation.names, step.unknown)
        for formula in step.formulas:
            _need(set(names(formula)) <= set(step.needs), step.unknown)
            _need(isinstance(formula, Word) == scope.quantities[step.unknown].is_choice, step.unknown)
            _check_formulas(scope, () if isinstance(formula, Word) else (formula,), None)


def _check_equation(scope: Scope, equation: Equation) -> None:
    _need(bool(equation.branches), equation.key)
    for branch in equation.branches:
        _check_formulas(scope, () if isinstance(branch.right, Word) else (branch.left, branch.right), branch.when)


def _check_formulas(scope: Scope, formulas: Iterable[Expr], condition: Expr | None) -> None:
    for formula in formulas:
        check_numeric(scope.checked_names(formula), scope.dimension)
    if condition:
        scope.check_condition(scope.checked_names(condition))


def _check_quantity(quantity: Quantity) -> None:
    parse_unit(quantity.unit)
    _need(quantity.within is None or len(quantity.within) == 2, quantity.name)
    _need(1 <= quantity.digits <= 6 and all("name" in forms for forms in quantity.options.values()), quantity.name)
    _need(quantity.is_choice or bool(quantity.symbol and all(quantity.symbol.values())), quantity.name)


def _check_table(table: Table) -> None:
    for quantity in filter(None, (table.argument, *(column.quantity for column in table.columns.values()))):
        _check_quantity(quantity)
    for row in table.rows.values():
        _need("name" in row.words, table.id)
        for cell in row.cells.values():
            _need(not isinstance(cell, Curve) or 2 <= len(cell.at) == len(cell.values), table.id)


def _need(holds: bool, what: str) -> None:
    if not holds:
        raise ValueError(what)
