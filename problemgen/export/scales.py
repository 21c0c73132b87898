"""Units in which Canvas, which may round a typed number to four decimals, still marks fairly."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from problemgen.exam.model import Part
from problemgen.locales import say
from problemgen.locales.numbers import format_number, superscript
from problemgen.render.document import Line
from problemgen.render.math import atoms
from problemgen.render.math.tree import NEGATIVE, THIN, Digits, Math, Scripts, row
from problemgen.render.references import heading
from problemgen.units import Unit, parse_unit

# Rounding then moves an answer by at most a hundredth of its tolerance.
_LEAST_TOLERANCE = 0.005
_LARGEST = 1e9
_SMALLER = {
    "km": "m", "m": "mm", "cm": "mm", "mm": "um", "m^2": "cm^2", "cm^2": "mm^2", "m^3": "L", "L": "mL",
    "m/s": "mm/s", "m^3/s": "L/s", "L/s": "mL/s", "m^3/h": "L/h", "m^2/s": "mm^2/s", "t": "kg", "kg": "g",
    "kg/s": "g/s", "s": "ms", "MN": "kN", "kN": "N", "N": "mN", "GPa": "MPa", "MPa": "kPa", "bar": "kPa",
    "kPa": "Pa", "Pa*s": "mPa*s", "MW": "kW", "kW": "W", "kJ": "J", "kN*m": "N*m",
}  # fmt: skip


@dataclass(frozen=True)
class AnswerScale:
    """A named unit times a power of ten."""

    named: str
    power: int = 0

    @property
    def unit(self) -> Unit:
        """Return a unit for converting only: its label is still the named unit's."""
        unit = parse_unit(self.named)
        return replace(unit, factor=unit.factor * 10.0**self.power)

    def label(self, part: Part, lang: str) -> Line:
        """Return the symbol with this scale: `Q, mL/s`, or `λ, 10⁻³`."""
        if not self.power:
            return heading(replace(part.quantity, unit=self.named), lang)
        return (atoms.symbol_of(part.quantity, lang), ", ", self._tens(lang))

    def amount(self, number: Decimal, lang: str) -> Line:
        if not self.power:
            return (atoms.amount(number, parse_unit(self.named), lang),)
        return (atoms.number(number, lang), " · ", self._tens(lang))

    def instruction(self, lang: str) -> str:
        if not self.power:
            return say("export.type-number", lang)
        unit = f"10{superscript(self.power)} {parse_unit(self.named).label(lang)}".strip()
        return say("export.type-scaled", lang, unit=unit, number=format_number(Decimal("2.5"), lang))

    def _tens(self, lang: str) -> Math:
        digits = Digits(str(abs(self.power)))
        tens = Scripts(Digits("10"), sup=row(NEGATIVE, digits) if self.power < 0 else digits)
        label = atoms.unit_label(self.named, lang)
        return row(tens, THIN, label) if label else tens


class Scales:
    """One scale for all variants of a quantity, so that it says nothing about any one answer."""

    def __init__(self, parts: Iterable[Part]) -> None:
        alike: dict[tuple[str, str, str], list[Part]] = defaultdict(list)
        for part in parts:
            alike[_quantity_of(part)].append(part)
        self._scales = {quantity: _scale(found) for quantity, found in alike.items()}
        self.changed = [part for found in alike.values() for part in found if self.changes(part)]

    def of(self, part: Part) -> AnswerScale:
        return self._scales[_quantity_of(part)]

    def changes(self, part: Part) -> bool:
        return self.of(part) != AnswerScale(part.quantity.unit)


def _quantity_of(part: Part) -> tuple[str, str, str]:
    return part.problem.blueprint.template, part.quantity.name, part.quantity.unit


def _scale(parts: Sequence[Part]) -> AnswerScale:
    own = named = parts[0].quantity.unit
    # An exact answer needs only to be told from its neighbours.
    finest = min(part.tolerance or abs(float(part.key)) / 100 or math.inf for part in parts)
    largest = max(abs(parse_unit(own).from_si(float(part.key))) for part in parts)
    while finest / parse_unit(named).factor < _LEAST_TOLERANCE and named in _SMALLER:
        named = _SMALLER[named]
    if largest < _LARGEST and finest / parse_unit(named).factor >= _LEAST_TOLERANCE:
        return AnswerScale(named)
    return AnswerScale(own, 3 * math.floor(math.log10(finest / parse_unit(own).factor / _LEAST_TOLERANCE) / 3))
