"""The problems of a draft, with what the form offers for each: asks, parts, ranges and a table's columns."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from typing import Any

from markupsafe import Markup, escape

from problemgen.errors import InputError
from problemgen.exam.tables.columns import ColumnReader, TableColumn
from problemgen.exam.tables.reading import find_blocks
from problemgen.exam.theory.topics import list_topics
from problemgen.files import fields
from problemgen.files.sheets import parse_sheet
from problemgen.locales import message, pick, say
from problemgen.locales.numbers import format_number
from problemgen.template.chains.expanding import schemes_of
from problemgen.template.chains.walking import split_scheme
from problemgen.template.index import shipped_templates
from problemgen.template.library import Library, load_template
from problemgen.template.model import Draw, Template
from problemgen.units import parse_unit
from problemgen.web.builds.folders import folder_of
from problemgen.web.drafts.wording import in_form_words
from problemgen.web.editing import Editor
from problemgen.web.wording import ask_words, quantity_words

_SAMPLES, _LONGEST_LIST = 3, 8


@dataclass(frozen=True)
class MappedColumn:
    column: TableColumn
    samples: str
    key: str
    """The heading as the bank's `columns` has it, or would."""
    stated: str
    """What `columns` says of it."""

    @property
    def remark(self) -> str:
        return in_form_words("", self.column.remark)


@dataclass(frozen=True)
class Offered:
    """What the form offers for one template, in the page's language."""

    template: Template
    lang: str

    def named(self, name: str) -> str:
        return quantity_words(self.template, name, self.lang)

    @property
    def asks(self) -> list[tuple[str, str]]:
        """Return each ask's id, with what it finds in words. The id is shown too, as warnings name it."""
        worded = {ask.id: ask_words(self.template, ask, self.lang) for ask in self.template.asks.values()}
        return [(ask, _subscripted(words) + Markup(" <small>{}</small>").format(ask)) for ask, words in worded.items()]

    @property
    def findable(self) -> list[tuple[str, str]]:
        """Return what may be a part: whatever is computed, or is found by some ask."""
        template = self.template
        asked = {name for ask in template.asks.values() for name in ask.find}
        known = {*template.draws, *template.choices, *template.constants}
        known |= {equation.subject for equation in template.equations if equation.lookup}
        names = (name for name in template.quantities if name in asked or name not in known)
        return [(name, _subscripted(self.named(name))) for name in names]

    @property
    def ranges(self) -> list[tuple[str, Markup, str]]:
        """Return each drawn number's name, its label with the unit, and the template's own values."""
        found = []
        for name, draws in self.template.draws.items():
            unit = parse_unit(self.template.quantities[name].unit).label(self.lang)
            usual = " | ".join(dict.fromkeys(self._values(draw, name) for draw in draws))
            found.append((name, _subscripted(", ".join(filter(None, (self.named(name), unit)))), usual))
        return found

    @property
    def choices(self) -> list[tuple[str, str, list[tuple[str, str]]]]:
        """Return each drawn choice's name, its label, and its options."""
        quantities = self.template.quantities
        return [
            (name, self.named(name), [(one, pick(quantities[name].options[one]["name"], self.lang)) for one in options])
            for name, options in self.template.choices.items()
            if len(options) > 1
        ]

    def _values(self, draw: Draw, name: str) -> str:
        numbers = [format_number(number, self.lang) for number in draw.numbers]
        unit = "" if draw.unit == self.template.quantities[name].unit else f" {parse_unit(draw.unit).label(self.lang)}"
        if draw.is_range and len(numbers) > 2:
            step = format_number(draw.numbers[1] - draw.numbers[0], self.lang)
            return f"{numbers[0]} .. {numbers[-1]} {say('web-own.step', self.lang)} {step}{unit}"
        return "; ".join(numbers if len(numbers) <= _LONGEST_LIST else (*numbers[:3], "…", numbers[-1])) + unit


@dataclass(frozen=True)
class Pick:
    path: str
    title: str
    offered: Offered | None = None
    """None for a pool, for theory questions, and for a template that cannot be read."""
    columns: list[MappedColumn] = field(default_factory=list)
    sources: list[tuple[str, str]] = field(default_factory=list)
    """For "what if" questions: the name and title of each template that they may come from."""

    @property
    def unknown(self) -> list[str]:
        return [mapped.column.heading for mapped in self.columns if mapped.column.role == "unknown"]


