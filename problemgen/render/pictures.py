"""A problem's figure, drawn once for all the variants that agree in the values that it depends on."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import lru_cache
from typing import Any

from problemgen.errors import InputError
from problemgen.figures import Picture, draw_figure, has_solution_parts, labels_of
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import names
from problemgen.template.scope import Scope
from problemgen.variants.model import Blueprint, Problem, Value
from problemgen.variants.view import View


def figure_of(problem: Problem, lang: str, *, solved: bool) -> Picture | None:
    """Return the ticket's figure, or the solution's if that is drawn differently."""
    used = _names_used(problem.blueprint)
    return _figure(problem.blueprint, tuple(item for item in problem.values.items() if item[0] in used), lang, solved)


@lru_cache(maxsize=512)
def _figure(blueprint: Blueprint, values: tuple[tuple[str, Value], ...], lang: str, solved: bool) -> Picture | None:
    """Draw from these values alone, so that no variant's figure can show another's."""
    if solved and not has_solution_parts(blueprint.figure):
        return None
    return draw_figure(blueprint.figure, View(Problem(blueprint, dict(values), {}, {}, {}), lang, solved))


@lru_cache(maxsize=512)
def _names_used(blueprint: Blueprint) -> frozenset[str]:
    """Return the names in the figure's formulas and conditions. A label prints a number's symbol, not its value."""
    choices = Scope(blueprint.quantities, blueprint.tables, None).choices
    symbols = Counter(label for label in labels_of(blueprint.figure, ()) if label not in choices)
    used: set[str] = set()
    for text in Counter(_texts(blueprint.figure)) - symbols:
        with suppress(InputError):  # Not every text is a formula.
            used.update(names(parse_formula(text, choices)))
    return frozenset(used)


def _texts(node: Any) -> Iterator[str]:
    if isinstance(node, str):
        yield node
    elif isinstance(node, Mapping | list | tuple):
        for inner in node.values() if isinstance(node, Mapping) else node:
            yield from _texts(inner)
