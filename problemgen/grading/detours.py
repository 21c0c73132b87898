"""Routes from one answer to another that use the solution's equations, but not in the solution's direction."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from problemgen.grading.bands import is_possible
from problemgen.grading.rework import Working
from problemgen.solver.run import holds
from problemgen.solver.steps import Loop, equations_of
from problemgen.template.model import Equation
from problemgen.variants.model import Value

_LONGEST = 2


@dataclass(frozen=True)
class Detours:
    """For one student's work on one problem."""

    working: Working
    answered: frozenset[str]
    """A detour assumes no value for these, since the student has stated them."""

    def outcomes(self, source: str, value: Value, wanted: str) -> Iterator[Value]:
        """What `wanted` may come to: a wrong Re reveals the velocity behind it, and that gives the head loss."""
        return self._onward({source: value}, wanted, _LONGEST)

    def _onward(self, held: Mapping[str, Value], wanted: str, turns: int) -> Iterator[Value]:
        steps = self.working.steps_for(wanted, *held)
        values = self.working.values(held, steps)
        if turns < _LONGEST:
            yield values[wanted]
        if not turns or wanted in held:
            return
        useful = [wanted] if turns == 1 else [wanted, *held]
        free = {name for end in useful for name in self.working.behind(end)}
        free -= {*held, *self.answered} - {wanted}
        for equation in equations_of(tuple(step for step in steps if not held.keys().isdisjoint(step.finds))):
            for name, value in self._mends(equation, values, free):
                yield from self._onward({**held, name: value}, wanted, turns - 1)

    def _mends(self, equation: Equation, values: Mapping[str, Value], free: set[str]) -> Iterator[tuple[str, Value]]:
        """Each value that would make a broken equation true again."""
        blueprint = self.working.problem.blueprint
        unknowns = [name for name in equation.names if name in free and not blueprint.quantities[name].options]
        if not unknowns or equation.lookup or isinstance(values.get(equation.subject), str):
            return
        if not all(name in values for name in equation.names) or holds(equation, values, blueprint.tables):
            return
        for name in unknowns:
            quantity = blueprint.quantities[name]
            loop = Loop(name, (), equation, quantity.within, (name,) if quantity.signed else ())
            if is_possible(quantity, root := self.working.unknown(loop, values)):
                yield name, root
