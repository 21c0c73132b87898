from itertools import pairwise

import pytest

from problemgen.errors import InputError
from tests.figures.fake_scene import drawn, paths

KINDS = ["tank", "pump", "motor", "throttle", "relief", "check", "filter"]


def test_each_symbol_has_its_own_picture():
    sources = [
        f"- symbol: {{at: [0, 0], kind: {kind}, adjustable: {flag}}}" for kind in KINDS for flag in ("yes", "no")
    ]
    assert len({drawn(source).svg for source in sources}) == len(sources)


@pytest.mark.parametrize(("crossed", "leaning"), [("no", False), ("yes", True)])
def test_the_working_square_is_the_one_on_the_lines(crossed, leaning):
    line, *marks = paths(
        drawn(
            "- circuit-line: {path: [[-0.25, -1], [-0.25, -0.5]]}\n"
            f"- directional-valve: {{at: [0, 0], width: 1, crossed: {crossed}}}"
        )
    )
    (shaft,) = [mark for mark in marks if len(mark) == 2 and abs(mark[0] - line[-1]) < 0.05]
    assert (shaft[1].real - shaft[0].real > 1) == leaning


def test_the_arrowhead_keeps_clear_of_a_symbol():
    line, filter_, *_, head = paths(
        drawn('- circuit-line: {path: [[0, 0], [8, 0]], flow: ""}\n- symbol: {at: [4, 0], kind: filter}')
    )
    assert head[0].real > head[1].real
    assert head[0].imag == pytest.approx(line[0].imag, abs=0.02)
    assert min(abs(point - corner) for point in head for corner in filter_) > 5


@pytest.mark.parametrize("teeth", [8, 13])
def test_a_gear_has_its_teeth_one_module_above_the_pitch_circle(teeth):
    hub, outline = paths(
        drawn(f"- gear: {{at: [0, 0], radius: 1, teeth: {teeth}}}\n- circuit-line: {{path: [[0, 0], [1, 0]]}}")
    )
    radii = [abs(point - hub[0]) / abs(hub[1] - hub[0]) for point in outline]
    assert max(radii) == pytest.approx(1 + 2 / teeth, abs=0.005)
    assert sum(before < 1.02 <= after for before, after in pairwise(radii)) == teeth


@pytest.mark.parametrize("teeth", [0, 7.5, 5000])
def test_an_impossible_gear_is_refused(teeth):
    with pytest.raises(InputError, match="whole number of teeth"):
        drawn(f"- gear: {{at: [0, 0], radius: 1, teeth: {teeth}}}")
