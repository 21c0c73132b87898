"""Steps made from equations without computer algebra, for marking, which must start quickly."""

from collections.abc import Collection, Mapping, Sequence

from problemgen.solver.isolate import Unknown, isolated
from problemgen.solver.steps import Loop, Step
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
    have, left, steps = {*known, name}, list(equations), []
    while len(left) > 1:
        ready = next((equation for equation in left if len(set(equation.names) - have) == 1), None)
        if ready is None:
            return None
        (unknown,) = set(ready.names) - have
        steps.append(step_for(unknown, ready, quantities))
        have.add(unknown)
        left.remove(ready)
    return _search(name, tuple(steps), left[0], quantities) if have.issuperset(left[0].names) else None


def _search(name: str, steps: tuple[Step | Loop, ...], equation: Equation, quantities: Mapping[str, Quantity]) -> Loop:
    found = (name, *(other for step in steps for other in step.finds))
    signed = tuple(other for other in found if quantities[other].signed)
    return Loop(name, steps, equation, quantities[name].within, signed)
