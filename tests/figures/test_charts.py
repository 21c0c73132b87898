import re
from xml.etree import ElementTree

import numpy as np
import pytest

from problemgen.errors import InputError
from problemgen.figures import check_drawing, draw_charts
from problemgen.files.yaml import parse_yaml
from problemgen.variants.view import View
from tests.figures.fake_scene import FakeScene, paths, sample, texts
from tests.templates.support import problems

PUMP = sample("pump-between-tanks")[1]


def chart(source, scene=None):
    charts = parse_yaml(f"- chart: {{{source}}}", "t.yaml")
    check_drawing((), charts)
    return draw_charts(charts, scene or FakeScene())[0]


def numbers(picture):
    return [text for text in texts(picture) if re.fullmatch(r"[−\d.,]+", text.text)]


def reader(picture, right=False):
    """Turns a point of the page into values, as a student does: from the frame and the printed numbers."""
    frame = max((path for path in paths(picture) if len(path) == 4), key=lambda path: abs(path[2] - path[0]))
    low, high = frame[0], frame[2]
    printed = numbers(picture)
    across = [text for text in printed if text.y > low.imag + 2]
    beside = [text for text in printed if text not in across and (text.x > high.real) == right]
    last, top = max(across, key=lambda text: text.x), min(beside, key=lambda text: text.y)
    rise = max(text.y for text in beside) - top.y
    return lambda point: (
        (point.real - low.real) / (last.x - low.real) * float(last.text),
        (low.imag - point.imag) / rise * float(top.text),
    )


@pytest.mark.parametrize(("shutoff", "steepness"), [(42, 3.2e4), (21, 1.7e4), (105, 8e4), (8.2, 7e3)])
def test_curves_read_back_against_their_own_axes(shutoff, steepness):
    (picture,) = draw_charts(PUMP, FakeScene(values={"H0": shutoff, "B": steepness}))
    head, efficiency = (path for path in paths(picture) if len(path) > 50)
    flows, heads = np.array([reader(picture)(point) for point in head]).T
    assert heads == pytest.approx(shutoff - steepness * (flows / 1000) ** 2, rel=0.005)
    flows, percents = np.array([reader(picture, right=True)(point) for point in efficiency]).T
    assert percents == pytest.approx(78 * flows / 18 * (2 - flows / 18), abs=0.1)


@pytest.mark.parametrize("top", [0.37, 1, 9.7, 10.1, 20.5, 26, 49, 51, 99, 101, 1234])
def test_the_grid_is_fine_enough_to_read_to_two_percent(top):
    """The eye finds a fifth of a cell, and the values that matter are at least half of the greatest."""
    picture = chart(f"x: Q, y: H, parts: [{{line: {{path: [[0, {top}], [30, 0]]}}}}]")
    rows = sorted({path[0].imag for path in paths(picture) if path[0].imag == path[1].imag and len(path) == 2})
    cell = rows[1] - rows[0]
    line = next(
        path
        for path in paths(picture)
        if len(path) == 2 and min(abs((path[1] - path[0]).real), abs((path[1] - path[0]).imag)) > 1
    )
    assert cell > 1.3
    assert cell / 5 < 0.02 * 0.5 * (line[1] - line[0]).imag


def test_a_ticket_tells_nothing_of_the_solution():
    source = "x: Q, y: H, parts: [{curve: {y: H0 - B * Q^2}}, {point: {at: [Q, H], label: A, only: solution}}]"
    assert chart(source) == chart(source, FakeScene(values={"Q": 0.5, "H": 300}))
    assert "A" in [text.text for text in texts(chart(source, FakeScene(solved=True)))]


def test_the_solution_keeps_the_tickets_grid():
    ticket, solution = (draw_charts(PUMP, FakeScene(solved=solved))[0] for solved in (False, True))
    assert numbers(ticket) == numbers(solution)
    assert ticket != solution


def test_an_automatic_range_ends_where_the_curve_does():
    picture = chart("x: Q, y: H, parts: [{curve: {y: H0 - B * Q^2}}]")
    curve = next(path for path in paths(picture) if len(path) > 50)
    assert reader(picture)(curve[-1]) == pytest.approx((1000 * (42 / 3.2e4) ** 0.5, 0), abs=0.05)


