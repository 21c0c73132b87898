"""Pump templates on the numbers of the textbooks' tickets, worked by hand, and against separate derivations."""

from math import pi, sqrt
from types import SimpleNamespace

import fluids
import numpy as np
import pytest
from pytest import approx
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq

from tests.templates.support import problems, shipped_table, solved, template, variants
from tests.templates.test_pump import PUMPS, G, crossing, velocity
from tests.templates.test_system import BORES

AT, RPM = 98066.5, 1 / 60
SETS = shipped_table("pump-sets").rows
NUMBERS = {"one": 1, "two": 2, "three": 3}


def kinetic(flow, d):
    return velocity(flow, d) ** 2 / (2 * G)


def loss(v, d, length, zeta):
    lam = fluids.friction.Alshul_1952(velocity(v.Q, d) * d / v.nu, v.k / d)
    return (lam * length / d + zeta) * kinetic(v.Q, d)


def offered(v, column, pump):
    cell = SETS[v.size].cells[f"{column}{NUMBERS[pump]}"]
    return PchipInterpolator(cell.at, cell.values)


def weakest(v, head):
    return next(pump for pump in NUMBERS if offered(v, "head", pump)(v.Q) >= head)


def charted_power(v, flow):
    return v.rho * G * flow * offered(v, "head", v.pump)(flow) / offered(v, "efficiency", v.pump)(flow)


def test_motor_power():
    # 9810 · 0.05 · 40 = 19 620 W; over 0.6, 32 700 W; times 1.1/0.95, 37 863 W, and the next VAO motor has 40 kW.
    given = {"rho": 1000, "Q": 0.05, "H": 40, "eta": 0.6}
    assert approx(32700) == solved("pump-motor-power", ask="power", **given).N
    belted = solved("pump-motor-power", ask="motor", motor="vao", K=1.1, eta_t=0.95, **given)
    assert (belted.N_r, belted.N_m) == approx((37863, 40e3), rel=1e-4)


def test_specific_speed():
    for v in variants("pump-specific-speed"):
        flow, head = v.Q / (2 if v.layout == "double" else 1), v.H / getattr(v, "i", 1)
        assert v.n_s == approx(3.65 * fluids.specific_speed(flow, head, 60 * v.n))
        assert v.impeller == ("slow", "normal", "fast")[np.searchsorted([80, 150], v.n_s)]


def test_mercury_gauges_walked_from_the_open_ends():
    for v in variants("pump-mercury-gauges"):
        outlet = 13.6 * v.h1 - v.h2
        inlet = -v.p_v / 9810 if v.inlet == "dial" else -13.6 * v.h3 - v.h4
        assert approx((v.z + outlet + kinetic(v.Q, v.d2)) - (inlet + kinetic(v.Q, v.d1))) == v.H


def test_a_new_speed():
    # H1 = 3.98 · 9.9966 + 0.2 = 39.986 m, and 2353.6 W are useful; then 0.76 · 3800 = 2888 W; ∛1.22706 = 1.07058.
    given = {"rho": 1000, "n1": 1000 * RPM, "Q1": 0.006, "p_v": 0.4 * AT, "p_m": 3.58 * AT, "z": 0.2}
    worked = solved("pump-new-speed", bores="equal", eta1=0.78, eta2=0.76, N2=3800, **given)
    assert worked.n2 / RPM == approx(1070.6, rel=1e-4)
    # 5.6 · 9.9966 + 0.5 + (3.9789² − 2.5465²)/19.62 = 56.957 m, and 1.2² − 1 = 0.44.
    given |= {"Q1": 0.02, "p_v": 0.6 * AT, "p_m": 5 * AT, "z": 0.5, "d_in": 0.1, "d_out": 0.08}
    assert solved("pump-new-speed", bores="different", n2=1200 * RPM, **given).dH == approx(25.061, rel=1e-4)


@pytest.mark.parametrize("ask", ["lift", "level"])
def test_series_or_parallel(ask):
    rows = template("pump-series-or-parallel").tables["pump"].rows
    dealt = [problem.values for problem in problems("pump-series-or-parallel", ask)]
    for v in dealt:
        cell = rows[v["pump"]].cells["head"]
        one = PchipInterpolator(cell.at, cell.values)

        def excess(each, flows, heads, one=one, v=v):
            return heads * one(each) - v.get("z", 0) - v["S"] * (flows * each) ** 2

        parallel, series = (n * brentq(excess, 0, cell.at[-1], (n, 3 - n), xtol=1e-14) for n in (2, 1))
        assert (v["Q_p"], v["Q_s"]) == approx((parallel, series), rel=1e-6)
        assert v["better"] == ("parallel" if parallel > series else "series")
    assert 0.25 < np.mean([v["better"] == "series" for v in dealt]) < 0.75


