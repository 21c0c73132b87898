"""Practice, as a browser with no script does it."""

import re
from xml.etree import ElementTree

import pytest
from fastapi.testclient import TestClient

from problemgen.api.practice import PRACTICE_NUMBERS, Standing, practice_task
from problemgen.exam.model import Exam, Header, Ticket
from problemgen.template.index import shipped_templates
from problemgen.web.builds.work import SECRET_SEEDS
from problemgen.web.storage import exams, pictures, progress
from problemgen.web.visit import VISITOR
from tests.web.support import DAY, drawn, on_both, send, set_terms, typed_key, words

TEMPLATE = "manometer-gauge-depth"
PAGE = f"/practice/{TEMPLATE}/7"


def keys(times=1):
    return {part.id: typed_key(part, times) for part in practice_task(TEMPLATE, 7).parts}


def test_the_catalogue_lists_every_template_with_a_lazy_picture(client):
    page = client.get("/").text
    assert set(re.findall(r'href="/practice/([\w-]+)"', page)) == set(shipped_templates())
    assert page.count('loading="lazy"') == len(shipped_templates())


@on_both
def test_a_picture_is_drawn_once_and_again_when_its_template_changes(client, db, monkeypatch):
    svg = client.get(f"/pictures/{TEMPLATE}.svg").text
    assert ElementTree.fromstring(svg).tag.endswith("svg") and pictures.load(db, TEMPLATE, "en") == svg
    monkeypatch.setattr(pictures, "_stamp", lambda _: "changed")
    assert pictures.load(db, TEMPLATE, "en") is None


def test_the_language_follows_the_browser_until_one_is_chosen(client):
    assert "Тренування" in client.get("/", headers={"accept-language": "de, uk-UA;q=0.8, en;q=0.5"}).text
    client.get("/?lang=ru")
    assert "Тренировка" in client.get("/", headers={"accept-language": "uk"}).text


def test_each_visit_draws_afresh_and_a_link_reopens_its_variant(app, client):
    visits = [client.get(f"/practice/{TEMPLATE}") for _ in range(3)]
    assert len({visit.url for visit in visits}) > 1
    practice_task.cache_clear()
    assert words(TestClient(app, base_url="http://127.0.0.1").get(visits[0].url)) == words(visits[0])


@on_both
def test_a_verdict_comes_with_its_diagnosis_and_solving_shows_in_the_progress(app, client):
    told = words(send(client, PAGE, **{"1a": keys(-1)["1a"]}))
    assert "Wrong read as" in told and "Check the signs" in told and "Attempts: 1" in told
    assert "Every answer is right. Attempts: 2" in words(send(client, PAGE, **keys()))
    assert "Every answer is right" in words(client.get(PAGE))
    assert re.search(r"Pressure and manometers 1 of \d+ solved", words(client.get("/")))
    assert "Solved:" not in words(TestClient(app, base_url="http://127.0.0.1").get("/"))


def test_an_unreadable_answer_is_explained_and_costs_no_attempt(client):
    response = send(client, PAGE, **{"1a": '12 "<parrots>'})
    assert "Unreadable" in words(response) and "Attempts:" not in words(response)
    assert 'value="12 &#34;&lt;parrots&gt;"' in response.text and "<parrots>" not in response.text


def test_an_answer_is_read_back_before_it_is_sent(client):
    path = "/practice/pipeline-friction-loss/"
    number, part = next(
        (number, part)
        for number in range(1, 50)
        for part in practice_task("pipeline-friction-loss", number).parts
        if part.quantity.unit == "m/s"
    )
    assert words(send(client, f"{path}{number}", read=part.id, **{part.id: "150 cm/s"})) == "read as 1.5 m/s"
    assert "Attempts:" not in words(client.get(f"{path}{number}"))


def test_answers_to_an_earlier_edition_of_the_template_are_dropped(client, db):
    client.get(PAGE)
    earlier = {"1a": Standing("laminar", "correct", 1, "laminar", used=1), "1z": Standing("5", "wrong", read=5, used=1)}
    progress.save(db, client.cookies[VISITOR], progress.Practised(TEMPLATE, 7, standings=earlier))
    assert 'class="verdict' not in client.get(PAGE).text
    assert "Every answer is right" in words(send(client, PAGE, **keys()))


def test_hints_open_a_step_at_a_time_and_copying_the_last_is_not_progress(client):
    assert 'class="worked"' not in client.get(PAGE).text
    for count in (1, 1, 2):
        page = send(client, PAGE, hints=str(count), **{"1a": "a draft"}).text
        assert page.count('class="worked"') == count and 'value="a draft"' in page
    assert "Answer:" in words(send(client, PAGE, hints="all"))
    send(client, PAGE, **keys())
    assert "Solved:" not in words(client.get("/"))


@pytest.mark.parametrize("path", [f"{TEMPLATE}/0", f"{TEMPLATE}/{2**62}", f"{TEMPLATE}/x", "nothing", "bank.yaml/1"])
def test_a_link_names_only_a_shipped_template_and_a_practice_number(client, path):
    assert client.get(f"/practice/{path}").status_code == 404


def test_no_practice_number_is_a_homeworks_seed():
    assert drawn()[1].seed in SECRET_SEEDS and PRACTICE_NUMBERS[-1] < SECRET_SEEDS[0]


@on_both
def test_numbers_that_a_homework_has_by_chance_are_withheld_until_its_solutions_open(client, db):
    exam_id = exams.add(db, drawn()[0])
    exams.freeze(db, exam_id, Exam("", Header(), "en", 1, "printed", (Ticket(1, (practice_task(TEMPLATE, 7),)),)))
    assert client.get(PAGE).status_code == 200
    set_terms(db, exam_id, deadline=-DAY, solutions=DAY)
    assert client.get(PAGE).status_code == 403
    set_terms(db, exam_id, deadline=-DAY, solutions=-DAY)
    assert client.get(PAGE).status_code == 200
