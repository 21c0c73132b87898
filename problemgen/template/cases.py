"""Settling a template's `when` conditions for choices that are known."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from problemgen.formula.tree import Expr, Name, Operation, Word, names, op
from problemgen.template.model import Draw, Equation, Template


def settle(condition: Expr | None, choices: Mapping[str, str]) -> Expr | bool:
    """Return True or False if the choices decide the condition, and otherwise what is left of it."""
    match condition:
        case None:
            return True
        case Operation("==" | "!=" as sign, (Name(choice), Word(option))) if choice in choices:
            return (choices[choice] == option) == (sign == "==")
        case Operation("not", (inner,)):
            settled = settle(inner, choices)
            return not settled if isinstance(settled, bool) else op("not", settled)
        case Operation("and" | "or" as sign, parts):
            decisive = sign == "or"
            settled_parts = [settle(part, choices) for part in parts]
            if any(part is decisive for part in settled_parts):
                return decisive
            left = [part for part in settled_parts if isinstance(part, Expr)]
            return op(sign, *left) if len(left) > 1 else left[0] if left else not decisive
    return condition


def settle_equations(equations: Iterable[Equation], choices: Mapping[str, str]) -> tuple[Equation, ...]:
    """Return each equation with only the branches that can still apply. One with none left is gone."""
    kept = []
    for equation in equations:
        branches = []
        for branch in equation.branches:
            when = settle(branch.when, choices)
            if when is not False:
                branches.append(replace(branch, when=when if isinstance(when, Expr) else None))
            if when is True:
                break
        if branches:
            kept.append(replace(equation, branches=tuple(branches)))
    return tuple(kept)


def settle_draws(template: Template, choices: Mapping[str, str]) -> dict[str, Draw]:
    """Return the quantities that are drawn under these choices."""
    found = {}
    for name, draws in template.draws.items():
        for draw in draws:
            when = settle(draw.when, choices)
            if when is True:
                found[name] = draw
            if when is not False:
                break
    return found


def shaping_choices(template: Template) -> tuple[str, ...]:
    """Return the drawn choices on which equations, ranges, asks or sweeps depend. Each setting is planned apart."""
    equations = [*template.equations, *(equation for mistake in template.mistakes for equation in mistake.equations)]
    conditions = [
        *(branch.when for equation in equations for branch in equation.branches),
        *(draw.when for draws in template.draws.values() for draw in draws),
        *(ask.when for ask in template.asks.values()),
        *(sweep.when for sweep in template.sweeps),
    ]
    tested = {name for condition in conditions if condition for name in names(condition)}
    return tuple(name for name in template.choices if name in tested)
