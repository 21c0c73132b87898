"""Which tolerance applies to an asked quantity."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from problemgen.template.model import Ask, Quantity, Tolerance

DEFAULT = Tolerance(relative=0.02)


@dataclass(frozen=True)
class Tolerances:
    """What a bank has set for one problem."""

    general: Tolerance = DEFAULT
    by_name: Mapping[str, Tolerance] = field(default_factory=dict)

    def of(self, quantity: Quantity, ask: Ask) -> Tolerance:
        """Return a quantity's tolerance. A template widens the general one only where that would be unfair."""
        if quantity.name in self.by_name:
            return self.by_name[quantity.name]
        own = quantity.tolerance or Tolerance()
        if own.absolute and not own.relative:
            return own
        widest = max(self.general.relative, own.relative, ask.tolerance.relative if ask.tolerance else 0)
        return Tolerance(widest, own.absolute)
