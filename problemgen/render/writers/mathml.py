"""MathML Core, which every current browser sets without a script. It is also well-formed XML."""

import re
from html import escape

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
    is_tall,
)
from problemgen.render.writers.plain import printable

_THIN = '<mspace width="0.17em"></mspace>'


def _tight(sign: str) -> str:
    return f'<mo lspace="0" rspace="0" stretchy="false">{sign}</mo>'


_SIGNS = {
    tree.TIMES: "<mo>\u2062</mo>", tree.THIN: _THIN, tree.SPACE: '<mspace width="0.33em"></mspace>',
    tree.NEGATIVE: _tight("−"), tree.UNIT_DOT: _tight("⋅"), tree.UNIT_SLASH: _tight("/"),
    **{Sign(sign): _tight(sign) for sign in "/°′∗%"},
    # A formula's piece may begin with one of these, which would otherwise be set as a prefix, with no space.
    **{sign: f'<mo form="infix">{escape(sign.text)}</mo>' for sign in (*tree.RELATIONS, tree.PLUS, tree.MINUS)},
}  # fmt: skip


def inline(node: Math) -> str:
    return _element(math(node), "")


def displayed(node: Math) -> str:
    """Write a piece of a formula with full-size fractions, but in the line, so that a chain can break."""
    # The space between two pieces stands for the one before a leading sign.
    return _element(re.sub('^<mrow><mo form="infix"', r'\g<0> lspace="0"', math(node)), ' displaystyle="true"')


def _element(content: str, attributes: str) -> str:
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{attributes}>{content}</math>'


def math(node: Math) -> str:
    """Write a node as exactly one element, as fractions and scripts require."""
    match node:
        case Sign(sign):
            return _SIGNS.get(node) or f"<mo>{_text(sign)}</mo>"
        case Digits(digits):
            return f"<mn>{_text(digits)}</mn>"
        case Letter(letter):
            return f"<mi>{_text(letter)}</mi>"
        case Upright(words) | Function(words):
            return f'<mi mathvariant="normal">{_text(words)}</mi>'
        case MathRow(items):
            return f"<mrow>{''.join(_in_row(items, index) for index in range(len(items)))}</mrow>"
        case Scripts(base, sub, sup):
            tag = "m" + ("sub" if sub else "") + ("sup" if sup else "") if sub or sup else "mrow"
            return f"<{tag}>{''.join(math(part) for part in (base, sub, sup) if part)}</{tag}>"
        case Fraction(above, below):
            return f"<mfrac>{_full_size(above)}{_full_size(below)}</mfrac>"
        case Root(inner):
            return f"<msqrt>{math(inner)}</msqrt>"
        case Brackets(inner, bars):
            left, right = (
                f'<mo lspace="0" rspace="0" stretchy="{str(is_tall(inner)).lower()}">{side}</mo>'
                for side in ("||" if bars else "()")
            )
            return f"<mrow>{left}{math(inner)}{right}</mrow>"


def _in_row(items: tuple[Math, ...], index: int) -> str:
    """Write one item of a row, with room round a function's name, lest `2 sin α` read as `2sinα`."""
    item, before = items[index], items[index - 1] if index else None
    if before is None or tree.THIN in (item, before):
        return math(item)
    applied = _is_function(before) and not isinstance(item, Brackets)
    multiplied = _is_function(item) and (before == tree.TIMES or not isinstance(before, Sign))
    return (_THIN if applied or multiplied else "") + math(item)


def _is_function(node: Math) -> bool:
    return isinstance(node.base if isinstance(node, Scripts) else node, Function)


def _full_size(part: Math) -> str:
    """Write a numerator or denominator, keeping any fraction in it at full size."""
    return f'<mstyle displaystyle="true">{math(part)}</mstyle>' if is_tall(part) else math(part)


def _text(words: str) -> str:
    return escape(printable(words), quote=False).replace(" ", "\u00a0")
