"""The manometer family: worked cases, and each variant walked through its tubes column by column."""

from itertools import permutations
from math import pi, radians, sin

import pytest
from pytest import approx

from problemgen.figures.figure import read_parts
from problemgen.figures.options import label
from problemgen.figures.parts.notes import Dimension
from problemgen.figures.reading import Context
from problemgen.variants.view import View
from tests.templates.support import problems, solved, template, variants

G, ATM, MERCURY = 9.81, 101325, 13546


def walk(pressure, *columns):
    """The pressure after going down each (density, depth); a negative depth goes up."""
    return pressure + sum(density * G * depth for density, depth in columns)


def test_differential_worked_case():
    # 12546·9.81·0.25 = 30769.07, and 1000·9.81·0.6 = 5886
    found = solved("manometer-differential", rho=1000, rho_m=13546, h=0.25, z=0.6, p_A=150e3)
    assert (found.dp, found.p_B) == approx((36655.07, 113344.93))
    assert solved("manometer-differential", rho=1000, rho_m=13546, h=0.25, z=0).dp == approx(30769.07)


def test_differential():
    drop = 0.9  # from A to the lower meniscus; any value gives the same result
    for v in variants("manometer-differential"):
        assert v.p_B == approx(walk(v.p_A, (v.rho, drop), (MERCURY, -v.h), (v.rho, v.h - drop - v.z)))
        assert v.dp == approx(v.p_A - v.p_B)
        assert (v.z == 0) == (v.position == "level")
        assert 0.05 <= v.h <= 0.8
        assert v.p_B > 0


def test_piezometer_worked_cases():
    # 9810·(3 − 1.2), and −9810·(1.5 + 1.2)
    above = solved("manometer-piezometer", rho=1000, h=1.2, h_p=3)
    below = solved("manometer-piezometer", rho=1000, h=1.2, h_v=1.5)
    assert (above.p0, above.p_abs, below.p0, below.p_abs) == approx((17658, 118983, -26487, 74838))


def test_piezometer():
    for v in variants("manometer-piezometer"):
        level = v.h_p if v.instrument == "piezometer" else -v.h_v
        assert v.p_abs == approx(walk(ATM, (v.rho, level), (v.rho, -v.h)))
        assert (v.p_A, v.p0) == approx((walk(0, (v.rho, level)), v.p_abs - ATM))
        assert (level > v.h) == (v.instrument == "piezometer")
        assert abs(level) < 4.5
        assert v.p_abs > 10e3


def test_multi_tube_worked_cases():
    given = {"rho1": 1000, "rho2": 800, "rho_m": 13600, "H": 1.5, "h1": 0.3, "h2": 0.4}
    # 9.81·(320 + 4080 − 1500), and 9.81·(2720 − 320 + 4080 − 1500)
    assert solved("manometer-multi-tube", instrument="two-liquid", **given).p0 == approx(28449)
    assert solved("manometer-multi-tube", h3=0.2, **given).p0 == approx(48853.8)


def test_multi_tube():
    for v in variants("manometer-multi-tube"):
        second_level = walk(v.p0, (v.rho1, v.H), (MERCURY, -v.h1))
        onwards = [(v.rho2, -v.h2)] if v.instrument == "two-liquid" else [(v.rho2, v.h2), (MERCURY, -v.h3)]
        assert v.p_2 == approx(second_level)
        assert walk(second_level, *onwards) == approx(0, abs=1e-4)
        assert 0.1 < v.h1 < 0.8
        assert v.h1 < v.H


def test_inclined_tube_worked_cases():
    # 800·9.81·0.1·0.5, and 800·9.81·0.1·(0.5 + 0.01)
    given = {"rho": 800, "l": 0.1, "alpha": radians(30)}
    assert solved("manometer-inclined-tube", cup="wide", **given).dp == approx(392.4)
    assert solved("manometer-inclined-tube", d=0.004, D=0.04, **given).dp == approx(400.248)


def test_inclined_tube():
    for v in variants("manometer-inclined-tube"):
        fall = v.l * (pi * v.d**2 / 4) / (pi * v.D**2 / 4) if v.cup == "narrow" else 0
        assert (v.h, v.dp) == approx((v.l * sin(v.alpha), walk(0, (v.rho, v.h + fall))))
        assert v.l <= 0.3


def test_communicating_vessels_worked_cases():
    # 0.8·0.5, and 0.4 + 4905/9810
    given = {"rho1": 800, "rho2": 1000, "h1": 0.5}
    both_open = solved("manometer-communicating-vessels", lid="open", **given)
    closed = solved("manometer-communicating-vessels", p0=4905, **given)
    assert (both_open.h2, both_open.dh, closed.h2, closed.dh) == approx((0.4, 0.1, 0.9, 0.4))


def test_communicating_vessels():
    for v in variants("manometer-communicating-vessels"):
        assert walk(v.p0 if v.lid == "closed" else 0, (v.rho1, v.h1), (v.rho2, -v.h2)) == approx(0, abs=1e-4)
        assert v.dh == approx(abs(v.h1 - v.h2))
        assert (v.h2 > v.h1) == (v.lid == "closed")
        assert 650 < v.rho1 < 950 < v.rho2


def test_press_worked_case():
    # 200·(600/60) = 2000 N on 3.14159 cm², and 0.85·2000·(200/20)²
    found = solved("manometer-hydraulic-press", F0=200, a=0.6, b=0.06, d=0.02, D=0.2, eta=0.85)
    assert (found.p, found.F2) == approx((6366198, 170e3))


def test_press_by_the_work_done():
    for v in variants("manometer-hydraulic-press"):
        volume = 1e-6
        travel = volume / (pi * v.d**2 / 4) * (v.a / v.b if v.drive == "lever" else 1)
        assert v.p * volume == approx(v.F0 * travel)
        assert v.F2 * volume / (pi * v.D**2 / 4) == approx(v.eta * v.F0 * travel)
        assert v.p <= 32e6


def test_gauge_height_worked_cases():
    # (157000 − 101325 − 49050)/9810 above the surface, and 88290 − 9810·1 below it
    above = solved("manometer-gauge-height", instrument="gauge", position="above", rho=1000, p_abs=157e3, p_m=49050)
    below = solved("manometer-gauge-height", instrument="gauge", position="below", rho=1000, h=1, p_m=88290)
    assert (above.h, below.p0) == approx((0.675331, 78480))


def test_gauge_height():
    for v in variants("manometer-gauge-height"):
        at_dial = ATM + (v.p_m if v.instrument == "gauge" else -v.p_v)
        assert v.p_abs == approx(walk(at_dial, (v.rho, v.h if v.position == "above" else -v.h)))
        assert v.p0 == approx(v.p_abs - ATM)


@pytest.mark.parametrize("name", ["u-tube", "differential", "piezometer", "multi-tube", "communicating-vessels"])
def test_the_greater_height_is_drawn_the_taller(name):
    for problem in problems(f"manometer-{name}", next(iter(template(f"manometer-{name}").asks))):
        context = Context(View(problem, "en", False))
        heights = [key for key in ("h", "h1", "h2", "h3", "H", "z", "dh", "h_p", "h_v") if key in problem.values]
        by_label = {label(key, context): problem.values[key] for key in heights}
        parts = [part for part in read_parts(problem.blueprint.figure, context) if isinstance(part, Dimension)]
        drawn = [(by_label[part.label], abs((part.to - part.from_).imag)) for part in parts]
        assert len(drawn) >= 2 or problem.values["position"] == "level"
        for (value, length), (other, other_length) in permutations(drawn, 2):
            assert value <= other + 1e-6 or length > other_length, problem.values
