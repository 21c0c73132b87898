"""From a roster to a gradebook, through the commands. The names are made up."""

import json
import shlex

import openpyxl
import pytest
from click.testing import CliRunner
from pypdf import PdfReader

from problemgen.cli import app
from problemgen.errors import InputError
from problemgen.exam.store import read_exam

NAMES = ["Лук'яненко Олена", "A_B & Co 5%", "João"]
BUILD = "build bank.yaml --seed 1 -o 'мій іспит' --engine none"
NAMED = f"{BUILD} --roster list.txt"


def run(command):
    return CliRunner().invoke(app, shlex.split(command), catch_exceptions=False).stdout


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "list.txt").write_text("\n".join(NAMES), encoding="utf-8")
    (tmp_path / "bank.yaml").write_text("format: 1\ntitle: Test\nproblems:\n  - template: manometer-u-tube\n")
    return tmp_path / "мій іспит"


def fill_in(path, **cells):
    book = openpyxl.load_workbook(path)
    for address, text in cells.items():
        book.active[address] = text
    book.save(path)


def test_names_print_on_every_document(folder):
    run(NAMED.replace("none", "typst"))
    for document in ("sheets", "key", "solutions"):
        text = " ".join(page.extract_text() for page in PdfReader(folder / f"{document}.pdf").pages)
        assert all(name in text for name in NAMES), document
        assert NAMES[0].split()[1] in (folder / f"{document}.tex").read_text("utf-8")


def test_the_roster_sets_the_number_of_tickets(folder):
    with pytest.raises(InputError, match="3 students, and 2 ticket"):
        run(f"{NAMED} -n 2")
    run(NAMED)
    assert [ticket.student for ticket in read_exam(folder).tickets] == NAMES
    run(f"{NAMED} -n 5")
    assert [ticket.student for ticket in read_exam(folder).tickets] == [*NAMES, "", ""]


def test_a_late_student_may_take_a_spare_ticket_but_nobody_loses_theirs(folder, tmp_path):
    run(f"{NAMED} -n 4")
    (tmp_path / "list.txt").write_text("\n".join([*NAMES, "Di Wu"]), encoding="utf-8")
    run(NAMED)
    assert read_exam(folder).ticket(4).student == "Di Wu"
    with pytest.raises(InputError, match="variant 1 here belongs to Лук'яненко"):
        run(f"{BUILD} -n 4")


def test_rebuilding_never_touches_answers_that_were_typed_in(folder):
    run(NAMED)
    fill_in(folder / "answers.xlsx")
    run(f"{NAMED} -n 4")
    assert [path.name for path in folder.glob("*.xlsx")] == ["answers.xlsx"]
    fill_in(folder / "answers.xlsx", C2="1.5")
    typed = (folder / "answers.xlsx").read_bytes()
    assert "answers-2.xlsx" in run(f"{NAMED} --seed 2 --force")
    assert (folder / "answers.xlsx").read_bytes() == typed


def test_json_has_everyone(folder):
    run(NAMED)
    key = next(line.split(",")[4] for line in (folder / "key.csv").read_text().splitlines() if line[:4] == "1,1a")
    fill_in(folder / "answers.xlsx", C2=key, A4="Di Wu", B4="40")
    data = json.loads(run("grade 'мій іспит' 'мій іспит/answers.xlsx' --json"))
    first = data["students"][0]
    assert (first["student"], first["variant"], first["max"]) == (NAMES[0], 1, 1)
    assert first["parts"]["1a"]["verdict"] == "correct"
    assert [(student["student"], student["status"]) for student in data["students"][1:] + data["unmarked"]] == [
        (NAMES[1], "absent"),
        ("Di Wu", "unmarked"),
        (NAMES[2], "missing"),
    ]
    assert [notice["cell"] for notice in data["notices"]] == ["A4", "B4", None]
    assert (folder / "marks" / "gradebook.xlsx").is_file()


def test_the_command_that_simulate_prints_marks_its_class_away_from_real_marks(folder):
    run(NAMED)
    summary = run(run("simulate 'мій іспит' -n 5").split("To mark them: problemgen ")[1])
    assert summary.startswith("This class is made up.") and "Marked: 4\nWith no answers: 1" in summary
    assert (folder / "made-up" / "marks" / "report.html").is_file() and not (folder / "marks").exists()


def test_build_speaks_the_exams_language_and_prints_the_command_that_marks(folder):
    said, command = run(f"{NAMED} --lang uk").split("problemgen ")
    assert "Білети (3) записано" in said and "З них іменних: 3" in said
    assert "немає відповідей. Впишіть їх" in run(command)
    fill_in(folder / "answers.xlsx", C2="1,5")
    summary = run(command)
    assert "Перевірено робіт: 1" in summary and "Впишіть їх" not in summary


def test_a_forgotten_seed_is_named_so_that_nobody_needs_force(folder):
    run(NAMED)
    with pytest.raises(InputError, match="build the same bank with --seed 1"):
        run(NAMED.replace("--seed 1", "-n 4"))


def test_the_table_named_before_the_folder(folder):
    run(NAMED)
    with pytest.raises(InputError, match=r"answers\.xlsx: this is a file\. Name first the folder"):
        run("grade 'мій іспит/answers.xlsx' 'мій іспит'")


def test_an_extension_that_windows_hides(folder, tmp_path):
    run(NAMED.replace("bank.yaml", "bank"))
    assert read_exam(folder).title == "Test"
    assert run("lint bank").startswith("bank.yaml: ok")
    with pytest.raises(InputError, match=r"Did you mean 'list\.txt'"):
        run(NAMED.replace("list.txt", "list"))
    (tmp_path / "bank.yaml").rename("tickets.yaml")
    run("build tickets -n 1 --engine none")
    assert read_exam(tmp_path / "out" / "tickets").title == "Hydraulics exam"
    (tmp_path / "tickets.yaml").rename("bank.yaml.txt")
    for command in ("build bank.yaml", "lint bank.yaml"):
        with pytest.raises(InputError, match=r"Did you mean 'bank\.yaml\.txt'"):
            run(command)
