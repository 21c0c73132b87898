"""Floating, and rest in a moving vessel: worked cases, and the physics by integration."""

from math import pi, tan

from pytest import approx
from scipy.integrate import quad

from tests.templates.support import solved, variants

G = 9.81


def test_buoyancy_worked_case():
    # 12 t displace 12 m³ under 24 m²; at a draught of 0.95 m the water carries 22.8 t
    v = solved("statics-buoyancy", hull="box", water="fresh", l=6, b=4, H=1.2, f=0.25, m0=4000, m=8000)
    assert (v.F, v.y, v.m_max) == approx((117720, 0.5, 18800))


def test_the_pressure_on_its_bottom_carries_the_pontoon():
    for v in variants("statics-buoyancy"):
        area, moment = (v.l * v.b, v.l * v.b**3 / 12) if v.hull == "box" else (pi * v.D**2 / 4, pi * v.D**4 / 64)
        for draught, load in ((v.y, v.m), (v.H - v.f, v.m_max)):
            assert v.rho * G * draught * area == approx((v.m0 + load) * G)
        assert v.m < v.m_max
        assert v.y / 2 + moment / (area * v.y) > v.H + 0.49  # the metacentre


def test_acceleration_from_the_slope_as_published():
    """Hydraulics and drives, example 1.2: the surface falls 100 mm in 300 mm."""
    v = solved("statics-accelerating-vessel", motion="speeding", l=0.3, h=0.2, h1=0.25)
    assert v.a == approx(3.27)


def test_rising_ladle_as_published():
    """Hydraulics and drives, example 1.3."""
    v = solved("statics-accelerating-vessel", motion="rising", rho=7200, l=1, b=1, h=1.5, a=G / 2)
    assert (v.p, v.F) == approx((158922, 158922))


def test_the_walls_give_the_liquid_its_acceleration():
    for v in variants("statics-accelerating-vessel"):
        mass, a = v.rho * v.l * v.b * v.h, v.a if v.motion in ("speeding", "rising") else -v.a
        if v.motion in ("rising", "sinking"):
            assert v.F - mass * G == approx(mass * a)
            assert approx(quad(lambda depth, v=v: v.p * depth / v.h * v.b, 0, v.h)[0]) == v.F1
        else:
            front = 2 * v.h - v.h1
            assert v.F1 - quad(lambda depth, v=v: v.rho * G * depth * v.b, 0, front)[0] == approx(mass * a)
            assert tan(v.theta) == approx(abs(front - v.h1) / v.l)
            assert min(front, v.h1) > 0


def test_rotating_vessel_worked_case():
    # ω = 12.566 rad/s; z = 157.91 · 0.04 / 19.62
    v = solved("statics-rotating-vessel", rho=1000, D=0.4, h=0.5, n=2)
    assert (v.z, v.h0, v.p) == approx((0.32194, 0.33903, 6484.1), rel=1e-4)


def test_the_rotating_liquid_keeps_its_volume():
    for v in variants("statics-rotating-vessel"):

        def depth(r, v=v):
            return v.h0 + quad(lambda x: (2 * pi * v.n) ** 2 * x / G, 0, r)[0]

        assert quad(lambda r: 2 * pi * r * depth(r), 0, v.D / 2)[0] == approx(pi * v.D**2 / 4 * v.h)
        assert (v.h0 + v.z, v.p) == approx((depth(v.D / 2), v.rho * G * depth(v.D / 2)))
        assert v.h0 > 0


def test_diver_worked_case():
    # 101325 + 9810·50, on 2.5 m²
    found = solved("statics-diver", water="fresh", rho=1000, h=50, A=2.5)
    assert (found.p_abs, found.F) == approx((591825, 1479562.5))


def test_diver_bears_the_weight_of_the_water_and_air_above():
    for v in variants("statics-diver"):
        assert approx(v.rho * v.A * v.h * 9.81 + 101325 * v.A) == v.F
