"""A course as the first release stored it. The fixture is never regenerated, and its people are made up."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
import sqlalchemy as sa

from problemgen.exam import store
from problemgen.web.marker import Marker
from problemgen.web.results import class_results
from problemgen.web.storage import accounts, classes, exams, homework, progress, tables
from problemgen.web.storage.database import Database, sqlite_url
from problemgen.web.storage.work import class_work, work_of
from tests.web.support import MADE_UP, PASSWORD, on_both, words

FIXTURE = Path(__file__).parents[1] / "format1" / "database.sql"
VISITOR = "0123456789abcdef" * 2


def reflected(db):
    metadata = sa.MetaData()
    metadata.reflect(db.engine)
    return [table for table in metadata.sorted_tables if table.name != "alembic_version"]


def contents(db):
    return {table.name: [row._asdict() for row in db.rows(table.select())] for table in reflected(db)}


@pytest.fixture
def stored(tmp_path):
    """Its rows by table, before any migration."""
    with closing(Database(sqlite_url(tmp_path))) as first, closing(sqlite3.connect(first.place)) as connection:
        connection.executescript(FIXTURE.read_text(encoding="utf-8"))
        return contents(first)


@pytest.fixture
def db(url, stored):
    with closing(Database(url)) as database:
        if not database.is_sqlite:
            database.migrate("1")
            for table in reflected(database):
                database.write(table.insert().values(stored[table.name]))
        database.migrate()
        yield database


@on_both
def test_everything_in_it_is_found_whole(db, stored):
    now = contents(db)
    for table, rows in stored.items():
        assert rows and len(now[table]) == len(rows)
        assert all(any(row.items() <= kept.items() for kept in now[table]) for row in rows)
    (record,) = exams.newest_first(db)
    exam = exams.load(db, record.id)
    assert json.loads(store.to_json(exam)) == json.loads(stored["exams"][0]["frozen"])
    assert (record.order.title, tuple(record.order.roster)) == ("Труби", MADE_UP)
    assert exams.file_data(db, record.id, "key.csv").startswith(b"variant,part,template")
    assert [seat.deadline > seat.terms.deadline for seat in homework.seats(db, record.id)] == [False, False, True]
    assert all(homework.is_withheld(db, task.problem, 0) for ticket in exam.tickets for task in ticket.tasks)
    assert progress.solved_counts(db, VISITOR) == {"manometer-gauge-depth": 1}
    assert accounts.sign_in(db, "teacher", PASSWORD) and not accounts.sign_in(db, "teacher", "another")


@on_both
def test_its_links_open_and_its_submissions_are_marked_again_as_they_were(db, client):
    (record,) = exams.newest_first(db)
    exam, work = exams.load(db, record.id), class_work(db, record.id)
    # All right at the second try; one wrong and one carried from it; three quarters of a point from the teacher.
    for stamp in ("", "marked anew"):
        assert [result.marks.score for result in class_results(Marker(exam, stamp), work)] == [5, 0.5, 0.75]
    db.write(tables.submissions.delete())
    for seat in homework.seats(db, record.id):
        for sent in work[seat.variant].submissions:
            typed = {part: standing.typed for part, standing in sent.standings.items()}
            assert client.post(f"/h/{seat.token}", data={"problem": sent.problem, **typed}).status_code == 200
        assert marks(work_of(db, seat.exam, seat.variant)) == marks(work[seat.variant])
    assert "Бали 5 / 5" in words(client.get(f"/h/{homework.seats(db, record.id)[0].token}"))


@on_both
def test_its_roster_becomes_a_class_with_the_same_marks(db, client):
    (made,) = classes.newest_first(db)
    students = classes.students_of(db, made.id)
    assert (made.name, tuple(student.member.name for student in students)) == ("Труби", MADE_UP)
    assert "Набрано балів 0,75 / 5" in words(client.get(f"/h/{students[2].token}"))


def marks(work):
    """Without the hints, whose wording may improve."""
    return [
        (sent.number, part, one.verdict, one.score, one.best, one.used, one.reason, pytest.approx(one.read))
        for sent in work.submissions
        for part, one in sent.standings.items()
    ]
