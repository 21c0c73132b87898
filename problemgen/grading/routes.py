"""Routes from a student's values to another answer: the template's equations, taken in any order.

A wrong value breaks the equation that should have given it. Solving that equation for another of its quantities is
a turn, which in its turn breaks the equation that gave that one. After the last turn the solution's steps lead on.
"""

import math
from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from problemgen.grading.bands import is_possible
from problemgen.grading.rework import Working
from problemgen.solver.rearrange import step_for
from problemgen.solver.roots import search_grid
from problemgen.solver.run import holds, sides
from problemgen.solver.steps import Loop, equations_of
from problemgen.template.model import Equation
from problemgen.variants.model import Value

_MOST_ROUTES = 40
_MOST_SECANTS = 10
_LARGEST = search_grid(None, signed=False)[-1]

Turn = tuple[Equation | str, str]
"""An equation, or all the steps to a named answer, and the quantity for which that is solved."""
Route = tuple[Turn, ...]
"""Empty for the solution's own steps."""


@dataclass(frozen=True)
class Routes:
    """The routes open to one student in one problem."""

    working: Working
    answered: frozenset[str]
    """A route assumes no value for these, since the student has stated them."""

    def outcome(self, route: Route, held: Mapping[str, Value], wanted: str) -> Value:
        """Return what `wanted` comes to along the route."""
        for way, name in route:
            if isinstance(way, str):
                held = {**held, name: self._revealed(way, name, held)}
            else:
                held = {**held, name: self._solve(way, name, self._values(held, way.names))}
        return self.working.value(wanted, held)

    def search(self, held: Mapping[str, Value], wanted: str) -> Iterator[tuple[Route, Value]]:
        """Yield each route with turns, and what `wanted` comes to along it."""
        yield from self._turning(held, wanted)
        for source in held if len(held) == 1 else ():
            for name in self._forks(source):
                if name in self._leading_to(wanted) and math.isfinite(value := self._revealed(source, name, held)):
                    yield ((source, name),), self.working.value(wanted, {**held, name: value})

    def _turning(self, held: Mapping[str, Value], wanted: str) -> Iterator[tuple[Route, Value]]:
        waiting: deque[tuple[Route, Mapping[str, Value]]] = deque([((), held)])
        for _ in range(_MOST_ROUTES):
            if not waiting:
                return
            route, values = waiting.popleft()
            if route and route[-1][1] in self._leading_to(wanted):
                yield route, self.working.value(wanted, values)
            if wanted not in values:
                for turn, value in self._turns(route, values, wanted):
                    waiting.append(((*route, turn), {**values, turn[1]: value}))

    def _turns(self, route: Route, held: Mapping[str, Value], wanted: str) -> Iterator[tuple[Turn, Value]]:
        blueprint, latest = self.working.problem.blueprint, {route[-1][1]} if route else set(held)
        giving = equations_of(tuple(step for step in self.working.steps if not latest.isdisjoint(step.finds)))
        used = {way.key for way, _ in route if isinstance(way, Equation)}
        free = self._free - {*held, *self.answered} | {wanted}
        for equation in {e.key: e for e in (*giving, *self._checks) if e.key not in used}.values():
            unknowns = [name for name in equation.names if name in free and self._bears_on(name, wanted)]
            if not unknowns or equation.lookup:
                continue
            values = self._values(held, equation.names)
            if isinstance(values.get(equation.subject), str) or self._balances(equation, values):
                continue
            for name in unknowns:
                value = self._solve(equation, name, values)
                # A term that cancels is never worked out by the student, so nothing tells them that it is negative.
                if math.isfinite(value) and (name in self._terms or is_possible(blueprint.quantities[name], value)):
                    yield (equation, name), value

    def _forks(self, source: str) -> list[str]:
        """Return the unstated values that reach the source by several steps, so that no one equation reveals them."""
        steps, quantities = self.working.steps_for(source), self.working.problem.blueprint.quantities
        if quantities[source].is_choice or any(isinstance(step, Loop) for step in steps):
            return []
        found = (step.unknown for step in steps if step.unknown in self._free - self.answered)
        return [name for name in found if not quantities[name].is_choice and sum(name in s.needs for s in steps) > 1]

    def _revealed(self, source: str, name: str, held: Mapping[str, Value]) -> float:
        """Return the value of `name` from which the steps give the student's `source`, by the secant method."""
        right, goal = self.working.problem.values, float(held[source])
        last, last_miss = float(right[name]), float(right[source]) - goal
        trial = 1.05 * last
        for _ in range(_MOST_SECANTS):
            miss = float(self.working.value(source, {name: trial})) - goal
            if abs(miss) <= 1e-6 * abs(goal):
                return trial if is_possible(self.working.problem.blueprint.quantities[name], trial) else math.nan
            if not math.isfinite(miss) or miss == last_miss:
                break
            last, last_miss, trial = trial, miss, trial - miss * (trial - last) / (miss - last_miss)
        return math.nan

    def _values(self, held: Mapping[str, Value], names: Iterable[str]) -> dict[str, Value]:
        return self.working.values(held, self.working.steps_for(*names))

    def _solve(self, equation: Equation, name: str, values: Mapping[str, Value]) -> float:
        blueprint = self.working.problem.blueprint
        root = float(self.working.unknown(step_for(name, equation, blueprint.quantities), values))
        # Undoing a square root, for one, may give a value that does not fit.
        solved = {**values, name: root}
        fits = abs(root) <= _LARGEST and (self._balances(equation, solved) or holds(equation, solved, blueprint.tables))
        return root if fits else math.nan

    def _balances(self, equation: Equation, values: Mapping[str, Value]) -> bool:
        """Tell whether the two sides are equal. This is far quicker than `holds`, but fails where they are zero."""
        return math.isclose(*sides(equation, values, self.working.problem.blueprint.tables), rel_tol=1e-7)

    def _leading_to(self, name: str) -> set[str]:
        """Return the quantities that a route may change and that the solution's steps to this one use."""
        return self._uses.get(name, {name})

    def _bears_on(self, name: str, wanted: str) -> bool:
        is_choice = self.working.problem.blueprint.quantities[name].is_choice
        return not is_choice and not self._leading_to(name).isdisjoint(self._leading_to(wanted) | self._in_checks)

    @cached_property
    def _uses(self) -> dict[str, set[str]]:
        uses: dict[str, set[str]] = {}
        for step in self.working.steps:
            used = {*step.finds, *(other for name in step.needs for other in uses.get(name, {name}))}
            uses |= dict.fromkeys(step.finds, used & self._free)
        return uses

    @cached_property
    def _checks(self) -> list[Equation]:
        """Return the spare equations that find nothing new, since they say again what the others imply."""
        used = {equation.key for equation in equations_of(self.working.steps)}
        spare = (equation for equation in self.working.problem.blueprint.spare_equations if equation.key not in used)
        return [equation for equation in spare if self.working.problem.values.keys() >= {*equation.names}]

    @cached_property
    def _in_checks(self) -> set[str]:
        return {name for equation in self._checks for name in equation.names}

    @cached_property
    def _free(self) -> set[str]:
        """Return the quantities that a turn may solve for. A given is one only if it cancels on the way."""
        found = {name for step in self.working.steps for name in step.finds}
        blueprint = self.working.problem.blueprint
        return found - {*blueprint.looked_up} | self._terms & {*blueprint.given}

    @cached_property
    def _terms(self) -> set[str]:
        """Return the quantities that stand only as terms, in two or more sums, and so cancel in a difference."""
        sums: dict[str, set[str]] = {}
        for omission in self.working.problem.blueprint.omissions.each:
            for name in omission.own_names if omission.role == "term" else ():
                sums.setdefault(name, set()).add(omission.equation.key)
        return {name for name, keys in sums.items() if len(keys) > 1}