def test_a_piston_pumps_three_curves_agree():
    for v in variants("drive-pump-chart"):
        assert v.eta == approx(v.p * v.Q / v.N, rel=0.015)
    for row in template("drive-pump-chart").tables["pump"].rows.values():
        efficiency = row.cells["efficiency"]
        assert efficiency.at[np.argmax(efficiency.values)] == approx(row.cells["nominal"])


def test_gauges_in_metres_and_on_equal_bores():
    # 42 + 5 + (1.9099² − 0.8488²)/19.62
    level = solved("pump-gauge-head", ask="heads", inlet="vacuum", H_m=42, H_v=5, z=0, Q=0.015, d1=0.15, d2=0.1)
    assert approx(47.149, rel=1e-4) == level.H
    # (4.4 · 98 066.5 + 9810 · 1) · (50/3600)/0.8
    given = {"rho": 1000, "p_v": 0.4 * AT, "p2": 4 * AT, "z": 1, "Q": 50 / 3600, "eta": 0.8}
    assert approx(7661.5, rel=1e-4) == solved("pump-gauge-head", ask="equal", inlet="vacuum", **given).N


def test_efficiency_with_a_raised_gauge():
    # (343 233 + 47 063 + 1962) · 0.0065 = 2549.7 W, of 2π · 16 · 33.833 = 3401.3 W.
    given = {"rho": 1000, "p_m": 3.5 * AT, "p_v": 47063, "z": 0.2, "Q": 0.0065, "n": 16, "M": 33.833}
    assert solved("pump-torque-efficiency", ask="raised", **given).eta == approx(0.7496, rel=2e-4)


def test_radial_and_forward_blades():
    # u = 30.369 m/s: 0.555 · 0.72 · u²/9.81. u = 26.573 m/s: 0.715 · 0.65 · u · (u + 8.660)/9.81.
    radial = solved("pump-euler-head", ask="radial", D2=0.4, n=1450 * RPM, sigma=0.555, eta_h=0.72)
    given = {"D2": 0.35, "n": 1450 * RPM, "w2": 10, "beta2": 5 * pi / 6, "sigma": 0.715, "eta_h": 0.65}
    assert approx((37.567, 44.354), rel=1e-4) == (radial.H, solved("pump-euler-head", ask="forward", **given).H)


def test_theoretical_delivery():
    # 2 · 0.007854 · 0.1 · 16
    given = {"action": "single", "stated": "stroke", "z": 2, "D": 0.1, "s": 0.1, "n": 16}
    assert solved("drive-piston-pump", ask="theoretical", **given).Q_t == approx(0.025133, rel=1e-4)


def test_the_open_valve_duty_is_on_the_chart():
    for v in variants("pump-flow-control"):
        assert v.Q < crossing(v.pump, lambda flow, v=v: v.z + v.S * flow**2) <= PUMPS[v.pump].cells["end"]


def test_the_books_choice_of_a_pump():
    """Yevsieieva et al., section 4.4. The book reads λ from a chart and uses a maker's curves."""
    given = {"rho": 1000, "nu": 1.01e-6, "Q": 0.009, "p1": 20e3, "p2": 50e3, "h1": 5, "h2": 6, "k": 2e-4, "K": 1}
    pipes = {"l1": 20, "d1": 0.08, "zeta1": 10, "l2": 50, "d2": 0.07, "zeta2": 8}
    worked = solved("system-pump-choice", ask="trim", size="small", **given, **pipes)
    assert approx((24.72, 0.151, 3250), rel=0.07) == (worked.H, worked.D_t, worked.N)
    assert (worked.pump, worked.D2, worked.N_m) == ("two", approx(0.168), approx(4000))


def test_a_matched_pump_passes_through_the_duty():
    for v in variants("system-pump-choice"):
        head = (v.p2 - v.p1) / (v.rho * G) + v.h1 + v.h2 + loss(v, v.d1, v.l1, v.zeta1) + loss(v, v.d2, v.l2, v.zeta2)
        assert (approx(head), weakest(v, head)) == (v.H, v.pump)
        cells = SETS[v.size].cells
        ratio = v.D_t / cells[f"impeller{NUMBERS[v.pump]}"] if v.ask == "trim" else v.n_r / cells["speed"]
        assert ratio**2 * offered(v, "head", v.pump)(v.Q / ratio) == approx(head)
        assert approx(ratio**3 * charted_power(v, v.Q / ratio)) == v.N


