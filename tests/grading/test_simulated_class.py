"""A class of a thousand, each with their own ticket of the shipped bank."""

import math
import random
from collections import Counter
from dataclasses import replace

import pytest

from problemgen.classroom.copying import index_keys
from problemgen.classroom.made_up_answers import spell, typed_answers
from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.grading.marking import mark
from problemgen.locales import LANGUAGES
from tests.grading.papers import TANK, exam_of, one_formula


@pytest.fixture(scope="module")
def exam():
    return draw_exam(load_bank("tickets"), 1000, seed=1)


def sit(exam, kind, step=1):
    rng = random.Random(1)
    for ticket in exam.tickets[::step]:
        lang = rng.choice(LANGUAGES)
        yield mark(ticket, typed_answers(ticket, kind, rng, lang), exam.marking, lang)


@pytest.mark.parametrize("kind", ["exact", "rounding"])
def test_no_honest_student_loses_a_mark(exam, kind):
    assert Counter(marks.score == marks.most for marks in sit(exam, kind)) == {True: 1000}


def test_no_listed_mistake_is_marked_correct(exam):
    rng, tried = random.Random(1), 0
    for ticket in exam.tickets:
        for task in ticket.tasks:
            for mistake, values in task.problem.mistaken.items():
                typed = {part.id: spell(part, values.get(part.quantity.name), 3, rng, "en") for part in task.parts}
                parts = mark(replace(ticket, tasks=(task,)), typed, exam.marking, "en").parts
                assert any(part.verdict != "correct" for part in parts), (ticket.variant, mistake)
                tried += 1
    assert tried > 5000


def test_every_listed_mistake_is_diagnosed_unless_another_gives_the_same_answer(exam):
    for marks in sit(exam, "mistaken"):
        if not any(part.reason.startswith("mistake:") for part in marks.parts):
            wrong = next(judged for judged in marks.parts if judged.verdict == "wrong")
            mistaken = [answers.get(wrong.part.quantity.name) for answers in wrong.part.problem.mistaken.values()]
            assert mistaken.count(pytest.approx(wrong.read, rel=5e-4)) > 1, marks.variant


def test_a_careless_student_loses_marks_in_one_problem(exam):
    for marks in sit(exam, "careless", step=4):
        assert len({part.part.id[0] for part in marks.parts if part.verdict != "correct"}) == 1


def test_innocent_wrong_answers_seldom_match_another_key(exam):
    index = index_keys(exam)
    alarms = [index.match(marks) for kind in ("mistaken", "careless") for marks in sit(exam, kind, step=2)]
    assert sum(map(bool, alarms)) <= 2


def test_guesses_match_no_key_and_are_seldom_carried(exam):
    index, rng, verdicts = index_keys(exam), random.Random(1), Counter()
    for ticket in exam.tickets[:100]:
        numbers = (part for part in ticket.parts if not part.quantity.options)
        typed = {part.id: spell(part, part.key * math.exp(rng.uniform(-1, 1)), 3, rng, "en") for part in numbers}
        marks = mark(ticket, typed, exam.marking, "en")
        verdicts.update(part.verdict for part in marks.parts)
        assert index.match(marks) is None
    assert verdicts["carried"] < 0.03 * verdicts.total()


@pytest.mark.parametrize("kind", ["exact", "rounding"])
def test_a_neighbours_answers_are_traced_to_their_variant(exam, kind):
    index, rng = index_keys(exam), random.Random(1)
    for ticket, neighbour in zip(exam.tickets[:20], exam.tickets[1:], strict=False):
        match = index.match(mark(ticket, typed_answers(neighbour, kind, rng, "en"), exam.marking, "en"))
        assert match.variant == neighbour.variant
        assert len(match.parts) >= 5
        assert f"variant {neighbour.variant}" in match.text("en")


def test_one_matching_answer_is_not_reported(exam):
    part = exam.tickets[1].parts[-1]
    typed = {part.id: spell(part, part.key, 7, random.Random(1), "en"), "1a": "12345"}
    assert index_keys(exam).match(mark(exam.tickets[0], typed, exam.marking, "en")) is None


def test_the_rounding_student_takes_the_short_constants(tmp_path):
    # 3.14 · 9.8 · 3 = 92.316, where the key is 92.457.
    template = one_formula("pi * g * a", "unit: m/s^2", a="draw: [3]")
    paper = exam_of(tmp_path, template, "x")
    assert "92.3" in typed_answers(paper.tickets[0], "rounding", random.Random(1), "en")["1a"]


def test_students_are_reproducible_and_vary_their_spelling(tmp_path):
    (ticket,) = exam_of(tmp_path, TANK, "A").tickets
    first, again = ([typed_answers(ticket, "exact", random.Random(n), "uk")["1a"] for n in range(40)] for _ in "12")
    assert first == again
    assert {"3,0000", "3,0000 м²", "3,0000 м2"} <= set(first)
    with pytest.raises(InputError, match="rounding"):
        typed_answers(ticket, "round", random.Random(1), "uk")


def test_no_spelling_turns_per_cent_into_a_bare_fraction(tmp_path):
    paper = exam_of(tmp_path, one_formula("a / 50", "unit: '%'", a="draw: [36]"), "x")
    for seed in range(40):
        assert "72" in typed_answers(paper.tickets[0], "exact", random.Random(seed), "en")["1a"].partition(".")[0]
