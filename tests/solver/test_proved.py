import os
import subprocess
import sys
from pathlib import Path

import pytest

from problemgen.formula.parse import parse_equation, parse_formula
from problemgen.solver import proved
from problemgen.solver.isolate import Unknown

SPEED = parse_formula("sqrt(2 * g * h)")


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("PROBLEMGEN_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


@pytest.fixture
def proofs(monkeypatch):
    """Grows each time that SymPy is asked."""
    asked, prove = [], proved._prove
    monkeypatch.setattr(proved, "_prove", lambda *args: asked.append(args) or prove(*args))
    return asked


def in_a_new_run(equation="h = v^2 / (2 * g)", signed=()):
    return proved.rearranged.__wrapped__(*parse_equation(equation), Unknown("v", None, frozenset(signed)))


def test_a_formula_or_its_absence_is_proved_once(proofs):
    for _ in range(2):
        assert in_a_new_run() == SPEED
        assert in_a_new_run(signed=["v"]) is None
    assert len(proofs) == 2


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: data.replace(b"sqrt(2", b"sqrt(3"),
        lambda data: data.replace(b"sqrt(2 * g * h)", b"?"),
        lambda data: data[:-5],
        lambda data: data[:32],
        lambda data: b"",
        lambda data: b"\xff\xfe\0" * 100_000,
    ],
)
def test_a_damaged_cache_changes_nothing_and_is_mended(folder, proofs, damage):
    in_a_new_run()
    (path,) = folder.glob("*/*")
    path.write_bytes(damage(path.read_bytes()))
    assert [in_a_new_run(), in_a_new_run()] == [SPEED, SPEED]
    assert len(proofs) == 2


def test_what_other_code_proved_is_not_used(monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(proved, "_fingerprint", lambda: "an earlier release")
        patch.setattr(proved, "_prove", lambda *args: parse_formula("g * h"))
        in_a_new_run()
    assert in_a_new_run() == SPEED


@pytest.mark.parametrize("name", ["algebra.py", "isolate.py", "tree.py", "table.py", "release.py"])
def test_the_key_follows_the_code(monkeypatch, name):
    before, read = proved._fingerprint.__wrapped__(), Path.read_bytes
    monkeypatch.setattr(Path, "read_bytes", lambda path: read(path) + b"#" * (path.name == name))
    assert proved._fingerprint.__wrapped__() != before


def test_a_cache_that_cannot_be_written_changes_nothing(folder, monkeypatch):
    folder.write_text("a file, where a folder should be")
    assert in_a_new_run() == SPEED
    folder.unlink()

    def refuse(path, data):
        raise PermissionError

    monkeypatch.setattr(Path, "write_bytes", refuse)
    assert in_a_new_run() == SPEED


def test_the_cache_is_bounded(folder, monkeypatch):
    monkeypatch.setattr(proved, "MOST_LINES", 2)
    monkeypatch.setattr(proved, "_prove", lambda left, right, x: left)
    for number in range(700):
        in_a_new_run(f"{number} = v")
    assert max(len(path.read_bytes().splitlines()) for path in folder.glob("*/*")) == 2
    assert len(list(folder.glob("*/*"))) <= 256


def test_a_second_run_draws_the_same_exam_without_sympy():
    script = (
        "import sys; from problemgen.exam import bank, draw, store\n"
        "print(store.to_json(draw.draw_exam(bank.load_bank('tickets'), 6, 1)), 'sympy' in sys.modules)"
    )
    command, environment = [sys.executable, "-c", script], {**os.environ, "PYTHONUTF8": "1"}
    cold, warm = (subprocess.check_output(command, env=environment).splitlines() for _ in range(2))
    assert cold[0] == warm[0]
    assert (cold[-1], warm[-1]) == (b" True", b" False")
