"""The templates that draw their schemes, against a derivation that reads only the scheme's name and the givens."""

import math
import re
from functools import cache
from itertools import combinations, islice, pairwise

import fluids
import pytest
from pytest import approx

from problemgen.exam.balance import STEP_MARGIN, work_of
from problemgen.figures import draw_figure
from problemgen.figures.figure import read_parts
from problemgen.figures.parts.notes import Dimension
from problemgen.figures.parts.pipes import Pipe, Tube
from problemgen.figures.reading import Context
from problemgen.template.chains.walking import all_schemes
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.view import View
from tests.templates.support import problems, shipped_table, template

G = 9.81
NAMES = ("pipeline-scheme", "manometer-scheme")
DENSITIES = {"water": 998.2, "kerosene": 800, "oil": 880, "glycerine": 1270, "mercury": 13546}
LISTED = [
    "gauge pipe jet",
    "open-tank sharp-entrance pipe gate-valve into-open-tank",
    "pressure-tank rounded-entrance pipe elbow-90-left confuser pipe bend-90-right bend-45-right expansion pipe jet",
    "gauge pipe bend-30-left bend-60-right bend-30-left filter check-valve into-vacuum-tank",
]


def drawn(name):
    return [problem for ask in template(name).asks for problem in problems(name, ask)]


@cache
def listed():
    fixed = [template("pipeline-scheme").schemes.expand(scheme) for scheme in LISTED]
    return [Dealer([Source(one, (ask,))], seed=1).deal() for one in fixed for ask in one.asks]


def elements(problem):
    return problem.values["scheme"].split("+")


def parts(problem, kind):
    found = read_parts(problem.blueprint.figure, Context(View(problem, "en", solved=False)))
    return [part for part in found if isinstance(part, kind)]


def coefficient(element, number, v, pipe, friction):
    """Return a local loss coefficient, and the pipe to whose velocity it refers."""
    if element in ("expansion", "contraction", "diffuser", "confuser"):
        narrow, wide = sorted((pipe, pipe + 1), key=lambda index: v[f"d{index}"])
        assert (narrow == pipe) == (element in ("expansion", "diffuser"))
        ratio = (v[f"d{narrow}"] / v[f"d{wide}"]) ** 2
        borda = fluids.diffuser_sharp(v[f"d{narrow}"], v[f"d{wide}"], method="Rennels")
        if element in ("expansion", "contraction"):
            return (borda if element == "expansion" else (1 - ratio) / 2), narrow
        beta = v[f"beta{number}"]
        wall = friction(narrow) * (1 - ratio**2) / (8 * math.sin(beta / 2))
        return wall + (math.sin(beta) * borda if element == "diffuser" else 0), narrow
    printed = v[f"zeta{number}"]
    if bend := re.fullmatch(r"(bend|elbow)-(\d+)-\w+", element):
        angle = int(bend[2])
        smooth = fluids.bend_rounded(Di=0.1, angle=angle, fd=0.027, rc=0.15, method="Rennels")
        assert printed == approx(smooth if bend[1] == "bend" else fluids.bend_miter(angle), abs=0.005)
    elif element.startswith("into-"):
        assert printed == fluids.exit_normal()
    elif element.endswith("-entrance"):
        known = {
            "sharp": fluids.entrance_sharp(method="Crane"),
            "rounded": fluids.entrance_rounded(0.1, 0.01, method="Crane"),
            "protruding": fluids.entrance_distance(0.1, t=0, l=0.1, method="Idelchik"),
        }
        assert printed == approx(known[element.split("-")[0]])
    elif (row := element.removesuffix("-valve")) in ("gate", "disc", "cock"):
        curve = shipped_table("valves").rows[row].cells["zeta"]
        assert (approx(v[f"n{number}"]), approx(printed)) in zip(curve.at, curve.values, strict=True)
    return printed, max(pipe, 1)


def test_a_pipelines_key_balances_the_energy_that_its_figure_shows():
    for problem in [*drawn("pipeline-scheme"), *listed()]:
        v, names = problem.values, elements(problem)

        def speed(pipe, v=v):
            return 4 * v["Q"] / (math.pi * v[f"d{pipe}"] ** 2)

        def friction(pipe, v=v):
            return fluids.Alshul_1952(speed(pipe) * v[f"d{pipe}"] / v["nu"], v["k"] / v[f"d{pipe}"])

        pipe, number, lost = 0, 0, dict.fromkeys(range(1, names.count("pipe") + 1), 0)
        for element in names[1:]:
            if element == "pipe":
                pipe += 1
                lost[pipe] += friction(pipe) * v[f"l{pipe}"] / v[f"d{pipe}"] * speed(pipe) ** 2 / (2 * G)
            elif element != "jet":
                number += 1
                zeta, where = coefficient(element, number, v, pipe, friction)
                lost[where] += zeta * speed(where) ** 2 / (2 * G)
        rise = sum(math.copysign(v["z"], (one.to - one.from_).imag) for one in parts(problem, Dimension))
        start = (v.get("p_m", 0) - v.get("p_v1", 0)) / (v["rho"] * G) + (names[0] == "gauge") * speed(1) ** 2 / (2 * G)
        end = (v.get("p_t", 0) - v.get("p_v2", 0)) / (v["rho"] * G) + (names[-1] == "jet") * speed(pipe) ** 2 / (2 * G)
        assert (v["h1"], v["h_loss"]) == approx((lost[1], sum(lost.values())), rel=1e-6), names
        assert start == approx(end + rise + sum(lost.values()), abs=1e-5), names


