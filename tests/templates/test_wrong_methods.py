"""A wrong method, worked here by hand, never earns full marks where it misses the point of the problem."""

from math import cos, pi, sin, sqrt, tan
from types import SimpleNamespace

import pytest
from scipy.optimize import brentq

from tests.templates.support import problems, template
from tests.templates.test_pump import PUMPS, curve

G = 9.81


def area(d):
    return pi * d * d / 4


def kinetic(flow, d):
    return (flow / area(d)) ** 2 / (2 * G)


def scaled(v, **factors):
    return {name: getattr(v, name) * factor for name, factor in factors.items()}


def no_approach_in_a_venturi(v):
    ideal = v.mu * sqrt(2 * G * v.dh)
    head = (v.v2 / v.mu) ** 2 / (2 * G)
    return {"v2": ideal} if v.ask in ("flow", "throat") else {"dh": head, "h_m": head / (v.rho_m / v.rho - 1)}


def speed_from_heads_at_one_flow(v):
    return {"n2": v.n * sqrt((v.z + v.S * v.Q**2) / curve(v.pump)(v.Q))}


def speed_from_the_open_valve_flow(v):
    def excess(flow):
        return curve(v.pump)(flow) - v.z - v.S * flow**2

    end = PUMPS[v.pump].cells["end"]
    return {"n2": v.n * v.Q / brentq(excess, v.Q, end)} if excess(end) < 0 else None


def trim_from_heads_at_one_flow(v):
    head = curve(v.pump)(v.Q)
    return {"H_B": head, "D2": v.D * sqrt(v.H / head), "H": head * (v.D2 / v.D) ** 2}


def gauges_without(head):
    def method(v):
        if v.ask == "pressure":
            return {"p2": v.p2 + v.rho * G * head(v)}
        return {"H": v.H - head(v)}

    return method


def no_suction_loss(v):
    return {"h2": v.h2 + v.h_w1} if v.ask == "height" else {"H": v.H - v.h_w1}


def weightless_gate(v):
    pull = v.F * v.l_D / v.a / (cos(v.alpha) if v.cable == "vertical" else 1)
    return {"F_t": pull, "b": v.b * v.F_t / pull}


def rigid_pipe(v):
    wave = sqrt(v.K / v.rho)
    return {"c": wave, "t_phase": 2 * v.l / wave}


def mean_head(v):
    if v.extent == "partly":
        time = v.S * (v.H1 - v.H2) / (v.mu * area(v.d) * sqrt(G * (v.H1 + v.H2)))
        return {"t": time, "Q1": v.Q1 * (time / v.t if v.ask == "diameter" else 1)}
    return None


def other_gas_regime(v):
    k, critical = v.kappa, (2 / (v.kappa + 1)) ** (v.kappa / (v.kappa - 1))
    ratio = critical if v.beta > critical else v.beta
    flow = v.mu * area(v.d) * sqrt(2 * k / (k - 1) * v.p_abs * v.rho0 * (ratio ** (2 / k) - ratio ** (1 + 1 / k)))
    return {"Q_m": flow, "d": v.d * sqrt(v.Q_m / flow)}


def no_outlet_head(v):
    kept = (v.lam * v.l / v.d + v.zeta) / (1 + v.lam * v.l / v.d + v.zeta)
    return {**scaled(v, H=kept, Q=kept**-0.5), "l": v.l + v.d / v.lam}


def no_loss_at_the_change(v):
    loss = (v.v1 - v.v2) ** 2 / (2 * G) if v.d2 > v.d1 else 0.5 * (1 - (v.d2 / v.d1) ** 2) * v.v2**2 / (2 * G)
    if v.ask == "flow":
        return scaled(v, h_B=v.H / (v.H - loss), h_A=v.H / (v.H - loss) * (1 - loss / v.h_A))
    return {"h_A": v.h_A - loss, "H_A": v.H_A - loss}


def smooth_pipe(v):
    lam = 0.3164 / v.Re**0.25
    if v.Re < 2300 or v.lam < 1.02 * lam:
        return None
    return {"lam": lam, "h_loss": (lam * v.l / v.d + v.zeta) * kinetic(v.Q, v.d)}


def no_pressure_line_loss(v):
    return {"p": v.p - v.dp1, "F": v.F + v.eta_m * v.dp1 * (v.S1 if v.stroke == "push" else v.S2)}


def no_back_pressure(v):
    fed, drained = (v.S1, v.S2) if v.stroke == "push" else (v.S2, v.S1)
    return {"p": v.p - v.dp2 * drained / fed, "F": v.F + v.eta_m * v.dp2 * drained}


