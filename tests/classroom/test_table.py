import datetime
from dataclasses import replace

import pytest

from problemgen.classroom.answer_sheet import answers_workbook, blank_answers
from problemgen.classroom.made_up import make_up_class
from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from tests.classroom.tanks import HEADER, ROSTER, flags, graded, scores, tanks
from tests.files.sheets.books import workbook
from tests.grading.papers import exam_of, one_formula

COLUMNS = ["student", "variant", "1a", "1b", "1c"]
ANN, BOB = "Ann Lee,1,3,12,9600\n", "Bo Li,2,5.25,21,1\n"


@pytest.mark.parametrize(
    "table",
    [
        HEADER + ANN + BOB,
        "Exam in hydraulics, variant 1-3\nGroup 1a\n\n" + HEADER + ANN + ",,,,\n" + HEADER + BOB + ",3,,,\n",
        ANN + HEADER + BOB,
        "№;ПІБ;№ варіанта;1а;1б;1в\n1;Ann Lee;№1;3;12;9 600\n2;Bo Li;Варіант 2;5,25;21;1\n3;;3;;;",
        "Фамилия\tИмя\tБилет\t1 A\t1.b)\t1(c)\nAnn\tLee\t1,0\t3\t12\t9600\nBo\tLi\t02\t5,25\t21\t1",
        "1c,1b,1a,Variant,Name\n9600,12,3,1,Ann Lee\n1,21,5.25,2,Bo Li",
        "student;variant;Problem 1;;\n;;1a;1b;1c\nAnn Lee;1;3;12;9600\nBo Li;2;5.25;21;1",
        'Timestamp,Username,Your full name,Which variant did you get?,"1a. Area, m2",1a [Score],'
        "1b: Volume of variant,Mass (1c),2. A word to the teacher\n"
        "2026/05/01 10:00,a@example.org,Ann Lee,1,3,0,12,9600,hi\n2026/05/01 10:01,b@example.org,Bo Li,2,5.25,0,21,1,",
        "ID,Email,Name,Student,Ticket,Q1a,Q1b,Q1c\n1,anonymous,,Ann Lee,1,3,12,9600\n2,anonymous,,Bo Li,2,5.25,21,1",
        "ID,Name,Write your name as in the register,Ticket,1a,1b,1c\n1,,Ann Lee,1,3,12,9600\n2,,Bo Li,2,5.25,21,1",
        workbook(
            [["Title"], [], [None, *COLUMNS], [None, "Ann Lee", 1, 3, 12, 9600], [None, "Bo Li", 2.0, 5.25, 21, 1]]
        ),
        workbook([COLUMNS, ["Ann Lee", 1, 3, 12, 9600]], [COLUMNS, ["Bo Li", 2, "5,25", 21, 1]]),
    ],
    ids=range(12),
)
def test_every_form_of_a_table_gives_the_same_marks(table):
    marks = graded(table)
    assert (scores(marks), flags(marks)) == ([("Ann Lee", 1, 3), ("Bo Li", 2, 2)], [])


