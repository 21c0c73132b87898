"""A marked class in a few lines for the terminal, and as `grade --json` prints it."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from problemgen.classroom.model import ClassMarks, Notice, Student
from problemgen.classroom.statistics import class_statistics
from problemgen.exam.model import printed_label
from problemgen.grading.report_json import marks_json
from problemgen.grading.wording import points_text
from problemgen.locales import say

_MOST_NOTICES = 20


def summary_lines(marks: ClassMarks) -> Iterator[str]:
    lang = marks.exam.lang
    if marks.made_up:
        yield say("classes.made-up", lang)
    counts = Counter(student.status for student in marks.students)
    yield say("classes.count-marked", lang) + f": {counts.pop('marked', 0)}"
    yield from (f"{say(f'classes.count-{status}', lang)}: {count}" for status, count in sorted(counts.items()))
    if stats := class_statistics(marks):
        mean, median, most = (points_text(points, lang) for points in (stats.mean, stats.median, stats.most))
        yield say("classes.averages", lang, mean=mean, median=median, most=most)
        if stats.grades:
            yield f"{say('classes.grades', lang)}: " + "; ".join(f"{name} — {count}" for name, count in stats.grades)
    if marks.unused_columns:
        yield _one_line(say("classes.unused", lang, columns="; ".join(text[:40] for text in marks.unused_columns)))
    # A student with no mark matters more than a doubtful cell.
    notices = sorted(marks.all_notices, key=lambda found: found[0] is not None and found[0].status != "unmarked")
    if notices:
        yield f"\n{say('classes.to-check', lang)}: {len(notices)}"
    for student, notice in notices[:_MOST_NOTICES]:
        part = printed_label(notice.part, marks.exam.letters)
        typed = f"{part} = {notice.cell.text[:40]}".removesuffix(" = ") if part and notice.cell else ""
        where = [notice.cell.reference if notice.cell else "", student.label(lang) if student else "", typed]
        yield "  " + _one_line(": ".join(filter(None, [", ".join(filter(None, where)), notice.text])))
    if len(notices) > _MOST_NOTICES:
        yield "  " + say("classes.more", lang, count=len(notices) - _MOST_NOTICES)


def class_json(marks: ClassMarks) -> dict[str, Any]:
    """Return the JSON of `grade`, in which `students` have a score and `unmarked` are all the others."""
    return {
        "students": [_student_json(student) | marks_json(student.marks) for student in marks.students if student.marks],
        "unmarked": [_student_json(student) for student in marks.students if not student.marks],
        "notices": [_notice_json(student, notice) for student, notice in marks.all_notices],
        "made_up": marks.made_up,
    }


def _student_json(student: Student) -> dict[str, Any]:
    return {
        "student": student.name,
        "variant": student.variant,
        "status": student.status,
        "grade": student.grade or None,
        "flags": [notice.code for notice in student.notices],
    }


def _notice_json(student: Student | None, notice: Notice) -> dict[str, Any]:
    return {
        "code": notice.code,
        "student": student.name if student else None,
        "part": notice.part or None,
        "cell": notice.cell.reference if notice.cell else None,
        "typed": notice.cell.text if notice.cell else None,
        "message": notice.text,
    }


def _one_line(text: str) -> str:
    """Blank out control characters, so that what a student typed cannot move the terminal's cursor."""
    return "".join(character if character.isprintable() else " " for character in text)
