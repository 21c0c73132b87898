"""Computing a problem again as one of its quantities varies."""

import math
from typing import Any

import numpy as np

from problemgen.solver.run import run
from problemgen.solver.steps import Plan
from problemgen.variants.model import Problem


def round_points(start: float, stop: float, count: int) -> Any:
    """Return both ends and round numbers between them: about `count` in all, as a student would choose them."""
    even = abs(stop - start) / (count - 1)
    if count == 2 or not 0 < even < math.inf:
        return np.array([start, stop])
    decade = 10.0 ** math.floor(math.log10(even))
    step = min((decade * round_ for round_ in (1, 2, 2.5, 5, 10)), key=lambda step: abs(math.log(step / even)))
    low, high = sorted((start, stop))
    between = step * np.arange(math.ceil(low / step + 0.25), math.floor(high / step - 0.25) + 1)
    return np.array([start, *(between if start < stop else between[::-1]), stop])


def without_noise(column: Any) -> Any:
    """Replace values that are almost zero by zero. A root finder leaves 10⁻¹⁴ in their place."""
    if column.dtype.kind != "f":
        return column
    return np.where(np.abs(column) < 1e-10 * np.max(np.abs(column), where=np.isfinite(column), initial=0), 0, column)


def swept(problem: Problem, steps: Plan, vary: str, xs: Any) -> dict[str, Any]:
    """Compute the steps at each of `xs`.

    At Q = 0, λ = 64/Re is infinite but the loss is zero, so each quantity takes its limit there, if it has one.
    """
    blueprint = problem.blueprint

    def at(points: Any) -> dict[str, Any]:
        return run(steps, {**problem.values, vary: points}, blueprint.tables)

    exact = at(xs)
    if not steps or not np.any(xs == 0):
        return exact
    near, nearer = (at(np.where(xs == 0, share * np.max(np.abs(xs)), xs)) for share in (1e-8, 1e-9))
    for name in (name for step in steps for name in step.finds if not blueprint.quantities[name].is_choice):
        with np.errstate(all="ignore"):
            noise = 1e-6 * np.max(np.abs(exact[name]), where=np.isfinite(exact[name]), initial=0)
            limit = np.where(np.abs(nearer[name]) <= noise, 0, nearer[name])
            limit = np.where(np.abs(near[name] - nearer[name]) <= noise, limit, np.nan)
        exact[name] = np.where(np.isfinite(exact[name]), exact[name], limit)
    return exact
