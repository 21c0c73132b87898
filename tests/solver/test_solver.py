from math import asin, exp, log, pi, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.interpolate import PchipInterpolator

from problemgen.solver.planner import plan
from problemgen.solver.run import run
from problemgen.solver.steps import Loop
from problemgen.solver.tables import bracket, read_table
from problemgen.solver.trials import trials
from problemgen.template.model import Column, Curve, Quantity, Table, TableRow
from problemgen.variants.solve import solve
from tests.templates.support import problems, template
from tests.toy import pure

KNOWN = {"a": 2.0, "b": 3.0, "c": 5.0, "d": 0.5}


def planned(loaded, known=KNOWN):
    steps = plan(loaded.equations, known, loaded.quantities)
    return steps, run(steps, known, {})


@pytest.mark.parametrize(
    ("equation", "formula", "value"),
    [
        ("c = a + b * x", "(c - a) / b", 1),
        ("a = c - x / b", "b * (c - a)", 9),
        ("a = x * pi * b^2 / 4", "4 * a / (pi * b^2)", 8 / 9 / pi),
        ("c = (a + b) * x^2 / (2 * d)", "sqrt(2 * d * c / (a + b))", 1),
        ("a = b / (c * x)", "b / (c * a)", 0.3),
        ("a = b * sqrt(2 * x)", "(a / b)^2 / 2", 2 / 9),
        ("d = a * (sqrt(c) - sqrt(x)) / b", "(sqrt(c) - b * d / a)^2", (sqrt(5) - 0.75) ** 2),
        ("a = x^0.25", "a^4", 16),
        ("a = x^(2/3)", "a^(3 / 2)", 2**1.5),
        ("c = a^x", "ln(c) / ln(a)", log(5) / log(2)),
        ("a = ln(x / b)", "b * exp(a)", 3 * exp(2)),
        ("a = lg(x)", "10^a", 100),
        ("c = a * x + b * x", "c / (a + b)", 1),
        ("c - a * x^2 = d + b * x^2", "sqrt((c - d) / (a + b))", sqrt(0.9)),
        ("d = x / (x + a)", "d * a / (1 - d)", 2),
        ("a * sqrt(c - x) = b * sqrt(x)", "a^2 * c / (a^2 + b^2)", 20 / 13),
    ],
)
def test_closed_formulas_keep_the_authors_order(tmp_path, equation, formula, value):
    (step,), values = planned(pure(tmp_path, equation))
    assert (str(step.formulas[0]), values["x"]) == (formula, approx(value))


def test_two_curves_are_solved_together_by_a_formula(tmp_path):
    steps, values = planned(pure(tmp_path, "y = c - a * x^2", "y = d + b * x^2"))
    assert [str(step.formulas[0]) for step in steps] == ["sqrt((c - d) / (a + b))", "c - a * x^2"]
    assert values["y"] == approx(3.2)


@pytest.mark.parametrize(
    ("equations", "settings", "expected"),
    [
        (["x * exp(x) = 1"], {}, {"x": 0.5671432904}),  # the omega constant
        (["x = cos(x)"], {}, {"x": 0.7390851332}),  # the Dottie number
        (["x^2 + x = 1"], {}, {"x": (sqrt(5) - 1) / 2}),
        (["x^3 + x = -10"], {"x": "signed: true"}, {"x": -2}),
        (["x = x^2 / 3 + x^3 / 9 - x"], {}, {"x": 3}),  # 0 is a root too
        (["sqrt(c - x) = 1e-3 * x^3"], {}, {"x": 4.98466042}),  # just short of where the root is imaginary
        (["y = exp(-x)", "y = x"], {}, {"x": 0.5671432904}),
        (["x * exp(x) + y * exp(y) = 2 * exp(1)", "x * exp(y) + x^3 = y * exp(y) + y^3"], {}, {"x": 1, "y": 1}),
        (["sin(x) = d"], {"x": "within: 0 .. 1.5"}, {"x": asin(0.5)}),
        (["(x - c)^2 = 4"], {"x": "within: 5 .. 100"}, {"x": 7}),
    ],
)
def test_roots(tmp_path, equations, settings, expected):
    _, values = planned(pure(tmp_path, *equations, **settings))
    assert {name: values[name] for name in expected} == approx(expected, rel=1e-8)


