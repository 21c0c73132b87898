"""Answers on paper: typed, uploaded and scanned. Problem 1 has three parts of a point each."""

import io
from dataclasses import replace
from datetime import date

import openpyxl
import pytest
from lxml import html

from problemgen.exam.model import Marking
from problemgen.web.storage import classes, work
from problemgen.web.storage.paper import PaperAnswer, store_answers
from tests.web.support import MADE_UP, drawn, on_both, set_terms, words
from tests.web.term import Sitting, add_class, work_off

IRYNA, _, ANN = MADE_UP


@pytest.fixture
def paper(teacher, db):
    return Sitting(teacher, db, add_class(db))


def own_page(client, db, sitting, variant=1):
    return client.get(f"/h/{classes.holders_of(db, sitting.id)[variant].token}/{sitting.id}")


def cells(response, seat):
    found = html.fromstring(response.text).xpath(f"//tr[@id='row-{seat}']/td[input]")
    return [(cell[0].value, *cell.get("class").split()[1:]) for cell in found]


@on_both
def test_typed_answers_get_their_verdicts_and_reach_the_gradebook(paper):
    answers = {"1a": paper.key(1, "1a", 2), "1b": paper.key(1, "1b", 2), "1c": "no idea"}
    page = paper.type(1, answers)
    assert [verdict for _, verdict in cells(page, 1)[:4]] == ["wrong", "carried", "unreadable", "blank"]
    assert paper.scores() == ["0.5", "", ""]
    paper.type(1, dict.fromkeys(answers, ""), **{f"shown-{part}": text for part, text in answers.items()})
    assert paper.scores() == ["", "", ""]


@on_both
def test_a_stale_grid_overwrites_nothing_unasked(paper, db):
    paper.type(1, {"1a": "111"})
    paper.type(1, {"1a": "", "1b": "5"})
    clash = paper.type(1, {"1a": "222"})
    assert clash.status_code == 400 and "changed on another page" in clash.text and cells(clash, 1)[0][0] == "222"
    assert {part: one.typed for part, one in work.work_of(db, paper.id, 1).answers.items()} == {"1a": "111", "1b": "5"}


def test_the_better_of_paper_and_online_counts_and_an_override_beats_both(paper, client, db):
    link = set_terms(db, paper.id)[0]
    client.post(link, data={"problem": "1", "1a": paper.key(1, "1a"), "1b": "-7"})
    paper.type(1, {"1a": "-7", "1b": paper.key(1, "1b")})
    assert paper.scores()[0] == "2" and "Score 2 / 5" in words(client.get(link))
    paper.post("/students/1", **{"points-1a": "0,25"})
    assert paper.scores()[0] == "1.25"


@on_both
def test_a_scanned_answer_is_flagged_everywhere_until_it_is_confirmed(paper, teacher, client, db):
    right, term = paper.key(1, "1a"), f"/teacher/classes/{classes.newest_first(db)[0].id}"
    paper.type(1, {"1b": "5"})
    scanned = {(1, part): PaperAnswer(right, "scanned", is_confirmed=False) for part in ("1a", "1b")}
    assert store_answers(db, paper.id, scanned) == [(1, "1b")]

    def flags():
        pages = (paper.get("/gradebook"), teacher.get(term), teacher.get(f"{term}/files/gradebook.csv"))
        pages += (paper.get("/files/report.html"), own_page(client, db, paper), paper.get("/students/1"))
        return ["not confirmed" in page.text.lower() for page in pages]

    assert cells(paper.get("/grid"), 1)[:2] == [(right, "correct", "unconfirmed"), ("5", "wrong")] and all(flags())
    paper.type(1, {"1a": right, "shown-1a": right}, confirm="on")
    assert work.work_of(db, paper.id, 1).answers["1a"] == PaperAnswer(right, "scanned") and not any(flags())


def test_a_student_sees_their_marked_paper_and_never_its_key(paper, client, db):
    assert own_page(client, db, paper).status_code == 404
    paper.type(1, {"1a": paper.key(1, "1a", -1), "1b": paper.key(1, "1b")})
    page = own_page(client, db, paper)
    assert "Score 1 / 5" in words(page) and "Check the signs" in page.text and "right answer" not in page.text
    assert own_page(client, db, paper, 2).status_code == 404
    paper.post("/shown", hide="on")
    term = client.get(f"/h/{classes.holders_of(db, paper.id)[1].token}")
    assert own_page(client, db, paper).status_code == 404 and "1 of 5" not in words(term)