def test_a_forgotten_velocity_head_costs_a_mark():
    ends = set()
    for problem in drawn("pipeline-scheme"):
        v, names, sought = problem.values, elements(problem), problem.blueprint.find[-1]
        for end, pipe in (("gauge", 1), ("jet", 2)):
            if end in names:
                ends.add(end)
                head = v[f"v{pipe}"] ** 2 / (2 * G)
                per_head = {"z": 1, "p_m": v["rho"] * G, f"l{pipe}": v[f"d{pipe}"] / v[f"lam{pipe}"] / head}
                assert head * per_head[sought] > 0.04 * v[sought], names
    assert ends == {"gauge", "jet"}


def test_the_height_is_not_dimensioned_along_the_pipe():
    for problem in drawn("pipeline-scheme"):
        (height,) = parts(problem, Dimension)
        legs = [leg for piece in parts(problem, Pipe) for leg in pairwise(piece.path)]
        level = [end.real for start, end in legs if start.imag == end.imag == height.from_.imag]
        assert "gauge" not in elements(problem) or max(level) <= height.from_.real + 1e-4


def test_a_pipelines_figure_has_its_angles_and_bores():
    for problem in [*drawn("pipeline-scheme"), *listed()]:
        pieces = parts(problem, Pipe)
        assert all(abs(one.path[-1] - other.path[0]) < 1e-4 for one, other in pairwise(pieces))
        legs = [end - start for piece in pieces for start, end in pairwise(piece.path) if abs(end - start) > 1e-3]
        turns = (math.degrees(math.atan2((b / a).imag, (b / a).real)) for a, b in pairwise(legs))
        bends = re.findall(r"(\d+)-(left|right)", problem.values["scheme"])
        assert [round(turn) for turn in turns if round(turn)] == [int(a) * (1 if w == "left" else -1) for a, w in bends]
        widths = [piece.width[0] for piece in pieces if piece.flow is not None]
        bores = [problem.values[f"d{number}"] for number in range(1, len(widths) + 1)]
        assert [width / widths[0] for width in widths] == approx([bore / bores[0] for bore in bores], rel=1e-4)


def test_a_manometers_key_follows_from_the_levels_in_its_figure():
    for problem in drawn("manometer-scheme"):
        v, (*columns, end) = problem.values, elements(problem)
        liquids = [
            next(DENSITIES[word] for word in name.split("-") if word in DENSITIES) for name in columns if name != "air"
        ]
        # The figure is to scale, so its dimensions say which way each column runs and how far.
        rises = [0.2 * (one.to - one.from_).imag for one in parts(problem, Dimension)]
        assert list(map(abs, rises)) == approx([v[f"h{number}"] for number in range(1, 5)])
        beyond = {"open": 0, "gauge": v.get("p_m"), "vacuum-gauge": -v.get("p_v", 0)}[end]
        weights = [rho * G * rise for rho, rise in zip(liquids, rises, strict=True)]
        assert (v["p0"], v["p1"]) == approx((beyond + sum(weights), beyond + sum(weights[1:])), rel=1e-6), columns
        assert (v["p_abs"], v["H"]) == approx((101325 + v["p0"], v["p0"] / (liquids[0] * G)))


def test_the_heavier_liquid_lies_below_at_every_level():
    for problem in drawn("manometer-scheme"):
        *columns, _ = elements(problem)
        densities = [next((DENSITIES[word] for word in name.split("-") if word in DENSITIES), 1.2) for name in columns]
        for tube, (near, far) in zip(parts(problem, Tube), pairwise(densities), strict=False):
            assert (tube.path[-1].imag < tube.path[-2].imag) == (far > near), columns
            assert {near, far} not in ({998.2, 1270}, {800, 880}), "these would mix"


@pytest.mark.parametrize("name", NAMES)
def test_there_are_hundreds_of_schemes_of_equal_work(name):
    assert len(set(islice(all_schemes(template(name).schemes.chain), 500))) == 500
    for ask in template(name).asks:
        assert len({problem.values["scheme"] for problem in problems(name, ask)}) == len(problems(name, ask))
    works = [work_of(problem.blueprint) for problem in drawn(name)]
    assert {(work.parts, work.is_coupled) for work in works} == {(3, False)}
    assert max(work.steps for work in works) - min(work.steps for work in works) <= STEP_MARGIN


@pytest.mark.parametrize("name", NAMES)
def test_labels_keep_apart(name):
    for problem in drawn(name)[::4]:
        svg = draw_figure(problem.blueprint.figure, View(problem, "uk", solved=True)).svg
        spots = [(float(x), float(y)) for x, y in re.findall(r'<text x="([\d.]+)" y="([\d.]+)"', svg)]
        assert all(abs(a[0] - b[0]) > 2.5 or abs(a[1] - b[1]) > 2.5 for a, b in combinations(spots, 2))
