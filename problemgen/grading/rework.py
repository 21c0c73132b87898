"""Working a problem again with some values replaced by a student's."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from problemgen.solver.run import plain, run, solve_loop
from problemgen.solver.steps import Loop, Plan, Step
from problemgen.solver.tables import Tables
from problemgen.variants.model import Problem, Value


def rework(problem: Problem, replaced: Mapping[str, Value], steps: Plan | None = None) -> dict[str, Value]:
    """Every value that follows when these are held. What then has no value is NaN, or '' for a choice."""
    values = {**problem.values, **replaced}
    with np.errstate(all="ignore"):
        _follow(problem.blueprint.steps if steps is None else steps, problem, replaced, values)
    return values


def rework_each(problem: Problem, cases: Sequence[Mapping[str, float]]) -> list[dict[str, Value]]:
    """What is found for the asked parts in each case. As arrays, many cases take little longer than one."""
    blueprint, replaced = problem.blueprint, {name for case in cases for name in case}

    def held(name: str, value: Any) -> Any:
        if name not in replaced:
            return value
        return np.where([name in case for case in cases], [case.get(name, np.nan) for case in cases], value)

    values = {name: held(name, value) for name, value in problem.values.items()}
    with np.errstate(all="ignore"):
        found = run(blueprint.steps, values, blueprint.tables, held) if cases else values
    columns = {name: np.broadcast_to(found[name], len(cases)) for name in blueprint.find}
    return [{name: plain(column[index]) for name, column in columns.items()} for index in range(len(cases))]


def _follow(steps: Plan, problem: Problem, replaced: Mapping[str, Value], values: dict[str, Value]) -> None:
    for step in steps:
        # Most steps are untouched, and finding a root again is what takes the time.
        if step.unknown not in replaced and any(values[name] != problem.values[name] for name in step.needs):
            values[step.unknown] = _unknown(step, values, problem.blueprint.tables)
        if isinstance(step, Loop):
            _follow(step.steps, problem, replaced, values)


def _unknown(step: Step | Loop, values: Mapping[str, Value], tables: Tables) -> Value:
    if isinstance(step, Loop):
        return plain(solve_loop(step, values, tables))
    return plain(run((step,), values, tables)[step.unknown])
