"""The report and the students' feedback, as HTML pages that need no other file."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from problemgen.classroom.model import ClassMarks, part_label
from problemgen.classroom.statistics import class_statistics
from problemgen.grading.marks import Marks, PartMark
from problemgen.grading.wording import points_text, value_text, verdict_text
from problemgen.kinds import kind_of
from problemgen.locales import pick, say

FEEDBACK_NAME = re.compile(r"\d{3,}-[\w-]*\.html")


def report_page(marks: ClassMarks) -> str:
    layout = _layouts(marks.exam.lang, marks.exam.letters).get_template("report.html")
    return layout.render(marks=marks, exam=marks.exam, stats=class_statistics(marks))


def feedback_pages(marks: ClassMarks, show_key: bool = False) -> Iterator[tuple[str, str]]:
    """Yield paths and pages: one for each marked student, and then all of them in one file, for printing.

    They say nothing that is meant for the teacher alone.
    """
    exam, layouts = marks.exam, _layouts(marks.exam.lang, marks.exam.letters)
    one, page = layouts.get_template("student.html"), layouts.get_template("feedback.html")
    bodies = []
    for number, (student, earned) in enumerate(marks.marked, 1):
        body = one.render(marks=marks, exam=exam, student=student, earned=earned, show_key=show_key)
        bodies.append(body)
        name = student.label(exam.lang)
        stem = "-".join(re.findall(r"[^\W_]+", name))[:60]
        yield f"feedback/{number:03}-{stem}.html", page.render(exam=exam, title=name, bodies=[body])
    yield "feedback.html", page.render(exam=exam, title=say("classes.feedback", exam.lang), bodies=bodies)


def _by_problem(earned: Marks) -> list[tuple[str, list[PartMark]]]:
    return [(number, list(parts)) for number, parts in groupby(earned.parts, lambda judged: judged.part.id[:-1])]


def _layouts(lang: str, letters: str) -> Environment:
    layouts = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "layouts"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    layouts.globals.update(
        lang=lang,
        say=partial(say, lang=lang),
        by_problem=_by_problem,
        part_label=partial(part_label, lang=lang, letters=letters),
    )
    layouts.filters.update(
        pick=partial(pick, lang=lang),
        points=partial(points_text, lang=lang),
        verdict=partial(verdict_text, lang=lang),
        judgement=lambda judged: verdict_text(judged.verdict, lang, judged.reason),
        read=lambda judged: value_text(judged.part, judged.read, lang),
        key=lambda judged: kind_of(judged.part).key(lang).text,
        sentence=lambda text: text[:1].upper() + text[1:],
    )
    return layouts
