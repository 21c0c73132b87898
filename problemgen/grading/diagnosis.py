"""Why a wrong answer is wrong, where one cause clearly explains it. Silence beats a false hint."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import tee

from problemgen.exam.model import Part
from problemgen.grading.bands import is_possible, is_right
from problemgen.grading.causes import LEFT_OUT, LISTED, Cause, common_cause, explains, matches
from problemgen.grading.common_errors import common_errors
from problemgen.grading.left_out import left_out
from problemgen.grading.written_errors import written_errors
from problemgen.kinds import Answer
from problemgen.locales import pick
from problemgen.solver.run import is_defined
from problemgen.variants.model import Problem

# As fractions of a value: two causes give the same one, or values too close for any answer to tell apart.
_SAME, _ALIKE = 1e-6, 5e-4
_LEAST_MISS = 2e-4
_CLEARLY_LIKELIER = 2
_MOST_CHANCE = 0.015


@dataclass(frozen=True)
class Diagnosis:
    cause: Cause | None = None
    """None when nothing explains the answer, or two things explain it about as well."""
    forfeits_near: bool = False
    """Whether it is a known mistake, even if it is not clear which."""


def diagnose(wrong: Sequence[Answer], answers: Sequence[Answer], lang: str) -> dict[str, Diagnosis]:
    """Diagnose each of the `wrong` answers, by part id. `answers` are all that the student gave to their problem."""
    if not wrong:
        return {}
    problem, found = wrong[0].part.problem, {}
    listed = list(listed_mistakes(problem, lang))
    for answer, derived in zip(wrong, tee(derived_errors(problem, lang), len(wrong)), strict=True):
        part, causes = answer.part, listed
        fitting = _fitting(causes, answer, answers)
        # A wrong word is too likely by chance to point to a cause that the author did not list, and so is a zero.
        if answer.reading and answer.reading.number and not any(_miss(cause, answer) == 0 for cause in fitting):
            causes = [*listed, *written_errors(answer, lang), *derived]
            fitting = _fitting(causes, answer, answers)
            if not fitting and not is_possible(part.quantity, answer.value):
                found[part.id] = Diagnosis(common_cause("impossible", {}, lang))
                continue
        best = _best(fitting, answer, answers)
        is_shown = best and not _may_be_chance(best, causes, answer, answers)
        found[part.id] = Diagnosis(best if is_shown else None, any(cause.forfeits_near for cause in fitting))
    return found


def derived_errors(problem: Problem, lang: str) -> Iterator[Cause]:
    """Yield the errors of working that need nothing written in the template, the most telling hint for each first."""
    # A given left in kilonewtons all but vanishes, and then it was more probably forgotten.
    yield from sorted([*common_errors(problem, lang), *left_out(problem, lang)], key=lambda c: c.reason == "unit")


def listed_mistakes(problem: Problem, lang: str) -> Iterator[Cause]:
    """Yield the template's own mistakes that apply to this variant."""
    for mistake, values in problem.mistaken.items():
        yield Cause(f"mistake:{mistake}", pick(problem.blueprint.hints[mistake], lang), values, LISTED)


def known_mistakes(part: Part, lang: str, *, derived: bool = True) -> Iterator[Cause]:
    """Yield the causes that move this part out of tolerance and forfeit the credit for being near, for an LMS.

    An answer has such a cause within `reach` of its value. Without `derived`, only the template's own are yielded.
    """
    causes = list(listed_mistakes(part.problem, lang))
    if derived and not isinstance(part.key, str):
        causes += [*written_errors(Answer(part, part.key), lang), *common_errors(part.problem, lang)]
    for cause in causes:
        value = cause.values.get(part.quantity.name)
        if value is not None and is_defined(value) and not is_right(part, value):
            yield cause


def _fitting(causes: Iterable[Cause], answer: Answer, answers: Sequence[Answer]) -> list[Cause]:
    giving = (cause for cause in causes if explains(cause, answer.part, answer.value))
    return [cause for cause in giving if not any(_refutes(other, cause) for other in answers)]


