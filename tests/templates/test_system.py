"""The long assignments, against the course project's guide, `fluids` and energy balances."""

from math import cos, pi, sin, sqrt
from types import SimpleNamespace

import fluids
from pytest import approx
from scipy.integrate import quad
from scipy.interpolate import PchipInterpolator

from problemgen.variants.view import View
from tests.templates.support import problems, solved, template, variants

G, ATM = 9.81, 101325
GUIDE = {
    "g": 9.8, "rho": 982.2, "nu": 4.5063e-7, "T": 335.15, "H": 5.4, "b": 2.4, "h1": 2.4, "h2": 2.8, "R1": 1, "D2": 1,
    "D3": 1.2, "H3": 0.9, "l": 9.8, "d": 0.027, "k": 4e-4, "zeta_v": 5, "d_n": 0.0027, "mu": 0.9,
}  # fmt: skip
BORES = (0.067, 0.082, 0.1, 0.125, 0.15, 0.184, 0.207, 0.259, 0.309)
MOTORS = (3, 4, 5.5, 7.5, 10, 13, 17, 22, 30, 40)


def area(d):
    return pi * d * d / 4


def loss(v, flow, d, length, zeta):
    speed = flow / area(d)
    reynolds = fluids.Reynolds(V=speed, D=d, nu=v.nu)
    assert reynolds >= 4000
    assert speed <= 4
    return (fluids.friction.Alshul_1952(reynolds, v.k / d) * length / d + zeta) * speed**2 / (2 * G)


def pipe_pressure(v, flow):
    return v.rho * G * (v.H + v.h1 - v.h2 - loss(v, flow, v.d, v.l, v.zeta_v + 2))


def air_flow(v, gauge):
    """The mass flow, from the jet's temperature and the enthalpy that it has given up."""
    cold = v.T * (ATM / (ATM + gauge)) ** (2 / 7)
    return v.mu * area(v.d_n) * ATM / (287 * cold) * sqrt(2 * 3.5 * 287 * (v.T - cold))


def test_water_air_gives_every_result_that_the_guide_prints():
    v = solved("system-water-air", **GUIDE)
    assert (v.V, v.F_v, v.F_h, v.F1, v.x_D, v.y_D) == approx((5.2450, 50486, 43893, 66898, 0.6561, 0.2453), rel=2e-4)
    assert (v.p_st, v.F2, v.p3, v.F3, v.zeta) == approx((48128, 37800, 66416, 75115, 7), rel=1e-4)
    assert (v.Q, v.v, v.Re, v.lam, v.dp) == approx((0.8787e-3, 1.5347, 91953, 0.038847, 24406), rel=1e-4)
    assert (v.p2, v.rho_a, v.beta, v.B, v.Q_m) == approx((23720, 1.30003, 0.8103, 0.54985, 1.1424e-3), rel=1e-4)
    assert v.Q_max == approx(1.234e-3, rel=2e-3)  # read from a graph


def test_water_air_at_rest():
    for v in variants("system-water-air"):

        def component(direction, v=v):
            return quad(lambda t: v.rho * G * (v.h1 - v.R1 + v.R1 * sin(t)) * direction(t) * v.R1 * v.b, 0, pi / 2)[0]

        assert (v.F_h, v.F_v) == approx((component(cos), component(sin)))
        # D lies on the arc, and the force through it has no moment about the axis.
        assert (v.x_D**2 + (v.R1 - v.y_D) ** 2, v.x_D * v.F_v) == approx((v.R1**2, (v.R1 - v.y_D) * v.F_h))
        air = v.rho * G * (v.H + v.h1 - v.h2)
        assert approx((air * area(v.D2), (air + v.rho * G * (v.h2 - v.H3)) * area(v.D3))) == (v.F2, v.F3)
        assert v.D3 / 2 < v.H3 < v.h2 - v.D3 / 2


def test_water_air_in_flow():
    for v in variants("system-water-air"):
        assert pipe_pressure(v, v.Q_max) == approx(0, abs=0.01)
        assert (v.p2, v.Q_m, v.Q_m0) == approx((pipe_pressure(v, v.Q), air_flow(v, v.p2), air_flow(v, v.p_st)))
        assert v.Q_m == approx(v.Q * (ATM + v.p2) / (287 * v.T))
        assert not fluids.is_critical_flow(ATM + v.p_st, ATM, 1.4)


