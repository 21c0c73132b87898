"""The physics of ten basic templates, from separate derivations and from `fluids`."""

from math import atan2, cos, hypot, pi, sin, sqrt

import fluids
import pytest
from iapws import IAPWS95
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar

from problemgen.template.library import Library
from problemgen.variants.solve import solve
from tests.templates.support import problems, solved, template, variants

G, ATM = 9.81, 101325
STANDARD_BORES = {32, 40, 50, 65, 80, 100, 125, 150, 200}


def vapour(v):
    """Water's from Antoine's equation; the others' is below petrol's at 40 °C."""
    return 133.322 * 10 ** (8.07131 - 1730.63 / (233.426 + v.T - 273.15)) if v.liquid == "water" else 4000


def area(d):
    return pi * d * d / 4


def test_water_agrees_with_iapws():
    cells = template("pipeline-friction-loss").tables["liquid"].rows["water"].cells
    for index, kelvin in enumerate(cells["density"].at):
        water, boiling = IAPWS95(T=max(kelvin, 273.161), P=0.101325), IAPWS95(T=max(kelvin, 273.161), x=0)
        ours = [cells[column].values[index] for column in ("density", "viscosity", "vapour")]
        assert ours == approx([water.rho, water.nu, boiling.P * 1e6], rel=6e-4)


def test_gauge_depth():
    for v in variants("manometer-gauge-depth"):
        air = ATM + v.p_m if v.instrument == "gauge" else ATM - v.p_v
        assert (v.p_abs, v.p_x) == approx((air + v.rho * G * v.h, air + v.rho * G * v.h - ATM))
        assert air > vapour(v)
        assert (air > ATM) == (v.instrument == "gauge")


def test_u_tube():
    # 13546·9.81·0.2 − 1000·9.81·0.5
    assert solved("manometer-u-tube", rho=1000, h1=0.2, h2=0.5).p_x == approx(26577.25 - 4905)
    for v in variants("manometer-u-tube"):
        assert v.p_abs == approx(ATM + 13546 * G * v.h1 - v.rho * G * v.h2)
        assert 0.05 <= v.h1 <= 0.8
        assert v.h2 > v.h1


def test_gate_by_integrating_the_pressure():
    for v in variants("plate-rectangular-gate"):

        def load(s, v=v):
            return (v.p0 + v.rho * G * (v.h0 + s * sin(v.alpha))) * v.b

        force = quad(load, 0, v.a)[0]
        assert (v.F, v.e) == approx((force, quad(lambda s: s * load(s), 0, v.a)[0] / force - v.a / 2))
        assert v.h0 > 0
        assert (v.p0 == 0) == (v.tank == "open")


def test_quarter_cylinder_by_integrating_the_pressure():
    for v in variants("plate-quarter-cylinder"):

        def component(direction, v=v):
            return quad(lambda t: v.rho * G * (v.h - v.R + v.R * sin(t)) * direction(t) * v.R * v.b, 0, pi / 2)[0]

        across, down = component(cos), component(sin)
        assert (v.F_h, v.F_v, v.F, v.theta) == approx((across, down, hypot(across, down), atan2(down, across)))
        assert v.h > v.R


def test_tank_discharge():
    for v in variants("pipeline-tank-discharge"):
        resistance = fluids.K_from_f(v.lam, v.l, v.d) + v.zeta + fluids.exit_normal()
        assert v.p_m + v.rho * G * v.h == approx(fluids.dP_from_K(resistance, v.rho, v.Q / area(v.d)))
        assert v.v == approx(v.Q / area(v.d))
        assert v.v <= 10
        assert v.v * v.d / v.nu >= 4000
        assert round(v.d * 1000, 6) in STANDARD_BORES


def test_friction_loss():
    drawn = variants("pipeline-friction-loss")
    for v in drawn:
        speed = v.Q / area(v.d)
        reynolds = fluids.Reynolds(V=speed, D=v.d, nu=v.nu)
        lam = fluids.friction_laminar(reynolds) if reynolds < 2300 else fluids.Alshul_1952(reynolds, v.k / v.d)
        loss = fluids.dP_from_K(fluids.K_from_f(lam, v.l, v.d) + v.zeta, v.rho, speed)
        assert (v.v, v.Re, v.lam, v.dp, v.h_loss) == approx((speed, reynolds, lam, loss, loss / v.rho / G))
        assert not 2000 < reynolds < 4000
        assert speed <= 10
        assert round(v.d * 1000, 6) in STANDARD_BORES
    assert {v.Re < 2000 for v in drawn} == {True, False}


