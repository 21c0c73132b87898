"""Whether what was read from exam.json hangs together. The codec has checked only the types.

Each check raises ValueError, TypeError or LookupError, with the name that is at fault.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from problemgen.exam.model import Exam, Task
from problemgen.formula.dimensions import check_numeric
from problemgen.formula.tree import Expr, Word, names
from problemgen.locales import LANGUAGES
from problemgen.solver.steps import Loop, Plan
from problemgen.template.model import ASK, Curve, Quantity, Table
from problemgen.template.prose import Placeholder, split_prose
from problemgen.template.scope import Scope
from problemgen.template.sections import MAX_PARTS
from problemgen.units import parse_unit
from problemgen.variants.model import Blueprint


def check_exam(exam: Exam) -> None:
    rules = exam.marking
    shares = (rules.carried, rules.near, rules.without_unit, rules.too_few_figures)
    _need(all(0 <= share <= 1 for share in shares) and 0 <= rules.near_band <= 10, "the marking rules")
    _need(exam.lang in LANGUAGES, "the language")
    _need(bool(exam.tickets) and all(ticket.tasks for ticket in exam.tickets), "the tickets")


def task_check(blueprint: Blueprint) -> Callable[[Task], None]:
    """Checks the blueprint, and returns a quick check for each of its many variants."""
    quantities = blueprint.quantities
    printed = {*blueprint.given, *blueprint.looked_up, *blueprint.constants}
    used = {*printed, *blueprint.find, *blueprint.choices, *_checked_names(blueprint)} - {ASK}
    numbers = [name for name in used if not quantities[name].options]
    choices = [name for name in used if quantities[name].options]
    banded = {name for name in blueprint.find if not quantities[name].options}

    def check(task: Task) -> None:
        # Any, since their types are what is being checked.
        problem: Any = task.problem
        _need(0 < task.points < math.inf, "the points")
        _need(math.isfinite(sum([problem.values[name] for name in numbers])), "a value")
        _need(all(problem.values[name] in quantities[name].options for name in choices), "a choice")
        _need(problem.values[ASK] == blueprint.ask, "the ask")
        _need(problem.stated.keys() == printed, "the givens")
        bands = problem.tolerances
        _need(bands.keys() == banded and all(0 <= band < math.inf for band in bands.values()), "a tolerance")
        _need(problem.mistaken.keys() <= blueprint.hints.keys(), "a mistake")
        for answers in problem.mistaken.values():
            for name, answer in answers.items():
                _need(math.isfinite(answer) if name in banded else answer in quantities[name].options, name)

    return check


def _checked_names(blueprint: Blueprint) -> Iterator[str]:
    """Those that the solution uses."""
    scope = Scope(blueprint.quantities, blueprint.tables, None)
    _need(0 < len(set(blueprint.find)) == len(blueprint.find) <= MAX_PARTS, "what to find")
    for name, quantity in blueprint.quantities.items():
        _need(name == quantity.name, name)
        _check_quantity(quantity)
    for table in blueprint.tables.values():
        _check_table(table)
    for passage in blueprint.text:
        _check_formulas(scope, (), passage.when)
        for piece in (piece for prose in passage.text.values() for piece in split_prose(prose)):
            if not isinstance(piece, str):
                scope.quantity(piece.name) if isinstance(piece, Placeholder) else scope.checked_names(piece)
    for planned in blueprint.sweeps:
        sweep = planned.sweep
        _check_formulas(scope, (sweep.start, sweep.stop), sweep.when)
        _need(2 <= sweep.points <= 100, sweep.id)
        for name in (sweep.vary, *sweep.show, *_checked_steps(scope, planned.steps)):
            _need(name == ASK or name in blueprint.quantities, name)
    for stage in blueprint.stages:
        _need(set(stage.find) <= set(blueprint.find), "a stage")
    yield from _checked_steps(scope, blueprint.steps)


def _checked_steps(scope: Scope, steps: Plan) -> Iterator[str]:
    found: set[str] = set()
    for step in reversed(steps):
        # `found` holds what the later steps find, so no step may need it or find it again.
        _need(found.isdisjoint(step.needs + step.finds), step.unknown)
        found.update(step.finds)
        yield from step.needs + step.finds
        for equation in (step.equation, *(() if isinstance(step, Loop) else step.combines)):
            _need(bool(equation.branches), equation.key)
            for branch in equation.branches:
                _check_formulas(
                    scope, () if isinstance(branch.right, Word) else (branch.left, branch.right), branch.when
                )
        if isinstance(step, Loop):
            _need(step.within is None or len(step.within) == 2, step.unknown)
            yield from _checked_steps(scope, step.steps)
            continue
        _need(len(step.formulas) == len(step.equation.branches) and step.unknown in step.equation.names, step.unknown)
        for formula in step.formulas:
            _need(set(names(formula)) <= set(step.needs), step.unknown)
            _need(isinstance(formula, Word) == bool(scope.quantities[step.unknown].options), step.unknown)
            _check_formulas(scope, () if isinstance(formula, Word) else (formula,), None)


def _check_formulas(scope: Scope, formulas: Iterable[Expr], condition: Expr | None) -> None:
    for formula in formulas:
        check_numeric(scope.checked_names(formula), scope.dimension)
    if condition:
        scope.check_condition(scope.checked_names(condition))


def _check_quantity(quantity: Quantity) -> None:
    parse_unit(quantity.unit)
    _need(quantity.within is None or len(quantity.within) == 2, quantity.name)
    _need(1 <= quantity.digits <= 6 and all("name" in forms for forms in quantity.options.values()), quantity.name)
    _need(bool(quantity.options or (quantity.symbol and all(quantity.symbol.values()))), quantity.name)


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
