"""Angles and times in several parts: `35°32'`, `2 min 30 s`."""

import re
from decimal import Decimal

from problemgen.units import Unit, parse_unit
from problemgen.units.reading.number import TypedNumber
from problemgen.units.reading.refusal import refusal
from problemgen.units.reading.spellings import meanings

_PART = re.compile(r"([0-9]+(?:[.,][0-9]+)?) ?([°'\"]|[^\W\d_]+)\.? ?")
# A lone `35'` is left to be refused: on a keyboard without a degree sign, it may mean degrees.
_PARTS = re.compile(rf"([-+]?) ?((?:{_PART.pattern}){{2,3}})")
_MARKS = {"'": "min", '"': "s"}
_SECONDS = {"deg": 3600, "h": 3600, "min": 60, "s": 1}


def read_parts(text: str, asked: Unit, lang: str) -> tuple[TypedNumber, Unit] | None:
    """Return the sum in degrees, or in the unit of a time's first part; None for a text of any other form."""
    match = _PARTS.fullmatch(text)
    if not match or not (asked.is_angle or asked.dimension == parse_unit("s").dimension):
        return None
    parts = _PART.findall(match[2])
    names = [_name(word, asked) for _, word in parts]
    if not all(names):
        return None
    numbers = [Decimal(digits.replace(",", ".")) for digits, _ in parts]
    sizes = [_SECONDS[name] for name in names]
    in_order = sizes == sorted(set(sizes), reverse=True)
    if not in_order or any(number >= 60 for number in numbers[1:]) or any(not part[0].isdigit() for part in parts[:-1]):
        raise refusal("two-numbers", lang)
    unit = "deg" if asked.is_angle else names[0]
    total = sum((number * size for number, size in zip(numbers, sizes, strict=True)), Decimal(0)) / _SECONDS[unit]
    most = max(1, sum(map(str.isdigit, match[2].lstrip("0°'"))))
    return TypedNumber(-total if match[1] == "-" else total, (max(1, most - 1), most), ""), parse_unit(unit)


def _name(word: str, asked: Unit) -> str:
    if word in _MARKS:
        return _MARKS[word] if asked.is_angle else ""
    wanted = ("deg" if asked.is_angle else "h", "min", "s")
    names = (meaning.powers[0][0] for meaning in meanings(word) if len(meaning.powers) == 1)
    return next((name for name in names if name in wanted), "")
