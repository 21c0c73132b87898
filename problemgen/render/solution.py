"""A problem's worked solution: what is given, the steps by stage, computed points, drawings and the answers."""

from collections.abc import Iterator
from functools import lru_cache

from problemgen.exam.model import LATIN, Lookups
from problemgen.exam.theory.model import is_question
from problemgen.figures import draw_charts
from problemgen.formula.tree import names
from problemgen.locales import pick
from problemgen.render.answers import answer
from problemgen.render.captions import is_clause
from problemgen.render.document import Block, Grid, Heading, Illustration, Line, Solution, capitalised, joined
from problemgen.render.iterations import crossing_grid
from problemgen.render.math.tree import EQUALS, row
from problemgen.render.math.values import Numbers, si_of
from problemgen.render.pictures import figure_of
from problemgen.render.questions import question_solution
from problemgen.render.references import heading
from problemgen.render.statement import printed_givens
from problemgen.render.steps import StepWriter
from problemgen.solver.steps import Loop, Plan, equations_of, needed_by, steps_for
from problemgen.solver.tidy import without_renamings
from problemgen.variants.model import Blueprint, PlannedSweep, Problem
from problemgen.variants.view import View


def solution(problem: Problem, lang: str, lookups: Lookups = "printed", letters: str = LATIN) -> Solution:
    if is_question(problem.blueprint):
        return question_solution(problem, lang)
    blueprint, numbers, view = problem.blueprint, Numbers(problem, lang), View(problem, lang, solved=True)
    given = [name for name in (*printed_givens(problem, lookups), *blueprint.constants) if name in problem.stated]
    blocks = tuple(_stages(numbers, view, given))
    converted = [name for name in given if name in numbers.used_in_si and not _is_si(problem.stated[name].unit)]
    parts = list(zip(letters + LATIN[len(letters) :], blueprint.find, strict=False))
    return Solution(
        title=pick(blueprint.title, lang),
        given=joined([(numbers.stated(name),) for name in given], "; "),
        conversions=joined([(row(numbers.stated(name), EQUALS, numbers.amount(name)),) for name in converted], "; "),
        find=joined([(numbers.symbols.of(name),) for name in blueprint.find], ", "),
        blocks=blocks,
        answers=joined([(f"{letter})\u00a0", *answer(problem, name, lang)) for letter, name in parts], "; "),
    )


def _is_si(unit: str) -> bool:
    return si_of(unit).id == unit


def _stages(numbers: Numbers, view: View, given: list[str]) -> Iterator[Block]:
    """Yield each stage with its own tables and charts; then whatever belongs to none."""
    blueprint = numbers.problem.blueprint
    plan, done = _printed_plan(blueprint), set(given)
    sweeps = {planned.sweep.id: planned for planned in blueprint.sweeps}
    charts = dict(enumerate(blueprint.charts, 1))

    def remaining(wanted: Plan) -> Plan:
        steps = tuple(step for step in wanted if step.unknown not in done)
        done.update(step.unknown for step in steps)
        return steps

    def points(loop: Loop) -> list[Grid]:
        """Return a graphical solution's tables: the template's own that no stage shows, or else one made here."""
        own = [one.sweep.id for one in blueprint.sweeps if one.sweep.vary in loop.finds and one.sweep.id in sweeps]
        free = [name for name in own if not any(name in stage.sweeps for stage in blueprint.stages)]
        return [_points(sweeps.pop(name), numbers, view) for name in free] or [crossing_grid(loop, numbers)]

    writer = StepWriter(numbers, points)
    figure = figure_of(numbers.problem, numbers.lang, solved=True)
    if not figure and any(explanation.law for explanation in blueprint.explanations):
        # The law's sections are then marked on the ticket's own figure.
        figure = figure_of(numbers.problem, numbers.lang, solved=False)
    figures = [Illustration(figure)] if figure else []
    explained = {key for explanation in blueprint.explanations for key in explanation.before}

    def worked(steps: Plan) -> Iterator[Block]:
        """Yield the steps. The figure comes before the first that is explained, since the words refer to it."""
        for step in steps:
            if figures and any(equation.key in explained for equation in equations_of((step,))):
                yield figures.pop()
            yield from writer.checked_steps((step,), given)

    for stage in blueprint.stages:
        if steps := remaining(steps_for(plan, stage.find)):
            yield Heading(pick(stage.title, numbers.lang))
            yield from worked(steps)
        yield from (_points(sweeps.pop(name), numbers, view) for name in stage.sweeps if name in sweeps)
        yield from map(Illustration, draw_charts(tuple(charts.pop(n) for n in stage.charts if n in charts), view))
    yield from worked(remaining(plan))
    yield from (_points(planned, numbers, view) for planned in sweeps.values())
    yield from figures
    yield from map(Illustration, draw_charts(tuple(charts.values()), view))


@lru_cache(maxsize=512)
def _printed_plan(blueprint: Blueprint) -> Plan:
    """Return the steps without those that only rename a quantity, unless the solution speaks of it elsewhere."""
    keys = {equation.key for equation in equations_of(blueprint.steps) if is_clause(equation.caption)}
    kept = {name for planned in blueprint.sweeps for name in (planned.sweep.vary, *planned.sweep.show)}
    kept |= {name for assumption in blueprint.assumptions for name in assumption.follows}
    kept |= needed_by(blueprint.checks)
    for explanation in blueprint.explanations:
        terms = explanation.law.terms if explanation.law else ()
        keys |= {*explanation.before}
        kept |= {name for term in terms for name in names(term.value)}
    # `solve` asks for nothing, and shows every quantity.
    return without_renamings(blueprint.steps, {*blueprint.find, *kept}, keys) if blueprint.find else blueprint.steps


def _points(planned: PlannedSweep, numbers: Numbers, view: View) -> Grid:
    shown = dict.fromkeys((planned.sweep.vary, *planned.sweep.show))
    rows: list[tuple[Line, ...]] = [tuple(heading(numbers.quantities[name], numbers.lang) for name in shown)]
    rows += (tuple((numbers.cell(name, point[name]),) for name in shown) for point in view.sweep_points(planned))
    # The longer way runs across the page, while it fits.
    across = len(shown) < len(rows) <= 10
    title = capitalised(pick(planned.sweep.title, numbers.lang))
    return Grid((title,), tuple(zip(*rows, strict=True)) if across else tuple(rows))
