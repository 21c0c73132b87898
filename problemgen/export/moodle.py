"""Moodle XML: a category for each problem, and a question for each of its variants."""

from collections.abc import Iterator

from problemgen.exam.model import Exam
from problemgen.export.files import XML_HEAD, ExportFile, cut, tag
from problemgen.export.moodle_questions import (
    ESSAY_SETTINGS,
    Area,
    Cloze,
    Essay,
    as_name,
    moodle_question,
    weight_scale,
)
from problemgen.export.options import ExportRequest
from problemgen.export.pictures import svg_base64
from problemgen.export.questions import Pool, pool_title, pools
from problemgen.grading.wording import points_text
from problemgen.locales import current_language, message, say


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    problems = pools(exam)
    scale = weight_scale(problems)
    entries = []
    for pool in problems:
        path = category(exam, pool_title(pool.number, pool.points, exam.lang))
        entries.append(tag("question", tag("category", _text(path)), type="category"))
        entries += (_question(moodle_question(exam, question, scale)) for question in pool.questions)
    return ExportFile("\n".join([f"{XML_HEAD}<quiz>", *entries, "</quiz>\n"]), tuple(_notes(problems, scale)))


def category(exam: Exam, title: str) -> str:
    """Return the path of a category in the question bank.

    The seed keeps two exams of one title apart. A slash is doubled, and must not touch the one before it.
    """
    top = f"{cut(exam.title, 50)} ({say('export.seed', exam.lang, seed=exam.seed)})"
    names = (as_name(name).replace("/", "//") for name in (top, title))
    return "/".join(["$course$/top", *(f" {name}" if name.startswith("/") else name for name in names)])


def _notes(problems: list[Pool], scale: float) -> Iterator[str]:
    if scale != 1:
        yield message(
            "export.weights",
            scale=points_text(scale, current_language()),
            total=points_text(sum(pool.points for pool in problems), current_language()),
        )
    yield message("export.decimal-comma")


def _question(made: Cloze | Essay) -> str:
    name, solved = tag("name", _text(made.name)), _area("generalfeedback", made.solved)
    if isinstance(made, Essay):
        settings = (tag(key, str(value)) for key, value in {"defaultgrade": made.weight, **ESSAY_SETTINGS}.items())
        for_teacher = _area("graderinfo", made.solved)
        return tag("question", name, _area("questiontext", made.asked), solved, *settings, for_teacher, type="essay")
    asked = _area("questiontext", made.filled(box.source for box in made.boxes))
    return tag("question", name, asked, solved, type="cloze")


def _area(name: str, area: Area) -> str:
    files = (
        tag("file", svg_base64(picture), name=file, path="/", encoding="base64")
        for file, picture in area.pictures.items()
    )
    return tag(name, _text(area.markup), *files, format="html")


def _text(content: str) -> str:
    return tag("text", f"<![CDATA[{content.replace(']]>', ']]]]><![CDATA[>')}]]>")
