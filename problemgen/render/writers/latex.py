"""LaTeX. The mathematics needs only amsmath, so MathJax reads it too; rare characters need the layouts' `\\glyph`."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from pylatex import NoEscape, Tabular
from pylatex.utils import escape_latex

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
    is_tall,
)  # fmt: skip
from problemgen.render.writers.plain import printable

_NAMED = (
    "α alpha β beta γ gamma δ delta ε varepsilon ϵ epsilon ζ zeta η eta θ theta ϑ vartheta ι iota κ kappa ϰ kappa "
    "λ lambda μ mu µ mu ν nu ξ xi π pi ρ rho ϱ varrho σ sigma ς varsigma τ tau υ upsilon φ varphi ϕ phi χ chi ψ psi "
    "ω omega Γ Gamma Δ Delta ∆ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma ∑ Sigma Υ Upsilon Φ Phi Ψ Psi Ω Omega "
    "ℓ ell ∞ infty ≤ le ≥ ge ≠ ne ≈ approx √ surd ∂ partial"
)
_COMMANDS = {letter: f"\\{name} " for letter, name in re.findall(r"(\S) (\w+)", _NAMED)}
_SIGNS = {
    tree.TIMES.text: "", tree.THIN.text: r"\,", tree.SPACE.text: r"\ ", tree.NEGATIVE.text: "{-}",
    tree.UNIT_DOT.text: r"{\cdot}", tree.UNIT_SLASH.text: "/",
    "−": "-", "·": r"\cdot ", "°": r"{}^{\circ}", "′": r"\prime ", "%": r"\%",
    "∗": "*", **_COMMANDS,
}  # fmt: skip
_TEXT = {
    **{special: str(escape_latex(special)) for special in "&%$#_{}~^\\[]\u00a0"},
    **{letter: rf"\ensuremath{{{command.strip()}}}" for letter, command in _COMMANDS.items()},
    **{raised: rf"\textsuperscript{{{low}}}" for raised, low in zip("⁰⁴⁵⁶⁷⁸⁹⁻", [*"0456789", "$-$"], strict=True)},
    **{lowered: rf"\textsubscript{{{digit}}}" for digit, lowered in enumerate("₀₁₂₃₄₅₆₇₈₉")},
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}", "`": r"\textasciigrave{}", "ʼ": "’", "−": r"\ensuremath{-}", "′": r"\ensuremath{'}",
    "\u202f": r"\,", "\u2009": r"\,", "*": "{*}",
}  # fmt: skip
# Every engine sets these as they are. A doubled hyphen or comma would become another character.
_SPECIAL = re.compile(r"[^A-Za-z0-9 .,:;!?()+=/@\-А-яЁёҐґЄєІіЇї«»“”‘’–—№°·²³…]|([-,–‘’])(?=[-,‘’])")


@lru_cache(maxsize=8192)
def text(words: str) -> str:
    return _SPECIAL.sub(_escaped, printable(words))


def _escaped(match: re.Match[str]) -> str:
    character = match[0]
    if match[1]:
        return character + r"\kern0pt{}"
    encoding = "T2A" if "CYRILLIC" in unicodedata.name(character, "") else "T1"
    return _TEXT.get(character) or rf"\glyph{{{encoding}}}{{{ord(character):04X}}}{{{character}}}"


def table(rows: Sequence[Sequence[str]]) -> str:
    """Write a ruled table of centred cells, which are markup already."""
    tabular = Tabular("|" + "c|" * len(rows[0]), row_height=1.25, col_space="1.8mm")
    tabular.add_hline()
    for cells in rows:
        tabular.add_row([NoEscape(cell) for cell in cells])
        tabular.add_hline()
    return str(tabular.dumps())


def inline(node: Math) -> str:
    return rf"\({math(node)}\)"


def displayed(node: Math) -> str:
    """Write a piece of a formula, for the layouts."""
    return rf"\piece{{{math(node)}}}"


def math(node: Math) -> str:
    if isinstance(node, Sign):
        return _SIGNS.get(node.text, node.text)
    if isinstance(node, Digits):
        return node.text.replace(",", "{,}").replace("\u202f", r"\,")
    if isinstance(node, Letter):
        return _COMMANDS.get(node.text) or (node.text if node.text.isascii() else rf"\textit{{{text(node.text)}}}")
    if isinstance(node, Upright):
        return _upright(node.text)
    if isinstance(node, MathRow):
        return "".join([_SIGNS.get(item.text, item.text) if type(item) is Sign else math(item) for item in node.items])
    if isinstance(node, Scripts):
        return _scripts(node)
    if isinstance(node, Fraction):
        return rf"\frac{{{_full_size(node.above)}}}{{{_full_size(node.below)}}}"
    if isinstance(node, Root):
        return rf"\sqrt{{{math(node.inner)}}}"
    if isinstance(node, Brackets):
        left, right = "||" if node.bars else "()"
        inner = math(node.inner)
        return rf"\left{left}{inner}\right{right}" if node.bars or is_tall(node.inner) else f"({inner})"
    return rf"\operatorname{{{node.name}}}"


def _scripts(node: Scripts) -> str:
    base, sub, sup = node.base, node.sub, node.sup
    markup = f"{{{math(base)}}}" if isinstance(base, (MathRow, Scripts)) else math(base)
    return markup + (f"_{{{math(sub)}}}" if sub else "") + (f"^{{{math(sup)}}}" if sup else "")


def _full_size(part: Math) -> str:
    """Write a numerator or denominator, keeping any fraction in it at full size."""
    return rf"\displaystyle {math(part)}" if is_tall(part) else math(part)


@lru_cache(maxsize=4096)
def _upright(words: str) -> str:
    pieces = filter(None, re.split(f"([{''.join(_COMMANDS)}])", words))
    return "".join(_COMMANDS.get(piece) or rf"\text{{{text(piece)}}}" for piece in pieces)
