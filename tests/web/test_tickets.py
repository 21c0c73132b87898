"""Making tickets. The jobs are done here in the test's own process; test_server.py has them in theirs."""

import io
import zipfile

import pytest
from pypdf import PdfReader

from problemgen.exam import store
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.locales import LANGUAGES
from problemgen.web import downloads
from problemgen.web.storage import exams
from tests.web.filling import submit
from tests.web.support import MADE_UP, add_exam, on_both, send, set_terms, typed_key, words
from tests.web.term import work_off

PICKED = {"pick-manometer-gauge-depth": "on", "points-manometer-gauge-depth": "2,5", "language": "uk"}


def test_an_exam_from_the_gallery_has_every_file_and_its_bank_builds_it_again(teacher, db, tmp_path):
    roster = {"roster": ("група.csv", "\n".join(["student", *MADE_UP]).encode())}
    waiting = send(teacher, "/teacher/new", files=roster, title="Тест: №1", **PICKED)
    assert "The files are being made" in waiting.text and "/files/sheets.pdf" not in waiting.text
    work_off(db)
    names = (*downloads.PAPER, downloads.LATEX, downloads.BANK)
    page, files = teacher.get(waiting.url).text, {name: teacher.get(f"{waiting.url}/files/{name}") for name in names}
    assert all(file.status_code == 200 and f'/files/{name}"' in page for name, file in files.items())
    sheets = PdfReader(io.BytesIO(files["sheets.pdf"].content)).pages
    assert len(sheets) == 3 and "Ann Example" in sheets[2].extract_text() and "2,5 бала" in sheets[2].extract_text()
    assert {"sheets.tex", "figures.pdf"} < set(zipfile.ZipFile(io.BytesIO(files["latex.zip"].content)).namelist())
    (tmp_path / "bank.yaml").write_bytes(files["bank.yaml"].content)
    seed = store.from_json(files["exam.json"].text).seed
    assert (
        store.to_json(draw_exam(load_bank(tmp_path / "bank.yaml"), 3, seed, students=MADE_UP))
        == files["exam.json"].text
    )
    assert MADE_UP[1] in words(teacher.get(f"{waiting.url}/preview?variant=2"))
    again = teacher.get("/teacher/new", params={"like": waiting.url.path.rpartition("/")[2]}).text
    assert 'id="pick-1"' in again and 'value="2.5"' in again and "Ann Example</textarea>" in again


def test_a_ready_set_takes_the_teachers_title(teacher, db):
    send(teacher, "/teacher/new", ready="tickets", title="Resit")
    order = exams.newest_first(db)[0].order
    assert (order.title, order.variants) == ("Resit", 30) and "pump-operating-point" in order.bank


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_title_may_be_left_empty(teacher, db, lang):
    assert send(teacher, "/teacher/new", **PICKED | {"language": lang}).status_code == 200
    assert exams.newest_first(db)[0].order.title.startswith("Hydraulics" if lang == "en" else "Контрольна")


def test_the_preview_calls_a_ticket_what_the_paper_does(teacher, db):
    bank = b"format: 1\ntitle: T\nheader: {ticket: Variant}\nproblems:\n  - pipeline-series\n"
    waiting = send(teacher, "/teacher/new", files={"bank": ("mine.yaml", bank)})
    work_off(db)
    assert "<h1>Variant\u00a02</h1>" in teacher.get(f"{waiting.url}/preview?variant=2").text


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"ready": "tickets"}, "only one of the three"),
        ({"points-manometer-gauge-depth": "nan"}, "'Points' must be a number"),
        ({"variants": "2"}, "Number of variants: type a whole number from 3 to 1000"),
        ({"variants": "1001"}, "from 3 to 1000"),
    ],
)
def test_a_refused_form_keeps_what_was_entered(teacher, db, change, told):
    response = send(
        teacher, "/teacher/new", files={"roster": ("a.txt", "\n".join(MADE_UP).encode())}, **PICKED | change
    )
    assert response.status_code == 400 and told in words(response) and not exams.newest_first(db)
    assert 'id="pick-1"' in response.text and "Ann Example</textarea>" in response.text


