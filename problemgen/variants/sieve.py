"""Passing a batch of candidates through the rules of a fair variant, and keeping count of which rule rejects."""

from collections import Counter
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

import numpy as np

from problemgen.variants import fairness
from problemgen.variants.batch import Batch, round_givens, solve_forward, solve_printed
from problemgen.variants.limits import Check, limits
from problemgen.variants.tolerances import Tolerances


@dataclass
class Tally:
    """How many candidates were drawn, and how many each rule saw and rejected."""

    drawn: int = 0
    seen: Counter[str] = field(default_factory=Counter)
    rejected: Counter[str] = field(default_factory=Counter)

    @property
    def fair(self) -> int:
        return self.drawn - self.rejected.total()

    def strictest(self) -> str:
        """Return the rule that rejects the largest share of the candidates that reach it."""
        return max(self.rejected, key=lambda rule: (self.rejected[rule] / self.seen[rule], self.rejected[rule]))


def total_of(tallies: Iterable[Tally]) -> Tally:
    total = Tally()
    for tally in tallies:
        total.drawn += tally.drawn
        total.seen += tally.seen
        total.rejected += tally.rejected
    return total


def sift(batch: Batch, tolerances: Tolerances, tally: Tally) -> Batch:
    """Return the fair candidates, solved. Each stage works only on those that the earlier ones kept."""
    setting = batch.setting
    tally.drawn += batch.size

    def keep(batch: Batch, rules: Callable[[Batch], Iterable[Check]]) -> Batch:
        kept = np.ones(batch.size, dtype=bool)
        with np.errstate(all="ignore"):
            for rule, passes in rules(batch) if batch.size else ():
                tally.seen[rule] += int(kept.sum())
                if failing := int((kept & np.logical_not(passes)).sum()):
                    tally.rejected[rule] += failing
                    kept &= passes
        return batch.keep(kept)

    if setting.forward:
        batch = keep(
            solve_forward(batch), lambda b: limits(setting.template, setting.forward, setting.requirements, b.values)
        )
        batch = round_givens(batch)
    batch = keep(
        solve_printed(batch), lambda b: limits(setting.template, setting.steps, setting.requirements, b.values)
    )
    batch = fairness.with_tolerances(batch, tolerances)
    for rules in (fairness.clear_answers, fairness.off_edges):
        batch = keep(batch, rules)
    batch = keep(fairness.with_mistakes(batch), fairness.mistakes_fail)
    return keep(batch, fairness.honest_student)
