"""The templates that draw their schemes, against a derivation that reads only the scheme's name and the givens."""

import math
import re
from dataclasses import replace
from functools import cache
from itertools import combinations, islice, pairwise

import fluids
import pytest
from pytest import approx

from problemgen.errors import InputError
from problemgen.exam.balance import STEP_MARGIN, work_of
from problemgen.figures import draw_figure
from problemgen.figures.figure import read_parts
from problemgen.figures.parts.notes import Dimension
from problemgen.figures.parts.pipes import Pipe, Tube
from problemgen.figures.reading import Context
from problemgen.locales import LANGUAGES
from problemgen.template.chains.walking import all_schemes
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.solve import solve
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
    "side-gauge-tank own-entrance pipe own-bend-90-left own-valve straight jet",
    "open-tank sharp-entrance pipe elbow-110-right straight bend-110-left into-open-tank equal-depths",
    "open-tank rounded-entrance pipe into-vacuum-tank supply-depth receiving-depth",
    "vacuum-tank sharp-entrance pipe bend-35-right jet supply-depth",
    "open-tank sharp-entrance pipe elbow-15-left jet supply-depth",
    "pressure-tank sharp-entrance pipe elbow-90-left into-pressure-tank receiving-depth supply-depth",
]
KGF = 98066.5


def drawn(name):
    return [problem for ask in template(name).asks for problem in problems(name, ask)]


@cache
def listed():
    fixed = [template("pipeline-scheme").schemes.expand(scheme) for scheme in LISTED]
    return [Dealer([Source(one, (ask,))], seed=1).deal() for one in fixed for ask in ("head", "flow")]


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
    if element.startswith("own-"):
        return printed, max(pipe, 1)
    if bend := re.fullmatch(r"(bend|elbow)-(\d+)-\w+", element):
        angle = int(bend[2])
        smooth = fluids.bend_rounded(Di=0.1, angle=angle, fd=0.027, rc=0.15, method="Rennels")
        assert printed == approx(smooth if bend[1] == "bend" else fluids.bend_miter(angle), abs=0.01)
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

        def friction(pipe, v=v, given=problem.blueprint.given):
            if f"lam{pipe}" in given:
                return v[f"lam{pipe}"]
            return fluids.Alshul_1952(speed(pipe) * v[f"d{pipe}"] / v["nu"], v["k"] / v[f"d{pipe}"])

        pipe, number, lost = 0, 0, dict.fromkeys(range(1, names.count("pipe") + 1), 0)
        for element in names[1:]:
            if element == "pipe":
                pipe += 1
                lost[pipe] += friction(pipe) * v[f"l{pipe}"] / v[f"d{pipe}"] * speed(pipe) ** 2 / (2 * G)
            elif element not in ("jet", "straight") and "depth" not in element:
                number += 1
                zeta, where = coefficient(element, number, v, pipe, friction)
                lost[where] += zeta * speed(where) ** 2 / (2 * G)
        # The last dimension is z, from the start to the end.
        rise = math.copysign(v["z"], (z := parts(problem, Dimension)[-1]).to.imag - z.from_.imag) if "z" in v else 0
        rise += v["H2"] if "receiving-depth" in names else 0
        rise -= v["H1"] if "supply-depth" in names else 0
        start = (v.get("p_m", 0) - v.get("p_v1", 0)) / (v["rho"] * G) + (names[0] == "gauge") * speed(1) ** 2 / (2 * G)
        end = (v.get("p_t", 0) - v.get("p_v2", 0)) / (v["rho"] * G) + ("jet" in names) * speed(pipe) ** 2 / (2 * G)
        assert (v["h1"], v["h_loss"]) == approx((lost[1], sum(lost.values())), rel=1e-6), names
        assert start == approx(end + rise + sum(lost.values()), abs=1e-5), names
        if problem.blueprint.ask == "flow":
            assert v["zeta_s"] * speed(pipe) ** 2 / (2 * G) == approx(sum(lost.values())), names


def outflow(head, d, coefficients):
    return math.pi * d**2 / 4 * math.sqrt(2 * G * head / coefficients)


def head_lost(flow, d, length, k, local):
    speed = 4 * flow / (math.pi * d**2)
    return (fluids.Alshul_1952(speed * d / 1e-6, k / d) * length / d + local) * speed**2 / (2 * G)


