"""Moodle XML: a category for each problem, and a cloze question for each of its variants."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction
from html import escape

from problemgen.exam.model import Exam, Part
from problemgen.export.files import XML_HEAD, Written, cut, tag
from problemgen.export.mathjax import MATHJAX
from problemgen.export.options import Request
from problemgen.export.pictures import Album, svg_base64
from problemgen.export.questions import Pool, Question, answer_boxes, pool_title, pools, question_name, setting
from problemgen.export.responses import bands, option_hints, spelled
from problemgen.grading.wording import points_text
from problemgen.kinds import ChoiceField, NumberField, kind_of
from problemgen.locales import current_language, message, say
from problemgen.render.html import Html, text
from problemgen.render.solution import solution

# Moodle stores a question's mark with five digits before the point.
_HEAVIEST = 99_999
_BOX = "\0"
_TEX = re.compile(r"(\\\(.*?\\\))")
_LIKE_A_FIELD = re.compile(r"\{(?=\d*:|#)")


def write(exam: Exam, request: Request) -> Written:
    problems = pools(exam)
    scale = _scale([question for pool in problems for question in pool.questions])
    entries = []
    for pool in problems:
        path = category(exam, pool_title(pool.number, pool.points, exam.lang))
        entries.append(tag("question", tag("category", _text(path)), type="category"))
        entries += (_question(exam, question, scale) for question in pool.questions)
    return Written("\n".join([f"{XML_HEAD}<quiz>", *entries, "</quiz>\n"]), tuple(_notes(problems, scale)))


def category(exam: Exam, title: str) -> str:
    """Return the path of a category in the question bank.

    The seed keeps two exams of one title apart. A slash is doubled, and must not touch the one before it.
    """
    top = f"{cut(exam.title, 50)} ({say('export.seed', exam.lang, seed=exam.seed)})"
    names = (as_name(name).replace("/", "//") for name in (top, title))
    return "/".join(["$course$/top", *(f" {name}" if name.startswith("/") else name for name in names)])


def as_name(words: str) -> str:
    """Escape a name, from which Moodle would drop whatever looks like a tag."""
    return words.replace("<", "&lt;")


def _scale(questions: list[Question]) -> float:
    """Return the least factor that makes every part's points a whole number, as a cloze weight must be."""
    shares = {part.points for question in questions for part in question.parts}
    exact = math.lcm(*(Fraction(share).limit_denominator(26 * 10_000).denominator for share in shares))
    return min(exact, (_HEAVIEST - 26) / max(question.points for question in questions))


def _notes(problems: list[Pool], scale: float) -> Iterator[str]:
    if scale != 1:
        yield message(
            "export.weights",
            scale=points_text(scale, current_language()),
            total=points_text(sum(pool.points for pool in problems), current_language()),
        )
    yield message("export.decimal-comma")


def _question(exam: Exam, question: Question, scale: float) -> str:
    task, album = question.task, Album("@@PLUGINFILE@@/", "svg", exam.lang)
    html = Html(exam.lang, MATHJAX, album.img)
    fields = (_field(exam, part, max(1, round(part.points * scale))) for part in question.parts)
    prose = _without_fields(setting(exam, task, html) + answer_boxes(question, html, lambda part: _BOX))
    asked = _area("questiontext", re.sub(_BOX, lambda box: next(fields), prose), album)
    solved = _area("generalfeedback", html.solution(solution(task.problem, exam.lang, exam.lookups)), album)
    return tag("question", tag("name", _text(as_name(question_name(exam, question)))), asked, solved, type="cloze")


def _area(name: str, markup: str, album: Album) -> str:
    files = (
        tag("file", svg_base64(picture), name=file, path="/", encoding="base64")
        for file, picture in album.take().items()
    )
    return tag(name, _text(markup), *files, format="html")


def _text(content: str) -> str:
    return tag("text", f"<![CDATA[{content.replace(']]>', ']]]]><![CDATA[>')}]]>")


def _without_fields(markup: str) -> str:
    """Escape a template's own braces, so that none is taken for an answer box. TeX keeps its braces."""
    pieces = _TEX.split(markup)
    pieces[::2] = (prose.replace("{", "&#123;").replace("}", "&#125;") for prose in pieces[::2])
    return _LIKE_A_FIELD.sub("&#123;", "".join(pieces))


def _field(exam: Exam, part: Part, weight: int) -> str:
    match kind_of(part).field(exam.lang):
        case ChoiceField(options):
            kind, hints = "MULTICHOICE", option_hints(part, exam.lang)
            listed = [_answer(float(one.is_right), _in_field(one.name), hints.get(one.id, "")) for one in options]
        case NumberField():
            kind = "NUMERICAL"
            listed = [
                _answer(band.share, f"{spelled(band.centre)}:{spelled(band.margin)}", band.hint)
                for band in bands(part, exam.marking, exam.lang)
            ]
    return f"{{{weight}:{kind}:{'~'.join(listed)}}}"


def _answer(share: float, answer: str, hint: str) -> str:
    return ("=" if share == 1 else f"%{100 * share:.5g}%") + answer + (f"#{_in_field(hint)}" if hint else "")


def _in_field(words: str) -> str:
    """Escape words for a cloze field: its own signs, then the HTML again, because Moodle decodes entities here."""
    return escape(re.sub(r"[{}~#\\]", lambda sign: f"&#{ord(sign[0])};", text(words).replace("&#x27;", "'")), False)
