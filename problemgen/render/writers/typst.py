"""Typst markup. Text goes in as string literals, in which only two characters are special."""

import re
from functools import lru_cache

from problemgen.render.math import tree
from problemgen.render.math.tree import (
    Brackets,
    Digits,
    Fraction,
    Function,
    Letter,
    Math,
    Root,
    Row,
    Scripts,
    Sign,
    Upright,
)
from problemgen.render.writers.plain import printable

_SIGNS = {
    tree.TIMES.text: "", tree.THIN.text: "thin", tree.SPACE.text: "space", tree.NEGATIVE.text: 'class("unary",−)',
    tree.UNIT_DOT.text: 'class("normal",⋅)', "·": "⋅", "/": r"\/", ",": r"\,", ";": r"\;",
    "′": "prime", "∗": 'class("normal",∗)',
    "%": '"%"', tree.UNIT_SLASH.text: r'class("normal",\/)',
}  # fmt: skip
# The embedded fonts have Latin, Greek, Cyrillic and symbols. In bold type, anything else would print as a blank.
_NO_GLYPH = re.compile("[^\x00-\u052f\u1e00-\u2bff\U0001d400-\U0001d7ff]")


@lru_cache(maxsize=8192)
def _literal(words: str) -> str:
    shown = _NO_GLYPH.sub(lambda found: f"[U+{ord(found[0]):04X}]", printable(words))
    return '"' + shown.replace("\\", "\\\\").replace('"', '\\"') + '"'


def text(words: str) -> str:
    return f"#{_literal(words)};" if words else ""


def inline(node: Math) -> str:
    return f"${math(node)}$"


def math(node: Math) -> str:
    match node:
        case Sign(sign):
            return _SIGNS.get(sign, sign)
        case Digits(digits):
            return digits if digits.replace(".", "").isdigit() else f'"{digits}"'
        case Row(items):
            return _row(items)
        case Letter(letter):
            return letter if letter.isalpha() else _literal(letter)
        case Upright(words):
            return f"upright({_literal(words)})" if len(words) == 1 else _literal(words)
        case Scripts(base, sub, sup):
            scripts = (f",br:{math(sub)}" if sub else "") + (f",tr:{math(sup)}" if sup else "")
            return f"attach({math(base)}{scripts})"
        case Fraction(above, below):
            return f"frac({_full_size(above)},{_full_size(below)})"
        case Root(inner):
            return f"sqrt({math(inner)})"
        case Brackets(inner, bars):
            return f"abs({math(inner)})" if bars else f"lr(({math(inner)}))"
        case Function(name):
            return f'op("{name}")'


def _full_size(part: Math) -> str:
    """A fraction inside a fraction would otherwise be too small to read."""
    return f"display({math(part)})" if tree.is_tall(part) else math(part)


def _row(items: tuple[Math, ...]) -> str:
    """Typst prints a space that stands beside text, so there is one only where two names would run together."""
    spelled = ""
    for item in filter(None, map(math, items)):
        spelled += f"/**/{item}" if spelled[-1:].isalnum() and item[0].isalnum() else item
    return spelled or '""'
