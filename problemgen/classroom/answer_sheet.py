"""answers.xlsx: the table that a teacher types the class's answers into."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from problemgen.classroom.model import Notice, all_part_ids, open_part_ids
from problemgen.exam.model import Exam, Ticket, printed_label
from problemgen.exam.theory.model import printed_question
from problemgen.files.sheets import Row, Sheet
from problemgen.files.sheets.writing import Entry, Styled, Worksheet, csv_bytes, xlsx_bytes
from problemgen.locales import ENGLISH, say

_STAMP = re.compile(r" #([0-9a-f]{6})$")


@dataclass(frozen=True)
class Handed:
    """A student's ticket, with the answers by part id."""

    name: str
    ticket: Ticket
    answers: Mapping[str, str] = field(default_factory=dict)
    doubtful: tuple[str, ...] = ()
    """The parts that were read from a picture, and that the teacher has yet to check."""


def blank_answers(exam: Exam) -> bytes:
    return answers_workbook(exam, _as_issued(exam))


def answers_workbook(exam: Exam, students: Sequence[Handed]) -> bytes:
    rows = _rows(exam, students)
    widths = [max([24, *(len(student.name) + 3 for student in students)]), 10, *[14] * (len(rows[0]) - 2)]
    title = f"{say('classes.answers', exam.lang)} #{_stamps(exam)[-1]}"
    return xlsx_bytes([Worksheet(title, rows, widths, frozen_columns=2, for_typing=True)])


def answers_csv(exam: Exam, students: Sequence[Handed]) -> bytes:
    return csv_bytes(_rows(exam, students), ENGLISH)


def unconfirmed_notices(row: Row, header: Row, lang: str) -> Iterator[Notice]:
    """Yield a notice if the row still lists answers to check against their pictures."""
    for heading in header.filled:
        if heading.text == say("scan.to-check", lang) and (cell := row.at(heading.column)).text:
            yield Notice("unconfirmed", say("scan.unconfirmed", lang, parts=cell.text[:200]), cell)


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
        questions = (words for task in ticket.tasks for words in printed_question(task.problem.blueprint))
        digest.update(" ".join((*givens, *questions)).encode())
        stamps.append(digest.hexdigest()[:6])
    return stamps


def _as_issued(exam: Exam) -> list[Handed]:
    return [Handed(ticket.student, ticket) for ticket in exam.tickets]


def _headings(exam: Exam) -> list[str]:
    marked, labels = open_part_ids(exam), {part: printed_label(part, exam.letters) for part in all_part_ids(exam)}
    return [
        say("theory.points-column", exam.lang, part=label) if part in marked else label
        for part, label in labels.items()
    ]


def _rows(exam: Exam, students: Sequence[Handed]) -> list[list[Entry]]:
    parts = all_part_ids(exam)
    rows: list[list[Entry]] = [[say("classes.student", exam.lang), say("classes.variant", exam.lang), *_headings(exam)]]
    for student in students:
        own = {part.id: student.answers.get(part.id, "") for part in student.ticket.parts}
        marked = {part: Styled(own[part], "attention") for part in student.doubtful}
        answers = [marked.get(part, own.get(part, Styled("", "unused"))) for part in parts]
        rows.append([student.name, str(student.ticket.variant), *answers])
    if any(student.doubtful for student in students):
        to_check = [say("scan.to-check", exam.lang), *(" ".join(student.doubtful) for student in students)]
        return [[*row, last] for row, last in zip(rows, to_check, strict=True)]
    return rows
