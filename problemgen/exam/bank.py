"""Reading a bank: which problems make up a ticket, and under which conventions and tolerances."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, get_args

from problemgen.errors import Allowance, InputError, located, unknown
from problemgen.exam.model import Lookups, Marking
from problemgen.exam.rules import read_marking
from problemgen.files import fields
from problemgen.files.yaml import place_of, read_yaml
from problemgen.locales import LANGUAGES, Text
from problemgen.template.index import is_path, own_file, shipped_banks, shipped_templates
from problemgen.template.library import Library, load_template
from problemgen.template.model import Template, Tolerance
from problemgen.template.quantities import with_draws
from problemgen.template.values import read_text, read_tolerance
from problemgen.units import parse_unit
from problemgen.variants.dealer import Source
from problemgen.variants.tolerances import DEFAULT, Tolerances

if TYPE_CHECKING:
    from problemgen.exam.variant_table import Givens

MAX_PROBLEMS = 50
MAX_SOURCES = 500
MAX_BANK_VALUES = 1_000_000

BANK_KEYS = ("language", "header", "conventions", "tolerance", "lookups", "marking", "grades")
SOURCE_KEYS = ("ask", "draw", "tolerance")
HEADER_LINES = ("institution", "course", "date", "ticket")


@dataclass(frozen=True)
class Slot:
    """One problem of the ticket. Each variant takes it from one of the sources."""

    sources: tuple[Source, ...]
    points: float
    place: str
    table: "tuple[Givens, ...]" = ()
    """The teacher's own givens for each variant, if they are not to be drawn."""


@dataclass(frozen=True)
class Bank:
    id: str
    title: Text
    language: str
    header: Mapping[str, Text]
    """By `institution`, `course` and `date`."""
    signatures: tuple[Text, ...]
    lookups: Lookups
    slots: tuple[Slot, ...]
    marking: Marking


class _Shelf:
    """Reads each template once, and counts what the bank takes."""

    def __init__(self, library: Library) -> None:
        self.template = cache(library.template)
        self._sources = Allowance(
            MAX_SOURCES, f"the bank names more templates than the limit of {MAX_SOURCES}. Shorten its pools."
        )
        self._values = Allowance(
            MAX_BANK_VALUES,
            f"the bank's ranges hold more values than the limit of {MAX_BANK_VALUES} in all. Take larger steps.",
        )

    def take(self, template: Template, place: str) -> None:
        self._sources.spend(1, place)
        self._values.spend(sum(len(draw.numbers) for cases in template.draws.values() for draw in cases), place)


def load_bank(name: str | Path) -> Bank:
    """A shipped id or a path. A template stands for a bank of that one problem."""
    if isinstance(name, str) and not is_path(name):
        if name not in (shipped := shipped_templates() | shipped_banks()):
            raise unknown("bank", name, shipped_banks())
        name = shipped[name]
    path = Path(name)
    node = read_yaml(path)
    if isinstance(node, dict) and "equations" in node:
        return _bank_of_one(path)
    return read_bank(node, path.stem, path.parent)


def _bank_of_one(path: Path) -> Bank:
    template = load_template(path)
    slot = Slot((Source(template, tuple(template.asks)),), 1.0, template.places[""])
    return Bank(path.stem, template.title, template.languages[0], {}, (), "printed", (slot,), Marking())


def read_bank(node: Any, name: str, folder: Path | None) -> Bank:
    """`folder` holds the user's own templates, tables and glossary."""
    entries = fields.document(node, "a bank", ("title", "problems"), BANK_KEYS)
    header = fields.section(entries.get("header", {}), "`header`", optional=(*HEADER_LINES, "signatures"))
    shelf = _Shelf(Library(folder, entries.get("conventions")))
    general = read_tolerance(entries["tolerance"], None) if "tolerance" in entries else DEFAULT
    problems = fields.items(entries["problems"])
    if not 1 <= len(problems) <= MAX_PROBLEMS:
        raise InputError(f"a bank lists 1 to {MAX_PROBLEMS} problems.", place_of(entries["problems"]))
    language = fields.one_of(entries.get("language", "en"), "language", LANGUAGES)
    slots = tuple(_with_table(_read_slot(item, shelf, general), item, folder, language) for item in problems)
    signatures = fields.limit_length(fields.items(header.get("signatures")), "`signatures`")
    return Bank(
        id=name,
        title=read_text(entries["title"], "the title"),
        language=language,
        header={line: read_text(header[line], f"`{line}`") for line in HEADER_LINES if line in header},
        signatures=tuple(read_text(item, "a signature") for item in signatures),
        lookups=fields.one_of(entries.get("lookups", "printed"), "place for lookups called", get_args(Lookups)),
        slots=slots,
        marking=read_marking(entries.get("marking", {}), entries.get("grades", {}), sum(slot.points for slot in slots)),
    )


