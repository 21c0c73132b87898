"""Following a plan with numbers: one variant, or arrays of many at once. What has no value comes out as NaN."""

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any

import numpy as np

from problemgen.formula.evaluate import Values
from problemgen.formula.tree import Expr
from problemgen.solver.equations import branch_taken, by_branch, holds, is_defined, plain, sides, value_of
from problemgen.solver.newton import System, all_roots
from problemgen.solver.roots import Search, find_roots, search_grid
from problemgen.solver.steps import Loop, Plan, Step, unnest
from problemgen.solver.tables import Tables

__all__ = ["branch_taken", "holds", "is_defined", "plain", "roots_of", "run", "sides", "solve_loop", "value_of"]

Adjust = Callable[[str, Any], Any]
"""(name, value just found) to the value that later steps use: a rounded one, or a student's own."""

_MOST_AT_ONCE = 2000
"""Variants in one search. A loop inside a loop that is not joint scans a whole grid for each point of the outer one."""


def run(plan: Plan, values: Values, tables: Tables, adjust: Adjust | None = None) -> dict[str, Any]:
    """Return `values` and all that the plan finds from them."""
    found = dict(values)
    for step in plan:
        if isinstance(step, Step):
            solved = {step.unknown: by_branch(step.equation, step.formulas, found, tables)}
        else:
            solved = _only_root(step, found, tables)
        found |= {name: adjust(name, value) if adjust else value for name, value in solved.items()}
        if isinstance(step, Loop):
            found = run(_parts(step)[1], found, tables, adjust)
    return found


def solve_loop(loop: Loop, values: Values, tables: Tables) -> Any:
    """Return the loop's unknown, where it has exactly one physical root."""
    return _only_root(loop, values, tables)[loop.unknown]


def roots_of(loop: Loop, values: Values, tables: Tables) -> list[float]:
    """Return the loop's unknown at every physical root of one variant."""
    given = {name: np.atleast_1d(values[name]) for name in loop.needs}
    return sorted(_LoopBatch(loop, given, tables, 1).roots()[0][:, 0].tolist())


def _only_root(loop: Loop, values: Values, tables: Tables) -> dict[str, Any]:
    needed = [name for name in (*loop.needs, "pi") if name in values]
    shape = np.broadcast_shapes(*(np.shape(values[name]) for name in needed))
    flat = {name: np.broadcast_to(values[name], shape).ravel() for name in needed}
    loops, count = _parts(loop)[0], math.prod(shape)
    found = np.full((len(loops), count), np.nan)
    for start in range(0, count, _MOST_AT_ONCE):
        share = {name: column[start : start + _MOST_AT_ONCE] for name, column in flat.items()}
        roots, owners = _LoopBatch(loop, share, tables, min(_MOST_AT_ONCE, count - start)).roots()
        is_only = np.bincount(owners)[owners] == 1
        found[:, start + owners[is_only]] = roots[is_only].T
    return {inner.unknown: row.reshape(shape)[()] for inner, row in zip(loops, found, strict=True)}


def _parts(loop: Loop) -> tuple[tuple[Loop, ...], Plan]:
    """Return the loops that are solved at once, and the steps that follow from their unknowns."""
    return unnest(loop) if loop.is_joint else ((loop,), loop.steps)


class _LoopBatch:
    """A loop with the givens of `count` variants, put as the root finders need it."""

    def __init__(self, loop: Loop, given: Values, tables: Tables, count: int) -> None:
        self.loop, self.given, self.tables, self.count = loop, given, tables, count
        self.loops, self.steps = _parts(loop)

    def roots(self) -> tuple[Any, Any]:
        """Return a row of unknowns for each root, and the index of its variant."""
        with np.errstate(all="ignore"):
            if not self.loop.is_joint:
                grid = search_grid(self.limits(self.loop), self.loop.unknown in self.loop.signed)
                search = Search(self.residual, self.margins)
                roots, owners = find_roots(search, np.broadcast_to(grid, (self.count, grid.shape[-1])))
                return roots[:, None], owners
            limits = [self.limits(loop) or (np.full((self.count, 1), np.nan),) * 2 for loop in self.loops]
            low, high = map(np.hstack, zip(*limits, strict=True))
            signed = np.array([loop.unknown in self.loop.signed for loop in self.loops])
            givens = np.column_stack([np.ones(self.count), *(v for v in self.given.values() if v.dtype.kind != "U")])
            roots = all_roots(System(self.residuals, self.is_physical, low, high, signed, givens))
            is_root = np.isfinite(roots[..., 0])
            return roots[is_root], np.nonzero(is_root)[0]

    def limits(self, loop: Loop) -> tuple[Any, Any] | None:
        """Return the ends of the range in which to look for this loop's unknown, as columns."""
        ranges = [loop.within] if loop.within else []
        for bounds in self.loop.bounds:
            if bounds.name == loop.unknown and all(name in self.given for name in bounds.needs):
                ranges.append((self.value(bounds.low, self.given), self.value(bounds.high, self.given)))
        if not ranges:
            return None
        lows, highs = ([np.broadcast_to(end, self.count) for end in ends] for ends in zip(*ranges, strict=True))
        return np.max(lows, axis=0)[:, None], np.min(highs, axis=0)[:, None]

    def value(self, expr: Expr, values: Values) -> Any:
        return value_of(expr, values, self.tables)

    def trial(self, variants: Any, unknowns: Iterable[Any]) -> dict[str, Any]:
        values = {name: column[variants] for name, column in self.given.items()}
        return run(
            self.steps, values | {loop.unknown: x for loop, x in zip(self.loops, unknowns, strict=True)}, self.tables
        )

    def slack(self, trial: Values) -> Iterator[Any]:
        """Yield the values that are not negative at a physical root."""
        for name in self.loop.finds:
            if name not in self.loop.signed and np.asarray(trial[name]).dtype.kind == "f":
                yield trial[name]
        for bounds in self.loop.bounds:
            yield trial[bounds.name] - self.value(bounds.low, trial)
            yield self.value(bounds.high, trial) - trial[bounds.name]

    def residual(self, variants: Any, x: Any) -> Any:
        trial = self.trial(variants, [x])
        difference = np.subtract(*sides(self.loop.equation, trial, self.tables))
        for slack in self.slack(trial):
            difference = np.where(slack < 0, np.nan, difference)
        return difference

    def margins(self, variants: Any, x: Any) -> Iterator[Any]:
        trial = self.trial(variants, [x])
        yield from self.slack(trial)
        yield from (self.value(node, trial) for node in self.loop.sums)

    def residuals(self, variants: Any, points: Any) -> Any:
        trial = self.trial(variants, np.moveaxis(points, -1, 0))
        differences = (np.subtract(*sides(loop.equation, trial, self.tables)) for loop in self.loops)
        return np.stack([np.broadcast_to(difference, points.shape[:-1]) for difference in differences], axis=-1)

    def is_physical(self, variants: Any, points: Any) -> Any:
        trial = self.trial(variants, np.moveaxis(points, -1, 0))
        low, high = self.loop.within or (-np.inf, np.inf)
        slack = [points[..., 0] - low, high - points[..., 0], *self.slack(trial)]
        return np.all([value >= 0 for value in np.broadcast_arrays(*slack)], axis=0)
