"""Carried errors: wrong answers that rightly follow from the student's other ones."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from problemgen.grading.bands import band_at, follows, is_attempt, is_right, size, third_figure
from problemgen.grading.causes import reach
from problemgen.grading.rework import Working
from problemgen.grading.routes import Route, Routes
from problemgen.kinds import Answer
from problemgen.kinds.number import EDGE_SLACK
from problemgen.variants.model import Value

# An earlier answer this near its key, in tolerances, is the key rounded, and has no error to pass on.
_MERE_ROUNDING = 0.25
# Across the edge of a branch, a nudge makes a jump that is no rounding.
_MOST_DOUBT = 0.1
_MOST_TO_COMBINE = 4
# Other routes are many, and each is a chance for a guess, so they get this share of the tolerance.
_OTHER_ROUTE_SHARE = 0.35


def carried_errors(answers: Sequence[Answer]) -> dict[str, tuple[str, ...]]:
    """Find the carried ones among the readable answers to one problem: by part id, the parts that each follows from."""
    sources = [a for a in answers if not is_right(a.part, a.value, _MERE_ROUNDING) and is_attempt(a.part, a.value)]
    if len(sources) < 2:
        return {}
    problem = answers[0].part.problem
    routes = Routes(Working(problem), frozenset(answer.name for answer in answers))
    place = {name: index for index, step in enumerate(problem.blueprint.steps) for name in step.finds}
    wrong = [answer for answer in sources if not is_right(answer.part, answer.value)]
    carried: dict[str, tuple[str, ...]] = {}

    def look_for(answer: Answer, others: Sequence[Answer]) -> None:
        # Parts must not excuse each other in a ring.
        free = [a for a in others if a is not answer and not _rests_on(a.part.id, answer.part.id, carried)]
        if used := _sources_of(answer, free, routes):
            carried[answer.part.id] = tuple(source.part.id for source in used)

    # Of two answers that agree, the one that the solution finds first is the error. In an iteration, the first letter.
    for answer in reversed(wrong):
        look_for(answer, [a for a in sources if place.get(a.name, -1) <= place.get(answer.name, -1)])
    # A student who began with a later part may have found several earlier ones from it.
    for answer in reversed(wrong):
        if answer.part.id not in carried:
            look_for(
                answer,
                [a for a in wrong if a.part.id in carried and place.get(a.name, -1) > place.get(answer.name, -1)],
            )
    return carried


def _rests_on(part: str, other: str, carried: Mapping[str, tuple[str, ...]]) -> bool:
    return any(source == other or _rests_on(source, other, carried) for source in carried.get(part, ()))


def _sources_of(answer: Answer, others: Sequence[Answer], routes: Routes) -> tuple[Answer, ...]:
    """Return the answers that explain this one: by the solution's own steps if they can, or else by another route."""
    behind = routes.working.behind(answer.name)
    for group in _groups([source for source in others if source.name in behind]):
        if _explains(group, answer, routes.outcome((), _held(group), answer.name), (), routes):
            return group
    nearest = tuple(others[-_MOST_TO_COMBINE:])
    for group in [*((source,) for source in nearest), *([nearest] if len(nearest) > 1 else [])]:
        for route, expected in routes.search(_held(group), answer.name):
            if _explains(group, answer, expected, route, routes):
                return group
    return ()


def _groups(earlier: Sequence[Answer]) -> Iterator[tuple[Answer, ...]]:
    """Yield the groups to try, fewest first: a student may have miscopied one answer and gone on rightly."""
    count = len(earlier)
    for members in range(1, count + 1):
        if count <= _MOST_TO_COMBINE or members in (1, count - 1, count):
            yield from combinations(earlier, members)


def _held(sources: Sequence[Answer]) -> dict[str, Value]:
    return {source.name: source.value for source in sources}


def _explains(sources: Sequence[Answer], answer: Answer, expected: Value, route: Route, routes: Routes) -> bool:
    part, value = answer.part, answer.value
    if isinstance(expected, str) or isinstance(value, str):
        return value == expected
    most_doubt = _MOST_DOUBT * size(part.quantity, expected)
    if not follows(part, value, expected, most_doubt) or any(_repeats(source, answer, expected) for source in sources):
        return False
    band = band_at(part, expected)
    if route:
        band = min(band, max(_OTHER_ROUTE_SHARE * max(band, part.tolerance), reach(part, expected)))
    miss = abs(value - expected) - EDGE_SLACK * size(part.quantity, expected)
    return miss <= band or miss <= band + _rounding_doubt(answer, _held(sources), route, routes)


def _rounding_doubt(answer: Answer, held: Mapping[str, Value], route: Route, routes: Routes) -> float:
    """Return how far the answer moves with the sources' third figure. In a small difference, that shows.

    A student may write three figures and work on with all of them.
    """
    expected = float(routes.outcome(route, held, answer.name))
    doubt = 0.0
    for name, value in held.items():
        if not isinstance(value, str):
            nudged = value + third_figure(answer.part.problem.blueprint.quantities[name], value) / 2
            doubt += abs(float(routes.outcome(route, {**held, name: nudged}, answer.name)) - expected)
    return doubt if math.isfinite(doubt) else 0.0


def _repeats(source: Answer, answer: Answer, expected: Value) -> bool:
    """Tell whether the answer only repeats the source: a huge gauge pressure is also its own absolute pressure."""
    if isinstance(source.value, str) or isinstance(answer.value, str) or is_right(answer.part, source.part.key):
        return False
    alike = source.part.quantity.dimension == answer.part.quantity.dimension
    return alike and abs(answer.value - source.value) <= abs(answer.value - float(expected))
