"""Carried errors: wrong answers that rightly follow from the student's own earlier ones."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from problemgen.grading.bands import follows, is_attempt, is_right, size
from problemgen.grading.detours import Detours
from problemgen.grading.rework import Working
from problemgen.kinds import Answer
from problemgen.units import parse_unit
from problemgen.variants.model import Value

# An earlier answer this near its key, in tolerances, is the key rounded, and has no error to pass on.
_MERE_ROUNDING = 0.25
_THIRD_FIGURE = 0.005
# Across the edge of a branch, a nudge makes a jump that is no rounding.
_MOST_DOUBT = 0.1
_MOST_TO_COMBINE = 4


def carried_errors(answers: Sequence[Answer]) -> dict[str, tuple[str, ...]]:
    """For the readable answers to one problem: by the id of each carried part, the parts that it follows from."""
    sources = [a for a in answers if not is_right(a.part, a.value, _MERE_ROUNDING) and is_attempt(a.part, a.value)]
    if len(sources) < 2:
        return {}
    detours = Detours(Working(answers[0].part.problem), frozenset(answer.name for answer in answers))
    # In the order of solving, not of the letters. Within an iteration, either part may come first.
    steps = answers[0].part.problem.blueprint.steps
    place = {name: index for index, step in enumerate(steps) for name in step.finds}
    carried: dict[str, tuple[str, ...]] = {}
    # Parts of one iteration must not excuse each other in a ring. The later letter has the first claim.
    for answer in reversed(sources):
        if is_right(answer.part, answer.value):
            continue
        before = (a for a in sources if a is not answer and place.get(a.name, -1) <= place.get(answer.name, -1))
        earlier = [a for a in before if not _rests_on(a.part.id, answer.part.id, carried)]
        if used := _sources_of(answer, earlier, detours):
            carried[answer.part.id] = tuple(source.part.id for source in used)
    return carried


def _rests_on(part: str, other: str, carried: Mapping[str, tuple[str, ...]]) -> bool:
    return any(source == other or _rests_on(source, other, carried) for source in carried.get(part, ()))


def _sources_of(answer: Answer, earlier: Sequence[Answer], detours: Detours) -> tuple[Answer, ...]:
    """The earlier answers that explain this one: by the solution's own steps if they can, or else by another route."""
    working = detours.working
    behind = working.behind(answer.name)
    direct = tuple(source for source in earlier if source.name in behind)
    for group in _groups(direct):
        if _explains(group, answer, working.value(answer.name, _held(group)), working):
            return group
    related = [source for source in earlier if behind & working.behind(source.name)]
    for source in related[-_MOST_TO_COMBINE:]:
        for expected in detours.outcomes(source.name, source.value, answer.name):
            if _explains((source,), answer, expected, working):
                return (source,)
    return ()


def _groups(earlier: Sequence[Answer]) -> Iterator[tuple[Answer, ...]]:
    """Fewest first: a student may have miscopied one answer and still worked on from its right value."""
    count = len(earlier)
    for members in range(1, count + 1):
        if count <= _MOST_TO_COMBINE or members in (1, count - 1, count):
            yield from combinations(earlier, members)


def _held(sources: Sequence[Answer]) -> dict[str, Value]:
    return {source.name: source.value for source in sources}


def _explains(sources: Sequence[Answer], answer: Answer, expected: Value, working: Working) -> bool:
    part, value = answer.part, answer.value
    if isinstance(expected, str):
        return value == expected
    most_doubt = _MOST_DOUBT * size(part.quantity, expected)
    if not follows(part, value, expected, most_doubt) or any(_repeats(source, answer, expected) for source in sources):
        return False
    # The doubt takes time to work out, and decides only between these two bands.
    return follows(part, value, expected) or follows(
        part, value, expected, min(most_doubt, _rounding_doubt(answer, _held(sources), working))
    )


def _rounding_doubt(answer: Answer, held: Mapping[str, Value], working: Working) -> float:
    """A student may write three figures and work on with all of them. In a small difference, that shows."""
    expected = float(working.value(answer.name, held))
    doubt = 0.0
    for name, value in held.items():
        if not isinstance(value, str):
            nudged = value + _THIRD_FIGURE * size(working.problem.blueprint.quantities[name], value)
            doubt += abs(float(working.value(answer.name, {**held, name: nudged})) - expected)
    return doubt if math.isfinite(doubt) else 0.0


def _repeats(source: Answer, answer: Answer, expected: Value) -> bool:
    """Whether the answer only repeats the earlier one: a huge gauge pressure is also its own absolute pressure."""
    if isinstance(source.value, str) or isinstance(answer.value, str) or is_right(answer.part, source.part.key):
        return False
    alike = parse_unit(source.part.quantity.unit).dimension == parse_unit(answer.part.quantity.unit).dimension
    return alike and abs(answer.value - source.value) <= abs(answer.value - float(expected))