def still_wide_section(v):
    head = kinetic(v.Q, max(v.d1, v.d2))
    if v.ask == "flow":
        return scaled(v, Q=sqrt(1 - (v.d2 / v.d1) ** 4))
    sign = 1 if v.d1 > v.d2 else -1
    wrong = {"p2": v.p2 - sign * v.rho * G * head, "H1" if sign > 0 else "H2": (v.H1 if sign > 0 else v.H2) - head}
    return wrong | ({"h_loss": v.h_loss - sign * head} if v.ask == "loss" else {})


def slant_as_depth(v):
    if v.alpha > 1.5:
        return None
    extra = v.a / 2 * (1 - sin(v.alpha))
    pressure = v.F / v.a / v.b
    more = 1 + v.rho * G * extra / pressure
    if v.ask == "force":
        return {"h_c": v.h_c + extra}
    return {"h0": v.h0 - extra, "b": v.b / more, "p0": v.p0 - v.rho * G * extra}


def approach_counted_twice(v):
    return scaled(v, Q=(1 - (v.d / v.D) ** 4) ** -0.5, dp=1 - (v.d / v.D) ** 4)


# The template, the asks on which the method bears (all, if None), and the method.
METHODS = [
    ("meter-venturi", None, no_approach_in_a_venturi),
    ("meter-orifice-plate", ["flow", "deflection"], approach_counted_twice),
    ("pump-flow-control", ["compare", "speed"], speed_from_heads_at_one_flow),
    ("pump-flow-control", ["compare", "speed"], speed_from_the_open_valve_flow),
    ("pump-trimming", None, trim_from_heads_at_one_flow),
    ("pump-gauge-head", ["head", "efficiency", "pressure", "equal"], gauges_without(lambda v: v.z)),
    (
        "pump-gauge-head",
        ["head", "efficiency", "pressure", "heads"],
        gauges_without(lambda v: kinetic(v.Q, v.d2) - kinetic(v.Q, v.d1)),
    ),
    ("pump-required-head", None, no_suction_loss),
    ("pump-euler-head", ["head"], lambda v: {"c_u": v.u2 - v.w2}),
    ("plate-hinged-gate", None, weightless_gate),
    ("plate-hinged-gate", None, lambda v: {"l_D": v.a / 2 + v.a**2 / (12 * v.h_c)}),
    ("plate-rectangular-gate", None, slant_as_depth),
    ("plate-quarter-cylinder", ["force", "depth"], lambda v: {"F_v": v.rho * G * v.b * v.R * v.h}),
    ("hammer-closure", None, rigid_pipe),
    ("hammer-safe-closure", ["instant", "velocity", "time"], rigid_pipe),
    ("nozzle-emptying", ["time", "diameter"], mean_head),
    ("nozzle-gas-convergent", ["flow", "diameter"], other_gas_regime),
    ("nozzle-outflow", ["diameter"], lambda v: scaled(v, d=sqrt(v.mu))),
    ("nozzle-submerged", ["flow"], lambda v: None if v.chambers == "open" else scaled(v, Q=sqrt((v.H1 - v.H2) / v.H0))),
    ("pipeline-flow-from-head", None, no_outlet_head),
    ("pipeline-energy-lines", None, no_loss_at_the_change),
    ("pipeline-friction-loss", ["loss", "pressure"], smooth_pipe),
    ("pipeline-tank-to-tank", ["pressure", "height"], smooth_pipe),
    ("pipeline-tank-to-tank", None, lambda v: {"zeta": v.zeta - v.zeta_v}),
    (
        "pipeline-two-diameters",
        ["pressure", "height"],
        lambda v: {"h_loss": v.h2, "z": v.z + v.h1, "p_m": v.p_m - v.rho * G * v.h1},
    ),
    ("drive-circuit", None, no_pressure_line_loss),
    ("drive-circuit", None, no_back_pressure),
    ("flow-bernoulli", None, still_wide_section),
    ("manometer-inclined-tube", ["pressure"], lambda v: {"h": v.l * tan(v.alpha)}),
]


@pytest.mark.parametrize(("name", "asks", "method"), METHODS)
def test_a_wrong_method_loses_a_part_in_every_variant(name, asks, method):
    for ask in asks or template(name).asks:
        tried = [(problem, method(SimpleNamespace(**problem.values))) for problem in problems(name, ask)]
        tried = [(problem, answers) for problem, answers in tried if answers]
        assert tried, ask
        for problem, answers in tried:
            # Half a tolerance to spare, since the student rounds too.
            bands = {part: 1.5 * band for part, band in problem.tolerances.items() if part in answers}
            assert any(abs(answers[part] - problem.values[part]) > band for part, band in bands.items()), ask
