"""Faults that show only when variants are drawn: asks that cannot be solved, or that rarely give a fair variant."""

from collections.abc import Iterator

import numpy as np

from problemgen.errors import InputError, located
from problemgen.figures import check_drawing, draw_charts, draw_figure
from problemgen.formula.tree import names
from problemgen.template.model import Ask, Template
from problemgen.variants.batch import draw_batch
from problemgen.variants.model import Problem
from problemgen.variants.setting import Setting, plan_setting, shapes_of
from problemgen.variants.sieve import Tally, sift
from problemgen.variants.tolerances import Tolerances
from problemgen.variants.view import View

Note = str

LEAST_YIELD = 0.02
_BATCH, _MOST_BATCHES, _ENOUGH = 256, 8, 20


def try_asks(template: Template) -> Iterator[InputError | Note]:
    with located(template.places[""]):
        check_drawing(template.figure, template.charts)
    settings: list[Setting] = []
    complete = True
    for ask in template.asks.values():
        try:
            own = [plan_setting(template, shape) for shape in shapes_of(template, ask)]
            settings += own
            yield from _try_ask(template, ask, own)
        except InputError as error:
            complete = False
            yield error
    if complete:
        yield from _unused(template, settings)


def _try_ask(template: Template, ask: Ask, settings: list[Setting]) -> Iterator[InputError | Note]:
    place = template.places[f"asks.{ask.id}"]
    if not settings:
        raise InputError(f"the `when` of the ask '{ask.id}' never holds. Change it.", place)
    total = Tally()
    for setting in settings:
        tally, rng = Tally(), np.random.default_rng(0)
        problems: list[Problem] = []
        while tally.fair < _ENOUGH and tally.drawn < _BATCH * _MOST_BATCHES:
            batch = sift(draw_batch(setting, _BATCH, rng), Tolerances(), tally)
            problems += map(batch.problem, range(min(batch.size, _ENOUGH)))
        total.add(tally)
        if tally.fair < LEAST_YIELD * tally.drawn:
            case = ", ".join(f"{name} is {option}" for name, option in setting.choices.items())
            rule = tally.strictest()
            remedy = "Limit that quantity with `within`" if "valid root" in rule else "Change the ranges"
            yield InputError(
                f"only {tally.fair} of {tally.drawn} candidates are fair when {case}. The rule to blame is: {rule}. "
                f"{remedy}, or rule this case out with the ask's `when`.",
                place,
            )
        with located(template.places[""]):
            _draw_pictures(problems, template.languages[0])
    note = f"{ask.id}: {total.fair / total.drawn:.0%} of candidates are fair"
    for rule, count in total.rejected.most_common(1):
        note += f"; most rejected ({count / total.drawn:.0%}) by: {rule}"
    yield note


def _draw_pictures(problems: list[Problem], lang: str) -> None:
    """Once for each option that turns up, since a part's fault shows only when its `when` holds."""
    seen: set[tuple[str, str]] = set()
    for index, problem in enumerate(problems):
        options = {(name, value) for name, value in problem.values.items() if isinstance(value, str)}
        if index == 0 or not options <= seen:
            seen |= options
            for solved in (False, True):
                draw_figure(problem.blueprint.figure, View(problem, lang, solved))
                draw_charts(problem.blueprint.charts, View(problem, lang, solved))


def _unused(template: Template, settings: list[Setting]) -> Iterator[InputError]:
    used = {name for equation in template.equations for name in equation.names}
    used |= {name for requirement in template.requirements for name in names(requirement.condition)}
    shown = {name for setting in settings for name in (*setting.blueprint.given, *setting.ask.find, *setting.ask.hide)}
    for name, quantity in template.quantities.items():
        if (
            name not in template.constants
            and not quantity.options
            and name not in (shown if name in template.draws else used)
        ):
            yield InputError(
                f"no ask uses '{name}'. Put it into an equation, or under an ask's `give` or `hide`, or remove it.",
                template.places[f"quantities.{name}"],
            )
    bearing = {planned.mistake.id for setting in settings for planned in setting.mistakes}
    for mistake in template.mistakes:
        if mistake.id not in bearing:
            yield InputError(
                f"the mistake '{mistake.id}' changes no ask's answer. Check its `instead-of`, `use` and `when`.",
                template.places[f"mistakes.{mistake.id}"],
            )
