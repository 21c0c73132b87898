"""Changing a drawn exam: amendments, latecomers' tickets and names."""

import secrets
from collections.abc import Mapping
from dataclasses import asdict, dataclass

import sqlalchemy as sa

from problemgen.classroom.roster import Member
from problemgen.exam import store
from problemgen.exam.model import Exam
from problemgen.web.downloads import DRAW_NOTES, RESULTS, UPLOAD_NOTES
from problemgen.web.storage import homework, jobs
from problemgen.web.storage import tables as t
from problemgen.web.storage.database import Database
from problemgen.web.storage.exams import File, file_data, givens_digest, lock, own_files, save_files, stored_files

_STILL_TRUE = ("sheets.pdf", DRAW_NOTES, UPLOAD_NOTES, *RESULTS)


@dataclass(frozen=True)
class Proposal:
    """An exam as it would be after a change that the teacher has yet to confirm."""

    exam: Exam
    stamp: str
    """Of the exam that it was worked out from."""
    warnings: tuple[str, ...] = ()


def revise(db: Database, exam_id: str, exam: Exam, stamp: str, *, rebuild: bool = True) -> bool:
    """Store the exam in place of the one with this stamp, and drop the files that were made from that.

    Returns False, and changes nothing, if someone else has changed it first.
    """
    named = [Member(ticket.student, ticket.group, ticket.account) for ticket in exam.tickets if ticket.student]
    roster = {"roster": [one.name for one in named], "members": [asdict(one) for one in named]}
    update = t.exams.update().where(t.exams.c.id == exam_id).values(frozen=store.to_json(exam), **roster)
    digests = {givens_digest(task.problem) for ticket in exam.as_printed.tickets for task in ticket.tasks}
    with db.writing() as connection:
        if lock(connection, exam_id) != stamp:
            return False
        connection.execute(t.states.update().where(t.states.c.exam == exam_id).values(stamp=secrets.token_hex(8)))
        connection.execute(update)
        known = connection.scalars(sa.select(t.givens.c.digest).where(t.givens.c.exam == exam_id))
        if added := digests - set(known):
            connection.execute(t.givens.insert(), [{"digest": one, "exam": exam_id} for one in added])
        homework.add_seats(connection, exam_id, len(exam.tickets))
        connection.execute(t.files.delete().where(t.files.c.exam == exam_id, t.files.c.name.not_in(_STILL_TRUE)))
        if rebuild:
            jobs.queue_build(connection, exam_id)
    return True


def order_tickets(db: Database, exam_id: str, count: int) -> None:
    """Have the exam drawn up to this many tickets."""
    with db.writing() as connection:
        connection.execute(
            t.exams.update().where(t.exams.c.id == exam_id, t.exams.c.variants < count).values(variants=count)
        )
        jobs.queue_build(connection, exam_id)


def cancel_tickets(db: Database, exam_id: str, count: int) -> None:
    """Forget the tickets beyond this many, which could not be drawn."""
    with db.writing() as connection:
        connection.execute(t.exams.update().where(t.exams.c.id == exam_id).values(variants=count))
        connection.execute(t.holders.delete().where(t.holders.c.exam == exam_id, t.holders.c.variant > count))


def keep_correction(db: Database, exam_id: str, name: str, files: Mapping[str, bytes]) -> str:
    """Keep a correction's files, from which latecomers' keys are corrected too. Return its name, made unique."""
    unique, number = name, 1
    while (kept := own_files(db, exam_id, unique)) and kept != files:
        number += 1
        unique = f"{name} ({number})"
    with db.writing() as connection:
        for file, data in files.items():
            connection.execute(db.upsert(t.bank_files, exam=exam_id, correction=unique, name=file, data=data))
    return unique


def propose(db: Database, exam_id: str, name: str, proposal: Proposal) -> None:
    kept = File(f"proposal-{name}", store.to_json(proposal.exam).encode(), (proposal.stamp, *proposal.warnings))
    save_files(db, exam_id, [kept], proposal.stamp)


def proposed(db: Database, exam_id: str, name: str) -> Proposal | None:
    """Return a proposal, or None once the exam has changed."""
    kept, data = stored_files(db, exam_id).get(f"proposal-{name}"), file_data(db, exam_id, f"proposal-{name}")
    return Proposal(store.from_json(data.decode()), kept.notes[0], tuple(kept.notes[1:])) if kept and data else None
