"""A teacher's changes to one student's answers and points. A page that is out of date overwrites nothing."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

import sqlalchemy as sa

from problemgen.web.storage import exams, paper
from problemgen.web.storage.database import Database
from problemgen.web.storage.paper import PaperAnswer
from problemgen.web.storage.tables import answers, overrides

_T = TypeVar("_T")


@dataclass(frozen=True)
class Edit(Generic[_T]):
    shown: _T
    """What the teacher's page held."""
    wanted: _T


def set_points(db: Database, exam_id: str, seat: int, edits: Mapping[str, Edit[float | None]]) -> list[str]:
    """Set or, for None, remove overrides by part. Return the parts left alone because someone else changed them."""
    own = (overrides.c.exam == exam_id) & (overrides.c.variant == seat)
    clashes = []
    with db.writing() as connection:
        exams.lock(connection, exam_id)
        stored = {row.part: row.points for row in connection.execute(sa.select(overrides).where(own))}
        for part, edit in edits.items():
            if not any(_is_same(stored.get(part), known) for known in (edit.shown, edit.wanted)):
                clashes.append(part)
            elif edit.wanted is None:
                connection.execute(overrides.delete().where(own, overrides.c.part == part))
            else:
                connection.execute(db.upsert(overrides, exam=exam_id, variant=seat, part=part, points=edit.wanted))
    return clashes


def _is_same(points: float | None, shown: float | None) -> bool:
    """Compare points with what a page showed of them, which is rounded to a hundredth."""
    return points is shown if points is None or shown is None else abs(points - shown) < 0.00501


def set_answers(db: Database, exam_id: str, seat: int, edits: Mapping[str, Edit[str]]) -> list[str]:
    """Store and confirm typed answers by part. Return the parts left alone because someone else changed them."""
    query = sa.select(answers).where(answers.c.exam == exam_id, answers.c.seat == seat)
    clashes = []
    with db.writing() as connection:
        exams.lock(connection, exam_id)
        stored = {row.part: PaperAnswer(row.typed, row.source) for row in connection.execute(query)}
        for part, edit in edits.items():
            old = stored.get(part, PaperAnswer(""))
            if old.typed in (edit.shown, edit.wanted):
                answer = old if old.typed == edit.wanted else PaperAnswer(edit.wanted)
                connection.execute(paper.stored(db, exam_id, seat, part, answer))
            elif edit.shown != edit.wanted:
                clashes.append(part)
    return clashes
