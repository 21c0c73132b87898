"""A problem's variants as the data that the page's script reads, packed small."""

import base64
import re
import zlib
from collections.abc import Iterable
from typing import Any

import msgspec

from problemgen.exam.model import Exam, Part
from problemgen.exam.theory.model import explanation, is_open, is_question
from problemgen.export.practice.diagnoses import Diagnosed, diagnosed_ranges
from problemgen.export.practice.menus import unit_menu
from problemgen.export.questions import LmsQuestion, Pool
from problemgen.export.responses import option_hints
from problemgen.figures.scene import Picture
from problemgen.grading.causes import reach
from problemgen.kinds import ChoiceField, NumberField, kind_of
from problemgen.kinds.number import EDGE_SLACK
from problemgen.locales import say
from problemgen.render.document import Block, Entry, Illustration, Paragraph, Statement, WorkedStep, capitalised
from problemgen.render.hints import hints
from problemgen.render.html import text
from problemgen.render.narrow import FittedHtml
from problemgen.render.references import appendix
from problemgen.render.solution import solution
from problemgen.render.statement import conventions, statement
from problemgen.render.writers import plain

Data = dict[str, Any]
"""An object of the page's JSON. page.js describes the keys."""

_MATHML_NAMESPACE = ' xmlns="http://www.w3.org/1998/Math/MathML"'


class Markup(msgspec.Struct):
    """A piece of HTML. It is stored once for a problem, and the variants hold its number."""

    html: str


class ProblemPacker:
    """Packs an exam's problems, and collects the characters of their mathematics for the font."""

    def __init__(self, exam: Exam) -> None:
        self._exam, self._lang = exam, exam.lang
        self._html = FittedHtml(exam.lang, picture=self._svg)
        self.characters: set[str] = set()

    def pack(self, pool: Pool) -> str:
        """Return the problem's JSON, compressed, in base64."""
        variants = [self._variant(question) for question in pool.questions]
        # Pieces that differ only in their numbers stand together, where the compressor finds them.
        pieces = sorted(set(_pieces(variants)), key=lambda piece: (re.sub(r"[\d.,]+", "", piece), piece))
        numbered = _numbered(variants, {piece: index for index, piece in enumerate(pieces)})
        pieces = [piece.replace(_MATHML_NAMESPACE, "") for piece in pieces]
        self.characters.update(*re.findall("<m[ino][^>]*>([^<]+)", "".join(pieces)))
        return base64.b64encode(zlib.compress(msgspec.json.encode({"pieces": pieces, "variants": numbered}))).decode()

    def _variant(self, question: LmsQuestion) -> Data:
        exam, lang, html, problem = self._exam, self._lang, self._html, question.task.problem
        stated = statement(problem, lang, exam.lookups, question.task.letters)
        tables = appendix([problem], exam.tables, lang) if exam.lookups == "appendix" else ()
        if is_question(problem.blueprint):
            return self._question(question, stated)
        # The last hint ends with the answers, and the whole solution takes its place.
        helps = hints(problem, lang)[:-1]
        worked = solution(problem, lang, exam.lookups, question.task.letters)
        numeric = [part for part in question.parts if isinstance(kind_of(part).field(lang), NumberField)]
        ranges = diagnosed_ranges(numeric, lang)
        entries = dict(zip((part.id for part in question.task.parts), stated.find, strict=True))
        return {
            "title": stated.title,
            "setting": _markup(
                *self._statement(stated), html.appendix(tables), html.conventions(conventions([problem], lang))
            ),
            "parts": [self._part(part, entries[part.id], ranges.get(part.id, [])) for part in question.parts],
            "hints": [_markup(*map(html.block, hint)) for hint in helps],
            "free": next((index for index, hint in enumerate(helps) if _has_numbers(hint)), len(helps)),
            "solution": _markup(
                html.labelled("in-si", worked.conversions),
                *map(html.block, worked.blocks),
                html.labelled("answer", worked.answers),
            ),
        }

    def _question(self, question: LmsQuestion, stated: Statement) -> Data:
        """Describe a theory question. It has no hints, and its solution is the reason or the model answer."""
        (part,), lang = question.parts, self._lang
        why = explanation(part.problem, lang)
        right = "" if is_open(part.problem.blueprint) else kind_of(part).key(lang).text
        told = [words for words in (right, why) if words] or [say("offline.no-model-answer", lang)]
        figure = [Illustration(stated.figure)] if stated.figure else []
        label = say("paper.answer", lang)
        return {
            "title": stated.title,
            "isQuestion": True,
            "setting": _markup(self._html.block(Paragraph(stated.text)), self._html.blocks(figure)),
            "parts": [{"label": Markup(text(label)), "spoken": label} | self._field(part, [])],
            "hints": [],
            "free": 0,
            "solution": _markup(*(self._html.block(Paragraph((words,))) for words in told)),
        }

    def _statement(self, stated: Statement) -> list[str]:
        """Write a statement, cut round its drawings, which variants often share."""
        return re.split("(<svg .*?</svg>)", self._html.statement(stated, find=False), flags=re.DOTALL)

    def _svg(self, picture: Picture) -> str:
        return picture.svg.replace("<svg ", f'<svg aria-label="{text(say("export.figure", self._lang))}" ', 1)

    def _part(self, part: Part, entry: Entry, ranges: list[Diagnosed]) -> Data:
        symbol = f" {self._html.line(entry.symbol)}" if entry.symbol else ""
        name = f"{entry.letter})\u00a0{capitalised(entry.name)}"
        spoken = f"{name} {plain.line(entry.symbol)}".strip()
        return {"label": Markup(text(name) + symbol), "spoken": spoken, "stage": entry.stage} | self._field(
            part, ranges
        )

    def _field(self, part: Part, ranges: list[Diagnosed]) -> Data:
        match kind_of(part).field(self._lang):
            case NumberField():
                return self._number(part, ranges)
            case ChoiceField(options):
                told = option_hints(part, self._lang)
                return {"options": [(one.name, one.is_right, told.get(one.id, "")) for one in options]}
        return {}

    def _number(self, part: Part, ranges: list[Diagnosed]) -> Data:
        units, key, quantity = unit_menu(part, self._lang), float(part.key), part.quantity
        slack = EDGE_SLACK * (abs(key - units[0].offset) + part.tolerance)
        return {
            "units": units,
            "key": float(f"{key:.11g}"),
            "margin": float(f"{part.tolerance + slack:.9g}"),
            "near": float(f"{self._exam.marking.near_band * part.tolerance:.4g}"),
            "rounding": float(f"{reach(part, key):.3g}"),
            "possible": quantity.within or (None if quantity.signed else 0, None),
            "mistakes": ranges,
        }


def _has_numbers(hint: Iterable[Block]) -> bool:
    return any(isinstance(block, WorkedStep) for block in hint)


def _markup(*pieces: str) -> list[Markup]:
    return [Markup(piece) for piece in pieces if piece]


def _pieces(node: object) -> Iterable[str]:
    if isinstance(node, Markup):
        yield node.html
    elif isinstance(node, dict | list):
        for inner in node.values() if isinstance(node, dict) else node:
            yield from _pieces(inner)


def _numbered(node: object, numbers: dict[str, int]) -> object:
    """Return the data with each piece of HTML replaced by its number."""
    if isinstance(node, Markup):
        return numbers[node.html]
    if isinstance(node, dict):
        return {name: _numbered(inner, numbers) for name, inner in node.items()}
    return [_numbered(inner, numbers) for inner in node] if isinstance(node, list) else node
