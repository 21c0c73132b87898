"""`problemgen serve` as a real process."""

import re
import socket
from concurrent.futures import ThreadPoolExecutor

import httpx2

from problemgen.web.builds import runner
from problemgen.web.storage import accounts, exams, homework, jobs, work
from tests.commands import call
from tests.web.support import add_exam, drawn, eventually, is_serving, on_both, serving, set_terms


def serve(*options):
    return call("serve", *options, PROBLEMGEN_DATABASE=None)


@on_both
def test_submissions_and_a_build_survive_a_kill_and_no_link_is_logged(db, tmp_path, monkeypatch):
    exam_id, _ = add_exam(db)
    links, log = set_terms(db, exam_id), tmp_path / "log"
    building = exams.add(db, drawn()[0])
    with serving(log, "--database", db.url) as (process, address), httpx2.Client(trust_env=False) as client:
        eventually(lambda: jobs.latest(db, building)["build"].state != "waiting")
        for link in links:
            assert client.post(address + link, data={"problem": "1", "1a": "1e4"}).status_code == 200
        process.kill()
    assert [one.standings["1a"].typed for one in work.class_work(db, exam_id).values()] == ["1e4"] * 3
    assert not any(link[3:] in log.read_text(encoding="utf-8") for link in links)
    monkeypatch.setattr(jobs, "SILENCE_SECONDS", -5)
    successor = runner.Runner(db)
    successor.start()
    try:
        eventually(lambda: not jobs.latest(db, building)["build"].is_pending)
    finally:
        successor.stop()
    assert jobs.latest(db, building)["build"].state == "done" and "sheets.pdf" in exams.stored_files(db, building)


@on_both
def test_several_workers_keep_to_the_limit_and_free_the_port_when_their_server_is_killed(db, tmp_path):
    exam_id, _ = add_exam(db)
    link = set_terms(db, exam_id)[0]
    with serving(tmp_path / "log", "--database", db.url, "--workers", 2) as (process, address):

        def submit(index):
            data = {"problem": "1", "1a": f"{index + 1}e4"}
            return httpx2.post(address + link, data=data, trust_env=False, timeout=120).status_code

        with ThreadPoolExecutor(8) as pool:
            assert sorted(pool.map(submit, range(16))) == [200] * 3 + [409] * 13
        process.kill()
        eventually(lambda: not is_serving(address), 60)
    assert homework.submission_count(db, exam_id) == 3


def test_no_python_file_in_the_current_folder_is_run(db, tmp_path):
    (shared := tmp_path / "shared").mkdir()
    for name in ("multiprocessing", "socket", "pickle", "yaml", "difflib", "click", "uvicorn", "typst"):
        (shared / f"{name}.py").write_text(f"open({name!r}, 'w').close()", encoding="utf-8")
    exam_id = exams.add(db, drawn()[0])
    with serving(tmp_path / "log", "--database", db.url, "--workers", 2, folder=shared):
        eventually(lambda: not jobs.latest(db, exam_id)["build"].is_pending)
    assert jobs.latest(db, exam_id)["build"].state == "done"
    assert all(path.suffix == ".py" for path in shared.iterdir())


def test_a_job_that_runs_too_long_is_ended(db, monkeypatch):
    monkeypatch.setattr(runner, "LONGEST_SECONDS", 0)
    exam_id, worker = exams.add(db, drawn()[0]), runner.Runner(db)
    worker.start()
    try:
        eventually(lambda: not jobs.latest(db, exam_id)["build"].is_pending)
    finally:
        worker.stop()
    assert jobs.latest(db, exam_id)["build"].failure == runner.STOPPED


def test_the_command_line_resets_a_password_and_backs_up(db, tmp_path):
    printed = serve("--data", tmp_path, "--teacher-link", "--url", "https://course.example/").stdout
    assert accounts.is_invited(db, re.search(r"https://course.example/teacher/setup/(\S+)", printed)[1])
    assert serve("--data", tmp_path, "--backup", tmp_path / "copy").returncode == 0
    assert (tmp_path / "copy").read_bytes().startswith(b"SQLite format 3")
    mistyped = serve("--data", tmp_path / "elsewhere", "--backup", tmp_path / "empty")
    assert mistyped.returncode == 2 and "there is no course here" in mistyped.stderr


def test_a_newer_database_is_refused_and_can_still_be_backed_up(db, tmp_path):
    with db.writing() as connection:
        connection.exec_driver_sql("UPDATE alembic_version SET version_num = '999'")
    refused = serve("--data", tmp_path, "--teacher-link")
    assert refused.returncode == 2 and "a newer problemgen wrote this database" in refused.stderr
    assert serve("--data", tmp_path, "--backup", tmp_path / "copy").returncode == 0


def test_a_port_in_use_is_explained(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = serve("--data", tmp_path, "--port", taken.getsockname()[1])
    assert result.returncode == 2 and "Choose another --port" in result.stderr and "setup" not in result.stdout