def _read_slot(node: Any, shelf: _Shelf, general: Tolerance) -> Slot:
    if isinstance(node, dict) and "pool" in node:
        entries = fields.section(node, "a pool", ["pool"], ["points", "tolerance"])
        if "tolerance" in entries:
            general = read_tolerance(entries["tolerance"], None)
        sources = [_read_source(item, shelf, general, ()) for item in fields.items(entries["pool"])]
        if not sources:
            raise InputError("the pool is empty. List its templates.", place_of(node))
    else:
        sources = [_read_source(node, shelf, general, ("points", "table"))]
    stated = node.get("points", "1") if isinstance(node, dict) else "1"
    points = float(fields.decimal(stated, "`points`"))
    if not 0 < points <= 1000:
        raise InputError("`points` must be above 0 and at most 1000.", place_of(stated))
    return Slot(tuple(sources), points, place_of(node))


def _with_table(slot: Slot, node: Any, folder: Path | None, lang: str) -> Slot:
    if not isinstance(node, dict) or "table" not in node:
        return slot
    from problemgen.exam.variant_table import read_variant_table  # spreadsheets are slow to import

    path = own_file(folder, fields.text(node["table"], "`table`"))
    return replace(slot, table=read_variant_table(path, slot.sources[0].template, lang))


def _read_source(node: Any, shelf: _Shelf, general: Tolerance, more_keys: tuple[str, ...]) -> Source:
    entries = (
        {"template": node}
        if isinstance(node, str)
        else fields.section(node, "a problem", ["template"], SOURCE_KEYS + more_keys)
    )
    name = fields.text(entries["template"], "`template`")
    with located(place_of(name)):
        template = shelf.template(name)
    usually_drawn = template.draws.keys()
    if "draw" in entries:
        template = with_draws(template, entries["draw"])
    shelf.take(template, place_of(node))
    asks = _read_asks(entries.get("ask"), template, template.draws.keys() - usually_drawn, place_of(node))
    return Source(template, asks, _read_tolerances(entries.get("tolerance"), template, general))


def _read_asks(node: Any, template: Template, no_longer_computed: set[str], place: str) -> tuple[str, ...]:
    named = [
        fields.one_of(ask, f"ask of '{template.id}' called", list(template.asks)) for ask in fields.words(node, "`ask`")
    ]
    usable = [ask.id for ask in template.asks.values() if no_longer_computed.isdisjoint(ask.find + ask.give + ask.hide)]
    if not usable or set(named) - set(usable):
        others = f", or set one of these asks: {', '.join(usable)}" if usable else ""
        raise InputError(
            f"the ask needs {' or '.join(sorted(no_longer_computed))} to be computed. Take it out of `draw`{others}.",
            place,
        )
    return tuple(named or usable)


def _read_tolerances(node: Any, template: Template, general: Tolerance) -> Tolerances:
    if not isinstance(node, dict):
        return Tolerances(general if node is None else read_tolerance(node, None))
    asked = dict.fromkeys(
        name for ask in template.asks.values() for name in ask.find if not template.quantities[name].options
    )
    by_name = {}
    for name, value in node.items():
        quantity = template.quantities[fields.one_of(name, f"asked number in '{template.id}' called", list(asked))]
        by_name[quantity.name] = read_tolerance(value, parse_unit(quantity.unit))
    return Tolerances(general, by_name)
