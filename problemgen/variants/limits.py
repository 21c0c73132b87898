"""The physical limits of a variant, each with the candidates that keep it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np

from problemgen.formula.evaluate import Values
from problemgen.locales import current_language, message
from problemgen.solver.run import holds, is_defined, value_of
from problemgen.solver.steps import Loop, Plan, equations_of
from problemgen.template.model import Quantity, Requirement, Template
from problemgen.units import parse_unit

Check = tuple[str, Any]
"""A rule in words, and for each candidate whether it keeps the rule."""


@dataclass(frozen=True)
class Limit:
    kind: Literal["one-root", "in-table", "finite", "can-be-met", "within", "not-negative", "required"]
    name: str
    """Of the quantity, or of the equation that must be met. Empty for a template's own requirement."""
    kept: Any
    requirement: Requirement | None = None


def limits(template: Template, steps: Plan, requirements: Iterable[Requirement], values: Values) -> Iterator[Check]:
    """Yield each limit as a rule in words."""
    for limit in check_limits(template, steps, requirements, values):
        if limit.requirement:
            yield limit.requirement.text, limit.kept
        else:
            span = range_text(template.quantities[limit.name]) if limit.kind == "within" else ""
            yield message(f"limits.{limit.kind}", name=limit.name, range=span), limit.kept


def check_limits(
    template: Template, steps: Plan, requirements: Iterable[Requirement], values: Values
) -> Iterator[Limit]:
    """Check that each step has a result, that each value is in its range, and the template's requirements."""
    yield from _solvable(template, steps, values)
    yield from _in_range(template.quantities, values)
    for requirement in requirements:
        if all(name in values for name in requirement.names):
            kept = value_of(requirement.condition, values, template.tables)
            if requirement.when:
                kept = kept | ~value_of(requirement.when, values, template.tables)
            yield Limit("required", "", kept, requirement)


def range_text(quantity: Quantity) -> str:
    """Return a quantity's `within` in its own unit: `0 .. 100 %`."""
    unit = parse_unit(quantity.unit)
    ends = " .. ".join(f"{unit.from_si(end):g}" for end in quantity.within or ())
    return f"{ends} {unit.label(current_language())}".strip()


def _solvable(template: Template, steps: Plan, values: Values) -> Iterator[Limit]:
    for step in steps:
        if step.unknown not in values:
            continue
        defined = is_defined(values[step.unknown])
        if isinstance(step, Loop):
            yield Limit("one-root", step.unknown, defined)
        else:
            yield Limit("in-table" if step.equation.lookup else "finite", step.unknown, defined)
        if isinstance(step, Loop) or step.equation.subject != step.unknown:
            # Undoing a square root gives a value even where the root would have to be negative.
            for equation in equations_of((step,)):
                if not equation.lookup and all(name in values for name in equation.names):
                    yield Limit("can-be-met", equation.key, holds(equation, values, template.tables))


def _in_range(quantities: Mapping[str, Quantity], values: Values) -> Iterator[Limit]:
    """Check each number's range or sign. A missing value passes, having been reported already."""
    for name, quantity in quantities.items():
        if name not in values or quantity.is_choice:
            continue
        if quantity.within:
            low, high = quantity.within
            slack = 1e-9 * (high - low)
            yield Limit("within", name, ~(np.less(values[name], low - slack) | np.greater(values[name], high + slack)))
        elif not quantity.signed:
            yield Limit("not-negative", name, ~np.less(values[name], 0))
