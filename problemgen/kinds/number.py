"""An answer that is a number with a unit. Values are compared in SI, so the typed unit cannot matter."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from problemgen.kinds.model import Answer, AnswerKind, Key, KeyNumber, NumberField
from problemgen.locales.numbers import shortest, significant
from problemgen.template.amounts import read_value
from problemgen.units import Unit, format_amount, parse_unit
from problemgen.variants.model import Value

EDGE_SLACK = 1e-6
"""key.csv rounds the key and the tolerance to seven figures, and the ends of its range must be correct."""

_FIGURES = range(4, 13)


class NumberKind(AnswerKind):
    @property
    def unit(self) -> Unit:
        return parse_unit(self.part.quantity.unit)

    def read(self, text: str, lang: str) -> Answer:
        reading = read_value(text, self.part.quantity, lang)
        return Answer(self.part, reading.value, reading)

    def is_right(self, value: Value, tolerances: float = 1) -> bool:
        key, band = float(self.part.key), tolerances * self.part.tolerance
        return abs(float(value) - key) <= band + EDGE_SLACK * (self.part.size + band)

    def text(self, value: Value, lang: str) -> str:
        return format_amount(shortest(self.unit.from_si(float(value)), 7), self.unit, lang)

    def key(self, lang: str) -> Key:
        key, tolerance, unit = float(self.part.key), self.part.tolerance, self.unit
        printed, exact = printed_key(key, tolerance, unit), significant(unit.from_si(key), 7)
        least, most = accepted_range(key, tolerance, unit)
        number = KeyNumber(unit, printed, least, most, exact, shortest(tolerance / unit.factor, 7))
        return Key(format_amount(printed, unit, lang), f"{exact:f}", number)

    def field(self, lang: str) -> NumberField:
        return NumberField(self.unit)


def printed_key(key: float, tolerance: float, unit: Unit) -> Decimal:
    """Round the key to four figures, or to more where four would be marked wrong."""
    candidates = (significant(unit.from_si(key), figures) for figures in _FIGURES)
    accepted = (number for number in candidates if not tolerance or _is_inside(number, key, tolerance, unit))
    return next(accepted, shortest(unit.from_si(key), 12))


def accepted_range(key: float, tolerance: float, unit: Unit) -> tuple[Decimal, Decimal]:
    """Return the ends of the range, rounded inwards, so that each is itself accepted."""
    printed = printed_key(key, tolerance, unit)
    if not tolerance:
        return printed, printed
    low, high = (Decimal(f"{unit.from_si(end):.12g}") for end in (key - tolerance, key + tolerance))
    place = min(max(abs(low), abs(high)).adjusted() - 3, (high - low).adjusted() - 1)
    step = Decimal(1).scaleb(min(place, printed.adjusted() - 3) if abs(key) > tolerance else place)
    low, high = low.quantize(step, ROUND_CEILING), high.quantize(step, ROUND_FLOOR)
    return (
        low if _is_inside(low, key, tolerance, unit) else low + step,
        high if _is_inside(high, key, tolerance, unit) else high - step,
    )


def _is_inside(number: Decimal, key: float, tolerance: float, unit: Unit) -> bool:
    """Tell whether a number is in the band, edges included. Marking allows more for binary noise than this does."""
    return abs(unit.to_si(float(number)) - key) <= tolerance * (1 + 1e-12)
