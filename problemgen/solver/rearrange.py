"""Steps made from equations without computer algebra, for marking, which must start quickly."""

from collections.abc import Collection, Mapping, Sequence

from problemgen.solver.isolate import Unknown, isolated
from problemgen.solver.steps import Loop, Plan, Step
from problemgen.template.model import Equation, Quantity


def step_for(name: str, equation: Equation, quantities: Mapping[str, Quantity]) -> Step | Loop:
    """Solve the equation for one quantity: by a formula where it occurs once, or else by a search."""
    signed = frozenset(other for other in equation.names if other in quantities and quantities[other].signed)
    unknown = Unknown(name, quantities[name].within, signed)
    formulas = [isolated(branch.left, branch.right, unknown) for branch in equation.branches]
    if all(formulas) and not any(branch.when and unknown.is_in(branch.when) for branch in equation.branches):
        return Step(name, equation, tuple(formula for formula in formulas if formula))
    return _search(name, (), equation, quantities)


def solve_together(
    name: str, equations: Sequence[Equation], known: Collection[str], quantities: Mapping[str, Quantity]
) -> Loop | None:
    """Solve coupled equations by assuming one quantity. None if the rest do not follow from it one by one."""
    steps = steps_from({*known, name}, equations, quantities)
    have = {*known, name, *(step.unknown for step in steps)}
    left = [equation for equation in equations if all(equation is not step.equation for step in steps)]
    return _search(name, steps, left[0], quantities) if len(left) == 1 and have.issuperset(left[0].names) else None


def steps_from(known: Collection[str], equations: Sequence[Equation], quantities: Mapping[str, Quantity]) -> Plan:
    """Return steps to all that follows from the known names, one equation at a time."""
    have, steps = set(known), []
    while ready := next((equation for equation in equations if len(set(equation.names) - have) == 1), None):
        (unknown,) = set(ready.names) - have
        steps.append(step_for(unknown, ready, quantities))
        have.add(unknown)
    return tuple(steps)


def _search(name: str, steps: Plan, equation: Equation, quantities: Mapping[str, Quantity]) -> Loop:
    found = (name, *(other for step in steps for other in step.finds))
    signed = tuple(other for other in found if quantities[other].signed)
    is_joint = any(isinstance(step, Loop) for step in steps)
    return Loop(name, steps, equation, quantities[name].within, signed, is_joint=is_joint)
