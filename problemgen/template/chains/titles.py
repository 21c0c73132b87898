"""Naming elements for a teacher: by the id that a scheme lists, and by their titles."""

import re
from collections.abc import Iterable

from problemgen.locales import current_language, pick
from problemgen.template.chains.elements import Element

_NUMBER = re.compile(r"\d+")
_MOST_APART = 4


def series_of(name: str) -> str:
    """Return what is common to the names that differ only in their first number, such as a bend's angle."""
    return _NUMBER.sub("#", name, count=1)


def titles_of(elements: Iterable[Element], lang: str) -> list[tuple[str, str]]:
    """Return each element's id and title. A long series is one entry, with a range in place of its number."""
    series: dict[str, list[tuple[str, str]]] = {}
    for one in elements:
        series.setdefault(series_of(one.name), []).append((one.name, pick(one.title, lang) if one.title else ""))
    return [entry for each in series.values() for entry in (each if len(each) <= _MOST_APART else [_as_range(each)])]


def titled(elements: Iterable[Element]) -> list[str]:
    """Return the elements as a message names them."""
    return [f"{name} ({title})" if title else name for name, title in titles_of(elements, current_language())]


def _as_range(series: list[tuple[str, str]]) -> tuple[str, str]:
    first, last = (_NUMBER.findall(name)[0] for name, _ in (series[0], series[-1]))
    name, title = (re.sub(rf"(?<!\d){first}(?!\d)", f"{first}…{last}", text, count=1) for text in series[0])
    return name, title
