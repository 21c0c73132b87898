"""Homework as a student sees it."""

import re
import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from html import unescape

import pytest
from fastapi.testclient import TestClient

from problemgen.grading.marking import mark
from problemgen.web.app import create_app
from problemgen.web.marker import Marker
from problemgen.web.results import result_of
from problemgen.web.settings import Settings
from problemgen.web.storage import homework
from problemgen.web.storage.homework import Seat, Terms
from problemgen.web.storage.work import class_work
from tests.web.support import DAY, MADE_UP, add_exam, on_both, set_terms, typed_key, words


class Class:
    def __init__(self, client, db, **bank):
        self.client, self.db = client, db
        self.id, self.exam = add_exam(db, **bank)
        self.links = set_terms(db, self.id)
        self.ticket = self.exam.tickets[0]
        self.parts = {part.id: part for part in self.ticket.parts}

    def submit(self, answers):
        return self.client.post(self.links[0], data={"problem": next(iter(answers))[0], **answers})

    def times_key(self, part, times):
        return self.submit({part: typed_key(self.parts[part], times)})

    @property
    def work(self):
        return class_work(self.db, self.id)[1]

    @property
    def marks(self):
        return result_of(Marker(self.exam), 1, self.work).marks


@pytest.fixture
def course(client, db):
    return Class(client, db)


@on_both
def test_the_marks_are_those_of_check(course):
    # Twice the velocity gives twice the Reynolds number, which is a carried error.
    answers = {"1a": typed_key(course.parts["1a"], 2), "1b": typed_key(course.parts["1b"], 2), "1c": "no idea"}
    told = words(course.submit(answers))
    assert "Wrong" in told and "Carried error" in told and "Unreadable" in told
    stored, checked = course.marks, mark(course.ticket, answers, course.exam.marking, "en")
    assert stored.parts[:2] == checked.parts[:2] and stored.score == checked.score > 0


@on_both
def test_only_a_new_readable_answer_uses_an_attempt(course):
    for typed in ("1 parrot", "", "-", "1e5", "1e5", " 1e5 ", "2 parrots", "x" * 5000, "1\0e", "1e999", "nan"):
        assert course.submit({"1a": typed}).status_code == 200
    assert [sent.standings["1a"].typed for sent in course.work.submissions] == ["1e5"]
    assert "attempts left: 2" in words(course.client.get(course.links[0]))


def test_a_page_left_open_does_not_spend_an_attempt_on_its_older_answer(course):
    left_open = dict(re.findall(r'name="((?:shown-)?1a)" value="([^"]*)"', course.submit({"1a": "1e4"}).text))
    course.submit({"1a": "2e4"})
    course.submit({"1b": "5", **left_open})
    assert left_open["1a"] == "1e4"
    assert [(one.typed, one.used) for one in course.work.standings.values()] == [("2e4", 2), ("5", 1)]


def test_a_long_assignment_has_its_stages_its_tables_and_a_choice_left_unanswered(client, db):
    bank = "format: 1\ntitle: T\nlookups: appendix\nproblems: [{template: system-installation}]"
    course = Class(client, db, bank=bank)
    page, stages = client.get(course.links[0]).text, course.ticket.tasks[0].problem.blueprint.stages
    assert re.findall('class="stage">(.*?)<', unescape(page)) == [stage.title["en"] for stage in stages]
    assert page.count(">Submit<") == len(stages) > 1 and 'class="appendix"' in page
    assert re.findall(r'type="radio"[^>]* value="(\w*)" checked', page) == [""]


def test_past_the_limit_a_right_answer_and_a_wrong_one_get_the_same_reply(course):
    for times in (3.1, 5.3, 7.7):
        course.times_key("1a", times)
    right, wrong = course.times_key("1a", 1), course.times_key("1a", -1)
    assert right.status_code == 409 and right.text == wrong.text
    assert course.work.standings["1a"].used == 3
    assert "Correct" in words(course.times_key("1b", 1))


def test_reading_back_and_unreadable_answers_tell_nothing_of_the_key(course):
    part = course.parts["1a"]
    for times in (1, 3):
        read = course.submit({"1a": typed_key(part, times), "read": "1a"})
        assert re.fullmatch(r"read as [\d.]+ m/s", words(read))
        assert not re.search("Correct|Wrong", words(course.submit({"1a": typed_key(part, times) + " parrots"})))
    assert not course.work.submissions


