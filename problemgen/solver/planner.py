"""Planning: in which order to use the equations, given what is known."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from problemgen.errors import Allowance
from problemgen.formula.parse import MAX_DEPTH, MAX_SIZE, parse_formula
from problemgen.formula.tree import Expr, Name, Word, depth_of, names, size_of, substitute
from problemgen.locales import message
from problemgen.solver.algebra import rearrange
from problemgen.solver.coupling import Follow, can_close, is_balance, joint_loop, smallest_system
from problemgen.solver.isolate import Unknown
from problemgen.solver.linear import is_linear, solve_linear
from problemgen.solver.steps import Loop, Plan, Step, equations_of, steps_for
from problemgen.template.model import Bounds, Branch, Equation, Quantity

MAX_EFFORT = 1_000_000
"""For one plan. Looking at an equation counts 1."""

_EFFORT_TO_ISOLATE, _EFFORT_TO_PROVE = 10, 100
"""The second is for each node of an equation that is new to SymPy."""
_MOST_COMBINED_STEPS = 4
_LARGEST_COMBINED_FORMULA = 60


def plan(
    equations: Sequence[Equation],
    known: Collection[str],
    quantities: Mapping[str, Quantity],
    replacing: Collection[str] = (),
) -> Plan:
    """Return steps for all that follows from the known names.

    A name in `replacing` stands in for the equation that defines it. That equation is used, backwards, only if the
    others lead no further; of several, the last written goes first, since it is the likeliest to be a final result.
    """
    planner = _Planner(quantities)
    spare = [equation for equation in reversed(equations) if equation.subject in replacing]
    active = [equation for equation in equations if equation.subject not in replacing]
    steps = list(planner.steps(active, set(known)))
    while spare:
        found = {*known, *(name for step in steps for name in step.finds)}
        for extra in [*([equation] for equation in spare), spare]:
            if more := list(planner.steps(active + extra, found)):
                break
        else:
            break
        steps += more
        active += extra
        spare = [equation for equation in spare if equation not in extra]
    return tuple(steps)


def found_by(steps: Plan) -> set[str]:
    return {name for step in steps for name in step.finds}


class _Planner:
    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.quantities = quantities
        self.proved: set[tuple[Expr, Expr, str]] = set()
        self.effort = Allowance(
            MAX_EFFORT,
            message("solver.too-coupled"),
        )

    def steps(self, equations: Sequence[Equation], known: set[str], *, directly: bool = False) -> Iterator[Step | Loop]:
        known = set(known)
        while True:
            self.effort.spend(len(equations))
            equations = [equation for equation in equations if not known.issuperset(equation.names)]
            step = self.direct(equations, known)
            found = [step] if step else [] if directly else self.coupled(equations, known)
            if not found:
                return
            yield from found
            known.update(found_by(tuple(found)))

    def direct(self, equations: Iterable[Equation], known: set[str]) -> Step | None:
        for equation in equations:
            missing = [name for name in equation.names if name not in known]
            if len(missing) == 1 and (step := self.isolate(equation, missing[0])):
                return step
        return None

    def isolate(self, equation: Equation, name: str) -> Step | None:
        self.effort.spend(_EFFORT_TO_ISOLATE * len(equation.branches))
        if name in equation.tested_names:
            return None
        formulas = [self.formula(branch, name, equation) for branch in equation.branches]
        closed = tuple(formula for formula in formulas if formula)
        return Step(name, equation, closed) if len(closed) == len(formulas) else None

    def formula(self, branch: Branch, name: str, equation: Equation) -> Expr | None:
        if branch.left == Name(name) and name not in names(branch.right):
            return branch.right
        if equation.lookup or isinstance(branch.right, Word) or self.quantities[name].is_choice:
            return None
        if (case := (branch.left, branch.right, name)) not in self.proved:
            self.proved.add(case)
            self.effort.spend(_EFFORT_TO_PROVE * (size_of(branch.left) + size_of(branch.right)))
        signed = frozenset(other for other in equation.names if self.quantities[other].signed)
        return rearrange(branch.left, branch.right, Unknown(name, self.quantities[name].within, signed))

    def coupled(self, equations: Sequence[Equation], known: set[str]) -> Sequence[Step | Loop]:
        """Solve the next equations that are coupled: by algebra if possible, or by assuming one unknown, or several."""
        missing = dict.fromkeys(name for equation in equations for name in equation.names if name not in known)
        numbers = [name for name in missing if not self.quantities[name].is_choice]
        if loops := [loop for name in numbers if (loop := self.loop(name, equations, known))]:
            if combined := [step for loop in loops if (step := self.combine(loop))]:
                return [min(combined, key=_size)]
            loop = min(loops, key=self.awkwardness)
            return solve_linear(list(equations_of((loop,))), loop.finds) or [self.limited(loop, known)]
        system, unknowns = smallest_system(equations, known)
        if not system:
            return []
        if linear := solve_linear(system, unknowns):
            return linear
        joint = joint_loop(system, [name for name in unknowns if name in numbers], self.follower(system, known))
        return [self.limited(joint, known)] if joint else []

    def loop(self, name: str, equations: Sequence[Equation], known: set[str]) -> Loop | None:
        """Assume an unknown, and see whether the steps that follow come back to a condition on it."""
        assumed = known | {name}
        following = self.steps(equations, assumed, directly=True)
        steps: list[Step | Loop] = []
        while True:
            self.effort.spend(len(equations))
            used = {step.equation.key for step in steps}
            for equation in equations:
                if equation.key not in used and assumed.issuperset(equation.names) and can_close(equation):
                    return Loop(name, steps_for(tuple(steps), equation.names), equation)
            if (step := next(following, None)) is None:
                return None
            steps.append(step)
            assumed = assumed | set(step.finds)

    def follower(self, system: Sequence[Equation], known: set[str]) -> Follow:
        """Return what follows assumed unknowns through a system. It takes no roots, so that any trial has a value."""
        ways = [
            (step, frozenset(step.needs) - known)
            for equation in sorted(system, key=is_balance)
            for name in equation.names
            if name not in known and (name == equation.subject or is_linear(equation, [name]))
            if (step := self.isolate(equation, name))
        ]

        def follow(assumed: Collection[str]) -> list[Step]:
            have, steps = set(assumed), []
            while step := next((way for way, needs in ways if way.unknown not in have and needs <= have), None):
                have.add(step.unknown)
                steps.append(step)
            self.effort.spend(len(system) + len(steps))
            return steps

        return follow

    def limited(self, loop: Loop, known: set[str]) -> Loop:
        """Add what the template says about the values that a loop and those inside it may find."""
        found = [self.quantities[name] for name in loop.finds]
        at_hand = known.union(loop.finds)
        bounds = [q.bounds for q in found if q.bounds and at_hand.issuperset(q.bounds.needs)]
        if loop.is_joint:
            bounds += [Bounds(q.name, *(parse_formula(repr(end)) for end in q.within)) for q in found[1:] if q.within]
        steps = (self.limited(s, known | {loop.unknown}) if isinstance(s, Loop) else s for s in loop.steps)
        signed = tuple(quantity.name for quantity in found if quantity.signed)
        return replace(loop, steps=tuple(steps), within=found[0].within, signed=signed, bounds=tuple(bounds))

    def combine(self, loop: Loop) -> Step | None:
        """Find a closed formula for the loop's unknown, by putting its steps into its equation."""
        steps = [step for step in loop.steps if isinstance(step, Step) and not step.combines]
        equations = (*(step.equation for step in steps), loop.equation)
        if not 0 < len(steps) == len(loop.steps) <= _MOST_COMBINED_STEPS or not all(e.is_plain for e in equations):
            return None
        left, right = loop.equation.branches[0].left, loop.equation.branches[0].right
        for step in reversed(steps):
            left, right = (substitute(side, {step.unknown: step.formulas[0]}) for side in (left, right))
            if any(size_of(side) > MAX_SIZE or depth_of(side) > MAX_DEPTH for side in (left, right)):
                return None
        joint = self.isolate(Equation(loop.equation.key, (Branch(left, right),)), loop.unknown)
        if joint is None or _size(joint) > _LARGEST_COMBINED_FORMULA:
            return None
        return Step(joint.unknown, joint.equation, joint.formulas, equations)

    def awkwardness(self, loop: Loop) -> tuple[bool, int, int]:
        """Rank a loop. A student iterates on λ where there is one, and otherwise uses the equations as written."""
        natural = self.quantities[loop.unknown].guess is not None and loop.equation.subject == loop.unknown
        backwards = sum(step.equation.subject != step.unknown for step in loop.steps)
        return not natural, backwards, len(loop.steps)


def _size(step: Step) -> int:
    return size_of(step.formulas[0])
