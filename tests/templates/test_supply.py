"""Water supply and seepage, from Darcy–Weisbach and from balances of volume."""

from math import pi

import pytest
from pytest import approx

from problemgen.variants.solve import solve
from tests.templates.support import problems, solved, template, variants

G, DAY, HOUR = 9.81, 86400, 3600
ROUGHNESS = {"steel": 0.5e-3, "cast-iron": 1e-3}
BORES = (0.05, 0.075, 0.1, 0.125, 0.15, 0.2, 0.25, 0.3)
TABLED = 5e-3  # the table has three figures


def velocity(flow, d):
    return flow / (pi * d * d / 4)


def loss(v, flow, d, length):
    return (1 + v.m) * 0.11 * (ROUGHNESS[v.pipe] / d) ** 0.25 * length / d * velocity(flow, d) ** 2 / (2 * G)


def check_square_law(v, flow, d):
    assert 500 * 1.306e-6 / ROUGHNESS[v.pipe] <= velocity(flow, d) <= 2.5


def test_long_pipe():
    # A = 8·0.11·(1/150)^0.25/(9.81·π²·0.15⁵) = 34.2 s²/m⁶, and H = 1.05·34.2·1000·0.015².
    worked = solved("supply-long-pipe", pipe="cast-iron", d=0.15, l=1000, m=0.05, Q=0.015)
    assert (worked.H, worked.v) == approx((8.0798, 0.84883), rel=1e-4)
    for v in variants("supply-long-pipe"):
        assert approx(loss(v, v.Q, v.d, v.l), rel=TABLED) == v.H
        assert v.v == approx(velocity(v.Q, v.d))
        check_square_law(v, v.Q, v.d)
        if v.ask == "bore":
            assert v.d == approx(min(d for d in BORES if loss(v, v.Q, d, v.l) <= v.H_0))
            assert v.A_max == approx(v.A * v.H_0 / v.H)


def test_a_main_of_an_unlisted_bore_has_no_key():
    # A straight line between 150 and 200 mm would give 17.6 s²/m⁶ for the true 12.8.
    pipe = {"pipe": "steel", "m": 0.05}
    main = solve(template("supply-long-pipe"), pipe | {"size": "known", "d": 0.175, "l": 1000, "Q": 0.04})
    tower = solve(template("supply-tower-height"), pipe | {"layout": "one", "d1": 0.175, "l1": 1000, "Q_C": 0.04})
    assert "H" not in main.values
    assert "h_loss" not in tower.values
    assert main.violations
    assert tower.violations


@pytest.mark.parametrize(
    ("flow", "head", "bore"), [(0.002, 30, 0.05), (0.007, 30, 0.075), (0.1, 4, 0.3), (0.1, 3, None)]
)
def test_the_bore_is_chosen_from_the_whole_table(flow, head, bore):
    # H/(1.05·400·Q²) is 17857, 1458, 0.952 and 0.714 s²/m⁶; the table runs from 9200 down to 0.756.
    given = {"pipe": "steel", "size": "sought", "l": 400, "m": 0.05, "Q": flow, "H_0": head}
    assert solve(template("supply-long-pipe"), given).values.get("d") == (bore and approx(bore))


def test_design_demand():
    # The village takes 300 m³ a day and the farm 50, so the peak hour takes 1.3·(450 + 95)/24 m³.
    norms = {"q1": 0.15 / DAY, "q2": 0.1 / DAY}
    worked = solved("supply-design-demand", N1=2000, N2=500, K_d=1.3, K1=1.5, K2=1.9, **norms)
    assert (worked.Q_d * DAY, worked.Q_max * DAY, worked.Q_h * HOUR) == approx((350, 455, 29.521), rel=1e-4)
    for v in variants("supply-design-demand"):
        village, farm = v.N1 * v.q1, v.N2 * v.q2
        peak = v.K_d * v.K1 * village + v.K_d * v.K2 * farm
        assert (v.Q_d, v.Q_max, v.Q_h) == approx((village + farm, v.K_d * (village + farm), peak))
        assert v.ask != "fire" or v.q == approx(peak + (0.01 if v.N1 > 1000 else 0.005))


def test_the_mistakes_in_demand_keep_their_units():
    for problem in problems("supply-design-demand", "demand"):
        right = problem.values
        assert problem.mistaken["mean-day"]["Q_h"] == approx(right["Q_h"] / right["K_d"])
        assert problem.mistaken["mean-hour"]["Q_h"] == approx(right["Q_max"])


def test_tower_height():
    # 1.1·(34.2·500·0.02² + 287·200·0.008²) = 11.565 m
    pipes = {"pipe": "cast-iron", "layout": "two", "d1": 0.15, "l1": 500, "d2": 0.1, "l2": 200, "m": 0.1}
    worked = solved("supply-tower-height", Q_B=0.012, Q_C=0.008, z_t=40, z_C=35, H_f=14, **pipes)
    assert (worked.h_loss, worked.H_t) == approx((11.565, 20.565), rel=1e-4)
    for v in variants("supply-tower-height"):
        stretches = [(v.Q_C, v.d1, v.l1)] if v.layout == "one" else [(v.Q_B + v.Q_C, v.d1, v.l1), (v.Q_C, v.d2, v.l2)]
        assert v.h_loss == approx(sum(loss(v, *stretch) for stretch in stretches), rel=TABLED)
        assert v.z_t + v.H_t - v.h_loss == approx(v.z_C + v.H_f)
        assert 10 <= v.H_t <= 40
        assert v.z_t > v.z_C
        for flow, d, _ in stretches:
            check_square_law(v, flow, d)


def test_darcy_seepage():
    # k = V l/(A t Δh) = 0.001·0.5/(0.031416·300·0.4)
    worked = solved("supply-darcy-seepage", site="laboratory", V=1e-3, t=300, d=0.2, l=0.5, dh=0.4, n=0.3)
    assert (worked.k, worked.u_p) == approx((1.3263e-4, 3.5368e-4), rel=1e-4)
    for v in variants("supply-darcy-seepage"):
        flow, section = (v.V / v.t, pi * v.d**2 / 4) if v.site == "laboratory" else (v.Q, v.b * v.h0)
        assert (v.k, v.u, v.u_p) == approx((flow * v.l / (section * v.dh), flow / section, flow / (v.n * section)))
        assert v.u_p * 1e-3 / 1e-6 < 5  # Darcy's law holds even for grains of 1 mm