def test_water_air_tables_hold_eight_points_of_each_curve():
    for problem in problems("system-water-air", "project"):
        v, view = SimpleNamespace(**problem.values), View(problem, "en", solved=True)
        pipe, air = (view.sweep_points(sweep) for sweep in problem.blueprint.sweeps)
        assert min(len(pipe), len(air)) >= 8
        assert [row["p2"] for row in pipe[1:]] == approx([pipe_pressure(v, row["Q"]) for row in pipe[1:]], abs=0.01)
        assert [row["Q_m"] for row in air] == approx([air_flow(v, row["p2"]) for row in air])


def curve(pump, column):
    cell = template("system-installation").tables["pump"].rows[pump].cells[column]
    return PchipInterpolator(cell.at, cell.values)


def test_installation_worked_case():
    """Worked apart from the template: d′ = 130.3 and 92.1 mm; λ = 0.02435, 0.0263 and 0.02515."""
    given = {
        "rho": 1000, "nu": 1e-6, "k": 3e-4, "p0": 1e4, "h1": 2, "h2": 3.5, "D": 0.8, "r": 0.6, "Q": 0.02, "p_t": 5e4,
        "h_s": 3, "h3": 15, "l_s": 15, "l1": 40, "l2": 30, "u_s": 1.5, "u1": 3, "m": 1.2, "zeta_f": 9, "zeta_v": 2.06,
        "beta": 0.6, "mu": 0.98, "psi": 0.15, "K": 1.1,
    }  # fmt: skip
    v = solved("system-installation", tank="pressure", covers="round", meter="venturi", **given)
    assert (v.p_b, v.F3, v.F4, v.d_s, v.d1, v.d2) == approx((44335, 14889, 54580, 0.15, 0.1, 0.125), rel=1e-4)
    assert (v.loss_s, v.p_in, v.dp, v.loss_d, v.p_m, v.H) == approx(
        (0.8183, -28100, 22670, 5.698, 249800, 28.59), rel=1e-3
    )
    assert v.pump == "p6"


def test_installation_covers():
    for v in variants("system-installation"):
        surface = v.p0 if v.tank == "pressure" else -v.p_v

        def pressure(depth, v=v, surface=surface):
            return surface + v.rho * G * depth

        def ring(x, v=v):
            sag = sqrt(v.r**2 - x**2) if v.covers == "round" else v.h_k * (1 - x / v.r)
            return pressure(v.h2 + sag) * 2 * pi * x

        if v.covers == "round":
            top, size, width = v.h1 - v.D / 2, v.D, lambda s, v=v: 2 * sqrt(s * (v.D - s))
        else:
            top, size, width = v.h1 - 2 * v.a / 3, v.a, lambda s, v=v: v.b * s / v.a
        side = quad(lambda s, top=top, width=width: pressure(top + s) * width(s), 0, size)[0]
        assert approx((side, quad(ring, 0, v.r)[0])) == (v.F3, v.F4)
        assert 0 < top < v.h2 - size


def test_installation_energy_from_tank_to_tank():
    for v in variants("system-installation"):
        assert v.d_s == approx(min(d for d in BORES if v.Q / area(d) <= v.u_s))
        assert v.d1 == approx(min(d for d in BORES if v.Q / area(d) <= v.u1))
        assert v.d2 == approx(min(d for d in BORES if d >= v.m * v.d1))
        assert v.rho * v.Q == approx(fluids.flow_meter_discharge(v.d1, v.beta * v.d1, v.dp, 0, v.rho, v.mu))
        suction = loss(v, v.Q, v.d_s, v.l_s, 1.1 + v.zeta_f)
        first = loss(v, v.Q, v.d1, v.l1, 0.6 + v.zeta_v + fluids.diffuser_sharp(v.d1, v.d2))
        delivery = first + v.psi * v.dp / (v.rho * G) + loss(v, v.Q, v.d2, v.l2, 1)
        static = v.h_s + v.h3 + (v.p_t - v.p0) / (v.rho * G)
        assert (v.loss_s, v.loss_d, v.H) == approx((suction, delivery, static + suction + delivery))
        assert v.p_in == approx(v.p0 - v.rho * G * (v.h_s + suction) - v.rho * (v.Q / area(v.d_s)) ** 2 / 2)
        assert ATM + v.p_in > 20000


