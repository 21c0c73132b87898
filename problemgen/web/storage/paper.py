"""What students answered on paper. Only the text is stored, and marks are worked out from it.

A seat is a student's row in an exam's results. Its number is that of the variant that they were given. Someone
who was given none, and wrote on another's variant, has a seat from FIRST_EXTRA on.
"""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Literal

import sqlalchemy as sa

from problemgen.exam.model import Account
from problemgen.web.storage import exams
from problemgen.web.storage.database import Database
from problemgen.web.storage.tables import answers, overrides, writers

Source = Literal["typed", "uploaded", "scanned"]

FIRST_EXTRA = 100_001


@dataclass(frozen=True)
class PaperAnswer:
    typed: str
    source: Source = "typed"
    is_confirmed: bool = True
    """False for a reading that a teacher has yet to check. It counts, and is flagged wherever it is shown."""


@dataclass(frozen=True)
class Writer:
    """Who wrote in a seat and on which variant, where the ticket does not tell."""

    variant: int
    name: str = ""
    account: Account = field(default_factory=Account)


def store_answers(db: Database, exam_id: str, given: Mapping[tuple[int, str], PaperAnswer]) -> list[tuple[int, str]]:
    """Store answers by the variant on the paper and the part: all of them or none.

    An unconfirmed answer never replaces a confirmed one. Returns the keys of those that differed and were left out.
    """
    moved = writers_of(db, exam_id)
    by_variant = {one.variant: seat for seat, one in moved.items() if seat < FIRST_EXTRA}
    left_out = []
    with db.writing() as connection:
        exams.lock(connection, exam_id)
        for (variant, part), answer in given.items():
            is_own = variant not in moved or moved[variant].variant == variant
            seat = variant if is_own else by_variant.get(variant) or add_seat(connection, exam_id, Writer(variant))
            by_variant[variant] = seat
            old = connection.execute(sa.select(answers).where(_cell(exam_id, seat, part))).first()
            if answer.is_confirmed or not (old and old.is_confirmed):
                connection.execute(stored(db, exam_id, seat, part, answer))
            elif old.typed != answer.typed:
                left_out.append((variant, part))
    return left_out


def stored(db: Database, exam_id: str, seat: int, part: str, answer: PaperAnswer) -> sa.Executable:
    """Return the statement that stores one answer. A confirmed blank needs no row."""
    if not answer.typed and answer.is_confirmed:
        return answers.delete().where(_cell(exam_id, seat, part))
    return db.upsert(answers, exam=exam_id, seat=seat, part=part, **asdict(answer))


def _cell(exam_id: str, seat: int, part: str) -> sa.ColumnElement[bool]:
    return (answers.c.exam == exam_id) & (answers.c.seat == seat) & (answers.c.part == part)


def writers_of(db: Database, exam_id: str) -> dict[int, Writer]:
    rows = db.rows(sa.select(writers).where(writers.c.exam == exam_id))
    return {row.seat: Writer(row.variant, row.name, Account(**row.account)) for row in rows}


def seated(db: Database, exam_id: str, seat: int, writer: Writer) -> sa.Executable:
    """Return the statement that records who wrote in a seat."""
    return db.upsert(writers, exam=exam_id, seat=seat, **asdict(writer))


def add_seat(connection: sa.Connection, exam_id: str, writer: Writer) -> int:
    last = connection.scalar(sa.select(sa.func.max(writers.c.seat)).where(writers.c.exam == exam_id))
    seat = max(FIRST_EXTRA, (last or 0) + 1)
    connection.execute(writers.insert().values(exam=exam_id, seat=seat, **asdict(writer)))
    return seat


def remove_seat(connection: sa.Connection, exam_id: str, seat: int) -> None:
    for column in (writers.c.seat, answers.c.seat, overrides.c.variant):
        connection.execute(sa.delete(column.table).where(column.table.c.exam == exam_id, column == seat))