@pytest.mark.parametrize(
    ("rule", "reynolds", "roughness", "expected"),
    [
        ("zones", 1500, 1e-3, 64 / 1500),
        ("zones", 8000, 1e-3, fluids.Blasius(8000)),
        ("zones", 1e5, 1e-3, fluids.Alshul_1952(1e5, 1e-3)),
        ("zones", 1e6, 1e-3, fluids.Alshul_1952(1e300, 1e-3)),
        ("blasius", 5e4, 1e-3, fluids.Blasius(5e4)),
        ("colebrook", 1500, 1e-3, 64 / 1500),
        ("colebrook", 1e5, 1e-3, fluids.Colebrook(1e5, 1e-3)),
        ("colebrook", 1e7, 0, fluids.Colebrook(1e7, 0)),
    ],
)
def test_friction_rules(rule, reynolds, roughness, expected):
    pipe = Library(conventions={"friction": rule}).template("pipeline-friction-loss")
    assert solve(pipe, {"Re": reynolds, "k": roughness, "d": 1}).values["lam"] == approx(expected)


def test_outflow():
    coefficients = {
        "orifice": (0.97, 0.62),
        "external-cylinder": (0.82, 0.82),
        "internal-cylinder": (0.71, 0.71),
        "converging": (0.96, 0.94),
        "diverging": (0.45, 0.45),
        "conoidal": (0.98, 0.98),
    }
    drawn = variants("nozzle-outflow")
    for v in drawn:
        phi, mu = coefficients[v.outlet]
        drop = v.p0 + v.rho * G * v.H
        ideal = sqrt(2 * drop / v.rho)
        assert (v.v, v.Q) == approx((phi * ideal, mu * ideal * area(v.d)))
        assert v.d <= 0.2 * v.H
        assert ideal * v.d / v.nu >= 1e5
        assert "cylinder" not in v.outlet or ATM - 0.75 * drop > vapour(v)
    assert {v.outlet for v in drawn} == set(coefficients)


def test_gas_nozzle_passes_the_greatest_isentropic_flux():
    drawn = variants("nozzle-gas-convergent")
    for v in drawn:
        tank = v.p0 + ATM

        def flux(p, v=v, tank=tank):
            cooled = fluids.isentropic_T_rise_compression(v.T, tank, p, v.kappa)
            return p / (v.R * cooled) * sqrt(2 * v.kappa / (v.kappa - 1) * v.R * (v.T - cooled))

        throat = minimize_scalar(lambda p: -flux(p), bounds=(ATM, tank), method="bounded").x
        critical = fluids.P_critical_flow(tank, v.kappa)
        assert (v.rho0, v.Q_m) == approx((tank / v.R / v.T, v.mu * area(v.d) * flux(throat)))
        assert (v.regime == "choked") == (critical > ATM)
        assert abs(critical / ATM - 1) > 0.04
    assert {v.regime for v in drawn} == {"subsonic", "choked"}


def test_pump_gauge_head():
    # 330000/9810 + 0.5 + (3.9789² − 2.5465²)/19.62 = 33.639 + 0.5 + 0.476
    worked = solved("pump-gauge-head", rho=1000, Q=0.02, p_v=30e3, p2=300e3, d1=0.1, d2=0.08, z=0.5, eta=0.7)
    assert approx((34.615, 9702.3), rel=1e-4) == (worked.H, worked.N)
    for v in variants("pump-gauge-head"):
        if v.ask == "equal":
            v.d2 = v.d1
        inlet = -v.p_v if v.inlet == "vacuum" else v.p1
        gain = (v.p2 + v.rho * (G * v.z + (v.Q / area(v.d2)) ** 2 / 2)) - (inlet + v.rho * (v.Q / area(v.d1)) ** 2 / 2)
        assert approx((gain / v.rho / G, gain * v.Q / v.eta)) == (v.H, v.N)
        assert ATM + inlet > vapour(v)
        assert v.Q / area(v.d2) <= 10
        assert 0.5 < v.eta < 0.9
        assert {round(v.d1 * 1000, 6), round(v.d2 * 1000, 6)} <= STANDARD_BORES


def test_pump_operating_point():
    # 40 − 0.05 Q² = 10 + 0.25 Q² at Q = 10 L/s and H = 35 m
    worked = solved("pump-operating-point", rho=1000, H0=40, B=0.05e6, z=10, S=0.25e6, eta=0.7)
    assert approx((0.01, 35, 4905)) == (worked.Q, worked.H, worked.N)
    for v in variants("pump-operating-point"):
        flow = brentq(lambda q, v=v: v.H0 - v.B * q * q - v.z - v.S * q * q, 0, 1)
        assert approx((flow, v.z + v.S * flow**2, v.rho * G * flow * v.H / v.eta)) == (v.Q, v.H, v.N)
        assert v.z < v.H < v.H0
        assert 0.5 < v.eta < 0.9


def test_mistaken_answers_are_what_the_mistake_gives():
    for problem in problems("pipeline-friction-loss", "loss"):
        v, wrong = problem.values, problem.mistaken
        assert wrong["no-half"]["h_loss"] == approx(2 * v["h_loss"])
        assert wrong["no-local-losses"]["h_loss"] == approx(v["h_loss"] - v["zeta"] * v["v"] ** 2 / 2 / G)
    for problem in problems("manometer-gauge-depth", "depth"):
        assert problem.mistaken["column-sign"]["h"] == approx(-problem.values["h"])
        assert ("vacuum-sign" in problem.mistaken) == (problem.values["instrument"] == "vacuum")
