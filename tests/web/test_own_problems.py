"""Writing a problem of one's own, and using it."""

import io
import re
import time
from pathlib import Path

import msgspec
import pytest
from lxml import html
from PIL import Image

from problemgen.files.text import read_text
from problemgen.locales import language, speaking
from problemgen.template.index import shipped_templates
from problemgen.web import isolated
from problemgen.web.builds.work import draw
from problemgen.web.drafts.model import Draft, order_of
from problemgen.web.own.model import WRITTEN, OwnProblem
from problemgen.web.storage import exams
from problemgen.web.wording import with_field_labels
from tests.web.filling import fields_of, submit
from tests.web.support import on_both, send, unnamed, words


def start(teacher, copy=""):
    page = send(teacher, "/teacher/problems", copy=copy)
    return page, page.url.path.rpartition("/")[2]


def faults(response):
    return [
        (one.get("data-line"), one.get("data-row")) for one in html.fromstring(response.text).xpath("//*[@data-line]")
    ]


@pytest.mark.parametrize("template", ["pipeline-friction-loss", "system-installation", "nozzle-outflow", "flow-regime"])
def test_a_copy_passes_through_both_tabs_unchanged(teacher, db, template):
    page, key = start(teacher, template)
    assert not unnamed(page) and " disabled>" not in page.text
    submit(teacher, submit(teacher, submit(teacher, page, "tab yaml"), "tab form"), "enter")
    assert WRITTEN.find(db, key).text == read_text(shipped_templates()[template]).replace(template, key, 1)


def test_an_edit_changes_its_own_line_and_keeps_comments_and_unknown_keys(teacher, db):
    page, key = start(teacher)
    text = WRITTEN.find(db, key).text + "someday: {x: 1}  # mine\n"
    page = submit(teacher, submit(teacher, page, "tab yaml"), "tab form", {"base": text})
    submit(teacher, page, "save", {"values/quantities/2/draw": "2 .. 4 step 0,5"}, as_script=True)
    changed = set(WRITTEN.find(db, key).text.splitlines()) ^ set(text.splitlines())
    assert len(changed) == 2 and all(line.startswith("  h: ") for line in changed)
    assert fields_of(teacher.get(page.url))[1]["values/quantities/2/draw"] == "2 .. 4 step 0,5"


def test_a_fault_is_shown_at_its_line_and_its_row(teacher, db):
    page, key = start(teacher)
    assert "found no faults" in words(submit(teacher, page, "check", as_script=True))
    shown = submit(teacher, page, "save", {"text/equations/2/use": "F = p * h"}, as_script=True)
    line = WRITTEN.find(db, key).text.splitlines().index("  F: F = p * h") + 1
    assert faults(shown) == [(str(line), "equations/2")] and ".yaml" not in shown.text
    page = submit(teacher, page, "enter", {"text/equations/2/use": "F = p * A", "new-quantity": "x"})
    assert faults(submit(teacher, page, "check", as_script=True))[0][1] == "quantities/7"


def test_beside_the_form_asks_and_keys_are_in_words(teacher):
    page, _ = start(teacher)
    shown = html.fromstring(submit(teacher, page, "save", as_script=True).text)
    assert re.fullmatch(r"[A-Z][\w ]+ p; [\w ]+ F \(\w+\)", shown.xpath("//select[@id='ask']/option")[0].text)

    page = submit(teacher, page, "enter", {"values/quantities/2/draw": ""})
    said = words(submit(teacher, page, "save", as_script=True))
    assert "Add a 'Values', a 'From a reference table' or an equation" in said and "`" not in said
    assert "Add a `draw`" in words(submit(teacher, submit(teacher, page, "tab yaml"), "save", as_script=True))


@pytest.mark.parametrize(
    ("lang", "phrase", "expected"),
    [
        ("uk", "lint.remedy-negative", "додайте до неї «Буває від’ємною». Інакше"),
        ("uk", "lint.mistake-unused", "Перевірте її «Замість рівняння», «Хибне рівняння» і «Випадок»."),
        ("uk", "files.needs", "бракує параметра «Підказка»"),
        ("en", "lint.mistake-passes", "add 'Case' (ask != hint) to it"),
        ("en", "lint.remedy-digits", "`digits`.*it is on the YAML tab"),
    ],
)
def test_a_key_is_named_by_its_field_or_sent_to_the_yaml_tab(lang, phrase, expected):
    with speaking(lang):
        said = with_field_labels(re.sub(r"\{\w+\}", "hint", language(lang).phrase(phrase)))
    assert expected in said or re.search(expected, said)


def test_yaml_that_cannot_be_read_is_kept_and_opens_as_yaml(teacher):
    page, _ = start(teacher)
    page = submit(teacher, submit(teacher, page, "tab yaml"), "tab form", {"base": "title: [\nid: x"})
    assert "Mend the line" in words(page) and fields_of(page)[1]["base"] == "title: [\r\nid: x"


