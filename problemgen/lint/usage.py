"""Quantities and mistakes that do nothing, false implied equations, and temperatures that are really differences."""

from collections.abc import Iterator, Sequence

from problemgen.errors import InputError
from problemgen.formula.tree import Expr, Name, Operation, names
from problemgen.lint.survey import Survey
from problemgen.locales import message
from problemgen.solver.run import holds
from problemgen.template.model import Template


def check_unused(template: Template, surveys: Sequence[Survey]) -> Iterator[InputError]:
    """Yield a fault for each quantity or mistake that has no effect.

    While an ask is missing from `surveys`, only what no formula mentions can be called unused.
    """
    settings = [trial.setting for found in surveys for trial in found.trials]
    complete = len(surveys) == len(template.asks)
    used = {name for equation in template.equations for name in equation.names}
    used |= {name for requirement in template.requirements for name in names(requirement.condition)}
    laws = (explanation.law for explanation in template.explanations if explanation.law)
    used |= {name for law in laws for term in law.terms for name in names(term.value)}
    named = {name for ask in template.asks.values() for name in (*ask.find, *ask.give, *ask.hide)}
    printed = {name for setting in settings for name in setting.blueprint.given}
    for name, quantity in template.quantities.items():
        if name in template.constants or quantity.is_choice or (name in named and name in {*used, *template.draws}):
            continue
        if name in named:
            phrase = "lint.in-no-equation"
        elif name in printed and name not in used:
            phrase = "lint.given-unused"
        elif name not in used or (complete and name in template.draws and name not in printed):
            phrase = "lint.unused"
        else:
            continue
        yield InputError(message(phrase, name=name), template.places[f"quantities.{name}"])
    bearing = {planned.mistake.id for setting in settings for planned in setting.mistakes}
    for mistake in template.mistakes if complete else ():
        if mistake.id not in bearing:
            yield InputError(
                message("lint.mistake-unused", mistake=mistake.id), template.places[f"mistakes.{mistake.id}"]
            )


def check_implied(template: Template, surveys: Sequence[Survey]) -> Iterator[InputError]:
    """Yield a fault for each implied equation that some variant breaks, since it would earn students credit."""
    problems = [problem for found in surveys for trial in found.trials for problem in trial.problems]
    for key in (equation.key for equation in template.implied):
        cases = ((one, problem) for problem in problems for one in problem.blueprint.spare_equations if one.key == key)
        if not all(p.values.keys() >= {*one.names} and holds(one, p.values, template.tables) for one, p in cases):
            yield InputError(message("lint.not-implied"), template.places[key])


def check_differences(template: Template) -> Iterator[InputError]:
    """Yield a fault for each undeclared difference of temperatures, whose 5 °C would be read as 278.15 K."""
    temperatures = {n for n, q in template.quantities.items() if q.unit in ("K", "degC") and q.kind != "difference"}

    def is_temperature(expr: Expr) -> bool:
        return isinstance(expr, Name) and expr.name in temperatures

    rises = {name for name in temperatures if any("Δ" in s for s in template.quantities[name].symbol.values())}
    for branch in (branch for equation in template.equations for branch in equation.branches):
        match branch.left, branch.right:
            case Name(name), Operation("-", terms) if name in temperatures and all(map(is_temperature, terms)):
                rises.add(name)
            case Name(name), Operation("+", terms) if name in temperatures and all(map(is_temperature, terms)):
                rises.update(names(terms[1]))
    for name in sorted(rises):
        yield InputError(message("lint.difference", name=name), template.places[f"quantities.{name}"])
