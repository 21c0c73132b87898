"""What a browser has practised. A random cookie is all that identifies it."""

import time
from dataclasses import asdict, dataclass, field

import sqlalchemy as sa

from problemgen.api.practice import Standings
from problemgen.api.suggesting import Tried
from problemgen.web.storage.database import Database, digest
from problemgen.web.storage.tables import practice
from problemgen.web.storage.work import read_standings

KEPT_SECONDS = 365 * 24 * 3600

_REMEMBERED, _HINTS_WITHOUT_NUMBERS = 200, 2


@dataclass(frozen=True)
class Practised:
    template: str
    number: int
    attempts: int = 0
    hints: int = 0
    solved: bool = False
    """Before the last hint, which gives the answers."""
    standings: Standings = field(default_factory=dict)


def load(db: Database, visitor: str, template: str, number: int) -> Practised:
    key = (practice.c.visitor == digest(visitor), practice.c.template == template, practice.c.number == number)
    if row := db.row(sa.select(practice).where(*key)):
        return Practised(template, number, row.attempts, row.hints, row.solved, read_standings(row.standings))
    return Practised(template, number)


def save(db: Database, visitor: str, practised: Practised) -> None:
    db.write(db.upsert(practice, visitor=digest(visitor), touched=int(time.time()), **asdict(practised)))


def history(db: Database, visitor: str) -> list[Tried]:
    """Return the variants that were worked on lately, the latest first."""
    query = sa.select(practice).where(practice.c.visitor == digest(visitor)).order_by(practice.c.touched.desc())
    return [
        Tried(row.template, read_standings(row.standings), row.solved, row.hints > _HINTS_WITHOUT_NUMBERS)
        for row in db.rows(query.limit(_REMEMBERED))
    ]


def solved_counts(db: Database, visitor: str) -> dict[str, int]:
    """Count the solved variants of each template."""
    query = sa.select(practice.c.template, sa.func.count()).group_by(practice.c.template)
    return dict(map(tuple, db.rows(query.where(practice.c.visitor == digest(visitor), practice.c.solved))))


def forget_old(db: Database) -> None:
    db.write(practice.delete().where(practice.c.touched < int(time.time()) - KEPT_SECONDS))
