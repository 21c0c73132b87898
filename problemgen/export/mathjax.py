"""TeX for an LMS. MathJax prints what stands in `\\text` as it is, so LaTeX's escapes there would reach the student."""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from msgspec.structs import astuple

from problemgen.render.html import TEX, MathWriter
from problemgen.render.math.tree import Letter, Math, MathRow, Sign, Upright
from problemgen.render.writers import latex
from problemgen.render.writers.plain import printable

_ESCAPE_IN_TEXT = re.compile(r"\\text(?:it)?\{[^}\\{~]*[\\{~]")
# Versions of MathJax disagree on these inside `\text`, and agree on them outside it.
_OUTSIDE = {
    **{sign: f"\\{sign}" for sign in "&%$#_{}"},
    "\\": r"\backslash ", "~": r"{\sim}", "^": r"{\wedge}",
}  # fmt: skip
_SPLIT = re.compile(f"([{re.escape(''.join(_OUTSIDE))}])")


def _readable(write: Callable[[Math], str]) -> Callable[[Math], str]:
    @lru_cache(maxsize=8192)
    def written(node: Math) -> str:
        markup = write(node)
        return write(_unescaped(node)) if _ESCAPE_IN_TEXT.search(markup) else markup

    return written


def _unescaped(node: Math) -> Math:
    """Turn each word that LaTeX would escape into a sign, which the writer passes on untouched."""
    if isinstance(node, MathRow):
        return MathRow(tuple(map(_unescaped, node.items)))
    if isinstance(node, (Letter, Upright)) and _ESCAPE_IN_TEXT.search(latex.math(node)):
        font = "textit" if isinstance(node, Letter) else "text"
        pieces = filter(None, _SPLIT.split(printable(node.text)))
        return Sign("".join(_OUTSIDE.get(piece) or f"\\{font}{{{piece}}}" for piece in pieces))
    changed: list[Any] = [_unescaped(inner) if isinstance(inner, Math) else inner for inner in astuple(node)]
    return type(node)(*changed)


MATHJAX = MathWriter(_readable(TEX.inline), _readable(TEX.displayed))
