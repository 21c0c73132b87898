"""Planning one ask of a template for one setting of its shaping choices. This is done once; variants only compute."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.solver.general import general_forms
from problemgen.solver.planner import found_by, plan
from problemgen.solver.steps import Plan, equations_of, needed_by, steps_for
from problemgen.template.cases import settle, settle_draws, settle_equations, shaping_choices
from problemgen.template.model import ASK, Ask, Draw, Equation, Mistake, Requirement, Template
from problemgen.template.prose import Placeholder, split_prose
from problemgen.variants.assumptions import explained
from problemgen.variants.determined import case_text, check_ask, check_forward
from problemgen.variants.idle import idle_givens
from problemgen.variants.model import Blueprint, PlannedSweep

MAX_SETTINGS = 1000


@dataclass(frozen=True)
class PlannedMistake:
    mistake: Mistake
    steps: Plan


@dataclass(frozen=True)
class Setting:
    template: Template
    ask: Ask
    choices: Mapping[str, str]
    """The shaping choices, and the ask itself."""
    draws: Mapping[str, Draw]
    forward: Plan
    """From what is drawn to everything else. Empty unless the ask is an inverse one."""
    rounded: tuple[str, ...]
    """Computed forward, rounded, and then given."""
    sought: tuple[str, ...]
    """Drawn or looked up for the forward pass, and then solved for."""
    steps: Plan
    """From the printed values to every quantity. The blueprint has only the steps that the student needs."""
    requirements: tuple[Requirement, ...]
    mistakes: tuple[PlannedMistake, ...]
    blueprint: Blueprint


def shapes_of(template: Template, ask: Ask) -> list[dict[str, str]]:
    """Return every setting of the shaping choices that the ask allows."""
    shaping = shaping_choices(template)
    options = [template.choices[name] for name in shaping]
    if len(template.asks) * math.prod(map(len, options)) > MAX_SETTINGS:
        raise InputError(
            message("planning.too-many-cases", limit=MAX_SETTINGS),
            template.places[""],
        )
    shapes = ({**dict(zip(shaping, picked, strict=True)), ASK: ask.id} for picked in product(*options))
    return [shape for shape in shapes if settle(ask.when, shape) is True]


def plan_setting(template: Template, choices: Mapping[str, str]) -> Setting:
    ask = template.asks[choices[ASK]]
    draws = settle_draws(template, choices)
    equations = settle_equations(template.equations, choices)
    fixed = {ASK, *template.choices, *template.constants}
    forward = plan(equations, {*fixed, *draws}, template.quantities)
    existing = {*fixed, *draws, *found_by(forward)}
    check_forward(template, choices, equations, forward, existing)

    rounded = tuple(name for name in ask.give if name in existing and name not in draws)
    looked_up = {equation.subject for equation in equations if equation.lookup and rounded}
    sought = tuple(name for name in ask.find + ask.hide if name in draws or name in looked_up)
    known = {*fixed, *rounded, *(name for name in draws if name not in sought)}
    usable = [equation for equation in equations if not (equation.lookup and equation.subject in sought)]
    steps = plan(usable, known, template.quantities, rounded) if rounded or sought else forward
    needed = steps_for(steps, ask.find)
    check_ask(template, choices, usable, steps, rounded)
    mistakes = tuple(_plan_mistakes(template, choices, usable, known, rounded, needed))

    # A hidden quantity that the givens leave open keeps its drawn value, so that the limits can still be checked.
    for name in sought:
        if name not in known | found_by(steps):
            known = known | {name}
            steps += plan([e for e in usable if e.subject not in rounded], known | found_by(steps), template.quantities)
    requirements = tuple(
        requirement
        for requirement in template.requirements
        if settle(requirement.when, choices) is not False and existing.issuperset(requirement.names)
    )
    printable = {*rounded, *(name for name in draws if name not in sought)}
    return Setting(
        template=template,
        ask=ask,
        choices=choices,
        draws=draws,
        forward=forward if rounded or sought else (),
        rounded=rounded,
        sought=sought,
        steps=steps,
        requirements=requirements,
        mistakes=mistakes,
        blueprint=explained(_blueprint(template, choices, printable, needed, mistakes), template, choices, steps),
    )


def _plan_mistakes(
    template: Template,
    choices: Mapping[str, str],
    equations: list[Equation],
    known: set[str],
    rounded: tuple[str, ...],
    needed: Plan,
) -> Iterator[PlannedMistake]:
    """Plan the mistakes that bear on the ask: those that spoil one of its steps and still lead to an answer."""
    find = template.asks[choices[ASK]].find
    used = {equation.key for equation in equations_of(needed)}
    for mistake in template.mistakes:
        wrong = {equation.key: equation for equation in settle_equations(mistake.equations, choices)}
        if settle(mistake.when, choices) is False or used.isdisjoint(wrong):
            continue
        steps = plan([wrong.get(equation.key, equation) for equation in equations], known, template.quantities, rounded)
        if found_by(steps).issuperset(find):
            yield PlannedMistake(mistake, steps_for(steps, find))


def _blueprint(
    template: Template,
    choices: Mapping[str, str],
    printable: set[str],
    steps: Plan,
    mistakes: tuple[PlannedMistake, ...],
) -> Blueprint:
    ask = template.asks[choices[ASK]]
    text = tuple(passage for passage in template.text if settle(passage.when, choices) is not False)
    pieces = (piece for passage in text for prose in passage.text.values() for piece in split_prose(prose))
    needed = needed_by(steps)
    used = {equation.key for equation in equations_of(steps)}
    shown = {*needed, *ask.give, *(piece.name for piece in pieces if isinstance(piece, Placeholder))}
    # What is read at a computed argument cannot be given without giving that argument away.
    looked_up: set[str] = set()
    for step in steps:
        if step.equation.lookup and {*printable, *template.choices, *looked_up}.issuperset(step.needs):
            looked_up |= {step.unknown} - set(ask.find)
    given = tuple(name for name in template.quantities if name in shown and name in printable)
    return Blueprint(
        template=template.id,
        ask=ask.id,
        title=template.title,
        text=text,
        quantities=template.quantities,
        tables=template.tables,
        given=given,
        looked_up=tuple(name for name in template.quantities if name in looked_up),
        constants=tuple(name for name in template.constants if name in needed),
        find=ask.find,
        steps=steps,
        hints={planned.mistake.id: planned.mistake.hint for planned in mistakes},
        stages=ask.stages,
        sweeps=tuple(_plan_sweeps(template, choices)),
        figure=template.figure,
        charts=template.charts,
        choices=tuple(template.choices),
        spare_equations=tuple(
            e for e in settle_equations((*template.equations, *template.implied), choices) if e.key not in used
        ),
        general=general_forms(steps, ask.find, template.quantities),
        idle=tuple(
            name for name in idle_givens(given, steps, looked_up, text, template.figure) if name not in ask.give
        ),
    )


def _plan_sweeps(template: Template, choices: Mapping[str, str]) -> Iterator[PlannedSweep]:
    for sweep in template.sweeps:
        if settle(sweep.when, choices) is False:
            continue
        equations = [e for e in settle_equations(template.equations, choices) if e.key not in sweep.without]
        known = {ASK, *template.choices, *template.constants, *settle_draws(template, choices)}
        # These keep the variant's value, which an inverse ask may have moved off the table's.
        known |= {e.subject for e in equations if e.lookup and (known - {sweep.vary}) >= set(e.names) - {e.subject}}
        steps = plan(equations, known | {sweep.vary}, template.quantities, [sweep.vary])
        if missing := [name for name in sweep.show if name not in found_by(steps) and name != sweep.vary]:
            raise InputError(
                message(
                    "planning.sweep-leads-nowhere", vary=sweep.vary, names=", ".join(missing), case=case_text(choices)
                ),
                template.places[f"sweeps.{sweep.id}"],
            )
        yield PlannedSweep(sweep, steps_for(steps, sweep.show))
