"""Homework as a teacher runs it."""

import io
import re
import zipfile
from datetime import UTC, datetime
from urllib.parse import unquote

import pytest

from problemgen.web import downloads
from problemgen.web.storage import homework
from tests.web.support import BANK, MADE_UP, add_exam, on_both, send, set_terms, typed_key, words
from tests.web.term import Sitting, form_of, rows_of, work_off

TERMS = {"deadline": "2100-07-01T18:00", "zone": "Europe/Kyiv", "attempts": "2"}


def home(exam_id):
    return f"/teacher/exams/{exam_id}"


@on_both
def test_publishing_gives_each_student_a_link_that_outlives_a_change_of_terms(teacher, client, db):
    exam_id, _ = add_exam(db)
    page = send(teacher, f"{home(exam_id)}/homework/terms", **TERMS)
    links = re.findall(r'href="(http://127.0.0.1/h/[0-9a-f]{32})"', page.text)
    assert len(set(links)) == page.text.count('class="segno"') == 3 and "only on this computer" in page.text
    # Kyiv is three hours ahead in summer.
    assert homework.all_terms(db)[exam_id].deadline == datetime(2100, 7, 1, 15, tzinfo=UTC).timestamp()
    send(teacher, f"{home(exam_id)}/homework/terms", **TERMS | {"deadline": "2100-12-01T18:00"})
    assert "2100-12-01, 18:00 (Europe/Kyiv, UTC+02:00)" in words(client.get(links[2]))
    rows = rows_of(teacher.get(f"{home(exam_id)}/homework/files/links.csv"))[1:]
    assert [(name, link) for name, _, link in rows] == list(zip(MADE_UP, links, strict=True))


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"solutions": "2100-07-01T17:59"}, "Solutions open: this is before the deadline"),
        ({"deadline": "2100-03-28T03:30"}, "Deadline: the clocks go forward"),
        ({"deadline": "2020-01-01T10:00"}, "has passed already"),
        ({"deadline": "0001-01-01T00:00"}, "Deadline: type a date"),
        ({"zone": "../Kyiv"}, "Time zone: choose one"),
        ({"attempts": "0"}, "from 1 to 100"),
    ],
)
def test_bad_terms_are_explained_and_publish_nothing(teacher, db, change, told):
    exam_id, _ = add_exam(db)
    response = send(teacher, f"{home(exam_id)}/homework/terms", **TERMS | change)
    assert response.status_code == 400 and told in words(response) and not homework.all_terms(db)


def test_terms_that_open_the_solutions_at_once_must_be_confirmed(teacher, client, db):
    exam_id, _ = add_exam(db)
    link, path, past = (
        set_terms(db, exam_id)[0],
        f"{home(exam_id)}/homework/terms",
        TERMS | {"deadline": "2020-01-01T10:00"},
    )
    assert 'name="sure"' in send(teacher, path, **past).text and "Submit" in client.get(link).text
    send(teacher, path, **past, solutions="2100-01-01T10:00")
    assert not re.search("Submit|Answer:", words(client.get(link))) and "may have seen" not in teacher.get(path).text
    send(teacher, path, **past, sure="on")
    assert "Answer:" in words(client.get(link)) and "may have seen" in teacher.get(path).text


def test_the_gradebook_is_live_and_counts_mistakes_that_were_put_right(teacher, client, db):
    exam_id, exam = add_exam(db)
    links = set_terms(db, exam_id)
    assert teacher.get(f"{home(exam_id)}/gradebook?seen=0", headers={"x-fragment": "1"}).status_code == 204
    for link, ticket in zip(links[:2], exam.tickets, strict=False):
        for times in (-1, 1):
            client.post(link, data={"problem": "1", "1a": typed_key(ticket.parts[0], times)})
    told = words(teacher.get(f"{home(exam_id)}/gradebook?seen=0", headers={"x-fragment": "1"}))
    assert "Have answered 2 / 3" in told and re.search(r"Check the signs\. Problem 1\. [^\d]+ 2$", told)


@on_both
def test_an_override_reaches_the_student_and_the_downloads_and_can_be_undone(teacher, client, db):
    exam_id, _ = add_exam(db)
    link, student = set_terms(db, exam_id)[0], f"{home(exam_id)}/students/1"
    client.post(link, data={"problem": "1", "1a": "1e4"})
    assert "1e4 Wrong" in words(send(teacher, student, change="points", **{"points-1a": "0,5"}))
    assert re.search(r"Points: 0\.5 of [\d.]+ · set by the teacher", words(client.get(link)))
    rows = rows_of(teacher.get(f"{home(exam_id)}/files/gradebook.csv"))
    assert rows[1][:4] == [MADE_UP[0], "1", "0.5", "5"] and rows[2][2] == ""
    assert send(teacher, student, change="points", **{"points-1a": "9"}).status_code == 400
    send(teacher, student, **{"points-1a": "", "shown-points-1a": "0.5"})
    assert rows_of(teacher.get(f"{home(exam_id)}/files/gradebook.csv"))[1][2] == "0"
    for name in downloads.RESULTS:
        assert teacher.get(f"{home(exam_id)}/files/{name}").status_code == 200


