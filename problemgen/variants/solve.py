"""Working out all that follows from any values of a template's quantities."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from problemgen.errors import InputError, located
from problemgen.formula.tree import names
from problemgen.locales import message
from problemgen.locales.numbers import shortest
from problemgen.solver.general import general_forms
from problemgen.solver.planner import found_by, plan
from problemgen.solver.run import is_defined, plain, run
from problemgen.solver.steps import Plan, needed_by
from problemgen.template.cases import settle_draws, settle_equations, shaping_choices
from problemgen.template.model import ASK, Template
from problemgen.template.scope import Scope
from problemgen.units import parse_unit
from problemgen.variants.assumptions import explained
from problemgen.variants.limits import limits
from problemgen.variants.model import Blueprint, Problem, Stated, Value
from problemgen.variants.schemes import with_scheme, with_scheme_spelled


@dataclass(frozen=True)
class Solved:
    values: Mapping[str, Value]
    """In SI: what was given, the constants, and all that follows."""
    violations: tuple[str, ...]
    """The template's limits that these values break."""
    undetermined: tuple[str, ...]
    problem: Problem
    """For printing the steps."""


def solve(template: Template, given: Mapping[str, Value]) -> Solved:
    """Work out all that follows from the givens, each of which replaces its lookup or its equation.

    `ask` may be given too, where equations depend on it.
    """
    template, given = with_scheme(template, given), with_scheme_spelled(template, given)
    _check_given(template, given)
    if ASK in given or not any(ASK in equation.names for equation in template.equations):
        return _solve(template, {ASK: next(iter(template.asks)), **given})

    def uses(solution: Solved) -> int:
        return len(given.keys() & set(solution.problem.blueprint.given))

    solutions = [_solve(template, {ASK: ask, **given}) for ask in template.asks]
    best = max(solutions, key=lambda solution: (uses(solution), len(solution.values)))
    # Two asks may start from the same givens and find different things.
    others = (other for other in solutions if uses(other) == uses(best) and not other.violations)
    values = {name: value for solution in (*others, best) for name, value in solution.values.items()}
    return replace(best, values=values, undetermined=tuple(name for name in best.undetermined if name not in values))


def _solve(template: Template, given: Mapping[str, Value]) -> Solved:
    choices = {name: options[0] for name, options in template.choices.items() if len(options) == 1}
    choices |= {name: value for name, value in given.items() if isinstance(value, str)}
    choices |= _implied_choices(template, choices, given)
    draws = settle_draws(template, choices)
    fixed = {name: Stated(draw.numbers[0], draw.unit) for name, draw in draws.items() if len(draw.numbers) == 1}
    fixed |= {name: Stated(number, template.quantities[name].unit) for name, number in template.constants.items()}
    known: dict[str, Value] = {name: parse_unit(s.unit).to_si(float(s.number)) for name, s in fixed.items()}
    known |= {**choices, **given}

    equations = settle_equations(template.equations, choices)
    planned = plan(equations, known, template.quantities, [name for name in given if name not in template.draws])
    results = run(planned, known, template.tables)
    # A value that does not exist is reported once, and not again for everything that needed it.
    steps = _while_defined(planned, results)
    values = {
        name: plain(results[name]) for name in template.quantities if name in results and is_defined(results[name])
    }
    checked = {**values, **{step.unknown: results[step.unknown] for step in steps}}
    requirements = [r for r in template.requirements if all(name in values for name in names(r.condition))]
    broken = [rule for rule, kept in limits(template, steps, requirements, checked) if not kept]
    solved = tuple(step for step in steps if step.unknown in values)
    wanted = {name for equation in equations for name in equation.names}
    return Solved(
        values=values,
        violations=tuple(dict.fromkeys(broken)),
        undetermined=tuple(
            name
            for name in template.quantities
            if name in wanted and name not in values and name not in template.choices
        ),
        problem=_problem(template, solved, {**values, ASK: known[ASK]}),
    )


def _check_given(template: Template, given: Mapping[str, Value]) -> None:
    scope = Scope.of(template)
    for name, value in given.items():
        is_choice = name == ASK or scope.quantity(name).is_choice
        with located(name):
            if is_choice:
                scope.check_option(name, str(value))
            elif isinstance(value, str) or not is_defined(value):
                raise InputError(message("planning.needs-number"))


def _implied_choices(template: Template, choices: Mapping[str, str], given: Mapping[str, Value]) -> dict[str, str]:
    """Pick the options that use most of the givens and lack fewest: a surface pressure means a closed tank."""

    def fit(assumed: Mapping[str, str]) -> tuple[int, int]:
        used = {name for equation in settle_equations(template.equations, assumed) for name in equation.names}
        return len(used.intersection(given)), -len(used.intersection(template.draws).difference(given))

    implied = {}
    for name in shaping_choices(template):
        if name not in choices and name not in template.tables:
            fits = {option: fit({**choices, name: option}) for option in template.choices[name]}
            best = [option for option in fits if fits[option] == max(fits.values())]
            if len(best) == 1:
                implied[name] = best[0]
    return implied


def _while_defined(steps: Plan, results: Mapping[str, object]) -> Plan:
    return tuple(step for step in steps if all(is_defined(results[name]) for name in step.needs))


def _problem(template: Template, steps: Plan, values: Mapping[str, Value]) -> Problem:
    needed = needed_by(steps) - found_by(steps)
    numbers = [name for name, quantity in template.quantities.items() if name in needed and not quantity.is_choice]
    blueprint = Blueprint(
        template=template.id,
        ask="",
        title=template.title,
        text=(),
        quantities=template.quantities,
        tables=template.tables,
        given=tuple(name for name in numbers if name not in template.constants),
        looked_up=(),
        constants=tuple(name for name in numbers if name in template.constants),
        find=(),
        steps=steps,
        hints={},
        stages=(),
        sweeps=(),
        figure=(),
        charts=(),
        general=general_forms(
            steps, {name for ask in template.asks.values() for name in ask.find}, template.quantities
        ),
    )
    units = {name: parse_unit(template.quantities[name].unit) for name in numbers}
    stated = {name: Stated(shortest(unit.from_si(float(values[name]))), unit.id) for name, unit in units.items()}
    blueprint = explained(blueprint, template, {name: v for name, v in values.items() if isinstance(v, str)}, steps)
    return Problem(blueprint, values, stated, {}, {})
