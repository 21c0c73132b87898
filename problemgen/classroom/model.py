"""A marked class. Every row of the table and every student on the roster has a place in it."""

from dataclasses import dataclass, field
from typing import Literal

from problemgen.exam.model import LATIN, Account, Exam, Ruling, printed_label
from problemgen.exam.theory.model import is_open
from problemgen.files.sheets import Cell
from problemgen.grading.marks import Marks
from problemgen.locales import known_languages, say

Status = Literal["marked", "absent", "unmarked", "missing"]
"""`absent` has a row with no answers, `unmarked` a row that cannot be marked, and `missing` is only on the roster."""


@dataclass(frozen=True)
class Notice:
    """Something that needs the teacher's eye."""

    code: str
    text: str
    """In the exam's language."""
    cell: Cell | None = None
    part: str = ""


@dataclass(frozen=True)
class Student:
    name: str
    """As on the roster, if it is found there. Empty if neither the row nor the roster gives one."""
    variant: int | None
    status: Status
    marks: Marks | None = None
    """For `marked` and `absent`."""
    grade: str = ""
    cell: Cell | None = None
    """Where the row has its name or, failing that, its variant."""
    notices: tuple[Notice, ...] = ()
    account: Account = field(default_factory=Account)

    def label(self, lang: str) -> str:
        if self.name:
            return self.name
        return say("classes.variant-n", lang, variant=self.variant) if self.variant else say("classes.no-one", lang)


@dataclass(frozen=True)
class ClassMarks:
    exam: Exam
    students: tuple[Student, ...]
    """In the table's order, and then those who are missing from it. A student is here once for each row that counts."""
    notices: tuple[Notice, ...] = ()
    """About the table as a whole."""
    unused_columns: tuple[str, ...] = ()
    made_up: bool = False

    @property
    def marked(self) -> list[tuple[Student, Marks]]:
        return [(student, student.marks) for student in self.students if student.marks and student.status == "marked"]

    @property
    def all_notices(self) -> list[tuple[Student | None, Notice]]:
        found: list[tuple[Student | None, Notice]] = [(None, notice) for notice in self.notices]
        return found + [(student, notice) for student in self.students for notice in student.notices]


def notice(code: str, lang: str, cell: Cell | None = None, part: str = "", /, **fields: object) -> Notice:
    return Notice(code, say(f"classes.{code}", lang, **fields), cell, part)


def all_part_ids(exam: Exam) -> list[str]:
    """Return the parts that any ticket has, in order."""
    found = {part.id for ticket in exam.tickets for part in ticket.parts}
    return sorted(found, key=lambda part: (len(part), part))


def open_part_ids(exam: Exam) -> set[str]:
    """Return the parts that the teacher marks. A problem is of one kind on every ticket."""
    return {task.parts[0].id for task in exam.tickets[0].tasks if is_open(task.problem.blueprint)}


def part_label(part: str, ruling: Ruling, lang: str, letters: str = LATIN) -> str:
    """Return `2b`, `2б`, or `2b (dropped)`."""
    label = printed_label(part, letters)
    return f"{label} ({say(f'exam.{ruling}', lang)})" if ruling else label


def is_made_up(name: str) -> bool:
    return name.endswith(tuple(say("classes.made-up-tag", lang) for lang in known_languages()))