@pytest.mark.parametrize(
    ("equation", "violation"),
    [
        ("(x - c)^2 = 4", "x has exactly one valid root"),
        ("sin(x) = d", "x has exactly one valid root"),
        ("x * exp(x) = -a", "x has exactly one valid root"),
        ("(1 + sqrt(x) + x) / (x - a) = 0", "x has exactly one valid root"),
        ("sqrt(-a) = x", "x has a real, finite value"),
        ("sqrt(x) = a - b", "the equation 'e0' can be met"),
        ("x + c = a", "x is not negative"),
    ],
)
def test_no_key_without_a_single_true_root(tmp_path, equation, violation):
    assert solve(pure(tmp_path, equation), KNOWN).violations[0] == violation


def test_an_equation_too_big_for_algebra_goes_to_root_finding(tmp_path):
    (step,), values = planned(pure(tmp_path, "((x + 1)^40 + x)^40 = c"))
    assert isinstance(step, Loop)
    assert ((values["x"] + 1) ** 40 + values["x"]) ** 40 == approx(5)


def test_a_given_replaces_its_equation():
    pipe = template("pipeline-friction-loss")
    given = {"Q": 0.01, "d": 0.1, "l": 100, "k": 1e-4, "nu": 1e-6, "zeta": 0, "lam": 0.04, "g": 10}
    speed = 0.04 / pi / 0.01
    assert solve(pipe, given).values["h_loss"] == approx(40 * speed**2 / 20)
    del given["Q"]
    assert solve(pipe, {**given, "h_loss": 2}).values["v"] == approx(1)


def test_a_head_inside_the_jump_between_regimes_has_no_flow():
    # At Re = 2300 the laminar loss is 0.075 m and the turbulent one 0.123 m.
    given = {"h_loss": 0.1, "d": 0.01, "l": 10, "k": 0, "nu": 1e-6, "zeta": 0}
    solution = solve(template("pipeline-friction-loss"), given)
    assert "Q" not in solution.values
    assert solution.violations == ("lam has exactly one valid root",)


def test_solve_reports_limits_and_what_is_left_open():
    solution = solve(template("pipeline-friction-loss"), {"Q": 0.06, "d": 0.05, "liquid": "water", "T": 400})
    assert solution.values["v"] == approx(30.56, rel=1e-3)
    assert set(solution.violations) == {"0.5 m/s <= v <= 4 m/s", "rho is within its table", "nu is within its table"}
    assert "h_loss" in solution.undetermined


def test_trials_start_from_the_usual_guess_and_end_at_the_root():
    for problem in problems("pipeline-friction-loss", "flow"):
        blueprint = problem.blueprint
        loop = next(step for step in blueprint.steps if isinstance(step, Loop))
        table = trials(loop, blueprint.quantities, problem.values, blueprint.tables)
        assert table.rows[-1].values["lam"] == approx(problem.values["lam"], rel=1e-3)
        assert problem.values["Re"] < 4000 or (table.method, table.rows[0].left) == ("repeat", 0.03)


@pytest.mark.parametrize(
    "values", [(33.7, 34.5, 30.8, 24, 19), (0, 45, 64, 63.5, 58), (1, 1, 5, 5.1, 0), (9, 1, 2, 9, 8)]
)
def test_reading_tables(values):
    at = (0, 2, 5.5, 8, 10)

    def read(reading, x, curve=None):
        row = TableRow({}, {"H": curve or Curve(at, values)})
        table = Table("t", {}, {}, None, {"H": Column(Quantity("H", {}, {}), reading)}, {"row": row})
        return read_table({"pump": table}, "pump", "row", "H", x)

    xs = np.linspace(0, 10, 41)
    assert read("smooth", xs) == approx(PchipInterpolator(at, values)(xs))
    assert read("linear", 1) == approx((values[0] + values[1]) / 2)
    assert np.isnan([read("linear", -0.1), read("smooth", 10.1), read("next-up", 10.1), read("next-up", np.nan)]).all()
    assert list(read("next-up", np.array([0.1, 2, 2.1]), Curve(at, at))) == [2, 2, 5.5]
    assert bracket(Curve(at, values), 6) == ((5.5, values[2]), (8, values[3]))
    assert bracket(Curve(at, values), 8) == ((8, values[3]),)
