"""The plate family: worked cases, and each variant by integrating the pressure over its surface."""

from math import atan2, cos, hypot, pi, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad

from problemgen.figures.figure import read_parts
from problemgen.figures.parts.pressure import PressureDiagram
from problemgen.figures.reading import Context
from problemgen.variants.view import View
from tests.templates.support import problems, shipped_table, solved, variants

G = 9.81
# The width of each figure, as a share of the greatest, at a share of its height above the base.
WIDTHS = {
    "circle": lambda y: 2 * sqrt(y * (1 - y)),
    "ellipse": lambda y: 2 * sqrt(y * (1 - y)),
    "square": lambda y: 1,
    "rectangle": lambda y: 1,
    "triangle": lambda y: 1 - y,
    "semicircle": lambda y: sqrt(1 - y * y),
}


def resultant(load, length):
    """The sum of a distributed load, and how far along it acts."""
    total = quad(load, 0, length)[0]
    return total, quad(lambda s: s * load(s), 0, length)[0] / total


def pressure(v, depth):
    return getattr(v, "p0", 0) + v.rho * G * depth


@pytest.mark.parametrize("shape", WIDTHS)
def test_section_properties(shape):
    area, centroid = resultant(WIDTHS[shape], 1)
    moment = quad(lambda y: (y - centroid) ** 2 * WIDTHS[shape](y), 0, 1)[0]
    cells = shipped_table("sections").rows[shape].cells
    assert [cells[name] for name in ("area", "centroid", "moment")] == approx([area, centroid, moment], rel=2e-4)


def test_cover_worked_case():
    # (10000 + 9810·2)·0.36, and 9810·(0.6·1.2³/36)·0.5/10663.2
    found = solved("plate-inclined-cover", shape="triangle", rho=1000, p0=1e4, h_c=2, a=1.2, b=0.6, alpha=radians(30))
    assert (found.F, found.e) == approx((10663.2, 0.0132478), rel=1e-4)


def test_cover():
    centroids = {shape: resultant(width, 1)[1] for shape, width in WIDTHS.items()}
    for v in variants("plate-inclined-cover"):
        centroid = centroids[v.shape] * v.a

        def at(s, v=v, centroid=centroid):
            return pressure(v, v.h_c - (s - centroid) * sin(v.alpha))

        force, centre = resultant(lambda s, v=v, at=at: at(s) * v.b * WIDTHS[v.shape](s / v.a), v.a)
        assert (v.F, v.e) == approx((force, centroid - centre), rel=2e-4)
        assert (v.a - centroid) * sin(v.alpha) < v.h_c
        assert at(v.a) > 0
        assert (v.p0 == 0) == (v.tank == "open")


def test_lock_gate_worked_case():
    # 9810·5·(16 − 4)/2, and (64 − 8)/(3·12)
    found = solved("plate-lock-gate", gate="vertical", rho=1000, h1=4, h2=2, b=5)
    assert (found.F, found.z_D) == approx((294300, 14 / 9))


def test_lock_gate():
    for v in variants("plate-lock-gate"):
        slope = sin(v.alpha) if v.gate == "inclined" else 1
        below = resultant(lambda z, v=v: pressure(v, v.h1 - z) - pressure(v, v.h2 - z), v.h2)
        above = resultant(lambda z, v=v: pressure(v, v.h1 - v.h2 - z), v.h1 - v.h2)
        total, moment = below[0] + above[0], below[0] * below[1] + above[0] * (v.h2 + above[1])
        assert (v.F, v.z_D) == approx((total * v.b / slope, moment / total))
        assert 0 < v.z_D < v.h2 < v.h1  # as drawn


def test_hinged_gate_worked_case():
    # 9810·1.5·2; 1 + 4·0.5/18; (29430·10/9 + 2000·0.866025)/(2·0.866025)
    found = solved("plate-hinged-gate", cable="vertical", rho=1000, h0=1, a=2, b=1, alpha=radians(30), G=2000)
    assert (found.F, found.l_D, found.F_t) == approx((29430, 10 / 9, 19879.35))


def test_hinged_gate():
    for v in variants("plate-hinged-gate"):
        force, arm = resultant(lambda s, v=v: pressure(v, v.h0 + s * sin(v.alpha)) * v.b, v.a)
        edge = -v.a * complex(cos(v.alpha), sin(v.alpha))
        into_liquid = complex(-sin(v.alpha), cos(v.alpha))
        pull = v.F_t * (1j if v.cable == "vertical" else into_liquid)
        loads = [(edge * arm / v.a, -force * into_liquid), (edge / 2, -1j * v.G), (edge, pull)]
        assert sum((point.conjugate() * load).imag for point, load in loads) == approx(0, abs=1e-3)
        assert (v.F, v.l_D) == approx((force, arm))


