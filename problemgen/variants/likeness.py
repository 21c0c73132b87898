"""Telling whether two variants are too alike to be handed out together."""

from collections.abc import Hashable

from problemgen.formula.tree import Lookup
from problemgen.solver.steps import Step, equations_of
from problemgen.variants.model import Blueprint, Problem


def signature(problem: Problem) -> Hashable:
    """Return what is equal for two problems solved with the same numbers, whatever option or unit they name."""
    blueprint = problem.blueprint
    used = {name for equation in equations_of(blueprint.steps) if not equation.lookup for name in equation.names}
    counted = [
        name
        for name in (*blueprint.given, *blueprint.looked_up, *blueprint.find)
        if name in used or name in blueprint.find
    ]
    values = (problem.values[name] for name in counted)
    return (
        blueprint.template,
        blueprint.ask,
        *(f"{value:.9g}" if isinstance(value, float) else value for value in values),
    )


def too_close(problem: Problem, previous: Problem | None) -> bool:
    """Tell whether an answer copied from the previous variant would be marked right."""
    if previous is None or previous.blueprint.template != problem.blueprint.template:
        return False
    return any(
        abs(float(problem.values[name]) - float(previous.values[name])) <= max(band, previous.tolerances[name])
        and not _is_standard_size(name, problem.blueprint)
        for name, band in problem.tolerances.items()
        if name in previous.tolerances
    )


def _is_standard_size(name: str, blueprint: Blueprint) -> bool:
    """Tell whether the answer is a standard size. It has few values, and forbidding a repeat makes them alternate."""
    formulas = (
        formula
        for step in blueprint.steps
        if isinstance(step, Step) and step.unknown == name
        for formula in step.formulas
    )
    return any(
        isinstance(formula, Lookup) and blueprint.tables[formula.choice].columns[formula.column].read == "next-up"
        for formula in formulas
    )