def test_trying_again_never_lowers_a_mark_and_a_right_answer_stays(course):
    course.submit({part: typed_key(course.parts[part], 2) for part in ("1a", "1b")})
    assert "from an earlier attempt" in words(course.times_key("1a", 1))
    course.times_key("1a", 9)
    points = course.parts["1a"].points
    assert [judged.score for judged in course.marks.parts[:2]] == [points, points / 2]


def test_a_choice_cannot_be_won_by_trying_every_option(client, db):
    course = Class(client, db, bank="format: 1\ntitle: T\nproblems: [{template: flow-regime, ask: regime}]")
    part = next(part for part in course.ticket.parts if part.quantity.options)
    for option in sorted(part.quantity.options, key=lambda option: option == part.key):
        response = course.submit({part.id: option})
    assert response.status_code == 409 and course.work.standings[part.id].verdict == "wrong"


@on_both
def test_parallel_submissions_to_two_workers_keep_to_the_limit(course, db):
    other = create_app(Settings(db.url))
    clients = [course.client, TestClient(other, base_url="http://127.0.0.1")]

    def submit(index):
        typed = typed_key(course.parts["1a"], 3 + index / 7)
        return clients[index % 2].post(course.links[0], data={"problem": "1", "1a": typed}).status_code

    with ThreadPoolExecutor(16) as pool:
        statuses = list(pool.map(submit, range(32)))
    other.state.course.db.close()
    assert (statuses.count(200), statuses.count(409)) == (3, 29)
    assert [sent.standings["1a"].used for sent in course.work.submissions] == [1, 2, 3]


@pytest.mark.parametrize("deadline", [DAY, -DAY])
def test_nothing_of_the_key_or_of_others_reaches_the_browser_before_solutions_open(course, db, deadline):
    course.client.post(course.links[1], data={"problem": "1", "1a": "77123"})
    set_terms(db, course.id, deadline=deadline)
    page = course.submit({"1a": "88123"}).text
    assert MADE_UP[0].split()[1] in page
    for secret in (str(course.exam.seed), course.id, "77123", "João", course.links[1][3:], 'class="worked"'):
        assert secret not in page
    # The page is the same whatever the key is.
    tasks = [
        replace(task, problem=replace(task.problem, values={**task.problem.values, **_doubled(task)}))
        for task in course.ticket.tasks
    ]
    before, running = words(course.client.get(course.links[0])), course.client.app.state.course
    running.marker = lambda _: Marker(replace(course.exam, tickets=(replace(course.ticket, tasks=tuple(tasks)),)), "")
    assert words(course.client.get(course.links[0])) == before


def _doubled(task):
    return {part.quantity.name: 2 * part.key for part in task.parts if not isinstance(part.key, str)}


@on_both
def test_the_deadline_closes_it_and_solutions_wait_for_a_students_extension(course, db):
    set_terms(db, course.id, deadline=-2 * DAY, solutions=-DAY)
    late = course.times_key("1a", 1)
    assert late.status_code == 409 and "were not taken" in words(late) and not course.work.submissions
    assert words(late).count("Answer:") == 2
    homework.extend(db, homework.seats(db, course.id)[0], int(time.time()) + DAY)
    extended = words(course.times_key("1a", 1))
    assert "Correct" in extended and "Answer:" not in extended
    assert "Answer:" in words(course.client.get(course.links[1]))


def test_a_deadline_includes_its_minute_and_solutions_never_overlap_it():
    seat = Seat("", 1, "", None, Terms(deadline=600, solutions=600, zone="UTC", attempts=1))
    assert (seat.is_open(659), seat.shows_solutions(659)) == (True, False)
    assert (seat.is_open(660), seat.shows_solutions(660)) == (False, True)


def test_a_homework_is_in_the_exams_language_and_needs_no_cookie(client, db):
    course = Class(client, db, lang="uk")
    response = client.get(course.links[1], headers={"accept-language": "en"})
    assert "Термін здачі" in response.text and "Europe/Kyiv, UTC+0" in response.text
    assert MADE_UP[1] in words(response) and "<b>" not in response.text and not client.cookies


@on_both
def test_a_wrong_link_or_problem_is_refused(course):
    for link in (course.links[0][:-1], "/h/%00", "/h/ї"):
        assert course.client.get(link).status_code == 404
    assert course.client.post(course.links[0], data={"problem": "3", "3a": "1"}).status_code == 404


def test_the_same_number_written_otherwise_uses_no_attempt(course):
    for typed in ("2,6e4", "2.60e4", "26000"):
        course.submit({"1a": typed})
    assert course.work.standings["1a"].used == 1