@pytest.mark.parametrize(
    ("scheme", "given", "sought", "expected"),
    [
        (
            "side-gauge-tank own-entrance pipe own-valve jet",
            {"ask": "flow", "p_m": 0.1 * KGF, "d1": 0.05, "l1": 3, "lam1": 0.03, "zeta1": 0.7, "zeta2": 2},
            "Q",
            outflow(1, 0.05, 1 + 1.8 + 2.7),
        ),
        (
            "open-tank own-entrance pipe own-valve elbow-110-right jet",
            {"ask": "flow", "z": 1.5, "d1": 0.1, "l1": 3, "lam1": 0.03, "zeta1": 0.65, "zeta2": 2},
            "Q",
            outflow(1.5, 0.1, 1 + 0.9 + 2.65 + fluids.bend_miter(110)),
        ),
        (
            "open-tank sharp-entrance pipe elbow-110-right elbow-110-left into-open-tank equal-depths",
            {"Q": 0.003, "d1": 0.05, "l1": 50, "k": 5e-5},
            "z",
            head_lost(0.003, 0.05, 50, 5e-5, 1.5 + 2 * fluids.bend_miter(110)),
        ),
        (
            "open-tank sharp-entrance pipe into-open-tank supply-depth receiving-depth",
            {"Q": 0.006, "H2": 1, "d1": 0.1, "l1": 10, "k": 1e-4},
            "H1",
            1 + head_lost(0.006, 0.1, 10, 1e-4, 1.5),
        ),
        (
            "gauge pipe elbow-40-right elbow-120-left straight jet",
            {"Q": 0.005, "z": 1, "d1": 0.1, "l1": 10, "k": 1e-4},
            "p_m",
            1000 * G * (1 + head_lost(0.005, 0.1, 10, 1e-4, fluids.bend_miter(40) + fluids.bend_miter(120))),
        ),
    ],
)
def test_a_textbooks_short_pipelines(scheme, given, sought, expected):
    """The givens are from Yevsieieva et al., Engineering problems in hydraulics, 5.2; the schemes are inferred."""
    values = solve(template("pipeline-scheme").schemes.expand(scheme), {"rho": 1000, "nu": 1e-6, **given}).values
    assert values[sought] == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("scheme", "error"),
    [
        ("gauge pipe jet supply-depth", r"supply-depth \(depth of the entrance.*needs a supply tank"),
        ("open-tank sharp-entrance pipe jet receiving-depth", "needs a receiving tank"),
        ("open-tank sharp-entrance pipe into-open-tank supply-depth equal-depths", "no dimension yet"),
        ("open-tank sharp-entrance pipe into-open-tank equal-depths", "below the source's level"),
        ("gauge pipe elbow-120-left elbow-120-right elbow-120-right jet", "cross itself"),
        ("gauge pipe pipe", r"would fit: bend-10…120-left \(smooth bend of 10…120° to the left\), "),
    ],
)
def test_an_unsound_scheme_is_refused(scheme, error):
    with pytest.raises(InputError, match=error):
        template("pipeline-scheme").schemes.expand(scheme)


@pytest.mark.parametrize("name", NAMES)
def test_every_element_has_its_own_title_in_every_language(name):
    known = template(name).schemes.chain.elements.values()
    for lang in LANGUAGES:
        assert len({element.title[lang] for element in known}) == len(known)


def test_a_scheme_is_told_in_words():
    words = template("pipeline-scheme").schemes.in_words("gauge, pipe, elbow-40-left, jett", "uk")
    assert words == "манометр на трубі → труба → різкий поворот на 40° ліворуч → jett"


def test_a_drawn_scheme_has_only_the_commonest_bends():
    names = {name for problem in drawn("pipeline-scheme") for name in elements(problem)}
    assert {angle for name in names for angle in re.findall(r"\d+", name)} == {"30", "45", "60", "90"}
    assert not any(name.startswith(("own-", "side-")) for name in names)


def test_a_forgotten_velocity_head_costs_a_mark():
    ends = set()
    for problem in drawn("pipeline-scheme"):
        v, names, sought = problem.values, elements(problem), problem.blueprint.find[-1]
        for end, pipe in (("gauge", 1), ("jet", 2)):
            if end in names:
                ends.add(end)
                head = v[f"v{pipe}"] ** 2 / (2 * G)
                per_head = {"z": 1, "p_m": v["rho"] * G, f"l{pipe}": v[f"d{pipe}"] / v[f"lam{pipe}"] / head}
                per_head["h1"] = v["h1"] / (v.get("H", 1) - head)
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


def test_a_manometers_long_columns_are_shortened_and_keep_their_order():
    fixed = template("manometer-scheme").schemes.expand("vessel-of-water u-mercury-up tank-of-water open")
    problem = Dealer([Source(fixed, ("head",))], seed=1).deal()
    long = replace(problem, values={**problem.values, "h1": 5, "h2": 0.1, "h3": 4})
    down, up, last = (0.2 * (one.to - one.from_).imag for one in parts(long, Dimension))
    assert (down, up, last) == approx((-1.6 - 0.34, 0.1, 1.5 + 0.25))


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
