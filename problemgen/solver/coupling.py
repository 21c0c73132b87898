"""The structure of coupled equations: which belong together, and which unknowns to assume in order to solve them."""

from collections.abc import Callable, Collection, Mapping, Sequence

from problemgen.formula.tree import Number, Operation, Word
from problemgen.solver.newton import MAX_UNKNOWNS
from problemgen.solver.steps import Loop, Plan, Step
from problemgen.template.model import Equation

Follow = Callable[[Collection[str]], list[Step]]
"""From some assumed unknowns to the steps that follow from them."""

_KEPT_CHOICES = 30


def smallest_system(equations: Sequence[Equation], known: Collection[str]) -> tuple[list[Equation], list[str]]:
    """Return the fewest equations that have as many unknowns, and those unknowns. Both are empty if there are none."""
    missing = [[name for name in equation.names if name not in known] for equation in equations]
    finder = _match(
        [[n for n in own if can_close(e) or n == e.subject] for e, own in zip(equations, missing, strict=True)]
    )
    systems = []
    for first in finder:
        unknowns = [first]
        for name in unknowns:
            unknowns += [other for other in missing[finder[name]] if other not in unknowns] if name in finder else []
        if all(name in finder for name in unknowns):
            systems.append(sorted(finder[name] for name in unknowns))
    rows = min(systems, key=len, default=[])
    return [equations[row] for row in rows], list(dict.fromkeys(name for row in rows for name in missing[row]))


def can_close(equation: Equation) -> bool:
    """Tell whether a search may test this equation. A reference value or a choice is only ever worked out forwards."""
    return not equation.lookup and not isinstance(equation.branches[0].right, Word)


def is_balance(equation: Equation) -> bool:
    """Tell whether it is written as `… = 0`, like the sum of the losses round a ring."""
    return Number("0") in (equation.branches[0].left, equation.branches[0].right)


def joint_loop(equations: Sequence[Equation], numbers: Sequence[str], follow: Follow) -> Loop | None:
    """Return loops inside one another, one for each of the fewest `numbers` that have to be assumed."""
    assumed = _choose_assumed(equations, numbers, follow)
    steps = follow(assumed)
    tests = [equation for equation in equations if all(step.equation is not equation for step in steps)]
    if not assumed or not all(map(can_close, tests)):
        return None
    depends = {name: {name} for name in assumed}
    for step in steps:
        depends[step.unknown] = {name for needed in step.needs for name in depends.get(needed, ())}
    # A ring's own equation corrects the flow that goes round it.
    pairs = _match([[name for name in assumed if name in _terms_of(test, equations)] for test in tests])
    if len(pairs) < len(tests):
        pairs = _match([[x for x in assumed if any(x in depends.get(n, ()) for n in test.names)] for test in tests])
    if len(pairs) < len(tests):
        return None
    inner: Plan = ()
    for name in sorted(assumed, key=pairs.__getitem__, reverse=True):
        own = [step for step in steps if name in depends[step.unknown]]
        steps = [step for step in steps if step not in own]
        loop = Loop(name, (*own, *inner), tests[pairs[name]], is_joint=bool(inner))
        inner = (loop,)
    return loop


def _choose_assumed(equations: Sequence[Equation], numbers: Sequence[str], follow: Follow) -> tuple[str, ...]:
    """Add unknowns until all the rest follow, keeping the best few choices. A pipe in a single ring is preferred."""
    uses = {name: sum(name in _terms_of(equation, equations) for equation in equations) for name in numbers}
    found: Mapping[tuple[str, ...], set[str]] = {(): set()}
    for _ in range(MAX_UNKNOWNS):
        best = sorted(found, key=lambda choice: (-len(found[choice]), sum(uses[name] for name in choice)))
        if len(best[0]) + len(found[best[0]]) == len(equations):
            return best[0]
        wider = dict.fromkeys(
            tuple(name for name in numbers if name in choice or name == extra)
            for choice in best[:_KEPT_CHOICES]
            for extra in numbers
            if extra not in choice and extra not in found[choice]
        )
        if not (found := {choice: {step.unknown for step in follow(choice)} for choice in wider}):
            break
    return ()


def _terms_of(equation: Equation, equations: Sequence[Equation]) -> set[str]:
    """Return an equation's names, with those in the formulas that define them: a loss brings its flow."""
    definitions = (other for other in equations if other.subject in equation.names and not _is_sum(other))
    return {*equation.names, *(name for other in definitions for name in other.names)}


def _is_sum(equation: Equation) -> bool:
    right = equation.branches[0].right
    return isinstance(right, Operation) and right.op in ("+", "-")


def _match(candidates: Sequence[Sequence[str]]) -> dict[str, int]:
    """Give as many rows as possible a name each from their candidates, by augmenting paths."""
    owner: dict[str, int] = {}

    def place(row: int, tried: set[str]) -> bool:
        for name in sorted(candidates[row], key=owner.__contains__):
            if name not in tried:
                tried.add(name)
                if name not in owner or place(owner[name], tried):
                    owner[name] = row
                    return True
        return False

    for row in range(len(candidates)):
        place(row, set())
    return owner
