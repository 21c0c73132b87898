"""Formulas and units as a teacher types them: decimal commas, Cyrillic units, and a word processor's characters."""

import re
from typing import Any

from problemgen.errors import InputError, located
from problemgen.files import fields
from problemgen.files.spelling import QUOTES
from problemgen.files.yaml import place_of
from problemgen.formula.functions import FUNCTIONS
from problemgen.locales import message
from problemgen.units.table import NAMED

_CHARACTERS = str.maketrans({"–": "-", "—": "-", "…": "..", "⋅": "*", "∙": "*", "÷": "/"})
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_TOKEN = re.compile(r"(?<![\w.])(?P<number>\d+,\d+)(?![\d.])|(?P<opening>(?<![\w.])[\w.]*\s?[(\[]|[(\[])|[)\]]")
_LETTER = "[\u0400-\u04ff]"


def plain(node: Any, what: str) -> str:
    """Return something that is read and not printed, such as a range, in the characters of the keyboard."""
    typed = " ".join(fields.text(node, what).split())
    if typed.isascii():
        return typed
    typed = typed.strip(QUOTES).translate(_CHARACTERS)
    return re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda raised: "^" + raised[0].translate(_RAISED), typed)


def latin_unit(unit: str) -> str:
    """Spell a unit in Latin letters: `кгс/см^2` becomes `kgf/cm^2`."""
    if unit.isascii():
        return unit
    unit = re.sub("°\\s?[CС]", "degC", unit)
    spellings = _cyrillic_units()
    return re.sub(
        rf"(?<!{_LETTER})({'|'.join(map(re.escape, spellings))})(?!{_LETTER})", lambda m: spellings[m[0]], unit
    )


def formula_text(node: Any, what: str) -> str:
    with located(place_of(node)):
        typed = _decimal_points(plain(node, what))
    if typed.isascii():
        return typed
    typed = re.sub(r"(?<=\d) ?°(?! ?[CС])", " deg", typed)
    # Only after a number: elsewhere a Cyrillic letter is a slip in a name.
    unit = rf"(?<![\w.])([\d.]+(?:[eE][-+]?\d+)?) ((?:°|{_LETTER})(?:[\w°/^*]|\([\w°^*]+\))*)"
    return re.sub(unit, lambda amount: f"{amount[1]} {latin_unit(amount[2])}", typed)


def _decimal_points(formula: str) -> str:
    """Turn commas between digits into points, and refuse one that could also part a function's arguments."""
    brackets: list[str] = []

    def read(token: re.Match[str]) -> str:
        if token["opening"]:
            brackets.append(token[0])
        elif not token["number"]:
            del brackets[-1:]
        elif not brackets or _holds_one_value(brackets[-1]):
            return fields.with_point(token[0])
        elif brackets[-1].endswith("("):
            raise InputError(message("template.comma-in-call", number=token[0], opening=brackets[-1]))
        return token[0]

    return _TOKEN.sub(read, formula) if "," in formula else formula


def _holds_one_value(opening: str) -> bool:
    name = opening[:-1].strip()
    is_single = FUNCTIONS[name].nin == 1 if name in FUNCTIONS else name in ("", "and", "or", "not") or "." in name
    return is_single and opening.endswith("(")


def _cyrillic_units() -> dict[str, str]:
    """Return units' ids by spelling, the longest first, so that `мм рт. ст.` is not read as millimetres."""
    found = {word: name for name, unit in NAMED.items() for word in (unit.uk, unit.ru) if re.match(_LETTER, word)}
    return dict(sorted((found | {"град": "deg"}).items(), key=lambda pair: -len(pair[0])))
