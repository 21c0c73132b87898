"""Finding problems that are more work on some tickets than on others."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from problemgen.exam.model import Ticket
from problemgen.locales import message
from problemgen.solver.steps import Loop, Plan
from problemgen.solver.tables import lookups_read
from problemgen.variants.model import Blueprint

STEP_MARGIN = 2
"""By how many steps one ticket's solution of a problem may be longer than another's."""


@dataclass(frozen=True)
class Work:
    """What one ask demands of a student."""

    template: str
    ask: str
    parts: int
    steps: int
    """Reading a reference value is not a step."""
    is_coupled: bool
    """Whether equations must be solved together: by elimination, by iteration, or where two curves cross."""
    reads_chart: bool


def work_of(blueprint: Blueprint) -> Work:
    """Measure the work in a problem's solution."""
    steps = blueprint.steps
    return Work(
        template=blueprint.template,
        ask=blueprint.ask,
        parts=len(blueprint.find),
        steps=_count_steps(steps),
        is_coupled=any(isinstance(step, Loop) or step.combines for step in steps),
        reads_chart=any(lookups_read(steps, blueprint.tables, "smooth")),
    )


def lopsided_warnings(tickets: Sequence[Ticket], places: Sequence[str]) -> Iterator[str]:
    """Yield a warning for each problem whose work depends on the ticket. `places` are the problems' in the bank."""
    for index, place in enumerate(places):
        tasks = [ticket.tasks[index] for ticket in tickets]
        works = list(dict.fromkeys(work_of(task.problem.blueprint) for task in tasks))
        if differences := " ".join(_differences(works)):
            yield f"{place}: {message('balance.lopsided', number=tasks[0].number, differences=differences)}"


def _count_steps(steps: Plan) -> int:
    return sum(
        1 + _count_steps(step.steps) if isinstance(step, Loop) else len(step.combines) or 1
        for step in steps
        if not step.equation.lookup
    )


def _differences(works: Sequence[Work]) -> Iterator[str]:
    measures: list[tuple[str, Callable[[Work], int], int]] = [
        ("balance.parts", lambda work: work.parts, 0),
        ("balance.steps", lambda work: work.steps, STEP_MARGIN),
        ("balance.coupled", lambda work: work.is_coupled, 0),
        ("balance.chart", lambda work: work.reads_chart, 0),
    ]
    for phrase, measure, margin in measures:
        light, heavy = min(works, key=measure), max(works, key=measure)
        if measure(heavy) - measure(light) > margin:
            yield message(phrase, heavy=_name(heavy), light=_name(light), most=measure(heavy), least=measure(light))


def _name(work: Work) -> str:
    return f"{work.template} (ask: {work.ask})"
