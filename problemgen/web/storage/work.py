"""All that is stored of a student's work on an exam: online, on paper, and the points that the teacher set."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import sqlalchemy as sa

from problemgen.api.practice import Standing, Standings
from problemgen.exam.model import Account
from problemgen.web.storage.database import Database
from problemgen.web.storage.paper import PaperAnswer, Writer
from problemgen.web.storage.tables import answers, overrides, submissions, writers


@dataclass(frozen=True)
class SentAnswers:
    problem: int
    number: int
    """From 1, for each student and problem."""
    received: int
    standings: Standings
    stamp: str = ""
    """Of the exam by which it was marked. Under any other, only what was typed and the attempts hold."""


@dataclass
class StudentWork:
    """One seat's submissions, oldest first, and its overrides and answers on paper by part."""

    submissions: list[SentAnswers] = field(default_factory=list)
    overrides: dict[str, float] = field(default_factory=dict)
    answers: dict[str, PaperAnswer] = field(default_factory=dict)
    writer: Writer | None = None

    @property
    def is_begun(self) -> bool:
        return bool(self.submissions or self.overrides or self.answers)

    @property
    def standings(self) -> Standings:
        return {part: standing for sent in self.submissions for part, standing in sent.standings.items()}

    def attempts_at(self, part: str) -> list[tuple[int, Standing]]:
        """List the attempts at a part: when each was received, and its mark beside the answers of that time."""
        first: dict[tuple[int, str], tuple[int, Standing]] = {}
        for sent in self.submissions:
            if standing := sent.standings.get(part):
                first.setdefault((standing.used, standing.typed), (sent.received, standing))
        return list(first.values())

    def last(self, problem: int) -> SentAnswers:
        sent = (sent for sent in reversed(self.submissions) if sent.problem == problem)
        return next(sent, SentAnswers(problem, 0, 0, {}))


_SEAT_COLUMNS = (submissions.c.variant, overrides.c.variant, answers.c.seat, writers.c.seat)
_OF_CLASS = [
    sa.select(seat.table).where(seat.table.c.exam == sa.bindparam("exam")).order_by(*seat.table.primary_key)
    for seat in _SEAT_COLUMNS
]
_OF_SEAT = [query.where(seat == sa.bindparam("seat")) for query, seat in zip(_OF_CLASS, _SEAT_COLUMNS, strict=True)]


def work_of(db: Database, exam_id: str, seat: int) -> StudentWork:
    return _work(db, _OF_SEAT, {"exam": exam_id, "seat": seat})[seat]


def class_work(db: Database, exam_id: str) -> Mapping[int, StudentWork]:
    """Return each student's work by seat, with an empty record for whoever has done nothing."""
    return _work(db, _OF_CLASS, {"exam": exam_id})


def _work(db: Database, queries: list[Any], wanted: Mapping[str, object]) -> Mapping[int, StudentWork]:
    with db.engine.connect() as connection:
        sent, overridden, written, seated = (connection.execute(query, wanted).all() for query in queries)
    work: dict[int, StudentWork] = defaultdict(StudentWork)
    for row in sent:
        standings = read_standings(row.standings)
        work[row.variant].submissions.append(SentAnswers(row.problem, row.number, row.received, standings, row.stamp))
    for row in overridden:
        work[row.variant].overrides[row.part] = row.points
    for row in written:
        work[row.seat].answers[row.part] = PaperAnswer(row.typed, row.source, row.is_confirmed)
    for row in seated:
        work[row.seat].writer = Writer(row.variant, row.name, Account(**row.account))
    return work


def read_standings(stored: Mapping[str, Any]) -> Standings:
    return {part: Standing(**fields) for part, fields in stored.items()}


def is_begun(db: Database, exam_id: str) -> bool:
    """Tell whether anyone has an answer or points in an exam."""
    found = (sa.exists().where(table.c.exam == exam_id) for table in (submissions, answers, overrides))
    return bool(db.row(sa.select(sa.or_(*found)))[0])
