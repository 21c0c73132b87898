"""Dealing a problem's variants from the teacher's own table."""

from collections.abc import Callable, Sequence

import numpy as np

from problemgen.errors import InputError, located
from problemgen.exam.bank import Slot
from problemgen.variants.given import with_givens
from problemgen.variants.model import Problem


class TableDealer:
    def __init__(self, slot: Slot, seed: int, position: int, warn: Callable[[str], None]) -> None:
        self._slot, self._warn = slot, warn
        self._rng = np.random.default_rng([seed, position])
        self._rows = iter(slot.table)
        self._said: set[str] = set()

    def deal(self, beside: Sequence[Problem] = ()) -> Problem:
        row = next(self._rows, None)
        if row is None:
            count = len(self._slot.table)
            raise InputError(f"the table has only {count} variant(s). Add rows, or build with -n {count}.")
        with located(row.place):
            outcome = with_givens(self._slot.sources[0], row.numbers, row.choices, self._rng)
        if outcome.broken:
            self._warn(f"{row.place}: this variant breaks the rule: {'; and: '.join(outcome.broken)}.")
        for name in outcome.drawn:
            self._once(f"the table does not give {name}, so problemgen chose it.")
        for name in outcome.unused:
            self._once(f"the solution does not need the table's {name}, so the ticket leaves it out.")
        return outcome.problem

    def _once(self, remark: str) -> None:
        if remark not in self._said:
            self._said.add(remark)
            self._warn(f"{self._slot.place}: {remark}")
