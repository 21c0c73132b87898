"""Hints are true, and guessing earns little: single cases, and a seeded sample of the shipped templates."""

import math
from dataclasses import replace

import pytest

from tests.grading import students
from tests.grading.papers import TANK, exam_of, marked, one_formula
from tests.grading.students import mark_values, problems_of
from tests.grading.test_diagnosis import CONE
from tests.grading.test_omissions import WINCH

SAMPLE = (
    "plate-hinged-gate", "pump-required-head", "pipeline-energy-lines", "meter-venturi", "channel-uniform-flow",
    "manometer-u-tube", "nozzle-outflow", "drive-cylinder", "flow-bernoulli", "pump-operating-point",
)  # fmt: skip


@pytest.fixture(scope="module")
def sample():
    return [problem for name in SAMPLE for problem in problems_of(name, 12)]


def asked(sample, template, ask):
    """Return the problems without their listed mistakes, so that every hint is derived."""
    return [replace(p, mistaken={}) for p in sample if (p.blueprint.template, p.blueprint.ask) == (template, ask)]


def test_few_random_answers_get_a_hint(sample):
    counts = students.hints_for_guesses(sample, 4)
    assert counts.total() > 1000
    assert counts[True] <= 0.03 * counts.total()


def test_a_listed_mistake_with_honest_rounding_gets_its_hint(sample):
    counts = students.hints_for_listed_mistakes(sample)
    assert counts.total() > 200
    assert counts["own hint"] >= 0.9 * counts.total()


def test_what_is_left_out_is_named_and_seldom_mistaken_for_something_else(sample):
    counts = students.hints_for_omissions(sample[::4])
    assert counts["own hint"] > 0.6 * counts.total()
    assert counts["another hint"] <= 0.02 * counts.total()


def test_guesses_are_seldom_carried(sample):
    counts = students.verdicts_for_guesses(sample, 3)
    assert counts["carried"] <= 0.04 * counts.total()


def test_the_gates_weight(sample):
    hints = []
    for problem in asked(sample, "plate-hinged-gate", "force"):
        values = problem.values
        arm = values["a"] * (math.cos(values["alpha"]) if values["cable"] == "vertical" else 1)
        pull = mark_values(problem, {**values, "F_t": values["F"] * values["l_D"] / arm})["F_t"]
        hints += [pull.hint] if pull.verdict == "wrong" else []
    assert set(hints) == {"It looks as if you left out the term with the weight of the gate."}


def test_the_suction_loss(sample):
    reasons = []
    for problem in asked(sample, "pump-required-head", "head") + asked(sample, "pump-required-head", "roughness"):
        values = problem.values
        head = values["H"] - values["h_w1"]
        judged = mark_values(problem, {**values, "H": head, "N": values["N"] * head / values["H"]})["H"]
        reasons += [judged.reason] if judged.verdict == "wrong" else []
    assert set(reasons) == {"left-out:bernoulli: term h_w1"}


@pytest.mark.parametrize(
    ("lang", "typed", "hint"),
    [
        ("en", "12", "It looks as if you left out the efficiency."),
        ("en", "17.5", "It looks as if you left out a sine. Check how you used the slope."),
        ("en", "12.5", "It looks as if you left out the term with the weight."),
        ("uk", "12", "Схоже, не враховано величину «efficiency»."),
        ("ru", "12,5", "Похоже, пропущено слагаемое, содержащее величину «weight»."),
        ("en", "12.15", ""),
    ],
)
def test_the_hint_names_what_was_left_out(tmp_path, lang, typed, hint):
    assert marked(exam_of(tmp_path, WINCH, "F", lang=lang), typed)[0].hint == hint


def test_a_term_of_several_quantities(tmp_path):
    template = one_formula(
        "a + b * c", "unit: m", a="unit: m, draw: [7]", b="unit: m/s, draw: [2]", c="unit: s, draw: [3]"
    )
    (part,) = marked(exam_of(tmp_path, template, "x", lang="uk"), "7")
    assert part.hint == "Схоже, пропущено доданок, що містить величини «b» та «c»."


def test_a_right_answer_refutes_a_hint(tmp_path):
    exam = exam_of(tmp_path, TANK, "V, m", more=CONE)
    assert marked(exam, "", "3200")[1].reason == "mistake:cone"
    assert marked(exam, "12", "3200")[1].reason == ""
    assert marked(exam, "4", "9600")[0].reason == ""


def test_two_causes_that_fit_as_well_give_no_hint(tmp_path):
    template = one_formula(
        "a + b + c", "unit: m", a="unit: m, draw: [7]", b="unit: m, draw: [2]", c="unit: m, draw: [2]"
    )
    exam = exam_of(tmp_path, template, "x")
    assert [marked(exam, typed)[0].reason for typed in ("9", "4")] == ["", "left-out:x: term a"]


def test_a_term_left_out_keeps_the_credit_for_being_near(tmp_path):
    template = one_formula("a + b", "unit: m", a="unit: m, draw: [24]", b="unit: m, draw: [1]")
    (part,) = marked(exam_of(tmp_path, template, "x", bank="marking: {near: {tolerances: 3}}"), "24")
    assert (part.score, part.reason) == (0.5, "left-out:x: term b")
