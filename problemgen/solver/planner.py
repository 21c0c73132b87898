"""Planning: in which order to use the equations, given what is known."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from problemgen.errors import Allowance
from problemgen.formula.parse import MAX_DEPTH, MAX_SIZE
from problemgen.formula.tree import Expr, Lookup, Name, Word, depth_of, names, size_of, substitute, walk
from problemgen.locales import message
from problemgen.solver.algebra import rearrange
from problemgen.solver.isolate import Unknown
from problemgen.solver.steps import Loop, Plan, Step, equations_of, steps_for
from problemgen.template.model import Branch, Equation, Quantity

MAX_EFFORT = 1_000_000
"""For one plan. Looking at an equation counts 1."""

_EFFORT_TO_ISOLATE, _EFFORT_TO_PROVE = 10, 100
"""The second is for each node of an equation that is new to SymPy."""
_MOST_NESTED_LOOPS = 2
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

    def steps(
        self, equations: Sequence[Equation], known: set[str], loops: int = _MOST_NESTED_LOOPS
    ) -> Iterator[Step | Loop]:
        known = set(known)
        while True:
            self.effort.spend(len(equations))
            equations = [equation for equation in equations if not known.issuperset(equation.names)]
            step = self.direct(equations, known) or (self.coupled(equations, known, loops) if loops else None)
            if step is None:
                return
            yield step
            known.update(step.finds)

    def direct(self, equations: Iterable[Equation], known: set[str]) -> Step | None:
        for equation in equations:
            missing = [name for name in equation.names if name not in known]
            if len(missing) == 1 and (step := self.isolate(equation, missing[0])):
                return step
        return None

    def isolate(self, equation: Equation, name: str) -> Step | None:
        self.effort.spend(_EFFORT_TO_ISOLATE * len(equation.branches))
        if any(branch.when and name in names(branch.when) for branch in equation.branches):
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

    def coupled(self, equations: Sequence[Equation], known: set[str], loops: int) -> Step | Loop | None:
        """Assume each unknown in turn, and see whether the steps that follow come back to a condition on it."""
        missing = dict.fromkeys(name for equation in equations for name in equation.names if name not in known)
        candidates = [name for name in missing if not self.quantities[name].is_choice]
        for inner_loops in range(loops):
            found = [loop for name in candidates if (loop := self.loop(name, equations, known, inner_loops))]
            if found:
                combined = [step for loop in found if (step := self.combine(loop))]
                return min(combined, key=_size) if combined else min(found, key=self.awkwardness)
        return None

    def loop(self, name: str, equations: Sequence[Equation], known: set[str], inner_loops: int) -> Loop | None:
        assumed = known | {name}
        following = self.steps(equations, assumed, inner_loops)
        steps: list[Step | Loop] = []
        while True:
            self.effort.spend(len(equations))
            used = {equation.key for equation in equations_of(tuple(steps))}
            for equation in equations:
                closes = equation.key not in used and assumed.issuperset(equation.names)
                if closes and not equation.lookup and not isinstance(equation.branches[0].right, Word):
                    loop = Loop(name, steps_for(tuple(steps), equation.names), equation)
                    signed = tuple(found for found in loop.finds if self.quantities[found].signed)
                    return Loop(name, loop.steps, equation, self.quantities[name].within, signed)
            if (step := next(following, None)) is None:
                return None
            steps.append(step)
            assumed = assumed | set(step.finds)

    def combine(self, loop: Loop) -> Step | None:
        """Find a closed formula for the loop's unknown, by putting its steps into its equation."""
        steps = [step for step in loop.steps if isinstance(step, Step) and not step.combines]
        equations = (*(step.equation for step in steps), loop.equation)
        if not 0 < len(steps) == len(loop.steps) <= _MOST_COMBINED_STEPS or not all(map(_is_plain, equations)):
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


def _is_plain(equation: Equation) -> bool:
    branch = equation.branches[0]
    nodes = (node for side in (branch.left, branch.right) for node in walk(side))
    return branch.when is None and not any(isinstance(node, Lookup) for node in nodes)


def _size(step: Step) -> int:
    return size_of(step.formulas[0])
