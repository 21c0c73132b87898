"""A general formula that a text quotes, whose names need not be the problem's."""

import re
import unicodedata

from problemgen.formula.tree import Expr, names
from problemgen.render.math.formulas import Typesetter
from problemgen.render.math.tree import Math
from problemgen.render.math.values import Numbers
from problemgen.template.model import Quantity


def general_formula(formula: Expr, numbers: Numbers) -> Math:
    """Set a formula in the problem's symbols where it has them, and else as its names are spelled."""
    own = {name: Quantity(name, {}, {numbers.lang: _symbol(name)}) for name in names(formula)}
    return Typesetter({**own, **numbers.quantities}, numbers.tables, numbers.lang).math(formula)


def _symbol(name: str) -> str:
    """Return `ζ_1` for `zeta1`."""
    base, mark, subscript = re.sub(r"^([^\W\d_]+)(\d+)$", r"\1_\2", name).partition("_")
    size, letter = "CAPITAL" if base[:1].isupper() else "SMALL", base.upper().replace("LAMBDA", "LAMDA")
    try:
        return unicodedata.lookup(f"GREEK {size} LETTER {letter}") + mark + subscript
    except KeyError:
        return base + mark + subscript