def _refutes(answer: Answer, cause: Cause) -> bool:
    """Tell whether this is a right answer that a student who went wrong in that way would not have given."""
    part, expected = answer.part, cause.values.get(answer.name)
    if not is_right(part, answer.value):
        return False
    if expected is None:
        # A listed mistake stores every answer that it can lead to.
        return cause.weight == LISTED
    if isinstance(expected, str) or not math.isfinite(expected):
        return expected != answer.value
    nearer_key = abs(float(answer.value) - float(part.key)) < abs(float(answer.value) - expected)
    moved = not matches(part, part.key, expected)
    return not matches(part, answer.value, expected) and (not is_right(part, expected) or (moved and nearer_key))


def _best(causes: Sequence[Cause], answer: Answer, answers: Sequence[Answer]) -> Cause | None:
    """Of the causes that explain the most answers, return the one that is clearly likeliest."""
    counts = [sum(explains(cause, other.part, other.value) for other in answers) for cause in causes]
    widest = [cause for cause, count in zip(causes, counts, strict=True) if count == max(counts)]
    distinct: list[Cause] = []
    for cause in widest:
        if not any(_is_same_error(cause, other) for other in distinct):
            distinct.append(cause)
    rivals = [
        c for c in distinct if not any(o.weight > c.weight and _agree(c, o, answer.name, _ALIKE) for o in distinct)
    ]

    def likelihood(cause: Cause) -> float:
        return cause.weight / (_miss(cause, answer) + _LEAST_MISS)

    best = max(rivals, key=likelihood, default=None)
    if best and all(likelihood(best) >= _CLEARLY_LIKELIER * likelihood(c) for c in rivals if c.hint != best.hint):
        return best
    return None


def _may_be_chance(best: Cause, causes: Sequence[Cause], answer: Answer, answers: Sequence[Answer]) -> bool:
    """Tell whether causes as likely as this one lie so thick that a random number would often match one as closely."""
    if best.weight == LISTED or sum(explains(best, other.part, other.value) for other in answers) > 1:
        return False
    part, key = answer.part, float(answer.part.key)
    if not (key and 0.45 < float(answer.value) / key < 2.2):
        return False
    open_causes = (c for c in causes if c.weight >= best.weight and not any(_refutes(a, c) for a in answers))
    ratios = {round(float(cause.values.get(answer.name, key)) / key, 4) for cause in open_causes}
    crowd = sum(0.45 < ratio < 2.2 and not is_right(part, ratio * key) for ratio in ratios)
    # Each has a window of twice the miss, in a range that is ln 4 wide.
    miss = abs(float(answer.value) / float(best.values[answer.name]) - 1)
    is_exact = _miss(best, answer) == 0 and best.weight >= LEFT_OUT
    return not is_exact and crowd * 2 * miss / math.log(4) > _MOST_CHANCE * best.weight / LEFT_OUT


def _is_same_error(cause: Cause, earlier: Cause) -> bool:
    """Tell whether two causes are one error with the same answers: p_atm left out is gauge pressure."""
    if cause.forgotten is not None and earlier.forgotten is not None and cause.forgotten.isdisjoint(earlier.forgotten):
        return False
    return all(_agree(cause, earlier, name, _SAME) for name in cause.values.keys() & earlier.values.keys())


def _agree(cause: Cause, other: Cause, name: str, within: float) -> bool:
    first, second = cause.values[name], other.values[name]
    if isinstance(first, str) or isinstance(second, str):
        return first == second
    return math.isclose(first, second, rel_tol=within)


def _miss(cause: Cause, answer: Answer) -> float:
    """Return by what fraction the answer misses the cause's value, beyond the rounding of its last typed figure."""
    expected, reading = cause.values[answer.name], answer.reading
    if isinstance(expected, str) or not reading or not reading.number:
        return 0.0
    last_figure = 10.0 ** (reading.number.adjusted() + 1 - max(reading.figures[1], 3)) / abs(float(reading.number))
    return max(0.0, abs(reading.value - expected) / (abs(reading.value) or 1) - last_figure / 2)
