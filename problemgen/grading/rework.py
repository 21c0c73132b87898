"""Working a problem again with some values replaced by a student's."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from problemgen.solver.rearrange import steps_from
from problemgen.solver.run import plain, run, solve_loop
from problemgen.solver.steps import Loop, Plan, Step, steps_for
from problemgen.variants.model import Problem, Value


@dataclass(frozen=True)
class Working:
    """One problem, worked many times over. Those workings share most of their steps, and each is done only once."""

    problem: Problem
    _plans: dict[tuple[str, ...], Plan] = field(default_factory=dict)
    _found: dict[tuple[object, ...], Value] = field(default_factory=dict)

    @cached_property
    def steps(self) -> Plan:
        """Return the solution's steps, and then those to the quantities that only the spare equations hold."""
        blueprint = self.problem.blueprint
        known = {*blueprint.given, *blueprint.constants, *blueprint.choices}
        known.update(name for step in blueprint.steps for name in step.finds)
        spare = [e for e in blueprint.spare_equations if self.problem.values.keys() >= {*e.names}]
        return (*blueprint.steps, *steps_from(known, spare, blueprint.quantities))

    def steps_for(self, *wanted: str) -> Plan:
        if wanted not in self._plans:
            self._plans[wanted] = steps_for(self.steps, wanted)
        return self._plans[wanted]

    def behind(self, name: str) -> set[str]:
        """Return this quantity, and all that is worked out on the way to it."""
        return {found for step in self.steps_for(name) for found in step.finds} - {*self.problem.blueprint.looked_up}

    def value(self, name: str, held: Mapping[str, Value]) -> Value:
        return self.values(held, self.steps_for(name))[name]

    def values(self, held: Mapping[str, Value], steps: Plan) -> dict[str, Value]:
        """Return every value that follows when these are held. What then has no value is NaN, or '' for a choice."""
        values = {**self.problem.values, **held}
        self._follow(steps, held, values, {name for name in held if held[name] != self.problem.values[name]})
        return values

    def unknown(self, step: Step | Loop, values: Mapping[str, Value]) -> Value:
        # One equation may find its unknown by a formula, by iteration with others, or alone on another route.
        way = (type(step), step.equation.key, step.finds)
        case = (*way, *[values[name] for name in step.needs])
        if case not in self._found:
            tables = self.problem.blueprint.tables
            with np.errstate(all="ignore"):
                if isinstance(step, Loop):
                    self._found[case] = plain(solve_loop(step, values, tables))
                else:
                    self._found[case] = plain(run((step,), values, tables)[step.unknown])
        return self._found[case]

    def _follow(self, steps: Plan, held: Mapping[str, Value], values: dict[str, Value], moved: set[str]) -> None:
        for step in steps:
            if not moved.isdisjoint(step.needs) and step.unknown not in held:
                values[step.unknown] = self.unknown(step, values)
                if values[step.unknown] != self.problem.values[step.unknown]:
                    moved.add(step.unknown)
            if isinstance(step, Loop):
                self._follow(step.steps, held, values, moved)


def rework(problem: Problem, held: Mapping[str, Value]) -> dict[str, Value]:
    """Return every value of the solution when these are held."""
    return Working(problem).values(held, problem.blueprint.steps)


def rework_each(
    problem: Problem, cases: Sequence[Mapping[str, float]], steps: Plan, wanted: Sequence[str]
) -> list[dict[str, Value]]:
    """Return what these steps find in each case. As arrays, many cases take little longer than one."""
    replaced = {name for case in cases for name in case}

    def held(name: str, value: Any) -> Any:
        if name not in replaced:
            return value
        return np.where([name in case for case in cases], [case.get(name, np.nan) for case in cases], value)

    values = {name: held(name, value) for name, value in problem.values.items()}
    with np.errstate(all="ignore"):
        found = run(steps, values, problem.blueprint.tables, held) if cases else values
    columns = {name: np.broadcast_to(found[name], len(cases)).tolist() for name in wanted}
    return [{name: column[index] for name, column in columns.items()} for index in range(len(cases))]
