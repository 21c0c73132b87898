"""Plain text, for a terminal."""

import re
import unicodedata

from problemgen.locales.numbers import superscript
from problemgen.render.document import Line
from problemgen.render.math import tree
from problemgen.render.math.tree import (
    Brackets,
    Digits,
    Fraction,
    Function,
    Letter,
    Math,
    MathRow,
    Root,
    Scripts,
    Sign,
    Upright,
)

_SIGNS = {
    tree.TIMES: "·", tree.NEGATIVE: "−", tree.UNIT_DOT: "·", tree.UNIT_SLASH: "/", tree.THIN: " ",
    **{sign: f" {sign.text} " for sign in (*tree.RELATIONS, tree.PLUS, tree.MINUS)},
}  # fmt: skip
_PRODUCTS = (tree.TIMES, tree.DOT)


def printable(words: str) -> str:
    """Return text on one line, with accents composed, and without control characters."""
    composed = unicodedata.normalize("NFC", words)
    if composed.replace("\u00a0", "").isprintable():
        return composed
    spaced = re.sub(r"[\t-\r\x85\u2028\u2029]+", " ", composed)
    return "".join(letter for letter in spaced if unicodedata.category(letter) not in ("Cc", "Cf", "Cs"))


def line(runs: Line) -> str:
    return "".join(printable(run) if isinstance(run, str) else math(run) for run in runs)


def math(node: Math) -> str:
    match node:
        case Sign(sign):
            return _SIGNS.get(node, sign)
        case Letter(words) | Upright(words) | Digits(words) | Function(words):
            return printable(words)
        case MathRow(items):
            return "".join(_in_row(items, index) for index in range(len(items)))
        case Scripts(base, sub, sup):
            return math(base) + (f"_{math(sub)}" if sub else "") + (_raised(sup) if sup else "")
        case Fraction(above, below):
            loose = isinstance(above, MathRow) and not {tree.PLUS, tree.MINUS, tree.NEGATIVE}.isdisjoint(above.items)
            return (f"({math(above)})" if loose or isinstance(above, Fraction) else math(above)) + f"/{_held(below)}"
        case Root(inner):
            return f"√({math(inner)})" if isinstance(inner, Scripts) else f"√{_held(inner)}"
        case Brackets(inner, bars):
            return f"|{math(inner)}|" if bars else f"({math(inner)})"


def _in_row(items: tuple[Math, ...], index: int) -> str:
    item, before, after = items[index], items[index - 1] if index else None, items[index + 1 : index + 2]
    applied = isinstance(before.base if isinstance(before, Scripts) else before, Function)
    if item == tree.THIN and before == tree.TIMES:
        return ""
    if isinstance(item, Fraction) and (applied or any(sign in _PRODUCTS for sign in after)):
        return f"({math(item)})"
    return f" {math(item)}" if applied and not isinstance(item, Brackets) else math(item)


def _held(node: Math) -> str:
    compound = isinstance(node, MathRow) and any(isinstance(item, Sign | Function) for item in node.items)
    return f"({math(node)})" if compound or isinstance(node, Fraction) else math(node)


def _raised(power: Math) -> str:
    written = math(power)
    if re.fullmatch("−?[1-9][0-9]*", written):
        return superscript(int(written.replace("−", "-")))
    return written if not written.strip("′∗") else f"^{_held(power)}"
