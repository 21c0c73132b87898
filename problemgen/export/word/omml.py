"""Office Math (OMML), the equations that Word edits. LibreOffice reads them too."""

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
)
from problemgen.render.writers.plain import printable

_NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'
_OPERATORS = {sign: sign.text for sign in (*tree.RELATIONS, tree.PLUS, tree.MINUS)} | {
    tree.NEGATIVE: "−",
    tree.DOT: "⋅",
}
# LibreOffice parses a run as its own language, in which most other signs are commands. It leaves text alone.
_AS_TEXT = {tree.UNIT_DOT: "·", tree.UNIT_SLASH: "/", Sign("∗"): "*"}
_TEXT_START, _TEXT_END = '<m:r><m:rPr><m:nor/></m:rPr><m:t xml:space="preserve">', "</m:t></m:r>"
_TEXTS = re.compile(f"(?:{_TEXT_START}[^<]*{_TEXT_END}){{2,}}")
"""Neighbouring runs of text, between which LibreOffice would leave gaps."""


def storable(words: str) -> str:
    """Return text on one line, without the characters that XML refuses."""
    return re.sub("[\ufffe\uffff]", "", printable(words))


def inline(node: Math) -> str:
    return f"<m:oMath {_NAMESPACES}>{math(node)}</m:oMath>"


def displayed(node: Math) -> str:
    """Write an equation that stands alone in its paragraph, where Word sets fractions at full size."""
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara {_NAMESPACES}>{left}<m:oMath>{math(node)}</m:oMath></m:oMathPara>"


def math(node: Math) -> str:
    match node:
        case Sign(sign):
            if node == tree.TIMES:
                return ""
            return _run(_OPERATORS[node]) if node in _OPERATORS else _text(_AS_TEXT.get(node, sign))
        case Letter(letter):
            return _run(letter) if letter.isalpha() else _text(letter)
        case Digits(digits):
            pieces = enumerate(re.split("([0-9]+(?:[.,][0-9]+)?)", digits))
            return "".join(_run(piece) if index % 2 else _text(piece) for index, piece in pieces if piece)
        case Upright(words) | Function(words):
            return _text(words)
        case MathRow(items):
            written = "".join(_in_row(items, index) for index in range(len(items)))
            return _TEXTS.sub(lambda texts: texts[0].replace(_TEXT_END + _TEXT_START, ""), written)
        case Scripts(base, sub, sup):
            name = "s" + ("Sub" if sub else "") + ("Sup" if sup else "")
            return _element(name, "", e=base, sub=sub, sup=sup) if sub or sup else math(base)
        case Fraction(above, below):
            return _element("f", "", num=above, den=below)
        case Root(inner):
            return _element("rad", '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>', e=inner)
        case Brackets(inner, bars):
            return _element("d", '<m:dPr><m:begChr m:val="|"/><m:endChr m:val="|"/></m:dPr>' if bars else "", e=inner)


def _element(name: str, opening: str, **arguments: Math | None) -> str:
    written = "".join(f"<m:{slot}>{math(node)}</m:{slot}>" for slot, node in arguments.items() if node)
    return f"<m:{name}>{opening}{written}</m:{name}>"


def _in_row(items: tuple[Math, ...], index: int) -> str:
    """Write one item of a row, with room round a function's name."""
    item, around = items[index], (*items[max(index - 1, 0) : index], *items[index + 1 : index + 2])
    if not isinstance(item.base if isinstance(item, Scripts) else item, Function) or tree.THIN in around:
        return math(item)
    before = math(tree.THIN) if index and items[index - 1] not in _OPERATORS else ""
    return before + math(item) + ("" if around and isinstance(around[-1], Brackets) else math(tree.THIN))


def _run(symbols: str) -> str:
    return f"<m:r>{_FONT}<m:t>{escape(symbols, quote=False)}</m:t></m:r>"


def _text(words: str) -> str:
    # A straight quotation mark would end the text in LibreOffice, and a backslash would escape its end.
    safe = escape(storable(words).replace('"', "”").replace("\\", "∖"), quote=False)
    return _TEXT_START + safe + _TEXT_END
