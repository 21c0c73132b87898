"""Checking that a formula adds like to like."""

import math
from collections.abc import Callable
from fractions import Fraction

from problemgen.errors import InputError
from problemgen.formula.evaluate import evaluate
from problemgen.formula.tree import (
    COMPARISONS,
    Amount,
    Call,
    Expr,
    Lookup,
    Measure,
    Name,
    Number,
    Operation,
    children,
    names,
    walk,
)
from problemgen.locales import message
from problemgen.units import DIMENSIONLESS, Dimension, parse_unit, si_unit

MAX_POWER = 50

Known = Callable[[Name | Lookup], Dimension]
"""The dimension of a quantity or of a table's column."""


def check_alike(left: Expr, right: Expr, known: Known) -> Dimension | None:
    first, second = dimension_of(left, known), dimension_of(right, known)
    if first is not None and second is not None and first != second:
        raise InputError(
            message("formula.dimensions-differ", left=left, first=describe(first), right=right, second=describe(second))
        )
    return second if first is None else first


def check_numeric(expr: Expr, known: Known) -> None:
    """Check that a formula is made of numbers, whatever their dimensions, which a student's mistake may break."""
    for node in walk(expr):
        if not children(node) or (isinstance(node, Operation) and node.op not in ("+", "-", "*", "/", "^", "neg")):
            dimension_of(node, known)


def dimension_of(expr: Expr, known: Known) -> Dimension | None:
    """Return a formula's dimension, or None for a plain zero, which suits any."""
    match expr:
        case Number(text):
            return DIMENSIONLESS if float(text) else None
        case Name("pi"):
            return DIMENSIONLESS
        case Name() | Lookup():
            return known(expr)
        case Amount(unit, (inner,)):
            _check_pure(inner, known)
            return parse_unit(unit).dimension
        case Measure(unit, (inner,)):
            check_alike(inner, Amount(unit, (Number("1"),)), known)
            return DIMENSIONLESS
        case Operation("+" | "-", (left, right)) | Call("min" | "max", (left, right)):
            return check_alike(left, right, known)
        case Operation("neg", (inner,)) | Call("abs", (inner,)):
            return dimension_of(inner, known)
        case Operation("*" | "/" as sign, (left, right)):
            first, second = dimension_of(left, known), dimension_of(right, known)
            if first is None or second is None:
                return None
            return tuple(a + b if sign == "*" else a - b for a, b in zip(first, second, strict=True))
        case Operation("^", (base, power)):
            return _raised(base, power, known)
        case Call("sqrt", (inner,)):
            return _raised(inner, Number("0.5"), known)
        case Call(_, (inner,)):
            _check_pure(inner, known)
            return DIMENSIONLESS
        case Operation(sign) if sign in (*COMPARISONS, "and", "or", "not"):
            raise InputError(message("formula.condition-as-number", formula=expr))
    raise InputError(message("formula.not-a-number", formula=expr))


def describe(dimension: Dimension) -> str:
    return (
        message("formula.pure-number")
        if dimension == DIMENSIONLESS
        else message("formula.in-unit", unit=si_unit(dimension).id)
    )


def _check_pure(expr: Expr, known: Known) -> None:
    dimension = dimension_of(expr, known)
    if dimension is not None and dimension != DIMENSIONLESS:
        raise InputError(message("formula.must-be-pure", formula=expr, dimension=describe(dimension)))


def _raised(base: Expr, power: Expr, known: Known) -> Dimension | None:
    _check_pure(power, known)
    if names(power):
        _check_pure(base, known)
        return DIMENSIONLESS
    exponent = float(evaluate(power, {}))
    if not math.isfinite(exponent) or abs(exponent) > MAX_POWER:
        raise InputError(message("formula.power-limit", power=power, limit=MAX_POWER))
    dimension = dimension_of(base, known)
    exact = Fraction(exponent).limit_denominator(1000)
    return None if dimension is None else tuple(axis * exact for axis in dimension)
