"""Leaving out a term or a factor. Each expected value is worked by hand."""

import numpy as np
from pytest import approx

from tests.grading.papers import exam_of
from tests.grading.test_carried import LOOP, PUMP

# F = (10 + 4 · sin 30°) / 0.8 = 15 N
WINCH = """
quantities:
  P:   {name: load, unit: N, draw: [10]}
  G:   {name: weight, unit: N, draw: [4]}
  a:   {name: slope, unit: deg, draw: [30]}
  eta: {name: efficiency, draw: [0.8]}
  F:   {name: pull, unit: N}
equations:
  F: F * eta = P + G * sin(a)
"""


def outcomes(exam, name):
    problem = exam.tickets[0].tasks[0].problem
    omissions = problem.blueprint.omissions
    found = omissions.outcomes(problem.values, problem.blueprint.tables, [name])[name]
    return {omission.id: value for omission, value in zip(omissions.each, found, strict=True)}


def test_terms_and_factors(tmp_path):
    expected = {"F: factor eta": 12, "F: term P": 2.5, "F: term G * sin(a)": 12.5, "F: factor sin(a)": 17.5}
    assert outcomes(exam_of(tmp_path, WINCH, "F"), "F") == approx(expected)


def test_an_inverse_ask_keeps_the_term_that_it_finds(tmp_path):
    exam = exam_of(tmp_path, WINCH, "G], give: [F")
    assert outcomes(exam, "G") == approx({"F: factor eta": 10, "F: term P": 24, "F: factor sin(a)": 2})


def test_equations_that_are_solved_together(tmp_path):
    # Without the lift, Q = √(50 / 0.09) L/s; without the losses, Q = √(36 / 0.04) L/s.
    found = outcomes(exam_of(tmp_path, PUMP, "Q"), "Q")
    assert (found["system-curve: term z"], found["system-curve: term S * Q^2"]) == approx((0.0235702, 0.03), rel=1e-5)


def test_inside_an_iteration(tmp_path):
    # Without x³, x = 10 − ln(x / 2) · e^(x − 2).
    x = outcomes(exam_of(tmp_path, LOOP, "x"), "x")["y: term x^3"]
    assert x + np.log(x / 2) * np.exp(x - 2) == approx(10)


def test_many_variants_at_once(tmp_path):
    problem = exam_of(tmp_path, WINCH, "F").tickets[0].tasks[0].problem
    omissions = problem.blueprint.omissions
    (weight,) = (omission for omission in omissions.each if omission.role == "term" and "G" in omission.own_names)
    found = omissions.outcomes({**problem.values, "P": np.array([8.0, 16, 24])}, {}, ["F"], [weight])
    assert found["F"] == approx(np.array([[10, 20, 30]]))
