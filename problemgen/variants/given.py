"""Variants from givens that a teacher has chosen. The rules of a fair variant are then reported, not enforced."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby, islice

import numpy as np

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.variants.adapted import Fit, fits, unused
from problemgen.variants.breaches import Breach, Breaches
from problemgen.variants.candidates import Candidate, CandidateSearch
from problemgen.variants.dealer import Source
from problemgen.variants.model import Problem, Stated

_MOST_TIERS, _MOST_WIDENED = 12, 2


@dataclass(frozen=True)
class Outcome:
    problem: Problem
    has_key: bool
    breaches: tuple[Breach, ...]
    drawn: tuple[str, ...]
    """What the teacher left open, and was drawn."""
    unused: tuple[str, ...]


class GivenVariants:
    """Sets a source's problem with a teacher's givens. Rows with the same columns share their planning."""

    def __init__(self, source: Source, pinned: Collection[str] = ()) -> None:
        """`pinned` are the quantities whose ranges the teacher has set."""
        self._source, self._pinned = source, pinned
        self._planned: dict[object, list[Fit]] = {}

    def make(self, numbers: Mapping[str, Stated], choices: Mapping[str, str], rng: np.random.Generator) -> Outcome:
        """Set the ask and the case that suit the givens best, and draw what they leave open."""
        search = CandidateSearch(numbers, choices, self._source.tolerances, self._pinned, rng)
        tried: list[Candidate] = []
        for tier in islice(self._tiers(numbers.keys(), choices), _MOST_TIERS):
            shuffled = [search.within_ranges(tier[index]) for index in rng.permutation(len(tier))]
            leading = sorted(shuffled, key=lambda candidate: candidate.cost)[:_MOST_WIDENED]
            tried.append(min(map(search.beyond_ranges, leading), key=lambda candidate: candidate.cost))
            if tried[-1].is_possible:
                break
        if not tried:
            raise InputError(message("givens.no-ask", template=self._source.template.id))
        best = max(tried, key=lambda candidate: (candidate.is_possible, candidate.has_key))
        problem = best.batch.problem(best.index) if best.has_key else _without_key(best)
        return Outcome(
            problem=problem,
            has_key=best.has_key,
            breaches=tuple(Breaches(best, problem, numbers, choices)),
            drawn=self._drawn(best.fit, {*numbers, *choices}),
            unused=unused(best.fit.setting, numbers),
        )

    def _tiers(self, given: Collection[str], choices: Mapping[str, str]) -> Iterator[list[Fit]]:
        """Yield equally good fits together, best first. None escapes a fault by ignoring more than the first does."""
        seen: set[object] = set()
        ignored = None
        for adapt in (False, True):
            found = self._fits(given, choices, adapt)
            if not found or (found[0].misfit.unused and not adapt):
                continue
            for misfit, tier in groupby(found, key=lambda fit: fit.misfit):
                ignored = ignored or (misfit.unused, misfit.overridden)
                if misfit not in seen and (misfit.unused, misfit.overridden) <= ignored:
                    seen.add(misfit)
                    yield list(tier)

    def _fits(self, given: Collection[str], choices: Mapping[str, str], adapt: bool) -> list[Fit]:
        key = (frozenset(given), frozenset(choices.items()), adapt)
        if key not in self._planned:
            self._planned[key] = fits(self._source, set(given), choices, adapt=adapt)
        return self._planned[key]

    def _drawn(self, fit: Fit, given: Collection[str]) -> tuple[str, ...]:
        setting = fit.setting
        numbers = [n for n in setting.blueprint.given if n in setting.rounded or len(setting.draws[n].numbers) > 1]
        choices = [name for name, options in setting.template.choices.items() if len(options) > 1]
        return tuple(name for name in (*numbers, *choices) if name not in given)


def _without_key(best: Candidate) -> Problem:
    """Return the values alone, some of which are missing and cannot be printed."""
    values = {
        name: np.broadcast_to(array, best.batch.size)[best.index].item() for name, array in best.batch.values.items()
    }
    return Problem(best.fit.setting.blueprint, values, {}, {}, {})
