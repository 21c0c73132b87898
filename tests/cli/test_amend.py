"""A class is marked, its marking is corrected, and it is marked again. The names are made up."""

import csv
import json
import shlex
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner
from pypdf import PdfReader
from pytest import approx

import problemgen
from problemgen.cli import app
from problemgen.errors import InputError
from problemgen.exam.store import read_exam
from tests.toy import bank, box, write

NAMES = ["Ann Lee", "Bob Rey", "Cy Young", "Di Wu", "Eve Stone", "Flo Hart"]
BUILD = "build bank.yaml --seed 1 -o exam --engine none --roster list.txt"
PROBLEMS = "[{template: box, ask: volume, points: 4}, {template: box, ask: volume, points: 6}]"
GRADES = "grades: {A: 90 %, B: 70 %, F: 0}"


def run(command):
    return CliRunner().invoke(app, shlex.split(command), catch_exceptions=False)


def files(pattern):
    return {path.name: path.read_bytes() for path in Path("exam").glob(pattern)}


def graded(folder="exam"):
    return json.loads(run(f"grade {folder} class.csv --json").stdout)


def answer_honestly(off=None):
    """Write each student's answers, worked out from the printed givens. `off` scales some students' answers."""
    lines = ["student,variant,1a,1b,2a,2b"]
    for ticket in read_exam(Path("exam")).tickets:
        answers = []
        for task in ticket.tasks:
            a, b, h = (float(task.problem.stated[name].number) for name in "abh")
            answers += [f"{value * (off or {}).get(ticket.variant, 1):.4g}" for value in (a * b, a * b * h)]
        lines.append(",".join([ticket.student, str(ticket.variant), *answers]))
    write(Path(), "class.csv", "\n".join(lines))


@pytest.fixture(autouse=True)
def _course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path, "list.txt", "\n".join(NAMES))
    box(tmp_path)
    bank(tmp_path, PROBLEMS, GRADES)


def test_a_class_is_marked_corrected_and_marked_again_and_no_honest_student_loses():
    box(Path(), ("V: V = A * h\n", "V: V = A * h / 2\n"))
    run(BUILD)
    sheets, first = files("sheets.*") | files("figures.pdf"), files("exam.json") | files("key.csv")
    answer_honestly(off={2: 1.025})
    assert [student["score"] for student in graded()["students"]] == [5, 0, 5, 5, 5, 5]

    box(Path())
    with pytest.raises(InputError, match="problemgen amend"):
        run(BUILD)
    assert "1b (6), 2b (6)" in run("amend exam --from bank.yaml").stdout
    said = run("grade exam class.csv").stdout
    assert "Marks that moved: 6. Of these, down as a share of the total: 0." in said
    assert "Ann Lee: 5 / 10 (F) → 10 / 10 (A)" in said

    run("amend exam --tolerance 3% --rename '2=Bob Ray'")
    [move] = graded()["moved"]
    assert (move["student"], move["after"]) == ("Bob Ray", {"score": 10, "max": 10, "grade": "A"})

    run("amend exam --drop 2b --award 1a")
    marks = graded()
    assert [(student["score"], student["max"], student["grade"]) for student in marks["students"]] == [(7, 7, "A")] * 6
    assert marks["notices"] == []
    assert "Nobody's mark moved." in run("grade exam class.csv").stdout
    assert json.loads(run("check exam 1 1a=0.001 --json").stdout)["score"] == 2
    assert "2b (not counted)" in Path("exam/marks/gradebook.csv").read_text("utf-8-sig")
    assert "awarded to all" in Path("exam/key.tex").read_text("utf-8")
    row = next(csv.DictReader(Path("exam/key.csv").read_text("utf-8").splitlines()))
    assert float(row["tolerance"]) == approx(0.03 * float(row["value"]))
    assert files("sheets.*") | files("figures.pdf") == sheets

    run("amend exam --undo")
    run("amend exam --undo --undo")
    assert files("exam.json") | files("key.csv") == first
    assert len(graded()["moved"]) == 6


def test_the_key_is_set_again_in_the_engine_and_layout_used():
    write(Path(), "mine.typ", '<% extends "key.typ" %><% block header %>Our own key<% endblock %>')
    run(BUILD.replace("none", "typst --layout mine.typ"))
    Path("mine.typ").unlink()
    sheets = files("sheets.*")
    run("amend exam --drop 1")
    text = PdfReader("exam/key.pdf").pages[0].extract_text()
    assert "Our own key" in text
    assert "not counted" in text
    assert files("sheets.*") == sheets


