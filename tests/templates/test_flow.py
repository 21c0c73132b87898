"""The basics of flow, from balances of mass, energy and force, and from `fluids`."""

from math import log, pi

import fluids
from pytest import approx

from tests.templates.support import problems, solved, variants

G = 9.81


def area(d):
    return pi * d * d / 4


def test_continuity():
    # 250 L in 50 s is 5 L/s; the bores' areas are 78.54 and 19.635 cm².
    worked = solved("flow-continuity", V=0.25, t=50, d1=0.1, d2=0.05, rho=800)
    assert (worked.Q_m, worked.v1, worked.v2) == approx((4, 0.63662, 2.5465), rel=1e-4)
    assert solved("flow-continuity", ask="area", A=0.1, v1=1.2, rho=890).Q_m == approx(106.8)
    for v in variants("flow-continuity"):
        if v.ask == "area":
            assert v.rho * v.v1 * v.A == approx(v.Q_m)
            continue
        assert (v.rho * v.v1 * area(v.d1), v.rho * v.v2 * area(v.d2), v.rho * v.Q) == approx((v.Q_m,) * 3)
        assert (v.d2 < v.d1) == (v.taper == "narrows")
        assert max(v.v1, v.v2) <= 5
        assert v.ask != "measured" or approx(v.Q * v.t) == v.V


def hydraulic_diameter(v):
    if v.section == "pipe":
        return v.D
    if v.section == "annulus":
        return v.D - v.d
    # A flume is half of a duct that is twice as high.
    height = v.h if v.section == "duct" else 2 * v.h
    return 2 * v.b * height / (v.b + height)


def test_regime():
    # The college manual's example 3.2.
    worked = solved("flow-regime", section="pipe", D=0.4, v=0.13, nu=0.3e-4)
    assert (worked.R, worked.Re, worked.v_cr) == approx((0.1, 1733.3, 0.1725), rel=1e-4)
    assert worked.regime == "laminar"
    for v in variants("flow-regime"):
        diameter = hydraulic_diameter(v)
        section = v.b * v.h if v.section in ("duct", "flume") else area(v.D) - area(v.D - diameter)
        reynolds = fluids.Reynolds(V=v.Q / section, D=diameter, nu=v.nu)
        assert (4 * v.R, v.Re) == approx((diameter, reynolds))
        assert not 2000 < reynolds < 4000
        assert v.regime == ("laminar" if reynolds < 2300 else "turbulent")
        assert (v.Q_cr, v.v_cr * section) == approx((v.Q * 2300 / reynolds,) * 2)


def test_bernoulli():
    # v = 1.2732 and 5.0930 m/s, so p2 = 50 000 − 9810·(1 + 0.5) − 500·(25.938 − 1.6211).
    worked = solved("flow-bernoulli", Q=0.01, d1=0.1, d2=0.05, z1=1, z2=2, p1=50e3, h_loss=0.5, rho=1000)
    assert worked.p2 == approx(23126, rel=1e-4)
    for v in variants("flow-bernoulli"):
        first, second = (
            G * z + p / v.rho + (v.Q / area(d)) ** 2 / 2 for z, p, d in ((v.z1, v.p1, v.d1), (v.z2, v.p2, v.d2))
        )
        if v.ask == "direction":
            assert v.direction == ("forward" if first > second else "back")
        else:
            assert first - second == approx(G * v.h_loss)
            assert v.h_loss > 0
        assert v.ask == "flow" or approx((first / G, second / G)) == (v.H1, v.H2)
        assert (v.z2 > v.z1, v.d2 < v.d1) == (v.slope == "rises", v.taper == "narrows")
        assert v.p2 > 0


def test_a_choice_cannot_be_guessed():
    for name, part, option in (("flow-regime", "regime", "laminar"), ("flow-bernoulli", "direction", "back")):
        answers = [problem.values[part] for problem in problems(name, part)]
        assert 0.3 <= answers.count(option) / len(answers) <= 0.7


