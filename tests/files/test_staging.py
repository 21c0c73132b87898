import os
import sys
import time
from pathlib import Path

import pytest

from problemgen.errors import InputError
from problemgen.files.staging import staged, write_file


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


@pytest.fixture
def folder(tmp_path):
    for name in ("a", "b", "stale", "notes"):
        (tmp_path / name).write_text("old")
    return tmp_path


def rewrite(folder, then=lambda: None):
    with staged(folder, ["stale"]) as staging:
        for name in "abc":
            (staging / name).write_text("new")
        then()


def test_ours_are_replaced_and_others_kept(folder):
    rewrite(folder)
    assert contents(folder) == {"a": "new", "b": "new", "c": "new", "notes": "old"}


@pytest.mark.parametrize("move", range(1, 7))
@pytest.mark.parametrize(
    ("trouble", "seen"), [(PermissionError(13, "in use"), InputError), (KeyboardInterrupt(), KeyboardInterrupt)]
)
def test_a_locked_file_or_ctrl_c_at_any_move_changes_nothing(folder, monkeypatch, move, trouble, seen):
    before, rename, calls, attempts = contents(folder), Path.rename, [], {}
    monkeypatch.setattr(time, "sleep", lambda seconds: None)

    def failing(source, target):
        calls.append(source)
        # A lock lasts, so the same move fails each time that it is tried.
        if len(calls) >= move and (source, target) == attempts.setdefault(move, (source, target)):
            raise trouble
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", failing)
    with pytest.raises(seen):
        rewrite(folder)
    assert contents(folder) == before


def test_a_full_disk_leaves_no_new_folder(tmp_path):
    def fill():
        raise OSError(28, "No space left on device")

    with pytest.raises(InputError, match=r"No space left on device.*nothing was changed"):
        rewrite(tmp_path / "нова тека" / "exam", fill)
    assert contents(tmp_path) == {}


@pytest.mark.parametrize(
    ("name", "cause"), [("nul", "device"), ("CON.xml", "device"), ("why?", r"sign \?"), ("10:30.xml", "sign :")]
)
def test_a_name_that_windows_cannot_hold_is_refused_there(tmp_path, monkeypatch, name, cause):
    monkeypatch.setattr("problemgen.files.staging._can_create", lambda name: False)
    with pytest.raises(InputError, match=cause):
        write_file(tmp_path / "new" / name, b"key")
    with pytest.raises(InputError, match=cause), staged(tmp_path / name / "exam"):
        pass
    assert not list(tmp_path.iterdir())


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has neither such names nor named pipes in folders")
def test_elsewhere_such_a_name_works_and_a_device_is_never_replaced(tmp_path):
    write_file(tmp_path / "10:30" / "why?.xml", b"key")
    assert (tmp_path / "10:30" / "why?.xml").read_bytes() == b"key"
    os.mkfifo(tmp_path / "pipe")
    with pytest.raises(InputError, match="device"):
        write_file(tmp_path / "pipe", b"key")
