"""Givens that a student does not need once the reference values are printed: the temperature beside a density."""

from collections.abc import Collection, Iterable

from problemgen.formula.tree import Expr, names
from problemgen.solver.steps import Plan
from problemgen.template.model import Passage
from problemgen.template.prose import Placeholder, split_prose


def idle_givens(given: Iterable[str], steps: Plan, looked_up: Collection[str], text: Iterable[Passage]) -> list[str]:
    """Return the givens that only the `looked_up` values depend on, and that the text does not speak of."""
    wanted = {name for step in steps if step.unknown not in looked_up for name in step.needs}
    for piece in (piece for passage in text for prose in passage.text.values() for piece in split_prose(prose)):
        if isinstance(piece, Placeholder):
            wanted.add(piece.name)
        elif isinstance(piece, Expr):
            wanted.update(names(piece))
    return [name for name in given if name not in wanted]
