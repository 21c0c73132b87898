"""What people write round an answer: a name before it, and after a pressure what it is measured from."""

import re
from contextlib import suppress
from functools import lru_cache
from itertools import islice
from typing import Literal

from problemgen.errors import InputError
from problemgen.units import Unit
from problemgen.units.reading.choice import choose_unit, same_size
from problemgen.units.reading.refusal import refusal

Datum = Literal["absolute", "gauge", "vacuum"]

_DATUM_WORDS: dict[Datum, str] = {
    "absolute": r"abs|absolute|абс|абсолютн\w+|(?<=\()a",
    "gauge": r"gauge|gage|изб|избыточн\w+|надл|надлишков\w+|ман|манометрич\w+|(?<=\()g",
    "vacuum": r"vac|vacuum|вак|вакуум\w*",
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
_MOST_WORDS = 12
_LABEL = re.compile(r"^([^\W\d_][^:=]*):")
_ABOUT = re.compile(r"^(about|approx\.?|approximately|около|примерно|приблизительно|близько|приблизно) ", re.IGNORECASE)
_NAME = re.compile(r"[^\W\d_][\w .,'()/*^-]{0,80}")
_LOOSE_NUMBER = re.compile(r"[ *,]-?[0-9]{2}|[ *][0-9][., ]|[/(]10")


def split_names(text: str, lang: str) -> tuple[list[str], list[str]]:
    """The names and the values in a chain such as `Answer: Q = 0.0125 m3/s = 12.5 L/s`."""
    if text[:1].isdecimal() and "=" not in text:
        return [], [text]
    text = _ABOUT.sub("", _LABEL.sub(r"\1=", text))
    links = [link.strip() for link in text.split("=") if link.strip()]
    names = []
    while len(links) > 1 and _NAME.fullmatch(links[0]):
        names.append(links.pop(0))
    # In `Q·10³ = 12.5` the number is not Q.
    if not links or any(_LOOSE_NUMBER.search(name) for name in names):
        raise refusal("not-a-number", lang)
    return names, links


@lru_cache(maxsize=1024)
def names_another_unit(name: str, asked: Unit, lang: str) -> bool:
    """As in `Q, m3/h = 45`, where the bare number is not in the asked unit."""
    for gap in islice(re.finditer(r"[ ,/]+|(?=\()", name), _MOST_WORDS):
        with suppress(InputError):
            return not same_size(choose_unit(name[gap.end() :], asked, lang), asked)
    return False


@lru_cache(maxsize=1024)
def split_datum(text: str) -> tuple[str, Datum | None]:
    """The unit of a pressure without its remark: `кПа (абс)`, `barg`."""
    if text.lower() in _DATUM_UNITS:
        return _DATUM_UNITS[text.lower()]
    for datum, words in _DATUM_WORDS.items():
        if remark := re.search(rf"(?:(?:^|[ ,.]+)\(?|\()(?:{words})\.?\)?$", text, re.IGNORECASE):
            return text[: remark.start()], datum
    return text, None
