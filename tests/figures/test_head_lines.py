"""The energy and piezometric lines of a pipe."""

import pytest

from problemgen.errors import InputError
from problemgen.figures import check_drawing, draw_figure, has_solution_parts
from problemgen.figures.figure import read_parts
from problemgen.figures.reading import Context
from problemgen.files.yaml import parse_yaml
from tests.figures.fake_scene import FakeScene

STATIONS = "[{x: 0}, {x: 0, loss: 0.5, velocity: 1}, {x: 4, loss: 4.5}, {x: 4, loss: 1, velocity: 2}]"


def figure(stations=STATIONS, shift="[0, 0]"):
    heads = f"{{only: solution, top: 5, bottom: 1, energy: total, piezometric: static, stations: {stations}}}"
    pipe = f"{{pipe: {{path: [[0, 0], [4, 0]], heads: {heads}}}}}"
    return parse_yaml(f"figure: [{{group: {{shift: {shift}, parts: [{pipe}]}}}}]", "test")["figure"]


def lines(parts):
    return read_parts(parts, Context(FakeScene(solved=True)))[0].lines()


def test_the_losses_and_the_last_velocity_head_fill_the_height():
    # 0.5 + 4.5 + 1 + 2 = 8 heads in a height of 4.
    assert lines(figure()) == ((5j, 4.75j, 4 + 2.5j, 4 + 2j), (5j, 4.25j, 4 + 2j, 4 + 1j))


def test_the_lines_move_with_their_group():
    assert lines(figure(shift="[2, 3]"))[0] == tuple(point + 2 + 3j for point in lines(figure())[0])


def test_only_the_solution_shows_them_with_their_legend():
    ticket, solution = (draw_figure(figure(), FakeScene(solved=solved)).svg for solved in (False, True))
    assert [(word in ticket, word in solution) for word in ("total", "static")] == [(False, True)] * 2
    assert has_solution_parts(figure())


def test_one_station_is_refused_on_loading():
    with pytest.raises(InputError, match="two stations or more"):
        check_drawing(figure("[{x: 0, loss: 1}]"), ())


def test_lines_with_no_fall_are_refused():
    with pytest.raises(InputError, match="more than zero"):
        draw_figure(figure("[{x: 0}, {x: 4}]"), FakeScene(solved=True))
