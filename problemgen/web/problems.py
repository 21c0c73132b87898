"""Problems as pages show them."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache

from markupsafe import Markup

from problemgen.api.practice import Attempt, Standing, Standings, Unread, plain_label, practice_task
from problemgen.errors import InputError
from problemgen.exam.model import Lookups, Part, Task
from problemgen.exam.theory.model import printed_options
from problemgen.kinds import OpenField, kind_of
from problemgen.locales import pick, say
from problemgen.render.answers import answer
from problemgen.render.hints import hints
from problemgen.render.html import Html, text
from problemgen.render.narrow import FittedHtml
from problemgen.render.references import cells_read, reference_grids
from problemgen.render.solution import solution
from problemgen.render.statement import conventions, find_entries, statement
from problemgen.variants.model import Problem

_NO_FIGURE = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 160 120"><text x="80" y="70" text-anchor="middle" '
    'font-family="serif" font-style="italic" font-size="26" fill="#33414f">{}</text></svg>'
)


@dataclass(frozen=True)
class Sought:
    label: Markup
    spoken: str
    stage: str
    """The title of the stage that begins with this part, if one does."""


@dataclass(frozen=True)
class ShownProblem:
    title: str
    body: Markup
    """With every number that is needed, and without Find."""
    find: tuple[Sought, ...]
    """One for each part."""
    options: tuple[str, ...] = ()
    """Those of a multiple-choice question."""


@dataclass(frozen=True)
class AnswerBox:
    """Where one part is answered."""

    part: Part
    sought: Sought
    standing: Standing
    unread: Unread | None
    left: int | None
    """Attempts. None when there is no limit."""
    override: float | None
    is_open: bool

    @property
    def points(self) -> float:
        return self.standing.best if self.override is None else self.override


@dataclass(frozen=True)
class Answering:
    """A student's progress on a problem's parts, from which the boxes are made."""

    standings: Standings
    sent: Attempt | None = None
    limit: int | None = None
    is_open: bool = True
    overrides: Mapping[str, float] = field(default_factory=dict)

    def boxes(self, task: Task, stated: ShownProblem) -> list[AnswerBox]:
        return [self._box(part, sought) for part, sought in zip(task.parts, stated.find, strict=True)]

    def _box(self, part: Part, sought: Sought) -> AnswerBox:
        standing, override = self.standings.get(part.id, Standing()), self.overrides.get(part.id)
        left = None if self.limit is None else max(0, kind_of(part).attempts(self.limit) - standing.used)
        is_open = self.is_open and left != 0 and not standing.is_settled(part) and override is None
        unread = self.sent.unread.get(part.id) if self.sent else None
        return AnswerBox(part, sought, standing, unread, left, override, is_open)


def _html(lang: str) -> Html:
    named = f'<svg aria-label="{text(say("export.figure", lang))}" '
    return FittedHtml(lang, picture=lambda picture: picture.svg.replace("<svg ", named, 1))


def stated(task: Task, lang: str, lookups: Lookups = "printed") -> ShownProblem:
    problem, html = task.problem, _html(lang)
    printed = statement(problem, lang, lookups, task.letters)
    tables = reference_grids(cells_read(problem, looked_up=True), lang) if lookups == "appendix" else ()
    body = html.statement(printed, find=False) + html.conventions(conventions([problem], lang)) + html.appendix(tables)
    return replace(without_body(task, lang), body=Markup(body))


def without_body(task: Task, lang: str) -> ShownProblem:
    """Return what a problem's answer boxes need. Its text and figure would take most of a submission's time."""
    blueprint, html = task.problem.blueprint, _html(lang)
    entries = find_entries(blueprint, lang, task.letters)
    find = tuple(Sought(Markup(html.entry(entry)), plain_label(entry), entry.stage) for entry in entries)
    return ShownProblem(pick(blueprint.title, lang), Markup(), find, printed_options(blueprint, lang))


def solved(task: Task, lang: str, lookups: Lookups) -> Markup:
    return Markup(_html(lang).solution(solution(task.problem, lang, lookups, task.letters)))


def key(part: Part, lang: str) -> Markup:
    return Markup(Html(lang).line(answer(part.problem, part.quantity.name, lang)))


@lru_cache(maxsize=512)
def practice_stated(template: str, number: int, lang: str) -> ShownProblem:
    return stated(practice_task(template, number), lang)


@lru_cache(maxsize=256)
def practice_hints(template: str, number: int, lang: str) -> tuple[Markup, ...]:
    return hinted(practice_task(template, number), lang)


def hinted(task: Task, lang: str) -> tuple[Markup, ...]:
    return tuple(Markup(_html(lang).blocks(hint)) for hint in hints(task.problem, lang))


@cache
def picture(template: str, lang: str) -> str:
    return picture_of(practice_task(template, 1).problem, lang)


def picture_of(problem: Problem, lang: str) -> str:
    """Draw a problem for the catalogue: its figure, or else its chart, or else the symbols to find."""
    printed = statement(problem, lang)
    if drawn := printed.figure or next(iter(printed.charts), None):
        return drawn.svg
    symbols = (pick(problem.blueprint.quantities[name].symbol, lang) for name in problem.blueprint.find)
    letters = list(dict.fromkeys(symbol.partition("_")[0] for symbol in symbols if symbol))
    return _NO_FIGURE.format(text(", ".join(letters[:3]) + " = ?"))


def reading(task: Task, part_id: str, typed: str, lang: str) -> str:
    """Say how an answer would be read, without comparing it with the key."""
    part = next((part for part in task.parts if part.id == part_id), None)
    if part is None or not typed.strip() or isinstance(kind_of(part).field(lang), OpenField):
        return ""
    kind = kind_of(part)
    try:
        return say("classes.read-as", lang, value=kind.text(kind.read(typed, lang).value, lang))
    except InputError as error:
        return error.cause
