"""Text and mathematics spelled for one output format. Users' text stays text in each."""

from collections.abc import Callable
from functools import wraps
from typing import TypeVar

from problemgen.render.math.tree import Math

_Node = TypeVar("_Node", bound=Math)
_Made = TypeVar("_Made")
_MOST_REMEMBERED = 8192


def remembering(write: Callable[[_Node], _Made]) -> Callable[[_Node], _Made]:
    """Symbols, givens and formulas are shared nodes. Hashing one costs as much as writing it, so its id is the key."""
    written: dict[int, tuple[_Node, _Made]] = {}

    @wraps(write)
    def remembered(node: _Node) -> _Made:
        # An entry keeps its node alive, so that no other can take its id.
        if (entry := written.get(id(node))) is None:
            if len(written) >= _MOST_REMEMBERED:
                written.clear()
            entry = written[id(node)] = node, write(node)
        return entry[1]

    return remembered
