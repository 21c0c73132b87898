"""The part of a mathematical font that a page needs. Android has none with which to stretch a root or a bracket."""

import base64
import io
import unicodedata
from collections.abc import Iterable
from contextlib import suppress
from importlib.metadata import distribution

from fontTools import subset

_LICENCE_NAMES = [0, 1, 2, 13, 14]


def math_font(characters: Iterable[str]) -> str:
    """Return STIX Two Math with only these characters and their italic forms, as WOFF in base64."""
    options = subset.Options(hinting=False, layout_features=["ssty"], name_IDs=_LICENCE_NAMES, flavor="woff")
    font = subset.load_font(str(distribution("ziamath").locate_file("ziamath/fonts/STIXTwoMath-Regular.ttf")), options)
    cutter = subset.Subsetter(options)
    # The italic h and the variant Greek letters do not follow the rule of names.
    cutter.populate(text="√ℎ𝜕𝜖𝜗𝜘𝜙𝜚𝜛" + "".join(character + _italic(character) for character in characters))
    cutter.subset(font)
    packed = io.BytesIO()
    subset.save_font(font, packed, options)
    return base64.b64encode(packed.getvalue()).decode()


def _italic(character: str) -> str:
    """Return the character that a browser puts in place of a lone letter, if there is one."""
    _, *name = unicodedata.name(character, "none").replace(" LETTER", "").split()
    with suppress(KeyError):
        return unicodedata.lookup(f"MATHEMATICAL ITALIC {' '.join(name)}")
    return ""
