"""Reading one cell of a variant table: a number in its column's unit, or an option."""

import math
import re
from collections.abc import Iterable, Sequence

from problemgen.errors import InputError, unknown
from problemgen.exam.tables.matching import options_named
from problemgen.files.sheets import Cell
from problemgen.files.sheets.model import SPOILT
from problemgen.locales import current_language, message, pick
from problemgen.locales.numbers import shortest
from problemgen.template.amounts import read_given
from problemgen.template.model import Quantity
from problemgen.units import parse_unit
from problemgen.variants.model import Stated

_NOTHING = ("", "-", "–", "—", "−", "--")
_MAYBE_THOUSANDS = re.compile(r"[-+−]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,])")
_DECIMAL = re.compile(r"[-+−]?\d+([.,])\d+(?![\d.,])")


def is_blank(cell: Cell) -> bool:
    return cell.text in _NOTHING and cell.stored == "text"


def decimal_mark_of(cells: Iterable[Cell]) -> str:
    """Return the mark that most of a table's typed fractions use, or nothing if none tells."""
    typed = (cell.text for cell in cells if cell.stored == "text" and not _MAYBE_THOUSANDS.match(cell.text))
    marks = [match[1] for text in typed if (match := _DECIMAL.match(text))]
    return max(",.", key=marks.count) if marks else ""


def doubtful_cells(column: Sequence[Cell], mark: str) -> list[Cell]:
    """Return the cells such as `1.200` that may mean thousands: among another decimal mark, or among hundreds."""
    has_hundreds = any(re.fullmatch(r"[1-9]\d{2,}", cell.text) for cell in column)
    matches = ((cell, _MAYBE_THOUSANDS.match(cell.text)) for cell in column if cell.stored == "text")
    return [cell for cell, match in matches if match and (has_hundreds or mark not in ("", match[1]))]


def read_number(cell: Cell, quantity: Quantity, unit: str, mark: str, lang: str) -> Stated:
    """Read a number as the ticket will print it. `unit` is the heading's, and `mark` the table's decimal mark."""
    if cell.stored in SPOILT:
        raise InputError(message(f"table.holds-{cell.stored}"))
    text = f"{shortest(float(cell.number)):f}" if cell.stored == "number" and cell.number is not None else cell.text
    text = text.rstrip("*")
    if mark == "," and _MAYBE_THOUSANDS.match(text):
        text = text.replace(",", ".", 1)
    reading, own = read_given(text, quantity, lang), parse_unit(quantity.unit)
    heading = read_given(f"1 {unit}", quantity, lang)
    if reading.unit is None and unit:
        reading = read_given(f"{text} {unit}", quantity, lang)
        if reading.unit != heading.unit:
            raise InputError(message("table.not-a-number", text=text[:40]))
    elif heading.datum == "vacuum" and not reading.datum:
        reading = read_given(f"{text} vacuum", quantity, lang)
    typed = reading.unit or own
    plain = typed.to_si(float(reading.number))
    # A fraction has no digits of its own to keep.
    if plain == reading.value and len(reading.number.as_tuple().digits) <= 6:
        return Stated(reading.number, typed.id)
    # A stored unit converts by its factor alone, which metres of water for a head, or rpm for rad/s, do not.
    stored = typed if math.isclose(abs(plain), abs(reading.value)) else own
    return Stated(shortest(stored.from_si(reading.value)), stored.id)


def read_option(cell: Cell, choice: Quantity) -> str:
    found = options_named(cell.text[:200], choice)
    if len(found) != 1:
        wordings = [pick(choice.options[option]["name"], current_language()) for option in found or choice.options]
        raise unknown(message("table.option-of", choice=choice.name), cell.text, wordings)
    return found[0]
