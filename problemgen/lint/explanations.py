"""Whether each law in full, with its terms put in, is the equation that the solution uses."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any

import numpy as np

from problemgen.errors import InputError
from problemgen.formula.tree import Name, Word, names
from problemgen.lint.survey import Survey
from problemgen.locales import message
from problemgen.solver.equations import holds, sides
from problemgen.solver.laws import applies, meanings, reduced, terms_of
from problemgen.solver.planner import found_by
from problemgen.solver.steps import equations_of
from problemgen.template.model import Branch, Equation, Template
from problemgen.template.teaching import Explanation, Law, Term
from problemgen.variants.model import Problem

_STEP = 1e-5


def check_explanations(template: Template, surveys: Sequence[Survey]) -> Iterator[InputError]:
    """Yield a fault for each law that disagrees with its equation, and for whatever no solution prints."""
    problems = [problem for found in surveys for trial in found.trials for problem in trial.problems]
    is_complete = len(surveys) == len(template.asks)
    blueprints = {id(problem.blueprint): problem.blueprint for problem in problems}.values()
    for index, explanation in enumerate(template.explanations):
        place = template.places[f"explain.{index}"]
        having = [problem for problem in problems if explanation in problem.blueprint.explanations]
        if fault := next(filter(None, (_fault(explanation, problem, template) for problem in having)), ""):
            yield InputError(fault, place)
        elif is_complete and not having:
            yield InputError(message("explain.never-printed"), place)
    checked = {one.condition for blueprint in blueprints for one in blueprint.assumptions}
    for index, assumption in enumerate(template.assumptions):
        if is_complete and assumption.condition not in checked:
            yield InputError(message("explain.never-checked"), template.places[f"assume.{index}"])


def _fault(explanation: Explanation, problem: Problem, template: Template) -> str:
    blueprint, law = problem.blueprint, explanation.law
    if law is None or not applies(explanation.when, problem.values, blueprint.tables):
        return ""
    terms = terms_of(law, problem.values, blueprint.tables)
    left, right = reduced(law, terms, problem.values)
    claim = Equation("", (Branch(left, right),))
    if free := [name for name in claim.names if name not in problem.values]:
        return message("explain.left-over", names=", ".join(free))
    equations = list(equations_of(blueprint.steps + blueprint.checks))
    used = next(equation for equation in equations if equation.key in explanation.before)
    if clash := _clash(law, terms, problem):
        return clash
    if not holds(claim, problem.values, blueprint.tables):
        return message("explain.disagrees", law=f"{left} = {right}", key=used.key, ask=blueprint.ask)
    implied = {equation.key for equation in template.implied}
    equations += (equation for equation in blueprint.spare_equations if equation.key not in implied)
    if _repeats_another(claim, used, equations, problem):
        return message("explain.another-equation", law=f"{left} = {right}", key=used.key)
    return ""


def _clash(law: Law, terms: Sequence[Term], problem: Problem) -> str:
    """Return a fault if the law prints a symbol that the solution uses for a quantity of another value."""
    blueprint, values = problem.blueprint, problem.values
    printed = [blueprint.quantities[name] for name in (*blueprint.given, *found_by(blueprint.steps))]
    for (name, value), other in product(meanings(terms, values).items(), printed):
        if other.symbol == law.symbols[name] and values.keys() >= set(names(value)):
            same = Equation("", (Branch(Name(other.name), value),))
            if not holds(same, values, blueprint.tables):
                return message("explain.same-symbol", name=name, other=other.name)
    return ""


def _repeats_another(claim: Equation, used: Equation, equations: list[Equation], problem: Problem) -> bool:
    """Tell whether a true equation follows from the template's others, so that it says nothing about `used`.

    It does if its gradient is a combination of theirs.
    """
    others = [equation for equation in equations if equation.key != used.key and not equation.lookup]
    numbers = [name for name, value in problem.values.items() if isinstance(value, float)]
    nudges = 1 + _STEP * np.vstack([np.eye(len(numbers)), -np.eye(len(numbers))])
    values = {**problem.values, **{name: float(problem.values[name]) * nudges[:, i] for i, name in enumerate(numbers)}}

    def gradient(equation: Equation) -> Any:
        left, right = sides(equation, values, problem.blueprint.tables)
        up, down = np.split(np.nan_to_num(np.broadcast_to(left - right, len(nudges))), 2)
        return (up - down) / (np.linalg.norm(up - down) or 1)

    rows = [gradient(equation) for equation in others if not isinstance(equation.branches[0].right, Word)]
    basis, wanted = np.array([*rows, np.zeros(len(numbers))]).T, gradient(claim)
    return bool(np.linalg.norm(basis @ np.linalg.lstsq(basis, wanted)[0] - wanted) < 1e-6)
