"""A template's quantities and reference tables, once they have been read. Numbers are SI."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from problemgen.formula.tree import Expr, names
from problemgen.locales import Text
from problemgen.units import Dimension, parse_unit

Kind = Literal["", "diameter", "gauge-pressure", "absolute-pressure", "difference"]
"""What marking and the diagnosis of slips need to know about a quantity beyond its unit."""

Reading = Literal["linear", "smooth", "next-up", "exact"]
Option = Mapping[str, Text]
"""An option's wording by grammatical form; `name` is always there."""


@dataclass(frozen=True)
class Tolerance:
    """How far an answer may be off: by the wider of the two."""

    relative: float = 0.0
    absolute: float = 0.0


@dataclass(frozen=True)
class Bounds:
    """The least and the greatest value of a quantity, as formulas."""

    name: str
    low: Expr
    high: Expr

    @property
    def needs(self) -> tuple[str, ...]:
        return names(self.low) + names(self.high)


@dataclass(frozen=True)
class Quantity:
    """A number with a unit or, when it has options, a choice."""

    name: str
    title: Text
    symbol: Text
    """Such as `ρ_m`: what follows the underscore is the subscript. Empty for a choice."""
    unit: str = "1"
    other_units: tuple[str, ...] = ()
    """Units in which a variant may state this quantity instead, when it is given."""
    kind: Kind = ""
    signed: bool = False
    within: tuple[float, float] | None = None
    tolerance: Tolerance | None = None
    digits: int = 3
    """Significant figures to which an inverse ask rounds it, or, for a constant, a student may."""
    guess: float | None = None
    """The first approximation, when a solution iterates on this quantity."""
    options: Mapping[str, Option] = field(default_factory=dict)
    usual: str = ""
    """The option that three variants in four take. Without one, all are equally likely."""
    bounds: Bounds | None = None
    """A `within` that names other quantities."""

    @property
    def is_choice(self) -> bool:
        return bool(self.options)

    @property
    def dimension(self) -> Dimension:
        return parse_unit(self.unit).dimension


@dataclass(frozen=True)
class Curve:
    at: tuple[float, ...]
    values: tuple[float, ...]


@dataclass(frozen=True)
class Column:
    quantity: Quantity
    read: Reading = "linear"


@dataclass(frozen=True)
class TableRow:
    words: Option
    cells: Mapping[str, float | Curve]
    source: Text = field(default_factory=dict)


@dataclass(frozen=True)
class Table:
    id: str
    title: Text
    source: Text
    argument: Quantity | None
    columns: Mapping[str, Column]
    rows: Mapping[str, TableRow]
    each: Text = field(default_factory=dict)
    """What one row is: 'liquid'."""
