"""Uniform flow in canals, from the geometry of the section and from `fluids`."""

from math import dist, log10, sqrt

import fluids
from pytest import approx

from tests.templates.support import solved, variants


def section(b, h, m):
    """The area and the hydraulic radius."""
    top = b + 2 * m * h
    area = (b + top) / 2 * h
    return area, area / (b + 2 * dist((b / 2, 0), (top / 2, h)))


def check_uniform_flow(v, m, formula):
    area, radius = section(v.b, v.h, m)
    if formula == "manning":
        speed = fluids.V_Manning(Rh=radius, S=v.i, n=v.n)
    else:
        speed = fluids.V_Chezy(Rh=radius, S=v.i, C=1 / v.n + (27.5 - 300 * v.n) * log10(radius))
    assert (v.R, v.v, v.Q) == approx((radius, speed, speed * area))
    assert 0.5 <= speed <= (1 if v.lining == "earth" else 2.5)
    assert fluids.Froude(speed, area / (v.b + 2 * m * v.h)) < 1


def test_uniform_flow():
    # A = 5.76 m², χ = 7.3267 m, R = 0.78617 m; C = 40 + 20 lg R = 37.910, or R^(1/6)/0.025 = 38.428.
    canal = {"b": 3, "h": 1.2, "m": 1.5, "n": 0.025, "i": 0.0004}
    flows = [solved("channel-uniform-flow", formula=formula, **canal).Q for formula in ("logarithmic", "manning")]
    assert flows == approx([3.8723, 3.9251], rel=1e-4)
    for v in variants("channel-uniform-flow"):
        check_uniform_flow(v, v.m, v.formula)


def test_normal_depth():
    worked = solved("channel-normal-depth", formula="manning", b=3, m=1.5, n=0.025, i=0.0004, Q=3.9251)
    assert (worked.K, worked.h) == approx((196.26, 1.2), rel=1e-4)
    for v in variants("channel-normal-depth"):
        check_uniform_flow(v, v.m, v.formula)
        assert approx(v.Q / sqrt(v.i)) == v.K


def test_best_section():
    # For m = 0.75 the best section has b = h. With h = 2 m, A = 7 m² and R = 1 m, so v = √0.0004/0.016.
    worked = solved("channel-best-section", shape="trapezoid", m=0.75, n=0.016, i=0.0004, Q=8.75)
    assert (worked.h, worked.b, worked.v) == approx((2, 2, 1.25))
    for v in variants("channel-best-section"):
        m = v.m if v.shape == "trapezoid" else 0
        check_uniform_flow(v, m, "manning")
        for h in (0.999 * v.h, 1.001 * v.h):
            assert section(v.A / h - m * h, h, m)[1] < v.R
