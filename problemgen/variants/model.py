"""A drawn problem. It carries all that printing and marking need, so neither reads the template again."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property

from problemgen.formula.tree import Expr
from problemgen.locales import Text
from problemgen.solver.omissions import Omission, Omissions, find_omissions
from problemgen.solver.steps import Plan, equations_of
from problemgen.template.model import Drawing, Equation, Passage, Quantity, Stage, Sweep, Table
from problemgen.template.teaching import Assumption, Explanation

Value = float | str
"""A number in SI, or the id of a choice's option."""


@dataclass(frozen=True)
class PlannedSweep:
    sweep: Sweep
    steps: Plan


@dataclass(frozen=True)
class Blueprint:
    """One ask of a template, planned for one setting of the choices that shape its equations. Variants share it."""

    template: str
    ask: str
    title: Text
    text: tuple[Passage, ...]
    quantities: Mapping[str, Quantity]
    tables: Mapping[str, Table]
    """By the name of the choice that picks a row."""
    given: tuple[str, ...]
    """The numbers that the solution starts from, in the template's order."""
    looked_up: tuple[str, ...]
    """Reference values that the solution needs. A bank prints them with the givens or leaves them to an appendix."""
    constants: tuple[str, ...]
    """The conventions' constants that the solution needs."""
    find: tuple[str, ...]
    steps: Plan
    """From `given` and `constants` to `find`, lookups included."""
    hints: Mapping[str, Text]
    """By mistake id."""
    stages: tuple[Stage, ...]
    sweeps: tuple[PlannedSweep, ...]
    figure: Drawing
    charts: Drawing
    choices: tuple[str, ...] = ()
    """The choices that are drawn, and not worked out."""
    spare_equations: tuple[Equation, ...] = ()
    """The template's equations that the steps do not use. A student may take another route through them."""
    explanations: tuple[Explanation, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    checks: Plan = ()
    """The further steps that checking the assumptions takes."""
    general: Mapping[str, Expr] = field(default_factory=dict)
    """The answers that have a short formula in the givens."""
    idle: tuple[str, ...] = ()
    """The givens that serve only to look values up. A ticket that prints those values leaves them out."""

    @cached_property
    def omissions(self) -> Omissions:
        """Return the terms and factors that a student may leave out of the steps."""
        choices = (name for name, quantity in self.quantities.items() if quantity.is_choice)
        return find_omissions(self.steps, self.quantities, (*self.given, *choices), self.constants)

    def __hash__(self) -> int:
        """Hash by the template, ask and equations, so that what its variants share can be cached."""
        return self._hash

    @cached_property
    def _hash(self) -> int:
        return hash((self.template, self.ask, *(equation.branches[0].right for equation in equations_of(self.steps))))


@dataclass(frozen=True)
class Stated:
    """A number exactly as the sheet prints it."""

    number: Decimal
    unit: str


@dataclass(frozen=True)
class Problem:
    blueprint: Blueprint
    values: Mapping[str, Value]
    """Every quantity and constant of this variant, and `ask`."""
    stated: Mapping[str, Stated]
    """For each name in the blueprint's `given`, `looked_up` and `constants`."""
    tolerances: Mapping[str, float]
    """Absolute and in SI, for each number to find. A choice to find has none."""
    mistaken: Mapping[str, Mapping[str, Value]]
    """By mistake id: the answers of a student who makes that mistake, where they can be computed."""

    @cached_property
    def left_out(self) -> list[tuple[Omission, dict[str, Value]]]:
        """Return each term or factor, with the answers of a student who leaves it out."""
        blueprint = self.blueprint
        found = blueprint.omissions.outcomes(self.values, blueprint.tables, blueprint.find)
        rows = zip(*(column.tolist() for column in found.values()), strict=True)
        return list(zip(blueprint.omissions.each, (dict(zip(found, row, strict=True)) for row in rows), strict=True))