def test_laminar_profile():
    # Hydraulics and drives, example 1.7: 13.6 m of oil, or 0.12 MPa.
    worked = solved("flow-laminar-profile", origin="axis", d=0.012, l=10, v=3, nu=20e-6, rho=900, r=0.003)
    assert (worked.dp, worked.u_max, worked.u, worked.tau) == approx((0.12e6, 6, 4.5, 36))
    for v in variants("flow-laminar-profile"):
        mu, wall = v.rho * v.nu, v.d / 2
        radius = v.r if v.origin == "axis" else wall - v.y
        assert v.dp == approx(fluids.one_phase_dP(v.rho * v.Q, v.rho, mu, v.d, L=v.l))
        assert (v.u, v.u_max) == approx([v.dp * (wall**2 - r**2) / (4 * mu * v.l) for r in (radius, 0)])
        assert v.tau == approx(2 * mu * v.u_max / wall)
        assert 0 < radius < wall
        assert v.Q / area(v.d) * v.d / v.nu < 2000


def test_annular_leakage():
    # The data of Hydraulics and drives, example 1.8: π·0.05·(25·10⁻⁶)³·20·10⁶/(12·0.018·0.04).
    given = {"D": 0.05, "l": 0.04, "s": 50e-6, "dp": 20e6, "nu": 20e-6, "rho": 900}
    worked = solved("flow-annular-leakage", fit="concentric", clearance="diametral", **given)
    assert approx((5.6814e-6, 113.63), rel=1e-4) == (worked.Q, worked.N)
    for v in variants("flow-annular-leakage"):
        gap = v.delta if v.clearance == "radial" else v.s / 2
        inner, outer = v.D / 2, v.D / 2 + gap
        # The exact solution for an annulus, of which the template's formula is the narrow limit.
        shape = outer**4 - inner**4 - (outer**2 - inner**2) ** 2 / log(outer / inner)
        exact = pi * v.dp * shape / (8 * v.rho * v.nu * v.l)
        eccentricity = 1 if v.fit == "eccentric" else 0
        assert approx(exact * (1 + 1.5 * eccentricity**2), rel=4e-3) == v.Q
        assert approx(v.dp * v.Q) == v.N
        assert v.Q / (pi * v.D * gap) <= 10


def test_horizontal_pipe():
    # 1500·(2² − 1.8²)/2.
    assert solved("flow-horizontal-pipe", taper="widens", rho=1500, v1=2, v2=1.8).dp == approx(570)
    for v in variants("flow-horizontal-pipe"):
        assert v.dp + v.rho * min(v.v1, v.v2) ** 2 / 2 == approx(v.rho * max(v.v1, v.v2) ** 2 / 2)


def test_smooth_pipe():
    # A college manual's example: 10 L in 10 s along 50 m of 21 mm. It prints 40.86 m, having left out the 2 of 2g.
    assert solved("pipeline-smooth-pipe", ask="timed", V=0.01, t=10, d=0.021, l=50, nu=1e-6).h_l == approx(
        20.4, abs=0.05
    )
    for v in variants("pipeline-smooth-pipe"):
        if v.Re < 2000:
            assert v.h_l == approx(128 * v.nu * v.l * v.Q / (pi * 9.81 * v.d**4))
        else:
            assert v.h_l == approx(0.02461 * v.nu**0.25 * v.l * v.Q**1.75 / v.d**4.75, rel=2e-3)
        if hasattr(v, "n_v"):
            assert v.h_loss - v.h_l == approx((v.n_v * v.zeta_v + v.n_t * v.zeta_t) * v.v**2 / 19.62)


def test_short_pipe():
    # 1 + 1 − 0.5 m of head against 1 + 2 + 0.75 + 0.3 + 2 = 6.05 velocity heads.
    pipe = {"d": 0.05, "l": 4, "lam": 0.025, "zeta_in": 0.75, "zeta_b": 0.15, "zeta_g": 2}
    jet = solved("pipeline-short-pipe", course="bent", outlet="above", p_m=9810, rho=1000, h1=1, h2=0.5, **pipe)
    assert jet.v == approx(2.2056, rel=1e-4)
    for v in variants("pipeline-short-pipe"):
        entrance = v.p_m + v.rho * 9.81 * v.h1
        lost = fluids.dP_from_K(v.lam * v.l / v.d + v.zeta_in + 2 * getattr(v, "zeta_b", 0) + v.zeta_g, v.rho, v.v)
        lift = v.rho * 9.81 * (v.h2 if v.outlet == "above" else -v.h2)
        assert entrance - lost - lift == approx(v.rho * (v.Q / area(v.d)) ** 2 / 2)
