"""Dealing the variants of a template that draws its scheme as well as its numbers."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from random import Random
from typing import TypeVar
from zlib import crc32

import numpy as np

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.template.chains.expanding import SCHEME, ChainSchemes, schemes_of
from problemgen.template.chains.walking import JOINT, split_scheme
from problemgen.template.model import Template
from problemgen.variants.ask_dealer import AskDealer, Source
from problemgen.variants.model import Problem
from problemgen.variants.setting import shapes_of
from problemgen.variants.sieve import Tally, total_of
from problemgen.variants.stream import FindClash

MAX_SCHEMES = 60
"""How many schemes one ask sets before they come round again. Each is planned, and stored in exam.json, apart."""
PATIENCE = 100
"""How many draws in a row may give no new scheme that suits."""

_MOST_BARREN = 5
_Value = TypeVar("_Value")


def with_scheme(template: Template, values: Mapping[str, object]) -> Template:
    """Return the ordinary template that these values belong to. One that draws schemes needs `scheme` among them."""
    if not (schemes := schemes_of(template)):
        return template
    if SCHEME not in values:
        raise InputError(message("schemes.name-it", template=template.id, example=template.choices[SCHEME][0]))
    return schemes.expand(str(values[SCHEME]))


def with_scheme_spelled(template: Template, values: Mapping[str, _Value]) -> Mapping[str, _Value | str]:
    """Return the values with a scheme that was typed with commas or spaces spelled as its option is."""
    return {**values, SCHEME: JOINT.join(split_scheme(str(values[SCHEME])))} if template.schemes else values


def source_for(source: Source, problem: Problem) -> Source:
    """Return the source with this problem's scheme fixed, if the problem is of its template."""
    if not source.template.schemes or source.template.id != problem.blueprint.template:
        return source
    return replace(source, template=with_scheme(source.template, problem.values))


def new_schemes(schemes: ChainSchemes, rng: Random) -> Iterator[Template]:
    """Yield the templates of different schemes, until new ones are hard to find."""
    seen: set[str] = set()
    misses = 0
    while misses < PATIENCE:
        misses += 1
        if (name := schemes.draw(rng)) in seen:
            continue
        seen.add(name)
        try:
            template = schemes.expand(name)
        except InputError:
            if schemes.is_narrowed:
                continue
            raise
        misses = 0
        yield template


def ask_dealer(source: Source, ask: str, shapes: list[dict[str, str]], seed: tuple[int, int]) -> AskDealer:
    """Return the dealer that suits the source's template."""
    return (SchemeDealer if source.template.schemes else AskDealer)(source, ask, shapes, seed)


class SchemeDealer(AskDealer):
    """Deals one ask, from a new scheme each time."""

    def __init__(self, source: Source, ask: str, shapes: list[dict[str, str]], seed: tuple[int, int]) -> None:
        super().__init__(source, ask, shapes, seed)
        schemes = schemes_of(source.template)
        assert schemes
        self._new = new_schemes(schemes, Random(f"{seed} {source.template.id} {ask}"))
        self._used: list[AskDealer] = []
        self._barren: list[AskDealer] = []

    def take(self, find_clash: FindClash, rng: np.random.Generator) -> Problem | None:
        barren = 0
        while len(self._used) < MAX_SCHEMES and barren < _MOST_BARREN and (template := next(self._new, None)):
            dealer = self._start(template)
            if problem := dealer.take(find_clash, rng):
                self._used.append(dealer)
                return problem
            self._barren.append(dealer)
            self.obstacle, barren = dealer.obstacle, barren + 1
        for _ in range(len(self._used)):
            self._used.append(dealer := self._used.pop(0))
            if problem := dealer.take(find_clash, rng):
                return problem
            self.obstacle = dealer.obstacle
        if not self._used and not self._barren:
            self._new = iter([self.source.template])
            return self.take(find_clash, rng)
        return None

    def tally(self) -> Tally:
        return total_of(dealer.tally() for dealer in (*self._used, *self._barren))

    def waive_mistake(self) -> str:
        """Waive nothing: a scheme in which a mistake would pass gives way to another."""
        return ""

    def _start(self, template: Template) -> AskDealer:
        # Schemes with the same ranges would otherwise all start from the same numbers.
        own = crc32(f"{self._seed} {self.ask} {template.choices[SCHEME][0]}".encode())
        shapes = shapes_of(template, template.asks[self.ask])
        return AskDealer(replace(self.source, template=template), self.ask, shapes, (self._seed[0], own))
