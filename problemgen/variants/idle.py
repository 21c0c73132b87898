"""Givens that a student does not need once the reference values are printed: the temperature beside a density."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from problemgen.formula.tree import Expr, names
from problemgen.solver.steps import Plan
from problemgen.template.model import Drawing, Passage
from problemgen.template.prose import Placeholder, split_prose


def idle_givens(
    given: Iterable[str], steps: Plan, looked_up: Collection[str], text: Iterable[Passage], figure: Drawing = ()
) -> list[str]:
    """Return the givens that only the `looked_up` values depend on, and that neither the text nor the figure names."""
    wanted = {name for step in steps if step.unknown not in looked_up for name in step.needs}
    for piece in (piece for passage in text for prose in passage.text.values() for piece in split_prose(prose)):
        if isinstance(piece, Placeholder):
            wanted.add(piece.name)
        elif isinstance(piece, Expr):
            wanted.update(names(piece))
    wanted.update(_labels(figure))
    return [name for name in given if name not in wanted]


def _labels(node: Any, is_label: bool = False) -> Iterator[str]:
    if isinstance(node, str):
        yield from [node] * is_label
    elif isinstance(node, Mapping):
        # A label's own `text` is literal: `label: {text: T}` marks a point.
        for key, inner in node.items():
            yield from _labels(inner, key == "label" or (key == "text" and "at" in node))
    elif isinstance(node, list | tuple):
        for inner in node:
            yield from _labels(inner, is_label)
