import pytest

from tests.figures.fake_scene import drawn, texts


@pytest.mark.parametrize(("shape", "inside"), [("internal-cylinder", True), ("external-cylinder", False)])
def test_a_cylinders_bore_is_measured_on_its_tube(shape, inside):
    """Extension lines outside the wall would make an internal nozzle look like an external one."""
    picture = drawn(f"""
- tank: {{from: [0, 0], to: [4, 5], level: 4}}
- nozzle: {{at: [4, 1], shape: {shape}, label: d}}
- label: {{at: [4, 6], text: W}}
""")
    bore, wall = sorted(texts(picture), key=lambda text: -text.y)
    assert (bore.x < wall.x) == inside