@pytest.mark.parametrize(
    ("row", "score", "found"),
    [
        ("Bo,4,3,12,9600", None, [("unknown-variant", "B2")]),
        ("Bo,-1,3,12,9600", None, [("unknown-variant", "B2")]),
        ("Bo,1.5,3,12,9600", None, [("unknown-variant", "B2")]),
        ("Bo,1-May,3,12,9600", None, [("unknown-variant", "B2")]),
        ("Bo,,3,12,9600", None, [("no-variant", "B2")]),
        (",2,5.25,21,16800", 3, [("no-name", "A2")]),
        ("Bo,2,May-25,21,16800", 2, [("date", "C2")]),
        ("Bo,2,5.25,#NAME?,lots", 1, [("error", "D2"), ("unreadable", "E2")]),
        ("Bo,2,5,25,21,16800", None, [("shifted", "C2")]),
        ("Bo,2,5,25,21,", None, [("shifted", "C2")]),
        ("Bo,2,5,25,21", None, [("shifted", "C2")]),
        ("Bo,2,5,25", None, [("shifted", "C2")]),
        ("Bo,1,3,0,12", None, [("shifted", "C2")]),
        ("Bo,1,3,0,9600", 2, []),
        ("Bo,1,3.000,12,9.600 kg", 2, [("thousands", "E2")]),
        ("Bo,1,3,12,9600", 3, []),
        ("ANN  lee,2,5.25,21,16800", 3, [("repeated", "A2"), ("repeated", "A3")]),
    ],
)
def test_a_doubtful_row_is_reported_and_the_others_are_marked(row, score, found):
    marks = graded(f"{HEADER}{row}\n{ANN}")
    assert ([points for *_, points in scores(marks)], flags(marks)) == ([score, 3], found)


@pytest.mark.parametrize(
    ("table", "found"),
    [
        ("student,variant,1a,1b,l c\n" + ANN, [("no-column", "F1")]),
        ("student,variant,1a,1b,1c,2a\nAnn,1,3,12,9600,5", [("no-such-part", "F2")]),
        ("student;variant;1a;1b;1c\nAnn;1;;3;12;9600", [("no-heading", "F2")]),
        ("student;variant;1a;1b;1c. Mass, t\nAnn;1;3;12;9.6", [("heading-unit", "E2")]),
        (workbook([["Notes"]], [COLUMNS, ["Ann", 1, 3]]), [("unread-sheet", None)]),
        (workbook([COLUMNS, ["Ann", 1, datetime.date(2026, 5, 1), "=3*4"]]), [("date", "C2"), ("formula", "D2")]),
    ],
    ids=range(6),
)
def test_doubts_about_the_table(table, found):
    assert flags(graded(table)) == found


@pytest.mark.parametrize(
    ("table", "message"),
    [
        (ANN + BOB, "answers.csv: the table has no header"),
        ("who,which,1a,1b,1c\n" + ANN, "row 1: no column is headed `student`"),
        ("student,variant,a,b,c\n" + ANN, "row 1: no column is headed with a part"),
        ("student,1a,1b,1c\nAnn,3,12,9600", "row 1: no column is headed `variant`"),
        ("student,variant,1a,1a unit,1b\nAnn,1,3,m2,12", "cell D1: this column and the one at C1"),
        ("student,variant,1а,1в\nAnn,1,3,12", "row 1: '1в' could be part 1b or 1c"),
    ],
)
def test_refusals(table, message):
    with pytest.raises(InputError, match=message):
        graded(table)


def test_two_whole_numbers_in_a_programs_export_are_two_answers():
    table = HEADER + "Bo,2,5,25,\n" + "".join(f"Student {number},1,3,12,9600\n" for number in range(4))
    assert graded(table).students[0].status == "marked"


def test_the_roster_gives_the_variants_and_nobody_on_it_is_dropped():
    marks = graded("name,1a,1b,1c\nlee ann,3,12,9600\nБойко І. І.,5.25,,\nDi Wu,3,12,9600", tanks(ROSTER))
    assert scores(marks) == [("Ann Lee", 1, 3), (ROSTER[1], 2, 1), ("Di Wu", None, None), ("Cy Ng", 3, None)]
    assert [student.status for student in marks.students] == ["marked", "marked", "unmarked", "missing"]
    assert flags(marks) == [("name-alike", "A3"), ("not-on-roster", "A4"), ("no-variant", "A4"), ("no-row", None)]


