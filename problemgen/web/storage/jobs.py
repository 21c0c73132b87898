"""The queue of long work. Any worker may take a job, and one whose worker falls silent is taken again."""

import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, Literal

import sqlalchemy as sa

from problemgen.classroom.repeats import Repeats
from problemgen.locales import current_language
from problemgen.web.storage.database import Database
from problemgen.web.storage.tables import jobs

Kind = Literal["build", "grade", "export", "amend", "scan"]

SILENCE_SECONDS = 30

_PENDING = ("waiting", "running")


@dataclass(frozen=True)
class Job:
    id: str
    exam: str
    kind: Kind
    state: Literal["waiting", "running", "done", "failed"]
    tries: int
    failure: str
    lang: str
    """Of its messages."""
    repeats: Repeats | None
    """Which of a student's differing rows counts, when a table is marked."""
    subject: str
    """The name of the file that it reads or makes."""
    options: Mapping[str, Any]

    @property
    def is_pending(self) -> bool:
        return self.state in _PENDING


_JOBS = sa.select(
    *jobs.c["id", "exam", "kind", "state", "tries", "failure", "lang", "repeats", "upload_name", "options"]
).order_by(jobs.c.created)


def queued(
    exam_id: str, kind: Kind, upload_name: str = "", upload: bytes = b"", repeats: Repeats | None = None, **options: Any
) -> sa.Insert:
    """Return the statement that adds a job to the queue."""
    return jobs.insert().values(
        id=secrets.token_hex(8), exam=exam_id, kind=kind, created=time.time(), state="waiting", tries=0, heard=0,
        failure="", lang=current_language(), upload_name=upload_name, upload=upload, repeats=repeats,
        options=options,
    )  # fmt: skip


def claim(db: Database) -> Job | None:
    """Take the oldest free job.

    An exam's jobs are done in their order, so that an older answer table never replaces a newer one's marks.
    """
    now, earlier = int(time.time()), jobs.alias()
    is_behind = sa.exists().where(
        earlier.c.exam == jobs.c.exam, earlier.c.created < jobs.c.created, earlier.c.state.in_(_PENDING)
    )
    is_free = (jobs.c.state == "waiting") | ((jobs.c.state == "running") & (jobs.c.heard < now - SILENCE_SECONDS))
    for row in db.rows(_JOBS.where(is_free, ~is_behind)):
        mine = jobs.update().where(jobs.c.id == row.id, jobs.c.tries == row.tries, is_free)
        if db.write(mine.values(state="running", tries=row.tries + 1, heard=now)):
            return replace(Job(*row), state="running", tries=row.tries + 1)
    return None


def keep(db: Database, job: Job) -> bool:
    """Record that the job is alive. Return False if it has ended, been deleted or gone to another worker."""
    return bool(db.write(_while_mine(job).values(heard=int(time.time()))))


def give_back(db: Database, job: Job) -> None:
    db.write(_while_mine(job).values(state="waiting", tries=job.tries - 1))


def finish(db: Database, job: Job, failure: str = "") -> None:
    db.write(_while_mine(job).values(state="failed" if failure else "done", failure=failure, upload=b""))


def _while_mine(job: Job) -> sa.Update:
    return jobs.update().where(jobs.c.id == job.id, jobs.c.tries == job.tries, jobs.c.state == "running")


def upload_of(db: Database, job: Job) -> tuple[bytes, str]:
    row = db.row(sa.select(jobs.c.upload, jobs.c.upload_name).where(jobs.c.id == job.id))
    return bytes(row.upload), row.upload_name


def latest(db: Database, exam_id: str) -> dict[Kind, Job]:
    return {row.kind: Job(*row) for row in db.rows(_JOBS.where(jobs.c.exam == exam_id))}


def latest_for(db: Database, exam_id: str, kind: Kind, subject: str) -> Job | None:
    rows = db.rows(_JOBS.where(jobs.c.exam == exam_id, jobs.c.kind == kind, jobs.c.upload_name == subject))
    return Job(*rows[-1]) if rows else None


def queue_build(connection: sa.Connection, exam_id: str) -> None:
    """Queue a build, unless one has yet to begin."""
    waiting = sa.select(jobs.c.id).where(jobs.c.exam == exam_id, jobs.c.kind == "build", jobs.c.state == "waiting")
    # The update makes a worker that is claiming it wait for this transaction, and so see what it changes.
    if not connection.execute(
        jobs.update().where(jobs.c.id.in_(waiting), jobs.c.state == "waiting").values(heard=0)
    ).rowcount:
        connection.execute(queued(exam_id, "build"))
