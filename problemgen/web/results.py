"""A homework's stored work as a marked class, for the gradebook and the report that paper exams have."""

from collections.abc import Mapping
from dataclasses import replace

from problemgen.api.practice import Standing
from problemgen.classroom.model import ClassMarks, Notice, Student
from problemgen.classroom.statistics import Mistake, class_statistics
from problemgen.exam.model import Exam, Ticket
from problemgen.grading.marking import grade_for
from problemgen.grading.marks import Marks, PartMark
from problemgen.grading.wording import points_text
from problemgen.locales import say
from problemgen.web.storage.homework import Work


def marks_of(ticket: Ticket, work: Work) -> Marks:
    standings = work.standings
    earned = (standings.get(part.id, Standing()).as_mark(part) for part in ticket.parts)
    return Marks(ticket.variant, tuple(replace(m, score=work.overrides.get(m.part.id, m.score)) for m in earned))


def class_marks(exam: Exam, work: Mapping[int, Work]) -> ClassMarks:
    return ClassMarks(exam, tuple(_student(exam, ticket, work[ticket.variant]) for ticket in exam.tickets))


def _student(exam: Exam, ticket: Ticket, work: Work) -> Student:
    marks = marks_of(ticket, work)
    if not work.submissions and not work.overrides:
        return Student(ticket.student, ticket.variant, "absent", marks)
    notices = tuple(
        Notice("override", say("web-teacher.overridden", exam.lang, part=part, points=points_text(given, exam.lang)),
               part=part)
        for part, given in work.overrides.items()
    )  # fmt: skip
    grade = grade_for(marks.score, exam.marking, marks.most)
    return Student(ticket.student, ticket.variant, "marked", marks, grade, notices=notices)


def in_columns(marks: Marks, part_ids: list[str]) -> list[PartMark | None]:
    """Put a ticket's marks under the gradebook's columns. Tickets of one exam may have different parts."""
    by_id = {judged.part.id: judged for judged in marks.parts}
    return [by_id.get(part) for part in part_ids]


def commonest_mistakes(exam: Exam, work: Mapping[int, Work]) -> tuple[Mistake, ...]:
    """Count the mistakes of every attempt: one that was put right the next time is still worth a word in class."""
    students = []
    for ticket in exam.tickets:
        parts = {part.id: part for part in ticket.parts}
        tried = (pair for sent in work[ticket.variant].submissions for pair in sent.standings.items())
        if made := tuple(standing.as_mark(parts[part]) for part, standing in tried if standing.reason):
            students.append(Student(ticket.student, ticket.variant, "marked", Marks(ticket.variant, made)))
    statistics = class_statistics(ClassMarks(exam, tuple(students)))
    return statistics.mistakes if statistics else ()
