"""Routes from one answer to another that use the solution's equations, but not in the solution's direction."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from problemgen.grading.bands import is_possible
from problemgen.grading.rework import Working
from problemgen.solver.isolate import Unknown, isolated
from problemgen.solver.roots import search_grid
from problemgen.solver.run import holds, value_of
from problemgen.solver.steps import Loop, equations_of
from problemgen.template.model import Equation
from problemgen.variants.model import Value

_LONGEST = 2
_LARGEST = search_grid(None, signed=False)[-1]
_isolated = lru_cache(maxsize=4096)(isolated)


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
            if is_possible(blueprint.quantities[name], root := self._root(equation, name, values)):
                yield name, root

    def _root(self, equation: Equation, name: str, values: Mapping[str, Value]) -> Value:
        """By a formula where there is one, since a search takes fifty times as long."""
        blueprint, (branch, *others) = self.working.problem.blueprint, equation.branches
        quantity = blueprint.quantities[name]
        signed = frozenset(other for other in equation.names if blueprint.quantities[other].signed)
        formula = _isolated(branch.left, branch.right, Unknown(name, quantity.within, signed))
        if formula and not others and not branch.when:
            root = float(value_of(formula, values, blueprint.tables))
            # Undoing a square root, for one, may give a value that does not fit.
            fits = abs(root) <= _LARGEST and holds(equation, {**values, name: root}, blueprint.tables)
            return root if fits else math.nan
        loop = Loop(name, (), equation, quantity.within, (name,) if quantity.signed else ())
        return self.working.unknown(loop, values)
