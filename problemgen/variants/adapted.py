"""Adapting a template's asks to the quantities that a teacher gives, whether or not an ask lists them."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import combinations, islice
from typing import NamedTuple

from problemgen.errors import InputError
from problemgen.solver.planner import found_by, plan
from problemgen.solver.steps import Plan, Step
from problemgen.template.cases import settle_draws, settle_equations
from problemgen.template.model import ASK, Ask, Template
from problemgen.template.quantities import drawn_instead
from problemgen.variants.dealer import Source
from problemgen.variants.setting import Setting, plan_setting, shapes_of

_MOST_TRADES = 6


class Misfit(NamedTuple):
    """How badly a setting suits the givens. The fields are in order of weight."""

    unused: int
    answers_given: int
    overridden: int
    """Equations, other than reference values, that a given replaces."""
    traded: int
    """The ask's own givens that make way for the teacher's."""
    computed_open: int
    drawn_open: int
    ask: int


@dataclass(frozen=True)
class Fit:
    setting: Setting
    misfit: Misfit
    replaced: tuple[Step, ...]
    """The steps that would have found what the teacher gives in their place."""


def fits(source: Source, given: Collection[str], choices: Mapping[str, str], *, adapt: bool) -> list[Fit]:
    """Return the settings that can be set with these givens, best first. Without `adapt`, only asks as written."""
    narrowed = {**source.template.choices, **{name: (option,) for name, option in choices.items()}}
    found = [
        fit
        for order, name in enumerate(source.asks)
        for shape in shapes_of(replace(source.template, choices=narrowed), source.template.asks[name])
        for fit in _Case(source.template, shape, given, order).fits(adapt)
    ]
    return sorted(found, key=lambda fit: fit.misfit)


def unused(setting: Setting, given: Collection[str]) -> tuple[str, ...]:
    """Return the givens that the ticket leaves out. The 0 kPa of an open tank is said in words, and so is not one."""
    implied = [n for n, draw in setting.draws.items() if len(draw.numbers) == 1 < len(setting.template.draws[n])]
    return tuple(name for name in given if name not in (*setting.blueprint.given, *implied))


class _Case:
    """One ask, under one setting of the shaping choices."""

    def __init__(self, template: Template, shape: Mapping[str, str], given: Collection[str], order: int) -> None:
        self._template, self._shape, self._given, self._order = template, shape, given, order
        self._ask = template.asks[shape[ASK]]
        self._draws = settle_draws(template, shape)
        known = {ASK, *template.choices, *template.constants, *self._draws}
        self._forward = plan(settle_equations(template.equations, shape), known, template.quantities)
        self._computed = found_by(self._forward)

    def fits(self, adapt: bool) -> Iterator[Fit]:
        """Yield a fit for each way of using the givens that the template would compute."""
        ask = self._ask
        computed = [name for name in self._template.quantities if name in self._given and name in self._computed]
        defining = {
            equation.subject: equation
            for equation in settle_equations(self._template.equations, self._shape)
            if equation.subject in computed and equation.subject not in (*self._template.draws, *ask.give)
        }
        references = [name for name, equation in defining.items() if equation.lookup or equation.rule]
        others = [name for name in computed if name not in references]
        is_as_written = set(others) <= set(ask.give) and not set(ask.find + ask.hide) & set(self._given)
        if set(ask.find) <= set(self._given) or not (adapt or is_as_written):
            return
        # Each way: the givens that replace their equation, and those that are solved back. The rest are left out.
        ways = [(references, others)]
        if adapt:
            ways.append((list(defining), [name for name in others if name not in defining]))
            ways += [(references, [name for name in others if name != spare]) for spare in others]
            ways.append((references, [name for name in others if name in ask.give]))
        for index, (replaced, inverse) in enumerate(ways):
            if ways.index((replaced, inverse)) == index and (fit := self._fit(replaced, inverse, len(references))):
                yield fit

    def _fit(self, replaced: list[str], inverse: list[str], references: int) -> Fit | None:
        """Balance each given that is solved back by dropping one of the ask's own givens, or hiding a drawn one."""
        ask, given = self._ask, self._given
        own = [name for name in ask.give if name in self._computed]
        droppable = [name for name in own if name not in given]
        freed = [name for name in ask.find + ask.hide if name in given and (name in self._draws or name in replaced)]
        trades = len(inverse) + len(droppable) - max(0, len(own) - len(freed))
        if trades < 0:
            return None
        template = drawn_instead(self._template, replaced)
        for traded in islice(combinations([*droppable, *self._hideable(inverse, replaced)], trades), _MOST_TRADES):
            kept = [name for name in ask.give if name not in own or (name in droppable and name not in traded)]
            hidden = [name for name in traded if name not in droppable]
            adapted = _without(ask, given, give=(*kept, *inverse), hide=(*ask.hide, *hidden))
            with suppress(InputError):
                setting = plan_setting(replace(template, asks={**template.asks, ask.id: adapted}), self._shape)
                if found_by(setting.steps).issuperset(hidden):
                    steps = tuple(step for step in self._forward if isinstance(step, Step) and step.unknown in replaced)
                    return Fit(setting, self._misfit(setting, len(replaced) - references, trades), steps)
        return None

    def _hideable(self, inverse: list[str], replaced: list[str]) -> list[str]:
        """Return the drawn numbers that these givens depend on, nearest first. A count or a fixed value is not one."""
        taken = {*self._given, *self._ask.find, *self._ask.hide}
        return [
            name
            for name in _upstream(self._forward, inverse, replaced)
            if name not in taken and (draw := self._draws.get(name)) and len(draw.numbers) > 1
            if draw.unit != "1" or any(number % 1 for number in draw.numbers)
        ]

    def _misfit(self, setting: Setting, overridden: int, traded: int) -> Misfit:
        open_ = [name for name in setting.blueprint.given if name not in self._given]
        return Misfit(
            unused=len(unused(setting, self._given)),
            answers_given=len(self._ask.find) - len(setting.ask.find),
            overridden=overridden,
            traded=traded,
            computed_open=sum(name in setting.rounded for name in open_),
            drawn_open=sum(len(self._draws[name].numbers) > 1 for name in open_ if name in self._draws),
            ask=self._order,
        )


def _without(ask: Ask, given: Collection[str], give: tuple[str, ...], hide: tuple[str, ...]) -> Ask:
    """Return the ask with these `give` and `hide`, neither finding nor hiding what is given."""

    def rest(names: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(name for name in names if name not in given)

    stages = tuple(replace(stage, find=rest(stage.find)) for stage in ask.stages if rest(stage.find))
    return replace(ask, find=rest(ask.find), give=give, hide=rest(hide), stages=stages)


def _upstream(steps: Plan, start: list[str], replaced: list[str]) -> list[str]:
    """Return what these quantities are found from, nearest first. A reference value is never traced back."""
    needs = {
        name: step.needs for step in steps for name in step.finds if not step.equation.lookup and name not in replaced
    }
    reached = list(start)
    for name in reached:
        reached += [needed for needed in needs.get(name, ()) if needed not in reached]
    return reached
