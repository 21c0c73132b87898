"""Refusing a template or an ask that has too few givens, or too many."""

from collections.abc import Mapping

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.solver.linear import dependent_equation
from problemgen.solver.planner import found_by
from problemgen.solver.steps import Plan, equations_of, needed_by, steps_for
from problemgen.template.model import ASK, Equation, Template


def check_forward(
    template: Template, choices: Mapping[str, str], equations: tuple[Equation, ...], steps: Plan, existing: set[str]
) -> None:
    used, case = {equation.key for equation in equations_of(steps)}, case_text(choices)
    for equation in equations:
        place = template.places[f"{'quantities' if equation.lookup else 'equations'}.{equation.key}"]
        if missing := [name for name in equation.names if name not in existing]:
            raise InputError(message("planning.undetermined", names=", ".join(missing), case=case), place)
        if equation.key not in used:
            if spare := dependent_equation([one for one in equations if not one.lookup], sorted(found_by(steps))):
                place = template.places[f"equations.{spare.key}"]
                raise InputError(message("planning.equation-follows", key=spare.key, case=case), place)
            raise InputError(message("planning.equation-left-over", key=equation.key, case=case), place)


def check_ask(
    template: Template, choices: Mapping[str, str], equations: list[Equation], steps: Plan, rounded: tuple[str, ...]
) -> None:
    ask = template.asks[choices[ASK]]
    place, case = template.places[f"asks.{ask.id}"], case_text(choices)
    if missing := [name for name in ask.find if name not in found_by(steps)]:
        raise InputError(message("planning.under-determined", ask=ask.id, case=case, names=", ".join(missing)), place)
    used = {equation.key for equation in equations_of(steps)}
    known = {*found_by(steps), *template.choices, *template.constants, *template.draws, *rounded}
    known -= set(ask.hide) - found_by(steps)
    needed = needed_by(steps_for(steps, ask.find))
    spare = [e.key for e in equations if e.key not in used and e.subject not in rounded and known.issuperset(e.names)]
    if surplus := spare or [name for name in rounded if name not in needed]:
        raise InputError(message("planning.over-determined", ask=ask.id, case=case, name=surplus[0]), place)


def case_text(choices: Mapping[str, str]) -> str:
    """Describe a case for the middle of a message: ' when shape is circle', or nothing."""
    settings = [
        message("planning.setting", name=name, option=option) for name, option in choices.items() if name != ASK
    ]
    return message("planning.when", settings=message("planning.and").join(settings)) if settings else ""