@pytest.mark.parametrize(
    "problem", ["template: {own}", "template: own.yaml", "{{template: pump-series, table: {own}}}"]
)
def test_an_uploaded_bank_reads_no_file_of_the_server(teacher, db, tmp_path, monkeypatch, problem):
    (own := tmp_path / "own.yaml").write_text("a private line", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    bank = f"format: 1\ntitle: T\nproblems:\n  - {problem.format(own=own)}\n"
    page = send(teacher, "/teacher/new", files={"bank": ("mine.yaml", bank.encode())})
    told = words(page)
    assert not exams.newest_first(db)
    assert "1 of the list: " in told and "private" not in told


@pytest.mark.parametrize("bank", [b"- a list", b"title: [", b"\0\0\xff", b"#" * 300_000])
def test_a_file_that_is_no_bank_is_refused_by_its_name(teacher, bank):
    response = send(teacher, "/teacher/new", files={"bank": ("мій.yaml", bank)})
    assert response.status_code == 400 and "мій.yaml" in response.text.lower()


@on_both
def test_deleting_an_exam_takes_its_homework_with_it(teacher, client, db):
    exam_id, _ = add_exam(db)
    link, page = set_terms(db, exam_id)[0], f"/teacher/exams/{exam_id}"
    client.post(link, data={"problem": "1", "1a": "1e4"})
    send(teacher, f"{page}/delete", page)
    assert client.get(link).status_code == 200
    send(teacher, f"{page}/delete", page, sure="on")
    assert client.get(link).status_code == teacher.get(page).status_code == 404


@pytest.mark.parametrize(("lang", "refusal"), [("en", "Did you mean"), ("uk", "не існує"), ("ru", "не существует")])
def test_a_bank_is_refused_in_the_language_of_the_page_that_ordered_it(teacher, db, lang, refusal):
    bank = {"bank": ("bank.yaml", b"format: 1\ntitle: T\nproblems: [manometer-gauge-dept]")}
    assert refusal in words(send(teacher, f"/teacher/new?lang={lang}", files=bank, language="en"))
    assert not exams.newest_first(db)


def test_a_form_is_refused_in_the_language_of_its_page(teacher):
    refused = send(teacher, "/teacher/new?lang=uk", files={"bank": ("bank.yaml", b"[a list]")})
    assert refused.status_code == 400 and "bank.yaml: " in words(refused).lower() and "потрібн" in words(refused)


def test_groups_and_accounts_outlive_a_refused_form_and_match_the_replies(teacher, db):
    roster = "Student,Group,Email\nAnn Example,HM-21,ann@example.com\nBob Example,HM-22,bob@example.com"
    refused = send(teacher, "/teacher/new", files={"roster": ("roster.csv", roster.encode())})
    typed = {"students": "Bob Example\nCy Example", "text/language": "uk"}
    made = submit(teacher, submit(teacher, refused, "add manometer-gauge-depth"), "make", typed)
    assert "1. Bob Example · HM-22 · bob@example.com 2. Cy Example" in words(made)
    work_off(db)
    (record,) = exams.newest_first(db)
    bob, cy = exams.load(db, record.id).tickets
    assert (bob.group, bob.account.email, cy.group) == ("HM-22", "bob@example.com", "")
    replies = f"Email,1a\nbob@example.com,{typed_key(bob.parts[0])}\nbob@example.com,{typed_key(bob.parts[0], 7)}"
    for rule, is_right in (("first", True), ("last", False), ("best", True)):
        send(teacher, f"{made.url}/answers", made.url, {"answers": ("replies.csv", replies.encode())}, repeats=rule)
        work_off(db)
        feedback = teacher.get(f"{made.url}/files/feedback.html")
        assert ("неправильно" not in words(feedback).lower()) == is_right and "Bob Example" in feedback.text
