"""What people type as an answer. Whatever could mean two things is refused with the reason, and nothing is guessed."""

import math
import re
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import lru_cache

from problemgen.errors import InputError, check_language
from problemgen.units import DIMENSIONLESS, Unit, parse_unit
from problemgen.units.reading.chain import check_subject, is_name, is_working, split_chain, unit_in_name
from problemgen.units.reading.characters import plain
from problemgen.units.reading.choice import choose_unit, in_si, same_size
from problemgen.units.reading.number import EXACT, plain_number, read_number
from problemgen.units.reading.refusal import refusal
from problemgen.units.reading.remarks import Datum, datums_in, is_harmless, split_datum, split_remark
from problemgen.units.reading.sexagesimal import read_parts

__all__ = ["LONGEST", "Reading", "read_answer", "read_quantity"]

LONGEST = 200

# Two forms of one value may differ by a rounding to three figures.
_AGREEMENT = 0.005
# Most answers, which are read by a short way that saves an eighth of marking a large class.
# `1,500` is not among them, since its comma may group digits.
_PLAIN = re.compile(r"([0-9]{1,15})(?:(?:\.|(?<=^0),|,(?![0-9]{3}\b))([0-9]{1,15}))?(?: ([^\W\d][^ ]{0,15}))?")
_RATIO = re.compile(r"[0-9.,]+ ?: ?[0-9][0-9., ]*")
# Brackets round an unsigned number are left to be refused: a spreadsheet shows −5 as (5).
_BRACKETED = re.compile(r"^\((?![0-9., ]+\))([^()]+)\)(?!\^)")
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
    """Return the typed value in `unit`, which is spelled in ASCII (`L/s`, or `1` for a pure number).

    Raises InputError for a text that has no single meaning.
    """
    asked = parse_unit(unit)
    reading = read_answer(text, asked, lang)
    return float(reading.number) if reading.unit in (None, asked) else asked.from_si(reading.value)


def read_answer(
    text: str, unit: Unit, lang: str, *, difference: bool = False, symbols: Collection[str] = ()
) -> Reading:
    """Read an answer to a part that is asked in `unit`. Raises InputError, whose cause tells why in `lang`.

    A unit cannot tell that a `difference` of temperatures is asked, for which 5 °C is 5 K and not 278.15 K.
    `symbols` are the names of what is asked for.
    """
    check_language(lang)
    if len(text) > LONGEST:
        raise refusal("too-long", lang, most=LONGEST)
    if not difference and (match := _PLAIN.fullmatch(text)):
        typed, own = plain_number(match[1], match[2] or ""), match[3] and _lone_unit(match[3], unit, lang)
        if own or not match[3]:
            value = in_si(float(typed.number), own, unit) if own else unit.to_si(float(typed.number))
            return Reading(value, typed.number, own or None, typed.figures)
    text = plain(text).rstrip(".,; ").strip("$ ")
    # Some single characters stand for many.
    if len(text) > 2 * LONGEST:
        raise refusal("too-long", lang, most=LONGEST)
    if not text:
        raise refusal("empty", lang)
    asked = _Asked(unit, lang, difference and unit.dimension == parse_unit("K").dimension, symbols)
    try:
        return asked.read_chain(text)
    except InputError:
        answer, remark = split_remark(text)
        if remark and (reading := asked.with_remark(asked.read_chain(answer), remark)):
            return reading
        raise


@lru_cache(maxsize=1024)
def _lone_unit(word: str, asked: Unit, lang: str) -> Unit | None:
    """Return the unit that a word after a number stands for, unless the word does anything more."""
    with suppress(InputError):
        one = _read_value(plain(f"1 {word}"), asked, lang)
        return one.unit if one.number == 1 and one.figures == (1, 1) and not one.datum else None
    return None


@dataclass(frozen=True)
class _Asked:
    """What an answer is read as."""

    unit: Unit
    lang: str
    is_difference: bool
    symbols: Collection[str]

    def read_chain(self, text: str) -> Reading:
        *links, end = split_chain(text) or [""]
        last = self._read_value(end)
        is_named = False
        for link in links:
            stated = unit_in_name(link, self.unit, self.lang)
            if stated and last.unit is None and not same_size(stated, self.unit):
                raise refusal("unit-first", self.lang)
            if stated or is_name(link):
                is_named = True
            elif not self._is_same_value(link, last) and not is_named:
                check_subject(link, self.symbols, self.lang)
        return last

    def with_remark(self, reading: Reading, remark: str) -> Reading | None:
        """Return the reading if the remark repeats its value or leaves it alone."""
        with suppress(InputError):
            return reading if self._agree(self.read_chain(remark), reading) and "=" not in remark else None
        datums = datums_in(remark) if self.unit.dimension in _HAVE_A_DATUM else []
        may_be_unit = reading.unit is None and self.unit.id not in ("1", "%")
        if len({*datums, reading.datum} - {None}) > 1 or not is_harmless(remark, may_be_unit=may_be_unit):
            return None
        return replace(reading, datum=datums[0]) if datums else reading

    def _is_same_value(self, link: str, last: Reading) -> bool:
        """Tell a link that repeats the last value from one that is working. Refuse any other."""
        try:
            reading = self._read_value(link)
        except InputError:
            if is_working(link):
                return False
            raise
        if not self._agree(reading, last) and not (reading.unit is None and reading.figures[1] == EXACT):
            raise refusal("two-numbers", self.lang)
        return True

    def _agree(self, one: Reading, other: Reading) -> bool:
        zero = 0.0 if self.is_difference else self.unit.offset
        return math.isclose(one.value - zero, other.value - zero, rel_tol=_AGREEMENT)

    def _read_value(self, text: str) -> Reading:
        if not self.is_difference:
            return _read_value(text, self.unit, self.lang)
        reading = _read_value(text, self.unit if self.unit.offset else parse_unit("degC"), self.lang)
        return replace(reading, value=float(reading.number) * (reading.unit or self.unit).factor)


def _read_value(text: str, asked: Unit, lang: str) -> Reading:
    if parts := read_parts(text, asked, lang):
        total, unit = parts
        return Reading(in_si(float(total.number), unit, asked), total.number, unit, total.figures)
    is_ratio = asked.dimension == DIMENSIONLESS and not asked.has_angle and _RATIO.fullmatch(text)
    typed = read_number(text.replace(":", "/") if is_ratio else _BRACKETED.sub(r"\1", text), lang)
    rest, datum = typed.rest, None
    if rest and asked.dimension in _HAVE_A_DATUM:
        rest, datum = split_datum(rest)
    if rest:
        unit = choose_unit(_without_link(rest), asked, lang)
    elif is_ratio or (typed.has_pi and asked.is_angle):
        unit = parse_unit("1" if is_ratio else "rad")
    else:
        return Reading(asked.to_si(float(typed.number)), typed.number, None, typed.figures, datum)
    return Reading(in_si(float(typed.number), unit, asked), typed.number, unit, typed.figures, datum)


def _without_link(rest: str) -> str:
    """Remove the sign that some put between a number and its unit: `12, kPa`, `12*kPa`."""
    unit = rest[1:].lstrip()
    return unit if rest[0] in ",.*" and (unit[:1].isalpha() or unit[:1] == "(") else rest
