"""Planning the checks of a template's assumptions, for one setting."""

from collections.abc import Collection, Mapping
from dataclasses import replace

from problemgen.formula.tree import names
from problemgen.solver.planner import found_by
from problemgen.solver.steps import Plan, equations_of, needed_by, steps_for
from problemgen.template.cases import settle
from problemgen.template.model import ASK, Template
from problemgen.variants.model import Blueprint


def explained(blueprint: Blueprint, template: Template, choices: Mapping[str, str], steps: Plan) -> Blueprint:
    """Return the blueprint with the explanations of its equations, and the checks that its givens allow.

    `steps` lead to every quantity, and not only to those that are asked for.
    """
    used, solved = {equation.key for equation in equations_of(blueprint.steps)}, found_by(blueprint.steps)
    at_hand = {ASK, *blueprint.given, *template.choices, *template.constants}
    assumptions, wanted = [], list[str]()
    for assumption in template.assumptions:
        tested = names(assumption.condition)
        if settle(assumption.when, choices) is not False and _can_find(tested, steps, at_hand):
            follows = tuple(sorted(solved & found_by(steps_for(steps, tested))))
            assumptions.append(replace(assumption, follows=follows))
            wanted += tested
    checks = tuple(step for step in steps_for(steps, wanted) if step.unknown not in solved)
    used |= {equation.key for equation in equations_of(checks)}
    explanations = tuple(
        explanation
        for explanation in template.explanations
        if settle(explanation.when, choices) is not False and not used.isdisjoint(explanation.before)
    )
    return replace(blueprint, explanations=explanations, assumptions=tuple(assumptions), checks=checks)


def _can_find(wanted: Collection[str], steps: Plan, at_hand: set[str]) -> bool:
    route = steps_for(steps, wanted)
    return {*wanted, *needed_by(route)} <= at_hand | found_by(route)
