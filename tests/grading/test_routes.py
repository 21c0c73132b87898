"""Carried errors by routes that the solution does not take."""

import math
from dataclasses import replace

import pytest

from tests.grading.papers import TANK, exam_of, verdicts
from tests.grading.students import mark_values, problems_of
from tests.grading.test_carried import SUM

# u = 6, v = 12, w = 24, x = 48, y = 18
LONG = """
quantities:
  a: {name: a, draw: [2]}
  u: {name: u}
  v: {name: v}
  w: {name: w}
  x: {name: x}
  y: {name: y}
equations: {u: u = 3 * a, v: v = 2 * u, w: w = 2 * v, x: x = 2 * w, y: y = u + 12}
"""

# u = 6, x = 12, y = 8, z = 18
STAR = """
quantities:
  a: {name: a, draw: [2]}
  u: {name: u}
  x: {name: x}
  y: {name: y}
  z: {name: z}
equations: {u: u = 3 * a, x: x = 2 * u, y: y = 4 * a, z: z = u + 1.5 * y}
"""


def three(value):
    return float(f"{value:.3g}")


def downstream(given, level, flow, write):
    """Return the piezometric heads at A and B as the books count them: from the tank, taking off each loss."""
    d1, d2, g = given["d1"], given["d2"], given["g"]
    first, second = (write(write(4 * flow / (math.pi * d**2)) ** 2 / (2 * g)) for d in (d1, d2))
    total_a = write(level - write(0.5 * first) - write(given["lam1"] * given["l1"] / d1 * first))
    change = (math.sqrt(first) - math.sqrt(second)) ** 2 if d2 > d1 else 0.5 * (1 - (d2 / d1) ** 2) * second
    return {"h_A": total_a - first, "h_B": write(total_a - write(change)) - second}


@pytest.fixture(scope="module")
def pipelines():
    return problems_of("pipeline-energy-lines", 24)


@pytest.mark.parametrize("write", [float, three])
@pytest.mark.parametrize("factor", [0.8, 1.15, 1.6])
def test_a_wrong_level_is_carried_downstream(pipelines, factor, write):
    for problem in (problem for problem in pipelines if problem.blueprint.ask == "heads"):
        level = three(factor * problem.values["H"])
        marks = mark_values(problem, {"H": level, **downstream(problem.values, level, problem.values["Q"], write)})
        assert [part.verdict for part in marks.values()] == ["wrong", "carried", "carried"]


@pytest.mark.parametrize("factor", [0.7, 1.1])
def test_a_wrong_flow_is_carried_downstream(pipelines, factor):
    for problem in (problem for problem in pipelines if problem.blueprint.ask == "flow"):
        flow = three(factor * problem.values["Q"])
        marks = mark_values(problem, {"Q": flow, **downstream(problem.values, problem.values["H"], flow, float)})
        assert marks["Q"].verdict == "wrong"
        assert {marks["h_A"].verdict, marks["h_B"].verdict} <= {"carried", "correct"}


def test_a_release_1_exam_carries_downstream_too(pipelines):
    problem = next(problem for problem in pipelines if problem.blueprint.ask == "heads")
    stored = replace(problem, blueprint=replace(problem.blueprint, spare_equations=()))
    level = three(1.3 * problem.values["H"])
    heads = downstream(problem.values, level, problem.values["Q"], float)
    assert mark_values(stored, {"H": level, "h_B": heads["h_B"]})["h_B"].verdict == "carried"


def test_an_equation_that_the_solution_does_not_use(tmp_path):
    # The sheet states z = x + y = 26, for the sake of w.
    exam = exam_of(
        tmp_path, SUM.replace("equations:", "  w: {name: w}\nequations:\n  w: w = 2 * z"), "x, y, w], give: [z"
    )
    assert [equation.key for equation in exam.tickets[0].tasks[0].problem.blueprint.spare_equations] == ["z"]
    assert verdicts(exam, "9", "17") == "wrong carried"
    assert verdicts(exam, "9", "30") == "wrong wrong"


def test_several_equations_back(tmp_path):
    exam = exam_of(tmp_path, LONG, "x, y")
    assert verdicts(exam, "80", "22") == "wrong carried"
    assert verdicts(exam, "80", "22.4") == "wrong wrong"


def test_an_unstated_value_that_reaches_the_source_in_two_ways(tmp_path):
    # u = 10 gives v = 20, x = 200 and y = 22.
    exam = exam_of(tmp_path, LONG.replace("x = 2 * w", "x = u * v"), "x, y")
    assert verdicts(exam, "200", "22") == "wrong carried"


def test_two_errors_meet_on_another_route(tmp_path):
    # x = 20 reveals u = 10, and z = 10 + 1.5 · 12.
    assert verdicts(exam_of(tmp_path, STAR, "x, y, z"), "20", "12", "28") == "wrong wrong carried"


def test_a_student_who_began_with_a_later_part_pays_once(tmp_path):
    assert verdicts(exam_of(tmp_path, TANK, "m, V, A"), "16000", "20", "5").split().count("wrong") == 1


def test_the_last_branch_by_difference():
    splits = [p for p in problems_of("pipeline-parallel", 18) if p.blueprint.ask == "split"]
    for problem in (problem for problem in splits if problem.values["branches"] == "two"):
        first = three(0.8 * problem.values["Q1"])
        rest = problem.values["Q"] - first
        assert mark_values(problem, {"Q1": first, "Q2": rest})["Q2"].verdict == "carried"
        assert mark_values(problem, {"Q1": first, "Q2": 1.1 * rest})["Q2"].verdict == "wrong"
    assert any(problem.values["branches"] == "two" for problem in splits)