def test_a_variant_that_disagrees_with_the_roster_is_flagged_with_the_other_score():
    marks = graded(f"{HEADER}Ann Lee,3,3,,\nІван Бойко,2,5.25,21,\nCy Ng,,,,", tanks(ROSTER))
    assert scores(marks) == [("Ann Lee", 3, 0), (ROSTER[1], 2, 2), ("Cy Ng", 3, 0)]
    assert [(student.status, student.grade) for student in marks.students][1:] == [("marked", "pass"), ("absent", "")]
    assert flags(marks) == [("other-variant", "B2")]
    assert marks.students[0].notices[0].text.endswith("variant 1. The score for that would be 1.")


def test_namesakes_are_never_guessed_between():
    exam = tanks(("Ann Lee (A)", "Ann Lee (B)", ""))
    assert flags(graded(f"{HEADER}Ann Lee,,3,,", exam))[:2] == [("namesakes", "A2"), ("no-variant", "B2")]
    assert scores(graded(f"{HEADER}Ann Lee,2,5.25,,", exam))[0] == ("Ann Lee (B)", 2, 1)
    assert scores(graded("name,group,1a,1b,1c\nAnn Lee,B,5.25,,", exam))[0] == ("Ann Lee (B)", 2, 1)


def test_a_stored_number_is_exact_and_keeps_its_points_without_trailing_zeros():
    exam = tanks(bank="marking: {figures: {at-least: 3}}")
    table = workbook([COLUMNS, ["Ann", 1, 3, 12, 9600], ["Bo", 1, "3", 12.001, 9600]], formats={"D3": "#,##0"})
    assert scores(graded(table, exam)) == [("Ann", 1, 3), ("Bo", 1, 2.5)]


@pytest.mark.parametrize("unit", ["'%'", "'1'"])
def test_a_per_cent_cell_is_what_it_shows(tmp_path, unit):
    template = one_formula("a / b", f"unit: {unit}", a="unit: m, draw: [18]", b="unit: m, draw: [25]")
    table = workbook([["student", "1"], ["Ann", 0.72]], formats={"B2": "0%"})
    assert scores(graded(table, exam_of(tmp_path, template, "x"))) == [("Ann", 1, 1)]


@pytest.mark.parametrize("lang", ["en", "uk", "ru"])
def test_the_blank_table_reads_back(lang):
    exam = tanks(("=Ann", "Bo", ""), lang)
    marks = graded(blank_answers(exam), exam)
    assert (scores(marks), flags(marks)) == ([("=Ann", 1, 0), ("Bo", 2, 0)], [])
    other = replace(exam, tickets=tuple(replace(ticket, tasks=exam.tickets[2].tasks) for ticket in exam.tickets))
    assert flags(graded(blank_answers(exam), other)) == [("other-exam", "A1")]


@pytest.fixture(scope="module")
def exam():
    return draw_exam(load_bank("tickets"), 30, seed=1, lang="uk", students=ROSTER)


def test_another_variants_key_is_pointed_out(exam):
    honest = next(student for kind, student in make_up_class(exam, 10, 1) if kind == "exact")
    copied = replace(honest, ticket=exam.ticket(30))
    assert ("other-key", "A2") in flags(graded(answers_workbook(exam, [copied]), exam))


def test_in_a_made_up_class_of_1000_the_honest_have_full_marks_and_the_mistaken_do_not(exam):
    made_up = make_up_class(exam, 1000, seed=1)
    marks = graded(answers_workbook(exam, [student for _, student in made_up]), exam)
    flagged = {kind for (kind, _), student in zip(made_up, marks.students, strict=True) if student.notices}
    assert marks.made_up and flagged <= {"mistaken", "careless"}
    assert "other-key" not in dict(flags(marks))
    assert len({student.name for student in marks.students} - set(ROSTER)) == 1000
    outcomes = {
        (kind, student.status, student.marks.score == student.marks.most)
        for (kind, _), student in zip(made_up, marks.students, strict=True)
        if kind != "careless"
    }
    assert outcomes == {
        ("exact", "marked", True),
        ("rounding", "marked", True),
        ("mistaken", "marked", False),
        ("absent", "absent", False),
    }
