"""What a drawing may ask about the variant that it illustrates, and what comes back."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from problemgen.template.model import Quantity
from problemgen.units import Dimension


class Scene(Protocol):
    """The variant that is drawn. Every method raises InputError for a name or formula that makes no sense."""

    @property
    def lang(self) -> str: ...

    @property
    def solved(self) -> bool:
        """Tell whether this is a worked solution rather than a ticket."""

    def number(self, formula: str) -> float:
        """Return the value in SI of a formula over the variant's quantities, such as `2 * cos(alpha)`."""

    def dimension(self, formula: str) -> Dimension | None:
        """Return a formula's dimension, or None for a plain zero, which suits any axis."""

    def holds(self, condition: str) -> bool:
        """Tell whether a condition such as `shape == circle` or `p0 < 0` is true."""

    def option(self, choice: str) -> str | None:
        """Return the option that the choice has in this variant; None when there is no such choice."""

    def quantity(self, name: str) -> Quantity | None:
        """Return the quantity of this name, or None if there is none."""

    def curve(self, formula: str, vary: str, xs: Sequence[float], sweep: str = "") -> list[float]:
        """Return the formula's values as one quantity takes each of xs, NaN where it has none.

        The other quantities keep the variant's values, unless a sweep of the template is named to recompute them.
        """


@dataclass(frozen=True)
class Picture:
    svg: str
    width: float
    """Millimetres, at which the lettering has its proper size."""
    height: float
