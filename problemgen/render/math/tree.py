"""The nodes of printed mathematics. Every choice of brackets, signs and wording is made before a writer sees them.

The functions that visit every node test it with `isinstance`, which is several times faster than `match`.
"""

from msgspec import Struct


class Letter(Struct, frozen=True):
    """One italic letter."""

    text: str


class Upright(Struct, frozen=True):
    """A unit, a word, or the upright part of a symbol. It may hold a user's text."""

    text: str


class Digits(Struct, frozen=True):
    """An unsigned number with the language's decimal mark."""

    text: str


class Function(Struct, frozen=True):
    name: str


class Sign(Struct, frozen=True):
    text: str
    """One of `= ≠ < ≤ > ≥ ≈ + − · / , ; ° ′ ∗ %`, or one of the constants below."""


class MathRow(Struct, frozen=True, cache_hash=True):
    items: "tuple[Math, ...]"


class Fraction(Struct, frozen=True):
    above: "Math"
    below: "Math"


class Root(Struct, frozen=True):
    inner: "Math"


class Scripts(Struct, frozen=True):
    base: "Math"
    sub: "Math | None" = None
    sup: "Math | None" = None


class Brackets(Struct, frozen=True):
    inner: "Math"
    bars: bool = False
    """An absolute value."""


Math = Letter | Upright | Digits | Function | Sign | MathRow | Fraction | Root | Scripts | Brackets

TIMES = Sign("\u2062")
"""Multiplication by juxtaposition."""
THIN = Sign("\u2009")
SPACE = Sign(" ")
NEGATIVE = Sign("-")
"""The minus of a negative value, which takes no space after it."""
UNIT_DOT, UNIT_SLASH = Sign("⋅"), Sign("∕")
"""Inside a unit, with no space round them."""
EQUALS, PLUS, MINUS, DOT = map(Sign, "=+−·")
RELATIONS = frozenset(map(Sign, "=≠<≤>≥≈"))
_SIGN_EMS = {TIMES.text: 0.0} | {sign.text: 1.4 for sign in (*RELATIONS, PLUS, MINUS)}


def row(*items: Math) -> Math:
    """Put nodes in one flat row, so that a long one can be broken at any of its signs."""
    flat: list[Math] = []
    for item in items:
        if type(item) is MathRow:
            flat += item.items
        else:
            flat.append(item)
    return flat[0] if len(flat) == 1 else MathRow(tuple(flat))


def width(node: Math) -> float:
    """Estimate, from above, a node's width in ems."""
    if isinstance(node, Sign):
        return _SIGN_EMS.get(node.text, 0.75)
    if isinstance(node, Digits):
        return 0.5 * len(node.text)
    if isinstance(node, (Letter, Upright)):
        return 0.2 + 0.6 * len(node.text)
    if isinstance(node, MathRow):
        return sum(map(width, node.items))
    if isinstance(node, Scripts):
        sub, sup = node.sub, node.sup
        return width(node.base) + 0.75 * max(width(sub) if sub else 0, width(sup) if sup else 0)
    if isinstance(node, Fraction):
        return 0.4 + max(width(node.above), width(node.below))
    return 0.2 + 0.6 * len(node.name) if isinstance(node, Function) else 1.5 + width(node.inner)


def is_tall(node: Math) -> bool:
    if isinstance(node, MathRow):
        return any(map(is_tall, node.items))
    if isinstance(node, Scripts):
        return is_tall(node.base)
    return is_tall(node.inner) if isinstance(node, (Root, Brackets)) else isinstance(node, Fraction)


def storeys(node: Math) -> int:
    """Count the lines that fractions stack: one for `a + b`, and three for a fraction with another above its bar."""
    if isinstance(node, MathRow):
        return max(map(storeys, node.items), default=1)
    if isinstance(node, Fraction):
        return storeys(node.above) + storeys(node.below)
    if isinstance(node, Scripts):
        return storeys(node.base)
    return storeys(node.inner) if isinstance(node, (Root, Brackets)) else 1
