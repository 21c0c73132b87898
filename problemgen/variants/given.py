"""A variant from givens that a teacher has chosen. The rules of a fair variant are then reported, not enforced."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from problemgen.errors import InputError
from problemgen.solver.run import is_defined
from problemgen.template.cases import settle_draws
from problemgen.template.model import Draw, Template
from problemgen.template.quantities import drawn_instead
from problemgen.variants import fairness
from problemgen.variants.batch import Batch, draw_batch, solve_printed
from problemgen.variants.dealer import Source
from problemgen.variants.limits import limits
from problemgen.variants.model import Problem, Stated
from problemgen.variants.setting import Setting, plan_setting, shapes_of

_CANDIDATES = 256


@dataclass(frozen=True)
class Outcome:
    problem: Problem
    broken: tuple[str, ...]
    """The limits and rules that it breaks."""
    drawn: tuple[str, ...]
    """The givens that the teacher left open, and that were drawn."""
    unused: tuple[str, ...]


def with_givens(
    source: Source, numbers: Mapping[str, Stated], choices: Mapping[str, str], rng: np.random.Generator
) -> Outcome:
    """Of the source's asks and cases, the one that fits the givens best is set."""
    settings = [_fixed(setting, numbers, choices) for setting in _settings(source, numbers, choices)]
    if not settings:
        raise InputError(
            f"no ask of '{source.template.id}' is set with these givens. Check the columns, and the bank's `ask`."
        )

    def misfit(setting: Setting) -> tuple[int, int]:
        given = set(setting.blueprint.given)
        return len(numbers.keys() - given), len(given - numbers.keys())

    tied = [setting for setting in settings if misfit(setting) == min(map(misfit, settings))]
    setting = tied[0]
    batch = fairness.with_tolerances(solve_printed(draw_batch(setting, _CANDIDATES, rng)), source.tolerances)
    batch = fairness.with_mistakes(batch)
    index, broken = _best(batch)
    open_ = [name for name in setting.blueprint.given if len(setting.draws[name].numbers) > 1]
    for name, options in source.template.choices.items():
        if name not in choices and len({other.choices.get(name, option) for other in tied for option in options}) > 1:
            open_.append(name)
    unused = tuple(name for name in numbers if name not in setting.blueprint.given)
    return Outcome(batch.problem(index), broken, tuple(open_), unused)


def _settings(source: Source, numbers: Mapping[str, Stated], choices: Mapping[str, str]) -> list[Setting]:
    settings = []
    for ask in (source.template.asks[name] for name in source.asks):
        if not numbers.keys().isdisjoint(ask.find + ask.hide):
            continue
        template = _accepting(source.template, [name for name in numbers if name not in ask.give], choices)
        shapes = shapes_of(
            replace(template, choices={**template.choices, **{n: (o,) for n, o in choices.items()}}), ask
        )
        for shape in shapes:
            drawn = settle_draws(template, shape)
            if all(name in drawn or name in ask.give for name in numbers):
                setting = plan_setting(template, shape)
                settings += [setting] if numbers.keys() >= set(setting.rounded) else []
    return settings


def _accepting(template: Template, names: list[str], choices: Mapping[str, str]) -> Template:
    """The template in which these quantities are all drawn: a teacher's λ or ρ replaces its equation or lookup."""
    replaced = [e for e in template.equations if e.subject in names and e.subject not in template.draws]
    for equation in replaced:
        for choice in (name for name in equation.names if equation.lookup and name in template.tables):
            if choice not in choices and len(template.choices.get(choice, ())) > 1:
                raise InputError(
                    f"the table gives {equation.subject}, so it must also say which {choice} that is. "
                    f"Add a column '{choice}', or in the bank, draw: {{{choice}: {template.choices[choice][0]}}}."
                )
    return drawn_instead(template, names)


def _fixed(setting: Setting, numbers: Mapping[str, Stated], choices: Mapping[str, str]) -> Setting:
    quantities = dict(setting.template.quantities)
    for name in numbers:
        quantities[name] = replace(quantities[name], other_units=())
    return replace(
        setting,
        template=replace(setting.template, quantities=quantities),
        choices={**setting.choices, **choices},
        draws={**setting.draws, **{name: Draw((stated.number,), stated.unit) for name, stated in numbers.items()}},
    )


def _best(batch: Batch) -> tuple[int, tuple[str, ...]]:
    """The candidate that breaks fewest rules, among those that have a key."""
    setting = batch.setting
    with np.errstate(all="ignore"):
        checks = list(limits(setting.template, setting.steps, setting.requirements, batch.values))
        for rules in (fairness.off_edges, fairness.mistakes_fail, fairness.honest_student):
            checks += rules(batch)
    failures = np.array([np.broadcast_to(np.logical_not(passes), batch.size) for _, passes in checks])
    has_key = np.all([np.broadcast_to(is_defined(batch.values[name]), batch.size) for name in setting.ask.find], axis=0)
    index = int(np.argmin(failures.sum(axis=0) + len(checks) * ~has_key))
    broken = tuple(dict.fromkeys(rule for (rule, _), failed in zip(checks, failures[:, index], strict=True) if failed))
    if not has_key[index]:
        raise InputError(f"these givens have no answer. They break the rule: {broken[0]}. Correct the row.")
    return index, broken
