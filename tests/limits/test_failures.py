"""Ctrl-C, a full disk and a file that another program holds. The earlier files stay whole."""

import shutil
import signal
import time
from pathlib import Path

import pytest

import problemgen
from problemgen.errors import InputError
from problemgen.files.staging import staged
from tests.commands import call
from tests.limits.support import finish, forked, posix_only, snapshot, start
from tests.toy import box, write

EXAM = "мій іспит 1"
# Each would change what is there.
COMMANDS = {
    "build": ("build", "box.yaml", "-n", 3, "--seed", 2, "-o", EXAM, "--force"),
    "grade": ("grade", EXAM, "later.csv"),
    "export": ("export", EXAM, "--to", "moodle", "-o", f"{EXAM}/lms.xml"),
}
HELD = {"build": "sheets.pdf", "grade": "gradebook.xlsx", "export": "lms.xml"}


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    folder = tmp_path_factory.mktemp("prepared")
    problemgen.build(box(folder), folder / EXAM, count=2, seed=1)
    write(folder, "earlier.csv", "student,variant,1a\nLi,1,5\n")
    write(folder, "later.csv", "student,variant,1a\nWu,2,7\n")
    write(folder, f"{EXAM}/lms.xml", "earlier")
    assert call("grade", EXAM, "earlier.csv", cwd=folder).returncode == 0
    return folder


@pytest.fixture
def folder(prepared, tmp_path):
    return shutil.copytree(prepared, tmp_path / "a folder")


def ctrl_c_at(event, ending, times):
    """A real SIGINT, when the process does this to a name with that ending. It is pressed again at every later move."""
    return f"""
import os, signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
seen = []
def press(event, arguments):
    if event == {event!r} and str(arguments[0]).endswith({ending!r}) or event == "os.rename" and len(seen) >= {times}:
        seen.append(event)
        if len(seen) >= {times}:
            os.kill(os.getpid(), signal.SIGINT)
sys.addaudithook(press)
"""


@posix_only
@pytest.mark.parametrize(
    ("command", "event", "ending", "times"),
    [
        ("build", "open", "solutions.tex", 1),
        ("build", "os.rename", "", 3),
        ("build", "os.rename", "", 14),
        ("grade", "open", "later.csv", 1),
        ("grade", "open", "-Wu.html", 1),
        ("grade", "os.rename", "", 12),
        ("export", "open", "new/lms.xml", 1),
        ("export", "os.rename", "", 2),
    ],
)
def test_ctrl_c(folder, command, event, ending, times):
    before = snapshot(folder)
    said = forked(folder, *COMMANDS[command], before=ctrl_c_at(event, ending, times), status=128 + signal.SIGINT)
    assert said.strip() == "Stopped. No file is left half-written."
    assert snapshot(folder) == before


@posix_only
def test_ctrl_c_while_a_library_is_imported(folder):
    before, pressing = snapshot(folder), ctrl_c_at("import", "numpy._core.multiarray", 1)
    _, said = finish(start(folder, *COMMANDS["build"], before=pressing), 128 + signal.SIGINT)
    assert said.strip() == "Stopped. No file is left half-written."
    assert snapshot(folder) == before


@posix_only
def test_ctrl_c_after_the_last_move_leaves_the_new_files_and_no_litter(folder):
    forked(folder, *COMMANDS["export"], before=ctrl_c_at("shutil.rmtree", "old", 1), status=130)
    assert (folder / EXAM / "lms.xml").read_text("utf-8").endswith("</quiz>\n")
    assert not list(folder.rglob(".problemgen-*"))


@posix_only
@pytest.mark.parametrize("command", COMMANDS)
@pytest.mark.parametrize("room", [300, 3000])
def test_a_full_disk(folder, command, room):
    before = snapshot(folder)
    said = forked(folder, *COMMANDS[command], limits={"RLIMIT_FSIZE": room}, status=2)
    assert "Free some space" in said
    assert snapshot(folder) == before


@posix_only
def test_a_full_disk_behind_standard_output(tmp_path):
    with (tmp_path / "list.json").open("wb") as file:
        process = start(tmp_path, "--help", limits={"RLIMIT_FSIZE": 10}, stdout=file, PYTHONDONTWRITEBYTECODE="1")
        assert finish(process, 2)[1].strip().endswith("temporary files.")


@pytest.mark.parametrize("command", COMMANDS)
def test_an_output_that_is_open_in_another_program(folder, command):
    held = f"""
import sys
def hold(event, arguments):
    if event == "os.rename" and str(arguments[0]).endswith({HELD[command]!r}):
        raise PermissionError(13, "The process cannot access the file")
sys.addaudithook(hold)
"""
    before = snapshot(folder)
    _, said = finish(start(folder, *COMMANDS[command], before=held), 2)
    assert f"{HELD[command]}: this is open in another program" in said
    assert snapshot(folder) == before


def renaming(monkeypatch, fails):
    rename = Path.rename

    def attempt(source, target):
        if fails(source):
            raise PermissionError(13, "in use")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", attempt)
    monkeypatch.setattr(time, "sleep", lambda seconds: None)


def test_a_file_that_is_held_for_a_moment_is_waited_for(tmp_path, monkeypatch):
    refusals = [True, True]
    renaming(monkeypatch, lambda source: refusals and refusals.pop())
    with staged(tmp_path) as staging:
        write(staging, "key", "new")
    assert snapshot(tmp_path) == {"key": b"new"}


def test_what_cannot_be_put_back_is_kept_and_pointed_to(tmp_path, monkeypatch):
    write(tmp_path, "key", "earlier")
    renaming(monkeypatch, lambda source: source.parent != tmp_path)
    with pytest.raises(InputError, match="could not be put back") as caught, staged(tmp_path) as staging:
        write(staging, "key", "new")
    assert snapshot(Path(caught.value.place)) == {"key": b"earlier"}


def test_a_name_that_the_system_cannot_hold(tmp_path):
    assert "Check the name" in finish(start(tmp_path, "build", box(tmp_path), "-n", 1, "-o", "я" * 300), 2)[1]