def test_a_deadline_is_extended_and_a_link_replaced_for_one_student(teacher, client, db):
    exam_id, _ = add_exam(db)
    links, student = set_terms(db, exam_id, deadline=-3600), f"{home(exam_id)}/students/1"
    assert send(teacher, student, change="deadline", extension="2001-01-01T10:00").status_code == 400
    send(teacher, student, change="deadline", extension="2100-01-01T10:00")
    assert [client.post(link, data={"problem": "1", "1a": "1e4"}).status_code for link in links] == [200, 409, 409]
    assert send(teacher, student, change="link").status_code == 400 and client.get(links[0]).status_code == 200
    new = re.search(r"/h/\w+", send(teacher, student, change="link", sure="on").text)[0]
    assert client.get(links[0]).status_code == 404 and 'value="1e4"' in client.get(new).text


@on_both
def test_one_page_saves_all_its_fields_and_a_stale_one_erases_nothing(teacher, db):
    sitting = Sitting(teacher, db)
    set_terms(db, sitting.id)
    opened = form_of(sitting.get("/students/1"))
    sitting.post("/students/1", **opened | {"points-1a": "1", "extension": "2100-01-01T10:00"})
    sitting.post("/students/1", **opened | {"points-1b": "0.5"})
    assert sitting.scores()[0] == "1.5" and homework.seats(db, sitting.id)[0].extension
    mistyped = sitting.post("/students/1", **opened | {"points-1a": "0", "points-1c": "99"})
    clash = sitting.post("/students/1", **form_of(mistyped) | {"points-1c": ""})
    assert "changed on another page" in clash.text and sitting.scores()[0] == "1.5"
    sitting.post("/students/1", **form_of(clash))
    assert sitting.scores()[0] == "0.5"


def test_thirds_of_a_point_are_shown_to_hundredths_and_typed_back_whole(teacher, db):
    sitting = Sitting(teacher, db, bank=BANK.replace("points: 3", "points: 38"))
    sitting.post("/students/1", **{"points-1a": "12,67"})
    assert "Points: 12.67 of 40" in words(sitting.get("/students/1")) and sitting.scores()[0] == "12.67"
    sitting.post("/students/1", **form_of(sitting.get("/students/1")) | {"points-1b": "12.67", "points-1c": "12.67"})
    assert sitting.scores()[0] == "38"


def test_downloads_of_exams_with_one_title_have_names_of_their_own(teacher, db):
    sittings = [Sitting(teacher, db, title="Труби: тест") for _ in range(2)]
    names = [unquote(one.get("/files/gradebook.csv").headers["content-disposition"]) for one in sittings]
    assert names[0] != names[1] and re.search(r"UTF-8''Труби-тест-\w{4}-gradebook.csv$", names[0])


@on_both
def test_an_export_is_made_when_it_is_asked_for(teacher, app, db, monkeypatch):
    sitting = Sitting(teacher, db)
    assert "/exports/moodle.xml" in sitting.get().text and "being made" in sitting.get("/exports/moodle.xml").text
    work_off(db)
    assert "/files/moodle.xml" in sitting.get("/exports/moodle.xml").text
    monkeypatch.setattr(app.state.course.runner, "wake", lambda: work_off(db))
    assert sitting.get("/files/practice.html").headers["content-disposition"].startswith("attachment")
    assert "<quiz" in sitting.get("/files/moodle.xml").text and "{#" in sitting.get("/files/gift.txt").text


def test_an_exports_options_are_checked_and_reach_its_file(teacher, db):
    sitting, page = Sitting(teacher, db), "/exports/quiz.mbz"
    assert (
        sitting.post(page, minutes="0").status_code == sitting.post(page, opens="2030-07-01T18:00").status_code == 400
    )
    sitting.post(page, opens="2030-07-01T18:00", zone="Europe/Kyiv", minutes="45")
    work_off(db)
    with zipfile.ZipFile(io.BytesIO(sitting.get("/files/quiz.mbz").content)) as backup:
        quiz = next(backup.read(name).decode() for name in backup.namelist() if name.endswith("/quiz.xml"))
    opens = int(datetime(2030, 7, 1, 15, tzinfo=UTC).timestamp())
    assert f"<timeopen>{opens}<" in quiz and "<timelimit>2700<" in quiz and 'value="45"' in sitting.get(page).text
