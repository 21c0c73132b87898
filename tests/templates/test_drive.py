"""The physics of displacement pumps and drives, from swept geometry, balances of power and `fluids`."""

from math import cos, pi, sin, sqrt, tan

import fluids
from pytest import approx

from problemgen.figures.figure import read_parts
from problemgen.figures.parts.circuits import Gear
from problemgen.figures.parts.notes import Line
from problemgen.figures.reading import Context
from problemgen.figures.sheet import STYLES
from problemgen.variants.view import View
from tests.templates.support import problems, solved, variants

LITRES_A_MINUTE = 1e-3 / 60
STEP = 2 * pi / 720
TURN = [STEP * (index + 0.5) for index in range(720)]


def area(d):
    return pi * d * d / 4


def chambers(v):
    """The areas of the chamber that is fed and of the one that drains."""
    areas = area(v.D), area(v.D) - area(v.d)
    return areas if v.stroke == "push" else areas[::-1]


def test_piston_pump():
    # The college manual's example 10.1 gives 17.584 L/min with π = 3.14.
    book = solved("drive-piston-pump", action="single", stated="crank", z=1, D=0.02, R=0.02, n=1400 / 60, eta_v=1)
    assert approx(17.584, rel=1e-3) == book.Q / LITRES_A_MINUTE
    # 2·(78.54 + 71.47) cm²·15 cm, twice a second
    worked = solved(
        "drive-piston-pump", action="double", z=2, D=0.1, d=0.03, s=0.15, n=2, eta_v=0.9, H=100, rho=1000, eta=0.8
    )
    assert approx((4.5003e-3, 8.1006e-3, 9933.3), rel=1e-4) == (worked.V, worked.Q, worked.N)
    for v in variants("drive-piston-pump"):
        crank = v.R if v.stated == "crank" else v.s / 2
        ring = area(v.D) - area(v.d) if v.action == "double" else 0
        moves = [crank * sin(angle) * STEP for angle in TURN]
        swept = v.z * sum(move * area(v.D) if move > 0 else -move * ring for move in moves)
        assert approx((swept, swept * v.n * v.eta_v), rel=1e-4) == (v.V, v.Q)
        assert v.N * v.eta == approx(1000 * v.Q * 9.81 * v.H)
        assert v.eta < v.eta_v < 1


def swept_in_a_turn(v):
    if v.pump == "gear":  # each gear carries half of the ring between its tips and its working depth
        return (area(v.m * (v.z_g + 2)) - area(v.m * (v.z_g - 2))) * v.b
    if v.pump == "vane":  # the ring that a vane sweeps between its shortest and its longest reach, less the vanes
        return (area(v.D + 2 * v.e) - area(v.D - 2 * v.e) - v.z_v * v.delta * 2 * v.e) * v.b
    reaches = [v.D0 / 2 * cos(angle) * tan(v.gamma) for angle in TURN]
    return v.z_p * area(v.d) * (max(reaches) - min(reaches))


def test_rotary_pumps():
    duty = {"n": 24, "eta_v": 0.9, "p": 5e6, "eta": 0.8}
    gear = solved("drive-rotary-pump", pump="gear", m=0.004, z_g=10, b=0.03, **duty)
    vane = solved("drive-rotary-pump", pump="vane", D=0.08, e=0.003, b=0.03, delta=0.002, z_v=9, **duty)
    axial = solved("drive-rotary-pump", pump="axial", d=0.016, D0=0.06, z_p=9, gamma=pi / 12, **duty)
    assert approx((30.159e-6, 41.999e-6, 29.092e-6), rel=1e-4) == (gear.V, vane.V, axial.V)
    assert approx((39.086, 4071.5), rel=1e-4) == (gear.Q / LITRES_A_MINUTE, gear.N)
    for v in variants("drive-rotary-pump"):
        swept = swept_in_a_turn(v)
        assert approx((swept, swept * v.n * v.eta_v), rel=1e-4) == (v.V, v.Q)
        assert v.N * v.eta == approx(v.p * v.Q)
        assert v.eta < v.eta_v < 1
        assert v.pump != "axial" or v.z_p * v.d < pi * v.D0


def drawn(problem, kind):
    parts = read_parts(problem.blueprint.figure, Context(View(problem, "en", False)))
    return [part for part in parts if isinstance(part, kind)]


def test_the_figure_has_as_many_teeth_and_vanes_as_the_ticket_gives():
    for problem in problems("drive-rotary-pump", "width"):
        assert [gear.teeth for gear in drawn(problem, Gear)] == [problem.values["z_g"]] * 2
    for problem in problems("drive-rotary-pump", "eccentricity"):
        assert sum(line.style == STYLES["thick"] for line in drawn(problem, Line)) == problem.values["z_v"]


