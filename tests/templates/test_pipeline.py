"""The physics of the pipeline family, from energy and momentum balances and from `fluids`."""

from math import atan, degrees, pi, sqrt

import fluids
import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, fsolve

from problemgen.figures.figure import read_parts
from problemgen.figures.parts.pipes import Heads
from problemgen.figures.reading import Context
from problemgen.solver.tables import read_table
from problemgen.variants.view import View
from tests.templates.by_hand import three_figures
from tests.templates.support import problems, shipped_table, solved, template, variants
from tests.templates.test_every_template import marked

G, ATM = 9.81, 101325
SEAMLESS = [27, 33, 40, 51, 67, 82, 100, 125, 150, 184, 207, 259, 309]
# The source's own arguments: a/d of a gate, and the angle of a disc or a cock, which is shut at 90° or 70°.
GATE = {0.2: 35, 0.3: 10, 0.4: 4.6, 0.5: 2.06, 0.6: 0.98, 0.7: 0.44, 0.8: 0.17, 0.9: 0.06, 1: 0}
DISC = {0: 0, 5: 0.24, 10: 0.52, 15: 0.9, 20: 1.54, 25: 2.51, 30: 3.91, 40: 10.8, 50: 32.6, 60: 118}
COCK = {0: 0, 5: 0.05, 10: 0.29, 15: 0.75, 20: 1.56, 25: 3.1, 30: 5.47, 35: 9.68, 40: 17.3, 45: 31.2, 50: 52.6}


def speed(flow, d):
    return flow / (pi * d * d / 4)


def kinetic(flow, d):
    return speed(flow, d) ** 2 / (2 * G)


def friction(flow, d, k, nu):
    reynolds = speed(flow, d) * d / nu
    assert not 2000 < reynolds < 4000
    return fluids.friction_laminar(reynolds) if reynolds <= 2000 else fluids.Alshul_1952(reynolds, k / d)


def loss(flow, d, length, lam, zeta=0):
    return fluids.head_from_K(fluids.K_from_f(lam, length, d) + zeta, speed(flow, d), G)


def read(table, x):
    return np.interp(x, list(table), list(table.values()))


def valve(kind, opening):
    x, table = {"gate": (opening, GATE), "disc": (90 * (1 - opening), DISC), "cock": (70 * (1 - opening), COCK)}[kind]
    return read(table, x)


def step_loss(flow, d1, d2):
    """An expansion's follows from the momentum balance; a contraction's is Idelchik's."""
    if d2 < d1:
        return fluids.contraction_conical_Crane(d1, d2, angle=180) * kinetic(flow, d2)
    rise = speed(flow, d2) * (speed(flow, d1) - speed(flow, d2)) / G
    return kinetic(flow, d1) - kinetic(flow, d2) - rise


def test_standard_pipes_add_up_and_agree_with_fluids():
    for name, row in shipped_table("pipes").rows.items():
        bores, outers, walls = (np.array(row.cells[column].values) for column in ("bore", "outer", "wall"))
        assert bores == approx(outers - 2 * walls, abs=6e-5)
        assert row.cells["outer"].at == row.cells["bore"].values
        if name == "schedule-40":
            assert outers == approx([fluids.nearest_pipe(Di=d - 1e-4, schedule="40")[2] for d in bores], abs=6e-5)


def test_a_pipe_of_no_standard_bore_has_no_wall():
    tables = {"pipe": shipped_table("pipes")}
    for column, listed in (("outer", 0.108), ("wall", 0.004)):
        assert read_table(tables, "pipe", "seamless", column, 0.1) == approx(listed)
        assert np.isnan(read_table(tables, "pipe", "seamless", column, 0.11))


def test_two_diameters():
    regimes = set()
    for v in variants("pipeline-two-diameters"):
        lam1, lam2 = (friction(v.Q, d, v.k, v.nu) for d in (v.d1, v.d2))
        alpha1, alpha2 = (2 if speed(v.Q, d) * d / v.nu < 2300 else 1 for d in (v.d1, v.d2))
        # Darcy's loss, summed along the cone's slanting wall.
        bores = v.d1 + (v.d2 - v.d1) * (np.arange(400) + 0.5) / 400
        slant = np.hypot(v.l_c, (v.d1 - v.d2) / 2)
        cone = sum(loss(v.Q, d, slant / 400, lam2) for d in bores)
        assert v.zeta_c == approx(cone / kinetic(v.Q, v.d2), rel=1e-4)
        assert degrees(2 * atan((v.d1 - v.d2) / 2 / v.l_c)) < 20
        tank = -v.p_v if v.instrument == "vacuum" else v.p_t
        spent = loss(v.Q, v.d1, v.l1, lam1) + cone + loss(v.Q, v.d2, v.l2, lam2, v.zeta + alpha2)
        assert v.p_m / (v.rho * G) + alpha1 * kinetic(v.Q, v.d1) == approx(v.z + tank / (v.rho * G) + spent)
        assert v.regime == {2: "laminar", 1: "turbulent"}[alpha2]
        regimes.add(alpha2)
    assert regimes == {1, 2}


