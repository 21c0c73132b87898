"""The physics of the pump templates, from energy balances, SciPy's interpolation and the textbooks' examples."""

from functools import cache
from math import cos, pi, radians, sin, tan

import fluids
import numpy as np
import pytest
from iapws import IAPWS97
from pytest import approx
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq

from tests.templates.support import problems, solved, template, variants

G, ATM = 9.81, 101325
PUMPS = template("pump-chart-duty").tables["pump"].rows
MOTORS_KW = {
    "vao": [4, 5.5, 7.5, 10, 13, 17, 22, 30, 40],
    "general": [4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37],
}


@cache
def curve(pump, column="head"):
    cell = PUMPS[pump].cells[column]
    spline = PchipInterpolator(cell.at, cell.values, extrapolate=False)
    return lambda flow: float(spline(flow))


def crossing(pump, other):
    """The flow at which the pump's head equals other(flow)."""
    return brentq(lambda flow: curve(pump)(flow) - other(flow), 0, PUMPS[pump].cells["end"], xtol=1e-14)


def shaft(pump, flow):
    return 1000 * G * flow * curve(pump)(flow) / curve(pump, "efficiency")(flow)


def is_working(pump, flow):
    return PUMPS[pump].cells["least"] - 1e-12 <= flow <= PUMPS[pump].cells["most"] + 1e-12


def velocity(flow, d):
    return flow / (pi * d * d / 4)


@pytest.mark.parametrize("pump", PUMPS)
def test_a_tabulated_pump_is_plausible(pump):
    cells = PUMPS[pump].cells
    flows, heads, etas = (np.array(x) for x in (cells["head"].at, cells["head"].values, cells["efficiency"].values))
    best = etas.argmax()
    assert all(np.diff(heads) < 0)
    assert all(np.diff(cells["npsh"].values) > 0)
    assert all(np.diff(flows[1:] * heads[1:] / etas[1:]) > 0), "a radial pump takes more power as its flow rises"
    assert cells["least"] < flows[best] < cells["most"] < cells["end"] == flows[-1]
    assert 0.6 < etas[best] < 0.85
    assert 60 < 3.65 * fluids.specific_speed(flows[best], heads[best], 60 * cells["speed"]) < 160
    assert 0.4 < G * heads[best] / (pi * cells["impeller"] * cells["speed"]) ** 2 < 0.55


def test_required_head():
    # Engineering problems in hydraulics, 4.4, prints 2.65, 8.01 and 24.72 m.
    suction = {"p1": 20e3, "h1": 5, "l1": 20, "d1": 0.08, "zeta1": 10, "lam1": 0.025}
    delivery = {"p2": 50e3, "h2": 6, "l2": 50, "d2": 0.07, "zeta2": 8, "lam2": 0.029}
    worked = solved("pump-required-head", rho=1000, Q=0.009, eta=0.68, **suction, **delivery)
    assert (worked.h_w1, worked.h_w2, worked.H) == approx((2.65, 8.01, 24.72), abs=0.01)
    for v in variants("pump-required-head"):
        v1, v2 = velocity(v.Q, v.d1), velocity(v.Q, v.d2)
        inlet = v.p1 - v.rho * G * v.h1 - fluids.dP_from_K(fluids.K_from_f(v.lam1, v.l1, v.d1) + v.zeta1, v.rho, v1)
        outlet = v.p2 + v.rho * G * v.h2 + fluids.dP_from_K(fluids.K_from_f(v.lam2, v.l2, v.d2) + v.zeta2, v.rho, v2)
        assert approx(((outlet - inlet) / v.rho / G, (outlet - inlet) * v.Q / v.eta)) == (v.H, v.N)
        assert ATM + inlet - v.rho * v1**2 / 2 > 20e3
        assert min(v1 * v.d1, v2 * v.d2) / v.nu > 4000
        assert (v.p1 == 0, v.p2 == 0) == (v.source == "open", v.receiver == "open")
        if v.ask == "roughness":
            assert v.lam2 == approx(fluids.friction.Alshul_1952(v2 * v.d2 / v.nu, v.k / v.d2))


def test_affinity():
    worked = solved("pump-affinity", n1=2900 / 60, n2=1450 / 60, Q1=0.04, H1=48, N1=24e3)
    assert approx((0.02, 12, 3000)) == (worked.Q2, worked.H2, worked.N2)
    for v in variants("pump-affinity"):
        assert fluids.specific_speed(v.Q2, v.H2, v.n2) == approx(fluids.specific_speed(v.Q1, v.H1, v.n1))
        assert (v.Q2 / v.n2, v.Q2 * v.H2 / v.N2) == approx((v.Q1 / v.n1, v.Q1 * v.H1 / v.N1))
        assert 0.55 < 1000 * G * v.Q1 * v.H1 / v.N1 < 0.85
        assert round(60 * max(v.n1, v.n2), 6) in (1450, 2900)
        assert (v.n2 > v.n1) == (v.change == "up")


