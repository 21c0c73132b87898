"""The SymPy operations whose cost can explode, each refused beforehand if it would."""

import math
from typing import Any

import sympy

_MOST_BITS = 1000
_LARGEST_POWER = 200
_MOST_TERMS = 2000


class TooHardError(Exception):
    """An equation that is too hard for algebra, and is left to root finding."""


def power(base: Any, exponent: Any) -> Any:
    """Raise to a power, unless SymPy would have to work out a huge number exactly."""
    size = _magnitude(exponent)
    finest = max((number.q for number in exponent.atoms(sympy.Rational)), default=1)
    if size * _magnitude_of_powers(base) > _LARGEST_POWER or _bits(base) * max(size, finest / 10) > _MOST_BITS:
        raise TooHardError
    return base**exponent


def exp(value: Any) -> Any:
    """Take the exponential, unless it is a huge power in disguise, as exp(n·ln u) may be."""
    if value.has(sympy.log) and (_magnitude(value) > _LARGEST_POWER or _bits(value) * _magnitude(value) > _MOST_BITS):
        raise TooHardError
    return sympy.exp(value)


def expand(value: Any) -> Any:
    _terms(value)
    return sympy.expand(value)


def _magnitude(value: Any) -> Any:
    """Return a bound on the number that may be left of this once its symbols cancel."""
    if value.is_Rational:
        return abs(value)
    sizes = [_magnitude(arg) for arg in (value.args[:1] if value.is_Pow else value.args)]
    if value.is_Pow:
        return max(sizes[0], 1) ** math.ceil(min(_magnitude(value.exp), _LARGEST_POWER))
    return math.prod(sizes) if value.is_Mul else max(sum(sizes), 1)


def _magnitude_of_powers(value: Any) -> Any:
    inner = max(map(_magnitude_of_powers, value.args[:1] if value.is_Pow else value.args), default=1)
    return inner * max(_magnitude(value.exp), 1) if value.is_Pow else inner


def _bits(value: Any) -> int:
    """Count the bits of the numbers in it that a power would be taken of."""
    if value.is_Rational:
        return int(max(abs(value.p), value.q).bit_length()) - 1
    return sum(map(_bits, value.args[:1] if value.is_Pow else value.args))


def _terms(value: Any) -> int:
    """Estimate at most how many terms multiplying out would give."""
    counts = [_terms(arg) for arg in value.args]
    count = sum(counts) if value.is_Add else math.prod(counts) if value.is_Mul else 1
    if value.is_Pow:
        whole = math.ceil(min(_magnitude(value.exp), _MOST_TERMS))
        count = math.comb(counts[0] + whole - 1, whole)
    if count > _MOST_TERMS:
        raise TooHardError
    return count
