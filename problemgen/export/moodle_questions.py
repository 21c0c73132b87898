"""A variant of a problem as Moodle's cloze or essay question, for both the XML file and the backup of a quiz."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from html import escape

from problemgen.exam.model import Exam, Part
from problemgen.exam.theory.model import is_open
from problemgen.export.mathjax import MATHJAX
from problemgen.export.pictures import Album
from problemgen.export.questions import LmsQuestion, Pool, answer_boxes, question_name, setting, worked
from problemgen.export.responses import bands, option_hints, spelled
from problemgen.figures.scene import Picture
from problemgen.kinds import ChoiceField, kind_of
from problemgen.render.html import Html, text

# Moodle stores a question's mark with five digits before the point.
_HEAVIEST = 99_999
_LONGEST_NAME = 255
_BOX = "\0"
_TEX = re.compile(r"(\\\(.*?\\\))")
_LIKE_A_FIELD = re.compile(r"\{(?=\d*:|#)")


@dataclass(frozen=True)
class Area:
    """Some HTML, and the pictures that it refers to, by file name."""

    markup: str
    pictures: Mapping[str, Picture]


@dataclass(frozen=True)
class Response:
    """An answer that a box knows. Its `answer` and `hint` are HTML."""

    share: float
    answer: str
    hint: str
    margin: str = ""
    """Empty for an option of a choice."""


@dataclass(frozen=True)
class ClozeField:
    kind: str
    """Its name in the cloze syntax."""
    weight: int
    responses: tuple[Response, ...]

    @property
    def source(self) -> str:
        """Return the box in the cloze syntax."""
        return f"{{{self.weight}:{self.kind}:{'~'.join(map(_source, self.responses))}}}"


@dataclass(frozen=True)
class Cloze:
    name: str
    asked: Area
    """Each box in it is a NUL."""
    boxes: tuple[ClozeField, ...]
    solved: Area

    def filled(self, boxes: Iterable[str]) -> Area:
        """Return the question's text with these in place of its boxes."""
        each = iter(boxes)
        return Area(re.sub(_BOX, lambda box: next(each), self.asked.markup), self.asked.pictures)


@dataclass(frozen=True)
class Essay:
    name: str
    asked: Area
    weight: int
    solved: Area
    """The model answer, which the teacher also sees while marking."""


ESSAY_SETTINGS: dict[str, str | int] = {
    "responseformat": "editor", "responserequired": 1, "responsefieldlines": 15, "attachments": 0,
    "attachmentsrequired": 0,
}  # fmt: skip


def weight_scale(pools: Iterable[Pool]) -> float:
    """Return the least factor that makes every part's points a whole number, as a cloze weight must be."""
    questions = [question for pool in pools for question in pool.questions]
    shares = {part.points for question in questions for part in question.parts}
    exact = math.lcm(*(Fraction(share).limit_denominator(26 * 10_000).denominator for share in shares))
    return min(exact, (_HEAVIEST - 26) / max(question.points for question in questions))


def moodle_question(exam: Exam, question: LmsQuestion, scale: float) -> Cloze | Essay:
    task, album = question.task, Album("@@PLUGINFILE@@/", "svg", exam.lang)
    html = Html(exam.lang, MATHJAX, album.img)
    name, weights = as_name(question_name(exam, question)), [max(1, round(p.points * scale)) for p in question.parts]
    solved = Area(worked(exam, task, html), album.take())
    if is_open(task.problem.blueprint):
        return Essay(name, Area(setting(exam, task, html), album.take()), weights[0], solved)
    prose = _without_fields(setting(exam, task, html) + answer_boxes(question, html, lambda part: _BOX))
    boxes = tuple(_box(exam, part, weight) for part, weight in zip(question.parts, weights, strict=True))
    return Cloze(name, Area(prose, album.take()), boxes, solved)


def as_name(words: str) -> str:
    """Escape a name, from which Moodle would drop whatever looks like a tag."""
    return words.replace("<", "&lt;")[:_LONGEST_NAME]


def _without_fields(markup: str) -> str:
    """Escape a template's own braces, so that none is taken for an answer box. TeX keeps its braces."""
    pieces = _TEX.split(markup)
    pieces[::2] = (prose.replace("{", "&#123;").replace("}", "&#125;") for prose in pieces[::2])
    return _LIKE_A_FIELD.sub("&#123;", "".join(pieces))


def _box(exam: Exam, part: Part, weight: int) -> ClozeField:
    match kind_of(part).field(exam.lang):
        case ChoiceField(options):
            # Lettered options are sentences, which a drop-down list would cut short. They are shuffled already.
            kind, hints = "MULTICHOICE_V" if options[0].letter else "MULTICHOICE", option_hints(part, exam.lang)
            listed = [Response(float(one.is_right), _html(one.name), _html(hints.get(one.id, ""))) for one in options]
        case _:
            kind = "NUMERICAL"
            listed = [
                Response(band.share, spelled(band.centre), _html(band.hint), spelled(band.margin))
                for band in bands(part, exam.marking, exam.lang)
            ]
    return ClozeField(kind, weight, tuple(listed))


def _html(words: str) -> str:
    """Escape words as HTML that holds none of the cloze syntax's own signs."""
    return re.sub(r"[{}~#\\]", lambda sign: f"&#{ord(sign[0])};", text(words).replace("&#x27;", "'"))


def _source(response: Response) -> str:
    """Write a response in the cloze syntax, whose HTML is escaped again because Moodle decodes entities there."""
    share = "=" if response.share == 1 else f"%{100 * response.share:.5g}%"
    margin = f":{response.margin}" if response.margin else ""
    hint = f"#{escape(response.hint, quote=False)}" if response.hint else ""
    return share + escape(response.answer, quote=False) + margin + hint
