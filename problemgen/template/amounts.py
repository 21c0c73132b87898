"""A typed amount as a value of one quantity, which knows more about it than its unit does."""

from dataclasses import replace

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.template.model import Quantity
from problemgen.units import Unit, parse_unit
from problemgen.units.reading import Reading, read_answer

_OTHER_DATUMS = {"gauge-pressure": ("absolute",), "absolute-pressure": ("gauge", "vacuum")}


def read_value(text: str, quantity: Quantity, lang: str, unit: Unit | None = None) -> Reading:
    """Read an amount, in `unit` or else the quantity's own if it names none. A vacuum is a negative gauge pressure."""
    symbols, difference = (quantity.name, *quantity.symbol.values()), quantity.kind == "difference"
    reading = read_answer(text, unit or parse_unit(quantity.unit), lang, difference=difference, symbols=symbols)
    if reading.datum == "vacuum" and quantity.kind == "gauge-pressure":
        return replace(reading, value=-abs(reading.value))
    return reading


def read_given(text: str, quantity: Quantity, lang: str, unit: Unit | None = None) -> Reading:
    """Read a number that a key will rest on, and refuse a pressure counted from another datum."""
    reading = read_value(text, quantity, lang, unit)
    if reading.datum in _OTHER_DATUMS.get(quantity.kind, ()):
        datum = message(f"template.datum-{reading.datum}")
        raise InputError(message(f"template.not-{quantity.kind}", datum=datum, name=quantity.name))
    return reading
