"""What people write after an answer: a remark, or what a pressure is measured from."""

import re
from typing import Literal

from problemgen.units.reading.parser import unit_meanings

Datum = Literal["absolute", "gauge", "vacuum"]

_DATUM_WORDS: dict[Datum, str] = {
    "absolute": r"abs|absolute|абс|абсолютн\w+|(?<=\()a|(?<=(?:pa|ar|si) )a",
    "gauge": r"gauge|gage|изб|избыточн\w+|надл|надлишков\w+|ман|манометрич\w+|(?<=\()g|(?<=(?:pa|ar|si) )g",
    "vacuum": r"vac|vacuum|вак|вакуум\w*|розрідженн\w|разрежени\w",
}
_DATUM_UNITS: dict[str, tuple[str, Datum]] = {
    "ата": ("ат", "absolute"),
    "ати": ("ат", "gauge"),
    "psia": ("psi", "absolute"),
    "psig": ("psi", "gauge"),
    "bara": ("bar", "absolute"),
    "barg": ("bar", "gauge"),
    "kpaa": ("kPa", "absolute"),
    "kpag": ("kPa", "gauge"),
}

_HARMLESS = (
    r"(?:approx\w*|about|roughly|rounded|exactly|dimensionless|unitless|no units?|laminar|turbulent"
    r"|(?:up|down)(?:wards?)?|вниз|вгору|вверх|[←↑→↓✓✔]"
    r"|прибл\w*|примерно|(?:за)?округл\w+|безрозмірн\w+|безразмерн\w+|лам[иі]нарн\w+|турбулентн\w+"
    r"|(?:to )?[1-9] ?(?:s\.? ?f|d\.? ?p|sig\w*\.? fig\w*|decimal places?|знач\w*\.? цифр\w*|знак\w*))\.?"
)
# `Re = 85000 > 2300, turbulent`
_CRITICAL = r"[<>] ?(?:(?:Re ?[^\W\d]*\.? ?= ?)?[234] ?[0-9]{3}|Re ?[^\W\d]*)(?:[ ,;(-]+(?:lam|tur|лам|тур|реж)\D*)?"
_REMARKS = (
    re.compile(rf"(Re ?=[^<>]+?) ?({_CRITICAL}.*)", re.IGNORECASE),
    re.compile(r"(.+?) ?\(([^()]+)\)"),
    re.compile(r"(.+?)(?:[,;.] | - )([^\W\d_][^=]*)"),
    re.compile(r"(.+?) (?:or|або|чи|или) ([0-9].*)", re.IGNORECASE),
    re.compile(rf"(.+?) ({_HARMLESS})", re.IGNORECASE),
)
# These change the number, or offer a second one.
_CHANGES_THE_VALUE = re.compile(
    r"\b(?:or|або|чи|или|minus|negative|м[иі]нус|від'ємн\w+|отрицательн\w+|below|нижче|ниже|per|times|thousands?"
    r"|millions?|т[иы]с\w*|млн|squared|cubed|half|twice)\b|^(?:[x*х] ?|e-?)[0-9]",
    re.IGNORECASE,
)


def split_remark(text: str) -> tuple[str, str]:
    """Split `1.25 m (approx.)` into the answer and the remark, which is empty if there is none."""
    found = next(filter(None, (pattern.fullmatch(text) for pattern in _REMARKS)), None)
    return (found[1].rstrip(",; "), found[2].strip()) if found else (text, "")


def is_harmless(remark: str, *, may_be_unit: bool) -> bool:
    """Tell whether a remark leaves the answer as it is. After a bare number, a lone word may be a misspelt unit."""
    if re.fullmatch(f"{_HARMLESS}|{_CRITICAL}", remark, re.IGNORECASE):
        return True
    if not remark[:1].isalpha() or _CHANGES_THE_VALUE.search(remark) or unit_meanings(remark):
        return False
    words = re.findall(r"[^\W\d_]+", remark)
    return not may_be_unit or (len(words) > 1 and not any(map(unit_meanings, words[-2:])))


def datums_in(remark: str) -> list[Datum]:
    """Return what a remark says that a pressure is measured from."""
    return [datum for datum, words in _DATUM_WORDS.items() if re.search(rf"\b(?:{words})\b", remark, re.IGNORECASE)]


def split_datum(text: str) -> tuple[str, Datum | None]:
    """Split the unit of a pressure from its datum: `кПа (абс)`, `barg`."""
    if text.lower() in _DATUM_UNITS:
        return _DATUM_UNITS[text.lower()]
    for datum, words in _DATUM_WORDS.items():
        if remark := re.search(rf"(?:(?:^|[ ,.]+)\(?|\()(?:{words})\.?\)?$", text, re.IGNORECASE):
            return text[: remark.start()], datum
    return text, None