def plan_area(v, depth):
    """The area of the bottom cover's horizontal section, this far below the tank."""
    if v.curved == "hemisphere":
        return pi * (v.r**2 - depth**2)
    if v.curved == "trough":
        return 2 * v.l_c * np.sqrt(v.r**2 - depth**2)
    return pi / 4 * (v.d_k + (getattr(v, "d_e", 0) - v.d_k) * depth / v.h_k) ** 2


def test_a_tank_and_its_pump():
    for v in variants("system-tank-and-pump"):
        weight = v.rho * G
        depths = np.linspace(0, v.r if v.curved in ("hemisphere", "trough") else v.h_k, 400)
        rings = -np.diff([*plan_area(v, depths), 0])
        assert approx(rings @ (v.p0 + weight * (v.h2 + depths)), rel=1e-3) == v.F4
        area = pi * v.D**2 / 4 if v.flat == "circle" else v.a * v.b / (2 if v.flat == "triangle" else 1)
        assert approx((v.p0 + weight * v.h1) * area) == v.F3

        difference = (velocity(v.Q, v.beta * v.d1) * sqrt(1 - v.beta**4) / v.mu) ** 2 / (2 * G)
        widening = fluids.diffuser_sharp(v.d1, v.d2)
        first = loss(v, v.d1, v.l1, v.zeta_v + 0.6 + widening) + v.psi * difference
        delivery = v.p_t / weight + v.h3 + first + loss(v, v.d2, v.l2, 1)
        if v.ask != "gauges":
            inlet = v.p0 / weight - v.h_s - loss(v, v.d_s, v.l_s, 1.1 + v.zeta_f)
        else:
            inlet = v.p_in / weight + kinetic(v.Q, v.d_s)
        assert (approx(delivery - inlet), weakest(v, delivery - inlet)) == (v.H, v.pump)
        assert approx(charted_power(v, v.Q)) == v.N


def test_the_suction_bore_is_the_first_of_the_series_that_keeps_the_inlet_pressure():
    for problem in problems("system-tank-and-pump", "design"):
        v = SimpleNamespace(**problem.values)
        lost = {d: loss(v, d, v.l_s, 1.1 + v.zeta_f) + kinetic(v.Q, d) for d in BORES if d >= v.d_min}
        assert v.d_s == approx(min(d for d in lost if v.p0 - v.rho * G * (v.h_s + lost[d]) >= v.p_min))


def test_a_tank_and_pump_ticket_of_the_book():
    """Yevsieieva et al., section 5.5, ticket 3, with a flooded suction. The book prints no answer.

    A bore of 67 mm gives v = 4.255 m/s and λ = 0.02904, so 15 + 7.848 · (6 − 11.97 · 0.9226) = −24.6 kPa.
    From tank to tank, H = 25/7.848 + 16 − 6 + 10.12 + 6.25 = 29.56 m.
    """
    covers = {"flat": "circle", "curved": "frustum", "D": 0.7, "d_k": 0.7, "d_e": 0.4, "h_k": 0.3, "h1": 4, "h2": 4}
    suction = {"p0": 15e3, "p_min": -40e3, "d_min": 0.055, "l_s": 17, "h_s": -6, "filter": "magnetic"}
    delivery = {"p_t": 40e3, "l1": 22, "l2": 28, "m": 1.4, "h3": 16, "u1": 3, "valve": "cock", "meter": "orifice"}
    given = {"liquid": "kerosene", "T": 303.15, "Q": 0.015, "beta": 0.7, "k": 3e-4, "size": "medium"}
    v = solved("system-tank-and-pump", ask="design", **given, **covers, **suction, **delivery)
    assert (v.d_s, v.d1, v.d2, v.p_in, v.H) == approx((0.067, 0.082, 0.125, -24.6e3, 29.56), rel=2e-3)


@pytest.mark.parametrize("meter", ["nozzle", "orifice"])
def test_the_share_of_a_meters_difference_that_is_lost(meter):
    cells = shipped_table("flow-meters").rows[meter].cells
    shares = [fluids.dP_orifice(1, beta, 2, 1, cells["mu"]) for beta in cells["psi"].at]
    assert list(cells["psi"].values) == approx(shares, abs=0.0051)
