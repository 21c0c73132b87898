"""The physics of the outflow templates, from energy balances, integration and `fluids`."""

from math import pi, sqrt

import fluids
from iapws import IAPWS97
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import minimize_scalar

from tests.templates.support import problems, solved, variants

G, ATM = 9.81, 101325
COEFFICIENTS = {
    "orifice": (0.97, 0.62),
    "external-cylinder": (0.82, 0.82),
    "internal-cylinder": (0.71, 0.71),
    "converging": (0.96, 0.94),
    "diverging": (0.45, 0.45),
    "conoidal": (0.98, 0.98),
}
# At 10, 20 and 30 °C: viscosity in mm²/s, and vapour pressure in kPa.
VISCOSITY = {"water": (1.306, 1.003, 0.8007), "kerosene": (2.2, 1.85, 1.58), "petrol": (0.79, 0.7, 0.65)}
VAPOUR = {"water": (1.228, 2.339, 4.247), "kerosene": (4, 4, 5), "petrol": (8, 12.5, 19)}


def area(d):
    return pi * d * d / 4


def passed(v, outlet, d, upstream, downstream):
    """The flow between two gauge pressures at the outlet, which must keep the limits of its coefficients."""
    column = round((v.T - 283.15) / 10)
    drop = upstream - downstream
    ideal = sqrt(2 * drop / v.rho)
    assert d <= 0.2 * drop / (v.rho * G)
    assert ideal * d / (VISCOSITY[v.liquid][column] * 1e-6) >= 0.999e5
    assert outlet == "orifice" or ATM + downstream - 0.75 * drop > VAPOUR[v.liquid][column] * 1e3
    return COEFFICIENTS[outlet][1] * area(d) * ideal


def air_pressures(v):
    left = 0 if v.chambers == "open" else v.p1
    return left, -v.p_v if v.chambers == "vacuum" else v.p2 if v.chambers == "gauges" else 0


def test_outflow_from_a_closed_tank():
    # H0 = 2 + 19620/9810 = 4 m, and √(2·9.81·4) = 8.8589 m/s
    worked = solved("nozzle-outflow", outlet="converging", rho=1000, H=2, p0=19620, d=0.04)
    assert (worked.v, worked.Q) == approx((8.5045, 0.010464), rel=1e-4)


def test_choked_air():
    # The flow function of choked air is 0.68473.
    worked = solved("nozzle-gas-convergent", gas="air", p0=398675, T=300, d=0.01, mu=0.9)
    assert worked.Q_m == approx(0.9 * 7.854e-5 * 0.68473 * 5e5 / sqrt(287 * 300), rel=1e-4)


def test_two_tanks():
    # Equal bores share the total head of 3.15 m inversely as μ²: 3.15·0.3844/1.0568 = 1.1458 m is left for the nozzle.
    given = {"mu1": 0.62, "mu2": 0.82, "d1": 0.05, "d2": 0.05, "l2": 0.15, "z1": 0.5, "H1": 2.5}
    worked = solved("nozzle-two-tanks", chambers="open", **given)
    assert approx((2.0042, 0.9958, 0.007634), rel=1e-4) == (worked.H01, worked.H2, worked.Q)
    drawn = variants("nozzle-two-tanks")
    for v in drawn:
        left, right = air_pressures(v)
        weight = v.rho * G
        assert passed(v, v.outlet1, v.d1, left + weight * v.H1, right + weight * (v.H2 - v.z1)) == approx(v.Q)
        assert passed(v, v.outlet2, v.d2, right + weight * (v.H2 + v.l2), 0) == approx(v.Q)
        assert v.H1 + v.z1 > v.H2 > v.z1 + 5 * v.d1
    assert {v.chambers for v in drawn} == {"open", "gauge", "gauges", "vacuum"}


def test_submerged():
    # H0 = 1.5 − 1 + (2943 + 1962)/9810 = 1 m, and √19.62 = 4.4294 m/s
    given = {"rho": 1000, "H1": 1.5, "H2": 1, "p1": 2943, "p_v": 1962, "d": 0.1}
    worked = solved("nozzle-submerged", outlet="external-cylinder", chambers="vacuum", **given)
    assert (worked.v, worked.Q) == approx((3.6321, 0.028527), rel=1e-4)
    drawn = variants("nozzle-submerged")
    for v in drawn:
        left, right = air_pressures(v)
        flow = passed(v, v.outlet, v.d, left + v.rho * G * v.H1, right + v.rho * G * v.H2)
        phi, mu = COEFFICIENTS[v.outlet]
        assert (v.Q, v.v) == approx((flow, flow / (mu / phi * area(v.d))))
        assert v.H1 > v.H2 > 5 * v.d
    assert {v.outlet for v in drawn} == set(COEFFICIENTS)


