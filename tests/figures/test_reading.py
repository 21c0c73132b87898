from contextlib import suppress
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problemgen.errors import InputError
from problemgen.figures import check_drawing, draw_charts, draw_figure
from problemgen.files.yaml import parse_yaml
from tests.figures.fake_scene import DRAWINGS, FakeScene, drawn, sample

BOX = "from: [0, 0], to: [1, 1]"


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ("tnak: {}", "Did you mean 'tank'"),
        (f"tank: {{{BOX}, levle: 1}}", "Did you mean 'level'"),
        ("tank: {from: [0, 0]}", "lacks the option 'to'"),
        ("tank: {from: [0,5, 1,5], to: [1, 1]}", "decimals with a point"),
        (f"tank: {{{BOX}, level: [1]}}", "not a list"),
        (f"tank: {{{BOX}, fill: mercyry}}", "Did you mean 'mercury'"),
        (f"tank: {{{BOX}, only: key}}", "ticket, solution"),
        (f"tank: {{{BOX}, label: {{ua: бак}}}}", "no language 'ua'"),
        ("tank: big", "needs its options in braces"),
        ("tank", "write each part as"),
        ("valve: {on: p, at: 0.5}", "no earlier pipe"),
        ("valve: {at: 0.5}", "only beside 'on'"),
        ("point: {at: A}", "no earlier point"),
        ("pipe: {path: [[0, 0]]}", "two points or more"),
        ("pipe: {path: [[0, 0], [1, 0], [2, 0]], width: [1, 2]}", "one for each point"),
        ("angle: {at: [0, 0], to: 90 - alpha}", "needs its unit"),
        ("arrow: {from: [0, 0]}", "exactly two"),
        ("nozzle: {at: [0, 0], shape: external-cilinder}", "Did you mean 'external-cylinder'"),
        ("circle: {at: [0, 0], radius: -1}", "above zero"),
        ("point: {at: [0, 99999]}", "beyond the limit"),
        ("size: {width: 500}", "from 30 to 165"),
        ("group: {only: solution, parts: [{hinge: {}}]}", "lacks the option 'at'"),
    ],
)
def test_a_fault_is_found_on_loading_with_its_line(part, message):
    with pytest.raises(InputError, match=message) as caught:
        check_drawing(parse_yaml(f"- point: {{at: [0, 0]}}\n- {part}", "t.yaml"), ())
    assert caught.value.place == "t.yaml:2"


@pytest.mark.parametrize(
    ("part", "message"),
    [
        ("point: {at: [0, 1 / (z - z)]}", "no finite value"),
        ("point: {at: [0, alfa]}", "Did you mean 'alpha'"),
        ("face: {at: [0, 0], height: 1, shape: circel}", "Did you mean 'circle'"),
        ("face: {at: [0, 0], height: 1, shape: outlet}", "no value 'external-cylinder'"),
    ],
)
def test_a_fault_that_needs_a_variant(part, message):
    with pytest.raises(InputError, match=message) as caught:
        drawn(f"- {part}")
    assert caught.value.place == "t.yaml:1"


@pytest.mark.parametrize(
    ("part", "count"),
    [
        ("point: {at: [0, 0]}", 301),
        ("point: {at: [0, 0], label: A}", 151),
        (f"wall: {{hatch: below, path: [{'[0, 0], [9, 1], ' * 40}]}}", 20),
        (f"pipe: {{path: [{'[0, 0], [9, 1], ' * 21}]}}", 1),
    ],
)
def test_too_much_is_refused(part, count):
    with pytest.raises(InputError, match="than the limit of"):
        drawn(f"- {part}\n" * count)


def _spoiled(node, data):
    if data.draw(st.integers(0, 24)) == 13:
        odd = ["0", "-1", "1", "9999", "0.000001", "1e25", "", "alpha", [], {}, ["0", "0"], [["0", "0"], ["0", "0"]]]
        if isinstance(node, str):
            return data.draw(st.sampled_from(odd))
        return data.draw(st.sampled_from([*odd[-4:], node, node, node, node]))
    if isinstance(node, dict):
        return {key: _spoiled(value, data) for key, value in node.items()}
    return [_spoiled(item, data) for item in node] if isinstance(node, list) else node


@settings(max_examples=200, deadline=None, derandomize=True, database=None)
@given(st.sampled_from(sorted(path.stem for path in DRAWINGS.glob("*.yaml"))), st.data())
def test_a_spoiled_drawing_gives_a_picture_or_a_message(name, data):
    parts, charts = ([_spoiled(part, data) for part in drawing] for drawing in sample(name))
    scene, pictures = FakeScene(solved=True), []
    with suppress(InputError):
        pictures += filter(None, [draw_figure(parts, scene)])
    with suppress(InputError):
        pictures += draw_charts(charts, scene)
    for picture in pictures:
        assert ElementTree.fromstring(picture.svg).get("width") == f"{picture.width}mm"
        assert picture.width < 1000
