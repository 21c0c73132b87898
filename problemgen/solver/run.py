"""Following a plan with numbers: one variant, or arrays of many at once. What has no value comes out as NaN."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from problemgen.formula.evaluate import Values, evaluate
from problemgen.formula.tree import Expr, Operation, Word, names
from problemgen.solver.roots import Residual, only_root, search_grid
from problemgen.solver.steps import Loop, Plan, Step
from problemgen.solver.tables import Tables, read_table
from problemgen.template.model import Equation

Adjust = Callable[[str, Any], Any]
"""(name, value just found) to the value that later steps use: a rounded one, or a student's own."""

_MOST_SCANNED = 500_000
"""Points at once. A loop inside a loop scans a whole grid for each point of the outer one."""


def value_of(expr: Expr, values: Values, tables: Tables) -> Any:
    return evaluate(expr, values, partial(read_table, tables))


def run(plan: Plan, values: Values, tables: Tables, adjust: Adjust | None = None) -> dict[str, Any]:
    """Return `values` and all that the plan finds from them."""
    found = dict(values)
    for step in plan:
        if isinstance(step, Step):
            value = _by_branch(step.equation, step.formulas, found, tables)
        else:
            value = solve_loop(step, found, tables)
        found[step.unknown] = adjust(step.unknown, value) if adjust else value
        if isinstance(step, Loop):
            found = run(step.steps, found, tables, adjust)
    return found


def solve_loop(loop: Loop, values: Values, tables: Tables) -> Any:
    """Return the loop's unknown, where it has exactly one physical root."""
    needed = [name for name in (*loop.needs, "pi") if name in values]
    shape = np.broadcast_shapes(*(np.shape(values[name]) for name in needed))
    flat = {name: np.broadcast_to(values[name], shape).ravel() for name in needed}

    def residual_of(start: int, variants: Any) -> Residual:
        return partial(_residual, loop, {name: flat[name][start + variants] for name in needed}, tables)

    grid, count = search_grid(loop.within, loop.unknown in loop.signed), math.prod(shape)
    share, roots = _MOST_SCANNED // len(grid), np.empty(count)
    with np.errstate(all="ignore"):
        for start in range(0, count, share):
            roots[start : start + share] = only_root(partial(residual_of, start), grid, min(share, count - start))
    return roots.reshape(shape)[()]


def _residual(loop: Loop, values: Values, tables: Tables, x: Any) -> Any:
    trial = run(loop.steps, {**values, loop.unknown: x}, tables)
    left, right = sides(loop.equation, trial, tables)
    difference = left - right
    for name in loop.finds:
        if name not in loop.signed and np.asarray(trial[name]).dtype.kind == "f":
            difference = np.where(trial[name] < 0, np.nan, difference)
    return difference


def sides(equation: Equation, values: Values, tables: Tables) -> tuple[Any, Any]:
    return (
        _by_branch(equation, [branch.left for branch in equation.branches], values, tables),
        _by_branch(equation, [branch.right for branch in equation.branches], values, tables),
    )


def holds(equation: Equation, values: Values, tables: Tables) -> Any:
    """Tell whether the equation, as the author wrote it, is true of these values."""
    if isinstance(equation.branches[0].right, Word):
        return (
            _by_branch(equation, [branch.right for branch in equation.branches], values, tables)
            == values[equation.subject]
        )
    left, right = sides(equation, values, tables)
    terms = [term for branch in equation.branches for side in (branch.left, branch.right) for term in _terms(side)]
    with np.errstate(all="ignore"):
        size = sum(np.nan_to_num(np.abs(value_of(term, values, tables)), posinf=0) for term in terms)
        return np.abs(left - right) <= 1e-7 * size


def branch_taken(equation: Equation, values: Values, tables: Tables) -> int:
    """Return the index of the branch that applies to one variant; the last when none does."""
    held = (branch.when is None or value_of(branch.when, values, tables) for branch in equation.branches)
    return next((index for index, true in enumerate(held) if true), len(equation.branches) - 1)


def is_defined(value: Any) -> Any:
    value = np.asarray(value)
    return value != "" if value.dtype.kind == "U" else np.isfinite(value)


def plain(value: Any) -> float | str:
    """Return one variant's value as a Python number or option."""
    return float(value) if isinstance(value, float) or np.asarray(value).dtype.kind != "U" else str(value)


def _by_branch(equation: Equation, formulas: Sequence[Expr], values: Values, tables: Tables) -> Any:
    if len(formulas) == 1 and not equation.branches[0].when:
        value = value_of(formulas[0], values, tables)
        return value[()] if isinstance(value, np.ndarray) else value
    result: Any = "" if isinstance(formulas[0], Word) else np.nan
    for branch, formula in reversed(list(zip(equation.branches, formulas, strict=True))):
        value = value_of(formula, values, tables)
        result = np.where(value_of(branch.when, values, tables), value, result) if branch.when else value
    # A comparison with NaN is false, which must not pass for a reason to take a later branch.
    for name in dict.fromkeys(name for branch in equation.branches if branch.when for name in names(branch.when)):
        result = np.where(is_defined(values[name]), result, "" if isinstance(formulas[0], Word) else np.nan)
    return result[()] if isinstance(result, np.ndarray) else result


def _terms(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, Operation) and expr.op in ("+", "-"):
        for arg in expr.args:
            yield from _terms(arg)
    else:
        yield expr
