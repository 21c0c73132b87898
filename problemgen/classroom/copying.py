"""Noticing that several of a student's wrong answers are another variant's key. It changes no mark."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.exam.theory.model import is_question
from problemgen.grading.marks import Marks, PartMark
from problemgen.locales import say
from problemgen.units import parse_unit
from problemgen.units.reading import read_quantity

# As near as a rounded answer is to its key, and as near as the key's own digits.
_CLOSENESS = (0.006, 0.0006)
_NEIGHBOURHOOD = 0.1
_MOST_CHANCE = 0.0005
_FEWEST_PARTS = 2


@dataclass(frozen=True)
class Match:
    variant: int
    """The other variant."""
    parts: tuple[str, ...]

    def text(self, lang: str) -> str:
        return say("marking.other-key", lang, parts=", ".join(self.parts), variant=self.variant)


@dataclass(frozen=True)
class KeyIndex:
    lang: str
    variants: int
    keys: Mapping[str, Mapping[str, Any]]
    """By part and by sheet's unit: each variant's key in that unit, or NaN where its part asks for something else."""

    def match(self, marks: Marks) -> Match | None:
        """Return the variant whose key these wrong answers match, when chance is a poor explanation."""
        missed = [mark for mark in marks.parts if mark.verdict not in ("correct", "blank")]
        missed = [mark for mark in missed if not is_question(mark.part.problem.blueprint)]
        if len(missed) < _FEWEST_PARTS:
            return None
        gaps = np.array([self._gaps(mark) for mark in missed])
        gaps[:, marks.variant - 1] = np.inf
        chances = np.min([_chances(missed, gaps, closeness) for closeness in _CLOSENESS], axis=0)
        best = int(np.argmin(chances))
        if chances[best] > _MOST_CHANCE:
            return None
        parts = (mark.part.id for mark, gap in zip(missed, gaps[:, best], strict=True) if gap <= max(_CLOSENESS))
        return Match(best + 1, tuple(parts))

    def _gaps(self, mark: PartMark) -> Any:
        """Return the relative distance to each variant's key, with the answer read as that ticket would read it."""
        gaps = np.full(self.variants, np.inf)
        for unit, keys in self.keys.get(mark.part.id, {}).items():
            try:
                number = read_quantity(mark.typed, unit, self.lang)
            except InputError:
                continue
            with np.errstate(all="ignore"):
                gaps = np.fmin(gaps, np.abs(number / keys - 1))
        return gaps


def index_keys(exam: Exam) -> KeyIndex:
    """Gather every variant's numeric keys, once for a whole class."""
    count = len(exam.tickets)
    keys: dict[str, dict[str, Any]] = defaultdict(lambda: defaultdict(lambda: np.full(count, np.nan)))
    for ticket in exam.tickets:
        for part in ticket.parts:
            if not isinstance(part.key, str):
                unit = part.quantity.unit
                keys[part.id][unit][ticket.variant - 1] = parse_unit(unit).from_si(part.key)
    return KeyIndex(exam.lang, count, {part: dict(by_unit) for part, by_unit in keys.items()})


def _chances(missed: Sequence[PartMark], gaps: Any, closeness: float) -> Any:
    """Estimate, for each variant, how often innocent answers would match some variant as well as this one."""
    close, others = gaps <= closeness, max(gaps.shape[1] - 1, 1)
    # Keys may be spread smoothly, or heaped on a few round numbers.
    smooth = (gaps <= _NEIGHBOURHOOD).sum(axis=1) * closeness / _NEIGHBOURHOOD
    each = np.maximum(smooth, close.sum(axis=1) - 1) / others
    # A carried answer is fixed by an earlier one, so its match is no further evidence.
    free = np.array([mark.verdict != "carried" for mark in missed])
    counted = close & free[:, None]
    ways = np.array([float(math.comb(int(free.sum()), count)) for count in range(len(missed) + 1)])
    chances = others * ways[counted.sum(axis=0)] * np.where(counted, each[:, None], 1).prod(axis=0)
    return np.where(counted.sum(axis=0) >= _FEWEST_PARTS, chances, np.inf)
