"""`problemgen start` and the settings page. A second loopback address stands in for the classroom's network."""

import re
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import httpx2
import pytest
from fastapi.testclient import TestClient

from problemgen.web.desktop import Desktop
from problemgen.web.storage import accounts
from tests.web.support import PASSWORD, add_exam, eventually, is_serving, send, start_command, started, unnamed, words

SETTINGS, NETWORK = "/teacher/settings", "127.0.0.2"


@pytest.fixture
def desktop(app, tmp_path):
    app.state.desktop = Desktop(tmp_path)
    app.state.desktop.listen().close()
    yield app.state.desktop
    app.state.desktop.stop_sharing()


@pytest.fixture
def local(app, db, desktop):
    client = TestClient(app, base_url="http://127.0.0.1", client=("127.0.0.1", 50000))
    assert client.get(f"/teacher/start/{accounts.invite_this_computer(db)}").url.path == "/teacher"
    return client


def test_start_signs_in_once_and_a_second_start_opens_the_first(tmp_path):
    with started(tmp_path) as link:
        site = link.partition("/teacher/")[0]
        teacher, other = (httpx2.Client(follow_redirects=True, trust_env=False, timeout=60) for _ in range(2))
        assert teacher.get(link).url.path == teacher.get(link).url.path == "/teacher"
        assert other.get(link).status_code == 403
        assert other.get(f"{site}{SETTINGS}").url.path == "/teacher/sign-in"
        again = subprocess.run(start_command(tmp_path), capture_output=True, encoding="utf-8", check=True).stdout
        assert "already running" in again
        assert other.get(re.search(rf"{site}\S+", again)[0]).url.path == "/teacher"


def test_the_link_is_of_no_use_elsewhere(app, db, desktop):
    token, phone = accounts.invite_this_computer(db), TestClient(app, "http://127.0.0.1", client=("192.0.2.7", 50000))
    assert phone.get(f"/teacher/start/{token}", headers={"x-forwarded-for": "127.0.0.1"}).status_code == 403
    assert {phone.get(f"/teacher/setup/{form}").status_code for form in (token, f"start%2F{token}")} == {404}


def test_no_password_opens_the_local_teacher_until_one_is_set(local, client):
    assert send(client, "/teacher/sign-in", name="", password="").status_code == 403
    form = send(local, f"{SETTINGS}/password", SETTINGS)
    send(local, form.url.path, name="Teacher", password=PASSWORD, again=PASSWORD)
    assert send(client, "/teacher/sign-in", name="teacher", password=PASSWORD).url.path == "/teacher"
    # From another device, a teacher can neither open the network nor replace the course.
    assert {send(client, f"{SETTINGS}/{action}", SETTINGS).status_code for action in ("share", "restore")} == {404}


@pytest.mark.skipif(sys.platform == "darwin", reason="macOS has only one loopback address")
def test_the_class_is_let_in_and_shut_out(local, desktop, monkeypatch):
    monkeypatch.setattr("problemgen.web.desktop.network_addresses", lambda: {NETWORK: "Wi-Fi"})
    address = f"http://{NETWORK}:{desktop.remembered.port}"
    assert not is_serving(address)
    shared = send(local, f"{SETTINGS}/share", SETTINGS, address=NETWORK)
    assert address in words(shared)
    assert unnamed(shared) == []
    assert eventually(lambda: is_serving(address))
    assert Desktop(desktop.folder).remembered.shared_at == NETWORK
    send(local, f"{SETTINGS}/share", SETTINGS)
    assert not is_serving(address)
    assert "no longer at 127.0.0.3" in words(send(local, f"{SETTINGS}/share", SETTINGS, address="127.0.0.3"))


def restore(client, data):
    return send(client, f"{SETTINGS}/restore", SETTINGS, files={"backup": ("copy.sqlite", data)}, sure="yes")


def test_a_backup_is_restored_and_what_it_replaces_is_kept(local, db, desktop):
    first, _ = add_exam(db)
    backup = send(local, f"{SETTINGS}/backup", SETTINGS).content
    second, _ = add_exam(db)
    for broken in (b"", b"a,b\n1,2\n", backup[: len(backup) // 2]):
        assert "opy.sqlite: this is not a backup" in words(restore(local, broken))
    assert second in local.get("/teacher").text
    assert "The course is restored" in words(restore(local, backup))
    assert [exam in local.get("/teacher").text for exam in (first, second)] == [True, False]
    with closing(sqlite3.connect(next(desktop.folder.glob("before-restoring-*")))) as kept:
        assert kept.execute("SELECT count(*) FROM exams").fetchone() == (2,)


def test_a_backup_of_the_first_release_is_restored(local, tmp_path):
    with closing(sqlite3.connect(tmp_path / "old.sqlite")) as old:
        old.executescript((Path(__file__).parents[1] / "format1/database.sql").read_text(encoding="utf-8"))
        (exam,) = old.execute("SELECT id FROM exams").fetchone()
    restore(local, (tmp_path / "old.sqlite").read_bytes())
    assert local.get(f"/teacher/exams/{exam}").status_code == 200
