"""Symbols, numbers and units as printed mathematics."""

import re
from decimal import Decimal
from functools import lru_cache

from problemgen.figures import lettering
from problemgen.locales import pick
from problemgen.locales.numbers import MINUS, number_parts
from problemgen.render.math.tree import (
    DOT,
    NEGATIVE,
    THIN,
    UNIT_DOT,
    UNIT_SLASH,
    Digits,
    Letter,
    Math,
    MathRow,
    Scripts,
    Sign,
    Upright,
    row,
)  # fmt: skip
from problemgen.template.model import Quantity
from problemgen.units import Unit, parse_unit

_SIGNS = {"·": UNIT_DOT, "°": Sign("°"), "%": Sign("%"), "/": UNIT_SLASH}
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻₂", "0123456789−2")


def symbol_of(quantity: Quantity, lang: str) -> Math:
    """Return a quantity's symbol. A choice has none, so its name in words stands for it."""
    notation = pick(quantity.symbol, lang)
    return symbol(notation) if notation else Upright(pick(quantity.title, lang) or quantity.name)


@lru_cache(maxsize=4096)
def symbol(notation: str) -> Math:
    """Set a symbol. Italic and upright letters follow the figures' rule, so that the two agree."""
    primes = [
        Sign("∗" if mark == "*" else "′") for mark in re.findall("['′*]", notation.partition("_")[0].replace("″", "''"))
    ]
    primes += [Sign("′")] * len(re.findall("['′]", notation.partition("_")[2]))
    levels: dict[int, list[Math]] = {0: [], -1: [], 1: []}
    for run in lettering.symbol(re.sub(r"['′″]|^([^_*]*)\*", r"\1", notation)):
        if run.italic:
            levels[run.level] += map(Letter, run.text)
        else:
            levels[run.level].append(Digits(run.text) if re.fullmatch("[0-9]+", run.text) else Upright(run.text))
    base, below, above = row(*levels[0]), levels[-1], primes + levels[1]
    if not below and not above:
        return base
    return Scripts(base, row(*below) if below else None, row(*above) if above else None)


@lru_cache(maxsize=4096)
def _number(written: str, lang: str) -> Math:
    digits, power = number_parts(Decimal(written), lang)
    if not power:
        return _signed(digits)
    ten = Scripts(Digits("10"), sup=_signed(str(power).replace("-", MINUS)))
    return ten if digits == "1" else row(_signed(digits), DOT, ten)


def number(value: Decimal, lang: str) -> Math:
    # Cached by spelling, since 2.5 and 2.50 are equal as Decimals.
    return _number(str(value), lang)


def amount(value: Decimal, unit: Unit, lang: str) -> Math:
    """Set a number with its unit: `12,5 л/с`, `45°`, or a bare number."""
    return _amount(str(value), unit.id, lang)


@lru_cache(maxsize=4096)
def _amount(written: str, unit: str, lang: str) -> Math:
    digits, label = _number(written, lang), unit_label(unit, lang)
    if label is None:
        return digits
    return row(digits, label) if unit == "deg" else row(digits, THIN, label)


@lru_cache(maxsize=1024)
def unit_label(unit: str, lang: str) -> Math | None:
    """Set a unit, or return None for a pure number."""
    items: list[Math] = []
    for piece in filter(None, re.split(r"([·°%₂/]|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+|\^-?[\d.,]+)", parse_unit(unit).label(lang))):
        if piece == "₂":
            items[-1] = Scripts(items[-1], sub=Digits("2"))
        elif piece[0] in "^⁰¹²³⁴⁵⁶⁷⁸⁹⁻":
            items[-1] = Scripts(items[-1], sup=_signed(piece.lstrip("^").translate(_LOWERED).replace("-", MINUS)))
        else:
            items.append(_SIGNS.get(piece) or Upright(piece))
    return row(*items) if items else None


def _signed(digits: str) -> Math:
    return MathRow((NEGATIVE, Digits(digits[1:]))) if digits.startswith(MINUS) else Digits(digits)
