"""The commands as other programs see them: exit status, standard output and files."""

import csv
import json
import os
import subprocess
import sys
from importlib.metadata import version

import pytest
from pypdf import PdfReader
from pytest import approx

import problemgen
from problemgen.cli import COMMANDS
from tests.commands import call
from tests.toy import bank, box


def run(*arguments, status=0, **settings):
    done = call(*arguments, **settings)
    assert done.returncode == status, done.stderr
    return done


def run_apart(*arguments, cwd=None, status=0, **environment):
    """In a process of its own."""
    done = subprocess.run(
        [sys.executable, "-m", "problemgen", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        cwd=cwd,
        env=os.environ | {"PYTHONIOENCODING": "utf-8"} | environment,
    )
    assert done.returncode == status, done.stderr
    assert "Traceback" not in done.stderr
    return done


def snapshot(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}


@pytest.mark.parametrize("command", COMMANDS)
def test_help_has_an_example(command):
    assert f"Example: problemgen {command}" in " ".join(run(command, "--help").stdout.split())


def test_the_list_of_commands_is_not_cut_short():
    assert "to try out grading before the exam." in " ".join(run("--help", COLUMNS="80").stdout.split())


def test_version():
    assert run_apart("--version").stdout == f"problemgen {version('problemgen')}\n"


def test_list():
    listed = json.loads(run("list", "--json").stdout)
    tube = {
        "id": "manometer-u-tube",
        "family": "manometer",
        "title": "U-tube manometer",
        "asks": ["pressure", "deflection"],
    }
    assert {**tube, "languages": ["en", "uk", "ru"]} in listed["templates"]
    assert {"id": "tickets", "title": "Hydraulics exam"} in listed["banks"]


def test_a_console_that_is_not_utf8():
    assert "manometer-u-tube" in run_apart("list", "--lang", "uk", PYTHONIOENCODING="ascii").stdout


def test_solve():
    given = ["rho=982.2", "g=9.8", "nu=4.5063e-7", "Q=1 л/с", "d=27 mm", "l=9,8", "k=0.0004", "zeta=7"]
    solved = json.loads(run("solve", "pipeline-friction-loss", *given, "--json").stdout)
    assert (solved["values"]["dp"], solved["violations"]) == (approx(31578.91), [])
    assert "31 580 Pa" in " ".join(run("solve", "pipeline-friction-loss", *given).stdout.split())


def test_a_broken_limit_is_a_result():
    solved = json.loads(run("solve", "pipeline-friction-loss", "Q=0.06", "d=0.05", "--json").stdout)
    assert solved["violations"] == ["0.5 m/s <= v <= 4 m/s"]


def test_sample():
    lines = run("sample", "manometer-u-tube", "-n", 4, "--seed", 1, "--ask", "deflection", "--json").stdout.splitlines()
    assert len(lines) == 4
    for variant in map(json.loads, lines):
        assert (variant["ask"], variant["find"]) == ("deflection", ["h1", "p_abs"])
        assert variant["tolerance"]["h1"] == approx(0.02 * variant["values"]["h1"])
        given = [f"{name}={variant['values'][name]}" for name in variant["given"]]
    assert json.loads(run("solve", "manometer-u-tube", *given, "--json").stdout)["values"]["h1"] == approx(
        variant["values"]["h1"]
    )


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("solve manometer-utube", "Did you mean 'manometer-u-tube'"),
        ("solve manometer-u-tube hh1=1", "Did you mean 'h1'"),
        ("solve manometer-u-tube h1=5kPa", "h1=5kPa: "),
        ("solve manometer-u-tube liquid=milk", "no option of 'liquid'"),
        ("solve manometer-u-tube h1", "name=value"),
        ("sample manometer-u-tube --ask flow", "no ask"),
        ("sample manometer-u-tube -n 0", "from 1 to"),
        ("build missing.yaml", "missing.yaml: there is no such file"),
        ("build tickets --lang de", "no language 'de'"),
        ("build tickets --seed -1", "the seed must be"),
        ("build tickets -n 1 --engine word", "no engine 'word'"),
        ("check . 1 1a=5", "no exam.json here"),
        ("practice pipelines", "Did you mean 'pipeline'? `problemgen practice` alone shows a menu"),
        ("lint nothing", "no template or bank"),
    ],
)
def test_bad_input(tmp_path, arguments, message):
    done = run(*arguments.split(), cwd=tmp_path, status=2)
    assert (message in done.stderr, done.stdout, list(tmp_path.iterdir())) == (True, "", [])


