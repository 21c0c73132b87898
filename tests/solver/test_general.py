"""Answers in general form. The expected formulas are the textbooks', worked out by hand."""

import pytest
from click.testing import CliRunner

from problemgen.cli import app
from problemgen.formula.parse import parse_formula
from problemgen.render.document import WorkedStep
from problemgen.render.math.formulas import LowTypesetter
from problemgen.render.math.tree import storeys
from problemgen.render.solution import solution
from problemgen.render.writers import plain
from problemgen.solver.simplify import simplified
from problemgen.template.library import load_template
from problemgen.variants.solve import solve
from tests.solver.networks import made, planned

TANKS = {"H1": 2, "H2": 2, "p_v": 3000, "rho": 1000, "d1": 0.05, "mu1": 0.62, "mu2": 0.82}


@pytest.mark.parametrize(
    ("composed", "short"),
    [
        ("4 * Q / (pi * d^2) * d / nu", "4 * Q / (pi * d * nu)"),
        ("(4 * Q / (pi * d^2))^2 / (2 * g)", "8 * Q^2 / (pi^2 * g * d^4)"),
        ("sqrt(2 * g * H)^2 / (2 * g) + z", "H + z"),
        ("rho * g * (p / (rho * g) + h - z)", "p + rho * g * (h - z)"),
        ("sqrt(2 * g * H) * sqrt(2 * y / g)", "2 * sqrt(H * y)"),
        ("rho * g * a^2 / 2 - rho * g * b^2 / 2", "rho * g * (a^2 - b^2) / 2"),
        ("p / (rho * g) + v^2 / (2 * g)", "p / (rho * g) + v^2 / (2 * g)"),
        ("sqrt(2 * g * (4 * Q / (pi * d^2))^2 / (2 * g))", "4 * Q / (pi * d^2)"),
        ("v / (d / (1 + a)^(1 / 4))^2", "v * sqrt(1 + a) / d^2"),
        ("l * sin(asin(h / l)) * rho", "rho * h"),
        ("h / (3 * (a + b)) * (a + b)", "h / 3"),
        ("sqrt(F * d^2 / P)", "d * sqrt(F / P)"),
        ("x / sqrt(2 * y / g)", "x * sqrt(g / (2 * y))"),
        ("sqrt(p^2 / (R * T))", "p / sqrt(R * T)"),
    ],
)
def test_a_formula_is_shortened(composed, short):
    assert simplified(parse_formula(composed), ("rho", "g")) == parse_formula(short)


@pytest.mark.parametrize(
    "hard", ["(((a + b)^99 + c)^99 + 9)^99 / (a - a)", "a / (1 + b / (1 + c / (1 + d / e)))", "9^999"]
)
def test_what_has_no_short_form_gets_none(hard):
    assert simplified(parse_formula(hard)) is None


def test_no_fraction_is_stacked_inside_another():
    solved = solve(load_template("nozzle-equal-flow"), {"ask": "vacuum", "layout": "apart", "tank": "open", **TANKS})
    steps = [block for block in solution(solved.problem, "en").blocks if isinstance(block, WorkedStep)]
    general = steps[-1].blocks[-1]
    assert "H_2 − p_vac/(ρ·g)" in plain.line(general.pieces)
    assert max(storeys(piece) for piece in general.pieces if not isinstance(piece, str)) == 2


def test_a_slash_does_not_divide_the_angle_of_a_sine():
    low = LowTypesetter({}, {}, "en").math(parse_formula("F / (h + a * sin(x) / 2)"))
    assert plain.line((low,)) == "F/(h + (a·sin x)/2)"


def test_solve_prints_it():
    typed = ["solve", "manometer-u-tube", "rho=1000", "rho_m=13600", "h1=0.2", "h2=0.5", "--lang", "en"]
    assert "In general form: p_x = g·(ρ_m·h_1 − ρ·h_2)" in CliRunner().invoke(app, typed).output


def test_an_inverse_function_is_undone_and_not_left_to_trials(tmp_path):
    path = made(tmp_path, ["t = atan(a / b)"], ["a"], {"t": "0.5", "b": "2"})
    _, [step], found = planned(path, {"t": 0.5, "b": 2.0})
    assert (str(step.formulas[0]), found["a"]) == ("b * tan(t)", pytest.approx(1.0926, abs=1e-4))
    # No arctangent is 4, though tan 4 is positive.
    assert solve(load_template(path), {"t": 4.0}).violations
