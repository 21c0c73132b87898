from collections import Counter
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from problemgen.errors import InputError
from problemgen.template.library import load_template
from problemgen.template.model import Tolerance
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.rounding import round_to
from problemgen.variants.sweeps import round_points
from problemgen.variants.tolerances import Tolerances
from problemgen.variants.view import View
from tests.templates.support import problems
from tests.toy import box

A_RANGE, B_RANGE, H_RANGE = "1.0 .. 9.0 step 0.1", "3.0 .. 8.0 step 0.1", "2 .. 9 step 1"


def deal(path, count, asks=("volume",), tolerance=0.02):
    dealer = Dealer([Source(load_template(path), asks, Tolerances(Tolerance(tolerance)))], seed=1)
    return [dealer.deal() for _ in range(count)]


def test_halves_round_away_from_zero():
    assert round_to(np.array([1.005, -2.345, 0, 999.5, 0.00012345]), 3) == approx([1.01, -2.35, 0, 1000, 0.000123])


def test_an_inverse_key_comes_from_the_rounded_given(tmp_path):
    dealt = deal(box(tmp_path), 100, ("width",))
    for problem in dealt:
        volume, length, height = (float(problem.stated[name].number) for name in ("V", "a", "h"))
        assert len(problem.stated["V"].number.as_tuple().digits) == 3
        assert problem.values["b"] == approx(volume / length / height, rel=1e-12)
        assert problem.tolerances["b"] == approx(0.02 * problem.values["b"])
    assert sum(abs(p.values["b"] - round(p.values["b"], 1)) > 0.01 for p in dealt) > 50


def test_drawn_numbers_keep_their_zeros(tmp_path):
    assert {len(str(problem.stated["a"].number)) for problem in deal(box(tmp_path), 100)} == {3}


def test_a_given_in_another_unit_is_round_in_that_unit():
    stated = [p.stated["p_v"] for p in problems("manometer-gauge-depth", "pressure") if "p_v" in p.stated]
    assert {s.unit for s in stated} == {"kPa", "kgf/cm^2", "mmHg"}
    assert all(len(s.number.normalize().as_tuple().digits) <= 2 for s in stated)


def test_neighbours_differ_and_asks_are_even(tmp_path):
    for first, second in pairwise(deal(box(tmp_path), 500)):
        assert all(abs(first.values[name] / second.values[name] - 1) > 0.02 for name in "AV")
    assert Counter(p.blueprint.ask for p in deal(box(tmp_path), 30, ("volume", "width"))) == {"volume": 15, "width": 15}


def test_a_mistake_that_would_pass_rejects_the_variant(tmp_path):
    path = box(tmp_path, ("V = A * h / 3", "V = a * a * h"))
    assert min(abs(p.values["a"] / p.values["b"] - 1) for p in deal(path, 1000)) == approx(0.04, abs=0.003)


def test_a_difference_that_rounding_would_spoil_is_avoided(tmp_path):
    path = box(tmp_path, ("V = A * h\n", "V = (A - 20 m^2) * h\n"), (A_RANGE, "2.50 .. 9.00 step 0.01"))
    for problem in deal(path, 500):
        assert round(problem.values["A"], 1) - 20 == approx(problem.values["A"] - 20, rel=0.02)


def test_the_edge_of_a_branch_is_avoided(tmp_path):
    path = box(tmp_path, ("V: V = A * h", "V:\n    when A < 20 m^2: V = A * h\n    otherwise: V = 2 * A * h"))
    areas = [problem.values["A"] for problem in deal(path, 500)]
    assert min(areas) < 19 < 21 < max(areas)
    assert not [area for area in areas if 19.01 < area < 21]


@pytest.mark.parametrize(
    ("changes", "more", "tolerance", "blame"),
    [
        ([], "require: [a > 2 m, V > 9000 m^3]", 0.02, r"The rule to blame is: V > 9000 m\^3"),
        ([("A * h / 3", "1.01 * A * h")], "", 0.02, "the mistake 'cone' is marked wrong"),
        ([("a * b", "pi * a * b")], "", 1e-9, "an honest student who rounds gets A right"),
        ([(A_RANGE, "[1, 2]"), (B_RANGE, "[3, 5]"), (H_RANGE, "7")], "", 0.02, r"only 4 variant.*repeats an earlier"),
        ([(A_RANGE, "2"), (B_RANGE, "3")], "", 0.02, r"only 1 variant.*differs from the previous"),
    ],
)
def test_failure_names_the_rule_to_blame(tmp_path, changes, more, tolerance, blame):
    with pytest.raises(InputError, match=blame):
        deal(box(tmp_path, *changes, more=more), 30, tolerance=tolerance)


def test_a_sweep_takes_limits_at_zero(tmp_path):
    sweep = "sweeps: {grow: {title: Growth, vary: a, from: 0, to: 4 m, points: 3, show: [A, V]}}"
    (problem,) = deal(
        box(tmp_path, ("A = a * b", "A = b^3 / a"), ("V = A * h\n", "V = A * a^2 * h / b^2\n"), more=sweep), 1
    )
    points = View(problem, "en", True).sweep_points(problem.blueprint.sweeps[0])
    assert [point["V"] for point in points] == approx(
        [a * problem.values["b"] * problem.values["h"] for a in (0, 2, 4)]
    )
    assert np.isnan(points[0]["A"])
    # The same sweep, read against one of its results.
    side = problem.values["b"] * problem.values["h"]
    assert View(problem, "en", True).curve("a", "V", [side, 3 * side], "grow") == approx([1, 3])


@pytest.mark.parametrize(
    ("ends", "count", "points"),
    [
        ((0, 1.235), 7, [0, 0.2, 0.4, 0.6, 0.8, 1, 1.235]),
        ((48, 3), 4, [48, 40, 20, 3]),
        ((0, 10), 5, [0, 2.5, 5, 7.5, 10]),
    ],
)
def test_a_sweeps_points_are_round(ends, count, points):
    assert round_points(*ends, count) == approx(points)
