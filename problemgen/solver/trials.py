"""The successive approximations that a student would write down to solve a loop."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from problemgen.formula.evaluate import Values
from problemgen.locales.numbers import shortest
from problemgen.solver.run import branch_taken, plain, run, sides
from problemgen.solver.steps import Loop, equations_of
from problemgen.solver.tables import Tables
from problemgen.template.model import Quantity

_FEWEST_TRIALS, _MOST_TRIALS = 3, 8


@dataclass(frozen=True)
class Trial:
    values: Mapping[str, float | str]
    """The assumed unknown first, then what the loop's steps give for it."""
    left: float
    right: float
    """The two sides of the loop's equation. When repeating, `right` is the next value to assume."""


@dataclass(frozen=True)
class Trials:
    method: Literal["repeat", "compare"]
    """Put each result back in as the next assumption; or try values until the two sides agree."""
    rows: tuple[Trial, ...]


def trials(loop: Loop, quantities: Mapping[str, Quantity], values: Values, tables: Tables) -> Trials:
    """Return the table of approximations for one variant, whose `values` are already solved."""
    root = float(values[loop.unknown])
    with_cases = [equation for equation in equations_of((loop,)) if len(equation.branches) > 1]

    def attempt(x: float) -> Trial:
        found = run(loop.steps, {**values, loop.unknown: x}, tables)
        # The solution prints the formulas of the root's case, so a trial that falls in another is of no use.
        is_alike = all(branch_taken(one, found, tables) == branch_taken(one, values, tables) for one in with_cases)
        left, right = sides(loop.equation, found, tables) if is_alike else (math.nan, math.nan)
        return Trial({name: plain(found[name]) for name in loop.finds}, float(left), float(right))

    if loop.equation.subject == loop.unknown:
        for start in filter(None, (quantities[loop.unknown].guess, *(float(shortest(root, n)) for n in (1, 2)))):
            rows = [attempt(start)]
            while len(rows) < _MOST_TRIALS and math.isfinite(rows[-1].right):
                if abs(rows[-1].left - root) <= 5e-4 * abs(root):
                    return Trials("repeat", tuple(rows))
                rows.append(attempt(float(shortest(rows[-1].right, 4))))

    # Round values on both sides of the root, closing in on it, as interpolating between trials would.
    for digits in range(2, 6):
        guesses = [*_either_side(root, digits - 1), *_either_side(root, digits)]
        guesses += (float(shortest(root, digits + more)) for more in (1, 2))
        rows = [row for row in map(attempt, dict.fromkeys(guesses)) if math.isfinite(row.left - row.right)]
        if len(rows) >= _FEWEST_TRIALS:
            break
    return Trials("compare", tuple(rows))


def _either_side(root: float, digits: int) -> list[float]:
    step = 10.0 ** (shortest(root).adjusted() - digits + 1)
    below = math.floor(root / step) * step
    return [float(shortest(below)), float(shortest(below + step))]