def test_end_wall_worked_cases():
    # 9810·4·(3 + 2)/6 at 2·(3 + 3)/(2·5), and 2·9810/3 at 3π/16
    trapezoid = solved("plate-end-wall", rho=1000, h=2, B=3, b=1)
    semicircle = solved("plate-end-wall", shape="semicircle", rho=1000, h=1)
    assert (trapezoid.F, trapezoid.h_D) == approx((32700, 1.2))
    assert (semicircle.F, semicircle.h_D) == approx((6540, 0.58905), rel=1e-3)


def test_end_wall():
    for v in variants("plate-end-wall"):

        def load(z, v=v):
            width = v.B + (v.b - v.B) * z / v.h if v.shape == "trapezoid" else 2 * sqrt(v.h**2 - z * z)
            return pressure(v, z) * width

        # The textbooks' 0.11 for a semicircle is 0.1098 rounded.
        assert (v.F, v.h_D) == approx(resultant(load, v.h), rel=1e-3 if v.shape == "semicircle" else 1e-6)


def test_hemisphere_worked_cases():
    # The cylinder holds 1.570796 m³ and the hemisphere 0.261799 m³.
    given = {"tank": "open", "rho": 1000, "R": 0.5, "h": 2}
    top, bottom, side = (solved("plate-hemispherical-cover", place=at, **given) for at in ("top", "bottom", "side"))
    assert (top.F_v, bottom.F_v, side.F_h, side.F_v) == approx((12841.26, 17977.76, 15409.51, 2568.252))


def test_hemisphere():
    for v in variants("plate-hemispherical-cover"):
        # Horizontal rings at a latitude t, of which a cover in the wall has a half.
        def ring(t, v=v):
            return pressure(v, v.h - v.R * sin(t)) * v.R**2 * cos(t)

        ends = {"top": (0, pi / 2), "bottom": (-pi / 2, 0), "side": (-pi / 2, pi / 2)}[v.place]
        upwards = quad(lambda t, ring=ring: ring(t) * sin(t), *ends)[0] * (pi if v.place == "side" else 2 * pi)
        assert v.F_v == approx(upwards if v.place == "top" else -upwards)
        assert abs(upwards) == approx(v.rho * G * v.V)
        if v.place == "side":
            outwards = quad(lambda t, ring=ring: 2 * ring(t) * cos(t), *ends)[0]
            assert (v.F_h, v.F) == approx((outwards, hypot(outwards, upwards)))
            assert hypot(outwards, upwards) > 1.04 * outwards  # one answer does not pass for the other
        assert v.h > v.R


def test_cone_worked_case():
    # 9810·π·(0.25·2 − 0.6·1.75/12), less 1000 N, on 10 bolts
    given = {"place": "top", "tank": "open", "rho": 1000, "h": 2, "D": 1, "d": 0.5, "a": 0.6, "G": 1000, "n": 10}
    found = solved("plate-conical-cover", **given)
    assert (found.F_v, found.F_b) == approx((12712.85, 1171.285))


def test_cone():
    for v in variants("plate-conical-cover"):
        end, outwards = v.d / 2 if v.shape == "truncated" else 0, 1 if v.place == "top" else -1

        def ring(r, v=v, end=end, outwards=outwards):
            height = v.a * min(1, (v.D / 2 - r) / (v.D / 2 - end))
            return pressure(v, v.h - outwards * height) * 2 * pi * r

        force = quad(ring, 0, v.D / 2, points=[end])[0]
        assert (v.F_v, v.F_b) == approx((force, (force - outwards * v.G) / v.n))
        assert v.F_b > 0
        assert v.h > v.a


def test_diagram_agrees_with_the_published_example():
    # Engineering problems in hydraulics (2025), 1.4.1: points 9, 7 and 5
    found = solved("plate-pressure-diagram", rho=1000, p0=14715, h1=1.2, h2=1, h3=1)
    assert (found.p_1, found.p_2, found.p_3) == approx((26487, 36297, 46107))


def test_diagram():
    for v in variants("plate-pressure-diagram"):
        depths = (v.h1, v.h1 + v.h2, v.h1 + v.h2 + v.h3)
        assert [v.p_1, v.p_2, v.p_3] == approx([pressure(v, depth) for depth in depths])
        assert (v.p0 < 0) == (v.air == "rarefied")
        if v.p0 < 0:
            assert pressure(v, v.h0) == approx(0, abs=1e-6)
            assert 0 < v.h0 < depths[-1]


def test_hoop_stress_worked_case():
    # 2·10⁶·0.5·3, and 2·10⁶·0.5/(2·0.005)
    found = solved("plate-hoop-stress", load="pressure", p=2e6, d=0.5, delta=0.005, l=3)
    assert (found.F, found.sigma) == approx((3e6, 100e6))