def test_equal_flow():
    # d2 = 50·√(0.62/0.82)·(1/4)^¼ mm
    worked = solved("nozzle-equal-flow", layout="walls", tank="open", mu1=0.62, mu2=0.82, H1=1, H2=4, d1=0.05)
    assert (worked.Q, worked.d2) == approx((0.0053923, 0.030743), rel=1e-4)
    for v in variants("nozzle-equal-flow"):
        first = v.p0 if v.tank == "closed" else 0
        second = {"walls": first, "cascade": 0, "apart": -getattr(v, "p_v", 0)}[v.layout]
        if v.ask == "manometer":
            assert first == approx({"water": 998, "mercury": 13546}[v.filling] * G * v.h, rel=3e-3)
        if v.ask == "diverging":
            # The jet leaves at φ = 0.48 through an exit 1.82 times the inlet.
            assert approx(0.48 * 1.82 * area(v.d_in) * sqrt(2 * (first / v.rho + G * v.H1)), rel=5e-3) == v.Q
        else:
            assert passed(v, v.outlet1, v.d1, first + v.rho * G * v.H1, 0) == approx(v.Q)
        assert passed(v, v.outlet2, v.d2, second + v.rho * G * v.H2, 0) == approx(v.Q)
        assert v.layout != "walls" or v.H2 > v.H1


def test_equal_flow_from_a_diverging_nozzle_or_a_manometer():
    # Heads of 2.2 and 1.2 m: d2 = 50·√(0.87/0.82)·(2.2/1.2)^¼ mm
    given = {"H1": 2, "H2": 1.5, "rho": 1000, "tank": "closed"}
    cone = solved("nozzle-equal-flow", ask="diverging", layout="apart", p0=1962, p_v=2943, d_in=0.05, mu2=0.82, **given)
    assert cone.d2 == approx(0.059928, rel=1e-4)
    # 50 mm of mercury are 0.68 m of water: d2 = 100·√(0.82/0.71)·(2.68/1.5)^¼ mm
    given |= {"h": 0.05, "rho_m": 13600, "d1": 0.1, "mu1": 0.82, "mu2": 0.71}
    assert solved("nozzle-equal-flow", ask="manometer", layout="cascade", **given).d2 == approx(0.12425, rel=1e-4)


def test_vacuum():
    # 0.75·9810·4 Pa; the limit is (101325 − 12350)/(0.75·9810) m
    worked = solved("nozzle-vacuum", tank="open", rho=1000, p_vap=12350, H=4, d=0.05)
    assert (worked.p_v, worked.p_c, worked.H_lim, worked.Q) == approx((29430, 71895, 12.093, 0.014263), rel=1e-4)
    for v in variants("nozzle-vacuum"):
        drop = v.rho * G * v.H + (v.p0 if v.tank == "closed" else 0)
        boiling = IAPWS97(T=v.T, x=0).P * 1e6
        assert (v.Q, v.p_c) == approx((0.82 * area(v.d) * sqrt(2 * drop / v.rho), ATM - 0.75 * drop))
        # Borda's expansion from a jet of 0.64 of the bore gives the same vacuum, to the rounding of 0.75.
        assert v.p_v == approx(v.rho * (v.Q / area(v.d)) ** 2 * (1 / 0.64 - 1), rel=0.01)
        assert ATM - v.p_v * (v.Q_lim / v.Q) ** 2 == approx(boiling, abs=30)
        assert v.H_lim == approx(v.H0 * (v.Q_lim / v.Q) ** 2)
        assert v.p_c > boiling + 10e3
        assert v.d <= 0.2 * v.H


def test_jet_path():
    # φ = x/(2√(Hy)) = 1.8/2, and μ = 0.0009/(3.1416e-4·4.4294)
    worked = solved("nozzle-jet-path", H=1, y=1, x=1.8, d=0.02, Q=0.0009)
    assert (worked.phi, worked.mu, worked.eps) == approx((0.9, 0.64676, 0.71862), rel=1e-4)
    for v in variants("nozzle-jet-path"):
        assert v.phi == approx(v.x / (2 * sqrt(v.H * v.y)))
        assert v.y == approx(G * v.x**2 / (2 * v.v**2))
        assert approx(v.v * v.eps * area(v.d)) == v.Q
        assert 0.45 < v.mu < v.eps < 1
        assert v.d <= 0.2 * v.H


def test_handbook_coefficients_do_not_pass_for_measured_ones():
    for problem in problems("nozzle-jet-path", "coefficients"):
        assert problem.values["phi"] != approx(0.97, rel=0.02)
        assert problem.values["eps"] != approx(0.64, rel=0.02)


def test_no_one_guess_passes_for_a_measured_coefficient():
    drawn = [problem.values for problem in problems("nozzle-jet-path", "coefficients")]
    for name in ("phi", "mu", "eps"):
        best = max(sum(guess / 200 == approx(v[name], rel=0.02) for v in drawn) for guess in range(200))
        assert best < 0.4 * len(drawn), name


