"""Migrations, the queue of jobs, backups, and a database from the first release."""

import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from fastapi.testclient import TestClient

from problemgen.api.practice import marked
from problemgen.errors import InputError
from problemgen.web.app import create_app
from problemgen.web.results import class_marks
from problemgen.web.settings import Settings
from problemgen.web.storage import accounts, exams, homework, jobs
from problemgen.web.storage.database import FILE_NAME, Database, sqlite_url
from problemgen.web.storage.tables import metadata
from tests.web.support import PASSWORD, add_exam, drawn, on_both, set_terms, words


@on_both
def test_the_migrations_make_the_tables_that_the_code_uses_and_can_run_again(db):
    db.migrate()
    with db.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


@on_both
def test_a_database_from_a_newer_release_is_refused(db):
    with db.writing() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '999'")
    with pytest.raises(InputError, match="Upgrade problemgen"):
        db.migrate()


def test_a_damaged_file_or_a_bad_url_is_explained(tmp_path):
    (tmp_path / FILE_NAME).write_text("not a database" * 100, encoding="utf-8")
    with pytest.raises(InputError, match="restore a backup"):
        Database(sqlite_url(tmp_path)).migrate()
    for url in ("course", "mysql://user@host/course"):
        with pytest.raises(InputError, match="postgresql://user"):
            Database(url)


def test_a_folder_may_have_any_name(tmp_path):
    (folder := tmp_path / "Мій курс 100% #1 %41").mkdir()
    Database(sqlite_url(folder)).migrate()
    assert (folder / FILE_NAME).is_file()


@on_both
def test_a_job_goes_to_one_worker_and_to_another_when_that_falls_silent(db, monkeypatch):
    exam_id, workers = exams.add(db, drawn()[0]), [Database(db.url) for _ in range(6)]
    with ThreadPoolExecutor(6) as pool:
        (first,) = filter(None, pool.map(jobs.claim, workers))
    for worker in workers:
        worker.close()
    assert jobs.keep(db, first) and jobs.claim(db) is None
    monkeypatch.setattr(jobs, "SILENCE_SECONDS", -5)
    second = jobs.claim(db)
    jobs.finish(db, first, "too late")
    assert not jobs.keep(db, first) and jobs.latest(db, exam_id)["build"] == second


@on_both
def test_a_second_draw_never_replaces_the_first(db):
    exam_id, exam = add_exam(db)
    exams.freeze(db, exam_id, drawn(lang="uk")[1])
    assert exams.load(db, exam_id).seed == exam.seed


def test_a_backup_holds_what_was_just_submitted_and_replaces_no_file(client, db, tmp_path):
    exam_id, _ = add_exam(db)
    client.post(set_terms(db, exam_id)[0], data={"problem": "1", "1a": "1e4"})
    (folder := tmp_path / "restored").mkdir()
    db.back_up(folder / FILE_NAME)
    with pytest.raises(InputError, match="this file exists"):
        db.back_up(folder / FILE_NAME)
    assert homework.class_work(Database(sqlite_url(folder)), exam_id)[1].standings["1a"].typed == "1e4"


def test_a_database_of_the_first_release_opens_and_marks_as_it_did(tmp_path):
    """Never regenerate the fixture. Its students are made up."""
    with closing(sqlite3.connect(tmp_path / FILE_NAME)) as connection:
        connection.executescript((Path(__file__).parent / "first-release.sql").read_text(encoding="utf-8"))
    db = Database(sqlite_url(tmp_path))
    db.migrate()
    (record,) = exams.newest_first(db)
    exam, work = exams.load(db, record.id), homework.class_work(db, record.id)
    # All right; one wrong and one carried from it at half a point; half a point from the teacher.
    assert [student.marks.score for student in class_marks(exam, work).students] == [5, 0.5, 0.5]
    for ticket in exam.tickets:
        for sent in work[ticket.variant].submissions:
            typed = {part: standing.typed for part, standing in sent.standings.items()}
            again = marked(ticket.tasks[sent.problem - 1], {}, typed, exam.marking, exam.lang)
            assert _marks(again) == _marks(sent.standings)
    client = TestClient(create_app(Settings(db.url)), base_url="http://127.0.0.1")
    assert "Бали 5 / 5" in words(client.get(f"/h/{homework.seats(db, record.id)[0].token}"))
    assert accounts.sign_in(db, "teacher", PASSWORD)


def _marks(standings):
    return {part: (one.verdict, one.score, one.read, one.reason) for part, one in standings.items()}
