"""answers.xlsx: the table that a teacher types the class's answers into."""

import hashlib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from problemgen.classroom.model import all_part_ids
from problemgen.exam.model import Exam, Ticket
from problemgen.files.sheets import Sheet
from problemgen.files.sheets.writing import Entry, Styled, Worksheet, xlsx_bytes
from problemgen.locales import say

_STAMP = re.compile(r" #([0-9a-f]{6})$")


@dataclass(frozen=True)
class Handed:
    """A student's ticket, with the answers by part id."""

    name: str
    ticket: Ticket
    answers: Mapping[str, str] = field(default_factory=dict)


def blank_answers(exam: Exam) -> bytes:
    return answers_workbook(exam, _as_issued(exam))


def answers_workbook(exam: Exam, students: Sequence[Handed]) -> bytes:
    rows = _rows(exam, students)
    widths = [max(24, *(len(student.name) + 3 for student in students)), 10, *[14] * (len(rows[0]) - 2)]
    title = f"{say('classes.answers', exam.lang)} #{_stamps(exam)[-1]}"
    return xlsx_bytes([Worksheet(title, rows, widths, frozen_columns=2, for_typing=True)])


def is_untouched(sheet: Sheet, exam: Exam) -> bool:
    """Tell whether this is the exam's blank table, with nothing typed into it."""
    blank = [[entry for entry in row if entry and isinstance(entry, str)] for row in _rows(exam, _as_issued(exam))]
    return not sheet.others and [[cell.text for cell in row.cells if cell.text] for row in sheet.rows] == blank


def is_for_another_exam(sheet: Sheet, exam: Exam) -> bool:
    stamp = _STAMP.search(sheet.title)
    return stamp is not None and stamp[1] not in _stamps(exam)


def _stamps(exam: Exam) -> list[str]:
    """Return a digest of the givens for each number of tickets that the exam may have had before latecomers.

    Students may see this table, so it must not lead to the seed or a key.
    """
    digest, stamps = hashlib.sha256(), []
    for ticket in exam.as_printed.tickets:
        givens = (str(stated.number) for task in ticket.tasks for stated in task.problem.stated.values())
        digest.update(" ".join(givens).encode())
        stamps.append(digest.hexdigest()[:6])
    return stamps


def _as_issued(exam: Exam) -> list[Handed]:
    return [Handed(ticket.student, ticket) for ticket in exam.tickets]


def _rows(exam: Exam, students: Sequence[Handed]) -> list[list[Entry]]:
    parts = all_part_ids(exam)
    rows: list[list[Entry]] = [[say("classes.student", exam.lang), say("classes.variant", exam.lang), *parts]]
    for student in students:
        own = {part.id for part in student.ticket.parts}
        answers = [student.answers.get(part, "") if part in own else Styled("", "unused") for part in parts]
        rows.append([student.name, str(student.ticket.variant), *answers])
    return rows
