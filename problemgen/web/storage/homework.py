"""A homework's terms, its students' links, their submissions and the teacher's overrides."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any

import sqlalchemy as sa

from problemgen.api.practice import Standing, Standings
from problemgen.variants.model import Problem
from problemgen.web.storage.classes import new_token
from problemgen.web.storage.database import Database
from problemgen.web.storage.exams import givens_digest
from problemgen.web.storage.tables import givens, homework, overrides, students, submissions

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


@dataclass(frozen=True)
class Submission:
    problem: int
    number: int
    """From 1, for each student and problem."""
    received: int
    standings: Standings


@dataclass(frozen=True)
class Work:
    """All that one student has done, oldest first, and the points that the teacher has set by part."""

    submissions: list[Submission] = field(default_factory=list)
    overrides: dict[str, float] = field(default_factory=dict)

    @property
    def standings(self) -> Standings:
        return {part: standing for sent in self.submissions for part, standing in sent.standings.items()}

    def attempts_at(self, part: str) -> list[tuple[int, Standing]]:
        """List the attempts at a part: when each was received, and how it was marked then."""
        first: dict[int, tuple[int, Standing]] = {}
        for sent in self.submissions:
            if standing := sent.standings.get(part):
                first.setdefault(standing.used, (sent.received, standing))
        return list(first.values())

    def last(self, problem: int) -> Submission:
        sent = (sent for sent in reversed(self.submissions) if sent.problem == problem)
        return next(sent, Submission(problem, 0, 0, {}))


_TERMS = homework.c["deadline", "solutions", "zone", "attempts"]
_SEATS = sa.select(students, *_TERMS).join(homework).order_by(students.c.variant)


def publish(db: Database, exam_id: str, variants: int, terms: Terms) -> None:
    """Set the terms and give each student a link. Publishing again keeps the links."""
    with db.writing() as connection:
        connection.execute(db.upsert(homework, exam=exam_id, **asdict(terms)))
        if not connection.execute(sa.select(students.c.variant).where(students.c.exam == exam_id).limit(1)).all():
            rows = [{"exam": exam_id, "variant": variant, "token": new_token()} for variant in range(1, variants + 1)]
            connection.execute(students.insert(), rows)


def all_terms(db: Database) -> dict[str, Terms]:
    return {row[0]: Terms(*row[1:]) for row in db.rows(sa.select(homework.c.exam, *_TERMS))}


def seats(db: Database, exam_id: str) -> list[Seat]:
    return [_seat(row) for row in db.rows(_SEATS.where(students.c.exam == exam_id))]


def seat_of(db: Database, token: str) -> Seat | None:
    row = db.row(_SEATS.where(students.c.token == token))
    return _seat(row) if row else None


def _seat(row: Any) -> Seat:
    return Seat(row.exam, row.variant, row.token, row[3], Terms(*row[4:]))


def extend(db: Database, seat: Seat, deadline: int | None) -> None:
    db.write(students.update().where(_of(students, seat)).values(deadline=deadline))


def replace_link(db: Database, seat: Seat) -> None:
    db.write(students.update().where(_of(students, seat)).values(token=new_token()))


def set_overrides(db: Database, seat: Seat, points: Mapping[str, float]) -> None:
    with db.writing() as connection:
        connection.execute(overrides.delete().where(_of(overrides, seat)))
        for part, given in points.items():
            connection.execute(db.upsert(overrides, exam=seat.exam, variant=seat.variant, part=part, points=given))


def add_submission(db: Database, seat: Seat, sent: Submission) -> bool:
    """Store a submission, or return False if another request has taken its number.

    The table's key decides, whichever worker or machine asks.
    """
    try:
        db.write(submissions.insert().values(exam=seat.exam, variant=seat.variant, **asdict(sent)))
    except sa.exc.IntegrityError:
        return False
    return True


def work_of(db: Database, seat: Seat) -> Work:
    return _work(db, _of(submissions, seat), _of(overrides, seat))[seat.variant]


def class_work(db: Database, exam_id: str) -> Mapping[int, Work]:
    """Return each student's work by variant, with an empty Work for whoever has done nothing."""
    return _work(db, submissions.c.exam == exam_id, overrides.c.exam == exam_id)


def submission_count(db: Database, exam_id: str) -> int:
    return int(db.row(sa.select(sa.func.count()).where(submissions.c.exam == exam_id))[0])


def _work(db: Database, sent: sa.ColumnElement[bool], overridden: sa.ColumnElement[bool]) -> Mapping[int, Work]:
    work: dict[int, Work] = defaultdict(Work)
    for row in db.rows(sa.select(submissions).where(sent).order_by(submissions.c.problem, submissions.c.number)):
        standings = read_standings(row.standings)
        work[row.variant].submissions.append(Submission(row.problem, row.number, row.received, standings))
    for row in db.rows(sa.select(overrides).where(overridden)):
        work[row.variant].overrides[row.part] = row.points
    return work


def read_standings(stored: Mapping[str, Any]) -> Standings:
    return {part: Standing(**fields) for part, fields in stored.items()}


def is_withheld(db: Database, problem: Problem, now: float) -> bool:
    """Tell whether a homework has these very numbers, and someone in it may not see solutions yet."""
    moment = int(now)
    is_closed = (homework.c.solutions > moment - LAST_MINUTE) | (students.c.deadline > moment - LAST_MINUTE)
    joined = givens.join(homework, homework.c.exam == givens.c.exam).join(students)
    query = sa.select(givens.c.exam).select_from(joined).where(givens.c.digest == givens_digest(problem), is_closed)
    return db.row(query.limit(1)) is not None


def _of(table: sa.Table, seat: Seat) -> sa.ColumnElement[bool]:
    return (table.c.exam == seat.exam) & (table.c.variant == seat.variant)
