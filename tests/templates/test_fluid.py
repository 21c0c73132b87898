"""The properties of liquids: a worked case for each template, and its physics by another route."""

from math import expm1, log, pi

import fluids
from pytest import approx

from tests.templates.support import solved, variants

G = 9.81


def test_density_worked_case():
    # 0.6 · 0.4 · 0.5 = 0.12 m³ holds 122 − 20 = 102 kg
    v = solved("fluid-density", vessel="box", scales="mass", a=0.6, b=0.4, h=0.5, m0=20, m1=122)
    assert (v.rho, v.gamma, v.delta, v.G) == approx((850, 8338.5, 0.85, 1000.62))


def test_density():
    for v in variants("fluid-density"):
        volume = fluids.TANK(D=v.D, L=1, horizontal=False).V_from_h(v.h) if v.vessel == "drum" else v.a * v.b * v.h
        mass = v.m1 - v.m0 if v.scales == "mass" else (v.G1 - v.G0) / G
        assert (v.rho, v.gamma, v.delta) == approx((mass / volume, mass * G / volume, mass / volume / 1000))
        assert 680 <= v.rho <= 1280


def test_thermal_expansion_worked_case():
    # 0.0008 · 2 · 40 = 0.064 m³, over 0.19635 m²
    v = solved("fluid-thermal-expansion", process="heating", V=2, T1=293.15, T2=333.15, beta=8e-4, D=0.5)
    assert (v.dV, v.dh) == approx((0.064, 0.32595), rel=1e-5)


def test_thermal_expansion():
    for v in variants("fluid-thermal-expansion"):
        rise = (v.V * (1 + v.beta * (v.T2 - v.T1)) - v.V) / (pi * (v.D / 2) ** 2)
        assert rise == approx(v.dh if v.process == "heating" else -v.dh)
        assert 278 < min(v.T1, v.T2) < max(v.T1, v.T2) < 348


def test_compressibility_worked_case():
    # 3.1416 m³ · 4 MPa / 2000 MPa
    v = solved("fluid-compressibility", vessel="pipe", d=0.2, l=100, p1=1e6, p2=5e6, K=2e9)
    assert (v.beta, v.dV) == approx((5e-10, 6.2832e-3), rel=1e-5)


def test_compressibility_against_the_exponential_law():
    for v in variants("fluid-compressibility"):
        volume = pi * (v.d / 2) ** 2 * v.l if v.vessel == "pipe" else 4 / 3 * pi * (v.D / 2) ** 3
        assert v.dV == approx(volume * expm1((v.p2 - v.p1) / v.K), rel=4e-3)
        assert v.p2 > v.p1 > 0


def test_viscous_shear_worked_case():
    # μ = 0.09 Pa·s; τ = 0.09 · 0.8 / 0.001 = 72 Pa on 0.1 m²
    v = solved("fluid-viscous-shear", body="plate", rho=900, nu=1e-4, l=0.5, b=0.2, delta=1e-3, u=0.8)
    assert (v.tau, v.F, v.N) == approx((72, 7.2, 5.76))


def test_viscous_shear_against_exact_couette_flow():
    for v in variants("fluid-viscous-shear"):
        mu = v.rho * v.nu
        if v.body == "plate":
            force = mu * v.u * v.l * v.b / v.delta
        elif v.body == "rod":
            force = 2 * pi * mu * v.u * v.l / log(1 + 2 * v.delta / v.d)
        else:
            inner, outer = v.d / 2, v.d / 2 + v.delta
            force = 4 * pi * mu * (2 * pi * v.n) * v.l * inner * outer**2 / (outer**2 - inner**2)
            assert v.u * v.delta / v.nu * (v.delta / inner) ** 0.5 < 41  # Taylor's limit
        assert approx((force, force * v.u), rel=0.015) == (v.F, v.N)


def test_piston_compression_agrees_with_the_published_example():
    # Fundamentals of hydraulics (college manual), example 1.2
    found = solved("fluid-piston-compression", V1=2e-3, dp=0.3e6, beta=4.75e-10)
    assert (found.dV, found.V2) == approx((0.000285e-3, 1.999715e-3))


def test_the_initial_volume_does_not_pass_for_the_final_one():
    for v in variants("fluid-piston-compression"):
        assert approx(v.V1 * (1 - v.beta * v.dp)) == v.V2
        assert v.V1 - v.V2 > 0.008e-3
