"""A plan: the steps that lead from the givens to what is asked."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from problemgen.formula.tree import Expr, Operation, names, walk
from problemgen.template.model import Bounds, Equation


@dataclass(frozen=True)
class Step:
    """One unknown from a closed formula."""

    unknown: str
    equation: Equation
    formulas: tuple[Expr, ...]
    """The unknown isolated, for each branch of the equation."""
    combines: tuple[Equation, ...] = ()
    """When equations had to be solved together: those equations. `equation` is then what elimination left."""

    @property
    def finds(self) -> tuple[str, ...]:
        return (self.unknown,)

    @cached_property
    def needs(self) -> tuple[str, ...]:
        return tuple(name for name in self.equation.names if name != self.unknown)


@dataclass(frozen=True)
class Loop:
    """Coupled or implicit equations: assume the unknown, follow the steps, and see whether `equation` holds."""

    unknown: str
    steps: "tuple[Step | Loop, ...]"
    equation: Equation
    within: tuple[float, float] | None = None
    """Where to look for the unknown, when the template limits it."""
    signed: tuple[str, ...] = ()
    """Those of `finds` that may be negative. A root that makes any other negative is not physical."""
    bounds: tuple[Bounds, ...] = ()
    """Further limits of what it finds. Nor is a root that breaks one."""
    is_joint: bool = False
    """Whether it is solved together with the loops inside it, and not by solving those anew for each trial."""

    @property
    def finds(self) -> tuple[str, ...]:
        return (self.unknown, *(name for step in self.steps for name in step.finds))

    @property
    def needs(self) -> tuple[str, ...]:
        used = [*(name for step in self.steps for name in step.needs), *self.equation.names]
        used += (name for bounds in self.bounds for name in bounds.needs)
        found = self.finds
        return tuple(name for name in dict.fromkeys(used) if name not in found)

    @property
    def sums(self) -> tuple[Expr, ...]:
        """Return the sums and differences that vary with the unknown. Where one changes sign, a root may turn real."""
        formulas = [formula for step in self.steps if isinstance(step, Step) for formula in step.formulas]
        formulas += (side for branch in self.equation.branches for side in (branch.left, branch.right))
        sums = (node for part in formulas for node in walk(part) if isinstance(node, Operation) and node.op in "+-")
        found = set(self.finds)
        return tuple(node for node in dict.fromkeys(sums) if not found.isdisjoint(names(node)))


Plan = tuple[Step | Loop, ...]


def unnest(loop: Loop) -> tuple[tuple[Loop, ...], tuple[Step, ...]]:
    """Return this loop and those inside it, and all the steps that follow once their unknowns are assumed."""
    loops, steps = [loop], list[Step]()
    for step in loop.steps:
        more_loops, more_steps = unnest(step) if isinstance(step, Loop) else ((), (step,))
        loops += more_loops
        steps += more_steps
    return tuple(loops), tuple(steps)


def steps_for(plan: Plan, wanted: Iterable[str]) -> Plan:
    """Return only the steps that the wanted quantities need, each just before its first use."""
    finder = {name: index for index, step in enumerate(plan) for name in step.finds}
    order: dict[int, None] = {}

    def visit(name: str) -> None:
        if name in finder and finder[name] not in order:
            for needed in plan[finder[name]].needs:
                visit(needed)
            order[finder[name]] = None

    for name in wanted:
        visit(name)
    return tuple(plan[index] for index in order)


def needed_by(plan: Plan) -> set[str]:
    """Return every name that some step uses, whether or not an earlier step finds it."""
    return {name for step in plan for name in step.needs}


def downstream(plan: Plan, is_changed: Callable[[Step | Loop], bool]) -> Plan:
    """Return the changed steps and those that depend on them. The rest would only find the same values again."""
    moved: set[str] = set()
    steps = []
    for step in plan:
        if not moved.isdisjoint(step.needs) or is_changed(step):
            moved.update(step.finds)
            steps.append(step)
    return tuple(steps)


def equations_of(plan: Plan) -> Iterator[Equation]:
    """Yield the template's equations that a plan uses."""
    for step in plan:
        if isinstance(step, Loop):
            yield from equations_of(step.steps)
            yield step.equation
        else:
            yield from step.combines or (step.equation,)
