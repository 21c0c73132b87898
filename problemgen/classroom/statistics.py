"""How the class did. Only students who answered something count."""

import math
import statistics
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from problemgen.classroom.model import ClassMarks
from problemgen.exam.model import Ruling
from problemgen.files.sheets.model import SPOILT
from problemgen.grading.marks import NO_POINTS, PARTLY, UNMARKED, PartMark, Verdict
from problemgen.locales import pick, say

_MOST_BINS = 16
_COMMONEST = 10
_NO_MISTAKE = ("", "carried", "unreadable", UNMARKED, PARTLY, NO_POINTS, *SPOILT)


@dataclass(frozen=True)
class Bin:
    """A bar of the histogram, from `least`, included, to `below`. The last has full marks alone."""

    least: float
    below: float
    count: int


@dataclass(frozen=True)
class PartRate:
    """The verdicts on one part. Tickets may ask different things in a part, and each thing has its own."""

    part: str
    problem: str
    quantity: str
    ruling: Ruling
    verdicts: Counter[Verdict]

    @property
    def success(self) -> float:
        return self.verdicts["correct"] / self.verdicts.total()


@dataclass(frozen=True)
class CommonMistake:
    problem: str
    hint: str
    students: int


@dataclass(frozen=True)
class Statistics:
    count: int
    most: float
    mean: float
    median: float
    bins: tuple[Bin, ...]
    grades: tuple[tuple[str, int], ...]
    parts: tuple[PartRate, ...]
    mistakes: tuple[CommonMistake, ...]


def class_statistics(marks: ClassMarks) -> Statistics | None:
    """Return the class's figures, or None if nobody was marked."""
    marked, exam = marks.marked, marks.exam
    if not marked:
        return None
    scores, most = [earned.score for _, earned in marked], max(earned.most for _, earned in marked)
    grades = Counter(student.grade for student, _ in marked)
    judged = [earned.parts for _, earned in marked]
    return Statistics(
        len(scores),
        most,
        statistics.fmean(scores),
        statistics.median(scores),
        _bins(scores, most),
        tuple((grade.name, grades[grade.name]) for grade in exam.marking.grades),
        _part_rates(judged, exam.lang),
        _mistakes(judged, exam.lang),
    )


def _bins(scores: Sequence[float], most: float) -> tuple[Bin, ...]:
    steps = (size * 10.0**power for power in range(-1, 12) for size in (1, 2, 5))
    step = next(step for step in steps if most / step < _MOST_BINS)
    below_full = Counter(math.floor(score / step + 1e-6) for score in scores if score < most - 1e-6)
    bins = [Bin(at * step, min((at + 1) * step, most), below_full[at]) for at in range(math.ceil(most / step - 1e-6))]
    return (*bins, Bin(most, most, len(scores) - below_full.total()))


def _part_rates(students: Sequence[Sequence[PartMark]], lang: str) -> tuple[PartRate, ...]:
    verdicts: dict[tuple[str, str, str, Ruling], Counter[Verdict]] = defaultdict(Counter)
    for judged in (judged for parts in students for judged in parts):
        part = judged.part
        titles = pick(part.problem.blueprint.title, lang), pick(part.quantity.title, lang)
        verdicts[part.id, *titles, part.ruling][judged.verdict] += 1
    rates = (PartRate(*asked, counts) for asked, counts in verdicts.items())
    return tuple(sorted(rates, key=lambda rate: (int(rate.part[:-1]), rate.problem, rate.part, rate.quantity)))


def _mistakes(students: Sequence[Sequence[PartMark]], lang: str) -> tuple[CommonMistake, ...]:
    """Count the commonest mistakes. One that spoils several parts of a problem counts once."""
    counts: Counter[tuple[str, str]] = Counter()
    for parts in students:
        made = (judged for judged in parts if judged.reason not in _NO_MISTAKE)
        counts.update(sorted({(_problem(judged, lang), judged.hint) for judged in made}))
    return tuple(CommonMistake(problem, hint, count) for (problem, hint), count in counts.most_common(_COMMONEST))


def _problem(judged: PartMark, lang: str) -> str:
    title = pick(judged.part.problem.blueprint.title, lang)
    return say("classes.problem", lang, number=judged.part.id[:-1], title=title)
