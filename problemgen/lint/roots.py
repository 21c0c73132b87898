"""Telling an equation with two valid roots from one with none. The solver rejects both alike."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from problemgen.solver.roots import search_grid
from problemgen.solver.run import is_defined, roots_of, run, sides, solve_loop
from problemgen.solver.steps import Loop
from problemgen.solver.tables import Tables
from problemgen.variants.batch import Batch, draw_batch, round_givens, solve_forward, solve_printed
from problemgen.variants.limits import limits
from problemgen.variants.setting import Setting

OFTEN = 1 / 3

_CANDIDATES, _EXAMINED = 256, 6
_FINER, _MOST_CROSSINGS = 16, 6


@dataclass(frozen=True)
class TwoRoots:
    """A loop that has two solutions for the same givens."""

    loop: Loop
    roots: tuple[float, float]
    """Of one candidate, in SI."""


def two_roots(setting: Setting) -> TwoRoots | None:
    """Find the first unknown that often has more than one root."""
    with np.errstate(all="ignore"):
        batch = draw_batch(setting, _CANDIDATES, np.random.default_rng(0))
        if setting.forward:
            batch = solve_forward(batch)
            if found := _among(setting.forward, batch):
                return found
            kept = np.ones(batch.size, dtype=bool)
            for _, passes in limits(setting.template, setting.forward, setting.requirements, batch.values):
                kept &= passes
            batch = round_givens(batch.keep(kept))
        return _among(setting.steps, solve_printed(batch)) if batch.size else None


def _among(steps: Any, batch: Batch) -> TwoRoots | None:
    values = {name: np.broadcast_to(value, batch.size) for name, value in batch.values.items()}
    for loop in (step for step in steps if isinstance(step, Loop)):
        posed = np.logical_and.reduce([np.ones(batch.size, bool), *(is_defined(values[n]) for n in loop.needs)])
        unsolved = np.flatnonzero(posed & ~is_defined(values[loop.unknown]))
        examined = [
            _roots(loop, {name: values[name][index] for name in loop.needs}, batch.setting.template.tables)
            for index in unsolved[:_EXAMINED]
        ]
        double = [roots for roots in examined if len(roots) > 1]
        if double and len(unsolved) * len(double) / len(examined) >= OFTEN * posed.sum():
            return TwoRoots(loop, (double[0][0], double[0][1]))
    return None


def _roots(loop: Loop, values: dict[str, Any], tables: Tables) -> list[float]:
    if len(roots := roots_of(loop, values, tables)) > 1 or loop.is_joint:
        return roots
    coarse = search_grid(loop.within, loop.unknown in loop.signed)
    grid = np.interp(np.arange(0, len(coarse) - 1, 1 / _FINER), np.arange(len(coarse)), coarse)
    left, right = sides(loop.equation, run(loop.steps, {**values, loop.unknown: grid}, tables), tables)
    signs = np.broadcast_to(np.sign(left - right), grid.shape)
    crossings = sorted(np.flatnonzero(signs[:-1] * signs[1:] < 0), key=lambda cell: abs(grid[cell]))
    # The solver itself says which crossings are physical roots, and not poles or jumps.
    found = (
        float(solve_loop(replace(loop, within=(grid[cell], grid[cell + 1])), values, tables))
        for cell in crossings[:_MOST_CROSSINGS]
    )
    return [root for root in found if np.isfinite(root)]
