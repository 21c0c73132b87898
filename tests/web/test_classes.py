"""A class through a term: its list, its links and its gradebook. The usual exam is worth 5 points."""

import io
import re

import openpyxl
import pytest

from problemgen.classroom.roster import Member
from problemgen.exam.comparing import givens_of
from problemgen.web.storage import classes, exams, homework
from tests.web.support import MADE_UP, on_both, send, set_terms, unnamed, words
from tests.web.term import Sitting, add_class, form_of, rows_of, work_off

CLASSES = "/teacher/classes"


@pytest.fixture
def home(db):
    return f"{CLASSES}/{add_class(db)}"


def students(db):
    return classes.students_of(db, classes.newest_first(db)[0].id)


def sitting(teacher, db, **more):
    return Sitting(teacher, db, classes.newest_first(db)[0].id, **more)


def change(teacher, path, **fields):
    return teacher.post(path, data=form_of(teacher.get(path)) | fields)


@on_both
def test_a_roster_is_shown_for_correction_and_only_then_kept(teacher, db):
    roster = "№;ПІБ;Група;Email\n1;Коваль Олена;ГМ-21;koval@example.com\n2;Бондар Iван;ГМ-21;\n3;Мороз Яна;ГМ-21;\n"
    shown = send(teacher, CLASSES, files={"roster": ("список.csv", roster.encode("cp1251"))})
    assert not classes.newest_first(db) and not unnamed(shown)
    form = form_of(shown) | {"name-2": "Бондар  Іван\u200b", "name-3": ""}
    twice = teacher.post(f"{CLASSES}/keep", data=form | {"name-4": "коваль олена"})
    assert twice.status_code == 400 and "Row 4: “коваль олена” is on the list" in words(twice)
    assert "<h1>ГМ-21</h1>" in teacher.post(f"{CLASSES}/keep", data=form_of(twice) | {"name-4": "Ткач Лев"}).text
    kept = [(one.member.name, one.member.account.email) for one in students(db)]
    assert kept == [("Коваль Олена", "koval@example.com"), ("Бондар Іван", ""), ("Ткач Лев", "")]


@pytest.mark.parametrize("given", [{}, {"files": {"roster": ("a.pdf", b"%PDF-1.7")}}])
def test_what_is_no_roster_is_refused(teacher, given):
    assert send(teacher, CLASSES, **given).status_code == 400


@on_both
def test_the_term_sums_paper_and_online_work_by_weight_and_grades_it(teacher, client, db, home):
    paper, online, _ = (sitting(teacher, db, title=title) for title in ("A", "B", "C, not sat"))
    link = f"/h/{students(db)[0].token}"
    paper.type(1, {part: paper.key(1, part) for part in ("1a", "1b", "1c")})
    paper.type(2, {"1a": paper.key(2, "1a")})
    set_terms(db, online.id)
    assert f'href="{link}/{online.id}"' in client.get(link).text and "not sat" not in client.get(link).text
    client.post(f"{link}/{online.id}", data={"problem": "1", "1a": online.key(1, "1a")})
    assert rows_of(teacher.get(f"{home}/files/gradebook.csv"))[1][2:8] == ["3", "1", "", "4", "10", "40"]
    change(teacher, f"{home}/settings", **{f"weight-{paper.id}": "25", "scale": "pass: 53,33 %\r\n\r\nfail 0"})
    # 25 × 3/5 + 5 × 1/5 = 16 of 30, and 25 × 1/5 = 5.
    expected = [[15, 1, None, 16, 30, 53.33, "pass"], [5, None, None, 5, 30, 16.67, "fail"]]
    book = openpyxl.load_workbook(io.BytesIO(teacher.get(f"{home}/files/gradebook.xlsx").content))
    assert [list(row[2:9]) for row in book.active.iter_rows(2, 3, values_only=True)] == expected
    assert "Points so far 16 / 30 Grade so far pass" in words(client.get(link))
    assert rows_of(teacher.get(f"{home}/files/marks-moodle.csv"))[1] == ["s1@example.com", MADE_UP[0], "53.33"]
    assert [row[-1] for row in rows_of(teacher.get(f"{home}/files/marks-canvas.csv"))[1:]] == [
        "100",
        "53.33",
        "16.67",
        "0",
    ]


@pytest.mark.parametrize("scale", ["A 90", "A 101\nF 0", "A\nF 0", "A 0\nF 0", "90\n0"])
def test_a_bad_scale_is_refused_and_stays_in_its_box(teacher, db, home, scale):
    refused = change(teacher, f"{home}/settings", scale=scale)
    assert refused.status_code == 400 and f">{scale}</textarea>" in refused.text
    change(teacher, f"{home}/settings", **{"ready-scale": "ects"})
    assert [(grade.name, grade.least) for grade in classes.newest_first(db)[0].scale][::4] == [("A", 90), ("E", 60)]


