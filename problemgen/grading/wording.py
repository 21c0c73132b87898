"""Marks in words, for the terminal and for pages."""

from decimal import ROUND_HALF_UP, Decimal

from problemgen.exam.model import Part
from problemgen.grading.marks import Verdict
from problemgen.locales import pick, say
from problemgen.locales.numbers import format_number, shortest
from problemgen.units import format_amount, parse_unit
from problemgen.variants.model import Value

_HUNDREDTH = Decimal("0.01")


def value_text(part: Part, value: Value | None, lang: str) -> str:
    """In the sheet's unit, or the option's name. Empty for no value."""
    if value is None:
        return ""
    if isinstance(value, str):
        return pick(part.quantity.options[value]["name"], lang)
    unit = parse_unit(part.quantity.unit)
    return format_amount(shortest(unit.from_si(value), 7), unit, lang)


def verdict_text(verdict: Verdict, lang: str) -> str:
    return say(f"marking.verdict-{verdict}", lang)


def points_text(points: float, lang: str) -> str:
    return format_number(shortest(points, 12).quantize(_HUNDREDTH, ROUND_HALF_UP).normalize(), lang)
