"""Practice, as a browser with no script does it."""

import re
from xml.etree import ElementTree

import pytest
from fastapi.testclient import TestClient
from lxml import html

from problemgen.api.practice import PRACTICE_NUMBERS, Standing, attempt, practice_task
from problemgen.api.suggesting import Tried, suggestions
from problemgen.exam.model import Exam, Header, Marking, Ticket
from problemgen.render.document import formula
from problemgen.render.math.tree import DOT, EQUALS, PLUS, Digits, Fraction, Letter, Root, row, width
from problemgen.render.narrow import PHONE_EMS, narrowed
from problemgen.render.writers import plain
from problemgen.template.index import shipped_templates
from problemgen.web.builds.work import SECRET_SEEDS
from problemgen.web.storage import exams, pictures, progress, tables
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


def test_a_value_that_is_typed_another_way_uses_no_attempt():
    task = practice_task("pipeline-friction-loss", 3)
    assert task.parts[0].quantity.unit == "m/s"
    first = attempt(task, {}, {"1a": "7,6"}, Marking(), "uk", 2).standings
    for again in ("7.60", "760 cm/s", "7,6 м/с", "0.76e1"):
        for limit in (1, 2):
            sent = attempt(task, first, {"1a": again}, Marking(), "uk", limit)
            assert (sent.standings, sent.counted, sent.refused) == (first, (), ())
    assert attempt(task, first, {"1a": "7.61"}, Marking(), "uk", 2).standings["1a"].used == 2
    assert attempt(task, first, {"1a": "7.61"}, Marking(), "uk", 1).refused == ("1a",)


def test_under_a_rule_on_units_adding_the_unit_is_a_new_answer():
    task, rules = practice_task("pipeline-friction-loss", 3), Marking(without_unit=0.5)
    bare = f"{task.parts[0].key:.4g}"
    first = attempt(task, {}, {"1a": bare}, rules, "en").standings
    second = attempt(task, first, {"1a": f"{bare} m/s"}, rules, "en").standings["1a"]
    assert (first["1a"].score, second.score, second.used) == (0.5, 1, 2)


@pytest.mark.parametrize(
    ("query", "wanted"),
    [
        ("рівняння Бернуллі", "flow-bernoulli"),
        ("НАСАДОК", "nozzle-outflow"),
        ("числа рейнольдса", "pipeline-friction-loss"),
        ("обємний", "drive-cylinder"),
        ("venturi", "meter-venturi"),
    ],
)
def test_a_problem_is_found_by_any_form_of_its_words(client, query, wanted):
    shown = html.fromstring(client.get("/", params={"q": query}).text).xpath("//li[not(@hidden)]/@data-template")
    assert wanted in shown and "channel-best-section" not in shown
    assert client.get("/search", params={"q": query}).json() == shown


def test_a_search_that_finds_nothing_says_so(client):
    page = html.fromstring(client.get("/", params={"q": "<parrots> & pumps"}).text)
    assert page.xpath("//*[@id='none-found'][not(@hidden)]") and not page.xpath("//li[@data-template][not(@hidden)]")


def test_a_mistake_brings_its_problem_back_until_it_is_solved_cleanly(client, db):
    def suggested():
        return html.fromstring(client.get("/").text).xpath("//*[@id='suggested']//a/@href")

    assert not suggested()
    send(client, PAGE, **{"1a": keys(-1)["1a"]})
    assert suggested() == [f"/practice/{TEMPLATE}"] and "Check the signs" in words(client.get("/"))
    assert "What to practise next" in words(send(client, PAGE, **keys()))
    assert len(suggested()) == 2 and suggested()[1].startswith("/practice/manometer-")
    db.write(tables.practice.update().values(touched=tables.practice.c.touched - 60))
    send(client, f"/practice/{TEMPLATE}/8", **{part.id: typed_key(part) for part in practice_task(TEMPLATE, 8).parts})
    assert not suggested()


def test_a_named_mistake_leads_to_another_problem_that_invites_it():
    slip = {"1a": Standing(verdict="correct", mistake="mistake:no-local-losses")}
    offered = ["pipeline-friction-loss", "flow-regime", "pipeline-tank-discharge"]
    found = suggestions([Tried("pipeline-friction-loss", slip, is_solved=True)], offered)
    assert [(one.template, one.why) for one in found] == [(offered[0], "mistake"), (offered[2], "same-mistake")]


def test_a_wide_formula_is_cut_into_pieces_that_say_the_same():
    terms = [part for digit in "123456" for part in (PLUS, Digits(digit * 5))][1:]
    (cut,) = narrowed(formula(Letter("v"), EQUALS, Root(Fraction(row(*terms), row(Digits("2"), DOT, Letter("g"))))))
    assert max(map(width, cut.pieces)) <= PHONE_EMS
    assert plain.line(cut.pieces).replace(" ", "") == "v=((11111+22222+33333+44444+55555+66666)/(2·g))^(1/2)"
