"""The variants that students practise on, of a shipped template or of one that their teacher wrote."""

import time
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup

from problemgen.api.practice import OWN, Topic, practice_task, task_of, topics
from problemgen.errors import InputError
from problemgen.exam.model import Task
from problemgen.template.index import shipped_templates
from problemgen.variants.dealer import Source
from problemgen.web import problems
from problemgen.web.isolated import PRACTICE, PREVIEWS, Stopped
from problemgen.web.own.model import SHOWN, WRITTEN, OwnProblem, listed, opened
from problemgen.web.storage.database import Database
from problemgen.web.storage.documents import Documents
from problemgen.web.visit import Refusal, found

_RESTING_SECONDS = 300
_stopped: dict[str, float] = {}
"""When each edition of a template, by its stamp, last outran its time. It is left alone for a while after that."""


@dataclass(frozen=True)
class Variant:
    task: Task
    stated: problems.ShownProblem
    hints: tuple[Markup, ...] | None = None
    """None for a shipped template, whose hints are written only when they are asked for."""
    picture: str = ""
    """An own template's SVG for the catalogue."""


def topics_with(db: Database, kept: Documents[OwnProblem] = SHOWN) -> tuple[Topic, ...]:
    """Return the shipped topics, after that of the teacher's own problems if there are any."""
    return (Topic(OWN, own), *topics()) if (own := listed(db, kept)) else topics()


def variant(db: Database, template: str, number: int, lang: str) -> Variant:
    if template in shipped_templates():
        return Variant(practice_task(template, number), problems.practice_stated(template, number, lang))
    stamp = found(SHOWN.summaries(db).get(template)).stamp
    if stamp in _stopped and time.monotonic() < _stopped[stamp] + _RESTING_SECONDS:
        raise Refusal(503, "broken-problem")
    try:
        return _own_variant(db, template, stamp, number, lang)
    except InputError as error:
        if isinstance(error, Stopped):
            _stopped[stamp] = time.monotonic()
        raise Refusal(503, "broken-problem") from None


@lru_cache(maxsize=256)
def _own_variant(db: Database, template: str, stamp: str, number: int, lang: str) -> Variant:
    return PRACTICE.call(draw_variant, found(SHOWN.find(db, template)), number, lang)


def written_picture(db: Database, template: str, lang: str) -> str:
    """Return the catalogue's picture of an own problem as the teacher has it, or a blank if it cannot be drawn."""
    return _written_picture(db, template, found(WRITTEN.summaries(db).get(template)).stamp, lang)


@lru_cache(maxsize=256)
def _written_picture(db: Database, template: str, stamp: str, lang: str) -> str:
    try:
        return PREVIEWS.call(draw_variant, found(WRITTEN.find(db, template)), 1, lang).picture
    except InputError:
        return '<svg xmlns="http://www.w3.org/2000/svg"/>'


def draw_variant(problem: OwnProblem, number: int, lang: str) -> Variant:
    """Draw and write out a variant of an own template. Call this through a `Worker`."""
    with opened(problem) as template:
        task = task_of(Source(template, tuple(template.asks)), number)
        picture = problems.picture_of(task.problem, lang)
        return Variant(task, problems.stated(task, lang), problems.hinted(task, lang), picture)
