"""Reading a bank: which problems make up a ticket, and under which conventions and tolerances."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from typing import Any, get_args

from problemgen.errors import Allowance, InputError, located, unknown
from problemgen.exam.model import Lookups, Marking
from problemgen.exam.rules import read_marking
from problemgen.exam.tables.reading import VariantTable, read_variant_table
from problemgen.files import fields
from problemgen.files.own_language import load_language
from problemgen.files.yaml import place_of, read_yaml
from problemgen.locales import Text, message, suggest_language
from problemgen.template.index import is_path, own_file, shipped_banks, shipped_templates
from problemgen.template.library import Library, load_template
from problemgen.template.model import Template, Tolerance
from problemgen.template.quantities import with_draws
from problemgen.template.values import read_text, read_tolerance
from problemgen.units import parse_unit
from problemgen.variants.dealer import Source
from problemgen.variants.tolerances import DEFAULT, Tolerances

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
    table: VariantTable | None = None
    """The teacher's own givens for each variant, if they are not to be drawn."""
    own_ranges: tuple[str, ...] = ()
    """Beside a table: the quantities that the bank's `draw` names."""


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


class _Templates:
    """Reads each template once, and holds the bank to its limits of size."""

    def __init__(self, library: Library) -> None:
        self.read = cache(library.template)
        self._sources = Allowance(MAX_SOURCES, message("bank.too-many-templates", limit=MAX_SOURCES))
        self._values = Allowance(MAX_BANK_VALUES, message("bank.too-many-values", limit=MAX_BANK_VALUES))

    def count(self, template: Template, place: str) -> None:
        self._sources.spend(1, place)
        self._values.spend(sum(len(draw.numbers) for cases in template.draws.values() for draw in cases), place)


def load_bank(name: str | Path, lang: str | None = None) -> Bank:
    """Read a bank by its shipped id or its path. A template stands for a bank of that one problem.

    `lang` is the language that the exam is wanted in. A teacher's own one is loaded from the bank's folder.
    """
    if isinstance(name, str) and not is_path(name):
        if name not in (shipped := shipped_templates() | shipped_banks()):
            raise unknown(message("bank.bank"), name, shipped_banks())
        name = shipped[name]
    path = Path(name)
    if lang:
        load_language(lang, Path() if path in (shipped_templates() | shipped_banks()).values() else path.parent)
    node = read_yaml(path)
    if isinstance(node, dict) and "equations" in node:
        return _bank_of_one(path)
    return read_bank(node, path.stem, path.parent)


def _bank_of_one(path: Path) -> Bank:
    template = load_template(path)
    suggest_language(template.languages[0])
    slot = Slot((Source(template, tuple(template.asks)),), 1.0, template.places[""])
    return Bank(path.stem, template.title, template.languages[0], {}, (), "printed", (slot,), Marking())


def read_bank(node: Any, name: str, folder: Path | None) -> Bank:
    """Read a bank's parsed YAML. `folder` holds the user's own templates, tables, glossary and language."""
    stated = fields.mapping(node, message("bank.a-bank")).get("language")
    with located(place_of(stated)):
        language = "en" if stated is None else load_language(fields.text(stated, "`language`"), folder)
    if stated:
        suggest_language(language)
    entries = fields.document(node, message("bank.a-bank"), ("title", "problems"), BANK_KEYS)
    header = fields.section(entries.get("header", {}), "`header`", optional=(*HEADER_LINES, "signatures"))
    templates = _Templates(Library(folder, entries.get("conventions")))
    general = read_tolerance(entries["tolerance"], None) if "tolerance" in entries else DEFAULT
    problems = fields.items(entries["problems"])
    if not 1 <= len(problems) <= MAX_PROBLEMS:
        raise InputError(message("bank.problem-count", limit=MAX_PROBLEMS), place_of(entries["problems"]))
    slots = tuple(_with_table(_read_slot(item, templates, general), item, folder, language) for item in problems)
    signatures = fields.limit_length(fields.items(header.get("signatures")), "`signatures`")
    return Bank(
        id=name,
        title=read_text(entries["title"], message("bank.title")),
        language=language,
        header={line: read_text(header[line], f"`{line}`") for line in HEADER_LINES if line in header},
        signatures=tuple(read_text(item, message("bank.signature")) for item in signatures),
        lookups=fields.one_of(entries.get("lookups", "printed"), message("bank.lookups"), get_args(Lookups)),
        slots=slots,
        marking=read_marking(entries.get("marking", {}), entries.get("grades", {}), sum(slot.points for slot in slots)),
    )


def _read_slot(node: Any, templates: _Templates, general: Tolerance) -> Slot:
    if isinstance(node, dict) and "pool" in node:
        entries = fields.section(node, message("bank.pool"), ["pool"], ["points", "tolerance"])
        if "tolerance" in entries:
            general = read_tolerance(entries["tolerance"], None)
        sources = [_read_source(item, templates, general, ()) for item in fields.items(entries["pool"])]
        if not sources:
            raise InputError(message("bank.empty-pool"), place_of(node))
    else:
        sources = [_read_source(node, templates, general, ("points", "table", "columns"))]
    stated = node.get("points", "1") if isinstance(node, dict) else "1"
    points = float(fields.decimal(stated, "`points`"))
    if not 0 < points <= 1000:
        raise InputError(message("bank.points"), place_of(stated))
    return Slot(tuple(sources), points, place_of(node))


def _with_table(slot: Slot, node: Any, folder: Path | None, lang: str) -> Slot:
    entries = node if isinstance(node, dict) else {}
    if "table" not in entries:
        if "columns" in entries:
            raise InputError(message("bank.columns-alone"), slot.place)
        return slot
    path = own_file(folder, fields.text(entries["table"], "`table`"))
    stated = fields.limit_length(fields.mapping(entries.get("columns", {}), "`columns`"), "`columns`")
    columns = {heading: fields.text(name, "`columns`") for heading, name in stated.items()}
    table = read_variant_table(path, slot.sources[0].template, columns, lang)
    return replace(slot, table=table, own_ranges=tuple(entries.get("draw", ())))


def _read_source(node: Any, templates: _Templates, general: Tolerance, more_keys: tuple[str, ...]) -> Source:
    entries = (
        {"template": node}
        if isinstance(node, str)
        else fields.section(node, message("bank.problem"), ["template"], SOURCE_KEYS + more_keys)
    )
    name = fields.text(entries["template"], "`template`")
    with located(place_of(name)):
        template = templates.read(name)
    usually_drawn = template.draws.keys()
    if "draw" in entries:
        template = with_draws(template, entries["draw"])
    templates.count(template, place_of(node))
    asks = _read_asks(entries.get("ask"), template, template.draws.keys() - usually_drawn, place_of(node))
    return Source(template, asks, _read_tolerances(entries.get("tolerance"), template, general))


def _read_asks(node: Any, template: Template, no_longer_computed: set[str], place: str) -> tuple[str, ...]:
    what = message("planning.ask-of", template=template.id)
    named = [fields.one_of(ask, what, list(template.asks)) for ask in fields.words(node, "`ask`")]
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
        quantity = template.quantities[fields.one_of(name, what, list(asked))]
        by_name[quantity.name] = read_tolerance(value, parse_unit(quantity.unit))
    return Tolerances(general, by_name)
