import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problemgen.errors import InputError
from problemgen.grading.marking import mark
from problemgen.grading.report_json import marks_json
from tests.grading.papers import PIPE, PRESSURE, TANK, exam_of, marked, one_formula, verdicts

CONE = "mistakes: [{id: thin, instead-of: A, use: A = 0.95 * a * b, hint: Too thin.}]"


@pytest.fixture(scope="module")
def tank(tmp_path_factory):
    return exam_of(tmp_path_factory.mktemp("tank"), TANK, "A, V, m")


@pytest.fixture(scope="module")
def pipe(tmp_path_factory):
    return exam_of(tmp_path_factory.mktemp("pipe"), PIPE, "v, Re, regime, f, h")


@pytest.mark.parametrize("typed", ["3", "3.06", "2,94", "306 dm2", "29400 cm^2", "3060000 мм²", "A = 2.94e0 m2"])
def test_the_edges_are_inside_in_any_unit(tank, typed):
    assert verdicts(tank, typed) == "correct"


@pytest.mark.parametrize("typed", ["3.0601", "2.9399", "306.01 dm2", "29399 cm^2", "-3", "0"])
def test_just_outside_is_wrong_in_any_unit(tank, typed):
    assert verdicts(tank, typed) == "wrong"


def test_the_ends_of_a_range_rounded_to_seven_figures_are_correct(tmp_path):
    # 7 / 6 = 1.166667 ± 0.02333333, whose upper end lies above the exact 1.19.
    exam = exam_of(tmp_path, one_formula("a / 6", "unit: m", a="unit: m, draw: [7]"), "x")
    assert verdicts(exam, "1.19000033") == verdicts(exam, "1.143333") == "correct"


def test_zero_is_not_correct_for_a_tiny_key(tmp_path):
    exam = exam_of(tmp_path, one_formula("a * 1e-15", "unit: m", a="unit: m, draw: [2]"), "x")
    assert [verdicts(exam, typed) for typed in ("0", "1e-15", "2e-15")] == ["wrong", "wrong", "correct"]


def test_an_absolute_tolerance_holds_on_either_temperature_scale(tmp_path):
    exam = exam_of(tmp_path, one_formula("a", "unit: degC, tolerance: 1 K", a="unit: K, draw: [300]"), "x")
    for typed in ("27.85", "25.85 °C", "301 K", "299 K"):
        assert verdicts(exam, typed) == "correct"
    assert verdicts(exam, "27.9") == verdicts(exam, "301.05 K") == "wrong"


def test_a_rise_in_temperature_may_be_typed_in_celsius(tmp_path):
    exam = exam_of(tmp_path, one_formula("a / 100", "unit: K, kind: difference", a="unit: K, draw: [500]"), "x")
    assert verdicts(exam, "5 °C") == verdicts(exam, "5 K") == "correct"


def test_a_vacuum_is_a_negative_gauge_pressure(tmp_path):
    exam = exam_of(tmp_path, PRESSURE.replace("draw: [30]", "draw: [-50]"), "p")
    assert verdicts(exam, "30.4 kPa (vac)") == verdicts(exam, "-30.4") == "correct"
    assert verdicts(exam, "30.4 kPa") == "wrong"


def test_blank_and_unreadable_are_not_wrong(tank):
    marks = mark(tank.tickets[0], {"1a": "3 kg", "1b": " — "}, tank.marking, "en")
    assert [(part.verdict, part.read, bool(part.hint)) for part in marks.parts] == [
        ("unreadable", None, True),
        ("blank", None, False),
        ("blank", None, False),
    ]
    assert (marks.score, marks.most) == (0, 3)


def test_an_unknown_part_is_refused_with_the_list(tank):
    with pytest.raises(InputError, match=r"no part '2a'.*1a, 1b, 1c"):
        mark(tank.tickets[0], {"2a": "1"}, tank.marking, "en")


@pytest.mark.parametrize(
    ("typed", "verdict", "score", "reason"),
    [
        ("3.06", "correct", 1, ""),
        ("3.18", "wrong", 0.25, "near"),
        ("3.19", "wrong", 0, ""),
        ("2.92", "wrong", 0.25, "near"),
        ("2.85", "wrong", 0, "mistake:thin"),
    ],
)
def test_part_credit_is_not_for_a_known_mistake(tmp_path, typed, verdict, score, reason):
    exam = exam_of(tmp_path, TANK, "A", more=CONE, bank="marking: {near: {tolerances: 3, earns: 25 %}}")
    (part,) = marked(exam, typed)
    assert (part.verdict, part.score, part.reason, bool(part.hint)) == (verdict, score, reason, bool(reason))


def test_zero_earns_no_part_credit_however_wide_the_band(tmp_path):
    exam = exam_of(tmp_path, TANK, "A", bank="tolerance: 15 %\nmarking: {near: {tolerances: 10}}")
    assert [marked(exam, typed)[0].score for typed in ("0", "-1", "1")] == [0, 0, 0.5]


def test_a_carried_answer_earns_no_less_than_it_would_alone(tmp_path):
    exam = exam_of(tmp_path, TANK, "A, V", bank="marking: {carried: 25 %, near: {tolerances: 3, earns: 75 %}}")
    assert [(part.verdict, part.score) for part in marked(exam, "3.15", "12.6")] == [("wrong", 0.75), ("carried", 0.75)]


def test_a_unit_may_be_required_but_not_of_a_pure_number_or_a_word(tmp_path):
    exam = exam_of(tmp_path, PIPE, "v, Re, regime, h", bank="marking: {without-unit: 80 %}")
    parts = marked(exam, "1.27", "12700", "turbulent", "1.23 m")
    assert [(part.verdict, part.score) for part in parts] == [("correct", 0.8), *[("correct", 1)] * 3]
    assert "unit" in parts[0].hint


@pytest.mark.parametrize(("typed", "score"), [("9600", 1), ("9.60e3", 1), ("9.6e3", 0.5), ("9.6 t", 0.5)])
def test_ambiguous_zeros_count_as_figures(tmp_path, typed, score):
    (part,) = marked(exam_of(tmp_path, TANK, "m", bank="marking: {figures: {at-least: 3}}"), typed)
    assert (part.verdict, part.score, "at least 3" in part.hint) == ("correct", score, score < 1)


def test_the_shares_multiply_and_each_is_explained(tmp_path):
    exam = exam_of(tmp_path, TANK, "A, V", bank="marking: {without-unit: 50 %, figures: {at-least: 3}}")
    first, second = marked(exam, "4", "16")
    assert (first.score, first.hint) == (0, "")
    assert (second.verdict, second.score) == ("carried", 0.125)
    assert all(word in second.hint for word in ("1a", "unit", "figures"))


NUMBERS = st.one_of(st.floats().map(repr), st.floats(0, 20).map(repr), st.sampled_from(["0", "-0", "1e99", "1e-99"]))


@pytest.mark.filterwarnings("error")
@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.lists(st.one_of(NUMBERS, st.text(max_size=12), st.just("laminar")), min_size=5, max_size=5))
def test_no_answers_break_the_marker(pipe, typed):
    marks = mark(pipe.tickets[0], dict(zip(["1a", "1b", "1c", "1d", "1e"], typed, strict=True)), pipe.marking, "uk")
    assert 0 <= json.loads(json.dumps(marks_json(marks), allow_nan=False))["score"] <= 5
