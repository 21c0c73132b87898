"""Which meaning of a typed unit fits the asked one, and how it converts."""

import math
import re
from fractions import Fraction
from functools import lru_cache

from problemgen.errors import InputError
from problemgen.locales import say
from problemgen.units import DIMENSIONLESS, Unit, parse_unit
from problemgen.units.reading.parser import unit_meanings
from problemgen.units.reading.refusal import refusal
from problemgen.units.reading.spellings import Meaning
from problemgen.units.table import NAMED

_KINDS = {
    "m": "length",
    "m^2": "area",
    "m^3": "volume",
    "kg": "mass",
    "s": "time",
    "K": "temperature",
    "m/s": "velocity",
    "m^3/s": "flow",
    "kg/s": "mass-flow",
    "kg/m^3": "density",
    "N": "force",
    "Pa": "pressure",
    "W": "power",
}
_COLUMN = re.compile(r"([cm]?m|in|ft)(H2O|Hg)")
_MARKS = {'"': "in", "'": "ft"}
_MILLI_OR_MEGA = ("Pa", "N", "W", "J")


@lru_cache(maxsize=4096)
def choose_unit(text: str, asked: Unit, lang: str) -> Unit:
    """Return the one unit of the asked kind that the text stands for. A class types the same few again and again."""
    spelled = _MARKS.get(text, text) if asked.dimension == parse_unit("m").dimension else text
    found = [(meaning, _unit(meaning)) for meaning in unit_meanings(spelled)]
    if not found:
        raise _unknown(text, lang)
    fitting = [(meaning, unit) for meaning, unit in found if _fits(unit, asked)]
    if not fitting:
        raise _misfit(text, min(found, key=lambda pair: _doubt(pair[0], asked))[1], asked, lang)
    _refuse_doubtful(text, fitting[0][1], asked, lang)
    if any(unit == asked and not meaning.folded for meaning, unit in fitting):
        return asked
    least = min(_doubt(meaning, asked) for meaning, _ in fitting)
    best = [unit for meaning, unit in fitting if _doubt(meaning, asked) == least]
    rival = next((unit for unit in best if not same_size(unit, best[0])), None)
    if rival and asked not in best:
        raise refusal("two-units", lang, typed=text, first=best[0].label(lang), second=rival.label(lang))
    return asked if asked in best else best[0]


def in_si(number: float, typed: Unit, asked: Unit) -> float:
    """Return the value in the SI unit of the asked kind: metres for a head, revolutions a second for a speed."""
    if typed.dimension != asked.dimension:
        return number * _height(typed) / _height(asked) * asked.factor
    value = typed.to_si(number)
    if _angles(asked) and not _angles(typed) and _counts_turns(typed):
        return value * math.tau
    return value / math.tau if _angles(typed) and not _angles(asked) else value


def same_size(one: Unit, other: Unit) -> bool:
    return math.isclose(one.factor, other.factor) and one.offset == other.offset


def _unit(meaning: Meaning) -> Unit:
    unit = parse_unit("*".join(f"{name}^{float(power):g}" for name, power in meaning.powers))
    return parse_unit("rpm") if unit.id == "rev/min" else unit


def _fits(typed: Unit, asked: Unit) -> bool:
    if typed.dimension != asked.dimension:
        # A head is metres of the flowing liquid, and metres of mercury are not that.
        return (typed.id.endswith("H2O") and _is_column(typed) and _is_length(asked)) or (
            _is_length(typed) and _is_column(asked)
        )
    if not 1e-40 < typed.factor < 1e40 or not _is_sensible(typed, asked):
        return False
    if typed.dimension == parse_unit("Hz").dimension:
        return _angles(typed) in (0, 1)
    if _angles(asked):
        return _angles(typed) == _angles(asked) or (typed.dimension != DIMENSIONLESS and not _angles(typed))
    return not _angles(typed) and (typed.dimension != DIMENSIONLESS or not _counts_turns(typed) or typed == asked)


def _is_sensible(typed: Unit, asked: Unit) -> bool:
    """Tell whether per cent or revolutions belong here. They have no dimension, so `5 % m` would fit a length."""
    names = {name for name, _ in typed.powers} - {name for name, _ in asked.powers}
    if names & {"%", "permille"}:
        return typed.id in ("%", "permille")
    return "rev" not in names or typed.dimension == parse_unit("Hz").dimension or dict(typed.powers)["rev"] == -1


def _doubt(meaning: Meaning, asked: Unit) -> tuple[bool, int, int]:
    """Rank a meaning: the less the likelier. Exact spellings come first.

    Without case, `mpa` is mega, but milli in a viscosity; `mn/m` may be either.
    """
    if asked.dimension == parse_unit("N/m").dimension:
        return meaning.is_stray_capital, len(meaning.folded), 0
    unlikely = "M" if asked.dimension == parse_unit("Pa*s").dimension else "m"
    return (
        meaning.is_stray_capital,
        len(meaning.folded),
        sum(unlikely + name in meaning.folded for name in _MILLI_OR_MEGA),
    )


def _refuse_doubtful(text: str, typed: Unit, asked: Unit, lang: str) -> None:
    if asked.id == "K" and re.fullmatch(r"(°|deg(rees?)?|гр|град(ус\w*)?)\.?", text.lower()):
        raise refusal("two-units", lang, typed=text, first="°C", second=asked.label(lang))
    if lang == "ru" and "h" in dict(typed.powers) and re.search(r"\bгод\b|(/ ?|^)г\.?$", text.lower()):
        raise refusal("year", lang, typed=text)


def _angles(unit: Unit) -> Fraction:
    return sum((power for name, power in unit.powers if NAMED[name].angle), Fraction(0))


def _counts_turns(unit: Unit) -> bool:
    """Tell whether a unit counts revolutions: min⁻¹ always does, but books give an angular velocity in s⁻¹."""
    return unit.counts_turns or unit.id in ("1/min", "1/h")


def _is_column(unit: Unit) -> bool:
    return bool(_COLUMN.fullmatch(unit.id))


def _is_length(unit: Unit) -> bool:
    return unit.id in ("m", "dm", "cm", "mm", "in", "ft")


def _height(unit: Unit) -> float:
    column = _COLUMN.fullmatch(unit.id)
    return NAMED[column[1]].factor if column else unit.factor


def _unknown(text: str, lang: str) -> InputError:
    if re.match(r"[-+*/^:xх] ?[-(0-9]", text):
        return refusal("arithmetic", lang)
    if re.search(r"(^|[ ;,±(])[-+]?[0-9]", text.removeprefix("1/")):
        return refusal("two-numbers", lang)
    return refusal("unknown-unit", lang, typed=text[:40])


def _misfit(text: str, typed: Unit, asked: Unit, lang: str) -> InputError:
    if asked.dimension == DIMENSIONLESS and not asked.powers:
        return refusal("needs-no-unit", lang, typed=text)
    kinds = [_kind(unit) for unit in (typed, asked)]
    if all(kinds) and kinds[0] != kinds[1]:
        found, wanted = (say(f"reading.of-{kind}", lang) for kind in kinds)
        return refusal("other-kind", lang, typed=text, found=found, wanted=wanted, unit=asked.label(lang))
    return refusal("other-unit", lang, typed=text, unit=asked.label(lang))


def _kind(unit: Unit) -> str:
    if unit.is_angle:
        return "angle"
    return next((kind for si, kind in _KINDS.items() if parse_unit(si).dimension == unit.dimension), "")
