"""Putting factors and terms back into the order in which the author wrote them, which SymPy forgets."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal
from functools import reduce
from itertools import combinations, product

from problemgen.formula.tree import Call, Expr, Number, Operation, children, names, op, walk
from problemgen.solver.isolate import factors, fraction
from problemgen.solver.laws import Signed, summands, total
from problemgen.template.model import Quantity
from problemgen.units import parse_unit

_LEADING_UNITS = ("1", "kg/m^3", "m/s^2")
"""By custom a product begins with its pure coefficients, a density and an acceleration."""


def leading_names(formula: Expr, quantities: Mapping[str, Quantity]) -> tuple[str, ...]:
    dimensions = {name: quantities[name].dimension for name in names(formula)}
    return tuple(
        name for unit in _LEADING_UNITS for name in dimensions if dimensions[name] == parse_unit(unit).dimension
    )


def levels(expr: Expr) -> int:
    """Count the fractions that stand one inside another. An exponent is set on one line."""
    return max(map(levels, _stacked(expr)), default=0) + _is_fraction(expr)


def bars(expr: Expr) -> int:
    """Count the fractions and the square roots."""
    return sum(map(bars, _stacked(expr))) + (_is_fraction(expr) or (isinstance(expr, Call) and expr.function == "sqrt"))


def _stacked(expr: Expr) -> tuple[Expr, ...]:
    return children(expr)[:1] if isinstance(expr, Operation) and expr.op == "^" else children(expr)


def _is_fraction(expr: Expr) -> bool:
    return isinstance(expr, Operation) and expr.op == "/"


class WrittenOrder:
    def __init__(self, formula: Expr, leading: tuple[str, ...]) -> None:
        self.leading = leading
        self.places = {name: place for place, name in enumerate(names(formula))}
        self.leads: Counter[tuple[str, str]] = Counter()
        """How firmly one name stands before another in products. Names inside a bracket count for less."""
        for side in _products(formula):
            for first, second in combinations([names(factor) for factor in side], 2):
                for pair in product(first, second):
                    self.leads[pair] += 100 if len(first) == len(second) == 1 else 1

    def sum(self, terms: Iterable[Signed]) -> Expr:
        return total(sorted(terms, key=lambda term: self._place(term[1])))

    def fraction(self, above: list[Expr], below: list[Expr], *, is_negative: bool = False) -> Expr:
        """Build a fraction. A difference in it takes the minus sign, if there is one."""
        for side in (above, below) if is_negative else ():
            for index, factor in enumerate(side):
                if not all(is_added for is_added, _ in summands(factor)):
                    side[index] = total(summands(factor, is_added=False))
                    return self.fraction(above, below)
        above = _with_one_number(above)
        # What has a fraction inside stands beside the main one: a bracket before it, and a root after it.
        tall = [factor for factor in self._sorted(above) if levels(factor)] if not any(map(levels, below)) else []
        plain = [factor for factor in above if factor not in tall]
        if not below or not any(map(names, plain)):
            tall, plain = [], above
        parts = [factor for factor in tall if _rank(factor) == 1]
        parts += [fraction(self._sorted(plain), self._sorted(below)), *(f for f in tall if _rank(f) != 1)]
        whole = reduce(lambda first, second: op("*", first, second), parts)
        return op("neg", whole) if is_negative else whole

    def _place(self, expr: Expr) -> int:
        return max((self.places[name] for name in names(expr)), default=-1)

    def _sorted(self, side: list[Expr]) -> list[Expr]:
        plain = [name for factor in side if _rank(factor) == 0 for name in names(factor)]

        def key(factor: Expr) -> tuple[int, ...]:
            own = names(factor)[:1] if _rank(factor) == 0 else ()
            behind = sum(self.leads[other, name] > self.leads[name, other] for name in own for other in plain)
            lead = min((self.leading.index(name) for name in own if name in self.leading), default=len(self.leading))
            return _rank(factor), lead if own or _rank(factor) else -1, behind, self._place(factor)

        return sorted(side, key=key)


def _with_one_number(side: list[Expr]) -> list[Expr]:
    numbers = [Decimal(factor.text) for factor in side if isinstance(factor, Number)]
    if len(numbers) < 2:
        return side
    merged = Number(f"{Decimal(math.prod(numbers)).normalize():f}")
    return [factor for factor in (merged, *(f for f in side if not isinstance(f, Number))) if factor != Number("1")]


def _products(formula: Expr) -> Iterable[list[Expr]]:
    for node in dict.fromkeys(walk(formula)):
        if isinstance(node, Operation) and node.op == "*":
            yield from factors(node)


def _rank(factor: Expr) -> int:
    """Rank a factor: symbols come first, then brackets, then roots, and functions last."""
    base = factor.args[0] if isinstance(factor, Operation) and factor.op == "^" else factor
    if isinstance(base, Call):
        return 2 if base.function == "sqrt" else 3
    return int(isinstance(base, Operation))
