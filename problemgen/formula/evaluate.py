"""The value of a formula, for one variant or for arrays of many at once. What has no value is NaN."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any

import numpy as np

from problemgen.formula.functions import FUNCTIONS
from problemgen.formula.tree import Amount, Call, Expr, Lookup, Measure, Name, Number, Operation, Word
from problemgen.units import parse_unit

Values = Mapping[str, Any]
"""By name: a number, an option's id, or a NumPy array of either. `pi` may be given too."""

ReadTable = Callable[[str, Any, str, Any], Any]
"""(choice, the rows picked, column, argument or None) to values."""

# 0.1 + 0.2 must count as reaching 0.3: limits and drawn values are both round decimals.
_SLACK = 1e-12


def _at_most(left: Any, right: Any) -> Any:
    return left <= right + _SLACK * np.abs(right)


def _below(left: Any, right: Any) -> Any:
    return left < right - _SLACK * np.abs(right)


def _equal(left: Any, right: Any) -> Any:
    if np.asarray(left).dtype.kind == "U":
        return np.equal(left, right)
    return _at_most(left, right) & _at_most(right, left)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": np.divide,
    "^": np.float_power,
    "neg": operator.neg,
    "<": _below,
    "<=": _at_most,
    ">": lambda left, right: _below(right, left),
    ">=": lambda left, right: _at_most(right, left),
    "==": _equal,
    "!=": lambda left, right: np.logical_not(_equal(left, right)),
    "not": np.logical_not,
    "and": lambda *args: reduce(np.logical_and, args),
    "or": lambda *args: reduce(np.logical_or, args),
}


def evaluate(expr: Expr, values: Values, read_table: ReadTable | None = None) -> Any:
    with np.errstate(all="ignore"):
        return _value(expr, values, read_table)


def _value(expr: Expr, values: Values, read_table: ReadTable | None) -> Any:
    if isinstance(expr, Name):
        return values.get("pi", math.pi) if expr.name == "pi" else values[expr.name]
    if isinstance(expr, Operation):
        return _OPERATIONS[expr.op](*[_value(arg, values, read_table) for arg in expr.args])
    if isinstance(expr, Number):
        return np.float64(expr.text)
    if isinstance(expr, Word):
        return expr.id
    assert isinstance(expr, (Call, Lookup, Amount, Measure))
    args = [_value(arg, values, read_table) for arg in expr.args]
    if isinstance(expr, Call):
        return FUNCTIONS[expr.function](*args)
    if isinstance(expr, Lookup):
        assert read_table is not None
        return read_table(expr.choice, values[expr.choice], expr.column, args[0] if args else None)
    unit = parse_unit(expr.unit)
    return unit.to_si(args[0]) if isinstance(expr, Amount) else unit.from_si(args[0])
