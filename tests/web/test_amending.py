"""Changing an exam that has answers: amendments and latecomers. Problem 1 has three parts of a point each."""

import io
from dataclasses import replace

import pytest
from fastapi.testclient import TestClient
from pypdf import PdfReader

from problemgen.exam.comparing import givens_of
from problemgen.web.app import create_app
from problemgen.web.own.model import WRITTEN, OwnProblem
from problemgen.web.settings import Settings
from problemgen.web.storage import exams, homework, jobs, tables
from problemgen.web.storage.exams import File, Order
from tests.web.support import MADE_UP, on_both, send, set_terms, words
from tests.web.term import Sitting, form_of, work_off

WRONG = """
format: 1
id: own-flow
title: Flow
text: Water flows in a pipe.
quantities:
  v: {name: velocity, symbol: v, unit: m/s, draw: 1.0 .. 3.0 step 0.1}
  d: {name: diameter, symbol: d, unit: mm, draw: 50 .. 200 step 5}
  Q: {name: flow rate, symbol: Q, unit: L/s}
equations:
  Q: Q = v * pi * d^2 / 2
asks:
  flow: {find: [Q]}
"""


@pytest.fixture
def sat(teacher, client, db):
    """The first student is 4 % out on paper, the second online and then far out, and the third is right."""
    sitting = Sitting(teacher, db)
    sitting.links = set_terms(db, sitting.id)
    sitting.type(1, {"1a": sitting.key(1, "1a", 1.04)})
    for times in (1.04, 9):
        client.post(sitting.links[1], data={"problem": "1", "1a": sitting.key(2, "1a", times)})
    sitting.type(3, {"1a": sitting.key(3, "1a")})
    return sitting


@on_both
def test_a_wider_tolerance_is_shown_first_and_then_marks_paper_and_online_again_in_every_worker(sat, db):
    other = TestClient(create_app(Settings(db.url)), base_url="http://127.0.0.1")
    assert "Score 0 / 5" in words(other.get(sat.links[1]))
    review = sat.post("/amend", tolerance="5")
    assert "Marks that will move: 2" in words(review) and f"{MADE_UP[0]} 0 / 5 1 / 5" in words(review)
    assert sat.scores() == ["0", "0", "1"]
    assert "tolerance 5 %" in words(sat.confirm(review)) and sat.scores() == ["1", "1", "1"]
    told = words(other.get(sat.links[1]))
    assert "Score 1 / 5" in told and "attempts left: 1" in told
    assert "Score 1 / 5" in words(other.post(sat.links[1], data={"problem": "1", "1a": "-7"}))
    other.app.state.course.db.close()
    sat.confirm(sat.post("/amend", **form_of(sat.get("/amend")), undo="0"))
    assert sat.scores() == ["0", "0", "1"]


def test_dropping_and_awarding_hold_over_overrides_and_close_the_parts(sat, client, db):
    sat.post("/students/1", **{"points-1a": "1", "points-1b": "0"})
    review = sat.post("/amend", **{"ruling-1a": "drop", "ruling-1b": "award"})
    assert f"{MADE_UP[2]} 1 / 5 1 / 4" in words(review)
    sat.confirm(review)
    client.post(sat.links[1], data={"problem": "1", "1a": "5", "1b": "5"})
    assert sat.scores() == ["1", "1", "1"] and homework.submission_count(db, sat.id) == 2


def test_a_review_that_is_out_of_date_changes_nothing(sat, db):
    first, second = sat.post("/amend", tolerance="5"), sat.post("/amend", **{"ruling-2": "drop"})
    sat.confirm(first)
    assert sat.confirm(second).status_code == sat.confirm(first).status_code == 409
    assert sat.post("/amend", undo="0", stamp="").status_code == 400
    assert len(exams.load(db, sat.id).amendments) == 1


