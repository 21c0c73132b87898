"""The forms that an exam's paper takes."""

from dataclasses import astuple, dataclass
from operator import or_
from typing import Literal

Look = Literal["full", "compact", "half"]
"""How a ticket is set. `half` is compact, with two tickets to a sheet and a cutting line."""


@dataclass(frozen=True)
class Forms:
    """What is printed beside the usual tickets, key and solutions."""

    booklet: bool = False
    """Each problem once, with a table of the variants."""
    duplex: bool = False
    """Each ticket starts on an odd page."""
    slips: bool = False
    """Answer slips that `scan` reads."""

    def __or__(self, other: "Forms") -> "Forms":
        return Forms(*map(or_, astuple(self), astuple(other)))
