"""The physics of the flow meters, from energy balances and `fluids`."""

from math import pi, sqrt

import fluids
from pytest import approx

from tests.templates.support import solved, variants

G, MERCURY = 9.81, 13546
BORES = {50, 65, 80, 100, 125, 150, 200, 250, 300}
# In mm²/s, at 10, 20 and 30 °C.
VISCOSITY = {"water": (1.306, 1.003, 0.8007), "kerosene": (2.2, 1.85, 1.58), "petrol": (0.79, 0.7, 0.65)}


def area(d):
    return pi * d * d / 4


def viscosity(v):
    return VISCOSITY[v.liquid][round((v.T - 283.15) / 10)] * 1e-6


def across_mercury(v):
    assert 0.015 <= v.h_m <= 0.8
    return MERCURY * G * v.h_m - v.rho * G * v.h_m


def check_pipe(v, bore):
    assert round(bore * 1000, 6) in BORES
    assert 0.4 < v.Q / area(bore) <= 4
    assert v.Q / area(bore) * bore / viscosity(v) > 1e4


def test_venturi():
    # Δh = 0.1·12.546 m, so v2 = 0.98·√(19.62·1.2546·16/15)
    worked = solved("meter-venturi", instrument="mercury", rho=1000, d1=0.1, d2=0.05, h_m=0.1, mu=0.98)
    assert (worked.v2, worked.Q) == approx((5.0216, 0.0098599), rel=1e-4)
    for v in variants("meter-venturi"):
        drop = across_mercury(v) if v.instrument == "mercury" else v.rho * G * v.dh
        mass = fluids.flow_meter_discharge(D=v.d1, Do=v.d2, P1=2e5, P2=2e5 - drop, rho=v.rho, C=v.mu)
        assert (v.Q, v.v2) == approx((mass / v.rho, mass / v.rho / area(v.d2)))
        assert v.v2 <= 10
        assert 0.2 * 0.9 <= v.dh <= 1.5 * 1.1 or v.instrument == "mercury"
        check_pipe(v, v.d1)


def test_pitot_tube():
    # The college manual's problem 4.2: water stands at 1 m and 1.5 m, so u = √9.81.
    worked = solved("meter-pitot", instrument="piezometers", rho=1000, h1=1, h2=1.5, k=0.84, d=0.1)
    assert (worked.p, worked.u, worked.Q) == approx((9810, 3.1321, 0.020663), rel=1e-4)
    for v in variants("meter-pitot"):
        if v.instrument == "piezometers":
            assert (v.p, v.p + v.rho * v.u**2 / 2) == approx((v.rho * G * v.h1, v.rho * G * v.h2))
            assert v.h2 > v.h1 > v.d
        else:
            assert v.rho * v.u**2 / 2 == approx(across_mercury(v))
        assert approx(v.k * v.u * area(v.d)) == v.Q
        check_pipe(v, v.d)


def test_orifice_plate():
    # m = 0.25 lies midway between 0.616 and 0.636, and √(2·20000/1000) = 6.3246 m/s.
    worked = solved("meter-orifice-plate", instrument="gauges", rho=1000, D=0.1, d=0.05, p1=120e3, p2=100e3)
    assert (worked.alpha, worked.Q) == approx((0.626, 0.0077738), rel=1e-4)
    for v in variants("meter-orifice-plate"):
        drop = across_mercury(v) if v.instrument == "mercury" else v.p1 - v.p2
        discharge = fluids.C_Reader_Harris_Gallagher(v.D, v.d, v.rho, viscosity(v) * v.rho, v.Q * v.rho, "corner")
        mass = fluids.flow_meter_discharge(D=v.D, Do=v.d, P1=2e5, P2=2e5 - drop, rho=v.rho, C=discharge)
        assert approx(mass / v.rho, rel=0.01) == v.Q
        assert (v.dp, v.Q, v.v) == approx((drop, v.alpha * area(v.d) * sqrt(2 * drop / v.rho), v.Q / area(v.D)))
        assert v.instrument == "mercury" or v.p2 > 0
        check_pipe(v, v.D)