def test_the_regime_that_is_asked_cannot_be_guessed():
    regimes = [problem.values["regime"] for problem in problems("pipeline-two-diameters", "cone")]
    assert 0.3 < regimes.count("laminar") / len(regimes) < 0.7


def test_flow_from_head():
    # v = 2 m/s: Re = 100 000, λ = 0.11·(0.002 + 0.00068)^0.25 = 0.025028, H = (1 + 25.028 + 5)·4/19.62
    found = solved("pipeline-flow-from-head", H=6.32579, l=50, d=0.05, k=1e-4, nu=1e-6, zeta=5)
    assert (found.v, found.lam) == approx((2, 0.025028), rel=1e-4)
    for v in variants("pipeline-flow-from-head"):

        def gap(flow, v=v):
            return loss(flow, v.d, v.l, fluids.Alshul_1952(speed(flow, v.d) * v.d / v.nu, v.k / v.d), v.zeta + 1) - v.H

        assert approx(brentq(gap, 1e-5, 1)) == v.Q
        assert v.Re > 4000


def test_standard_bore():
    # Yevsieieva, Bezhenov, Sukhonos, 2.4: 20 L/s at 6 m/s needs 65.2 mm, so 73 × 3 mm, and runs at 5.68 m/s.
    found = solved("pipeline-standard-bore", Q=0.02, v_p=6)
    assert (found.d_p, found.d, found.v) == approx((0.0652, 0.067, 5.68), rel=2e-3)
    for v in variants("pipeline-standard-bore"):

        def needs(d, v=v):
            return (1 + v.m) * loss(v.Q, d, v.l, fluids.Alshul_1952(speed(v.Q, d) * d / v.nu, v.k / d))

        def enough(d, v=v):
            return speed(v.Q, d) <= v.v_p if v.rule == "velocity" else needs(d) <= v.H

        assert v.d == approx(next(d / 1000 for d in SEAMLESS if enough(d / 1000)))
        assert enough(v.d_p * 1.0001)
        assert not enough(v.d_p * 0.9999)
        assert v.H_req == approx(needs(v.d))


def test_sudden_change():
    # Hydraulics and drives, example 1.10: 25 and 50 mm, 5 m/s in the narrow pipe; 3.75²/19.62 and 0.375·5²/19.62.
    flow = 5 * pi * 0.025**2 / 4
    assert solved("pipeline-sudden-change", change="expansion", Q=flow, d1=0.025, d2=0.05).h_loss == approx(0.716743)
    assert solved("pipeline-sudden-change", change="contraction", Q=flow, d1=0.05, d2=0.025).h_loss == approx(0.477829)
    for v in variants("pipeline-sudden-change"):
        assert v.h_loss == approx(step_loss(v.Q, v.d1, v.d2))
        rise = kinetic(v.Q, v.d1) - kinetic(v.Q, v.d2) - v.h_loss
        assert rise == approx(v.dh if v.change == "expansion" else -v.dh)
        assert v.dp == approx(v.rho * G * abs(rise))


def test_siphon():
    # Σζ = 3 + 0.3 + 7.5 + 1 = 11.8, so v²/2g = 0.25 m; the vacuum is 9810·(3 + 0.25·(1 + 3.3 + 2.5)).
    found = solved("pipeline-siphon", rho=1000, H=2.95, z=3, d=0.1, l1=10, l2=20, lam=0.025, zeta_in=3, zeta_b=0.3)
    assert (found.v, found.p_v) == approx((sqrt(4.905), 46107))
    for v in variants("pipeline-siphon"):
        assert approx(loss(v.Q, v.d, v.l1 + v.l2, v.lam, v.zeta_in + v.zeta_b + 1)) == v.H
        # From the crest down to the outlet, which the template does not use.
        assert v.p_v == approx(v.rho * G * (v.z + v.H - loss(v.Q, v.d, v.l2, v.lam)))
        assert ATM - v.p_v > 25000


