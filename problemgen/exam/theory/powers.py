"""Proving, from formulas alone, how a result grows when one quantity is multiplied and the others are kept."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import cast

from problemgen.formula.evaluate import evaluate
from problemgen.formula.tree import Amount, Call, Expr, Measure, Name, Number, Operation, children, names
from problemgen.solver.steps import Plan, Step
from problemgen.template.model import Quantity
from problemgen.units import parse_unit


@dataclass(frozen=True)
class Power:
    """When the quantity is multiplied by k > 1, the result is multiplied by k**low at least and k**high at most."""

    low: Fraction = Fraction(0)
    high: Fraction = Fraction(0)
    is_positive: bool = True
    """Whether the result itself is known not to be negative."""

    @property
    def is_exact(self) -> bool:
        return self.low == self.high

    @property
    def is_zero(self) -> bool:
        return self.low == self.high == 0

    def times(self, exponent: Fraction) -> "Power":
        low, high = sorted((self.low * exponent, self.high * exponent))
        return Power(low, high, self.is_positive or exponent % 2 == 0)


def power_of(steps: Plan, changed: str, quantities: Mapping[str, Quantity]) -> Power | None:
    """Return how the last step's result follows `changed`, or None if that depends on the values."""
    known = {name: Power(is_positive=not quantity.signed) for name, quantity in quantities.items()}
    known |= {"pi": Power(), changed: Power(Fraction(1), Fraction(1))}
    for step in steps:
        if isinstance(step, Step):
            power = _power(step.formulas[0], known)
        else:
            power = Power() if all(known[name].is_zero for name in step.needs) else None
        if power is None:
            return None
        known |= {name: replace(power, is_positive=not quantities[name].signed) for name in step.finds}
    return known[steps[-1].unknown]


def _power(expr: Expr, known: Mapping[str, Power]) -> Power | None:
    found = [_power(child, known) for child in children(expr)]
    if None in found:
        return None
    parts = cast(list[Power], found)
    match expr, parts:
        case Number(), _:
            return Power()
        case Name(name), _:
            return known[name]
        case Operation("*" | "/" as sign), [left, right]:
            right = right.times(Fraction(-1)) if sign == "/" else right
            return Power(left.low + right.low, left.high + right.high, left.is_positive and right.is_positive)
        case Operation("+"), [left, right] if left.is_positive and right.is_positive:
            return Power(min(left.low, right.low), max(left.high, right.high))
        case Operation("+" | "-"), [left, right] if left.is_exact and (left.low, left.high) == (right.low, right.high):
            return replace(left, is_positive=False)
        case Operation("neg"), [inner]:
            return replace(inner, is_positive=False)
        case Operation("^", (_, exponent)), [base, _] if not names(exponent):
            return base.times(Fraction(float(evaluate(exponent, {}))).limit_denominator(10**6))
        case Call("sqrt"), [inner]:
            return replace(inner.times(Fraction(1, 2)), is_positive=True)
        case Amount(unit) | Measure(unit), [inner] if not parse_unit(unit).offset:
            return inner
    return Power(is_positive=False) if all(part.is_zero for part in parts) else None
