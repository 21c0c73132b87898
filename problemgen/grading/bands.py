"""When two values count as the same answer. Everything is compared in SI, so the typed unit cannot matter."""

import math

from problemgen.exam.model import Part
from problemgen.kinds import kind_of
from problemgen.kinds.number import EDGE_SLACK
from problemgen.template.model import Quantity
from problemgen.units import parse_unit
from problemgen.variants.model import Value

# Millimetres taken for metres in an area are a million times out. Further out than that is no attempt.
_FURTHEST = 2e7


def size(quantity: Quantity, value: float) -> float:
    """Return how far the value is from the zero of the sheet's unit."""
    return abs(value - parse_unit(quantity.unit).offset)


def third_figure(quantity: Quantity, value: float) -> float:
    """Return, in SI, one unit of the value's third significant figure as it is written in the sheet's unit."""
    unit = parse_unit(quantity.unit)
    written = abs(unit.from_si(value))
    return unit.factor * 10.0 ** (math.floor(math.log10(written)) - 2) if written else 0.0


def is_right(part: Part, value: Value, tolerances: float = 1) -> bool:
    """Tell whether the value is within so many tolerances of the key, edges included."""
    return kind_of(part).is_right(value, tolerances)


def band_at(part: Part, value: float) -> float:
    """Return the tolerance that the part would have if this value were its key."""
    key_size = part.size
    own, unit = part.quantity.tolerance, parse_unit(part.quantity.unit)
    if not key_size or unit.offset or (own and math.isclose(own.absolute, part.tolerance)):
        return part.tolerance
    return part.tolerance * size(part.quantity, value) / key_size


def follows(part: Part, value: Value, expected: Value, doubt: float = 0) -> bool:
    """Tell whether a wrong answer is what some wrong working gives.

    Working that hardly moves the part explains little.
    """
    if isinstance(value, str) or isinstance(expected, str):
        return value == expected
    if not math.isfinite(expected):
        return False
    reach = min(band_at(part, expected) + doubt, abs(expected - float(part.key)))
    return abs(value - expected) <= reach + EDGE_SLACK * size(part.quantity, expected)


def is_possible(quantity: Quantity, value: Value) -> bool:
    if isinstance(value, str):
        return value in quantity.options
    if quantity.within:
        return quantity.within[0] <= value <= quantity.within[1]
    return math.isfinite(value) and (quantity.signed or value >= 0)


def is_attempt(part: Part, value: Value) -> bool:
    """Tell whether a wrong answer can earn or pass on anything: it is not zero, impossible, or absurdly far out."""
    if not is_possible(part.quantity, value):
        return False
    if isinstance(value, str):
        return True
    scale = max(part.size, part.tolerance)
    return value != 0 and scale / _FURTHEST < size(part.quantity, value) < scale * _FURTHEST
