"""Examining a template that draws schemes, through a few schemes that hold all its elements between them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from random import Random

from problemgen.errors import InputError
from problemgen.lint.survey import Survey
from problemgen.locales import message
from problemgen.template.chains.elements import read_catalogue, read_elements
from problemgen.template.chains.expanding import ChainSchemes, schemes_of
from problemgen.template.chains.titles import series_of, titles_of
from problemgen.template.chains.walking import split_scheme
from problemgen.template.faults import Faults
from problemgen.template.model import Template

_DRAWS = 200
_FEWEST = 8


def examine_schemes(
    template: Template, faults: Faults, seed: int, examine: Callable[[Template, Faults], list[Survey]]
) -> list[Survey]:
    """Examine a few schemes as ordinary templates. A line is blamed once, with the first scheme that shows it."""
    schemes = schemes_of(template)
    assert schemes
    merged: dict[tuple[str, tuple[str, ...]], Survey] = {}
    blamed: set[str] = set()
    for name in covering(schemes, seed):
        own = Faults()
        with own.noted(schemes.chain.place):
            for found in examine(schemes.expand(name), own):
                earlier = merged.setdefault(key := (found.ask.id, found.ask.find), replace(found, trials=()))
                merged[key] = replace(earlier, trials=earlier.trials + found.trials)
        new = [fault for fault in own.in_order() if fault.place not in blamed]
        faults.add(*(InputError(f"{one.cause} {message('schemes.in-scheme', name=name)}", one.place) for one in new))
        blamed.update(fault.place for fault in new)
    return list(merged.values())


def covering(schemes: ChainSchemes, seed: int) -> list[str]:
    """Return a few schemes, taking each time the one with the most elements that the others lack."""
    drawn = {name: set(split_scheme(name)) for name in _drawn(schemes, seed)}
    chosen: list[str] = []
    unseen: set[str] = set().union(*drawn.values())
    while drawn and (unseen or len(chosen) < _FEWEST):
        chosen.append(max(drawn, key=lambda name: len(drawn[name] & unseen)))
        unseen -= drawn.pop(chosen[-1])
    return chosen


def describe_schemes(template: Template) -> Iterator[str]:
    """Yield notes of how varied the schemes are, and of the elements that were never drawn and so not checked."""
    if schemes := schemes_of(template):
        names = _drawn(schemes, 0)
        yield message("schemes.variety", count=len(names), draws=_DRAWS)
        used = {element for name in names for element in split_scheme(name)}
        series = {series_of(name) for name in used}
        others = (one for one in schemes.chain.elements.values() if one.name not in used)
        if unused := [one for one in others if one.is_drawn or series_of(one.name) not in series]:
            yield message("schemes.never-drawn", names=", ".join(name for name, _ in titles_of(unused, "en")))


def check_catalogue(path: Path) -> list[str]:
    """Check the form of a file of elements. Their formulas and figures can be checked only in a template."""
    return [message("schemes.only-form", count=len(read_elements([read_catalogue(path)])))]


@lru_cache(maxsize=1)
def _drawn(schemes: ChainSchemes, seed: int) -> Sequence[str]:
    rng = Random(seed)
    return list(dict.fromkeys(schemes.draw(rng) for _ in range(_DRAWS)))