def test_lint_exits_with_1_for_a_fault(tmp_path):
    assert "ok" in run("lint", box(tmp_path)).stdout
    assert "box.yaml:12: the dimensions" in run_apart("lint", box(tmp_path, ("a * b", "a + b")), status=1).stdout


def test_the_main_job_with_no_tex(tmp_path):
    run_apart("build", "tickets", "-n", 30, "--lang", "uk", cwd=tmp_path, PATH="")
    folder = tmp_path / "out" / "tickets"
    texts = [page.extract_text() for page in PdfReader(folder / "sheets.pdf").pages]
    assert len({text for text in texts if "Задача 1" in text}) == 30
    assert all(
        PdfReader(folder / f"{name}.pdf").pages and (folder / f"{name}.tex").stat().st_size
        for name in ("key", "solutions")
    )
    with (folder / "key.csv").open(encoding="utf-8", newline="") as file:
        key = [row for row in csv.DictReader(file) if row["variant"] == "17"]
    right = [f"{row['part']}={row['value']} {row['unit']}".removesuffix(" 1") for row in key]
    assert json.loads(run_apart("check", folder, 17, *right, "--json").stdout)["score"] == 13
    far = [f"{row['part']}={float(row['value']) + 1.01 * float(row['tolerance'])}" for row in key]
    assert "correct" not in {
        part["verdict"] for part in json.loads(run("check", folder, 17, *far, "--json").stdout)["parts"].values()
    }


def test_build_does_not_replace_a_different_exam(tmp_path):
    folder = tmp_path / "іспит 1"
    build = ["build", bank(tmp_path, "[manometer-u-tube]"), "-o", folder, "--engine", "none"]
    run(*build, "-n", 2, "--seed", 1)
    (folder / "notes.txt").write_text("mine")
    run(*build, "-n", 3, "--seed", 1)
    before = snapshot(folder)
    for other in (["-n", 3, "--seed", 2], ["-n", 2, "--seed", 1], ["-n", 3, "--seed", 1, "--lang", "ru"]):
        assert "--force" in run(*build, *other, status=2).stderr
    assert snapshot(folder) == before
    run(*build, "-n", 3, "--seed", 2, "--force")
    assert (json.loads((folder / "exam.json").read_bytes())["seed"], (folder / "notes.txt").read_text()) == (2, "mine")


def test_a_failed_tex_run_keeps_the_tex_and_no_stale_pdf(tmp_path):
    build = ["build", bank(tmp_path, "[manometer-u-tube]"), "-o", tmp_path / "exam", "-n", 1]
    run(*build)
    assert "xelatex" in run(*build, "--force", "--engine", "xelatex", status=2, PATH="").stderr
    files = snapshot(tmp_path / "exam").keys()
    assert files >= {"sheets.tex", "key.tex", "solutions.tex", "key.csv", "exam.json"}
    assert "sheets.pdf" not in files


def test_the_command_and_the_function_write_the_same_bytes(tmp_path):
    run_apart("build", "tickets", "-n", 3, "--seed", 8, "--lang", "uk", "-o", tmp_path / "command")
    problemgen.build("tickets", tmp_path / "function", count=3, seed=8, lang="uk")
    command, function = (
        {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()} for folder in tmp_path.iterdir()
    )
    assert {"exam.json", "figures.pdf", "solutions.pdf"} <= command.keys() and command == function
