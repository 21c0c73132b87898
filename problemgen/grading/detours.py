"""Routes from one answer to another that use the solution's equations, but not in the solution's direction."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from problemgen.grading.bands import is_possible
from problemgen.grading.rework import rework
from problemgen.solver.run import holds, plain, solve_loop
from problemgen.solver.steps import Loop, equations_of, steps_for
from problemgen.template.model import Equation
from problemgen.variants.model import Problem, Value

_LONGEST = 2


def worked_out_for(problem: Problem, name: str) -> set[str]:
    """This quantity, and all that is worked out on the way to it."""
    steps = steps_for(problem.blueprint.steps, [name])
    return {found for step in steps for found in step.finds}.difference(problem.blueprint.looked_up)


@dataclass(frozen=True)
class Detours:
    """For one student's work on one problem."""

    problem: Problem
    answered: frozenset[str]
    """A detour assumes no value for these, since the student has stated them."""
    roots: dict[tuple[Value, ...], Value] = field(default_factory=dict)
    """Kept because detours to different parts begin alike."""

    def outcomes(self, source: str, value: Value, wanted: str) -> Iterator[Value]:
        """What `wanted` may come to: a wrong Re reveals the velocity behind it, and that gives the head loss."""
        return self._onward({source: value}, wanted, _LONGEST)

    def _onward(self, held: Mapping[str, Value], wanted: str, turns: int) -> Iterator[Value]:
        problem, blueprint = self.problem, self.problem.blueprint
        steps = steps_for(blueprint.steps, [wanted, *held])
        values = rework(problem, held, steps)
        if turns < _LONGEST:
            yield values[wanted]
        if not turns or wanted in held:
            return
        useful = [wanted] if turns == 1 else [wanted, *held]
        free = {name for end in useful for name in worked_out_for(problem, end)}
        free -= {*held, *self.answered} - {wanted}
        for equation in equations_of(tuple(step for step in steps if not held.keys().isdisjoint(step.finds))):
            for name, value in self._mends(equation, values, free):
                yield from self._onward({**held, name: value}, wanted, turns - 1)

    def _mends(self, equation: Equation, values: Mapping[str, Value], free: set[str]) -> Iterator[tuple[str, Value]]:
        """Each value that would make a broken equation true again."""
        blueprint = self.problem.blueprint
        unknowns = [name for name in equation.names if name in free and not blueprint.quantities[name].options]
        if not unknowns or equation.lookup or isinstance(values.get(equation.subject), str):
            return
        if not all(name in values for name in equation.names) or holds(equation, values, blueprint.tables):
            return
        for name in unknowns:
            quantity, case = blueprint.quantities[name], (equation.key, name, *map(values.__getitem__, equation.names))
            if case not in self.roots:
                loop = Loop(name, (), equation, quantity.within, (name,) if quantity.signed else ())
                self.roots[case] = plain(solve_loop(loop, values, blueprint.tables))
            if is_possible(quantity, self.roots[case]):
                yield name, self.roots[case]
