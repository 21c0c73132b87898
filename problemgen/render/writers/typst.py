"""Typst markup. Text goes in as string literals, in which only two characters are special."""

import re
from functools import lru_cache

from problemgen.render.math import tree
from problemgen.render.math.tree import (
    Brackets,
    Digits,
    Fraction,
    Letter,
    Math,
    MathRow,
    Root,
    Scripts,
    Sign,
    Upright,
)
from problemgen.render.writers.plain import printable
from problemgen.render.writers.typst_text import MEDIUM_SPACE, as_text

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


@lru_cache(maxsize=8192)
def inline(node: Math) -> str:
    if markup := as_text(node, _literal):
        # A line could break after a slash, or beside a sign.
        return f"#box({markup});" if "/" in markup or MEDIUM_SPACE in markup else f"#{markup};"
    # Typst lets a fraction rise into the line above unless it is given room.
    return f"#box(inset: (top: 0.3em), ${math(node)}$);" if tree.is_tall(node) else f"${math(node)}$"


@lru_cache(maxsize=8192)
def displayed(node: Math) -> str:
    """Write a piece of a formula, which no line break divides."""
    markup = as_text(node, _literal) or f"$display({math(node)})$"
    return f"#box({markup});"


def math(node: Math) -> str:
    if isinstance(node, Sign):
        return _SIGNS.get(node.text, node.text)
    if isinstance(node, Digits):
        return node.text if node.text.replace(".", "").isdigit() else f'"{node.text}"'
    if isinstance(node, Letter):
        return node.text if node.text.isalpha() else _literal(node.text)
    if isinstance(node, Upright):
        return f"upright({_literal(node.text)})" if len(node.text) == 1 else _literal(node.text)
    if isinstance(node, MathRow):
        return _row(node.items)
    if isinstance(node, Scripts):
        scripts = (f",br:{math(node.sub)}" if node.sub else "") + (f",tr:{math(node.sup)}" if node.sup else "")
        return f"attach({math(node.base)}{scripts})"
    if isinstance(node, Fraction):
        return f"frac({_full_size(node.above)},{_full_size(node.below)})"
    if isinstance(node, Root):
        return f"sqrt({math(node.inner)})"
    if isinstance(node, Brackets):
        return f"abs({math(node.inner)})" if node.bars else f"lr(({math(node.inner)}))"
    return f'op("{node.name}")'


def _full_size(part: Math) -> str:
    """Write a numerator or denominator, keeping any fraction in it at full size."""
    return f"display({math(part)})" if tree.is_tall(part) else math(part)


def _row(items: tuple[Math, ...]) -> str:
    """Write a row without spaces, which Typst would print, parting only names that would run together."""
    markup = ""
    for item in filter(None, map(math, items)):
        markup += f"/**/{item}" if markup[-1:].isalnum() and item[0].isalnum() else item
    return markup or '""'
