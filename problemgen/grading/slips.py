"""The slips that are possible in any problem, and the answers that each one leads to."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from problemgen.formula.tree import Call, Expr, Number, op, rewrite
from problemgen.grading.rework import rework_each
from problemgen.solver.run import plain, run
from problemgen.solver.steps import Loop, Plan, Step
from problemgen.units import parse_unit
from problemgen.variants.model import Problem, Value

_ATMOSPHERE = 101325.0
_DEGREE = math.pi / 180

_Change = tuple[str, Mapping[str, float]]
"""A slip's name, and the values that it puts in place of the right ones."""


@dataclass(frozen=True)
class Slip:
    reason: str
    values: Mapping[str, Value]
    """What a student who slips in this way, and in no other, finds."""


def slips_in_working(problem: Problem) -> Iterator[Slip]:
    """Nothing is computed until the first is wanted."""
    yield from _calculator_modes(problem)
    changes = [*_pressure_scales(problem), *_radii(problem), *_unconverted(problem)]
    found = rework_each(problem, [held for _, held in changes], problem.blueprint.steps, problem.blueprint.find)
    for (reason, _), values in zip(changes, found, strict=True):
        yield Slip(reason, values)


def _used(problem: Problem, *kinds: str) -> list[str]:
    blueprint = problem.blueprint
    names = (*blueprint.given, *(name for step in blueprint.steps for name in step.finds))
    return [name for name in names if blueprint.quantities[name].kind in kinds]


def _pressure_scales(problem: Problem) -> Iterator[_Change]:
    atmosphere = float(problem.values.get("p_atm", _ATMOSPHERE))
    for name in _used(problem, "gauge-pressure", "absolute-pressure"):
        shift = atmosphere if problem.blueprint.quantities[name].kind == "gauge-pressure" else -atmosphere
        # A given may be converted needlessly, or be taken for the other kind, which shifts it the opposite way.
        for change in (shift, -shift) if name in problem.blueprint.given else (shift,):
            yield "gauge-absolute", {name: float(problem.values[name]) + change}


def _radii(problem: Problem) -> Iterator[_Change]:
    blueprint, diameters = problem.blueprint, _used(problem, "diameter")
    given = [name for name in diameters if name in blueprint.given]
    groups = [[name] for name in diameters] + ([given] if len(given) > 1 else [])
    cases = [{name: factor * float(problem.values[name]) for name in group} for factor in (0.5, 2) for group in groups]
    yield from (("radius-diameter", case) for case in cases)
    # The slip is often in one formula only, such as the area.
    shared = [case for case in cases if sum(_uses(step, case) for step in blueprint.steps) > 1]
    for step in blueprint.steps:
        if own := [case for case in shared if _uses(step, case)]:
            numbers = [name for name in step.finds if not blueprint.quantities[name].options]
            for found in rework_each(problem, own, (step,), numbers):
                yield "radius-diameter", {name: float(value) for name, value in found.items()}


def _uses(step: Step | Loop, case: Mapping[str, float]) -> bool:
    return not case.keys().isdisjoint(step.needs)


def _unconverted(problem: Problem) -> Iterator[_Change]:
    """A given put into the formulas as it is printed: millimetres for metres, degrees for radians."""
    for name in problem.blueprint.given:
        stated = problem.stated[name]
        if not math.isclose(stated.number, float(problem.values[name])):
            reason = "degrees-radians" if parse_unit(stated.unit).is_angle else "unit"
            yield reason, {name: float(stated.number)}


def _calculator_modes(problem: Problem) -> Iterator[Slip]:
    steps = problem.blueprint.steps
    for factor in (1 / _DEGREE, _DEGREE):
        misread = _in_mode(steps, Number(repr(factor)))
        if misread == steps:
            return
        with np.errstate(all="ignore"):
            found = run(misread, problem.values, problem.blueprint.tables)
        yield Slip("degrees-radians", {name: plain(value) for name, value in found.items()})


def _in_mode(steps: Plan, factor: Number) -> Plan:
    """The steps as a calculator does them when it takes every angle for `factor` times what is meant."""

    def misread(node: Expr) -> Expr | None:
        if isinstance(node, Call) and node.function in ("sin", "cos", "tan"):
            return Call(node.function, (op("*", rewrite(node.args[0], misread), factor),))
        if isinstance(node, Call) and node.function in ("asin", "acos", "atan"):
            return op("/", Call(node.function, (rewrite(node.args[0], misread),)), factor)
        return None

    def changed(step: Step | Loop) -> Step | Loop:
        if isinstance(step, Step):
            return replace(step, formulas=tuple(rewrite(formula, misread) for formula in step.formulas))
        branches = tuple(
            replace(branch, left=rewrite(branch.left, misread), right=rewrite(branch.right, misread))
            for branch in step.equation.branches
        )
        return replace(step, steps=_in_mode(step.steps, factor), equation=replace(step.equation, branches=branches))

    return tuple(map(changed, steps))
