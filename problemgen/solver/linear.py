"""Solving a linear system with SymPy, by Cramer's rule and back-substitution."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import sympy

from problemgen.formula.evaluate import evaluate
from problemgen.formula.parse import MAX_DEPTH
from problemgen.formula.tree import Expr, Name, Operation, depth_of, names, op, size_of
from problemgen.solver.guarded import TooHardError
from problemgen.solver.isolate import Unknown
from problemgen.solver.steps import Step
from problemgen.solver.symbolic import Algebra
from problemgen.template.model import Branch, Equation

_MOST_UNKNOWNS, _MOST_PRODUCTS, _LARGEST_FORMULA = 10, 5000, 1000


@dataclass(frozen=True)
class _Unknowns(Unknown):
    every: frozenset[str]

    def is_in(self, expr: Expr) -> bool:
        return not self.every.isdisjoint(names(expr))


def is_linear(equation: Equation, unknowns: Collection[str]) -> bool:
    """Tell whether each term has at most one of the unknowns, as a plain factor."""

    def degree(expr: Expr) -> int:
        match expr:
            case Name(name):
                return int(name in unknowns)
            case Operation("+" | "-" | "neg", args):
                return max(map(degree, args))
            case Operation("*" | "/" as sign, (first, second)):
                return degree(first) + degree(second) * (1 if sign == "*" else 2)
        return 2 * any(name in unknowns for name in names(expr))

    return all(degree(side) <= 1 for branch in equation.branches for side in (branch.left, branch.right))


def dependent_equation(equations: Sequence[Equation], unknowns: Sequence[str]) -> Equation | None:
    """Return the first linear equation that follows from those before it, as the balance at a last node does."""
    linear = [e for e in equations if e.is_plain and not e.lookups and is_linear(e, unknowns)]
    points = dict(zip(unknowns, np.eye(len(unknowns), len(unknowns) + 1), strict=True))
    values = _arbitrary({name for equation in linear for name in equation.names}) | points
    rows = []
    for equation in linear:
        difference = evaluate(op("-", equation.branches[0].left, equation.branches[0].right), values)
        if np.ndim(difference) and np.isfinite(difference).all():
            rows.append(difference / (np.abs(difference).max() or 1))
            if not _is_regular(np.array(rows)):
                return equation
    return None


def solve_linear(equations: Sequence[Equation], unknowns: Sequence[str]) -> list[Step]:
    """Return a step for each unknown, which may use those before it. None at all unless the system suits."""
    if len(unknowns) > _MOST_UNKNOWNS or not all(e.is_plain and is_linear(e, unknowns) for e in equations):
        return []
    everything = frozenset(name for equation in equations for name in equation.names)
    algebra = Algebra(_Unknowns(unknowns[0], None, everything, frozenset(unknowns)))
    try:
        symbols = [algebra.to_sympy(Name(name)) for name in unknowns]
        differences = [algebra.to_sympy(op("-", e.branches[0].left, e.branches[0].right)) for e in equations]
        return _eliminate(algebra, dict(zip(unknowns, symbols, strict=True)), differences, list(equations))
    except (TooHardError, ArithmeticError, ValueError, TypeError):
        return []


def _eliminate(
    algebra: Algebra, symbols: dict[str, Any], differences: list[Any], equations: list[Equation]
) -> list[Step]:
    steps: list[Step] = []
    for name in list(symbols):
        matrix, constants = sympy.linear_eq_to_matrix(differences, list(symbols.values()))
        sample = _sample(algebra, matrix)
        if math.prod(map(int, np.count_nonzero(sample, axis=1))) > _MOST_PRODUCTS or not _is_regular(sample):
            raise TooHardError
        formula = _quotient(algebra, constants.row_join(matrix[:, 1:]), matrix)
        if len(equations) == 1:
            return [*steps, Step(name, equations[0], (formula,))]
        solved = Equation(equations[0].key, (Branch(Name(name), formula),))
        steps.append(Step(name, solved, (formula,), tuple(equations)))
        # One equation is now spare: any without which the rest still determine the other unknowns.
        spare = max(range(len(equations)), key=lambda row: _is_regular(np.delete(sample[:, 1:], row, axis=0)))
        del symbols[name], differences[spare], equations[spare]
    return steps


def _quotient(algebra: Algebra, *matrices: Any) -> Expr:
    above, below = (sympy.expand(matrix.det(method="laplace")) for matrix in matrices)
    if _typical(algebra, below) < 0:
        above, below = -above, -below
    formula = algebra.from_sympy(above) if below == 1 else op("/", *map(algebra.from_sympy, (above, below)))
    if size_of(formula) > _LARGEST_FORMULA or depth_of(formula) > MAX_DEPTH:
        raise TooHardError
    return formula


def _sample(algebra: Algebra, matrix: Any) -> Any:
    """Return the matrix for arbitrary values. SymPy sees a sum of givens as one symbol, and would miss a dependence."""
    return np.array([[_typical(algebra, entry) for entry in row] for row in matrix.tolist()])


def _typical(algebra: Algebra, value: Any) -> float:
    return float(evaluate(algebra.from_sympy(value), _arbitrary(algebra.x.signed)))


def _arbitrary(every: Collection[str]) -> dict[str, Any]:
    return {name: 1 + math.sqrt(index + 2.1) % 1 for index, name in enumerate(sorted(every))}


def _is_regular(matrix: Any) -> bool:
    return bool(np.isfinite(matrix).all() and np.linalg.matrix_rank(matrix) == len(matrix))
