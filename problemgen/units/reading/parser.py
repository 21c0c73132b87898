"""Every product of named units that a typed unit may stand for."""

from collections import deque
from fractions import Fraction

from problemgen.units.reading.lexer import Token, tokens
from problemgen.units.reading.spellings import Meaning, meanings
from problemgen.units.table import NAMED

_MOST_TOKENS = 20
_MOST_MEANINGS = 500
_MOST_FACTORS = 6


class _NotAUnitError(Exception):
    pass


def unit_meanings(text: str) -> list[Meaning]:
    """Return all that the text may stand for; nothing when it is no unit."""
    queue = deque(tokens(text))
    if len(queue) > _MOST_TOKENS:
        return []
    try:
        found = _product(queue)
    except _NotAUnitError:
        return []
    return [] if queue else [meaning for meaning in found if _can_be_spelled(meaning)]


def _can_be_spelled(meaning: Meaning) -> bool:
    powers = [power for _, power in meaning.powers]
    return len(powers) <= _MOST_FACTORS and all(abs(power) < 10 and 100 % power.denominator == 0 for power in powers)


def _product(queue: deque[Token]) -> list[Meaning]:
    found = [Meaning(())] if _take(queue, "one") or _next_is(queue, "per") else _factor(queue)
    divided = False
    while queue and not _next_is(queue, "close"):
        link = _take(queue, "per", "by", "times")
        if link and link.kind == "per":
            signs, divided = [-1], True
        else:
            # People write both J/kg·K and N/m²·s, and «ньютон на метр» is a product as well as a quotient.
            signs = [-1, 1] if divided or (link and link.kind == "by") else [1]
        factors = [_raised(factor, Fraction(sign)) for factor in _factor(queue) for sign in signs]
        if len(found) * len(factors) > _MOST_MEANINGS:
            raise _NotAUnitError
        found = [Meaning(left.powers + right.powers, left.folded | right.folded) for left in found for right in factors]
    return found


def _factor(queue: deque[Token]) -> list[Meaning]:
    before = _take(queue, "raise")
    if _take(queue, "open"):
        found = _product(queue)
        if not _take(queue, "close"):
            raise _NotAUnitError
        after = _power(queue)
        found = [_raised(meaning, after) for meaning in found]
    else:
        found = _word(queue)
        after = _power(queue)
        # In `ms^-1` the power belongs to the second alone.
        found = [_last_raised(meaning, after) for meaning in found]
    return [_raised(meaning, before.power) for meaning in found] if before else found


def _word(queue: deque[Token]) -> list[Meaning]:
    word = _take(queue, "word")
    if not word:
        raise _NotAUnitError
    found = meanings(word.text)
    if liquid := _take(queue, "column"):
        names = [meaning.powers[0][0] + liquid.text for meaning in found if len(meaning.powers) == 1]
        return [Meaning(((name, Fraction(1)),)) for name in names if name in NAMED]
    return found


def _power(queue: deque[Token]) -> Fraction:
    belongs_to_next = _next_is(queue, "raise") and len(queue) > 1 and queue[1].kind == "word"
    token = None if belongs_to_next else _take(queue, "power", "raise")
    return token.power if token else Fraction(1)


def _raised(meaning: Meaning, exponent: Fraction) -> Meaning:
    return Meaning(tuple((name, power * exponent) for name, power in meaning.powers), meaning.folded)


def _last_raised(meaning: Meaning, exponent: Fraction) -> Meaning:
    if not meaning.powers and exponent != 1:
        raise _NotAUnitError
    last = tuple((name, power * exponent) for name, power in meaning.powers[-1:])
    return Meaning(meaning.powers[:-1] + last, meaning.folded)


def _next_is(queue: deque[Token], *kinds: str) -> bool:
    return bool(queue) and queue[0].kind in kinds


def _take(queue: deque[Token], *kinds: str) -> Token | None:
    return queue.popleft() if _next_is(queue, *kinds) else None
