"""Round ranges and steps for an axis."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from typing import Any

_SLACK = 1e-9


@dataclass(frozen=True)
class Ticks:
    step: Decimal
    first: int
    """The lowest tick, in steps from zero."""
    count: int
    """Steps across the grid."""
    numbered: int
    """Steps that carry a number: a second axis may need fewer than the grid has."""

    @cached_property
    def low(self) -> float:
        return float(self.first * self.step)

    @cached_property
    def high(self) -> float:
        return float((self.first + self.count) * self.step)

    def share(self, value: Any) -> Any:
        """Return how far along the axis a number, or each of an array, lies."""
        return (value - self.low) / (self.high - self.low)

    def subdivisions(self, length: float) -> int:
        """Count the fine cells in one step, each a round amount and between about 1.5 and 3.5 mm."""
        cell = length / self.count
        if cell >= 16:
            return 10
        return 4 if self.step.normalize().as_tuple().digits == (2,) else 5


def round_ticks(low: float, high: float, most: int) -> Ticks:
    """Choose the finest steps of 1, 2 or 5 that cover the range in at most so many."""
    return next(ticks for ticks in _coverings(low, high, most) if ticks.count <= most)


def matching_ticks(low: float, high: float, count: int) -> Ticks:
    """Choose ticks for a second axis, which shares the lines of the first."""
    ticks = round_ticks(low, high, count)
    return Ticks(ticks.step, ticks.first, count, ticks.count)


def _coverings(low: float, high: float, most: int) -> Iterator[Ticks]:
    power = math.floor(math.log10((high - low) / most))
    for step in (Decimal(digit).scaleb(power + more) for more in range(3) for digit in (1, 2, 5)):
        first = math.floor(low / float(step) + _SLACK)
        count = max(2, math.ceil(high / float(step) - _SLACK) - first)
        yield Ticks(step, first, count, count)
