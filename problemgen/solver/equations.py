"""The values of formulas and equations, with their cases and lookups."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from problemgen.formula.evaluate import Values, evaluate
from problemgen.formula.tree import Expr, Operation, Word
from problemgen.solver.tables import Tables, read_table
from problemgen.template.model import Equation


def value_of(expr: Expr, values: Values, tables: Tables) -> Any:
    return evaluate(expr, values, partial(read_table, tables))


def sides(equation: Equation, values: Values, tables: Tables) -> tuple[Any, Any]:
    return (
        by_branch(equation, [branch.left for branch in equation.branches], values, tables),
        by_branch(equation, [branch.right for branch in equation.branches], values, tables),
    )


def holds(equation: Equation, values: Values, tables: Tables) -> Any:
    """Tell whether the equation, as the author wrote it, is true of these values."""
    if isinstance(equation.branches[0].right, Word):
        return (
            by_branch(equation, [branch.right for branch in equation.branches], values, tables)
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


def by_branch(equation: Equation, formulas: Sequence[Expr], values: Values, tables: Tables) -> Any:
    if len(formulas) == 1 and not equation.branches[0].when:
        value = value_of(formulas[0], values, tables)
        return value[()] if isinstance(value, np.ndarray) else value
    result: Any = "" if isinstance(formulas[0], Word) else np.nan
    for branch, formula in reversed(list(zip(equation.branches, formulas, strict=True))):
        value = value_of(formula, values, tables)
        result = np.where(value_of(branch.when, values, tables), value, result) if branch.when else value
    # A comparison with NaN is false, which must not pass for a reason to take a later branch.
    for name in equation.tested_names:
        result = np.where(is_defined(values[name]), result, "" if isinstance(formulas[0], Word) else np.nan)
    return result[()] if isinstance(result, np.ndarray) else result


def _terms(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, Operation) and expr.op in ("+", "-"):
        for arg in expr.args:
            yield from _terms(arg)
    else:
        yield expr
