"""What a solution says besides its arithmetic: explanations, laws in full, and assumptions to check."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from problemgen.formula.tree import Expr
from problemgen.locales import Text


@dataclass(frozen=True)
class Passage:
    """Sentences with {{ placeholders }} and $formulas$."""

    text: Text
    when: Expr | None = None


@dataclass(frozen=True)
class Term:
    """What some names of a law are in this problem: `p1 = p2 = 0`, as both tanks are open."""

    names: tuple[str, ...]
    value: Expr
    reason: Text = field(default_factory=dict)
    is_approximate: bool = False
    when: Expr | None = None


@dataclass(frozen=True)
class Law:
    """An equation in full. A name that no term replaces is the template's quantity, or else must cancel."""

    left: Expr
    right: Expr
    symbols: Mapping[str, Text]
    terms: tuple[Term, ...] = ()


@dataclass(frozen=True)
class Explanation:
    before: tuple[str, ...]
    """The keys of equations. It is printed once, at the first of them that the solution uses."""
    text: tuple[Passage, ...] = ()
    law: Law | None = None
    when: Expr | None = None


@dataclass(frozen=True)
class Assumption:
    condition: Expr
    conclusion: Text
    when: Expr | None = None
    follows: tuple[str, ...] = ()
    """In a blueprint: what the solution must have found before it can check this."""
