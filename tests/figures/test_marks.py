"""Sharp elbows, and lines that are named at both ends."""

from problemgen.figures.figure import read_parts
from problemgen.figures.reading import Context
from problemgen.figures.sheet import Canvas
from problemgen.files.yaml import parse_yaml
from tests.figures.fake_scene import FakeScene


def parts(part):
    return parse_yaml(f"figure: [{part}]", "test")["figure"]


def drawn(part):
    sheet = Canvas(10, "en")
    (read,) = read_parts(parts(part), Context(FakeScene()))
    read.draw(sheet)
    return read, sheet


def test_a_sharp_pipe_runs_through_its_corner():
    for sharp in (True, False):
        pipe, sheet = drawn(f"{{pipe: {{path: [[0, 0], [4, 0], [4, 3]], sharp: {'yes' if sharp else 'no'}}}}}")
        assert (sheet.at(4 + 0j) in pipe.course(sheet)[0]) == sharp


def test_a_line_is_named_beyond_both_ends():
    _, sheet = drawn('{line: {path: [[0, 0], [4, 0]], ends: "0"}}')
    assert [(note.spots[0].point, note.spots[0].direction) for note in sheet.notes] == [
        (sheet.at(0j), -1),
        (sheet.at(4 + 0j), 1),
    ]
