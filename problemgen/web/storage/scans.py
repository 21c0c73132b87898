"""The picture behind each scanned answer, which is kept for an appeal, and the reports on pictures."""

import secrets
import time
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sa

from problemgen.web.storage import exams, paper
from problemgen.web.storage.database import Database
from problemgen.web.storage.paper import PaperAnswer
from problemgen.web.storage.tables import answers, scan_reports, scans


@dataclass(frozen=True)
class Scan:
    text: str
    """As it was read. The teacher's correction is among the answers."""
    doubt: str
    report: str = ""
    """For a slip that was assigned by hand: the report whose whole picture stands for this answer's."""
    picture: bytes = b""


@dataclass(frozen=True)
class StoredScan:
    """A scanned answer as it stands today."""

    variant: int
    seat: int
    part: str
    typed: str
    is_confirmed: bool
    scan: Scan


@dataclass(frozen=True)
class OpenReport:
    id: str
    text: str
    has_picture: bool


def store(db: Database, exam_id: str, read: Mapping[tuple[int, str], Scan]) -> list[tuple[int, str]]:
    """Store readings by variant and part. None replaces a confirmed answer; return those that differ from one."""
    held = _answers(db, exam_id)
    settled = {key: row.typed for key, row in held.items() if row.is_confirmed}
    fresh = {key: scan for key, scan in read.items() if key not in settled or settled[key] == scan.text}
    fresh = {key: scan for key, scan in fresh.items() if key not in held or scan.doubt != "unclear"}
    with db.writing() as connection:
        exams.lock(connection, exam_id)
        for (variant, part), scan in fresh.items():
            connection.execute(db.upsert(scans, exam=exam_id, variant=variant, part=part, **vars(scan)))
    new = {key: PaperAnswer(scan.text, "scanned", not scan.doubt) for key, scan in fresh.items() if key not in settled}
    paper.store_answers(db, exam_id, new)
    return [key for key, scan in read.items() if key in settled and key not in fresh and "?" not in scan.text]


def written(db: Database, exam_id: str) -> list[StoredScan]:
    """Return every scanned answer, in order, without its picture."""
    held, query = _answers(db, exam_id), sa.select(*scans.c["variant", "part", "text", "doubt", "report"])
    found = []
    for variant, part, *scan in db.rows(query.where(scans.c.exam == exam_id)):
        row = held.get((variant, part))
        seat, typed, is_confirmed = (row.seat, row.typed, row.is_confirmed) if row else (variant, "", True)
        found.append(StoredScan(variant, seat, part, typed, is_confirmed, Scan(*scan)))
    return sorted(found, key=lambda one: (one.variant, len(one.part), one.part))


def picture(db: Database, exam_id: str, variant: int, part: str) -> bytes | None:
    row = db.row(sa.select(scans).where(scans.c.exam == exam_id, scans.c.variant == variant, scans.c.part == part))
    return row and (report_picture(db, exam_id, row.report) if row.report else bytes(row.picture))


def add_report(db: Database, exam_id: str, text: str, picture: bytes = b"") -> None:
    fields = {"id": secrets.token_hex(6), "created": time.time(), "text": text, "is_open": True, "picture": picture}
    db.write(scan_reports.insert().values(exam=exam_id, **fields))


def open_reports(db: Database, exam_id: str) -> list[OpenReport]:
    query = sa.select(scan_reports.c.id, scan_reports.c.text, sa.func.length(scan_reports.c.picture) > 0)
    rows = db.rows(query.where(scan_reports.c.exam == exam_id, scan_reports.c.is_open).order_by(scan_reports.c.created))
    return [OpenReport(key, text, bool(has_picture)) for key, text, has_picture in rows]


def report_picture(db: Database, exam_id: str, report: str) -> bytes | None:
    row = db.row(sa.select(scan_reports.c.picture).where(scan_reports.c.exam == exam_id, scan_reports.c.id == report))
    return bytes(row.picture) if row else None


def close_report(db: Database, exam_id: str, report: str) -> None:
    db.write(
        scan_reports.update().where(scan_reports.c.exam == exam_id, scan_reports.c.id == report).values(is_open=False)
    )


def _answers(db: Database, exam_id: str) -> dict[tuple[int, str], Any]:
    """Return the answers on paper, by the variant that they were written on and the part."""
    moved = {seat: writer.variant for seat, writer in paper.writers_of(db, exam_id).items()}
    rows = db.rows(sa.select(answers).where(answers.c.exam == exam_id))
    # Where two students wrote on one variant, its own student's answers are the slip's.
    return {
        (moved.get(row.seat, row.seat), row.part): row for row in sorted(rows, key=lambda row: row.seat not in moved)
    }
