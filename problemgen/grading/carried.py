"""Carried errors: wrong answers that rightly follow from the student's own earlier ones."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from problemgen.grading.answers import Answer
from problemgen.grading.bands import follows, is_attempt, is_possible, is_right, size
from problemgen.grading.rework import rework
from problemgen.solver.run import holds, plain, solve_loop
from problemgen.solver.steps import Loop, equations_of, steps_for
from problemgen.units import parse_unit
from problemgen.variants.model import Problem, Value

# An earlier answer this near its key, in tolerances, is the key rounded, and has no error to pass on.
_MERE_ROUNDING = 0.25
_THIRD_FIGURE = 0.005
_MOST_DOUBT = 0.1
_MOST_TO_COMBINE = 4
_LONGEST_DETOUR = 2


def carried_errors(answers: Sequence[Answer]) -> dict[str, tuple[str, ...]]:
    """For the readable answers to one problem: by the id of each carried part, the parts that it follows from."""
    sources = [a for a in answers if not is_right(a.part, a.value, _MERE_ROUNDING) and is_attempt(a.part, a.value)]
    if len(sources) < 2:
        return {}
    answered = frozenset(answer.name for answer in answers)
    carried: dict[str, tuple[str, ...]] = {}
    # Parts of one iteration must not excuse each other in a ring. The later letter has the first claim.
    for answer in reversed(sources):
        if is_right(answer.part, answer.value):
            continue
        earlier = [a for a in sources if _precedes(a, answer) and not _rests_on(a.part.id, answer.part.id, carried)]
        used = next((group for group in _groups(earlier) if _explains(group, answer, answered)), ())
        if used:
            carried[answer.part.id] = tuple(source.part.id for source in used)
    return carried


def _rests_on(part: str, other: str, carried: Mapping[str, tuple[str, ...]]) -> bool:
    return any(source == other or _rests_on(source, other, carried) for source in carried.get(part, ()))


def _precedes(source: Answer, answer: Answer) -> bool:
    """In the order of solving, not of the letters. Within an iteration, either may come first."""
    steps = answer.part.problem.blueprint.steps
    place = {name: index for index, step in enumerate(steps) for name in step.finds}
    return source is not answer and place.get(source.name, -1) <= place.get(answer.name, -1)


def _groups(earlier: Sequence[Answer]) -> Iterator[tuple[Answer, ...]]:
    """Fewest first: a student may have miscopied one answer and still worked on from its right value."""
    count = len(earlier)
    for members in range(1, count + 1):
        if count <= _MOST_TO_COMBINE or members in (1, count - 1, count):
            yield from combinations(earlier, members)


def _explains(sources: Sequence[Answer], answer: Answer, answered: frozenset[str]) -> bool:
    held = {source.name: source.value for source in sources}
    doubt = _rounding_doubt(answer, held)
    return any(
        follows(answer.part, answer.value, expected, doubt) and not any(_repeats(a, answer, expected) for a in sources)
        for expected in _outcomes(answer.part.problem, held, answer.name, answered - {answer.name}, _LONGEST_DETOUR)
    )


def _rounding_doubt(answer: Answer, held: Mapping[str, Value]) -> float:
    """A student may write three figures and work on with all of them. In a small difference, that shows."""
    if isinstance(answer.value, str):
        return 0.0
    problem = answer.part.problem
    steps = steps_for(problem.blueprint.steps, [answer.name])
    expected = float(rework(problem, held, steps)[answer.name])
    doubt = 0.0
    for name, value in held.items():
        if not isinstance(value, str):
            nudged = value + _THIRD_FIGURE * size(problem.blueprint.quantities[name], value)
            doubt += abs(float(rework(problem, {**held, name: nudged}, steps)[answer.name]) - expected)
    # Across the edge of a branch, the difference is a jump and no rounding.
    return min(doubt, _MOST_DOUBT * size(answer.part.quantity, expected)) if math.isfinite(doubt) else 0.0


def _outcomes(
    problem: Problem, held: Mapping[str, Value], wanted: str, answered: frozenset[str], detours: int
) -> Iterator[Value]:
    """What `wanted` comes to by the solution's steps, and then by other routes through the same equations."""
    values = rework(problem, held, steps_for(problem.blueprint.steps, [wanted, *held]))
    yield values[wanted]
    if detours and wanted not in held:
        for name, value in _implied(problem, values, answered.union(held)):
            yield from _outcomes(problem, {**held, name: value}, wanted, answered, detours - 1)


def _implied(problem: Problem, values: Mapping[str, Value], settled: frozenset[str]) -> Iterator[tuple[str, Value]]:
    """Values that mend an equation which the student's answers break: a wrong Re reveals the velocity behind it."""
    blueprint = problem.blueprint
    worked_out = {name for step in blueprint.steps for name in step.finds}.difference(blueprint.looked_up, settled)
    for equation in {equation.key: equation for equation in equations_of(blueprint.steps)}.values():
        free = [name for name in equation.names if name in worked_out and not blueprint.quantities[name].options]
        if not free or equation.lookup or isinstance(values.get(equation.subject), str):
            continue
        if not all(name in values for name in equation.names) or holds(equation, values, blueprint.tables):
            continue
        for name in free:
            quantity = blueprint.quantities[name]
            loop = Loop(name, (), equation, quantity.within, (name,) if quantity.signed else ())
            value = plain(solve_loop(loop, values, blueprint.tables))
            if is_possible(quantity, value):
                yield name, value


def _repeats(source: Answer, answer: Answer, expected: Value) -> bool:
    """Whether the answer only repeats the earlier one: a huge gauge pressure is also its own absolute pressure."""
    if isinstance(source.value, str) or isinstance(answer.value, str) or is_right(answer.part, source.part.key):
        return False
    alike = parse_unit(source.part.quantity.unit).dimension == parse_unit(answer.part.quantity.unit).dimension
    return alike and abs(answer.value - source.value) <= abs(answer.value - float(expected))
