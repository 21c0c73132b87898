"""The right result, written down wrongly: its sign, its unit or its power of ten."""

import math
from collections.abc import Iterator

from problemgen.grading.bands import size
from problemgen.grading.causes import Cause, common_cause
from problemgen.kinds import Answer
from problemgen.units import Unit, parse_unit

_MOST_POWERS = 12
# Units in common use that are not a power of ten away from SI.
_OTHER_UNITS = (
    "m^3/h", "m^3/min", "L/min", "L/h", "kg/h", "t/h", "km/h", "min", "h", "rpm",
    "at", "mmHg", "mH2O", "kgf", "tf", "PS", "degC",
)  # fmt: skip


def written_errors(answer: Answer, lang: str) -> Iterator[Cause]:
    """Yield the ways to miswrite this number. None of them touches another part."""
    unit = parse_unit(answer.part.quantity.unit)
    for reason, value in _miswritten(answer, unit, (answer.reading and answer.reading.unit) or unit):
        yield common_cause(reason, {answer.name: value}, lang)


def _miswritten(answer: Answer, unit: Unit, typed_in: Unit) -> Iterator[tuple[str, float]]:
    quantity, key = answer.part.quantity, float(answer.part.key)
    yield "sign", 2 * unit.offset - key
    if unit.is_angle:
        yield "degrees-radians", math.radians(key)
        yield "degrees-radians", math.degrees(key)
    elif typed_in.dimension == unit.dimension:
        yield "per-cent" if typed_in.id == "%" else "unit", typed_in.to_si(key)
        yield "unit", typed_in.to_si(unit.from_si(key))
    ratio = size(quantity, float(answer.value)) / (size(quantity, key) or math.inf)
    if 0 < ratio < math.inf and abs(power := round(math.log10(ratio))) <= _MOST_POWERS:
        yield "power-of-ten", unit.offset + (key - unit.offset) * 10.0**power
    for other in map(parse_unit, _OTHER_UNITS):
        if other.dimension == unit.dimension == typed_in.dimension:
            yield "unit", typed_in.to_si(other.from_si(key))
