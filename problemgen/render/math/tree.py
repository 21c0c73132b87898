"""The nodes of printed mathematics. Every choice of brackets, signs and wording is made before a writer sees them."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Letter:
    """One italic letter."""

    text: str


@dataclass(frozen=True, slots=True)
class Upright:
    """A unit, a word, or the upright part of a symbol. It may hold a user's text."""

    text: str


@dataclass(frozen=True, slots=True)
class Digits:
    """An unsigned number with the language's decimal mark."""

    text: str


@dataclass(frozen=True, slots=True)
class Function:
    name: str


@dataclass(frozen=True, slots=True)
class Sign:
    text: str
    """One of `= ≠ < ≤ > ≥ ≈ + − · / , ; ° ′ ∗ %`, or one of the constants below."""


@dataclass(frozen=True, slots=True)
class Row:
    items: "tuple[Math, ...]"


@dataclass(frozen=True, slots=True)
class Fraction:
    above: "Math"
    below: "Math"


@dataclass(frozen=True, slots=True)
class Root:
    inner: "Math"


@dataclass(frozen=True, slots=True)
class Scripts:
    base: "Math"
    sub: "Math | None" = None
    sup: "Math | None" = None


@dataclass(frozen=True, slots=True)
class Brackets:
    inner: "Math"
    bars: bool = False
    """An absolute value."""


Math = Letter | Upright | Digits | Function | Sign | Row | Fraction | Root | Scripts | Brackets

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


def row(*items: Math) -> Math:
    """Rows inside it are opened up, so that a long one can be broken at any of its signs."""
    flat = tuple(part for item in items for part in (item.items if isinstance(item, Row) else (item,)))
    return flat[0] if len(flat) == 1 else Row(flat)


def width(node: Math) -> float:
    """In ems, estimated from above."""
    match node:
        case Row(items):
            return sum(map(width, items))
        case Digits(text):
            return 0.5 * len(text)
        case Sign():
            return 1.4 if node in RELATIONS or node in (PLUS, MINUS) else 0 if node == TIMES else 0.75
        case Letter(text) | Upright(text) | Function(text):
            return 0.2 + 0.6 * len(text)
        case Fraction(above, below):
            return 0.4 + max(width(above), width(below))
        case Scripts(base, sub, sup):
            return width(base) + 0.75 * max(width(sub) if sub else 0, width(sup) if sup else 0)
        case Root(inner) | Brackets(inner):
            return 1.5 + width(inner)


def is_tall(node: Math) -> bool:
    match node:
        case Row(items):
            return any(map(is_tall, items))
        case Root(inner) | Brackets(inner) | Scripts(inner):
            return is_tall(inner)
    return isinstance(node, Fraction)
