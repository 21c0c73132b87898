"""Cutting a sequence into batches. `itertools.batched` needs Python 3.12."""

from collections.abc import Sequence
from typing import TypeVar

_Item = TypeVar("_Item")


def batched(items: Sequence[_Item], size: int) -> list[tuple[_Item, ...]]:
    """Return the items in tuples of this size. The last may be shorter."""
    return [tuple(items[start : start + size]) for start in range(0, len(items), size)]
