"""Theory questions as online homework."""

from lxml import html

from problemgen.kinds import kind_of
from problemgen.web.storage import scans
from problemgen.web.storage.scans import Scan
from tests.web.support import add_exam, send, set_terms, words

BANK = """
format: 1
title: Theory
problems:
  - {questions: [{text: "What is head?", answer: Energy per unit weight.}], points: 3}
  - {questions: theory-walls, kind: choice}
  - {what-if: nozzle-outflow}
"""


def test_an_open_answer_waits_for_the_teacher_and_a_choice_has_one_attempt(teacher, client, db):
    exam_id, exam = add_exam(db, BANK)
    link, student = set_terms(db, exam_id)[0], f"/teacher/exams/{exam_id}/students/1"
    options = [
        sorted(kind_of(part).field("en").options, key=lambda o: o.is_right) for part in exam.tickets[0].parts[1:]
    ]
    essay = "It is <b>energy</b>.\n" * 30 + "That is all."
    for part, typed in (
        ("1a", "3"),
        ("1a", essay),
        ("2a", options[0][-1].id),
        ("3a", options[1][0].id),
        ("3a", options[1][-1].id),
    ):
        client.post(link, data={"problem": part[0], part: typed})
    page = client.get(link)
    assert "Energy per unit weight" not in page.text and "<b>energy" not in page.text
    assert "Score 1 / 5" in words(page)
    seen = words(teacher.get(student))
    assert "That is all." in seen and "Energy per unit weight" in seen
    send(teacher, student, change="points", **{"points-1a": "2.5"})
    assert "Score 3.5 / 5" in words(client.get(link))


def test_a_ticked_option_is_kept_as_its_letter_and_an_unread_one_is_not_confirmed_by_enter(teacher, db):
    exam_id, exam = add_exam(db, BANK, "uk")
    base = f"/teacher/exams/{exam_id}"
    scans.store(db, exam_id, {(1, part): Scan("?", "by-hand") for part in ("2a", "3a")})
    assert not html.fromstring(teacher.get(f"{base}/scans/review").text).xpath("//input[@checked]")
    refused = send(teacher, f"{base}/grid/1", f"{base}/grid", confirm="on", **{"2a": "?", "shown-2a": "?"})
    assert refused.status_code == 400 and not any(one.is_confirmed for one in scans.written(db, exam_id))
    key = exam.tickets[0].parts[1].key
    send(teacher, f"{base}/scans/review/1/2a", f"{base}/grid", shown="?", typed=key)
    cell = html.fromstring(teacher.get(f"{base}/grid").text).get_element_by_id("cell-1-2a")
    assert cell.value == "АБВГД"[int(key[-1]) - 1] and cell.getparent().get("class") == "cell correct"
