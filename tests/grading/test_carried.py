import pytest

from tests.grading.papers import PIPE, PRESSURE, TANK, exam_of, marked, verdicts

# Q = √((50 − 14) / (0.04 + 0.05)) = 20 L/s, H = 34 m
PUMP = """
quantities:
  H0: {name: shut-off head, unit: m, draw: [50]}
  B:  {name: pump coefficient, unit: m*s^2/L^2, draw: [0.04]}
  z:  {name: lift, unit: m, draw: [14]}
  S:  {name: resistance, unit: m*s^2/L^2, draw: [0.05]}
  Q:  {name: flow, unit: L/s}
  H:  {name: head, unit: m}
equations:
  H: H = H0 - B * Q^2
  system-curve: H = z + S * Q^2
"""

# x = 2, y = 8 + ln 1 = 8, z = 16
LOOP = """
quantities:
  a: {name: a, draw: [10]}
  x: {name: x}
  y: {name: y}
  z: {name: z}
equations:
  y: y = x^3 + ln(x / 2)
  x: x = a - y * exp(x - 2)
  z: z = x * y
"""

# x = 6, y = 20, z = 26
SUM = """
quantities:
  a: {name: a, draw: [2]}
  x: {name: x}
  y: {name: y}
  z: {name: z}
equations:
  x: x = 3 * a
  y: y = 10 * a
  z: z = x + y
"""


@pytest.fixture(scope="module")
def tank(tmp_path_factory):
    return exam_of(tmp_path_factory.mktemp("tank"), TANK, "A, V, m")


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (("4", "16", "12800"), "wrong carried carried"),
        (("4 m2", "16000 L", "12.8 t"), "wrong carried carried"),
        (("4", "16.32", ""), "wrong carried blank"),
        (("4", "17", "13600"), "wrong wrong carried"),
        (("4", "16", "15000"), "wrong carried wrong"),
        (("3", "15", "12000"), "correct wrong carried"),
        (("4", "12", "9600"), "wrong correct correct"),
        (("4", "", "12800"), "wrong blank carried"),
        (("4", "?", "12800"), "wrong unreadable carried"),
        (("", "16", "12800"), "blank wrong carried"),
        (("four", "16", ""), "unreadable wrong blank"),
        (("4", "61", "12800"), "wrong wrong carried"),
        (("3000", "12000", "9.6e6"), "wrong carried carried"),
        (("3.01", "12.26", ""), "correct wrong blank"),
        (("0", "0", "0"), "wrong wrong wrong"),
        (("-4", "-16", "-12800"), "wrong wrong wrong"),
        (("1e-20", "4e-20", "3.2e-17"), "wrong wrong wrong"),
        (("1e20", "4e20", "3.2e23"), "wrong wrong wrong"),
    ],
)
def test_a_chain_of_parts(tank, typed, expected):
    assert verdicts(tank, *typed) == expected


def test_half_by_default_and_the_hint_names_the_source(tank):
    parts = marked(tank, "3", "15", "12000")
    assert [part.score for part in parts] == [1, 0, 0.5]
    assert "1b" in parts[2].hint


def test_the_bank_sets_the_share(tmp_path):
    assert marked(exam_of(tmp_path, TANK, "A, V", bank="marking: {carried: 80 %}"), "4", "16")[1].score == 0.8


def test_the_order_of_solving_counts_and_not_the_letters(tmp_path):
    assert verdicts(exam_of(tmp_path, TANK, "m, A"), "12800", "4") == "carried wrong"


def test_two_errors_meet_in_one_part(tmp_path):
    parts = marked(exam_of(tmp_path, SUM, "x, y, z"), "9", "40", "49")
    assert [part.verdict for part in parts] == ["wrong", "wrong", "carried"]
    assert "1a, 1b" in parts[2].hint


def test_parts_that_share_only_givens_carry_nothing(tmp_path):
    assert verdicts(exam_of(tmp_path, SUM, "x, y"), "9", "30") == "wrong wrong"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (("60", "161.3"), "wrong carried"),
        (("-40", "61.3"), "wrong carried"),
        (("0", "101.3"), "wrong wrong"),
        (("-200", "-98.7"), "wrong wrong"),
        (("999999", "999999"), "wrong wrong"),
    ],
)
def test_degenerate_values_earn_nothing_in_a_sum(tmp_path, typed, expected):
    assert verdicts(exam_of(tmp_path, PRESSURE, "p, p_abs"), *typed) == expected


def test_figures_kept_in_the_calculator_show_in_a_small_difference(tmp_path):
    # The student had −95.34 kPa, wrote −95.3, and found 5.985 where −95.3 gives 6.025; or had −99.34 and found 1.985.
    exam = exam_of(tmp_path, PRESSURE, "p, p_abs")
    assert verdicts(exam, "-95.3", "5.985") == verdicts(exam, "-99.3", "1.98") == "wrong carried"
    assert verdicts(exam, "-99.3", "3") == "wrong wrong"


def test_an_accepted_answer_can_push_the_next_one_out(tmp_path):
    # 1.297 is 1.9 % high. Then Re = 12 970, f = 0.02965 and h = 1.271, which is 3.3 % high.
    assert verdicts(exam_of(tmp_path, PIPE, "v, h"), "1.297", "1.271") == "correct carried"


def test_a_wrong_choice_selects_the_other_branch(tmp_path):
    exam = exam_of(tmp_path, PIPE, "Re, regime, f")
    assert verdicts(exam, "12700", "laminar", "0.00503") == "correct wrong carried"
    assert verdicts(exam, "1270", "laminar", "0.0504") == "wrong carried carried"
    assert verdicts(exam, "20000", "laminar", "0.0266") == "wrong wrong carried"
    assert verdicts(exam, "0", "laminar", "0") == "wrong wrong wrong"


def test_a_wrong_answer_reveals_the_unasked_value_behind_it(tmp_path):
    # v = 2 m/s gives Re = 20 000, f = 0.026606 and h = 0.026606 · 500 · 4 / 19.62 = 2.712 m.
    exam = exam_of(tmp_path, PIPE, "Re, h")
    assert verdicts(exam, "20000", "2.712") == "wrong carried"
    assert verdicts(exam, "20000", "2.0") == "wrong wrong"


@pytest.mark.parametrize(("head", "verdict"), [("46", "carried"), ("19", "carried"), ("27", "wrong")])
def test_either_of_two_simultaneous_equations_may_be_used(tmp_path, head, verdict):
    assert verdicts(exam_of(tmp_path, PUMP, "Q, H"), "10", head) == f"wrong {verdict}"


def test_parts_inside_an_iteration(tmp_path):
    exam = exam_of(tmp_path, LOOP, "x, y, z")
    assert verdicts(exam, "2", "8", "16") == "correct correct correct"
    assert verdicts(exam, "3", "", "82.2") == "wrong blank carried"
    assert verdicts(exam, "3", "27.4", "82.2") == "wrong carried carried"
    assert verdicts(exam, "3", "50", "150") == "wrong wrong carried"
