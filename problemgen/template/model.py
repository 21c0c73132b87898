"""A template once it has been read and checked. Numbers are SI; units are ASCII ids for `parse_unit`."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import Any

from problemgen.formula.tree import Expr, Lookup, Name, lookups, names
from problemgen.locales import ENGLISH, Text, known_languages
from problemgen.template.measures import (
    Bounds,
    Column,
    Curve,
    Kind,
    Option,
    Quantity,
    Reading,
    Table,
    TableRow,
    Tolerance,
)
from problemgen.template.teaching import Assumption, Explanation, Passage

__all__ = [
    "ASK", "Ask", "Bounds", "Branch", "Column", "Curve", "Draw", "Drawing", "Equation", "Kind", "Mistake", "Option",
    "Passage", "Quantity", "Reading", "Requirement", "Stage", "Sweep", "Table", "TableRow", "Template", "Tolerance",
]  # fmt: skip


@dataclass(frozen=True)
class Branch:
    """One case of an equation. The first whose `when` holds applies; None always holds."""

    left: Expr
    right: Expr
    when: Expr | None = None
    caption: Text = field(default_factory=dict)


@dataclass(frozen=True)
class Equation:
    key: str
    branches: tuple[Branch, ...]
    caption: Text = field(default_factory=dict)
    """A phrase that follows the quantity's name: 'from the continuity equation'. Empty for a definition."""
    lookup: bool = False
    """A reference value, which is never solved backwards."""
    rule: str = ""
    """The convention that supplied the branches, such as `friction`."""

    @cached_property
    def subject(self) -> str:
        """Return the quantity that stands alone on the left in every branch, or ''."""
        left = self.branches[0].left
        return left.name if isinstance(left, Name) and all(branch.left == left for branch in self.branches) else ""

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(name for part in self._parts() for name in names(part)))

    @cached_property
    def lookups(self) -> tuple[Lookup, ...]:
        return tuple(lookup for part in self._parts() for lookup in lookups(part))

    @cached_property
    def tested_names(self) -> tuple[str, ...]:
        """Return the quantities that decide which branch applies."""
        return tuple(dict.fromkeys(name for branch in self.branches if branch.when for name in names(branch.when)))

    @property
    def is_plain(self) -> bool:
        """Tell whether it has neither cases nor lookups, so that algebra can work on it."""
        return self.branches[0].when is None and not self.lookups

    def _parts(self) -> list[Expr]:
        return [part for branch in self.branches for part in (branch.left, branch.right, branch.when) if part]


@dataclass(frozen=True)
class Draw:
    """The values that a given may take, as they are printed."""

    numbers: tuple[Decimal, ...]
    unit: str
    is_range: bool = False
    when: Expr | None = None


@dataclass(frozen=True)
class Requirement:
    condition: Expr
    text: str
    when: Expr | None = None
    is_essential: bool = False
    """From `possible`: without it the problem is impossible as worded, and not merely unusual."""

    @property
    def names(self) -> tuple[str, ...]:
        return names(self.condition) + (names(self.when) if self.when else ())


@dataclass(frozen=True)
class Stage:
    title: Text
    find: tuple[str, ...]
    sweeps: tuple[str, ...] = ()
    charts: tuple[int, ...] = ()
    """The sweeps, and the charts by their number from 1, that the solution shows in this stage and not at its end."""


@dataclass(frozen=True)
class Ask:
    id: str
    find: tuple[str, ...]
    give: tuple[str, ...] = ()
    hide: tuple[str, ...] = ()
    when: Expr | None = None
    tolerance: Tolerance | None = None
    stages: tuple[Stage, ...] = ()


@dataclass(frozen=True)
class Mistake:
    id: str
    hint: Text
    equations: tuple[Equation, ...]
    """Each replaces the template's equation that has the same key."""
    when: Expr | None = None


@dataclass(frozen=True)
class Sweep:
    """Points that a solution computes for a table or a curve, by varying one quantity with some equations left out."""

    id: str
    title: Text
    vary: str
    start: Expr
    stop: Expr
    points: int
    without: tuple[str, ...]
    show: tuple[str, ...]
    when: Expr | None = None


ASK = "ask"
"""Conditions may test the ask as if it were a choice: `ask == flow`."""

Drawing = tuple[Mapping[str, Any], ...]
"""Parts or charts as the template wrote them (text, lists and mappings); `problemgen.figures` reads them."""


@dataclass(frozen=True)
class Template:
    id: str
    title: Text
    text: tuple[Passage, ...]
    quantities: Mapping[str, Quantity]
    tables: Mapping[str, Table]
    """By the name of the choice that picks a row."""
    choices: Mapping[str, tuple[str, ...]]
    """The choices that are drawn, with the options to draw from."""
    draws: Mapping[str, tuple[Draw, ...]]
    constants: Mapping[str, Decimal]
    """In each constant's own unit."""
    equations: tuple[Equation, ...]
    requirements: tuple[Requirement, ...]
    asks: Mapping[str, Ask]
    mistakes: tuple[Mistake, ...]
    sweeps: tuple[Sweep, ...]
    figure: Drawing
    charts: Drawing
    places: Mapping[str, str]
    """'file:line' of each section (`text`), of its entries (`asks.flow`), and of the file itself ('')."""
    explanations: tuple[Explanation, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    implied: tuple[Equation, ...] = ()
    """Equations that follow from the others. No solution uses them, but a student may."""
    schemes: object = None
    """For a template with a `chain`, the schemes to draw from; its other fields are then those of one of them."""

    @property
    def languages(self) -> tuple[str, ...]:
        """Return the text's known languages in the author's order: those that all passages have, if there are any."""
        texts = sorted((passage.text for passage in self.text), key=len)
        first = tuple(lang for lang in texts[0] if lang in known_languages())
        return tuple(lang for lang in first if all(lang in text for text in texts)) or first or (ENGLISH,)
