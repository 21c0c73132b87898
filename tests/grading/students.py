"""Students of single shipped problems, and the measurements that docs/grading.md states.

`python -m tests.grading.students` makes them over all shipped templates.
"""

import math
import random
from collections import Counter

import numpy as np

from problemgen.exam.model import Marking, Task, Ticket
from problemgen.grading.bands import is_right
from problemgen.grading.left_out import hint_for
from problemgen.grading.marking import mark
from problemgen.solver.run import is_defined, plain, run
from problemgen.template.index import shipped_templates
from problemgen.template.library import load_template
from problemgen.units import parse_unit
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.rounding import round_to
from problemgen.variants.schemes import with_scheme
from problemgen.variants.setting import plan_setting, shapes_of


def problems_of(name, count):
    template = load_template(name)
    dealer = Dealer([Source(template, tuple(template.asks))], seed=1)
    return [dealer.deal() for _ in range(count)]


def mark_values(problem, values, lang="en"):
    """Type these values to three figures, and return their marks by quantity."""
    task = Task(1, 1, problem)
    typed = {}
    for part in task.parts:
        if is_defined(value := values.get(part.quantity.name, math.nan)):
            typed[part.id] = value if isinstance(value, str) else f"{parse_unit(part.quantity.unit).from_si(value):.2e}"
    marks = mark(Ticket(1, (task,)), typed, Marking(), lang).parts
    return {judged.part.quantity.name: judged for judged in marks if judged.part.id in typed}


def rounded(problem, steps, switches=()):
    """Follow the steps with three figures at each, π = 3.14 and g = 9.8."""
    blueprint = problem.blueprint

    def written(name, value):
        if name in blueprint.looked_up:
            return problem.values[name]
        return value if blueprint.quantities[name].is_choice else round_to(value, 3)

    values = {**problem.values, **dict(switches), "pi": 3.14} | ({"g": 9.8} if "g" in blueprint.constants else {})
    with np.errstate(all="ignore"):
        found = run(steps, values, blueprint.tables, written)
    return {name: plain(found[name]) for name in blueprint.find}


def guesses(problem, rng):
    """Return, for each number to find, a wrong one within a factor of two of the key."""
    found = {}
    for part in Task(1, 1, problem).parts:
        if not part.quantity.is_choice:
            zero = parse_unit(part.quantity.unit).offset
            tries = (zero + (part.key - zero) * 2 ** rng.uniform(-1, 1) for _ in range(20))
            found[part.quantity.name] = next((value for value in tries if not is_right(part, value)), math.nan)
    return found


def hints_for_guesses(problems, rounds):
    """Count by whether a hint was given. Each guess stands alone, so that no right answer refutes a hint."""
    rng, counts = random.Random(1), Counter()
    for problem in problems * rounds:
        for name, value in guesses(problem, rng).items():
            counts.update(bool(m.hint) for m in mark_values(problem, {name: value}).values() if m.verdict == "wrong")
    return counts


def verdicts_for_guesses(problems, rounds):
    rng = random.Random(1)
    return Counter(m.verdict for p in problems * rounds for m in mark_values(p, guesses(p, rng)).values())


def hints_for_listed_mistakes(problems):
    counts = Counter()
    for problem in problems:
        template = with_scheme(load_template(problem.blueprint.template), problem.values)
        shapes = shapes_of(template, template.asks[problem.blueprint.ask])
        shape = next(shape for shape in shapes if shape.items() <= problem.values.items())
        for planned in plan_setting(template, shape).mistakes:
            if problem.mistaken.get(planned.mistake.id):
                marks = mark_values(problem, rounded(problem, planned.steps))
                counts[_outcome(marks, problem.blueprint.hints[planned.mistake.id]["en"])] += 1
    return counts


def hints_for_omissions(problems):
    """Count the outcomes of each omitted quantity or term that makes an answer wrong."""
    counts = Counter()
    for problem in problems:
        omissions = problem.blueprint.omissions
        for omission in (omission for omission in omissions.each if omission.names):
            switches = {other.id: float(other is not omission) for other in omissions.each}
            marks = mark_values(problem, rounded(problem, omissions.steps, switches))
            if any(judged.verdict == "wrong" for judged in marks.values()):
                counts[_outcome(marks, hint_for(omission, problem.blueprint, "en"))] += 1
    return counts


def _outcome(marks, hint):
    if any(judged.hint == hint for judged in marks.values()):
        return "own hint"
    reasons = {judged.reason for judged in marks.values()} - {"", "carried", "impossible"}
    if any(reason.startswith("mistake:") for reason in reasons):
        return "a listed mistake's hint"
    return "another hint" if reasons else "none"


if __name__ == "__main__":
    shipped = [problem for name in sorted(shipped_templates()) for problem in problems_of(name, 6)]
    print("guesses with a hint:", hints_for_guesses(shipped, 4))
    print("verdicts on guesses:", verdicts_for_guesses(shipped, 3))
    print("listed mistakes:", hints_for_listed_mistakes(shipped))
    print("omissions:", hints_for_omissions(shipped[::3]))
