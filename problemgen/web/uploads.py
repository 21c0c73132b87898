"""Putting a marked table's answers into the grid."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from decimal import Decimal

import sqlalchemy as sa

from problemgen.classroom.model import ClassMarks, Student
from problemgen.classroom.names import name_key
from problemgen.exam.model import Exam
from problemgen.files.sheets.model import SPOILT
from problemgen.grading.marking import mark
from problemgen.grading.marks import Marks
from problemgen.locales import message
from problemgen.web.storage import exams, paper
from problemgen.web.storage.database import Database
from problemgen.web.storage.paper import FIRST_EXTRA, PaperAnswer, Writer
from problemgen.web.storage.work import StudentWork, class_work


def store_table(db: Database, exam_id: str, marks: ClassMarks, *, replaces_typed: bool = False) -> list[str]:
    """Store the answers of each marked row, all or none, and return a line on each typed answer that was kept.

    Students and columns that the table leaves empty keep what they have, so a class can come in several tables.
    """
    rows = [(student, dict(_answers(marks.exam, student, earned))) for student, earned in marks.marked]
    filled = {part for _, answers in rows for part, answer in answers.items() if answer.typed}
    kept = []
    with db.writing() as connection:
        exams.lock(connection, exam_id)
        seating = _Seating(connection, exam_id, marks.exam, class_work(db, exam_id))
        for student, answers in rows:
            seat, writer = seating.seat_for(student)
            connection.execute(paper.seated(db, exam_id, seat, writer))
            for part in (part for part in answers if part in filled):
                old, new = seating.work[seat].answers.get(part), answers[part]
                is_by_hand = old is not None and old.is_confirmed and old.source != "uploaded"
                if old and old.typed == new.typed and old.is_confirmed:
                    continue
                if not is_by_hand or replaces_typed:
                    connection.execute(paper.stored(db, exam_id, seat, part, new))
                elif old and new.typed:
                    who = student.label(marks.exam.lang)
                    kept.append(message("web-marks.kept-typed", name=who, part=part, old=old.typed, new=new.typed))
        seating.drop_superseded()
    return kept


class _Seating:
    """Finds each row of a table its seat. No two rows share one."""

    def __init__(self, connection: sa.Connection, exam_id: str, exam: Exam, work: Mapping[int, StudentWork]) -> None:
        self.work, self._connection, self._exam_id, self._exam = work, connection, exam_id, exam
        self._listed = {ticket.student: ticket.variant for ticket in exam.tickets if ticket.student}
        self._writers = {seat: one.writer for seat, one in sorted(work.items()) if one.writer}
        self._taken: dict[int, str] = {}

    def seat_for(self, student: Student) -> tuple[int, Writer]:
        writer = Writer(student.variant or 0, student.name, student.account)
        seat = next((seat for seat in self._seats(writer) if seat not in self._taken), None)
        seat = seat or paper.add_seat(self._connection, self._exam_id, writer)
        self._taken[seat] = student.name
        return seat, replace(writer, name=writer.name or self._writers.get(seat, writer).name)

    def _seats(self, writer: Writer) -> Iterator[int]:
        """Yield the seats that may be this student's, the surest first."""
        if writer.name in self._listed:
            yield self._listed[writer.name]
        for seat, earlier in self._writers.items():
            if earlier.variant == writer.variant and name_key(earlier.name) == name_key(writer.name):
                yield seat
        holder = self._writers.get(writer.variant)
        if not self._exam.ticket(writer.variant).student and not (holder and holder.name and writer.name):
            yield writer.variant

    def drop_superseded(self) -> None:
        """Remove a student's further rows of an earlier table, once this one has fewer for them."""
        names = {name_key(name) for name in self._taken.values()}
        for seat, writer in self._writers.items():
            work = self.work[seat]
            is_uploaded = not work.overrides and all(one.source == "uploaded" for one in work.answers.values())
            if seat >= FIRST_EXTRA and seat not in self._taken and name_key(writer.name) in names and is_uploaded:
                paper.remove_seat(self._connection, self._exam_id, seat)


def _answers(exam: Exam, student: Student, earned: Marks) -> Iterator[tuple[str, PaperAnswer]]:
    """Yield texts that mark as the table's cells did. One that the reading doubted is left for the teacher to check."""
    texts = {one.part.id: "" if one.verdict == "blank" else one.typed for one in earned.parts}
    # A date that was once a number must not be read as another number.
    texts |= {one.part.id: f"? {one.typed}" for one in earned.parts if one.reason in SPOILT}
    if exam.marking.figures:
        padded = {part: _padded(text, exam.marking.figures) for part, text in texts.items()}
        again = mark(exam.ticket(earned.variant), padded, exam.marking, exam.lang).parts
        alike = (old.part.id for old, new in zip(earned.parts, again, strict=True) if new.score <= old.score)
        texts |= {part: padded[part] for part in alike}
    doubted = {notice.part for notice in student.notices}
    for part, text in texts.items():
        yield part, PaperAnswer(" ".join(text.replace("\0", " ").split()), "uploaded", part not in doubted)


def _padded(text: str, figures: int) -> str:
    """Put back the zeros that a spreadsheet drops from 2.50."""
    number = re.fullmatch(r"(-?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,3})?)(%?)", text)
    if not number or len(Decimal(number[1]).as_tuple().digits) >= figures:
        return text
    return f"{Decimal(number[1]):.{figures - 1}e}{number[2]}"