@pytest.mark.parametrize(
    ("fields", "told"),
    [
        ({}, "changes nothing"),
        ({"tolerance-1a": "5 parrots"}, "Tolerance '1a=5 parrots'"),
        ({"ruling-1": "drop", "ruling-1a": "award"}, "both dropped and awarded"),
        ({"ruling-1": "drop", "ruling-2": "drop"}, "no part to mark"),
        ({"name": "Bob", "variant": "4"}, "from 1 to 3"),
    ],
)
def test_a_bad_amendment_is_explained(teacher, db, fields, told):
    refused = Sitting(teacher, db).post("/amend", **fields)
    assert refused.status_code == 400 and told in words(refused)


def test_the_key_follows_an_amendment_and_the_tickets_keep_their_points(sat, db):
    exams.save_files(db, sat.id, [File("key.pdf", b"old"), File("moodle.xml", b"old")])
    sat.confirm(sat.post("/amend", name="Bob Example", variant="3", **{"ruling-1a": "drop"}))
    assert not exams.stored_files(db, sat.id)
    work_off(db)
    key, sheets = (PdfReader(io.BytesIO(sat.get(f"/files/{name}.pdf").content)).pages for name in ("key", "sheets"))
    assert "1a dropped" in " ".join(key[0].extract_text().split())
    assert "Bob Example" in sheets[2].extract_text() and "3 points" in " ".join(sheets[2].extract_text().split())


@on_both
def test_a_corrected_template_corrects_the_keys_of_latecomers_too(teacher, db, no_paper):
    order = Order("Flow", "en", 2, (), (), "format: 1\ntitle: Flow\nproblems: [own-flow.yaml]")
    exam_id = exams.add(db, order, own_files={"own-flow.yaml": WRONG.encode()})
    work_off(db)
    home, printed = f"/teacher/exams/{exam_id}", exams.load(db, exam_id)
    broken = send(teacher, f"{home}/amend", files={"corrected": ("new.yaml", WRONG.replace("* pi", "* pie").encode())})
    review = send(teacher, f"{home}/amend", files={"corrected": ("new.yaml", WRONG.replace("/ 2", "/ 4").encode())})
    work_off(db)
    assert ">New.yaml:" in teacher.get(broken.url).text and "Changed keys" in teacher.get(review.url).text
    send(teacher, review.url)
    send(teacher, f"{home}/tickets", home, variants="4")
    work_off(db)
    problems = [ticket.tasks[0].problem for ticket in exams.load(db, exam_id).tickets]
    assert len(problems) == 4 and jobs.latest(db, exam_id)["build"].state == "done"
    assert [*map(givens_of, problems[:2])] == [givens_of(ticket.tasks[0].problem) for ticket in printed.tickets]
    for values in (problem.values for problem in problems):
        assert values["Q"] == pytest.approx(values["v"] * 0.785398 * values["d"] ** 2, rel=1e-5)


def test_tickets_that_cannot_be_drawn_leave_the_exam_as_it_was(sat, db, no_paper):
    db.write(tables.exams.update().values(bank="title: ["))
    sat.post("/tickets", variants="5")
    work_off(db)
    assert "ank.yaml" in words(sat.get()) and exams.find(db, sat.id).order.variants == 3 == len(sat.scores())


def test_keys_are_worked_out_again_from_the_teachers_own_problem(teacher, db, no_paper):
    problem = OwnProblem("own-flow", WRONG)
    order = Order("Flow", "en", 1, (), (), f"format: 1\ntitle: Flow\nproblems: [{problem.file_name}]")
    exam_id = exams.add(db, order, own_files=problem.files)
    work_off(db)
    WRITTEN.save(db, problem.id, replace(problem, text=WRONG.replace("/ 2", "/ 4")))
    assert '<option value="own-flow">Flow' in teacher.get(f"/teacher/exams/{exam_id}/amend").text
    review = send(teacher, f"/teacher/exams/{exam_id}/amend", template=problem.id)
    work_off(db)
    send(teacher, review.url)
    exam = exams.load(db, exam_id)
    assert exam.tickets[0].parts[0].key == pytest.approx(exam.as_printed.tickets[0].parts[0].key / 2)