@on_both
def test_uploads_add_up_and_keep_what_was_typed_unless_told_otherwise(paper):
    paper.type(1, {"1a": paper.key(1, "1a")})
    table = f"student;1a;1b\n{IRYNA};-7;{paper.key(1, '1b')}\n"
    assert "is kept in place of the table’s “-7”" in words(paper.upload(table))
    paper.upload(f"student;1a;1b\n{IRYNA};;\n{ANN};{paper.key(3, '1a')};a parrot\n")
    assert paper.scores() == ["2", "", "1"]
    assert cells(paper.get("/grid"), 3)[1] == ("a parrot", "unreadable", "unconfirmed")
    assert "this is a document, not a table" in words(paper.upload("%PDF-1.7")) and paper.scores() == ["2", "", "1"]
    assert "sandbox" in paper.get("/files/report.html").headers["content-security-policy"]
    paper.upload(table, **{"replaces-typed": "on"})
    assert paper.scores() == ["1", "", "1"]


def test_a_student_who_wrote_another_variant_is_marked_by_it_and_keeps_their_own_row(paper):
    paper.upload(f"student;variant;1a;1b\n{IRYNA};3;{paper.key(3, '1a')};{paper.key(3, '1b')}\n{ANN};3;-7;\n")
    assert paper.scores() == ["2", "", "0"]
    paper.post("/students/1", variant="1", **{"shown-variant": "3"})
    assert float(paper.scores()[0]) < 2


def test_students_who_share_a_variant_each_get_a_row_once(teacher, db):
    unnamed = tuple(replace(ticket, student="") for ticket in drawn()[1].tickets)
    paper = Sitting(teacher, db, tickets=unnamed)
    for _ in range(2):
        page = paper.upload(f"student;variant;1a\nBob Example;2;{paper.key(2, '1a')}\nCy Example;2;-7\n")
        assert paper.scores() == ["", "1", "", "0"] and "Cy Example" in page.text
    paper.post("/students", name="Di Example", variant="2")
    paper.type(100_002, {"1a": paper.key(2, "1a")})
    paper.post("/students/100001", change="remove", sure="on")
    assert paper.scores() == ["", "1", "", "1"]
    assert paper.get("/students/100001").status_code == paper.type(4, {"1a": "1"}).status_code == 404


def test_a_rule_for_repeated_rows_replaces_the_rows_that_were_flagged(paper):
    table = f"student;1a\n{ANN};-7\n{ANN};{paper.key(3, '1a')}\n"
    paper.upload(table)
    assert paper.scores() == ["", "", "0", "1"]
    paper.upload(table, repeats="best")
    assert paper.scores() == ["", "", "1"]


def test_a_number_that_excel_shortened_or_took_for_a_date_marks_as_its_cell_did(teacher, db):
    paper = Sitting(teacher, db, marking=Marking(figures=4))
    book, data = openpyxl.Workbook(), io.BytesIO()
    short = float(f"{paper.exam.tickets[0].parts[0].key:.3g}")
    for row in (["student", "1a", "1b"], [IRYNA, short, date(2026, 5, 2)]):
        book.active.append(row)
    book.save(data)
    paper.post("/answers", {"answers": ("answers.xlsx", data.getvalue())})
    work_off(db)
    assert paper.scores()[0] == "1" and cells(paper.get("/grid"), 1)[1][1:] == ("unreadable", "unconfirmed")


def test_an_open_question_takes_text_online_and_points_only_from_the_teacher(teacher, client, db):
    bank = "format: 1\ntitle: T\nproblems: [{questions: [{text: Why so, answer: A model answer}], points: 3}]"
    sitting = Sitting(teacher, db, bank=bank)
    link = set_terms(db, sitting.id, attempts=1)[0]
    for text in ("Because <b>\r\nof this", "3"):
        page = client.post(link, data={"problem": "1", "1a": text})
    assert "Score 0 / 3" in words(page) and ">3</textarea>" in page.text and "A model answer" not in page.text
    assert "Because <b> of this" in words(sitting.get("/students/1")) and "Waits for" in sitting.get("/gradebook").text
    sitting.confirm(sitting.post("/amend", name="Bob Example", variant="2"))
    assert sitting.scores()[0] == "0"
    sitting.type(1, {"1a": "2,5"})
    page = client.post(link, data={"problem": "1", "1a": "Second thoughts"})
    assert (
        "Score 2.5 / 3" in words(page) and "Second" not in page.text and "Waits" not in sitting.get("/gradebook").text
    )
    sitting.post("/students/1", **{"points-1a": "1"})
    assert sitting.scores()[0] == "1"