def test_euler_head():
    # u = 22.777, and 0.8 · 0.9 · 22.777 · (22.777 − 5.196)/9.81
    worked = solved("pump-euler-head", D2=0.3, n=1450 / 60, w2=6, beta2=radians(30), sigma=0.8, eta_h=0.9)
    assert (worked.u2, worked.H) == approx((22.777, 29.389), rel=1e-4)
    for v in variants("pump-euler-head"):
        omega, radius = 2 * pi * v.n, v.D2 / 2
        radial = v.Q / (2 * pi * radius * v.b2)
        torque_per_kg = radius * (omega * radius - radial / tan(v.beta2))
        assert (v.H, v.w2) == approx((v.sigma * v.eta_h * torque_per_kg * omega / G, radial / sin(v.beta2)))
        assert v.w2 * cos(v.beta2) < v.u2 / 2


def test_suction_height():
    # The college manual's example 9.1
    assert solved("pump-suction-height", Q=0.04, d=0.2, h_loss=1.2, H_vac=4.8).h_s == approx(3.52, abs=0.005)
    for v in variants("pump-suction-height"):
        drop = fluids.head_from_K(1 + fluids.K_from_f(v.lam, v.l, v.d) + v.zeta, velocity(v.Q, v.d), g=G)
        assert v.h_s + drop == approx(v.H_vac)
        assert ATM - 1000 * G * v.H_vac > 30e3
        assert 0 < v.h_s < v.l


def test_chart_duty():
    # Pump 3 is tabulated at 12 L/s: 31 m = 16.6 + 0.1 · 12², and 71 %.
    worked = solved("pump-chart-duty", pump="p3", z=16.6, S=0.1e6)
    assert (worked.Q, worked.H, worked.eta, worked.N) == approx((0.012, 31, 0.71, 5139.9), rel=1e-4)
    for v in variants("pump-chart-duty"):
        losses = fluids.K_from_f(v.lam, v.l, v.d) + v.zeta
        flow = crossing(v.pump, lambda q, v=v, K=losses: v.z + fluids.head_from_K(K, velocity(q, v.d), g=G))
        assert approx((flow, curve(v.pump)(flow), shaft(v.pump, flow))) == (v.Q, v.H, v.N)
        assert is_working(v.pump, flow)


def test_parallel():
    # Each at 10 L/s: 33.4 m = 23.4 + 0.025 · 20², and 69.4 %.
    worked = solved("pump-parallel", pump="p3", z=23.4, S=0.025e6)
    assert approx((0.02, 33.4, 9442.5), rel=1e-4) == (worked.Q, worked.H, worked.N)
    for v in variants("pump-parallel"):
        each = crossing(v.pump, lambda q, v=v: v.z + 4 * v.S * q * q)
        alone = crossing(v.pump, lambda q, v=v: v.z + v.S * q * q)
        assert approx((2 * each, curve(v.pump)(each), 2 * shaft(v.pump, each), alone)) == (v.Q, v.H, v.N, v.Q0)
        assert each < alone < 2 * each
        assert is_working(v.pump, each)


def test_series():
    # 2 · 31 m = 33.2 + 0.2 · 12²
    worked = solved("pump-series", pump="p3", z=33.2, S=0.2e6)
    assert approx((0.012, 62, 10279.8), rel=1e-4) == (worked.Q, worked.H, worked.N)
    for v in variants("pump-series"):
        flow = crossing(v.pump, lambda q, v=v: (v.z + v.S * q * q) / 2)
        assert approx((flow, 2 * curve(v.pump)(flow), 2 * shaft(v.pump, flow))) == (v.Q, v.H, v.N)
        assert is_working(v.pump, flow)


def scaled_to(pump, flow, head):
    """The ratio of speeds or diameters at which the whole rescaled curve passes through the point."""
    return brentq(lambda r: r * r * curve(pump)(flow / r) - head, 1.0001 * flow / PUMPS[pump].cells["end"], 1)


def test_flow_control():
    # Throttled: 35.2 m and 64.2 % at 8 L/s. At 2/3 of the speed, (12 L/s, 31 m) moves to (8 L/s, 13.778 m).
    worked = solved("pump-flow-control", pump="p3", Q=0.008, z=7.3778, S=0.1e6)
    assert (worked.h_v, worked.N1, 60 * worked.n2, worked.N2) == approx((21.422, 4302.9, 1933.3, 1522.9), rel=1e-4)
    for v in variants("pump-flow-control"):
        needed = v.z + v.S * v.Q**2
        ratio = scaled_to(v.pump, v.Q, needed)
        assert (v.h_v, v.N1) == approx((curve(v.pump)(v.Q) - needed, shaft(v.pump, v.Q)))
        assert (v.n2, v.N2) == approx((ratio * v.n, ratio**3 * shaft(v.pump, v.Q / ratio)))
        assert v.N2 < v.N1
        assert ratio > 0.5


