import io
import json
import math
import re
import subprocess
import sys
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import pytest
from msgspec.structs import fields
from pypdf import PdfReader

from problemgen.figures import check_drawing, draw_charts, draw_figure, figure, has_solution_parts
from problemgen.figures.lettering import Run, literal, symbol
from problemgen.files.yaml import parse_yaml
from tests.figures.fake_scene import DRAWINGS, FakeScene, drawn, paths, sample, texts, typeset

SAMPLES = sorted(path.stem for path in DRAWINGS.glob("*.yaml"))
MANUAL = (Path(__file__).parents[2] / "docs" / "figures.md").read_text(encoding="utf-8")
OUTLETS = ["orifice", "external-cylinder", "internal-cylinder", "converging", "diverging", "conoidal", "laval"]
SHAPES = ["circle", "ellipse", "square", "rectangle", "triangle", "trapezoid", "semicircle"]


@pytest.mark.parametrize("solved", [False, True])
@pytest.mark.parametrize("name", SAMPLES)
def test_a_sample_fills_its_room_with_plain_svg(name, solved):
    parts, charts = sample(name)
    check_drawing(parts, charts)
    picture = draw_figure(parts, FakeScene("uk", solved))
    room = parts[0].get("size", {})
    assert 0.85 < max(picture.width / float(room.get("width", 80)), picture.height / float(room.get("height", 62))) <= 1
    for element in ElementTree.fromstring(picture.svg).iter():
        assert element.tag.split("}")[1] in ("svg", "defs", "path", "text", "tspan")
        assert not {"id", "style", "class", "href"} & set(element.attrib)


@pytest.mark.parametrize("name", SAMPLES)
def test_labels_keep_apart(name):
    for first, second in combinations(texts(draw_figure(sample(name)[0], FakeScene("uk", True))), 2):
        assert abs(first.x - second.x) > 2.5 or abs(first.y - second.y) > 2.5, (first, second)


def test_the_samples_use_every_part():
    written = "".join(path.read_text(encoding="utf-8") for path in DRAWINGS.glob("*.yaml"))
    assert [name for name in figure.PARTS if f"- {name}:" not in written] == []


@pytest.mark.parametrize("example", re.findall(r"```yaml\n(.*?)```", MANUAL, re.DOTALL))
def test_the_manuals_examples_draw(example):
    document = parse_yaml(example, "manual")
    parts, charts = document.get("figure", ()), document.get("charts", ())
    check_drawing(parts, charts)
    assert draw_figure(parts, FakeScene(solved=True)) or draw_charts(charts, FakeScene(solved=True))


@pytest.mark.parametrize("name", figure.PARTS)
def test_the_manual_lists_every_option(name):
    row = next(line for line in MANUAL.splitlines() if line.startswith(f"| `{name}` |") and line.count("|") == 4)
    shared = {"label", "side", "nudge"} | ({"at", "on", "direction"} if hasattr(figure.PARTS[name], "seat") else set())
    options = {option.name.rstrip("_") for option in fields(figure.PARTS[name])} - shared
    assert set(re.findall(r"`(\w+)`", row.split("|")[2])) == options


@pytest.mark.parametrize(
    ("name", "choice", "options"), [("nozzle", "outlet", OUTLETS), ("inclined-gate", "shape", SHAPES)]
)
def test_each_option_of_a_choice_has_its_own_picture(name, choice, options):
    pictures = {draw_figure(sample(name)[0], FakeScene(choices={choice: option})) for option in options}
    assert len(pictures) == len(options)


@pytest.mark.parametrize(
    ("lang", "reading", "letter"), [("en", 1, "M"), ("en", -1, "V"), ("uk", 1, "М"), ("ru", -1, "В")]
)
def test_a_gauges_letter(lang, reading, letter):
    picture = drawn("- gauge: {at: [0, 0], vacuum: p_m < 0}", FakeScene(lang, values={"p_m": reading}))
    assert [text.text for text in texts(picture)] == [letter]


@pytest.mark.parametrize(("angle", "degrees"), [("30", 30), ("alpha", 60), ("180 deg - alpha", 120), ("up", 90)])
def test_plain_angles_are_degrees_and_formulas_radians(angle, degrees):
    ((start, end),) = paths(drawn(f"- line: {{path: [[0, 0], {{from: [0, 0], direction: {angle}, distance: 1}}]}}"))
    assert math.degrees(math.atan2(start.imag - end.imag, end.real - start.real)) == pytest.approx(degrees, abs=0.05)


