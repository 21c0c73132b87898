"""A three-variant exam whose keys are worked out here, and a made-up roster for it.

Variant   a, m   1a: A = 1.5 a   1b: V = 4 A   1c: m = 800 V
1         2      3               12            9600
2         3.5    5.25            21            16 800
3         7      10.5            42            33 600
"""

from dataclasses import replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from problemgen.api.grading import grade_upload
from tests.grading.papers import TANK, exam_of

ROSTER = ("Ann Lee", "Бойко Іван Ілліч", "Cy Ng")
HEADER = "student,variant,1a,1b,1c\n"


@cache
def tanks(roster=("", "", ""), lang="en", bank="grades: {pass: 50 %, fail: 0}"):
    with TemporaryDirectory() as folder:
        templates = [TANK.replace("draw: [2]", f"draw: [{length}]") for length in (2, 3.5, 7)]
        exams = [exam_of(Path(folder), template, "A, V, m", bank=bank, lang=lang) for template in templates]
    tickets = (replace(exam.tickets[0], variant=at + 1, student=roster[at]) for at, exam in enumerate(exams))
    return replace(exams[0], tickets=tuple(tickets))


def graded(table, exam=None):
    return grade_upload(exam or tanks(), table.encode() if isinstance(table, str) else table, "answers.csv")


def scores(marks):
    return [(student.name, student.variant, student.marks and student.marks.score) for student in marks.students]


def flags(marks):
    return [(notice.code, notice.cell and notice.cell.reference) for _, notice in marks.all_notices]
