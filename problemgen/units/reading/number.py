"""The number at the start of an answer: digit groups, either decimal mark, a power of ten or a simple fraction."""

import re
from dataclasses import dataclass
from decimal import Context, Decimal

from problemgen.units.reading.refusal import refusal

EXACT = 28
"""The most figures that a fraction claims."""

_LARGEST_POWER = 100
# Most answers are just this. The rest of the file would read it the same, only more slowly.
_SIMPLE = re.compile(r"(-?)([0-9]{1,20})(?:([.,])([0-9]{1,20}))?(?:$| (?![eEеЕxXхХ])(?=[^\W\d_]|[%°]))")
_SIGN = re.compile(r"([-+]?) ?")
_FRACTION = re.compile(r"(?:([0-9]+) )?([0-9]+) ?/ ?([0-9]+)(?![0-9]|[.,][0-9])")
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


def read_number(text: str, lang: str) -> TypedNumber:
    simple = _SIMPLE.match(text)
    if simple and not (lang == "en" and simple[3] == ","):
        minus, whole, _, decimals = simple.groups("")
        number = Decimal(f"{minus}{whole}.{decimals}")
        return TypedNumber(number or number.copy_abs(), _figures(whole, decimals), text[simple.end() :].strip())
    sign = _SIGN.match(text)
    assert sign
    size = _unsigned(text[sign.end() :], lang)
    if size.number and abs(size.number.adjusted()) > _LARGEST_POWER:
        raise refusal("out-of-range", lang)
    number = size.number.copy_negate() if sign[1] == "-" and size.number else size.number
    return TypedNumber(number, size.figures, size.rest.strip())


def _unsigned(text: str, lang: str) -> TypedNumber:
    if fraction := _FRACTION.match(text):
        return TypedNumber(_fraction(fraction, lang), (1, EXACT), text[fraction.end() :])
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


def _fraction(match: re.Match[str], lang: str) -> Decimal:
    whole, above, below = (int(part or 0) for part in match.groups())
    # In `1 001/4000` the space may as well group digits.
    if not below or (match[1] and (above >= below or len(match[2]) > 2)):
        raise refusal("not-a-number", lang)
    return Context(prec=EXACT).divide(whole * below + above, below)


def _exponent(match: re.Match[str], lang: str) -> int:
    exponent = int((match["bracketed"] or match["bare"]).replace(" ", ""))
    if abs(exponent) > 3 * _LARGEST_POWER:
        raise refusal("out-of-range", lang)
    return exponent


def _split(digits: str, lang: str) -> tuple[str, str]:
    """The digits before and after the decimal mark, without their grouping."""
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
