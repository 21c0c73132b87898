"""The unit in a column's heading."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from problemgen.errors import InputError
from problemgen.exam.tables.heads import head_of
from problemgen.files.sheets import Cell
from problemgen.files.sheets.table import Table
from problemgen.locales import current_language, message
from problemgen.template.amounts import read_given
from problemgen.template.model import Quantity, Template
from problemgen.units import parse_unit

_OF_THE_LIQUID = re.compile(r"\.? ?(?:ст\w*\.? ?|of (?:the )?)?(?:р[іи]д\w*|жид\w*|ж|liquid|fluid)\.?(?: ?ст\w*\.?)?$")
_NO_UNIT = re.compile(r"[-–—−]")
_MOST_WORDS = 4


def splits(stack: Sequence[str]) -> Iterator[tuple[str, str]]:
    """Yield each way to read a heading's cells as a label and a unit, likeliest first. The last have no unit.

    The unit may be in any tier, and an upper tier may be a topic that is no part of the label.
    """
    cells = [cell for cell in stack if not _NO_UNIT.fullmatch(cell)]
    for cut in (_at_marks, _at_spaces):
        for tier in reversed(range(len(cells))):
            for head, unit in cut(cells[tier]):
                yield from ((label, unit) for label in _labels([*cells[:tier], head, *cells[tier + 1 :]]))
    yield from ((label, "") for label in _labels(cells))


def _labels(cells: list[str]) -> list[str]:
    parts = [part for cell in cells if (part := cell.strip(" ,"))]
    return [" ".join(parts[start:]) for start in range(len(parts))]


def _at_marks(text: str) -> Iterator[tuple[str, str]]:
    for mark in re.finditer(r",|[(\[](?=.*[)\]]$)", text):
        unit = text[mark.end() :].strip() if mark[0] == "," else text[mark.end() : -1]
        yield text[: mark.start()], "" if _NO_UNIT.fullmatch(unit) else unit
    yield "", text[1:-1] if re.fullmatch(r"\([^(]*\)|\[.*\]", text) else text


def _at_spaces(text: str) -> Iterator[tuple[str, str]]:
    spaces = list(re.finditer(" ", text))[-_MOST_WORDS:]
    return ((text[: space.start()], text[space.end() :]) for space in reversed(spaces))


def in_unit(quantity: Quantity, unit: str, template: Template, lang: str) -> tuple[Quantity, str]:
    """Return what a column of this quantity gives in this unit, and the unit as cells are read with it.

    That is the quantity itself, or its head if it is a pressure in metres. Raises InputError for any other unit.
    """
    if not unit:
        return quantity, unit
    if quantity.is_choice:
        raise InputError(message("table.not-a-unit", unit=unit))
    unit = re.sub(r"^[oо0] ?[CС]$", "°C", unit)
    length = _OF_THE_LIQUID.sub("", unit)
    if (head := head_of(quantity, template)) and not parse_unit(quantity.unit).id.endswith(("Hg", "H2O")):
        with suppress(InputError):
            if (typed := read_given(f"1 {length}", head, lang).unit) and typed.id in ("m", "cm", "mm"):
                return head, length
    one = read_given(f"1 {unit}", quantity, lang)
    if one.number.normalize().as_tuple().digits != (1,):
        raise InputError(message("table.only-a-power"))
    if one.unit is None and any(map(str.isalpha, unit.replace("x", ""))):
        raise InputError(message("table.not-a-unit", unit=unit))
    return quantity, unit


def implied_unit(quantity: Quantity, cells: Sequence[Cell], heading: str, lang: str) -> tuple[Quantity, str]:
    """Return the quantity and the unit for a heading that states none, where the cells leave no choice.

    A per cent that is written as a fraction comes back as a pure number.
    """
    bare, own = [], parse_unit(quantity.unit)
    for cell in cells:
        with suppress(InputError):
            if (reading := read_given(cell.text, quantity, lang)).unit is None:
                bare.append(abs(reading.number))
    if not bare:
        return quantity, ""
    if own.id == "%" and max(bare) <= 1:
        return replace(quantity, unit="1"), ""
    if (own.id == "%" and min(bare) > 1) or (own.id == "1" and quantity.within == (0, 1) and min(bare) > 10):
        return quantity, "%"
    if own.id in ("1", "1/K", "1/Pa"):
        return quantity, "" if own.id == "1" else own.id
    raise InputError(message("table.needs-unit", example=f"{heading}, {own.label(current_language())}"))


def shared_unit(table: Table, column: int) -> Cell | None:
    """Return the nearest cell to the left in the header's last row, if this column has none there.

    A book prints one unit under several headings, and CSV keeps it only under the first.
    """
    lowest = {at: stack[-1] for at, stack in table.stacks.items() if stack[-1].row == table.header.number}
    left = [at for at in lowest if at < column and len(table.stacks[at]) > 1]
    return lowest[max(left)] if left and column in table.stacks and column not in lowest else None