@pytest.mark.parametrize("curve", ["around: [0, 0]", "through: [0.6, 0.8]"])
def test_an_arc_keeps_its_radius(curve):
    (arc,) = paths(drawn(f"- line: {{path: [[1, 0], {{to: [0, 1], {curve}}}]}}"))
    centre = complex(arc[-1].real, arc[0].imag)
    assert len(arc) > 10
    assert [abs(point - centre) for point in arc] == pytest.approx([abs(arc[0] - centre)] * len(arc), abs=0.03)


def test_a_parabola_rises_with_the_square():
    (curve,) = paths(drawn("- line: {path: [[-1, 1], {to: [1, 1], parabola: [0.5, 0.25]}]}"))
    half, vertex = (curve[-1] - curve[0]).real / 2, curve[len(curve) // 2]
    heights = [(point - vertex).real ** 2 / half for point in curve]
    assert [vertex.imag - point.imag for point in curve] == pytest.approx(heights, abs=0.05)


def test_conditions_choose_the_parts():
    source = """
    - label: {at: [0, 0], text: always}
    - label: {at: [0, 1], text: ticket, only: ticket}
    - group: {when: p0 > 0, shift: [0, 2], parts: [{label: {at: [0, 0], text: solution, only: solution}}]}
    """

    def shown(**scene):
        return [text.text for text in texts(drawn(source, FakeScene(**scene)))]

    assert shown() == ["always", "ticket"]
    assert shown(solved=True) == ["always", "solution"]
    assert shown(solved=True, values={"p0": -1}) == ["always"]
    assert drawn("- point: {at: [0, 0], only: solution}") is None
    assert has_solution_parts(sample("quarter-cylinder")[0])
    assert not has_solution_parts(sample("u-tube")[0])


def test_a_share_of_a_pipe_is_not_mistaken_for_a_point():
    pipe = "- pipe: {id: p, path: [[0, 0], [4, 0]]}\n"
    assert drawn(pipe + "- valve: {on: p, at: 0.5}") != drawn(pipe + "- valve: {on: p, at: [0.5, 0]}")
    assert drawn(pipe + "- valve: {on: p, at: 0.5}") == drawn(pipe + "- valve: {on: p, at: [2, 0]}")


def test_side_overrides_the_automatic_spot():
    picture = drawn("- point: {at: [0, 0], label: A, side: below}")
    assert texts(picture)[0].y > max(point.imag for point in paths(picture)[0]) + 2


@pytest.mark.parametrize(
    ("runs", "expected"),
    [
        (symbol("ρ_м"), [Run("ρ", True), Run("м", False, -1)]),
        (symbol("Δp"), [Run("Δ"), Run("p", True)]),
        (symbol("Re_1"), [Run("Re"), Run("1", False, -1)]),
        (symbol("h_c"), [Run("h", True), Run("c", True, -1)]),
        (symbol("p_abs"), [Run("p", True), Run("abs", False, -1)]),
        (literal("air"), [Run("air")]),
        (literal("v²/2g"), [Run("v", True), Run("2", False, 1), Run("/"), Run("2"), Run("g", True)]),
    ],
)
def test_notation(runs, expected):
    assert list(runs) == expected


def test_a_label_stays_text():
    picture = drawn('- label: {at: [0, 0], text: "<b>&amp;\\x01</b>"}')
    assert [text.text for text in texts(picture)] == ["<b>&amp;</b>"]


def test_typst_sets_greek_and_cyrillic_in_its_own_italics(tmp_path):
    picture = drawn("- label: {at: [0, 0], text: [rho_m, Б, Σζ, 10⁻⁶]}", FakeScene("uk"))
    found = {}

    def note(text, matrix, text_matrix, font, size):
        found.update(dict.fromkeys(text.strip(), font["/BaseFont"] if font else ""))

    PdfReader(io.BytesIO(typeset(picture, tmp_path))).pages[0].extract_text(visitor_text=note)
    assert all("NewCM10-Italic" in found[letter] for letter in "ρБζ")
    assert all("NewCM10-Regular" in found[letter] for letter in "мΣ6")


def test_the_same_bytes_after_json_and_in_another_process():
    parts = sample("u-tube")[0]
    program = (
        "import json, sys; from problemgen.figures import draw_figure; from tests.figures.fake_scene import FakeScene;"
        "print(json.dumps(draw_figure(json.load(sys.stdin), FakeScene()).svg))"
    )
    root = Path(__file__).parents[2]
    other = subprocess.check_output([sys.executable, "-c", program], input=json.dumps(parts), text=True, cwd=root)
    assert json.loads(other) == draw_figure(parts, FakeScene()).svg


def test_variants_that_look_alike_share_one_picture():
    parts = sample("gauge-depth")[0]
    assert draw_figure(parts, FakeScene(values={"p_m": 1})) is draw_figure(parts, FakeScene(values={"p_m": 2}))