def test_hoop_stress():
    for v in variants("plate-hoop-stress"):
        inside = pressure(v, v.H) if v.load == "head" else v.p
        force = quad(lambda t, v=v, inside=inside: inside * sin(t) * v.d / 2 * v.l, 0, pi)[0]
        assert (v.F, v.sigma) == approx((force, force / 2 / (v.delta * v.l)))
        assert v.delta <= v.d / 20
        assert v.sigma <= 160e6


def test_vertical_wall_agrees_with_the_published_example():
    # Fundamentals of hydraulics (college manual), example 2.2
    assert approx(4218.3) == solved("plate-vertical-wall", wall="tank", rho=860, h=1, b=1).F


def test_vertical_wall():
    for v in variants("plate-vertical-wall"):
        assert (v.F, v.h_D) == approx(resultant(lambda z, v=v: pressure(v, z) * v.b, v.h))
        assert v.p == approx(pressure(v, v.h))
        assert v.wall == "tank" or v.liquid == "water"


def curved_cover(v):
    """The outward force along a cover's axis, and the downward force on one in a wall, summed patch by patch."""
    t, turn = np.meshgrid(np.linspace(0, 1, 121), np.linspace(0, 2 * pi, 121))
    if v.curved == "cylinder":  # its flat ends bear no force in the plane of the drawing
        out, up, across = v.R * np.sin(pi * t), v.R * np.cos(pi * t), v.l * turn / (2 * pi)
    else:
        if v.curved == "sphere":
            out, radius = v.R * np.sin(pi / 2 * t), v.R * np.cos(pi / 2 * t)
        else:
            end = v.d1 / 2 if v.curved == "truncated" else 0
            out, radius = np.interp(t, [0, 0.5, 1], [0, v.c, v.c]), np.interp(t, [0, 0.5, 1], [v.d2 / 2, end, 0])
        up, across = radius * np.cos(turn), radius * np.sin(turn)
    grid = np.stack([out, up, across], axis=-1)
    patches = np.cross(grid[1:, 1:] - grid[:-1, :-1], grid[1:, :-1] - grid[:-1, 1:]) / 2
    patches *= np.sign(patches[..., 0].sum())
    middles = (grid[1:, 1:] + grid[:-1, :-1]) / 2
    loads = pressure(v, v.h_k - middles[..., 1] if v.place == "side" else v.h + middles[..., 0])
    return (loads * patches[..., 0]).sum(), -(loads * patches[..., 1]).sum()


def test_vessel_with_covers():
    readings = {
        "gauge": lambda v: v.p_m,
        "vacuum": lambda v: -v.p_v,
        "piezometer": lambda v: v.rho * G * v.h_p,
        "mercury": lambda v: 13546 * G * v.h_m,
    }
    centroids = {shape: resultant(width, 1)[1] for shape, width in WIDTHS.items()}
    for v in variants("plate-vessel-covers"):
        assert (v.p0, v.p_1) == approx((readings[v.instrument](v), pressure(v, v.h)))
        centroid, slope = centroids[v.shape] * v.a, v.h / hypot(v.h, (v.b2 - v.b1) / getattr(v, "n", 1))

        def load(s, v=v, centroid=centroid, slope=slope):
            return pressure(v, v.h / 2 - (s - centroid) * slope) * getattr(v, "b", v.a) * WIDTHS[v.shape](s / v.a)

        force, centre = resultant(load, v.a)
        assert (v.F, v.e) == approx((force, centroid - centre), rel=2e-4)
        outwards, downwards = curved_cover(v)
        if v.place == "side":
            expected = (outwards, downwards, hypot(outwards, downwards), atan2(downwards, abs(outwards)))
            assert (v.F_h, v.F_v, v.F_k, v.theta) == approx(expected, rel=3e-3)
        else:
            assert v.F_v == approx(outwards, rel=3e-3)


@pytest.mark.parametrize("name", ["plate-pressure-diagram", "plate-vessel-covers"])
def test_the_solutions_diagram_is_to_scale(name):
    ask, bottom = ("corners", "p_3") if name == "plate-pressure-diagram" else ("side", "p_1")
    for problem in problems(name, ask)[:10]:
        parts = read_parts(problem.blueprint.figure, Context(View(problem, "en", True)))
        [diagram] = [part for part in parts if isinstance(part, PressureDiagram)]
        top, floor = (diagram.depth(height * 1j) for height in (diagram.surface, 0))
        assert top / floor == approx(problem.values["p0"] / problem.values[bottom], rel=1e-4)


@pytest.mark.parametrize(
    "name", [f"plate-{name}" for name in ("quarter-cylinder", "inclined-cover", "hemispherical-cover", "end-wall")]
)
def test_only_water_stands_deep_in_the_open_and_covers_are_small(name):
    for v in variants(name):
        if v.liquid != "water" and getattr(v, "tank", "open") == "open":
            assert (v.h_c if name == "plate-inclined-cover" else v.h) <= 3.1
        assert name != "plate-hemispherical-cover" or v.R <= 0.75
