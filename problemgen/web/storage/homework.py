"""A homework's terms, its students' links, and their submissions."""

from dataclasses import asdict, dataclass
from typing import Any

import sqlalchemy as sa

from problemgen.variants.model import Problem
from problemgen.web.storage.classes import new_token
from problemgen.web.storage.database import Database
from problemgen.web.storage.exams import givens_digest
from problemgen.web.storage.tables import givens, homework, students, submissions
from problemgen.web.storage.work import SentAnswers

LAST_MINUTE = 60
"""A deadline of 23:59 includes the whole of that minute."""


@dataclass(frozen=True)
class Terms:
    deadline: int
    solutions: int
    zone: str
    attempts: int


@dataclass(frozen=True)
class Seat:
    """One student's place in a homework."""

    exam: str
    variant: int
    token: str
    extension: int | None
    terms: Terms

    @property
    def deadline(self) -> int:
        return max(self.terms.deadline, self.extension or 0)

    @property
    def solutions(self) -> int:
        return max(self.terms.solutions, self.deadline)

    def is_open(self, now: float) -> bool:
        return now < self.deadline + LAST_MINUTE

    def shows_solutions(self, now: float) -> bool:
        return now >= self.solutions and not self.is_open(now)


_TERMS = homework.c["deadline", "solutions", "zone", "attempts"]
_SEATS = sa.select(students, *_TERMS).join(homework).order_by(students.c.variant)


def publish(db: Database, exam_id: str, variants: int, terms: Terms) -> None:
    """Set the terms and give each student a link. Publishing again keeps the links."""
    with db.writing() as connection:
        connection.execute(db.upsert(homework, exam=exam_id, **asdict(terms)))
        add_seats(connection, exam_id, variants)


def add_seats(connection: sa.Connection, exam_id: str, variants: int) -> None:
    """Give a link to each variant that has none, if the exam is set as homework."""
    if connection.scalar(sa.select(homework.c.exam).where(homework.c.exam == exam_id)):
        last = connection.scalar(sa.select(sa.func.max(students.c.variant)).where(students.c.exam == exam_id)) or 0
        if rows := [{"exam": exam_id, "variant": one, "token": new_token()} for one in range(last + 1, variants + 1)]:
            connection.execute(students.insert(), rows)


def all_terms(db: Database) -> dict[str, Terms]:
    return {row[0]: Terms(*row[1:]) for row in db.rows(sa.select(homework.c.exam, *_TERMS))}


def seats(db: Database, exam_id: str) -> list[Seat]:
    return [_seat(row) for row in db.rows(_SEATS.where(students.c.exam == exam_id))]


def seat_of(db: Database, token: str) -> Seat | None:
    row = db.row(_SEATS.where(students.c.token == token))
    return _seat(row) if row else None


def seat_at(db: Database, exam_id: str, variant: int) -> Seat | None:
    row = db.row(_SEATS.where(students.c.exam == exam_id, students.c.variant == variant))
    return _seat(row) if row else None


def _seat(row: Any) -> Seat:
    return Seat(row.exam, row.variant, row.token, row[3], Terms(*row[4:]))


def extend(db: Database, seat: Seat, deadline: int | None) -> None:
    db.write(students.update().where(_of(students, seat)).values(deadline=deadline))


def replace_link(db: Database, seat: Seat) -> None:
    db.write(students.update().where(_of(students, seat)).values(token=new_token()))


def add_submission(db: Database, seat: Seat, sent: SentAnswers) -> bool:
    """Store a submission, or return False if another request has taken its number.

    The table's key decides, whichever worker or machine asks.
    """
    try:
        db.write(submissions.insert().values(exam=seat.exam, variant=seat.variant, **asdict(sent)))
    except sa.exc.IntegrityError:
        return False
    return True


def submission_count(db: Database, exam_id: str) -> int:
    return int(db.row(sa.select(sa.func.count()).where(submissions.c.exam == exam_id))[0])


def is_withheld(db: Database, problem: Problem, now: float) -> bool:
    """Tell whether a homework has these very numbers, and someone in it may not see solutions yet."""
    moment = int(now)
    is_closed = (homework.c.solutions > moment - LAST_MINUTE) | (students.c.deadline > moment - LAST_MINUTE)
    joined = givens.join(homework, homework.c.exam == givens.c.exam).join(students)
    query = sa.select(givens.c.exam).select_from(joined).where(givens.c.digest == givens_digest(problem), is_closed)
    return db.row(query.limit(1)) is not None


def _of(table: sa.Table, seat: Seat) -> sa.ColumnElement[bool]:
    return (table.c.exam == seat.exam) & (table.c.variant == seat.variant)
