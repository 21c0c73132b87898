"""Mathematics on one level, such as `ρ = 998 kg/m³`, as Typst text in the mathematical font.

It looks like an equation, and takes far less time to set. Most of an exam's mathematics is of this kind.
"""

from collections.abc import Callable
from itertools import groupby
from operator import itemgetter

from problemgen.render.math import tree
from problemgen.render.math.tree import Digits, Letter, Math, MathRow, Scripts, Sign, Upright

PRELUDE = (
    '#let pg-value = text.with(font: ("New Computer Modern Math", "New Computer Modern"), weight: 450, '
    'style: "normal", hyphenate: false)\n'
    "#let pg-sub = sub.with(typographic: false, size: 0.72em, baseline: 0.22em)\n"
    "#let pg-sup = super.with(typographic: false, size: 0.72em, baseline: -0.36em)\n"
)
"""Every document begins with it."""

MEDIUM_SPACE = "\u205f"

_SPACES = "\u00a0" + MEDIUM_SPACE
_AS_TEXT = {
    "=": "\u00a0=\u00a0", "°": "°", "%": "%",
    tree.THIN.text: "\u202f", tree.NEGATIVE.text: "−", tree.UNIT_DOT.text: "⋅", tree.UNIT_SLASH.text: "/",
    **{sign: MEDIUM_SPACE + shown + MEDIUM_SPACE for sign, shown in ("++", "−−", "·⋅")},
    **{
        chr(ord(first) + index): chr(ord(italic) + index)
        for first, italic, count in (("A", "𝐴", 26), ("a", "𝑎", 26), ("α", "𝛼", 25))
        for index in range(count)
    },
    "h": "ℎ",
}  # fmt: skip

_Run = tuple[str, str]
"""`sub`, `sup` or nothing, and the text."""


def as_text(node: Math, literal: Callable[[str], str]) -> str | None:
    """Write mathematics as a Typst text expression, or return None where a real equation is needed."""
    if not (runs := _runs(node, with_scripts=True)):
        return None
    runs[0] = (runs[0][0], runs[0][1].lstrip(_SPACES))
    return _expression(tuple(runs), literal)


def _expression(runs: tuple[_Run, ...], literal: Callable[[str], str]) -> str:
    joined = ((level, literal("".join([words for _, words in alike]))) for level, alike in groupby(runs, itemgetter(0)))
    return "pg-value(" + "+".join(f"pg-{level}({words})" if level else words for level, words in joined) + ")"


def _runs(node: Math, with_scripts: bool) -> list[_Run] | None:
    if isinstance(node, (Letter, Sign)):
        return [("", _AS_TEXT[node.text])] if node.text in _AS_TEXT else None
    if isinstance(node, (Digits, Upright)):
        return [("", node.text.replace(" ", "\u00a0"))]
    if isinstance(node, MathRow):
        runs: list[_Run] = []
        for item in node.items:
            if (own := _runs(item, with_scripts)) is None:
                return None
            runs += own
        return runs
    if not with_scripts or not isinstance(node, Scripts) or not (script := node.sub or node.sup):
        return None
    # Only an equation stacks two scripts, or keeps a power clear of a slanted letter.
    if node.sup and (node.sub or isinstance(node.base, Letter)):
        return None
    base, small = _runs(node.base, with_scripts=False), _runs(script, with_scripts=False)
    return (
        base and small and [*base, ("sub" if node.sub else "sup", "".join(words.strip(_SPACES) for _, words in small))]
    )