def test_installation_pump_and_motor():
    for v in variants("system-installation"):
        assert v.pump == next(pump for pump in ("p5", "p6", "p7") if curve(pump, "head")(v.Q) >= v.H)
        head = float(curve(v.pump, "head")(v.Q_A))
        assert head == approx(v.H_st + (v.H - v.H_st) * (v.Q_A / v.Q) ** 2)
        assert approx(v.rho * G * v.Q_A * head / float(curve(v.pump, "efficiency")(v.Q_A))) == v.N
        for misread in (0.951, 1, 1.049):
            assert v.N_m == approx(1000 * min(size for size in MOTORS if 1000 * size >= v.K * v.N * misread))


def test_short_pipeline_gives_the_books_worked_example():
    """Yevsieieva et al., section 2.4. The book takes 900 kg/m³ for the second stress, and 890 everywhere else."""
    given = {
        "liquid": "oil-i30", "T": 283.15, "Q": 0.02, "u": 6, "m": 1.5, "l1": 40, "l2": 60, "l0": 5, "l_c": 0.5,
        "h1": 10, "h2": 8, "p_t": -15e3, "k": 3e-4, "filter": "mesh", "valve": "globe", "joint": "cone",
    }  # fmt: skip
    v = solved("system-short-pipeline", source="gauge", **given)
    assert (v.d1, v.d2, v.delta1, v.delta2) == approx((0.1, 0.067, 0.004, 0.003))
    assert (v.zeta_c, v.zeta_v, v.h_loss, v.p_m) == approx((0.224, 4.3, 148.67, 1.44e6), rel=5e-3)
    assert (v.p2 / (890 * G), v.sigma1, v.H_st, v.S1) == approx((143.1, 18e6, 16.28, 0.373e6), rel=5e-3)


def test_short_pipeline_walked_back_from_the_receiving_tank():
    for v in variants("system-short-pipeline"):
        assert v.d2 == approx(min(d for d in (0.04, 0.051, *BORES) if v.Q / area(d) <= v.u))
        assert v.d1 == approx(min(d for d in (0.051, *BORES) if v.Q / area(d / v.m) <= v.u))
        (head1, slope1, alpha1), (head2, slope2, alpha2) = (pipe_flow(v, d) for d in (v.d1, v.d2))
        rise, weight = v.h1 if v.ask == "gauge" else 0, v.rho * G
        end = rise + v.h2 + v.p_t / weight
        before_filter = end + 2 * v.l0 * slope2 + (v.zeta_f + v.zeta_v) * head2
        start2 = before_filter + (v.l2 - 2 * v.l0) * slope2
        if v.joint == "cone":  # friction, summed along the cone's wall
            wall = sqrt(1 + (2 * v.l_c / (v.d1 - v.d2)) ** 2) / 2
            narrowing = quad(lambda d, v=v: (v.d2 / d) ** 5, v.d2, v.d1)[0] * wall * slope2
        else:
            narrowing = (1 - area(v.d2) / area(v.d1)) * head2 / 2
        start1 = start2 + alpha2 * head2 + narrowing + v.l1 * slope1 - alpha1 * head1
        total = start1 + (alpha1 + (0.5 if v.ask == "tank" else 0)) * head1
        assert (v.y2, v.y3, v.p_m / weight) == approx((start2, before_filter, start1 if rise else total - v.h1))
        pressures = (weight * start1, weight * (start2 - rise * v.l1 / (v.l1 + v.l2)))
        assert (2 * v.sigma1 * v.delta1 / v.d1, 2 * v.sigma2 * v.delta2 / v.d2) == approx(pressures)
        assert approx(137.2e6 / max(v.sigma1, v.sigma2)) == v.K
        needed = [total + (zeta - v.zeta_v) * head2 for zeta in (v.zeta_v, v.zeta2, v.zeta3, v.zeta4, v.zeta5)]
        assert [v.H_st + S * v.Q**2 for S in (v.S1, v.S2, v.S3, v.S4, v.S5)] == approx(needed)


def pipe_flow(v, d):
    """The velocity head, the hydraulic gradient and the kinetic-energy coefficient."""
    speed = v.Q / area(d)
    reynolds, head = speed * d / v.nu, speed**2 / (2 * G)
    if reynolds < 2300:
        return head, 32 * v.nu * speed / (G * d**2), 2
    return head, fluids.friction.Alshul_1952(reynolds, v.k / d) * head / d, 1
