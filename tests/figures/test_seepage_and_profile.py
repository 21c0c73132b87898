"""Soil and velocity profiles, read back from the sheet at 10 mm to the unit."""

from pytest import approx

from problemgen.figures.parts.notes import Arrow
from problemgen.figures.parts.vessels import Liquid
from problemgen.figures.sheet import BLACK, MEDIUM, Canvas


def marks(part):
    sheet = Canvas(10, "en")
    part.draw(sheet)
    return sheet.marks


def test_a_profile_is_a_parabola_across_its_arrow():
    drawn = marks(Arrow(from_=0j, to=3j, profile=4))
    [outline] = [mark.lines[0] for mark in drawn if mark.pen == MEDIUM]
    tips = [mark.lines[0][0] for mark in drawn if mark.fill == BLACK]
    assert sorted((outline[0].real, outline[-1].real)) == approx([-20, 20])
    assert len(tips) == 5
    for point in (*outline, *tips):
        assert point.imag == approx(30 * (1 - (point.real / 20) ** 2))


def test_grains_stay_inside_the_soil_and_part_for_a_label():
    triangle = (0j, 4 + 0j, 4j)
    _, grains = marks(Liquid(path=triangle, soil=True, surface=False))
    assert len(grains.lines) == approx(800 / 1.6**2, rel=0.1)
    assert all(p.real > 0 and p.imag > 0 and p.real + p.imag < 40 for speck in grains.lines for p in speck)
    assert grains.weight < 1
    assert len(marks(Liquid(path=triangle, surface=False))) == 1