def test_tank_to_tank():
    # Σζ = 0.5 + 9 + 2.06 + 0.6 + 4.1 + 1; v = 2 m/s, Re = 200 000, λ = 0.11·0.00334^0.25 = 0.026444.
    fittings = {"filter": "mesh", "valve": "gate", "bend": "bend", "wall": "used-steel", "n": 0.5}
    found = solved("pipeline-tank-to-tank", rho=1000, nu=1e-6, Q=0.005 * pi, d=0.1, l=40, z=5, **fittings)
    assert (found.zeta, found.p_m) == approx((17.26, 49050 + 2000 * (10.5776 + 17.26)), rel=1e-5)
    for v in variants("pipeline-tank-to-tank"):
        screen = {"mesh": 9, "magnetic": 2.5, "plate": 10, "magnetic-mesh": 9.5}[v.filter]
        globe = read({0.04: 4.9, 0.08: 4, 0.1: 4.1}, v.d)
        zeta = 1.5 + screen + valve(v.valve, v.n) + {"bend": 0.6, "elbow": 2.4}[v.bend] + globe
        assert v.zeta == approx(zeta, rel=5e-3)  # the table has the openings to 0.1 %
        assert v.p_m == approx(v.rho * G * (v.z + loss(v.Q, v.d, v.l, friction(v.Q, v.d, v.k, v.nu), v.zeta)))


def test_system_curve():
    # v = 2 m/s; λl/d + Σζ = 15, and the gate adds 0, 10 and 35.
    given = {"valve": "gate", "n1": 1, "n2": 0.3, "n3": 0.2, "d": 0.1, "l": 40, "lam": 0.03, "zeta": 3, "z": 5}
    found = solved("pipeline-system-curve", Q=0.005 * pi, **given)
    assert approx((8.058104, 10.09684, 15.19368, 0.005 * pi * sqrt(0.3))) == (found.H1, found.H2, found.H3, found.Q3)
    for v in variants("pipeline-system-curve"):

        def head(flow, opening, v=v):
            return v.z + loss(flow, v.d, v.l, v.lam, v.zeta + valve(v.valve, opening))

        assert approx([head(v.Q, n) for n in (v.n1, v.n2, v.n3)], rel=6e-3) == [v.H1, v.H2, v.H3]
        assert [head(v.Q2, v.n2), head(v.Q3, v.n3)] == approx([v.H1, v.H1], rel=6e-3)
        assert v.n1 > v.n2 > v.n3


def test_energy_lines():
    # v₂ = 4 m/s, v₁ = 1 m/s. In velocity heads of pipe 2: (0.5 + 2.5)/16, 0.375, 6, 4 and the jet's 1.
    pipes = {"d1": 0.1, "d2": 0.05, "l1": 10, "l2": 10, "lam1": 0.025, "lam2": 0.03, "zeta_g": 4}
    found = solved("pipeline-energy-lines", change="contraction", Q=0.0025 * pi, **pipes)
    assert approx([heads * 16 / 19.62 for heads in (11.5625, 11.3125, 10)]) == [found.H, found.h_A, found.h_B]
    for v in variants("pipeline-energy-lines"):
        # Downstream from the tank; the template counts back from the outlet.
        at_a = v.H - loss(v.Q, v.d1, v.l1, v.lam1, 0.5)
        at_b = at_a - step_loss(v.Q, v.d1, v.d2)
        assert (v.H_A, v.h_A, v.h_B) == approx((at_a, at_a - kinetic(v.Q, v.d1), at_b - kinetic(v.Q, v.d2)))
        assert v.h_B == approx(loss(v.Q, v.d2, v.l2, v.lam2, v.zeta_g))
        assert v.i1 == approx(loss(v.Q, v.d1, 1, v.lam1))
        assert (v.d2 > v.d1) == (v.change == "expansion")


def test_every_ask_gives_what_drawing_the_lines_takes():
    for ask in template("pipeline-energy-lines").asks:
        for problem in problems("pipeline-energy-lines", ask):
            assert {"l1", "l2", "d1", "d2", "lam1", "lam2", "zeta_in", "zeta_g"} <= set(problem.blueprint.given)


def rounded_pipes(v):
    """The velocities and velocity heads of a student who rounds every step and takes π = 3.14."""
    speeds = [three_figures(v.Q / three_figures(3.14 * d * d / 4)) for d in (v.d1, v.d2)]
    heads = [three_figures(u * u / 19.62) for u in speeds]
    expansion, contraction = (speeds[0] - speeds[1]) ** 2 / 19.62, 0.5 * (1 - (v.d2 / v.d1) ** 2) * heads[1]
    return *heads, three_figures(expansion if v.d2 > v.d1 else contraction)


