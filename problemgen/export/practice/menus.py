"""The units that a student may pick beside a number box."""

from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from problemgen.errors import InputError
from problemgen.exam.model import Part
from problemgen.units import parse_unit
from problemgen.units.reading import read_answer

_FAMILIES = (
    "um mm cm m km", "mm^2 cm^2 m^2", "cm^3 L m^3", "g kg t", "ms s min h", "mm/s cm/s m/s km/h", "m/day m/s",
    "cm^3/s L/s L/min m^3/h m^3/s", "L/day m^3/day L/s m^3/h", "g/s kg/s kg/h t/h", "N kN MN", "N*m kN*m",
    "Pa kPa MPa GPa bar", "J kJ MJ", "W kW MW", "mm^2/s cm^2/s m^2/s", "mPa*s Pa*s", "g/cm^3 kg/m^3", "N/m^3 kN/m^3",
    "deg rad", "rpm rev/s", "degC K",
)  # fmt: skip


class MenuUnit(NamedTuple):
    """A number in this unit is `number * factor + offset` in SI."""

    label: str
    factor: float
    offset: float


def unit_menu(part: Part, lang: str) -> tuple[MenuUnit, ...]:
    """Return the sheet's unit, and after it the usual others of its kind."""
    return _menu(part.quantity.unit, part.quantity.kind == "difference", lang)


@lru_cache(maxsize=512)
def _menu(spelled: str, is_difference: bool, lang: str) -> tuple[MenuUnit, ...]:
    """Take each size from the reader of typed answers, so that the page converts as `check` does."""
    own = parse_unit(spelled)
    families = [list(map(parse_unit, family.split())) for family in _FAMILIES]
    family = next((units for units in families if own in units), None)
    if family is None and len(own.powers) == 1:
        # Millimetres of mercury, say, among pascals.
        family = next((units for units in families if any(own.dimension) and units[0].dimension == own.dimension), None)

    def entry(label: str, typed: str) -> MenuUnit:
        zero, one = (read_answer(f"{n} {typed}", own, lang, difference=is_difference).value for n in "01")
        return MenuUnit(label, float(f"{one - zero:.13g}"), zero)

    menu = [entry(own.label(lang), "")]
    for unit in family or ():
        if unit != own:
            with suppress(InputError):  # What `check` would refuse is not offered.
                menu.append(entry(unit.label(lang), unit.label(lang)))
    return tuple(menu)
