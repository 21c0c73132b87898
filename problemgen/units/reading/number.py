"""The number at the start of an answer: digit groups, either decimal mark, a power of ten, a quotient or π."""

import math
import re
from dataclasses import dataclass, replace
from decimal import Context, Decimal

from problemgen.units.reading.refusal import refusal

EXACT = 28
"""The most figures that a fraction claims."""

_LARGEST_POWER = 100
_SIGN = re.compile(r"([-+]?) ?")
_MIXED = re.compile(r"([0-9]+) ([0-9]+) ?/ ?([0-9]+)(?![0-9]|[.,][0-9])")
_PI = re.compile(r" ?\*? ?(?:π|pi|п[иі])(?![^\W\d_])", re.IGNORECASE)
_SLASH = re.compile(r" ?/ ?(?=[0-9π]|[.,][0-9]|pi\b)")
_UNCLEAR_DIVISOR = re.compile(r"[0-9.,]+ ?(?:[*xXхХ] ?10|10 ?\^(?<= 10\^)|\*? ?(?:π|pi\b|п[иі]\b))")
_MULTIPLE = re.compile(
    r"(?:(thousand|т[иы]с(?:яч[аиі]?)?)|(million|млн|міль[йи]он\w*|миллион\w*)|(billion|млрд))\b\.? ?", re.IGNORECASE
)
# A space carries on into more digits unless they open a power of ten (`2 10^3`) or a unit (`2 1/s`).
_DIGITS = re.compile(r"[.,]?[0-9]+(?:(?:[.,']| (?!10 ?\^|1 ?/))[0-9]+)*")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([ ',.])[0-9]{3}(?:\1[0-9]{3})*")
_DECIMALS = re.compile(r"(?:[0-9]{3} )+[0-9]{1,3}|[0-9]*")
_EXPONENT = r"(?:\( ?(?P<bracketed>[-+]? ?[0-9]+) ?\)|(?P<bare>[-+]? ?[0-9]+))(?![0-9]|[.,][0-9])"
_TEN_ALONE = re.compile(rf"10 ?\^ ?{_EXPONENT}")
_POWERS = (
    re.compile(rf"\.? ?[eEеЕ] ?{_EXPONENT}"),
    re.compile(rf"(?: ?[*xXхХ] ?| )10 ?\^ ?{_EXPONENT}"),
    # Pasting drops a superscript to the line. The minus still shows where the power starts; in `2*103` nothing does.
    re.compile(rf" ?[*xXхХ] ?10 ?(?=\(?-){_EXPONENT}"),
)


@dataclass(frozen=True)
class TypedNumber:
    number: Decimal
    figures: tuple[int, int]
    rest: str
    """What follows the number."""
    has_pi: bool = False


def read_number(text: str, lang: str) -> TypedNumber:
    """Read the number that the text starts with."""
    sign = _SIGN.match(text)
    assert sign
    size = _quotient(text[sign.end() :], lang)
    number, rest = size.number, size.rest.strip()
    if multiple := _MULTIPLE.match(rest):
        number, rest = number.scaleb(3 * (multiple.lastindex or 0)), rest[multiple.end() :]
    if number and abs(number.adjusted()) > _LARGEST_POWER:
        raise refusal("out-of-range", lang)
    return replace(size, number=number.copy_negate() if sign[1] == "-" and number else number, rest=rest)


def plain_number(whole: str, decimals: str) -> TypedNumber:
    """Return the number with these digits before and after its decimal mark."""
    return TypedNumber(Decimal(f"{whole}.{decimals}"), _figures(whole, decimals), "")


def _quotient(text: str, lang: str) -> TypedNumber:
    if mixed := _MIXED.match(text):
        return TypedNumber(_mixed(mixed, lang), (1, EXACT), text[mixed.end() :])
    above = _with_pi(text, lang)
    if not (slash := _SLASH.match(above.rest)):
        return above
    below = _with_pi(above.rest[slash.end() :], lang)
    # In `1/2π` and `1/2*10^3`, nothing shows where the divisor ends.
    if not below.number or _UNCLEAR_DIVISOR.match(above.rest, slash.end()):
        raise refusal("not-a-number", lang)
    return TypedNumber(Context(prec=EXACT).divide(above.number, below.number), (1, EXACT), below.rest, above.has_pi)


def _with_pi(text: str, lang: str) -> TypedNumber:
    factor = TypedNumber(Decimal(1), (1, 1), text) if text[:1].isalpha() and _PI.match(text) else _decimal(text, lang)
    if pi := _PI.match(factor.rest):
        return TypedNumber(factor.number * Decimal(math.pi), (1, EXACT), factor.rest[pi.end() :], has_pi=True)
    return factor


def _decimal(text: str, lang: str) -> TypedNumber:
    if ten := _TEN_ALONE.match(text):
        return TypedNumber(Decimal(f"1e{_exponent(ten, lang)}"), (1, 1), text[ten.end() :])
    digits = _DIGITS.match(text)
    if not digits:
        raise refusal("not-a-number", lang)
    whole, decimals = _split(digits[0], lang)
    rest = text[digits.end() :]
    power = next(filter(None, (pattern.match(rest) for pattern in _POWERS)), None)
    number = Decimal(f"{whole}.{decimals}e{_exponent(power, lang) if power else 0}")
    return TypedNumber(number, _figures(whole, decimals), rest[power.end() :] if power else rest)


def _mixed(match: re.Match[str], lang: str) -> Decimal:
    whole, above, below = map(int, match.groups())
    # In `1 001/4000` the space may as well group digits.
    if above >= below or len(match[2]) > 2:
        raise refusal("not-a-number", lang)
    return Context(prec=EXACT).divide(whole * below + above, below)


def _exponent(match: re.Match[str], lang: str) -> int:
    exponent = int((match["bracketed"] or match["bare"]).replace(" ", ""))
    if abs(exponent) > 3 * _LARGEST_POWER:
        raise refusal("out-of-range", lang)
    return exponent


def _split(digits: str, lang: str) -> tuple[str, str]:
    """Return the digits before and after the decimal mark, without their grouping."""
    marks = re.findall("[.,]", digits)
    whole, decimals = digits, ""
    if marks and marks.count(marks[-1]) == 1:
        whole, _, decimals = digits.partition(marks[-1])
    if lang == "en" and marks == [","] and _GROUPED.fullmatch(digits):
        raise refusal("comma", lang, typed=digits, small=f"{whole}.{decimals}", large=whole + decimals)
    if not (re.fullmatch("[0-9]*", whole) or _GROUPED.fullmatch(whole)) or not _DECIMALS.fullmatch(decimals):
        raise refusal("two-numbers" if " " in digits else "not-a-number", lang)
    # `0.012 5` is grouped as standards print it, but `1.500 10` is as likely to be two numbers.
    if " " in decimals[-3:] and whole != "0":
        raise refusal("two-numbers", lang)
    return re.sub("[^0-9]", "", whole), decimals.replace(" ", "")


def _figures(whole: str, decimals: str) -> tuple[int, int]:
    digits = (whole + decimals).lstrip("0")
    if not digits:
        return 1, 1 + len(decimals)
    return len(digits if decimals else digits.rstrip("0")), len(digits)
