"""Terms and factors that a student can leave out and still get full marks."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from problemgen.files.yaml import split_place
from problemgen.lint.survey import AskTrial, Survey
from problemgen.locales import message
from problemgen.solver.omissions import Omission
from problemgen.template.model import Template

OFTEN = 0.2


def forgiven_shares(found: Survey) -> list[tuple[Omission, float]]:
    """Return, for each omission, the share of the ask's variants that forgive it, among those that it changes."""
    by_id: dict[str, Omission] = {}
    changed: Counter[str] = Counter()
    forgiven: Counter[str] = Counter()
    for trial in found.trials:
        for omission, changes, passes in _outcomes(trial) if trial.problems else ():
            by_id.setdefault(omission.id, omission)
            changed[omission.id] += changes
            forgiven[omission.id] += passes
    return [(omission, forgiven[key] / changed[key]) for key, omission in by_id.items() if changed[key]]


def describe_forgiven(template: Template, surveys: Sequence[Survey]) -> Iterator[str]:
    """Yield a note for each omission that some ask often forgives."""
    asks: dict[tuple[str, str, str], list[str]] = {}
    for found in surveys:
        for omission, share in forgiven_shares(found):
            if share >= OFTEN:
                shares = asks.setdefault((omission.equation.key, omission.role, str(omission.part)), [])
                shares.append(message("lint.share-of-ask", share=f"{share:.0%}", ask=found.ask.id))
    for (equation, role, part), shares in asks.items():
        line = message("lint.line", line=split_place(template.places[f"equations.{equation}"])[1])
        yield message(f"lint.forgiven-{role}", part=part, equation=equation, line=line, shares=", ".join(shares))


def _outcomes(trial: AskTrial) -> Iterator[tuple[Omission, int, int]]:
    """Yield each omission, the number of variants that it changes, and how many of those are still marked right."""
    problems, blueprint = trial.problems, trial.setting.blueprint
    values = {name: np.array([problem.values[name] for problem in problems]) for name in problems[0].values}
    omissions = blueprint.omissions
    same = np.ones((len(omissions.each), len(problems)), dtype=bool)
    right = same.copy()
    for name, answers in omissions.outcomes(values, blueprint.tables, blueprint.find).items():
        if blueprint.quantities[name].is_choice:
            same &= answers == values[name]
            right &= answers == values[name]
        else:
            same &= np.isclose(answers, values[name], rtol=1e-7, atol=0)
            right &= np.abs(answers - values[name]) <= [problem.tolerances[name] for problem in problems]
    return zip(omissions.each, np.sum(~same, axis=1), np.sum(right & ~same, axis=1), strict=True)
