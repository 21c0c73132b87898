"""Marks in words, for the terminal and for pages."""

from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache

from problemgen.exam.model import Part
from problemgen.grading.marks import PARTLY, UNMARKED, Verdict
from problemgen.kinds import kind_of
from problemgen.locales import say
from problemgen.locales.numbers import format_number, shortest
from problemgen.variants.model import Value

_HUNDREDTH = Decimal("0.01")


def value_text(part: Part, value: Value | None, lang: str) -> str:
    """Return what was read, in the sheet's unit or as the option's name. Empty for no value."""
    return "" if value is None else kind_of(part).text(value, lang)


def verdict_text(verdict: Verdict, lang: str, reason: str = "") -> str:
    """Return a verdict in words. The mark's `reason` tells an open question that is unmarked or partly right."""
    return say(f"theory.verdict-{reason}" if reason in (UNMARKED, PARTLY) else f"marking.verdict-{verdict}", lang)


@lru_cache(maxsize=1024)
def points_text(points: float, lang: str) -> str:
    """Write points to hundredths. A class's pages print the same few values thousands of times."""
    return format_number(shortest(points, 12).quantize(_HUNDREDTH, ROUND_HALF_UP).normalize(), lang)
