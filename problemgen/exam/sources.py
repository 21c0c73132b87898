"""Reading one problem of a bank: its template, asks, ranges and tolerances."""

from functools import cache
from typing import Any

from problemgen.errors import Allowance, InputError, located
from problemgen.exam.asking import with_distractors, with_find
from problemgen.exam.own_text import with_own_text
from problemgen.exam.schemes import scheme_source
from problemgen.files import fields
from problemgen.files.yaml import place_of
from problemgen.locales import message
from problemgen.template.library import Library
from problemgen.template.model import Template, Tolerance
from problemgen.template.quantities import with_draws
from problemgen.template.values import read_tolerance
from problemgen.units import parse_unit
from problemgen.variants.dealer import Source
from problemgen.variants.tolerances import Tolerances

MAX_SOURCES = 500
MAX_BANK_VALUES = 1_000_000
SOURCE_KEYS = ("ask", "scheme", "draw", "tolerance", "find", "distractors", "text", "add-text")


class Templates:
    """Reads each template once, and holds the bank to its limits of size."""

    def __init__(self, library: Library) -> None:
        self.read = cache(library.template)
        self._sources = Allowance(MAX_SOURCES, message("bank.too-many-templates", limit=MAX_SOURCES))
        self._values = Allowance(MAX_BANK_VALUES, message("bank.too-many-values", limit=MAX_BANK_VALUES))

    def count(self, template: Template, place: str) -> None:
        self._sources.spend(1, place)
        self._values.spend(sum(len(draw.numbers) for cases in template.draws.values() for draw in cases), place)


def read_source(node: Any, templates: Templates, general: Tolerance, more_keys: tuple[str, ...]) -> Source:
    entries = fields.section_or_text(node, message("bank.problem"), ["template"], SOURCE_KEYS + more_keys)
    name = fields.text(entries["template"], "`template`")
    with located(place_of(name)):
        template = templates.read(name)
    source = scheme_source(template, entries, lambda one: _adapted(one, entries, general, place_of(node)))
    templates.count(source.template, place_of(node))
    return source


def _adapted(template: Template, entries: dict[str, Any], general: Tolerance, place: str) -> Source:
    """Return a source of this template with the bank's ranges, asks, text and tolerances."""
    usually_drawn = template.draws.keys()
    if "draw" in entries:
        template = with_draws(template, entries["draw"])
    asks = _read_asks(entries.get("ask"), template, template.draws.keys() - usually_drawn, place)
    if "find" in entries:
        template, asks = with_find(
            template, asks, entries["find"], are_named="ask" in entries, has_own_text="text" in entries
        )
    if "distractors" in entries:
        template = with_distractors(template, entries["distractors"])
    template = with_own_text(template, entries)
    return Source(template, asks, _read_tolerances(entries.get("tolerance"), template, general))


def _read_asks(node: Any, template: Template, no_longer_computed: set[str], place: str) -> tuple[str, ...]:
    what = message("planning.ask-of", template=template.id)
    named = [fields.one_of(ask, what, template.asks) for ask in fields.words(node, "`ask`")]
    usable = [ask.id for ask in template.asks.values() if no_longer_computed.isdisjoint(ask.find + ask.give + ask.hide)]
    if not usable or set(named) - set(usable):
        key = "bank.must-be-computed-or" if usable else "bank.must-be-computed"
        names = message("bank.or").join(sorted(no_longer_computed))
        raise InputError(message(key, names=names, asks=", ".join(usable)), place)
    return tuple(named or usable)


def _read_tolerances(node: Any, template: Template, general: Tolerance) -> Tolerances:
    if not isinstance(node, dict):
        return Tolerances(general if node is None else read_tolerance(node, None))
    asked = dict.fromkeys(
        name for ask in template.asks.values() for name in ask.find if not template.quantities[name].is_choice
    )
    what, by_name = message("bank.asked-number", template=template.id), {}
    for name, value in node.items():
        quantity = template.quantities[fields.one_of(name, what, asked)]
        by_name[quantity.name] = read_tolerance(value, parse_unit(quantity.unit))
    return Tolerances(general, by_name)
