"""Solving a printed problem again with another version of its template.

What the student saw stays: the text, the figure, the givens, the tables, the units and what is asked. Nothing is drawn.
"""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from problemgen.errors import InputError
from problemgen.exam.model import Lookups
from problemgen.exam.tables.heads import accepting
from problemgen.locales import message
from problemgen.locales.numbers import shortest
from problemgen.solver.planner import found_by
from problemgen.solver.run import is_defined, run
from problemgen.solver.steps import equations_of, needed_by
from problemgen.template.cases import settle_draws, shaping_choices
from problemgen.template.model import ASK, Equation, Quantity, Table, Template
from problemgen.template.quantities import drawn_instead
from problemgen.units import parse_unit
from problemgen.variants import fairness
from problemgen.variants.batch import Batch, solve_printed, start_batch
from problemgen.variants.dealer import Source
from problemgen.variants.limits import limits
from problemgen.variants.model import Blueprint, Problem, Stated
from problemgen.variants.setting import Setting, plan_setting


class PrintedSolver:
    """Plans once for all the problems that share a blueprint."""

    def __init__(self, lookups: Lookups) -> None:
        self._lookups = lookups
        self._planned: list[tuple[Blueprint, Source, dict[str, str], Setting]] = []

    def solve(self, printed: Problem, source: Source) -> tuple[Problem, list[str]]:
        """Return the problem with its new key, and the template's limits that it breaks."""
        setting = self._setting(printed, source)
        template, blueprint = setting.template, setting.blueprint
        known, on_sheet = _known_values(printed, setting), printed.blueprint.looked_up
        if self._lookups == "appendix":
            # The students read these from the printed tables themselves, as the corrected template does.
            values = solve_printed(Batch(setting, 1, known)).values
            printed = replace(
                printed, stated={name: one for name, one in printed.stated.items() if name not in on_sheet}
            )
        else:
            kept = {name: np.array([printed.values[name]]) for name in on_sheet}
            values = run(setting.steps, known, template.tables, lambda name, value: kept.get(name, value))
        for name in blueprint.find:
            if not np.all(is_defined(values[name])):
                raise InputError(message("amend.no-answer", name=name))
        with np.errstate(all="ignore"):
            checks = list(limits(template, setting.steps, setting.requirements, values))
        batch = fairness.with_mistakes(fairness.with_tolerances(Batch(setting, 1, values), source.tolerances))
        problem = batch.problem(0)
        found = {name: value for name, value in problem.values.items() if is_defined(value)}
        stated = {name: _as_stated(printed, name) or own for name, own in problem.stated.items()}
        problem = replace(problem, values={**printed.values, **found}, stated=stated)
        return problem, list(dict.fromkeys(str(rule) for rule, holds in checks if not np.all(holds)))

    def _setting(self, printed: Problem, source: Source) -> Setting:
        choices = {ASK: printed.blueprint.ask}
        choices |= {name: _choice(printed, source.template, name) for name in shaping_choices(source.template)}
        for blueprint, earlier, shape, setting in self._planned:
            if blueprint is printed.blueprint and earlier is source and shape == choices:
                return setting
        setting = _planned(printed.blueprint, source.template, choices, self._lookups)
        self._planned.append((printed.blueprint, source, choices, setting))
        return setting


def _planned(old: Blueprint, template: Template, choices: Mapping[str, str], lookups: Lookups) -> Setting:
    setting = plan_setting(_as_printed(old, template, choices), choices)
    new = setting.blueprint
    needs = needed_by(new.steps)
    needed = _needed(replace(new, given=tuple(name for name in new.given if name in needs)))
    left_out = set(old.idle) - set(new.idle) if lookups == "printed" else set()
    if unprinted := [name for name in needed if name not in _needed(old) or name in left_out]:
        raise InputError(message("amend.not-printed", names=", ".join(unprinted)))
    laws = {equation.key: equation for equation in equations_of(old.steps) if equation.rule}
    for equation in equations_of(new.steps):
        if equation.rule and equation.key in laws and _formulas(equation) != _formulas(laws[equation.key]):
            raise InputError(message("amend.other-law", name=equation.rule))
    # A lookup that the new steps do not need is still on the ticket, and keeps its printed value.
    looked_up = tuple(name for name in old.looked_up if name in found_by(setting.steps))
    return replace(setting, blueprint=replace(new, given=old.given, looked_up=looked_up, idle=old.idle))


