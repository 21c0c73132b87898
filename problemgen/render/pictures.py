"""A problem's figure, drawn once for all the variants that agree in what it depends on."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from problemgen.errors import InputError
from problemgen.figures import Picture, draw_figure, has_solution_parts, labels_of
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import COMPARISONS, Expr, Name, Operation, names
from problemgen.solver.run import value_of
from problemgen.template.scope import Scope
from problemgen.variants.model import Blueprint, Problem
from problemgen.variants.view import View


@dataclass(frozen=True)
class _Request:
    """A variant to draw. Two requests are equal when they give the same picture."""

    key: Hashable
    view: View = field(compare=False)


def figure_of(problem: Problem, lang: str, *, solved: bool) -> Picture | None:
    """Return the ticket's figure, or the solution's if that is drawn differently."""
    values = tuple(_value(one, problem) for one in _inputs(problem.blueprint, solved))
    return _figure(_Request((problem.blueprint, lang, solved, values), View(problem, lang, solved)))


@lru_cache(maxsize=512)
def _figure(request: _Request) -> Picture | None:
    figure = request.view.problem.blueprint.figure
    return None if request.view.solved and not has_solution_parts(figure) else draw_figure(figure, request.view)


def _value(expr: Expr, problem: Problem) -> Any:
    """Return a name's value or a comparison's truth; None if this variant has none."""
    if isinstance(expr, Name):
        return problem.values.get(expr.name)
    with suppress(LookupError, TypeError):  # Drawing it says what is wrong, if the part applies.
        return bool(value_of(expr, problem.values, problem.blueprint.tables))
    return None


@lru_cache(maxsize=512)
def _inputs(blueprint: Blueprint, solved: bool) -> tuple[Expr, ...]:
    """Return the names and comparisons in the figure's formulas. A label prints a number's symbol, not its value."""
    choices = Scope(blueprint.quantities, blueprint.tables, None).choices
    symbols = Counter(label for label in labels_of(blueprint.figure, ()) if label not in choices)
    drawn = set(_texts(blueprint.figure, without="ticket" if solved else "solution"))
    found: list[Expr] = []
    for text in drawn.intersection(Counter(_texts(blueprint.figure)) - symbols):
        with suppress(InputError):  # Not every text is a formula.
            found += _parts(parse_formula(text, choices), choices)
    return tuple(dict.fromkeys(found))


def _parts(expr: Expr, choices: tuple[str, ...]) -> Iterator[Expr]:
    """Yield each comparison of numbers whole, since only its truth matters, and the other names one by one."""
    if isinstance(expr, Operation) and expr.op in ("and", "or", "not"):
        for inner in expr.args:
            yield from _parts(inner, choices)
    elif isinstance(expr, Operation) and expr.op in COMPARISONS and not any(name in choices for name in names(expr)):
        yield expr
    else:
        yield from map(Name, names(expr))


def _texts(node: Any, without: str = "") -> Iterator[str]:
    """Yield every text, but for those of the parts that are `only` on the ticket, or in the solution."""
    if isinstance(node, str):
        yield node
    elif isinstance(node, list | tuple) or (isinstance(node, Mapping) and node.get("only") != without):
        for inner in node.values() if isinstance(node, Mapping) else node:
            yield from _texts(inner, without)
