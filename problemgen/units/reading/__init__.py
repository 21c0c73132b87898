"""What people type as an answer. Whatever could mean two things is refused with the reason, and nothing is guessed."""

import math
from dataclasses import dataclass, replace
from decimal import Decimal

from problemgen.errors import check_language
from problemgen.units import Unit, parse_unit
from problemgen.units.reading.characters import plain
from problemgen.units.reading.choice import choose_unit, in_si
from problemgen.units.reading.number import read_number
from problemgen.units.reading.refusal import refusal
from problemgen.units.reading.remarks import Datum, names_another_unit, split_datum, split_names
from problemgen.units.reading.sexagesimal import read_parts

__all__ = ["LONGEST", "Reading", "read_answer", "read_quantity"]

LONGEST = 200

# Two forms of one value may differ by a rounding to three figures.
_AGREEMENT = 0.005
_HAVE_A_DATUM = (parse_unit("Pa").dimension, parse_unit("m").dimension)


@dataclass(frozen=True)
class Reading:
    value: float
    """In SI."""
    number: Decimal
    """As typed."""
    unit: Unit | None
    """As typed. None for a bare number, which is in the asked unit."""
    figures: tuple[int, int]
    """The least and the most significant figures that the number can be claiming: 2 and 4 for 1500."""
    datum: Datum | None = None
    """What a pressure was said to be measured from, as in `kPa (abs)`. It does not change the value."""


def read_quantity(text: str, unit: str, lang: str = "en") -> float:
    """The typed value in `unit`, which is spelled in ASCII (`L/s`, or `1` for a pure number). Raises InputError."""
    asked = parse_unit(unit)
    reading = read_answer(text, asked, lang)
    return float(reading.number) if reading.unit in (None, asked) else asked.from_si(reading.value)


def read_answer(text: str, unit: Unit, lang: str, *, difference: bool = False) -> Reading:
    """An answer to a part that is asked in `unit`. Raises InputError, whose cause tells the student why in `lang`.

    A unit cannot tell that a `difference` of temperatures is asked, for which 5 °C is 5 K and not 278.15 K.
    """
    check_language(lang)
    if difference and unit.id in ("K", "degC"):
        reading = read_answer(text, parse_unit("degC"), lang)
        return replace(reading, value=float(reading.number) * (reading.unit or unit).factor)
    if len(text) > LONGEST:
        raise refusal("too-long", lang, most=LONGEST)
    text = plain(text).rstrip(".,; ")
    # Some single characters stand for many.
    if len(text) > 2 * LONGEST:
        raise refusal("too-long", lang, most=LONGEST)
    if not text:
        raise refusal("empty", lang)
    names, values = split_names(text, lang)
    *others, last = [_read_value(value, unit, lang) for value in values]
    for other in others:
        if not math.isclose(other.value - unit.offset, last.value - unit.offset, rel_tol=_AGREEMENT):
            raise refusal("two-numbers", lang)
    if names and last.unit is None and any(names_another_unit(name, unit, lang) for name in names):
        raise refusal("unit-first", lang)
    return last


def _read_value(text: str, asked: Unit, lang: str) -> Reading:
    if parts := read_parts(text, asked, lang):
        total, unit = parts
        return Reading(in_si(float(total.number), unit, asked), total.number, unit, total.figures)
    typed = read_number(text, lang)
    rest, datum = typed.rest, None
    if rest and asked.dimension in _HAVE_A_DATUM:
        rest, datum = split_datum(rest)
    if not rest:
        return Reading(asked.to_si(float(typed.number)), typed.number, None, typed.figures, datum)
    unit = choose_unit(_without_link(rest), asked, lang)
    return Reading(in_si(float(typed.number), unit, asked), typed.number, unit, typed.figures, datum)


def _without_link(rest: str) -> str:
    """Without the sign that some put between a number and its unit: `12, kPa`, `12*kPa`."""
    unit = rest[1:].lstrip()
    return unit if rest[0] in ",.*" and (unit[:1].isalpha() or unit[:1] == "(") else rest
