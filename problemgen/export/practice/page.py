"""The practice page: its frame, its list of problems, and what the teacher is told about it."""

import base64
import hashlib
import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

import jinja2
from markupsafe import Markup

from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.exam.theory.model import is_open
from problemgen.export.files import ExportFile
from problemgen.export.options import ExportRequest
from problemgen.export.practice.font import math_font
from problemgen.export.practice.variants import ProblemPacker
from problemgen.export.questions import Pool, pools
from problemgen.locales import language, message, pick, say
from problemgen.locales.record import shipped_words
from problemgen.render.writers.plain import printable
from problemgen.units.reading import read_quantity

_HERE = Path(__file__).parent
_SCRIPTS = ("marking.js", "progress.js", "boxes.js", "page.js")
_BORROWED = (
    "marking.verdict-correct", "marking.verdict-wrong", "marking.verdict-unreadable", "marking.power-of-ten",
    "marking.impossible", "reading.comma", "practice.solved", "offline.unit",
)  # fmt: skip
_MOST_UNGROUPED = 12
_MOST_TITLES = 3


@dataclass(frozen=True)
class MenuEntry:
    """A line of the page's list of problems."""

    number: int
    title: str
    topic: str
    points: float
    variants: int
    packed: str


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    return ExportFile(page(exam), (message("offline.note-sending"), *page_limits(exam)), key_warnings(request))


def key_warnings(request: ExportRequest) -> tuple[str, ...]:
    return (message("offline.warning-printed"),) if request.is_printed else ()


def page_limits(exam: Exam) -> Iterator[str]:
    """Say what the page does differently from `check`."""
    yield message("offline.note-practice")
    yield message("offline.note-marking")
    if left_out := dict.fromkeys(part.label for ticket in exam.tickets for part in ticket.parts if part.ruling):
        yield message("export.left-out", parts=", ".join(left_out))


def page(exam: Exam) -> bytes:
    """Return the whole page. It holds no student's name and no seed."""
    lang, packer = exam.lang, ProblemPacker(exam)
    problems = [
        MenuEntry(
            pool.number, _title(pool, lang), _topic(pool, lang), _points(pool), len(pool.questions), packer.pack(pool)
        )
        for pool in pools(exam)
    ]
    script = "".join((_HERE / name).read_text(encoding="utf-8") for name in _SCRIPTS)
    settings = {
        "id": hashlib.sha256("".join(problem.packed for problem in problems).encode()).hexdigest()[:12],
        "decimalMark": language(lang).decimal_mark,
        "commaMayGroup": _comma_may_group(lang),
        "words": _script_words(lang),
    }
    environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True)
    layout = environment.from_string((_HERE / "page.html").read_text(encoding="utf-8"))
    return layout.render(
        lang=lang,
        title=printable(exam.title),
        topics=_grouped(problems),
        problems=problems,
        say=lambda key: say(key, lang),
        style=Markup((_HERE / "page.css").read_text(encoding="utf-8")),
        font=math_font(packer.characters),
        settings=Markup(json.dumps(settings, ensure_ascii=False).replace("<", "\\u003c")),
        script=Markup(script),
        script_hash=Markup(base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()),
    ).encode()


def _comma_may_group(lang: str) -> bool:
    """Tell whether `check` refuses 1,234 as ambiguous in this language."""
    try:
        return not read_quantity("1,234", "1", lang)
    except InputError:
        return True


def _script_words(lang: str) -> dict[str, str]:
    """Return the phrases that the script says, unfilled, by their last names."""
    own = (f"offline.{name}" for name in shipped_words("offline") if name.startswith("say-"))
    return {key.partition(".")[2].removeprefix("say-"): language(lang).phrase(key) for key in (*_BORROWED, *own)}


def _points(pool: Pool) -> float:
    """Return the problem's weight in the score. Nobody can mark an open question here."""
    return 0 if all(is_open(question.task.problem.blueprint) for question in pool.questions) else pool.points


def _title(pool: Pool, lang: str) -> str:
    titles = list(dict.fromkeys(pick(question.task.problem.blueprint.title, lang) for question in pool.questions))
    return printable(" / ".join(titles[:_MOST_TITLES]) + (" / …" if len(titles) > _MOST_TITLES else ""))


def _topic(pool: Pool, lang: str) -> str:
    """Return the title of the course's topic to which all the variants belong, or ''."""
    family, *others = {question.task.problem.blueprint.template.partition("-")[0] for question in pool.questions}
    is_known = not others and f"topic-{family}" in shipped_words("practice")
    return say(f"practice.topic-{family}", lang) if is_known else ""


def _grouped(problems: Sequence[MenuEntry]) -> list[tuple[str, list[MenuEntry]]]:
    """Put a long list under its topics, if it is in their order."""
    groups = [(topic, list(members)) for topic, members in groupby(problems, lambda problem: problem.topic)]
    topics = [topic for topic, _ in groups]
    is_ordered = all(topics) and len(set(topics)) == len(topics)
    return groups if is_ordered and len(problems) > _MOST_UNGROUPED else [("", list(problems))]
