"""Migrations, the queue of jobs, and backups."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

from problemgen.errors import InputError
from problemgen.web.storage import exams, jobs, work
from problemgen.web.storage.database import FILE_NAME, Database, sqlite_url
from problemgen.web.storage.tables import metadata
from tests.web.support import add_exam, drawn, on_both, set_terms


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
def test_a_newer_answer_table_waits_for_an_older_one_of_its_exam(db):
    exam_id, _ = add_exam(db)
    db.write(jobs.queued(exam_id, "grade", "older.csv"))
    older = jobs.claim(db)
    db.write(jobs.queued(exam_id, "grade", "newer.csv"))
    other = exams.add(db, drawn()[0])
    assert jobs.claim(db).exam == other and jobs.claim(db) is None
    jobs.finish(db, older)
    assert jobs.upload_of(db, jobs.claim(db))[1] == "newer.csv"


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
    assert work.class_work(Database(sqlite_url(folder)), exam_id)[1].standings["1a"].typed == "1e4"