@pytest.mark.parametrize(("lang", "expected"), [("en", {"0.2", "Q, L/s", "H, m"}), ("uk", {"0,2", "Q, л/с", "H, м"})])
def test_numbers_and_units_follow_the_language(lang, expected):
    picture = chart("x: {quantity: Q, to: 2}, y: H, parts: [{curve: {y: H0 - B * Q^2}}]", FakeScene(lang))
    assert expected <= {text.text for text in texts(picture)}


def test_a_curve_breaks_where_it_has_no_value():
    picture = chart("x: {quantity: l, to: 9}, y: H, parts: [{curve: {y: sqrt((l - 3) * (l - 6))}}]")
    assert len([path for path in paths(picture) if len(path) > 15]) == 2


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("x: Q, y: H, parts: [{curve: {y: z + S * Q^2}}]", "Give the x axis a 'to'"),
        ("x: {quantity: Q, from: 5, to: 5}, y: H, parts: []", "greater than its 'from'"),
        ("x: Q, y: H, parts: [{curve: {y: z, on: y2}}]", "which the chart lacks"),
        ("x: Q, y: W, parts: []", "not a quantity"),
        ("x: Q, y: {quantity: H, unit: kPa}, parts: []", "cannot be shown in kPa"),
        ("x: {quantity: Q, to: 9}, y: H, parts: [{curve: {y: sqrt(-z)}}]", "has no values"),
        ("x: Q, y: H, parts: [{curv: {y: z}}]", "Did you mean 'curve'"),
    ],
)
def test_faults(source, message):
    with pytest.raises(InputError, match=message) as caught:
        chart(source)
    assert caught.value.place == "t.yaml:1"


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ("curve: {y: rho * g * (H0 - B * Q^2)}", "but its axis is in m"),
        ("curve: {y: eta}", "'eta' is a pure number, but its axis is in m"),
        ("curve: {y: H0, on: y2}", "'H0' is in m, but its axis is a pure number"),
        ("curve: {y: z + Q}", "dimensions do not agree"),
        ("curve: {y: z, to: H0}", "'H0' is in m"),
        ("point: {at: [H, Q]}", "'H' is in m"),
        ("line: {path: [[0, z], [Q, N]]}", "'N' is in"),
    ],
)
def test_a_formula_must_suit_its_axis(part, message):
    scene = View(problems("pump-operating-point", "duty")[0], "en", solved=True)
    with pytest.raises(InputError, match=message) as caught:
        chart(f"x: {{quantity: Q, to: 30}}, y: H, y2: eta, parts: [{{{part}}}]", scene)
    assert caught.value.place == "t.yaml:1"


@pytest.mark.parametrize("style", ["dashed", "axis", "thin"])
def test_every_curve_is_bolder_than_the_drop_lines(style):
    def widths(parts):
        picture = chart(f"x: {{quantity: Q, to: 30}}, y: {{quantity: H, to: 50}}, parts: [{parts}]")
        drawn = ElementTree.fromstring(picture.svg).findall("{*}path")
        return {path.get("d"): float(path.get("stroke-width", 0)) for path in drawn if not path.get("d").endswith("Z")}

    grid = widths("")
    (curve,) = (width for d, width in widths(f"{{curve: {{y: z, style: {style}}}}}").items() if d not in grid)
    (drop,) = (width for d, width in widths("{point: {at: [Q, H]}}").items() if d not in grid)
    assert curve > drop > max(grid.values())


@pytest.mark.parametrize("crossing", [3, 12, 22, 25, 27])
def test_a_label_keeps_away_from_a_crossing(crossing):
    parts = (
        f"{{line: {{path: [[0, 20], [30, 20]], label: A}}}}, {{line: {{path: [[{crossing}, 0], [{crossing}, 40]]}}}}"
    )
    picture = chart(f"x: Q, y: H, parts: [{parts}]")
    label = next(text for text in texts(picture) if text.text == "A")
    assert abs(reader(picture)(complex(label.x, label.y))[0] - crossing) > 2.5


def test_an_angular_velocity_is_not_shown_in_revolutions():
    scene = View(problems("statics-rotating-vessel", "surface")[0], "en", solved=False)
    with pytest.raises(InputError, match="cannot be shown in rpm"):
        chart("x: {quantity: omega, unit: rpm, to: 200}, y: z, parts: [{curve: {y: omega^2 * D^2 / (8 * g)}}]", scene)
