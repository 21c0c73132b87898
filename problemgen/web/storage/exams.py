"""Exams, as the text of exam.json, and the files that were made from them."""

import secrets
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

import msgspec
import sqlalchemy as sa

from problemgen.classroom.roster import Member
from problemgen.exam import store
from problemgen.exam.model import Exam
from problemgen.variants.model import Problem
from problemgen.web.storage import classes, jobs
from problemgen.web.storage.database import Database, digest
from problemgen.web.storage.tables import bank_files, coursework, exams, files, givens, states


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
    paper: Mapping[str, Any] = field(default_factory=dict)
    """The form of the paper, as JSON data for the build."""


@dataclass(frozen=True)
class Record:
    id: str
    created: int
    is_drawn: bool
    order: Order
    stamp: str
    """Changes whenever the drawn exam does."""
    class_id: str
    """Empty for an exam of no class."""
    weight: float | None
    """The points that it is worth in its class's term. None for its own."""
    hides_marks: bool
    """Whether marks for answers on paper are kept from the students."""


@dataclass(frozen=True)
class File:
    name: str
    data: bytes
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Stored:
    size: int
    notes: Sequence[str]


_ORDER = ("title", "lang", "variants", "roster", "notes", "bank", "members", "paper")
_RECORDS = sa.select(
    *exams.c["id", "created", *_ORDER],
    exams.c.frozen.is_not(None).label("is_drawn"),
    *states.c["stamp", "hides_marks"],
    *coursework.c["class_id", "weight"],
).select_from(exams.join(states).outerjoin(coursework))


def add(db: Database, order: Order, class_id: str = "", own_files: Mapping[str, bytes] | None = None) -> str:
    """Store an order with the job that builds it, and return the exam's id.

    A class's students take the place of the order's roster. `own_files` are those that the bank names, by name.
    """
    exam_id = secrets.token_hex(6)
    if class_id:
        listed = tuple(student.member for student in classes.students_of(db, class_id))
        names = [member.name for member in listed]
        order = replace(order, roster=names, members=listed, variants=max(order.variants, len(listed)))
    with db.writing() as connection:
        connection.execute(exams.insert().values(id=exam_id, created=int(time.time()), **asdict(order)))
        connection.execute(states.insert().values(exam=exam_id, stamp="", hides_marks=False))
        for name, data in (own_files or {}).items():
            connection.execute(bank_files.insert().values(exam=exam_id, correction="", name=name, data=data))
        if class_id:
            classes.add_exam(connection, exam_id, class_id, order.roster)
        connection.execute(jobs.queued(exam_id, "build"))
    return exam_id


def newest_first(db: Database) -> list[Record]:
    return [_record(row) for row in db.rows(_RECORDS.order_by(exams.c.created.desc()))]


def of_class(db: Database, class_id: str) -> list[Record]:
    """Return a class's exams, oldest first."""
    query = _RECORDS.where(coursework.c.class_id == class_id).order_by(exams.c.created, exams.c.title, exams.c.id)
    return [_record(row) for row in db.rows(query)]


def find(db: Database, exam_id: str) -> Record | None:
    row = db.row(_RECORDS.where(exams.c.id == exam_id))
    return _record(row) if row else None


def _record(row: Any) -> Record:
    order = Order(*(getattr(row, name) for name in _ORDER))
    order = replace(order, members=msgspec.convert(row.members, tuple[Member, ...]))
    return Record(
        row.id, row.created, bool(row.is_drawn), order, row.stamp, row.class_id or "", row.weight, row.hides_marks
    )


def own_files(db: Database, exam_id: str, correction: str = "") -> dict[str, bytes]:
    """Return the files that came with an exam's bank, or with one of its corrections."""
    query = sa.select(bank_files).where(bank_files.c.exam == exam_id, bank_files.c.correction == correction)
    return {row.name: bytes(row.data) for row in db.rows(query)}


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
    return load_stamped(db, exam_id)[0]


def load_stamped(db: Database, exam_id: str) -> tuple[Exam, str]:
    """Read a drawn exam and its stamp. Raises LookupError if it is not drawn, or has been deleted."""
    row = db.row(sa.select(exams.c.frozen, states.c.stamp).join(states).where(exams.c.id == exam_id))
    if row is None or row.frozen is None:
        raise LookupError(exam_id)
    return store.from_json(row.frozen), row.stamp


def stamp_of(db: Database, exam_id: str) -> str | None:
    row = db.row(sa.select(states.c.stamp).where(states.c.exam == exam_id))
    return row.stamp if row else None


def lock(connection: sa.Connection, exam_id: str) -> str | None:
    """Make other changes to this exam wait for the transaction's end, and return the exam's stamp."""
    touch = states.update().where(states.c.exam == exam_id).values(stamp=states.c.stamp)
    stamp: str | None = connection.scalar(touch.returning(states.c.stamp))
    return stamp


def hides_marks(db: Database, exam_id: str) -> bool:
    return db.row(sa.select(states.c.exam).where(states.c.exam == exam_id, states.c.hides_marks)) is not None


def hide_marks(db: Database, exam_id: str, is_hidden: bool) -> None:
    db.write(states.update().where(states.c.exam == exam_id).values(hides_marks=is_hidden))


def delete(db: Database, exam_id: str) -> None:
    db.write(exams.delete().where(exams.c.id == exam_id))


def save_files(db: Database, exam_id: str, made: Iterable[File], stamp: str | None = None) -> None:
    """Store all of the files or none: none if they were made from an exam whose `stamp` has changed since."""
    rows = [db.upsert(files, exam=exam_id, name=file.name, data=file.data, notes=list(file.notes)) for file in made]
    with db.writing() as connection:
        if stamp is None or stamp == lock(connection, exam_id):
            for row in rows:
                connection.execute(row)


def stored_files(db: Database, exam_id: str) -> dict[str, Stored]:
    query = sa.select(files.c.name, sa.func.length(files.c.data), files.c.notes).where(files.c.exam == exam_id)
    return {name: Stored(size, notes) for name, size, notes in db.rows(query)}


def file_data(db: Database, exam_id: str, name: str) -> bytes | None:
    row = db.row(sa.select(files.c.data).where(files.c.exam == exam_id, files.c.name == name))
    return bytes(row.data) if row else None
