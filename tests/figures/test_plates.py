"""Pressure diagrams, read back from the sheet at 10 mm to the unit."""

from pytest import approx

from problemgen.figures import draw_figure
from problemgen.figures.parts.plates import Plate
from problemgen.figures.parts.pressure import PressureDiagram
from problemgen.figures.sheet import BLACK, MEDIUM, THIN, Canvas
from problemgen.files.yaml import parse_yaml
from tests.figures.fake_scene import FakeScene


def marks(part):
    sheet = Canvas(10, "en")
    part.draw(sheet)
    return sheet.marks


def diagram(**options):
    """The outline and the arrows' shafts on a wall 4 high, with the liquid on its right."""
    drawn = marks(PressureDiagram(path=(4j, 0j), wet=1, **options))
    outline = next(mark.lines[0] for mark in drawn if mark.pen == MEDIUM)
    return list(outline), [mark.lines[0] for mark in drawn if mark.pen == THIN]


def test_the_pressure_of_a_gas_is_uniform():
    outline, arrows = diagram(level=5, surface=3)
    assert outline == approx([40j, 10 + 40j, 10 + 30j, 25, 0])
    assert {end.real < start.real for start, end in arrows} == {True}


def test_outside_a_vacuum_pushes_in_and_a_pressure_out():
    outline, arrows = diagram(level=2, outside=True)
    assert outline == approx([40j, -10 + 40j, 20j, -10, 0])
    assert {(start.imag > 20, end.real > start.real) for start, end in arrows} == {(True, True), (False, False)}


def test_a_plate_is_light_enough_to_show_a_point():
    [bar] = marks(Plate(path=(0j, 3 + 0j)))
    assert bar.fill != BLACK
    assert 2 * max(point.imag for point in bar.lines[0]) - bar.pen.width > 1


def test_a_diagram_states_its_values_in_a_solution_only():
    source = "- pressure-diagram: {path: [[0, 4], [0, 0]], level: 4, wet: right, values: [{at: [0, 0], of: p_m}]}"
    ticket, solution = (draw_figure(parse_yaml(source, "t.yaml"), FakeScene("uk", on)).svg for on in (False, True))
    assert "20,0\u00a0кПа" in solution
    assert "кПа" not in ticket