def test_a_refused_amendment_changes_no_file():
    run(BUILD)
    before = files("*")
    for options in ("--drop 1a --award 7", "--undo", "--undo --drop 1", "--rename x=Ann", "--drop 1 --engine word"):
        with pytest.raises(InputError):
            run(f"amend exam {options}")
    assert files("*") == before


def test_force_names_the_tickets_that_change_and_their_answers_are_noticed():
    run(BUILD)
    answer_honestly()
    before = files("exam.json") | files("sheets.tex")
    said = run(f"{BUILD} --seed 2 --force").stderr
    assert "6 of the 6 earlier tickets change: 1-6." in said
    assert files("earlier-1/exam.json") | files("earlier-1/sheets.tex") == before
    [notice] = (notice for notice in graded()["notices"] if notice["code"] == "other-exam")
    assert "earlier-1" in notice["message"]
    assert {student["score"] for student in graded("exam/earlier-1")["students"]} == {10}

    shutil.move("exam/earlier-1", "away")
    assert "may belong to other tickets" in graded()["notices"][0]["message"]
    shutil.move("away", "exam/earlier-1")
    answer_honestly()
    assert graded()["notices"] == []


def test_latecomers_keep_the_stored_tickets_and_amendments_though_the_template_has_changed():
    run(BUILD)
    run("amend exam --award 2 --rename '1=Anne Lee'")
    before = read_exam(Path("exam"))
    box(Path(), ("1.0 .. 9.0 step 0.1", "2.0 .. 7.0 step 0.1"))
    write(Path(), "list.txt", "\n".join([*NAMES, "Gus Late"]))
    assert "has changed since" in run(BUILD).stderr
    after = read_exam(Path("exam"))
    assert (after.tickets[:6], after.as_printed.tickets[:6]) == (before.tickets, before.as_printed.tickets)
    assert (after.ticket(7).student, after.ticket(7).parts[-1].ruling) == ("Gus Late", "awarded")
    assert "Gus Late" in Path("exam/sheets.tex").read_text("utf-8")
    run(BUILD)
    assert read_exam(Path("exam")) == after


def test_amending_from_python():
    exam = problemgen.build("bank.yaml", "exam", count=2, seed=1, engine="none")
    near = {"1a": str(exam.key(1)["1a"] * 1.025)}
    exam.amend(tolerance="3 %", drop=["2"])
    marks = problemgen.load_exam("exam").check(1, near)
    assert (marks.score, marks.max, len(exam.amendments)) == (2, 4, 1)
    exam.undo()
    assert (exam.check(1, near).score, exam.amendments) == (0, ())


def test_a_corrected_name_reaches_the_booklet_and_undoing_it_takes_it_out():
    run(f"{BUILD} --booklet")
    before = files("sheets.tex")
    run("amend exam --rename '2=Bob Ray'")
    assert b"Bob Ray" in files("booklet.tex")["booklet.tex"]
    renamed = files("booklet*")
    run("amend exam --award 1a")
    assert files("booklet*") == renamed
    run("amend exam --undo --undo")
    assert b"Bob Rey" in files("booklet.tex")["booklet.tex"]
    assert files("sheets.tex") == before


def test_slips_warn_of_a_rule_on_missing_units_until_it_is_amended_away():
    bank(Path(), PROBLEMS, "marking: {without-unit: 50 %}")
    assert "without-unit" not in run(BUILD).stderr
    assert "`without-unit` rule would cost everybody" in run(f"{BUILD} --slips").stderr
    bank(Path(), PROBLEMS)
    run("amend exam --from bank.yaml")
    again = run(f"{BUILD} -n 7")
    assert (again.exit_code, "without-unit" in again.stderr) == (0, False)


def test_new_points_for_an_open_question_ask_for_its_marks_again():
    bank(Path(), "[{questions: [State what a box is], points: 2}, box]")
    run(BUILD)
    bank(Path(), "[{questions: [State what a box is], points: 4}, box]")
    assert "1a (6). The points that you gave for them are not rescaled" in run("amend exam --from bank.yaml").stderr
    assert "rescaled" not in run("amend exam --drop 1").stderr
