"""Exams, as the text of exam.json, and the files that were made from them."""

import secrets
import time
from collections.abc import Iterable, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import msgspec
import sqlalchemy as sa

from problemgen.classroom.roster import Member
from problemgen.exam import store
from problemgen.exam.model import Exam
from problemgen.variants.model import Problem
from problemgen.web.storage import jobs
from problemgen.web.storage.database import Database, digest
from problemgen.web.storage.tables import exams, files, givens


@dataclass(frozen=True)
class Order:
    """What a teacher asked for."""

    title: str
    lang: str
    variants: int
    roster: Sequence[str]
    notes: Sequence[str]
    """What was left out of the roster, or guessed."""
    bank: str
    """The text of the bank file."""
    members: tuple[Member, ...] = ()
    """The students of whom the roster gave a group or an account."""


@dataclass(frozen=True)
class Record:
    id: str
    created: int
    is_drawn: bool
    order: Order


@dataclass(frozen=True)
class File:
    name: str
    data: bytes
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Stored:
    size: int
    notes: Sequence[str]


_RECORDS = sa.select(
    exams.c.id,
    exams.c.created,
    exams.c.frozen.is_not(None),
    *exams.c["title", "lang", "variants", "roster", "notes", "bank", "members"],
)


def add(db: Database, order: Order) -> str:
    """Store an order with the job that builds it, and return the exam's id."""
    exam_id = secrets.token_hex(6)
    with db.writing() as connection:
        connection.execute(exams.insert().values(id=exam_id, created=int(time.time()), **asdict(order)))
        connection.execute(jobs.queued(exam_id, "build"))
    return exam_id


def newest_first(db: Database) -> list[Record]:
    return [_record(row) for row in db.rows(_RECORDS.order_by(exams.c.created.desc()))]


def find(db: Database, exam_id: str) -> Record | None:
    row = db.row(_RECORDS.where(exams.c.id == exam_id))
    return _record(row) if row else None


def _record(row: Any) -> Record:
    exam_id, created, is_drawn, *order, members = row
    return Record(
        exam_id, created, bool(is_drawn), replace(Order(*order), members=msgspec.convert(members, tuple[Member, ...]))
    )


def freeze(db: Database, exam_id: str, exam: Exam) -> None:
    """Store the drawn exam, unless one is stored: its tickets may be with students already."""
    update = exams.update().where(exams.c.id == exam_id, exams.c.frozen.is_(None)).values(frozen=store.to_json(exam))
    digests = {givens_digest(task.problem) for ticket in exam.tickets for task in ticket.tasks}
    with db.writing() as connection:
        if connection.execute(update).rowcount:
            connection.execute(givens.insert(), [{"digest": one, "exam": exam_id} for one in digests])


def givens_digest(problem: Problem) -> str:
    """Hash a variant's printed numbers, leaving out the constants, in which courses differ."""
    blueprint = problem.blueprint
    numbers = [f"{name}={problem.values[name]:.6g}" for name in (*blueprint.given, *blueprint.looked_up)]
    return digest(" ".join([blueprint.template, blueprint.ask, *numbers]))[:32]


def load(db: Database, exam_id: str) -> Exam:
    """Read a drawn exam. Raises LookupError if it is not drawn, or has been deleted."""
    row = db.row(sa.select(exams.c.frozen).where(exams.c.id == exam_id, exams.c.frozen.is_not(None)))
    if row is None:
        raise LookupError(exam_id)
    return store.from_json(row.frozen)


def delete(db: Database, exam_id: str) -> None:
    db.write(exams.delete().where(exams.c.id == exam_id))


def save_files(db: Database, exam_id: str, made: Iterable[File]) -> None:
    """Store all of the files or none."""
    rows = [db.upsert(files, exam=exam_id, name=file.name, data=file.data, notes=list(file.notes)) for file in made]
    with db.writing() as connection:
        for row in rows:
            connection.execute(row)


def stored_files(db: Database, exam_id: str) -> dict[str, Stored]:
    query = sa.select(files.c.name, sa.func.length(files.c.data), files.c.notes).where(files.c.exam == exam_id)
    return {name: Stored(size, notes) for name, size, notes in db.rows(query)}


def file_data(db: Database, exam_id: str, name: str) -> bytes | None:
    row = db.row(sa.select(files.c.data).where(files.c.exam == exam_id, files.c.name == name))
    return bytes(row.data) if row else None
