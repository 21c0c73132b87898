"""Reading a bank's marking rules and its scale of grades."""

from dataclasses import replace
from typing import Any

from problemgen.errors import InputError, located
from problemgen.exam.model import Grade, Marking
from problemgen.files import fields
from problemgen.files.yaml import place_of
from problemgen.locales import message


def read_marking(node: Any, grades: Any, total: float) -> Marking:
    """Read a bank's `marking` and `grades`. `total` is a ticket's points, for grades that are set in per cent."""
    entries = fields.section(node, "`marking`", optional=("carried", "near", "without-unit", "figures"))
    marking = Marking(grades=_read_grades(grades, total))
    if "carried" in entries:
        marking = replace(marking, carried=_share(entries["carried"]))
    if "without-unit" in entries:
        marking = replace(marking, without_unit=_share(entries["without-unit"]))
    if "near" in entries:
        near = fields.section(entries["near"], "`near`", ("tolerances",), ("earns",))
        band = float(fields.decimal(near["tolerances"], "`tolerances`"))
        if not 1 < band <= 10:
            raise InputError(message("bank.near-band"), place_of(near["tolerances"]))
        marking = replace(marking, near_band=band, near=_share(near.get("earns", "50 %")))
    if "figures" in entries:
        figures = fields.section(entries["figures"], "`figures`", ("at-least",), ("fewer-earn",))
        # The key is printed to four figures, and must itself earn full marks.
        least = fields.whole(figures["at-least"], "`at-least`", 1, 4)
        marking = replace(marking, figures=least, too_few_figures=_share(figures.get("fewer-earn", "50 %")))
    return marking


def _share(node: Any) -> float:
    share = _of(node, 1, message("bank.share"))
    if not 0 <= share <= 1:
        raise InputError(message("bank.share-range"), place_of(node))
    return share


def _of(node: Any, whole: float, what: str) -> float:
    """Read a plain number, or per cent of the whole."""
    in_per_cent = fields.text(node, what).endswith("%")
    with located(place_of(node)):
        number = float(fields.decimal(node.removesuffix("%"), what))
    return number * whole / 100 if in_per_cent else number


def _read_grades(node: Any, total: float) -> tuple[Grade, ...]:
    grades: dict[float, Grade] = {}
    for name, value in fields.mapping(node, "`grades`").items():
        least = _of(value, total, message("bank.least-points"))
        if not 0 <= least <= total + 1e-9 or least in grades:
            raise InputError(message("bank.grade-score", total=f"{total:g}"), place_of(value))
        grades[least] = Grade(least, str(name))
    if grades and 0 not in grades:
        raise InputError(message("bank.lowest-grade"), place_of(node))
    return tuple(grades[least] for least in sorted(grades, reverse=True))