def _formulas(equation: Equation) -> list[tuple[str, str]]:
    return [(str(branch.right), str(branch.when)) for branch in equation.branches]


def _needed(blueprint: Blueprint) -> Iterator[str]:
    """Yield what a student must find on the ticket: the givens, the reference values and the columns of tables."""
    yield from (*blueprint.given, *blueprint.looked_up)
    for equation in equations_of(blueprint.steps):
        if equation.subject not in blueprint.looked_up:
            yield from (f"{lookup.choice}.{lookup.column}" for lookup in equation.lookups)


def _as_printed(old: Blueprint, template: Template, choices: Mapping[str, str]) -> Template:
    """Return the template with the printed wording and tables, and with one ask: the one on the ticket."""
    if old.ask not in template.asks:
        raise InputError(message("amend.no-ask", name=old.ask))
    template = accepting(template, old.given)
    quantities = {**old.quantities, **template.quantities}
    for name in (*old.given, *old.find, *old.looked_up):
        if name not in template.quantities and name not in old.looked_up:
            raise InputError(message("amend.no-quantity", name=name))
        quantities[name] = _printed_quantity(old.quantities[name], quantities[name])
    ask, used = template.asks[old.ask], {equation.subject for equation in equations_of(old.steps)}
    # A teacher's table may have given what the template computes, in place of its equation.
    template = drawn_instead(template, [name for name in old.given if name not in ask.give and name not in used])
    draws = settle_draws(template, choices)
    give = tuple(name for name in old.given if name not in draws)
    # Where a table gave other things than the ask does, any drawn value that is not printed may have made way.
    unknown = found_by(old.steps) - set(old.looked_up) if set(give) <= set(ask.give) else draws
    solved_for = (*ask.hide, *(name for name in draws if name in unknown))
    ask = replace(
        ask,
        find=old.find,
        give=give,
        hide=tuple(name for name in dict.fromkeys(solved_for) if name not in (*old.given, *old.find)),
        stages=ask.stages if ask.find == old.find else (),
    )
    tables = {name: _printed_table(old.tables.get(name), table) for name, table in template.tables.items()}
    return replace(
        template,
        title=old.title,
        text=old.text,
        figure=old.figure,
        quantities=quantities,
        tables={**old.tables, **tables},
        asks={ask.id: ask},
    )


def _printed_quantity(old: Quantity, new: Quantity) -> Quantity:
    if old.dimension != new.dimension or not (
        old.is_choice == new.is_choice and new.options.keys() <= old.options.keys()
    ):
        raise InputError(message("amend.other-quantity", name=old.name))
    return replace(new, title=old.title, symbol=old.symbol, unit=old.unit, options=old.options, other_units=())


def _printed_table(old: Table | None, new: Table) -> Table:
    if old is None:
        return new
    rows = {name: replace(row, cells={**new.rows.get(name, row).cells, **row.cells}) for name, row in old.rows.items()}
    return replace(old, columns={**new.columns, **old.columns}, rows=rows)


def _choice(printed: Problem, template: Template, name: str) -> str:
    option = printed.values.get(name)
    if option is None and len(template.choices[name]) == 1:
        return template.choices[name][0]
    if not isinstance(option, str) or option not in template.quantities[name].options:
        raise InputError(message("amend.not-printed", names=name))
    return option


def _known_values(printed: Problem, setting: Setting) -> dict[str, Any]:
    """Return the stored values of all that the steps start from. One that is new takes no part in the key."""
    template, values = setting.template, dict(start_batch(setting, 1).values)
    needs = {*setting.choices, *needed_by(setting.blueprint.steps)}
    values |= {
        name: _choice(printed, template, name) if name in needs or name in printed.values else options[0]
        for name, options in template.choices.items()
    }
    values |= dict.fromkeys(setting.draws, np.nan)
    stored = (*values, *printed.blueprint.given, *setting.sought)
    values |= {name: printed.values[name] for name in stored if name in printed.values}
    return {name: value if name in setting.choices else np.array([value]) for name, value in values.items()}


def _as_stated(printed: Problem, name: str) -> Stated | None:
    """Return a number as it is printed. A constant that was not printed keeps the exam's value too."""
    if name in printed.stated or name not in printed.values or name in printed.blueprint.looked_up:
        return printed.stated.get(name)
    unit = parse_unit(printed.blueprint.quantities[name].unit)
    return Stated(shortest(unit.from_si(float(printed.values[name]))), unit.id)