def _subscripted(words: str) -> Markup:
    return Markup(re.sub(r"_([^\s;,)&]+)", r"<sub>\1</sub>", str(escape(words))))


def check_columns(picks: Sequence[Pick]) -> None:
    """Refuse a column that was not recognised, in the form's words where reading the bank would use the file's."""
    for number, one in enumerate(picks, 1):
        if one.unknown:
            headings = ", ".join(message("table.quoted", text=heading) for heading in one.unknown)
            cause = message("web-making.unknown-columns", headings=headings)
            raise InputError(message("web-making.in-problem", number=number) + cause)


def picks_of(editor: Editor, files: Mapping[str, bytes]) -> list[Pick]:
    return [_pick(editor, f"problems/{index}", files) for index in range(editor.count("problems"))]


def picked_templates(editor: Editor) -> list[str]:
    names = (editor.get(f"problems/{index}/template") for index in range(editor.count("problems")))
    return list(dict.fromkeys(name for name in names if isinstance(name, str)))


def total_of(editor: Editor) -> tuple[int, float]:
    """Count a ticket's problems and points. What is not a number counts for nothing."""

    def number(path: str) -> float:
        with suppress(InputError):
            return max(0, min(1000, float(fields.decimal(editor.get(path) or "1", ""))))
        return 0

    rows = [(number(f"problems/{i}/count"), number(f"problems/{i}/points")) for i in range(editor.count("problems"))]
    return int(sum(count for count, _ in rows)), sum(count * points for count, points in rows)


def theory_topics(lang: str) -> list[tuple[str, str]]:
    return [(topic.id, pick(topic.title, lang)) for topic in list_topics()]


def _pick(editor: Editor, path: str, files: Mapping[str, bytes]) -> Pick:
    lang = editor.lang
    if "questions" in editor.keys(path):
        return Pick(path, say("web-making.questions", lang))
    if "what-if" in editor.keys(path):
        named = (editor.shown("names", f"{path}/what-if") or "").split(", ")
        names = dict.fromkeys(filter(None, (*named, *picked_templates(editor))))
        titles = [(name, pick(one.title, lang) if (one := _template(name, files)) else name) for name in names]
        return Pick(path, say("web-making.what-if", lang), sources=titles)
    if count := editor.count(f"{path}/pool"):
        pooled = dict.fromkeys(_pick(editor, f"{path}/pool/{index}", files).title for index in range(count))
        return Pick(path, say("web-making.one-of", lang, titles="; ".join(pooled)))
    name = str(editor.get(f"{path}/template") or "?")
    if not (template := _template(name, files)):
        return Pick(path, name)
    if (schemes := schemes_of(template)) and (scheme := editor.shown("names", f"{path}/scheme")):
        with suppress(InputError):
            template = replace(schemes.expand(split_scheme(scheme)), schemes=schemes)
    table, stated = str(editor.get(f"{path}/table")), editor.get(f"{path}/columns")
    columns = []
    with suppress(InputError):
        columns = _columns(files[table], table, template, stated, lang) if table in files else []
    return Pick(path, pick(template.title, lang), Offered(template, lang), columns)


def _template(name: str, files: Mapping[str, bytes]) -> Template | None:
    with suppress(InputError):
        return _shipped(name) if name in shipped_templates() else _uploaded(name, tuple(files.items()))
    return None


_shipped = cache(load_template)


@lru_cache(maxsize=16)
def _uploaded(name: str, files: tuple[tuple[str, bytes], ...]) -> Template:
    """Read a template that is not shipped. Reading solves nothing, and is held to the limits of a file's size."""
    with folder_of(dict(files)) as folder:
        return Library(folder).template(name)


def _columns(data: bytes, name: str, template: Template, node: Any, lang: str) -> list[MappedColumn]:
    """Return what each column is taken for, even where that leaves the table unusable."""
    stated = {key: str(value) for key, value in node.items()} if isinstance(node, dict) else {}
    reader, found = ColumnReader(template, stated, lang), dict[str, MappedColumn]()
    for table in (table for table in find_blocks(parse_sheet(data, name), reader) if table.rows):
        for column in reader.read(table):
            samples = [row.at(column.index).text[:20] for row in table.rows[:_SAMPLES]]
            key = next((key for key in stated if key in (column.heading, column.heading.partition(",")[0])), None)
            mapped = MappedColumn(column, "; ".join(samples), key or column.heading, stated.get(key or "", ""))
            found.setdefault(column.heading, mapped)
    return list(found.values())