def test_emptying():
    # Twice the 8 m³ over the first flow rate, 0.62·1.9635e-3·8.8589 m³/s. Half of that takes the head to a quarter.
    given = {"shape": "rectangular", "a": 2, "b": 1, "H1": 4, "d": 0.05, "mu": 0.62}
    assert solved("nozzle-emptying", extent="fully", **given).t == approx(1483.6, rel=1e-4)
    assert solved("nozzle-emptying", extent="partly", H2=1, **given).t == approx(741.8, rel=1e-4)
    drawn = variants("nozzle-emptying")
    for v in drawn:
        plan = area(v.D) if v.shape == "round" else v.a * v.b
        end = v.H2 if v.extent == "partly" else 0

        def flow(head, v=v):
            return COEFFICIENTS[v.outlet][1] * area(v.d) * sqrt(2 * G * head)

        assert (v.Q1, v.t) == approx((flow(v.H1), plan * quad(lambda head: 1 / flow(head), end, v.H1)[0]))
        assert v.d <= 0.2 * (end or v.H1)
        assert v.extent == "partly" or v.outlet == "orifice"
        assert area(v.d) < 0.01 * plan
    assert len({(v.shape, v.extent) for v in drawn}) == 4


def test_laval_nozzle_at_mach_two():
    # The isentropic tables for κ = 1.4: p0/p = 7.8244, T0/T = 1.8 and A/A* = 1.6875.
    worked = solved("nozzle-laval", gas="air", p0=6.8244 * ATM, T0=450, d_cr=0.02)
    assert (worked.M2, worked.T2, worked.v2) == approx((2, 250, 633.88), rel=1e-4)
    assert (worked.d2 / worked.d_cr) ** 2 == approx(1.6875, rel=1e-4)


def test_laval_nozzle_by_integrating_eulers_equation():
    for v in variants("nozzle-laval")[::4]:
        tank = v.p0 + ATM

        def density(p, v=v, tank=tank):
            return p / (v.R * fluids.isentropic_T_rise_compression(v.T0, tank, p, v.kappa))

        def speed(p, tank=tank, density=density):
            return sqrt(2 * quad(lambda q: 1 / density(q), p, tank)[0])

        throat = minimize_scalar(lambda p: -density(p) * speed(p), bounds=(ATM, tank), method="bounded")
        assert v.Q_m == approx(-throat.fun * area(v.d_cr))
        assert v.Q_m == approx(density(ATM) * speed(ATM) * area(v.d2))
        assert (v.v2, v.M2) == approx((speed(ATM), speed(ATM) / sqrt(v.kappa * ATM / density(ATM))))
        assert v.M2 > 1.2


def test_comparison():
    # 0.1 MPa gives √200 m/s, and so 4.443 L/s of an ideal liquid through 20 mm.
    outlets = {"outlet1": "orifice", "outlet2": "external-cylinder", "outlet3": "conoidal"}
    jets = solved("nozzle-comparison", source="pipe", p_m=1e5, rho=1000, nu=1e-6, d=0.02, **outlets)
    assert (jets.Q1, jets.Q2, jets.Q3, jets.Re) == approx((2.755e-3, 3.643e-3, 4.354e-3, 282_843), rel=1e-3)
    for v in variants("nozzle-comparison"):
        energy = 9.81 * v.H if v.source == "tank" else v.p_m / v.rho
        assert (4 * v.Q2 / (v.mu2 * pi * v.d**2)) ** 2 / 2 == approx(energy)
        assert (v.n1, v.n2) == approx((v.mu3 / 0.62, v.mu3 / v.mu2))
        assert v.Re >= 1e5


def test_pressure_driven():
    drawn = variants("nozzle-pressure-driven")
    for v in drawn:
        left = getattr(v, "p_m", 0) + v.rho * 9.81 * getattr(v, "H1", 0)
        right = -getattr(v, "p_v", 0) + v.rho * 9.81 * getattr(v, "H2", 0)
        ideal = (2 * (left - right) / v.rho) ** 0.5
        phi, mu, bore = (0.48, 0.87, v.d_in) if v.ask == "diverging" else (*COEFFICIENTS[v.outlet], v.d)
        assert (v.v, v.Q) == approx((phi * ideal, mu * ideal * area(bore)))
    assert {v.levels for v in drawn} == {"against", "equal", "along"}


def test_two_tanks_checks_its_reynolds_numbers():
    # The published example has 3.55 m/s in the nozzle and Re = 1.76e5. Equal bores pass one flow if μ·Re is equal.
    given = {"z1": 0.5, "H2": 1, "d1": 0.05, "d2": 0.05, "l2": 0.15, "p1": 3000, "p_v": 5000, "mu1": 0.62, "mu2": 0.82}
    flow = solved("nozzle-two-tanks", chambers="vacuum", rho=1000, nu=1.01e-6, **given)
    assert (flow.Re2, flow.Re1) == approx((1.76e5, 1.76e5 * 0.82 / 0.62), rel=5e-3)
