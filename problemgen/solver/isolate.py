"""Isolating an unknown that occurs once, by undoing operations. This keeps the author's order and grouping."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import reduce

from problemgen.formula.tree import Amount, Call, Expr, Measure, Name, Number, Operation, names, op, walk

_INVERSES = {"asin": "sin", "acos": "cos", "atan": "tan", "exp": "ln", "ln": "exp"}
_QUARTER_TURN = math.pi / 2 + 1e-9


@dataclass(frozen=True)
class Unknown:
    name: str
    within: tuple[float, float] | None
    signed: frozenset[str]
    """The equation's quantities that may be negative."""

    def occurrences(self, expr: Expr) -> int:
        return sum(node == Name(self.name) for node in walk(expr))

    def is_in(self, expr: Expr) -> bool:
        return self.name in names(expr)


def isolated(left: Expr, right: Expr, x: Unknown) -> Expr | None:
    """Return x from `left = right`, if it occurs once and can be had by undoing. Nothing here proves the result."""
    if x.occurrences(left) + x.occurrences(right) != 1:
        return None
    return undo(left, right, x) if x.is_in(left) else undo(right, left, x)


def undo(side: Expr, other: Expr, x: Unknown) -> Expr | None:
    """Return x from `side = other`. None where undoing would have to choose between two values."""
    match side:
        case Name():
            return other
        case Operation("+", (first, second)):
            inner, rest = (first, second) if x.is_in(first) else (second, first)
            return undo(inner, _minus(other, rest), x)
        case Operation("-", (first, second)):
            return undo(first, _plus(other, second), x) if x.is_in(first) else undo(second, _minus(first, other), x)
        case Operation("neg", (inner,)):
            return undo(inner, _minus(Number("0"), other), x)
        case Operation("*" | "/"):
            return _undo_product(side, other, x)
        case Operation("^", (base, power)) if x.is_in(power):
            return undo(power, op("/", Call("ln", (other,)), Call("ln", (base,))), x)
        case Operation("^", (base, power)):
            return undo(base, _root(other, power), x) if never_negative(base, x.signed) else None
        case Call("sqrt", (inner,)):
            return undo(inner, op("^", other, Number("2")), x)
        case Call("lg", (inner,)):
            return undo(inner, op("^", Number("10"), other), x)
        case Call("sin" | "cos" | "tan" as function, (inner,)):
            return undo(inner, Call(f"a{function}", (other,)), x) if _is_acute(inner, x) else None
        case Call(function, (inner,)) if function in _INVERSES:
            return undo(inner, Call(_INVERSES[function], (other,)), x)
        case Measure(unit, (inner,)):
            return undo(inner, Amount(unit, (other,)), x)
        case Amount(unit, (inner,)):
            return undo(inner, Measure(unit, (other,)), x)
    return None


def never_negative(expr: Expr, signed: frozenset[str]) -> bool:
    match expr:
        case Name(name):
            return name not in signed
        case Number() | Call("sqrt" | "abs" | "exp") | Operation("^", (_, Number("2"))):
            return True
        case Operation("+" | "*" | "/", args) | Amount(_, args) | Measure(_, args):
            return all(never_negative(arg, signed) for arg in args)
        case Operation("^", (base, _)):
            return never_negative(base, signed)
    return False


def factors(expr: Expr) -> tuple[list[Expr], list[Expr]]:
    """Return what multiplies and what divides, in the order written."""
    if isinstance(expr, Operation) and expr.op in ("*", "/"):
        (above, below), (more_above, more_below) = map(factors, expr.args)
        return (above + more_above, below + more_below) if expr.op == "*" else (above + more_below, below + more_above)
    return [] if expr == Number("1") else [expr], []


def fraction(above: Iterable[Expr], below: Iterable[Expr]) -> Expr:
    """Build one fraction, with numbers and then π leading each product."""

    def product(parts: Iterable[Expr]) -> Expr:
        ordered = sorted(parts, key=lambda part: (not isinstance(part, Number), part != Name("pi")))
        return reduce(lambda first, second: op("*", first, second), ordered) if ordered else Number("1")

    divisor = product(below)
    return product(above) if divisor == Number("1") else op("/", product(above), divisor)


def _undo_product(side: Expr, other: Expr, x: Unknown) -> Expr | None:
    above, below = factors(side)
    other_above, other_below = factors(other)
    inner = next(factor for factor in above + below if x.is_in(factor))
    with_it = [factor for factor in above if factor is not inner] + other_below
    across = [factor for factor in below if factor is not inner] + other_above
    return undo(inner, fraction(across, with_it) if inner in above else fraction(with_it, across), x)


def _root(value: Expr, power: Expr) -> Expr:
    if isinstance(power, Number) and float(power.text):
        inverse = 1 / Fraction(power.text)
        if inverse == Fraction(1, 2):
            return Call("sqrt", (value,))
        if inverse.denominator == 1:
            return op("^", value, Number(str(inverse)))
    above, below = factors(power)
    return op("^", value, fraction(below, above))


def _plus(first: Expr, second: Expr) -> Expr:
    return second if first == Number("0") else op("+", first, second)


def _minus(first: Expr, second: Expr) -> Expr:
    if first != Number("0"):
        return op("-", first, second)
    return second.args[0] if isinstance(second, Operation) and second.op == "neg" else op("neg", second)


def _is_acute(angle: Expr, x: Unknown) -> bool:
    if x.within is None or x.within[0] < 0:
        return False
    if angle == op("/", Name(x.name), Number("2")):
        return x.within[1] / 2 <= _QUARTER_TURN
    return angle == Name(x.name) and x.within[1] <= _QUARTER_TURN
