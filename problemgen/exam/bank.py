"""Reading a bank: which problems make up a ticket, and under which conventions and tolerances."""

from collections.abc import Mapping, Sized
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal, get_args

from problemgen.errors import InputError, located, unknown
from problemgen.exam.forms import Look
from problemgen.exam.model import Lookups, Marking
from problemgen.exam.rules import read_marking
from problemgen.exam.sources import Templates, read_source
from problemgen.exam.tables.reading import VariantTable, read_variant_table
from problemgen.exam.theory.source import QuestionSource, read_question_source, sets_questions
from problemgen.files import fields
from problemgen.files.own_language import load_language
from problemgen.files.yaml import place_of, read_yaml
from problemgen.locales import Text, message, suggest_language
from problemgen.template.index import is_path, own_file, shipped_banks, shipped_templates
from problemgen.template.library import Library, load_template
from problemgen.template.model import Table, Tolerance
from problemgen.template.values import read_text, read_tolerance
from problemgen.variants.dealer import Source
from problemgen.variants.tolerances import DEFAULT

MAX_PROBLEMS = 50

Letters = Literal["latin", "native"]
PAPER_KEYS = ("instructions", "letters", "look", "booklet")
BANK_KEYS = ("language", "header", "conventions", "tolerance", "lookups", "marking", "grades", *PAPER_KEYS)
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
    questions: QuestionSource | None = None
    """For a theory question, which has no `sources`."""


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
    instructions: tuple[Text, ...] = ()
    letters: Letters = "latin"
    look: Look = "full"
    booklet: bool = False
    """It is meant for a booklet, and writes one without being asked."""
    tables: tuple[Table, ...] = ()
    """For an appendix: the whole of each table that the problems read."""


def load_bank(name: str | Path, lang: str | None = None) -> Bank:
    """Read a bank by its shipped id or its path. A template stands for a bank of that one problem.

    `lang` is the language that the exam is wanted in. A teacher's own one is loaded from the bank's folder.
    """
    if isinstance(name, str) and not is_path(name):
        if name not in (known := shipped_templates() | shipped_banks()):
            raise unknown(message("bank.bank"), name, shipped_banks())
        name = known[name]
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
    library = Library(folder, entries.get("conventions"))
    templates = Templates(library)
    general = read_tolerance(entries["tolerance"], None) if "tolerance" in entries else DEFAULT
    problems = fields.items(entries["problems"])
    _check_count(problems, entries["problems"])
    read = (_with_table(_read_slot(item, templates, general, folder), item, folder, language) for item in problems)
    slots = tuple(slot for slot in read for _ in range(slot.questions.count if slot.questions else 1))
    _check_count(slots, entries["problems"])
    signatures = fields.limited_items(header.get("signatures"), "`signatures`")
    instructions = fields.limited_items(entries.get("instructions"), "`instructions`")
    lookups = fields.one_of(entries.get("lookups", "printed"), message("bank.lookups"), get_args(Lookups))
    return Bank(
        id=name,
        title=read_text(entries["title"], message("bank.title")),
        language=language,
        header={line: read_text(header[line], f"`{line}`") for line in HEADER_LINES if line in header},
        signatures=tuple(read_text(item, message("bank.signature")) for item in signatures),
        lookups=lookups,
        slots=slots,
        marking=read_marking(entries.get("marking", {}), entries.get("grades", {}), sum(slot.points for slot in slots)),
        instructions=tuple(read_text(item, "`instructions`") for item in instructions),
        letters=fields.one_of(entries.get("letters", "latin"), message("forms.letters"), get_args(Letters)),
        look=fields.one_of(entries.get("look", "full"), message("forms.look"), get_args(Look)),
        booklet=fields.flag(entries.get("booklet", "no"), "`booklet`"),
        tables=_whole_tables(slots, library) if lookups == "appendix" else (),
    )


def _whole_tables(slots: tuple[Slot, ...], library: Library) -> tuple[Table, ...]:
    """Return the tables of the reference values, except any that lies beside a template in a subfolder."""
    templates = (source.template for slot in slots for source in slot.sources)
    read = {
        template.tables[lookup.choice].id: None
        for template in templates
        for equation in template.equations
        for lookup in equation.lookups
        if equation.lookup
    }
    tables = []
    for name in read:
        with suppress(InputError):
            tables.append(library.table(name))
    return tuple(tables)


def _check_count(problems: Sized, node: Any) -> None:
    if not 1 <= len(problems) <= MAX_PROBLEMS:
        raise InputError(message("bank.problem-count", limit=MAX_PROBLEMS), place_of(node))


def _read_slot(node: Any, templates: Templates, general: Tolerance, folder: Path | None) -> Slot:
    questions = read_question_source(node, folder, templates.read) if sets_questions(node) else None
    if questions:
        sources = []
    elif isinstance(node, dict) and "pool" in node:
        entries = fields.section(node, message("bank.pool"), ["pool"], ["points", "tolerance"])
        if "tolerance" in entries:
            general = read_tolerance(entries["tolerance"], None)
        sources = [read_source(item, templates, general, ()) for item in fields.items(entries["pool"])]
        if not sources:
            raise InputError(message("bank.empty-pool"), place_of(node))
    else:
        sources = [read_source(node, templates, general, ("points", "table", "columns"))]
    stated = node.get("points", "1") if isinstance(node, dict) else "1"
    points = float(fields.decimal(stated, "`points`"))
    if not 0 < points <= 1000:
        raise InputError(message("bank.points"), place_of(stated))
    return Slot(tuple(sources), points, place_of(node), questions=questions)


def _with_table(slot: Slot, node: Any, folder: Path | None, lang: str) -> Slot:
    entries = node if isinstance(node, dict) else {}
    if "table" not in entries:
        if "columns" in entries:
            raise InputError(message("bank.columns-alone"), slot.place)
        return slot
    path = own_file(folder, fields.text(entries["table"], "`table`"))
    stated = fields.limited_mapping(entries.get("columns", {}), "`columns`")
    columns = {heading: fields.text(name, "`columns`") for heading, name in stated.items()}
    table = read_variant_table(path, slot.sources[0].template, columns, lang)
    return replace(slot, table=table, own_ranges=tuple(entries.get("draw", ())))