@on_both
def test_a_corrected_name_reaches_every_exam_and_a_table_may_have_either(teacher, db, home, no_paper):
    paper = sitting(teacher, db)
    change(teacher, f"{home}/students/{students(db)[2].id}", name="Anna Exemplar")
    paper.upload(f"student;1a\n{MADE_UP[2]};{paper.key(3, '1a')}\n")
    assert rows_of(paper.get("/files/gradebook.csv"))[3][:3] == ["Anna Exemplar", "3", "1"]
    assert rows_of(paper.get("/files/marks-moodle.csv"))[1][0] == "s3@example.com"
    assert change(teacher, f"{home}/students/{students(db)[2].id}", name=MADE_UP[0]).status_code == 400


@on_both
def test_a_latecomer_gets_a_new_ticket_and_nobody_elses_changes(teacher, client, db, home, no_paper):
    online, missed = sitting(teacher, db), sitting(teacher, db, title="Missed")
    links = set_terms(db, online.id)
    missed.type(1, {"1a": "1"})
    change(teacher, f"{home}/students/new", name="Bob Example", **{f"ticket-{missed.id}": ""})
    link = f"/h/{students(db)[3].token}"
    assert client.get(link).status_code == teacher.get(home).status_code == 200
    work_off(db)
    *old, new = exams.load(db, online.id).tickets
    givens = [[givens_of(task.problem) for task in ticket.tasks] for ticket in (*old, *online.exam.tickets, new)]
    assert givens[:3] == givens[3:6] and givens[6] not in givens[:3] and new.student == "Bob Example"
    assert set_terms(db, online.id)[:3] == links and homework.is_withheld(db, new.tasks[0].problem, 0)
    client.post(f"{link}/{online.id}", data={"problem": "1", "1a": online.key(4, "1a")})
    assert "Points so far 1 / 5" in words(client.get(link)) and client.get(f"{link}/{missed.id}").status_code == 404


def test_a_latecomer_may_take_the_spare_ticket_that_they_wrote(teacher, db, home, no_paper):
    paper = sitting(teacher, db)
    paper.post("/tickets", variants="5")
    work_off(db)
    paper.type(4, {"1a": paper.key(4, "1a")})
    assert form_of(teacher.get(f"{home}/students/new"))[f"ticket-{paper.id}"] == "5"
    change(teacher, f"{home}/students/new", name="Bob Example", **{f"ticket-{paper.id}": "4"})
    assert rows_of(teacher.get(f"{home}/files/gradebook.csv"))[4][:3] == ["Bob Example", "HM-21", "1"]
    assert change(teacher, f"{home}/students/new", name="Cy", **{f"ticket-{paper.id}": "4"}).status_code == 400


@pytest.mark.parametrize("step", ["link", "remove"])
def test_ending_a_link_asks_first_and_ends_every_way_to_that_students_work(teacher, client, db, home, step):
    online, student = sitting(teacher, db), students(db)[0]
    links, page = (f"/h/{student.token}", set_terms(db, online.id)[0]), f"{home}/students/{student.id}"
    online.type(1, {"1a": online.key(1, "1a")})
    assert change(teacher, page, change=step).status_code == 400 and client.get(links[0]).status_code == 200
    change(teacher, page, change=step, **{f"sure-{step}": "on"})
    assert [client.get(link).status_code for link in links] == [404, 404] and online.scores()[0] == "1"


def test_a_link_opens_only_its_own_work_and_practice_leads_back_to_it(teacher, client, db, home):
    own, other = sitting(teacher, db), Sitting(teacher, db)
    single, link = set_terms(db, own.id)[0], f"/h/{students(db)[0].token}"
    set_terms(db, other.id)
    assert client.get(f"{link}/{other.id}").status_code == client.get(f"{single}/{own.id}").status_code == 404
    assert link not in client.get(single).text and link not in client.get("/").text
    assert re.findall(r'href="#(problem-\d)"', client.get(f"{link}/{own.id}").text) == ["problem-1", "problem-2"]
    assert f'href="{link}"' in client.get(f"{link}/practice").text
    assert link in teacher.get(f"{home}/files/links.csv").text and link in own.get("/homework/links").text


@on_both
def test_deleting_a_class_keeps_its_exams(teacher, client, db, home):
    paper, link = sitting(teacher, db), f"/h/{students(db)[0].token}"
    paper.type(1, {"1a": paper.key(1, "1a")})
    send(teacher, f"{home}/delete", f"{home}/settings", sure="on")
    assert client.get(link).status_code == teacher.get(home).status_code == 404 and paper.scores()[0] == "1"


def test_an_exam_with_a_roster_of_its_own_can_join_a_class_by_its_names(teacher, db):
    paper = Sitting(teacher, db)
    paper.type(3, {"1a": paper.key(3, "1a")})
    class_id = classes.add(db, "Two", [Member("ann example"), Member("Bob Example")])
    term = paper.post("/class", **{"class": class_id})
    assert [row[:3] for row in rows_of(teacher.get(f"{term.url}/files/gradebook.csv"))[1:]] == [
        ["ann example", "", "1"],
        ["Bob Example", "", ""],
    ]