def test_a_student_who_subtracts_rounded_velocities_passes():
    for v in variants("pipeline-sudden-change"):
        before, after, lost = rounded_pipes(v)
        assert (lost, abs(before - after - lost)) == approx((v.h_loss, v.dh), rel=0.02)


def test_a_student_who_counts_down_from_the_tank_passes():
    for v in variants("pipeline-energy-lines"):
        before, after, lost = rounded_pipes(v)
        at_a = three_figures(three_figures(v.H) - three_figures((0.5 + v.lam1 * v.l1 / v.d1) * before))
        assert (at_a - before, three_figures(at_a - lost) - after) == approx((v.h_A, v.h_B), rel=0.02)


def test_series():
    # Velocities of 0.5, 2 and 2 m/s, and λl/d of 50, 30 and 60.
    pipes = {"d1": 0.2, "l1": 400, "lam1": 0.025, "d2": 0.1, "l2": 100, "lam2": 0.03, "d3": 0.1, "l3": 200}
    assert approx((12.5 + 120 + 240) / 19.62) == solved("pipeline-series", Q=0.005 * pi, lam3=0.03, **pipes).H
    for v in variants("pipeline-series"):
        losses = [loss(v.Q, *pipe) for pipe in ((v.d1, v.l1, v.lam1), (v.d2, v.l2, v.lam2), (v.d3, v.l3, v.lam3))]
        assert [v.h1, v.h2, v.h3, v.H] == approx([*losses, sum(losses)])


def test_parallel():
    # A pipe four times as long takes half the flow: 2 and 1 m/s, and a loss of 30·2²/19.62.
    pipes = {"d1": 0.1, "l1": 100, "lam1": 0.03, "d2": 0.1, "l2": 400, "lam2": 0.03}
    found = solved("pipeline-parallel", branches="two", Q=0.0075 * pi, **pipes)
    assert (found.Q1, found.h_loss) == approx((0.005 * pi, 120 / 19.62))
    for v in variants("pipeline-parallel"):
        count = {"two": 2, "three": 3}[v.branches]
        branches = [[getattr(v, f"{name}{i + 1}") for name in ("d", "l", "lam")] for i in range(count)]

        def balance(flows, v=v, branches=branches):
            first, *others = (loss(flow, *pipe) for flow, pipe in zip(flows, branches, strict=True))
            return [sum(flows) - v.Q, *(other - first for other in others)]

        flows = fsolve(balance, [v.Q / count] * count)
        assert [v.Q1, v.Q2, v.h_loss] == approx([*flows[:2], loss(flows[0], *branches[0])], rel=1e-5)


@pytest.mark.parametrize("ask", ["flow", "branch"])
def test_a_wrong_branch_flow_is_carried_into_the_sum(ask):
    for problem in problems("pipeline-parallel", ask)[:6]:
        v = problem.values
        answers = {**v, "Q2": 1.5 * v["Q2"], "Q": v["Q1"] + 1.5 * v["Q2"] + v.get("Q3", 0)}
        assert marked(problem, answers) == ["correct", "wrong", "carried"]


def head_lines(problem, *, solution):
    parts = read_parts(problem.blueprint.figure, Context(View(problem, "en", solution)))
    return [part.lines() for part in parts if isinstance(part, Heads)]


@pytest.mark.parametrize(
    "name",
    [
        "flow-from-head", "friction-loss", "series", "siphon", "standard-bore", "sudden-change", "system-curve",
        "tank-discharge", "tank-to-tank",
    ],
)  # fmt: skip
def test_only_the_solution_draws_the_lines_and_the_energy_line_never_rises(name):
    for ask in template(f"pipeline-{name}").asks:
        for problem in problems(f"pipeline-{name}", ask)[:4]:
            assert head_lines(problem, solution=False) == []
            ((energy, piezometric),) = head_lines(problem, solution=True)
            heights = [point.imag for point in energy]
            assert heights == sorted(heights, reverse=True)
            assert piezometric[-1].imag <= heights[-1] < heights[0]


def test_the_piezometric_line_passes_through_the_piezometers():
    for problem in problems("pipeline-sudden-change", "readings")[:10]:
        ((_, piezometric),) = head_lines(problem, solution=True)
        levels = (2, 2.9) if problem.values["change"] == "expansion" else (3.8, 1.8)
        assert (piezometric[0].imag, piezometric[-1].imag) == approx(levels, abs=1e-3)