def test_cylinder():
    # Hydraulics and drives, 3.2.5: it finds D = 75.22 mm, and then 4.45 MPa and 0.46 L/s for the standard sizes.
    load = {"stroke": "pull", "F": 1e4, "p_d": 0.5e6, "eta_m": 0.9, "v": 0.15}
    sized = solved("drive-cylinder", p=4.5e6, v_r=0.1, **load)
    assert (sized.D, sized.d) == approx((0.07522, 0.07522 / sqrt(3)), rel=1e-3)
    chosen = solved("drive-cylinder", D=0.08, d=0.05, **load)
    assert (chosen.p, chosen.Q) == approx((4.45e6, 0.46e-3), rel=2e-3)
    for v in variants("drive-cylinder"):
        fed, drained = chambers(v)
        assert (v.v * fed, v.v_r * drained) == approx((v.Q, v.Q))
        assert v.F * v.v == approx(v.eta_m * (v.p * v.Q - v.p_d * v.v * drained))
        assert 0.4 < v.d / v.D < 0.75


def test_pump_and_motor():
    # 32·16·0.9 = 460.8 cm³/s; 2π·100/(80·0.9) = 8.7266 MPa at the motor
    pump = {"V_p": 32e-6, "n_p": 16, "eta_vp": 0.9, "eta_p": 0.8}
    worked = solved("drive-pump-motor", V_m=80e-6, eta_vm=0.95, eta_mm=0.9, M=100, dp=0.5e6, **pump)
    assert (worked.n_m, worked.p, worked.N) == approx((5.472, 9.2266e6, 5314.5), rel=1e-4)
    for v in variants("drive-pump-motor"):
        assert v.n_m / v.n_p == approx(v.V_p / v.V_m * v.eta_vp * v.eta_vm)
        overall = v.eta_p * (1 - v.dp / v.p) * v.eta_vm * v.eta_mm
        assert v.M * 2 * pi * v.n_m == approx(v.N * overall)
        assert v.eta_p < v.eta_vp


def test_throttle():
    # 20 kN on 50.265 cm² is 3.9789 MPa; the ring is 37.699 cm².
    drive = {"D": 0.08, "F": 2e4, "Q": 5e-4, "S": 4e-6, "mu": 0.6, "rho": 900}
    inlet = solved("drive-throttle", place="inlet", p=6e6, **drive)
    outlet = solved("drive-throttle", place="outlet", p=6e6, d=0.04, **drive)
    bypass = solved("drive-throttle", place="bypass", **drive)
    assert (inlet.v, outlet.v, bypass.v) == approx((0.031999, 0.049265, 0.054575), rel=1e-4)
    for v in variants("drive-throttle"):
        taken = v.v * area(v.D)
        throttled = v.Q - taken if v.place == "bypass" else taken - (v.v * area(v.d) if v.place == "outlet" else 0)
        assert v.dp == approx(fluids.dP_from_K(1 / v.mu**2, v.rho, throttled / v.S))
        pressure, spilt = (v.dp, 0) if v.place == "bypass" else (v.p, v.Q - taken)
        heat = v.dp * throttled + pressure * spilt
        assert (v.F * v.v + heat, v.eta) == approx((pressure * v.Q, 1 - heat / (pressure * v.Q)))
        assert 0 < taken < v.Q


def line_loss(v, flow, length, rated):
    speed = flow / area(v.d_t)
    reynolds = fluids.Reynolds(V=speed, D=v.d_t, nu=v.nu)
    assert speed <= 6
    assert not 2000 < reynolds < 4000
    friction = 75 / reynolds if reynolds <= 2000 else fluids.Blasius(reynolds)
    return fluids.dP_from_K(fluids.K_from_f(friction, length, v.d_t), v.rho, speed) + rated * (flow / v.Q_n) ** 2


def test_whole_circuit():
    # The drive of Hydraulics and drives, 3.2.5, without its throttle. The book finds 45.78 L/min, Re = 3737.5 and
    # 0.45 + 0.43 MPa in the return line and its valve; the filter adds 0.08·(45.78/35)² = 0.137 MPa.
    cylinder = {"stroke": "pull", "D": 0.08, "d": 0.05, "F": 1e4, "eta_m": 0.9}
    lines = {"d_t": 0.013, "l1": 10, "l2": 10, "rho": 900, "nu": 20e-6, "dp_v": 0.25e6, "dp_f": 0.08e6}
    book = solved("drive-circuit", Q=27.9 * LITRES_A_MINUTE, Q_n=35 * LITRES_A_MINUTE, **cylinder, **lines)
    assert (book.Q2 / LITRES_A_MINUTE, book.Re2) == approx((45.78, 3737.5), rel=1e-3)
    assert book.dp2 == approx(1.017e6, rel=0.015)  # the book rounds λ to 0.04
    assert (book.dp1, book.p) == approx((0.29880e6, 5.6125e6), rel=1e-3)
    dealt = variants("drive-circuit")
    for v in dealt:
        fed, drained = chambers(v)
        back = v.Q * drained / fed
        losses = line_loss(v, v.Q, v.l1, v.dp_v), line_loss(v, back, v.l2, v.dp_v + v.dp_f)
        assert (v.dp1, v.dp2, v.v) == approx((*losses, v.Q / fed))
        assert v.N * v.eta_p == approx(v.F * v.v / v.eta_m + losses[0] * v.Q + losses[1] * back)
    assert {v.Re2 > 2300 for v in dealt} == {True, False}
