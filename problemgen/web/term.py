"""A class's term: each student's results in its exams, summed with their weights."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from problemgen.exam.model import Grade
from problemgen.web.course import Course
from problemgen.web.marker import Marker
from problemgen.web.results import Result, result_of
from problemgen.web.storage import classes, exams, work
from problemgen.web.storage.classes import Class, Enrolled
from problemgen.web.storage.exams import Record
from problemgen.web.storage.work import StudentWork


@dataclass(frozen=True)
class TermExam:
    """One exam of the term."""

    record: Record
    marker: Marker
    is_counted: bool
    """False until anyone has a mark in it."""

    @property
    def weight(self) -> float:
        return self.marker.exam.points if self.record.weight is None else self.record.weight

    def share_of(self, result: Result) -> float:
        """Return what a result adds to the term's points."""
        return self.weight * result.marks.score / result.marks.most if result.work.is_begun else 0.0

    def result(self, variant: int | None, done: StudentWork) -> Result | None:
        """Return the result on a ticket, or None if there is no such ticket yet."""
        return result_of(self.marker, variant, done) if variant and variant <= len(self.marker.exam.tickets) else None


@dataclass(frozen=True)
class StudentTerm:
    """One student's term."""

    student: Enrolled
    results: tuple[Result | None, ...]
    """For each column. None where the student has no ticket, which leaves that exam out of their total."""
    score: float
    most: float
    percent: float
    grade: str

    @property
    def is_unconfirmed(self) -> bool:
        return any(result.unconfirmed for result in self.results if result)


@dataclass(frozen=True)
class ClassTerm:
    of: Class
    columns: Sequence[TermExam]
    lines: Sequence[StudentTerm]


def class_term(course: Course, of: Class) -> ClassTerm:
    columns, results = _columns(course, of), []
    for column in columns:
        done, held = work.class_work(course.db, column.record.id), classes.holders_of(course.db, column.record.id)
        results.append({student.id: column.result(variant, done[variant]) for variant, student in held.items()})
    students = classes.students_of(course.db, of.id)
    return ClassTerm(
        of, columns, [_line(one, columns, [own.get(one.id) for own in results], of.scale) for one in students]
    )


def own_term(course: Course, of: Class, student: Enrolled) -> ClassTerm:
    """Return the term as one student may see it. While any marks are hidden, it has no grade."""
    variants, columns, results = classes.variants_of(course.db, student), [], []
    for column in _columns(course, of):
        if variant := variants.get(column.record.id):
            done = visible(column.record.hides_marks, work.work_of(course.db, column.record.id, variant))
            columns.append(replace(column, is_counted=done.is_begun) if column.record.hides_marks else column)
            results.append(column.result(variant, done))
    scale = () if any(column.record.hides_marks for column in columns) else of.scale
    return ClassTerm(of, columns, [_line(student, columns, results, scale)])


def visible(hides_marks: bool, done: StudentWork) -> StudentWork:
    """Return what a student may see of their work."""
    if not hides_marks:
        return done
    return StudentWork(done.submissions, done.overrides) if done.submissions else StudentWork()


def _columns(course: Course, of: Class) -> list[TermExam]:
    drawn = (record for record in exams.of_class(course.db, of.id) if record.is_drawn)
    return [TermExam(record, course.marker(record.id), work.is_begun(course.db, record.id)) for record in drawn]


def _line(
    student: Enrolled, columns: Sequence[TermExam], results: list[Result | None], scale: Sequence[Grade]
) -> StudentTerm:
    counted = [
        (column, result) for column, result in zip(columns, results, strict=True) if result and column.is_counted
    ]
    score, most = sum(column.share_of(result) for column, result in counted), sum(one.weight for one, _ in counted)
    # The grade goes by the per cent as it is shown.
    percent = round(100 * score / most + 1e-9, 2) if most else 0.0
    grade = next((grade.name for grade in scale if percent >= grade.least), "") if most else ""
    return StudentTerm(student, tuple(results), score, most, percent, grade)
