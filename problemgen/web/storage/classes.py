"""Classes, their students, and which ticket each student holds in each of the class's exams."""

import secrets
import time
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from typing import Any

import sqlalchemy as sa

from problemgen.classroom.roster import Member
from problemgen.exam.model import Account, Grade
from problemgen.web.storage import jobs
from problemgen.web.storage.database import Database
from problemgen.web.storage.tables import classes, coursework, exams, holders, members, students


@dataclass(frozen=True)
class Class:
    id: str
    name: str
    size: int
    scale: tuple[Grade, ...]
    """Best first, each from its per cent of the term's points."""


@dataclass(frozen=True)
class Enrolled:
    """A student of a class."""

    id: str
    class_id: str
    token: str
    """The secret in their link for the term."""
    member: Member


_SIZE = sa.select(sa.func.count()).where(members.c.class_id == classes.c.id).scalar_subquery()
_CLASSES = sa.select(classes, _SIZE.label("size")).order_by(classes.c.created.desc(), classes.c.name)


def new_token() -> str:
    # Letters and digits only, since a messenger may drop a link's last `-` or `_`.
    return secrets.token_hex(16)


def add(db: Database, name: str, listed: Sequence[Member]) -> str:
    """Store a class, give each student a link, and return the class's id."""
    class_id = secrets.token_hex(6)
    with db.writing() as connection:
        connection.execute(classes.insert().values(id=class_id, created=int(time.time()), name=name, scale=[]))
        for member in listed:
            _add_member(connection, class_id, member)
    return class_id


def newest_first(db: Database) -> list[Class]:
    return [_class(row) for row in db.rows(_CLASSES)]


def find(db: Database, class_id: str) -> Class | None:
    row = db.row(_CLASSES.where(classes.c.id == class_id))
    return _class(row) if row else None


def _class(row: Any) -> Class:
    return Class(row.id, row.name, row.size, tuple(Grade(**grade) for grade in row.scale))


def change(db: Database, class_id: str, name: str, scale: Sequence[Grade], weights: Mapping[str, float | None]) -> None:
    """Set a class's name, its scale, and the weights of these exams."""
    with db.writing() as connection:
        update = classes.update().where(classes.c.id == class_id)
        connection.execute(update.values(name=name, scale=[asdict(grade) for grade in scale]))
        for exam_id, weight in weights.items():
            connection.execute(coursework.update().where(coursework.c.exam == exam_id).values(weight=weight))


def delete(db: Database, class_id: str) -> None:
    """Delete a class and its links. Its exams and their answers stay."""
    db.write(classes.delete().where(classes.c.id == class_id))


def students_of(db: Database, class_id: str) -> list[Enrolled]:
    query = sa.select(members).where(members.c.class_id == class_id).order_by(members.c.place, members.c.id)
    return [_enrolled(row) for row in db.rows(query)]


def student_by_token(db: Database, token: str) -> Enrolled | None:
    row = db.row(sa.select(members).where(members.c.token == token))
    return _enrolled(row) if row else None


def _enrolled(row: Any) -> Enrolled:
    return Enrolled(row.id, row.class_id, row.token, Member(row.name, row.group, Account(**row.account)))


def holders_of(db: Database, exam_id: str) -> dict[int, Enrolled]:
    """Return the students of an exam's class, by the variant that each was given."""
    query = sa.select(members, holders.c.variant).join(holders).where(holders.c.exam == exam_id)
    return {row.variant: _enrolled(row) for row in db.rows(query)}


def variants_of(db: Database, student: Enrolled) -> dict[str, int]:
    """Return the variant that a student was given, by exam."""
    return {row.exam: row.variant for row in db.rows(sa.select(holders).where(holders.c.member == student.id))}


def add_exam(connection: sa.Connection, exam_id: str, class_id: str, names: Sequence[str]) -> None:
    """Make an exam part of a class's work. `names` are those on its tickets, in order."""
    connection.execute(coursework.insert().values(exam=exam_id, class_id=class_id))
    listed = connection.execute(sa.select(members.c.name, members.c.id).where(members.c.class_id == class_id))
    ids = {row.name: row.id for row in listed}
    for variant, name in enumerate(names, 1):
        if name in ids:
            connection.execute(holders.insert().values(exam=exam_id, variant=variant, member=ids.pop(name)))


def add_student(db: Database, class_id: str, member: Member) -> str:
    with db.writing() as connection:
        return _add_member(connection, class_id, member)


def _add_member(connection: sa.Connection, class_id: str, member: Member) -> str:
    last = connection.scalar(sa.select(sa.func.max(members.c.place)).where(members.c.class_id == class_id))
    row = {"id": secrets.token_hex(6), "class_id": class_id, "place": (last or 0) + 1, "token": new_token()}
    connection.execute(members.insert().values(**row, **asdict(member)))
    return str(row["id"])


def give_ticket(db: Database, student_id: str, exam_id: str, variant: int | None) -> bool:
    """Give a student a spare ticket or, for None, one that the next build draws. Return False if it is taken."""
    one_more = exams.update().where(exams.c.id == exam_id).values(variants=exams.c.variants + 1)
    try:
        with db.writing() as connection:
            variant = variant or connection.scalar(one_more.returning(exams.c.variants))
            connection.execute(holders.insert().values(exam=exam_id, variant=variant, member=student_id))
            jobs.queue_build(connection, exam_id)
    except sa.exc.IntegrityError:
        return False
    return True


def correct_student(db: Database, student: Enrolled, member: Member) -> None:
    db.write(members.update().where(members.c.id == student.id).values(**asdict(member)))


def replace_link(db: Database, student: Enrolled) -> None:
    """Give a student a new link, and end every link that opened their work."""
    with db.writing() as connection:
        connection.execute(members.update().where(members.c.id == student.id).values(token=new_token()))
        for held in connection.execute(sa.select(holders).where(holders.c.member == student.id)).all():
            seat = students.update().where(students.c.exam == held.exam, students.c.variant == held.variant)
            connection.execute(seat.values(token=new_token()))


def remove_student(db: Database, student: Enrolled) -> None:
    """Take a student off the list. Their answers stay in each exam's own gradebook."""
    replace_link(db, student)
    db.write(members.delete().where(members.c.id == student.id))
