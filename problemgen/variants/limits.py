"""The physical limits of a variant, each with the candidates that keep it."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from problemgen.formula.evaluate import Values
from problemgen.solver.run import holds, is_defined, value_of
from problemgen.solver.steps import Loop, Plan, equations_of
from problemgen.template.model import Quantity, Requirement, Template
from problemgen.units import parse_unit

Check = tuple[str, Any]
"""A rule in words, and for each candidate whether it keeps the rule."""


def limits(template: Template, steps: Plan, requirements: Iterable[Requirement], values: Values) -> Iterator[Check]:
    yield from _solvable(template, steps, values)
    yield from _possible(template.quantities, values)
    for requirement in requirements:
        if all(name in values for name in requirement.names):
            kept = value_of(requirement.condition, values, template.tables)
            if requirement.when:
                kept = kept | ~value_of(requirement.when, values, template.tables)
            yield requirement.text, kept


def _solvable(template: Template, steps: Plan, values: Values) -> Iterator[Check]:
    for step in steps:
        if step.unknown not in values:
            continue
        defined = is_defined(values[step.unknown])
        if isinstance(step, Loop):
            yield f"{step.unknown} has exactly one valid root", defined
        elif step.equation.lookup:
            yield f"{step.unknown} is within its table", defined
        else:
            yield f"{step.unknown} has a real, finite value", defined
        if isinstance(step, Loop) or step.equation.subject != step.unknown:
            # Undoing a square root gives a value even where the root would have to be negative.
            for equation in equations_of((step,)):
                if not equation.lookup and all(name in values for name in equation.names):
                    yield f"the equation '{equation.key}' can be met", holds(equation, values, template.tables)


def _possible(quantities: Mapping[str, Quantity], values: Values) -> Iterator[Check]:
    """A missing value passes here, having been reported already."""
    for name, quantity in quantities.items():
        if name not in values or quantity.options:
            continue
        if quantity.within:
            low, high = quantity.within
            unit, slack = parse_unit(quantity.unit), 1e-9 * (high - low)
            rule = f"{name} is within {unit.from_si(low):g} .. {unit.from_si(high):g} {unit.label('en')}"
            yield rule.strip(), ~(np.less(values[name], low - slack) | np.greater(values[name], high + slack))
        elif not quantity.signed:
            yield f"{name} is not negative", ~np.less(values[name], 0)