@pytest.mark.parametrize(
    "text", ["quantities: [a, {b: c}]\nequations: x", "text: [[a]]\nasks: {a: b}\nmistakes: {a: [b]}"]
)
def test_a_template_of_the_wrong_shape_still_opens(teacher, db, text):
    WRITTEN.save(db, "own-1", OwnProblem("own-1", text))
    assert faults(submit(teacher, teacher.get("/teacher/problems/own-1"), "preview"))


def test_a_stale_tab_overwrites_nothing_until_it_is_told_to(teacher, db):
    first, key = start(teacher)
    second = teacher.get(first.url)
    submit(teacher, first, "save", {"phrase/title": "First"}, as_script=True)
    assert submit(teacher, second, "save", {"phrase/title": "Second"}, as_script=True).status_code == 409
    assert "title: First" in WRITTEN.find(db, key).text
    submit(teacher, second, "overwrite", {"phrase/title": "Second"})
    assert "title: Second" in WRITTEN.find(db, key).text


@on_both
def test_a_problem_written_in_the_form_with_a_picture_goes_to_practice_and_an_exam(teacher, client, db):
    page, key = start(teacher)
    page = submit(teacher, page, "add quantities", {"new-quantity": "V", "new-equation": "V = A * h"})
    typed = {"phrase/quantities/7/name": "об’єм", "values/quantities/7/unit": "м³", "names/asks/0/find": "p, F, V"}
    picture = io.BytesIO()
    Image.new("RGB", (60, 40), "red").save(picture, "PNG")
    page = submit(teacher, page, "remove asks/1", typed, {"picture": ("../бак.PNG", picture.getvalue())})
    assert "data:image/png" in submit(teacher, page, "save", as_script=True).text
    assert client.get(f"/practice/{key}").status_code == 404 and key not in client.get("/").text

    page = submit(teacher, page, "show")
    submit(teacher, page, "save", {"text/equations/3/use": "V = A *"}, as_script=True)
    path = f"/practice/{key}/5"
    givens = "".join(html.fromstring(client.get(path).text).xpath("//*[@class='given']//math//text()"))
    depth, diameter = (float(re.search(rf"{symbol}=([\d.]+)", givens)[1]) for symbol in "hD")
    assert "Correct" in words(send(client, path, **{"1c": f"{0.7854 * diameter**2 * depth:.4f}"}))
    assert "The idea" in words(send(client, path, hints="1")) and key in client.get("/").text

    submit(teacher, submit(teacher, page, "exam"), "make", {"variants": "2"})
    submit(teacher, page, "hide")
    assert client.get(path).status_code == 404
    send(teacher, f"/teacher/problems/{key}/delete", "/teacher/problems", sure="on")
    (record,) = exams.newest_first(db)
    assert len(draw(record.order, exams.own_files(db, record.id)).tickets[1].parts) == 3 and not WRITTEN.find(db, key)


def test_a_file_that_is_no_picture_is_refused_and_a_drawing_comes_back(teacher, db):
    page, key = start(teacher)
    refused = submit(teacher, page, "enter", files={"picture": ("scan.png", b"not a picture")})
    assert refused.status_code == 400 and "scan.png" in refused.text.lower()
    page = submit(teacher, refused, "no-figure")
    assert "tank:" not in WRITTEN.find(db, key).text
    assert "<svg" in submit(teacher, submit(teacher, page, "drawing"), "save", as_script=True).text


def test_a_problem_that_cannot_be_drawn_is_not_opened_to_students(teacher, client):
    page, key = start(teacher)
    assert submit(teacher, page, "show", {"lines/require": "h > 100 m"}).status_code == 400
    assert client.get(f"/practice/{key}").status_code == 404
    assert client.get(page.url, follow_redirects=False).headers["location"] == "/teacher/sign-in"


def test_work_that_runs_away_is_stopped_and_the_next_is_done():
    worker = isolated.Worker(0.5)
    with pytest.raises(isolated.Stopped, match=r"stopped after 0\.5 s"):
        worker.call(time.sleep, 600)
    worker.seconds = 60
    assert worker.call(abs, -2) == 2


def test_what_release_2_stored_opens(db):
    stored = Path(__file__).parents[1] / "format2"
    problem = msgspec.json.decode((stored / "own-problem.json").read_bytes(), type=OwnProblem)
    WRITTEN.save(db, problem.id, problem)
    draft = msgspec.json.decode((stored / "draft.json").read_bytes(), type=Draft)
    (ticket,) = draw(order_of(db, draft, "uk"), draft.all_files(db)).tickets
    assert ticket.student == "Ann Example" and ticket.tasks[0].problem.values["h"] == 2.5
    assert "image" in ticket.tasks[0].problem.blueprint.figure[0]
