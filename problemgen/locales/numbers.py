"""Rounding and writing numbers. A rounded number is a Decimal, because a Decimal keeps its trailing zeros."""

from decimal import ROUND_HALF_UP, Context, Decimal

from problemgen.locales.record import language

GROUP_SPACE = "\u202f"
MINUS = "−"

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def significant(value: float, digits: int = 4) -> Decimal:
    """Round to exactly this many significant figures, halves away from zero: 2.5 gives 2.500."""
    rounded = shortest(value, digits)
    return rounded.quantize(Decimal(1).scaleb(rounded.adjusted() - digits + 1)) if rounded else Decimal(0)


def shortest(value: float, digits: int = 6) -> Decimal:
    """Round to at most this many significant figures, and no trailing zeros."""
    # Twelve figures first, so that binary noise (1.005 is stored as 1.00499…) does not decide a half.
    return Context(digits, ROUND_HALF_UP).create_decimal(f"{value:.12g}").normalize() or Decimal(0)


def number_parts(number: Decimal, lang: str) -> tuple[str, int]:
    """Return the digits as this language writes them, and the power of ten that follows them (0 for none)."""
    power = number.adjusted() if number and not -3 <= number.adjusted() <= 5 else 0
    whole, _, fraction = f"{abs(number).scaleb(-power):f}".partition(".")
    if len(whole) > 4:
        whole = f"{int(whole):,}".replace(",", GROUP_SPACE)
    digits = f"{whole}{decimal_mark(lang)}{fraction}" if fraction else whole
    return (MINUS if number < 0 else "") + digits, power


def format_number(number: Decimal, lang: str) -> str:
    """Write a number in plain text, such as `12,5`, `101 325` or `1.004·10⁻⁶`."""
    digits, power = number_parts(number, lang)
    return f"{digits}·10{superscript(power)}" if power else digits


def decimal_mark(lang: str) -> str:
    return language(lang).decimal_mark


def superscript(power: int) -> str:
    return str(power).translate(_SUPERSCRIPTS)
