"""Units as templates, exams and key.csv spell them (`L/s`, `J/(kg*K)`), and as each language prints them."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, TypeVar

from problemgen.errors import InputError, unknown
from problemgen.locales import message
from problemgen.locales.numbers import decimal_mark, format_number, superscript
from problemgen.units.table import NAMED, USUAL

Dimension = tuple[Fraction | int, ...]
"""Powers of the metre, kilogram, second, kelvin, ampere and mole."""

DIMENSIONLESS: Dimension = (0,) * 6

_Magnitude = TypeVar("_Magnitude", bound=Any)
_FACTOR = re.compile(r"([A-Za-z%]+(?:2O)?)(?:\^?(-?\d(?:\.\d{1,2})?))?")
_ASCII = str.maketrans({"²": "^2", "³": "^3", "·": "*", " ": "", "µ": "u", "μ": "u", "Ω": "ohm", "\u2126": "ohm"})
_SI_NAMES = (
    "N", "Pa", "W", "N*m", "Pa*s", "N/m^3", "N/m", "1/Pa", "J/(kg*K)", "W/(m*K)", "W/m^2", "W/(m^2*K)", "K/W",
    "C", "V", "ohm", "S", "F", "H", "Wb", "T", "V/m", "ohm*m", "S/m", "F/m", "H/m", "J/mol", "J/(mol*K)",
)  # fmt: skip


@dataclass(frozen=True)
class Unit:
    id: str
    powers: tuple[tuple[str, Fraction], ...]
    factor: float
    offset: float
    dimension: Dimension

    def __hash__(self) -> int:
        return hash(self.id)

    def to_si(self, number: _Magnitude) -> _Magnitude:
        return number * self.factor + self.offset  # type: ignore[no-any-return]

    def from_si(self, value: _Magnitude) -> _Magnitude:
        return (value - self.offset) / self.factor  # type: ignore[no-any-return]

    @property
    def is_angle(self) -> bool:
        return self.id in ("deg", "rad")

    @property
    def has_angle(self) -> bool:
        """Tell whether the unit holds an angle: rad/s does, and rpm and 1/s do not."""
        return any(NAMED[name].angle for name, _ in self.powers)

    @property
    def counts_turns(self) -> bool:
        """Tell whether the unit counts revolutions. 1/s does not: books write it for an angular velocity too."""
        return any(name in ("rpm", "rev", "Hz") for name, _ in self.powers)

    @property
    def si(self) -> "Unit":
        """Return the unit in which a solution substitutes a value of this kind."""
        if self.factor == 1 and not self.offset:
            return self
        if self.has_angle:
            return parse_unit("rad" if self.dimension == DIMENSIONLESS else "rad/s")
        return si_unit(self.dimension)

    def label(self, lang: str) -> str:
        """Return the unit in plain text, such as `кгс/см²`, or an empty text for a pure number."""

        def written(name: str, power: Fraction) -> str:
            word = NAMED[name].label(lang)
            if power.denominator > 1:
                return f"{word}^{float(power):g}".replace(".", decimal_mark(lang))
            return word if power == 1 else word + superscript(int(power))

        above = [written(name, power) for name, power in self.powers if power > 0]
        if not above:
            return "·".join(written(name, power) for name, power in self.powers)
        return _quotient(above, [written(name, -power) for name, power in self.powers if power < 0], "·")


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit:
    """Read a unit in its ASCII spelling. What students type goes through `problemgen.units.reading` instead."""
    spelled = text.replace("°", "deg").translate(_ASCII)
    above, slash, below = spelled.partition("/")
    if "*" in below and not below.startswith("("):
        raise InputError(message("reading.unit-brackets", unit=text))
    powers = [] if above in ("", "1") else _factors(above, text)
    if slash:
        powers += [(name, -power) for name, power in _factors(below, text)]
    return _compose(powers)


def si_unit(dimension: Dimension) -> Unit:
    named = (unit for unit in map(parse_unit, _SI_NAMES) if unit.dimension == dimension)
    metre, kilogram, second, kelvin, ampere, mole = map(Fraction, dimension)
    base = [("kg", kilogram), ("m", metre), ("s", second), ("K", kelvin), ("A", ampere), ("mol", mole)]
    return next(named, None) or _compose([(name, power) for name, power in base if power])


def format_amount(number: Decimal, unit: Unit, lang: str) -> str:
    """Write a number with its unit in plain text: `12,5 л/с`, `45°`."""
    label = unit.label(lang)
    return format_number(number, lang) + (label if label in ("", "°") else f"\u00a0{label}")


def _factors(product: str, text: str) -> list[tuple[str, Fraction]]:
    factors: list[tuple[str, Fraction]] = []
    for part in product.removeprefix("(").removesuffix(")").split("*"):
        match = _FACTOR.fullmatch(part)
        if not match or len(factors) > 6:
            raise InputError(message("reading.not-a-unit", unit=text[:50]))
        name = "L" if match[1] == "l" else match[1]
        if name not in NAMED:
            raise unknown(message("reading.unit"), name, USUAL)
        factors.append((name, Fraction(match[2] or 1)))
    return factors


def _compose(powers: list[tuple[str, Fraction]]) -> Unit:
    def spelled(name: str, power: Fraction) -> str:
        return name if power == 1 else f"{name}^{float(power):g}"

    above = [spelled(name, power) for name, power in powers if power > 0] or ["1"]
    below = [spelled(name, -power) for name, power in powers if power < 0]
    dimension = [sum(NAMED[name].powers[axis] * power for name, power in powers) for axis in range(len(DIMENSIONLESS))]
    return Unit(
        id=_quotient(above, below, "*"),
        powers=tuple(powers),
        factor=math.prod(NAMED[name].factor ** float(power) for name, power in powers),
        # Inside a compound unit, a degree Celsius is a difference of temperatures.
        offset=NAMED[powers[0][0]].offset if len(powers) == 1 and powers[0][1] == 1 else 0.0,
        # Whole numbers compare far faster than fractions, and reading an answer compares many dimensions.
        dimension=tuple(int(power) if power == int(power) else power for power in dimension),
    )


def _quotient(above: list[str], below: list[str], times: str) -> str:
    divisor = times.join(below)
    if len(below) > 1:
        divisor = f"({divisor})"
    return times.join(above) + (f"/{divisor}" if below else "")