def test_trimming():
    # 0.9 of the diameter takes (12 L/s, 31 m, 5139.9 W) to (10.8 L/s, 25.11 m, 3747 W).
    worked = solved("pump-trimming", pump="p3", Q=0.0108, H=25.11)
    assert approx((31, 0.1512, 3747), rel=1e-4) == (worked.H_B, worked.D2, worked.N)
    for v in variants("pump-trimming"):
        ratio = scaled_to(v.pump, v.Q, v.H)
        assert approx((ratio * v.D, ratio**3 * shaft(v.pump, v.Q / ratio))) == (v.D2, v.N)
        assert 0.799 < ratio < 1
        assert is_working(v.pump, v.Q / ratio)


def test_torque_efficiency():
    # 330 kPa · 20 L/s, over 30 N·m · 303.69 rad/s
    worked = solved("pump-torque-efficiency", Q=0.02, p_v=30e3, p_m=300e3, n=2900 / 60, F=60, l=0.5)
    assert (worked.N_u, worked.N, worked.eta) == approx((6600, 9110.6, 0.72443), rel=1e-4)
    for v in variants("pump-torque-efficiency"):
        work_per_turn = ((ATM + v.p_m) - (ATM - v.p_v) + v.rho * G * getattr(v, "z", 0)) * v.Q / v.n
        assert v.eta == approx(work_per_turn / (v.F * 2 * pi * v.l))
        assert 0.5 < v.eta < 0.85
        assert ATM - v.p_v > 40e3


def test_cavitation_margin():
    # (101325 − 19950)/(983.2 · 9.81) = 8.437 m; pump 3 needs 1.25 · 2.32 m at 12 L/s.
    given = {"pump": "p3", "tank": "open", "T": 333.15, "Q": 0.012, "h_loss": 1, "phi": 1.25}
    assert solved("pump-cavitation-margin", **given).h_max == approx(4.537, abs=1e-3)
    assert solved("pump-cavitation-margin", **given, h_s=3).dh == approx(4.437, abs=1e-3)
    verdicts = []
    for v in variants("pump-cavitation-margin"):
        water = IAPWS97(T=v.T, x=0)
        surface = ATM - (v.p_v if v.tank == "closed" else 0)
        at_level = (surface - water.P * 1e6) / (water.rho * G) - v.h_loss
        required = v.phi * curve(v.pump, "npsh")(v.Q)
        assert (v.h_max, v.dh_a) == approx((at_level - required, required), abs=0.005)
        if v.ask == "check":
            assert v.dh == approx(at_level - v.h_s, abs=0.005)
            assert v.dh > 1, "the water must not boil in the pipe"
            assert (v.margin == "enough") == (v.h_s < at_level - required)
            verdicts.append(v.margin == "enough")
    assert 0.25 < np.mean(verdicts) < 0.75


def test_selection():
    # At 20 L/s the pumps give 21, 37.4 and 59.5 m. The second takes 9810 · 0.02 · 37.4/0.744 = 9.863 kW.
    pumps = {"first": "p5", "second": "p6", "third": "p7"}
    worked = solved("pump-selection", **pumps, motor="vao", Q=0.02, z=22, S=0.02e6, k=1.2)
    assert (worked.pump, worked.N, worked.N_m) == ("two", approx(9863, rel=1e-4), 13e3)
    for v in variants("pump-selection"):
        offered = {"one": v.first, "two": v.second, "three": v.third}
        excess = {number: curve(pump)(v.Q) - v.z - v.S * v.Q**2 for number, pump in offered.items()}
        assert v.pump == min((number for number in excess if excess[number] > 0), key=excess.get)
        power = shaft(offered[v.pump], v.Q)
        assert approx(power) == v.N
        for reading in (0.951, 1, 1.049):
            assert v.N_m == approx(1000 * min(kw for kw in MOTORS_KW[v.motor] if 1000 * kw >= v.k * power * reading))
        assert is_working(offered[v.pump], v.Q)
    assert {v.pump for v in variants("pump-selection")} == {"one", "two", "three"}


def test_two_points():
    # Hydraulics and drives, example 2.1, prints H = 35 − 0.16 Q².
    worked = solved("pump-two-points", Q1=0.002, H1=34.5, Q2=0.01, H2=19)
    assert approx((35, 0.16e6), rel=0.01) == (worked.H0, worked.B)
    for v in variants("pump-two-points"):
        slope, top = np.polyfit([v.Q1**2, v.Q2**2], [v.H1, v.H2], 1)
        assert approx((-slope, top, top + slope * v.Q**2)) == (v.B, v.H0, v.H)
        assert v.Q1 < v.Q < v.Q2
        if v.ask == "duty":
            assert approx(v.z + v.S * v.Q**2) == v.H


@pytest.mark.parametrize("name", ["chart-duty", "parallel", "series", "flow-control", "trimming", "selection"])
def test_what_is_read_from_a_chart_has_five_percent(name):
    exact = {"S", "N_m", "D2", *(["H"] if name == "selection" else [])}
    for ask in template(f"pump-{name}").asks:
        problem = problems(f"pump-{name}", ask)[0]
        for part in problem.tolerances.keys() - exact:
            assert problem.tolerances[part] == approx(0.05 * problem.values[part])
