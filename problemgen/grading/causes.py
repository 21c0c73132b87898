"""A possible cause of wrong answers, and how closely an answer must match it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from problemgen.exam.model import Part
from problemgen.grading.bands import band_at, is_right, size, third_figure
from problemgen.kinds.number import EDGE_SLACK
from problemgen.locales import say
from problemgen.solver.steps import steps_for
from problemgen.solver.tables import reads_a_chart
from problemgen.variants.model import Value

LISTED, LEFT_OUT, COMMON, RARE = 8.0, 3.0, 1.0, 0.4
"""Weights: how much likelier one sort of cause is than another, before the answer is seen."""

# What three figures at each step, π = 3.14 and g = 9.8 usually do to a result, before it is itself rounded.
_ROUNDING = 0.0035
_CHART_READING = 0.015


@dataclass(frozen=True)
class Cause:
    """One way to go wrong in one problem."""

    reason: str
    """A stable code, such as `sign` or `mistake:cone`."""
    hint: str
    values: Mapping[str, Value]
    """What a student finds who goes wrong in this way and in no other. A part that it does not touch may be missing."""
    weight: float = COMMON
    forgotten: frozenset[str] | None = None
    """For a term or factor left out, the quantities in it."""

    @property
    def forfeits_near(self) -> bool:
        """Tell whether an answer with this cause loses the credit for being near.

        Small terms are so many that a near answer matches one by chance too often for that to cost points.
        """
        return self.forgotten is None


def common_cause(reason: str, values: Mapping[str, Value], lang: str, weight: float = COMMON) -> Cause:
    """Return a cause that any problem allows, with its usual hint."""
    return Cause(reason, say(f"marking.{reason}", lang), values, weight)


def reach(part: Part, expected: float) -> float:
    """Return how far from `expected` an answer may be and still match it: as far as honest rounding takes it."""
    blueprint = part.problem.blueprint
    charted = reads_a_chart(steps_for(blueprint.steps, [part.quantity.name]), blueprint.tables)
    rounding = (_CHART_READING if charted else _ROUNDING) * abs(expected) + third_figure(part.quantity, expected) / 2
    return min(rounding, band_at(part, expected)) + EDGE_SLACK * size(part.quantity, expected)


def matches(part: Part, value: Value, expected: Value | None) -> bool:
    """Tell whether the value is the expected one, honestly rounded."""
    if expected is None or isinstance(expected, str) or isinstance(value, str):
        return value == expected
    # The first test saves working out the reach, which is never as wide.
    return math.isclose(value, expected, rel_tol=0.02) and abs(value - expected) <= reach(part, expected)


def explains(cause: Cause, part: Part, value: Value) -> bool:
    """Tell whether the cause gives this wrong answer. Only working that would itself be marked wrong can."""
    expected = cause.values.get(part.quantity.name)
    return expected is not None and matches(part, value, expected) and not is_right(part, expected)
