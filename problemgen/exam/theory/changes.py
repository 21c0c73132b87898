"""Finding the changes of one given whose effect on an answer is the same whatever the values are."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from problemgen.exam.theory.powers import Power, power_of
from problemgen.formula.tree import names
from problemgen.solver.planner import plan
from problemgen.solver.steps import Plan, downstream, equations_of, needed_by, steps_for
from problemgen.template.model import ASK, Equation, Quantity, Template
from problemgen.units import DIMENSIONLESS, parse_unit
from problemgen.variants.model import Blueprint

MOST_KEPT = 6
"""A longer list of what stays the same is not read."""
_HIGHEST_POWER = 6


@dataclass(frozen=True)
class Change:
    changed: str
    result: str
    power: Power
    kept: tuple[str, ...]
    """All else that the result depends on, but for the constants and what is `held`."""
    held: tuple[str, ...]
    """Coefficients that would move with the change, and are taken as constant."""
    equations: tuple[Equation, ...]


def changes_of(template: Template, blueprint: Blueprint) -> Iterator[Change]:
    """Yield each change of one of the ask's givens that has a plain effect on one of its answers.

    What comes from a table, or from a law with several cases, counts as given.
    """
    quantities, equations = blueprint.quantities, list(equations_of(blueprint.steps))
    plain = [equation for equation in equations if equation.is_plain and not equation.lookup]
    supplied = {equation.subject: equation for equation in equations if equation not in plain and equation.subject}
    known = {ASK, *blueprint.given, *blueprint.choices, *blueprint.constants, *supplied}
    steps = plan(plain, known, quantities)
    # An equation left over would tie together what the question takes as free.
    if {equation.key for equation in equations_of(steps)} != {equation.key for equation in plain}:
        return
    used = _inputs(steps)
    for changed in (name for name in blueprint.given if name in used and _may_double(template, name)):
        moved = _moved_by(changed, blueprint.steps)
        for result in (name for name in blueprint.find if _is_magnitude(quantities[name])):
            needed = steps_for(steps, [result])
            if not needed or needed[-1].unknown != result:
                continue
            inputs = _inputs(needed) - {changed, *blueprint.constants}
            kept, held = (
                tuple(name for name in quantities if name in group) for group in (inputs - moved, inputs & moved)
            )
            power = power_of(needed, changed, quantities)
            if not power or not _is_plain(power) or not 0 < len(inputs) <= MOST_KEPT:
                continue
            # With a coefficient held, "it does not change" would be true of the formulas and false of the world.
            if not held or (not power.is_zero and all(_is_coefficient(supplied[name], quantities) for name in held)):
                yield Change(changed, result, power, kept, held, tuple(equations_of(needed)))


def _inputs(steps: Plan) -> set[str]:
    return needed_by(steps) - {name for step in steps for name in step.finds}


def _moved_by(changed: str, steps: Plan) -> set[str]:
    return {name for step in downstream(steps, lambda step: changed in step.needs) for name in step.finds}


def _is_magnitude(quantity: Quantity) -> bool:
    """Tell whether twice as much of a quantity makes sense: it has no sign, no limits, and no arbitrary zero."""
    if quantity.is_choice or quantity.signed or quantity.within or quantity.bounds:
        return False
    unit = parse_unit(quantity.unit)
    return not unit.offset and not unit.is_angle


def _may_double(template: Template, name: str) -> bool:
    """Tell whether a given is a size that one can set, and not a coefficient, a fixed value, or ever zero."""
    quantity, draws = template.quantities[name], template.draws.get(name, ())
    is_size = _is_magnitude(quantity) and quantity.dimension != DIMENSIONLESS
    return is_size and all(min(draw.numbers) > 0 and len(draw.numbers) > 1 for draw in draws)


def _is_coefficient(equation: Equation, quantities: Mapping[str, Quantity]) -> bool:
    """Tell whether an equation gives a pure number that books take as constant: from a table, a rule or a list."""
    quantity = quantities[equation.subject]
    is_listed = not any(names(branch.right) for branch in equation.branches)
    is_pure = not quantity.is_choice and quantity.dimension == DIMENSIONLESS
    return is_pure and bool(equation.rule or equation.lookups or is_listed)


def _is_plain(power: Power) -> bool:
    """Tell whether the effect can be said in a few words: none, one factor, or a factor between two near ones."""
    if max(-power.low, power.high) > _HIGHEST_POWER or (power.low * power.high <= 0 and not power.is_zero):
        return False
    if power.is_exact:
        return power.low.denominator <= 2
    return power.high - power.low == 1 and power.low.denominator == 1
