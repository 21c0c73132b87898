"""An endless supply of fair variants for one setting of an ask."""

from collections.abc import Callable, Hashable, Iterator
from enum import Enum

import numpy as np

from problemgen.variants.batch import draw_batch
from problemgen.variants.likeness import signature
from problemgen.variants.model import Problem
from problemgen.variants.setting import Setting
from problemgen.variants.sieve import Tally, sift
from problemgen.variants.tolerances import Tolerances

PATIENCE = 6000
"""How many candidates in a row may be rejected before a setting is given up."""

_FIRST_BATCH, _LARGEST_BATCH = 64, 2048
_MOST_WAITING = 200


class Clash(Enum):
    """Why a fair variant cannot be dealt next. The value is the key of the rule's phrase."""

    REPEAT = "dealing.no-repeat"
    NEIGHBOUR = "dealing.neighbours-differ"


FindClash = Callable[[Problem, Hashable], Clash | None]
"""It takes a problem and its signature."""


class Stream:
    """Draws candidates in growing batches, and hands out the fair ones."""

    def __init__(self, setting: Setting, tolerances: Tolerances, rng: np.random.Generator) -> None:
        self._setting, self._tolerances, self._rng = setting, tolerances, rng
        self.tally = Tally()
        self.repeats = 0
        self.waiting: dict[Hashable, Problem] = {}
        """Fair and new, but too like their neighbour when their turn came."""
        self._fresh: Iterator[Problem] = iter(())
        self._size = _FIRST_BATCH
        self._fruitless = 0

    def take(self, find_clash: FindClash) -> Problem | None:
        """Return the next variant that does not clash, or None when patience runs out."""
        for mark, problem in self.waiting.items():
            if not find_clash(problem, mark):
                return self.waiting.pop(mark)
        while True:
            for problem in self._fresh:
                mark = signature(problem)
                clash = find_clash(problem, mark)
                if not clash:
                    self._fruitless = 0
                    return problem
                if clash is Clash.REPEAT:
                    self.repeats += 1
                elif len(self.waiting) < _MOST_WAITING:
                    self.waiting[mark] = problem
            if self._fruitless >= PATIENCE:
                return None
            batch = sift(draw_batch(self._setting, self._size, self._rng), self._tolerances, self.tally)
            self._fresh = map(batch.problem, range(batch.size))
            self._fruitless += self._size
            self._size = min(2 * self._size, _LARGEST_BATCH)
