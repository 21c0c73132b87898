import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from problemgen.exam.store import to_json
from tests.grading.papers import PRESSURE, exam_of


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exam")
    exam = exam_of(folder, PRESSURE, "p, p_abs, F", bank="grades: {залік: 50 %, незалік: 0}", lang="uk")
    (folder / "exam.json").write_text(to_json(exam), encoding="utf-8")
    return folder


def check(*arguments, options=()):
    command = [sys.executable, *options, "-m", "problemgen", "check", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=os.environ | {"PYTHONUTF8": "1"})


def test_json(folder):
    done = check(folder, 1, "1A=-49,6", "1б=p = 51725 Па", "--json")
    data = json.loads(done.stdout)
    assert (done.returncode, data["score"], data["max"], data["grade"]) == (0, 0.5, 3, "незалік")
    assert data["parts"]["1a"] == {
        "verdict": "wrong",
        "score": 0,
        "read": -49600,
        "hint": "Перевірте знаки.",
        "reason": "sign",
    }
    assert (data["parts"]["1b"]["verdict"], data["parts"]["1b"]["read"]) == ("carried", 51725)
    assert data["parts"]["1c"] == {"verdict": "blank", "score": 0, "read": None, "hint": None, "reason": None}


def test_the_table_shows_how_each_answer_was_read(folder):
    lines = [
        " ".join(line.split()) for line in check(folder, 1, "1a=0,496 бар", "1b=151", "1c=2 м").stdout.splitlines()
    ]
    assert lines[1:3] == ["1a 49,6 кПа правильно 1 / 1", "1b 151 кПа правильно 1 / 1"]
    assert lines[3].startswith("1c не розпізнано 0 / 1 ")
    assert lines[-2:] == ["Варіант 1. Сума балів: 2 з 3.", "Оцінка: залік"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((2, "1a=1"), "variants 1 to 1"),
        ((1, "2a=1"), "1a, 1b, 1c"),
        ((1, "1a=1", "1A=2"), "twice"),
        ((1, "1a=1", "kPa"), "quotes"),
        ((1, "1в=1"), "1b or 1c"),
    ],
)
def test_bad_input_is_explained(folder, arguments, message):
    done = check(folder, *arguments, "--lang", "en")
    assert (done.returncode, done.stdout) == (2, "")
    assert message in done.stderr
    assert "Traceback" not in done.stderr


def test_marking_imports_nothing_heavy(folder):
    done = check(folder, 1, "1a=60", "1b=161", "1c=7", options=("-X", "importtime"))
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "problemgen.grading.marking" in imported
    assert imported.isdisjoint({"sympy", "scipy", "pint", "jinja2", "typst", "openpyxl", "faker"})


def test_a_question_goes_by_its_number_alone():
    exam = Path(__file__).parents[1] / "format2" / "theory-exam.json"
    done = check(exam, 1, "1=1,5", "2=паскаль")
    assert "частково правильно" in done.stdout
    assert "2,5 з 5" in done.stdout
