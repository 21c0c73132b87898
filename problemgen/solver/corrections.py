"""The successive corrections that a student would write down to solve several equations together."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from problemgen.formula.evaluate import Values
from problemgen.locales.numbers import shortest
from problemgen.solver.newton import jacobian
from problemgen.solver.run import plain, run, sides
from problemgen.solver.steps import Loop, unnest
from problemgen.solver.tables import Tables
from problemgen.template.model import Quantity

_MOST_ROUNDS = 10
_CLOSE_ENOUGH = 2e-3


@dataclass(frozen=True)
class Round:
    values: Mapping[str, float | str]
    """The assumed unknowns, and what the steps give for them."""
    residuals: tuple[float, ...]
    """Each equation's left side less its right."""
    corrections: tuple[float, ...]


@dataclass(frozen=True)
class Corrections:
    are_separate: bool
    """Whether each comes from its own equation alone, as in Hardy Cross's method, or all from all, as in Newton's."""
    rounds: tuple[Round, ...]


def corrections(loop: Loop, quantities: Mapping[str, Quantity], values: Values, tables: Tables) -> Corrections:
    """Return the simplest table that leads from round values to the root. `values` are one variant's, solved."""
    loops, steps = unnest(loop)
    unknowns = [inner.unknown for inner in loops]
    root = np.array([values[name] for name in unknowns], dtype=float)
    size = np.maximum(np.abs(root), 1e-6 * np.abs(root).max())

    def follow(x: Any) -> dict[str, Any]:
        return run(steps, {**values, **dict(zip(unknowns, np.moveaxis(x, -1, 0), strict=True))}, tables)

    def residuals(x: Any) -> Any:
        found = follow(x)
        return np.stack([np.subtract(*sides(inner.equation, found, tables)) for inner in loops], axis=-1)

    def iterate(x: Any, are_separate: bool) -> Corrections | None:
        rounds = []
        for _ in range(_MOST_ROUNDS):
            (off,), (slopes,) = jacobian(residuals, x[None], size[None])
            slopes = np.diag(np.diag(slopes)) if are_separate else slopes
            if not np.isfinite(slopes).all() or not np.linalg.det(slopes):
                return None
            change, found = np.linalg.solve(slopes, -off), follow(x)
            rounds.append(Round({name: plain(found[name]) for name in loop.finds}, tuple(off), tuple(change)))
            if np.all(np.abs(x - root) <= _CLOSE_ENOUGH * size):
                return Corrections(are_separate, tuple(rounds))
            x = x + change
        return None

    rounded = [[float(shortest(value, digits)) for value in root] for digits in (1, 2, 3, 4, 12)]
    guessed = [quantities[name].guess or value for name, value in zip(unknowns, rounded[0], strict=True)]
    ways = [(guessed, True), (rounded[1], True), (guessed, False), *((start, False) for start in rounded[1:])]
    with np.errstate(all="ignore"):
        tables_found = (iterate(np.array(start), are_separate) for start, are_separate in ways)
        return next(filter(None, tables_found), Corrections(False, ()))
