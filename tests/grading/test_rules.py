import pytest

from problemgen.errors import InputError
from problemgen.exam.model import Marking
from problemgen.grading.marking import grade_for
from tests.grading.papers import TANK, exam_of


def rules(folder, text):
    return exam_of(folder, TANK, "A, V, m", bank=text).marking


def test_every_setting_reaches_the_exam(tmp_path):
    text = """
    marking:
      carried: 0.75
      near: {tolerances: 2.5, earns: 30%}
      without-unit: 0 %
      figures: {at-least: 3, fewer-earn: 90 %}
    """
    assert rules(tmp_path, text) == Marking(0.75, 2.5, 0.3, 0, 3, 0.9)


@pytest.mark.parametrize(
    ("score", "grade"), [(3, "5"), (2.7, "5"), (2.69, "4"), (2, "4"), (1.999999999, "4"), (0, "2")]
)
def test_a_grade_starts_at_its_least_score(tmp_path, score, grade):
    assert grade_for(score, rules(tmp_path, "grades: {2: 0, 5: 90 %, 4: 2}")) == grade


def test_a_bank_without_grades_gives_none():
    assert grade_for(3, Marking()) == ""


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("marking: {carried: 50}", "from 0 % to 100 %"),
        ("marking: {carried: half}", "half"),
        ("marking: {caried: 50 %}", "carried"),
        ("marking: {near: {tolerances: 1}}", "above 1"),
        ("marking: {figures: {at-least: 5}}", "at-least"),
        ("grades: {pass: 2}", "start from 0"),
        ("grades: {pass: 60, fail: 0}", "from 0 to 3 points"),
        ("grades: {good: 1.5, pass: 50 %, fail: 0}", "its own least score"),
        ("grades: {good: 0.033, pass: 1.1 %, fail: 0}", "its own least score"),
    ],
)
def test_a_bad_rule_is_refused_with_its_line(tmp_path, text, message):
    with pytest.raises(InputError, match=message) as caught:
        rules(tmp_path, text)
    assert caught.value.place.endswith("bank.yaml:5")
