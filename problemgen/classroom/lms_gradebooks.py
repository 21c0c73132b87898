"""A class's totals in the CSV shapes that the Moodle and Canvas gradebooks import."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from problemgen.classroom.model import ClassMarks, Student
from problemgen.classroom.names import name_key
from problemgen.exam.model import Account
from problemgen.export.files import cut, narrow
from problemgen.files.sheets.writing import Entry
from problemgen.locales import say

_MOODLE_FIELDS: dict[str, Callable[[Account], str]] = {
    "Email address": lambda account: account.email,
    "Username": lambda account: account.login,
    "ID number": lambda account: account.number,
}
_MOST_NAMED = 10


@dataclass(frozen=True)
class LmsTable:
    rows: list[list[Entry]]
    notes: tuple[str, ...]


def moodle(marks: ClassMarks) -> LmsTable:
    """Return Moodle's table. It matches by one column, and refuses the whole file if that is empty in any row."""
    lang, total = marks.exam.lang, marks.exam.points
    students, notes = _importable(marks)
    heading, field = max(_MOODLE_FIELDS.items(), key=lambda item: sum(bool(item[1](s.account)) for s in students))
    if any(field(student.account) for student in students):
        notes += _listed("moodle-no-account", [s for s in students if not field(s.account)], lang)
        students = [student for student in students if field(student.account)]
    elif students:
        notes.append(say("export.moodle-no-accounts", lang))
    rows: list[list[Entry]] = [[heading, "Full name", _item(marks)]]
    rows += ([field(student.account), student.label(lang), _score(student, total)] for student in students)
    return LmsTable(rows, tuple(notes))


def canvas(marks: ClassMarks) -> LmsTable:
    """Return Canvas's table. It tries its own ID, the SIS ID, the login and then the exact name."""
    lang, total = marks.exam.lang, marks.exam.points
    students, notes = _importable(marks)
    rows: list[list[Entry]] = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", _canvas_item(marks)],
        ["Points Possible", None, None, None, None, round(total, 2)],
    ]
    for student in students:
        account = student.account
        known_as = (account.canvas_id, account.number, account.login or account.email)
        rows.append([student.label(lang), *known_as, None, _score(student, total)])
    unknown = [student for student in students if student.account == Account()]
    if unknown and len(unknown) == len(students):
        notes.append(say("export.canvas-no-accounts", lang))
    else:
        notes += _listed("canvas-no-account", unknown, lang)
    return LmsTable(rows, tuple(notes))


def _importable(marks: ClassMarks) -> tuple[list[Student], list[str]]:
    """Return the students with exactly one mark, and notes on the others.

    An empty cell would erase a mark in the LMS, and of two rows for one student the later would silently win.
    """
    lang, marked = marks.exam.lang, [student for student, _ in marks.marked]
    # Namesakes are two people only if each has an account of their own.
    unsure = {name_key(student.label(lang)) for student in marked if student.account == Account()}
    identities = [list(_identities(student, unsure, lang)) for student in marked]
    counts = Counter(key for keys in identities for key in keys)
    single = [all(counts[key] == 1 for key in keys) for keys in identities]
    repeated = [student for student, once in zip(marked, single, strict=True) if not once]
    notes = _listed("repeated", repeated, lang)
    notes += _listed("unmarked", [student for student in marks.students if student.status == "unmarked"], lang)
    return [student for student, once in zip(marked, single, strict=True) if once], notes


def _identities(student: Student, unsure: set[tuple[str, ...]], lang: str) -> Iterator[tuple[str, ...]]:
    if (name := name_key(student.label(lang))) in unsure:
        yield ("name", *name)
    yield from ((kind, value.casefold()) for kind, value in vars(student.account).items() if value)


def _listed(phrase: str, students: Sequence[Student], lang: str) -> list[str]:
    names = list(dict.fromkeys(cut(student.label(lang), 60) for student in students))
    shown = "; ".join(names[:_MOST_NAMED] + ["…"] * (len(names) > _MOST_NAMED))
    return [say(f"export.{phrase}", lang, students=shown)] if names else []


def _item(marks: ClassMarks) -> str:
    """Return the exam's title as an LMS can store it for the name of a grade item."""
    return cut(narrow(marks.exam.title), 250)


def _canvas_item(marks: ClassMarks) -> str:
    """Reword a title that Canvas would take for an assignment's ID, or drop as one of its own totals."""
    title = re.sub(r"\((\d+)\)", r"[\1]", _item(marks))
    return re.sub(r"(?i)\b(final|current|override) +(?=score|grade|points|status)", r"\1-", title)


def _score(student: Student, total: float) -> float | None:
    """Return the score out of the exam's total, since a dropped part can leave tickets with different totals."""
    earned = student.marks
    return round(earned.score * total / earned.most, 2) if earned and earned.most else None
