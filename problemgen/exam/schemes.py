"""A bank's problem whose template draws schemes: the teacher may fix one, or narrow them with other settings."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from random import Random
from typing import Any

from problemgen.errors import InputError, located
from problemgen.files import fields
from problemgen.files.yaml import place_of
from problemgen.locales import message
from problemgen.template.chains.expanding import SCHEME, ChainSchemes, schemes_of
from problemgen.template.model import Template
from problemgen.variants.dealer import Source
from problemgen.variants.schemes import PATIENCE


def scheme_source(template: Template, entries: Mapping[str, Any], read: Callable[[Template], Source]) -> Source:
    """Return the problem's source. `read` applies the bank's other settings to an ordinary template."""
    schemes, listed = schemes_of(template), entries.get(SCHEME)
    if not schemes:
        if listed is not None:
            raise InputError(message("schemes.has-none", template=template.id), place_of(listed))
        return read(template)
    if listed is not None:
        with located(place_of(listed)):
            names = (
                listed if isinstance(listed, str) else [fields.text(one, "`scheme`") for one in fields.items(listed)]
            )
            fixed = schemes.expand(names)
        return read(fixed)
    if "table" in entries:
        example = template.choices[SCHEME][0].replace("+", ", ")
        raise InputError(message("schemes.table-needs-one", example=example), place_of(entries["table"]))
    return _narrowed(schemes, read)


def _narrowed(schemes: ChainSchemes, read: Callable[[Template], Source]) -> Source:
    """Return a source of the schemes that the bank's settings suit, such as those with a quantity that it names."""
    first = _first_suited(schemes, read)

    @lru_cache(maxsize=256)
    def build(names: tuple[str, ...]) -> Template:
        source = read(schemes.expand(names))
        if (source.asks, source.tolerances) != (first.asks, first.tolerances):
            raise InputError(message("schemes.other-asks"))
        return source.template

    narrowed = ChainSchemes(schemes.chain, build, is_narrowed=True)
    return replace(first, template=replace(first.template, schemes=narrowed))


def _first_suited(schemes: ChainSchemes, read: Callable[[Template], Source]) -> Source:
    rng, refusals = Random(0), []
    for _ in range(PATIENCE):
        template = schemes.expand(schemes.draw(rng))
        try:
            return read(template)
        except InputError as error:
            refusals.append(error)
    raise refusals[0]
