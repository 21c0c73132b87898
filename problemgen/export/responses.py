"""What each answer to a part earns, as a list that an LMS tries in order."""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, Context, Decimal

from problemgen.exam.model import Marking, Part
from problemgen.grading.causes import reach
from problemgen.grading.diagnosis import known_mistakes
from problemgen.locales import say
from problemgen.locales.numbers import shortest
from problemgen.units import Unit, parse_unit
from problemgen.variants.model import Value

_FIGURES = 7


@dataclass(frozen=True)
class Band:
    """The numbers within `margin` of `centre`, edges included."""

    centre: Decimal
    margin: Decimal
    share: float = 1.0
    hint: str = ""


def key_band(part: Part, unit: Unit) -> Band:
    return _band(float(part.key), part.tolerance, unit)


def bands(part: Part, rules: Marking, lang: str) -> list[Band]:
    """List the ranges that earn points or a hint, in the sheet's unit and with the key first.

    As in `check`, a known mistake earns nothing however near it is.
    """
    unit, key = parse_unit(part.quantity.unit), float(part.key)
    near = rules.near_band * part.tolerance if rules.near else 0.0
    found = [key_band(part, unit)]
    for cause in known_mistakes(part, lang, derived=bool(near)):
        value = float(cause.values[part.quantity.name])
        margin = reach(part, value)
        if cause.reason.startswith("mistake:") or abs(value - key) <= near + margin:
            found.append(_band(value, margin, unit, 0.0, cause.hint))
    if near:
        least, most = part.quantity.within or (-math.inf if part.quantity.signed else 0.0, math.inf)
        low, high = max(key - near, least), min(key + near, most)
        found.append(_band((low + high) / 2, (high - low) / 2, unit, rules.near, say("marking.near", lang)))
    distinct: dict[tuple[Decimal, Decimal], Band] = {}
    for band in found:
        distinct.setdefault((band.centre, band.margin), band)
    return list(distinct.values())


def option_hints(part: Part, lang: str) -> dict[Value, str]:
    """Return the hint for each wrong option to which a known mistake leads. The first mistake wins."""
    return {cause.values[part.quantity.name]: cause.hint for cause in reversed(list(known_mistakes(part, lang)))}


def spelled(number: Decimal | float) -> str:
    """Write a number with a decimal point and no exponent, which every importer reads alike."""
    return f"{number.normalize() if isinstance(number, Decimal) else shortest(number, 10):f}"


def _band(centre: float, margin: float, unit: Unit, share: float = 1.0, hint: str = "") -> Band:
    """Make a band with a rounded centre, which students see. The margin grows by as much, so that no edge is lost."""
    exact = shortest(unit.from_si(centre), 12)
    rounded = shortest(float(exact), _FIGURES)
    margin_shown = shortest(margin / unit.factor, 12) + abs(exact - rounded)
    return Band(rounded, Context(_FIGURES, ROUND_CEILING).create_decimal(margin_shown), share, hint)
