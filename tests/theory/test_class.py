"""A class's table with theory questions, and with parts in an exam's own letters."""

import pytest

from problemgen.api.grading import grade_upload
from problemgen.api.practice import attempt
from problemgen.classroom.answer_sheet import answers_workbook
from problemgen.classroom.made_up import make_up_class
from problemgen.classroom.questions import part_in
from problemgen.grading.part_ids import part_ids
from problemgen.kinds import kind_of
from problemgen.locales import language
from tests.theory.banks import OPEN, UNIT, exam_of

UKRAINIAN = language("uk").part_letters


@pytest.fixture
def exam(tmp_path):
    return exam_of(tmp_path, f"{{questions: [{OPEN}], points: 3}}", f"questions: [{UNIT}]", count=5, lang="uk")


def graded(exam, *rows):
    return grade_upload(exam, "\n".join(rows).encode(), "answers.csv")


def test_points_and_letters_are_marked_and_doubts_are_listed(exam):
    right = [kind_of(ticket.parts[1]).key("uk").text[0].lower() + ")" for ticket in exam.tickets]
    points = ["2,5", "", "4", "-"]
    rows = (f"Студент {'АБВГ'[n]};{n + 1};{points[n]};{right[n]}" for n in range(4))
    marks = graded(exam, "Студент;Варіант;1;2", *rows, "Студент Д;5;;")
    assert [student.marks.score for student in marks.students] == [3.5, 1, 1, 1, 0]
    flags = [[notice.code for notice in student.notices] for student in marks.students]
    assert flags == [[], ["not-marked"], ["unreadable"], [], []]
    assert marks.students[-1].status == "absent"


def test_points_in_a_form_that_students_filled_in_are_flagged(exam):
    marks = graded(exam, "Timestamp,Student,Variant,1a,2a", "2026/05/04 10:15:02,Ann Lee,1,3,a")
    assert [notice.code for notice in marks.notices] == ["from-form"]


def test_a_stray_column_is_not_taken_for_points(exam):
    marks = graded(exam, "Student,Variant,Missed lessons,2a", "Ann Lee,1,3,a", "Bob Ray,2,3,a")
    assert [student.marks.parts[0].score for student in marks.students] == [0, 0]


def test_an_answer_sent_online_earns_nothing_until_it_is_marked(exam):
    task = exam.tickets[0].tasks[0]
    for typed in ("3", "Напір — це питома енергія. " * 20 + "Усе."):
        standing = attempt(task, {}, {"1a": typed}, exam.marking, "uk").standings["1a"]
        assert (standing.typed, standing.best, standing.reason) == (typed, 0, "unmarked")


def test_a_made_up_class_is_read_back_from_its_workbook(tmp_path):
    problems = f"questions: [{OPEN}]", "{questions: theory-flow, kind: choice, count: 3}", "flow-regime"
    exam = exam_of(tmp_path, *problems, count=10, lang="uk", settings="letters: native")
    students = make_up_class(exam, 10, 1)
    marks = grade_upload(exam, answers_workbook(exam, [handed for _, handed in students]), "answers.xlsx")
    assert not marks.notices
    assert not any(judged.verdict == "unreadable" for _, earned in marks.marked for judged in earned.parts)
    exact = [
        student.marks.score for (kind, _), student in zip(students, marks.students, strict=True) if kind == "exact"
    ]
    assert set(exact) == {5}


def test_the_exams_own_letters_settle_a_part():
    assert part_ids(["1в", "2 Д)", "3е", "3ж", "4b", "5с"], UKRAINIAN) == ["1c", "2e", "3f", "3g", "4b", "5c"]
    known = [f"1{letter}" for letter in "abcdefg"]
    assert [part_in(heading, known, UKRAINIAN) for heading in ("1в", "1е (м)", "Задача 1 ж)")] == ["1c", "1f", "1g"]
