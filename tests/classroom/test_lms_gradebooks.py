"""The names and addresses are made up. The keys are A = 3 m² and V = 12 m³, a point each."""

import csv
from dataclasses import replace

import pytest

from problemgen.api.gradebooks import export_marks
from problemgen.api.grading import grade_upload, write_marks
from tests.grading.papers import TANK, exam_of


@pytest.fixture
def graded(tmp_path):
    exam = exam_of(tmp_path, TANK, "A, V")
    return lambda *rows: grade_upload(exam, "\n".join(rows).encode(), "answers.csv")


def rows(marks, to):
    return list(csv.reader(export_marks(marks, to).data.decode("utf-8-sig").splitlines()))


def test_both_shapes(graded):
    marks = graded("student,E-mail,1a,1b", "Олена Лук'яненко,o@example.com,3,12", '"Wu, Di",d@example.com,4,16')
    assert rows(marks, "moodle") == [
        ["Email address", "Full name", "Test"],
        ["o@example.com", "Олена Лук'яненко", "2"],
        ["d@example.com", "Wu, Di", "0.5"],
    ]
    assert rows(marks, "canvas") == [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", "Test"],
        ["Points Possible", "", "", "", "", "2"],
        ["Олена Лук'яненко", "", "", "o@example.com", "", "2"],
        ["Wu, Di", "", "", "d@example.com", "", "0.5"],
    ]
    assert export_marks(marks, "moodle").notes == export_marks(marks, "canvas").notes == ()
    assert marks.unused_columns == ()


@pytest.mark.parametrize(
    ("heading", "typed", "field", "canvas"),
    [
        ("Email address", "a@example.com", "Email address", 3),
        ("Електронна пошта", "a@example.com", "Email address", 3),
        ("Адрес электронной почты", "a@example.com", "Email address", 3),
        ("Username", "ann7", "Username", 3),
        ("Логін", "ann7", "Username", 3),
        ("ID number", "007", "ID number", 2),
        ("Student number", "12", "ID number", 2),
        ("ID", "20260417", "ID number", 2),
    ],
)
def test_the_identifier_is_carried_through(graded, heading, typed, field, canvas):
    marks = graded(f"student,{heading},1a,1b", f"Ann,{typed},3,12")
    assert [row[0] for row in rows(marks, "moodle")] == [field, typed]
    assert rows(marks, "canvas")[2][1:4] == [typed if column == canvas else "" for column in (1, 2, 3)]


def test_only_canvas_own_table_gives_canvas_ids(graded):
    marks = graded("Student,ID,SIS User ID,SIS Login ID,1a,1b", "Ann,5,S-17,ann7,3,12")
    assert rows(marks, "canvas")[2][:4] == ["Ann", "5", "S-17", "ann7"]


def test_a_forms_row_numbers_identify_nobody(graded):
    marks = graded("ID,Email,student,1a,1b", "1,anonymous,Ann,3,12", "3,anonymous,Bob,3,1")
    assert [row[:4] for row in rows(marks, "canvas")[2:]] == [["Ann", "", "", ""], ["Bob", "", "", ""]]
    assert [row[:2] for row in rows(marks, "moodle")[1:]] == [["", "Ann"], ["", "Bob"]]
    assert "no e-mail, login or ID column" in export_marks(marks, "moodle").notes[0]
    assert "spelled exactly" in export_marks(marks, "canvas").notes[0]


def test_whoever_has_no_single_mark_is_left_out(graded):
    marks = graded(
        "student,login,variant,1a,1b",
        "Ann,ann,1,3,12",
        "Absent Al,al,1,,",
        "Twice Tom,tom,1,3,12",
        "T. Twice,TOM,1,3,1",
        "Lost Lu,lu,9,3,12",
        "Nameless Ned,,1,3,12",
    )
    assert [row[1] for row in rows(marks, "moodle")[1:]] == ["Ann"]
    assert [row[0] for row in rows(marks, "canvas")[2:]] == ["Ann", "Nameless Ned"]
    for to in ("moodle", "canvas"):
        named = [note.rpartition(": ")[2] for note in export_marks(marks, to).notes]
        assert named == ["Twice Tom; T. Twice", "Lost Lu", "Nameless Ned"]


def test_namesakes_with_their_own_accounts_both_count(graded):
    marks = graded("student,login,1a,1b", "Ann,ann1,3,12", "Ann,ann2,3,")
    assert rows(marks, "moodle")[1:] == [["ann1", "Ann", "2"], ["ann2", "Ann", "1"]]


def test_a_second_row_without_the_account_is_still_a_repeat(graded):
    assert rows(graded("student,login,1a,1b", "Ann,ann,3,12", "Ann,,3,"), "canvas")[2:] == []


@pytest.mark.parametrize("to", ["moodle", "canvas"])
def test_the_grade_items_name_lies_in_the_basic_plane(graded, to):
    marks = graded("student,login,1a,1b", "Ann,ann,3,12")
    marks = replace(marks, exam=replace(marks.exam, title="Tank \U0001d465 \U0001f4a7"))
    assert rows(marks, to)[0][-1] == "Tank x \ufffd"


def test_grading_writes_both_files(graded, tmp_path):
    write_marks(graded("student,login,1a,1b", "=Ann,ann,3,12"), tmp_path / "marks")
    assert (tmp_path / "marks" / "moodle.csv").read_text("utf-8").splitlines()[1] == "ann,'=Ann,2"
    assert (tmp_path / "marks" / "canvas.csv").read_text("utf-8").splitlines()[2] == "'=Ann,,,ann,,2"
