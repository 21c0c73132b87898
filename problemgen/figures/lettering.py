"""Labels as runs of italic, upright, lowered and raised letters, and the room that they take."""

import re
import unicodedata
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

SIZE = 3.5
"""Millimetres: 10 pt."""
SMALL = 0.72
"""The size of an index, as a share of its letter's."""

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_LOWERED = str.maketrans(_RAISED, "0123456789−")
_UPRIGHT = re.compile(r"(Re|Fr|NPSH|[ΔΣ]|[\W\d]+)")
_SYMBOL = re.compile(r"[-−(\d]*[ΔΣ]?[α-ω]?[^\W\d_][\d²³′')]*|[^\s_]{1,4}_\S+")


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0
    """-1 for a subscript, 1 for a superscript."""


Lettering = tuple[Run, ...]


@lru_cache(maxsize=4096)
def symbol(notation: str) -> Lettering:
    """Letter a symbol such as `ρ_м`, `Δp` or `Re_1`. What follows the underscore is the subscript."""
    base, _, index = _printable(notation).partition("_")
    runs = [Run(piece, italic=not _UPRIGHT.fullmatch(piece)) for piece in _UPRIGHT.split(base) if piece]
    lone_letter = sum(map(str.isalpha, index)) == 1
    for italic, letters in groupby(index.replace("_", ","), lambda c: lone_letter and c.isalpha() and c < "Ѐ"):
        runs.append(Run("".join(letters), italic, -1))
    return tuple(piece for run in runs for piece in _with_powers(run))


@lru_cache(maxsize=4096)
def words(text: str) -> Lettering:
    return _with_powers(Run(_printable(text)))


def literal(text: str) -> Lettering:
    """Letter a label: a lone letter or anything with a subscript as a symbol, and the rest as words."""
    pieces = re.split(r"([\s/]+)", text)
    if len(pieces) > 1 and "_" not in text and any(len(piece) > 3 and piece.isalpha() for piece in pieces):
        return words(text)
    return tuple(run for piece in pieces for run in (symbol(piece) if _SYMBOL.fullmatch(piece) else words(piece)))


@lru_cache(maxsize=4096)
def extent(lettering: Lettering, size: float) -> tuple[float, float, float]:
    """Estimate the width, the height above the baseline and the depth below it, for any serif font."""
    width = sum(_width(letter) * (SMALL if run.level else 1) for run in lettering for letter in run.text)
    depth = 0.2 if any(letter in "gjpqyQρζημβφγχψруфдц,/()" for run in lettering for letter in run.text) else 0.02
    if any(run.level < 0 for run in lettering):
        depth = 0.3
    tall = any(
        letter not in "acegmnopqrsuvwxyzαγεηκμνπρστυφχω" for run in lettering if run.level >= 0 for letter in run.text
    )
    return (width + 0.06) * size, (0.72 if tall else 0.48) * size, depth * size


def _width(letter: str) -> float:
    if letter in "iljtfіїI.,:;'′ ()·\u202f\u00a0":
        return 0.33
    if letter in "mwMWжшщюфЖШЩЮМФ%—":
        return 0.9
    return 0.77 if letter.isupper() or letter in "−+=<>м" else 0.53


def _with_powers(run: Run) -> Lettering:
    """Turn superscript digits into raised ordinary ones.

    The font lacks most superscript digits, and one missing glyph would change the font of the whole label.
    """
    pieces = ((raised, "".join(letters)) for raised, letters in groupby(run.text, _RAISED.__contains__))
    return tuple(
        Run(text.translate(_LOWERED), level=1) if up else Run(text, run.italic, run.level) for up, text in pieces
    )


def _printable(text: str) -> str:
    """Drop control characters, which XML forbids, and protect spaces, which it drops at a run's edge."""
    spaced = ("\u00a0" if letter.isspace() else letter for letter in text)
    return "".join(letter for letter in spaced if not unicodedata.category(letter).startswith("C"))
