import re

import pytest

from problemgen.locales import LANGUAGES, say
from tests.grading.papers import PIPE, PRESSURE, TANK, exam_of, marked, one_formula

CONE = """
mistakes:
  - {id: cone, instead-of: V, use: V = A * h / 3, hint: {en: It is not a cone., uk: Це не конус., ru: Это не конус.}}
"""
SINE = one_formula("a * sin(b)", "unit: m", a="unit: m, draw: [10]", b="unit: deg, draw: [40]")
SLOPE = one_formula("atan(a)", "unit: deg, tolerance: 1 deg", a="draw: [0.75]")
ARC = one_formula("a * b", "unit: m", a="unit: m, draw: [2]", b="unit: deg, draw: [40]")
BORE = one_formula("sqrt(4 * a / pi)", "unit: mm, kind: diameter", a="unit: m^2, draw: [0.02]")
SHARE = one_formula("a / 50", "unit: '%'", a="draw: [36]")
FLOW = one_formula("a / 2", "unit: L/s", a="unit: L/s, draw: [14]")
WARM = one_formula("a", "unit: degC, tolerance: 1 K", a="unit: K, draw: [300]")


@pytest.mark.parametrize(
    ("template", "find", "typed", "reason"),
    [
        (PRESSURE, "p", "-49.6", "sign"),
        (PRESSURE, "p", "49620", "unit"),
        (PRESSURE, "p", "49.6 Pa", "unit"),
        (PRESSURE, "p", "4.96", "power-of-ten"),
        (PRESSURE, "p", "151", "gauge-absolute"),
        (PRESSURE, "p_abs", "49.6", "gauge-absolute"),
        (PRESSURE, "F", "75.5", "gauge-absolute"),
        (PRESSURE, "F", "9.83", "unit"),  # (30 Pa + 19 620 Pa) · 0.5 m²
        (PRESSURE, "p", "77", ""),
        (PRESSURE, "p", "0", ""),
        (PRESSURE, "p_abs", "-7", "impossible"),
        (PIPE, "v", "0.318", "radius-diameter"),
        (PIPE, "v", "5.09", "radius-diameter"),
        (PIPE, "Re", "3183", "radius-diameter"),  # πd² for the area, and d itself in Re
        (BORE, "x", "79.8", "radius-diameter"),
        (BORE, "x", "319", "radius-diameter"),
        (SINE, "x", "7.45", "degrees-radians"),  # sin 40 rad
        (SINE, "x", "0.1218", "degrees-radians"),  # sin 0.698°
        (SLOPE, "x", "0.6435", "degrees-radians"),
        (SLOPE, "x", "36.87 rad", "degrees-radians"),
        (SLOPE, "x", "3.69", "power-of-ten"),
        (ARC, "x", "80", "degrees-radians"),
        (SHARE, "x", "0.72", "per-cent"),
        (FLOW, "x", "25.2", "unit"),
        (WARM, "x", "300", "unit"),
    ],
    ids=lambda value: value if len(value) < 20 else "",
)
def test_slips(tmp_path, template, find, typed, reason):
    (part,) = marked(exam_of(tmp_path, template, find), typed)
    assert (part.verdict, part.score, part.reason, bool(part.hint)) == ("wrong", 0, reason, bool(reason))


def test_radians_with_their_unit_are_no_slip(tmp_path):
    assert marked(exam_of(tmp_path, SLOPE, "x"), "0.6435 rad")[0].verdict == "correct"


def test_a_listed_mistake_is_named_once_in_the_exams_language(tmp_path):
    parts = marked(exam_of(tmp_path, TANK, "A, V, m", more=CONE, lang="uk"), "3", "4", "3200")
    assert [(part.verdict, part.reason) for part in parts] == [
        ("correct", ""),
        ("wrong", "mistake:cone"),
        ("carried", "carried"),
    ]
    assert parts[1].hint == "Це не конус."


def test_a_mistake_is_named_only_on_the_parts_that_it_moves(tmp_path):
    parts = marked(exam_of(tmp_path, TANK, "A, V, m", more=CONE), "3.07", "", "3200")
    assert [part.reason for part in parts] == ["", "", "mistake:cone"]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_no_slips_hint_holds_a_number(lang):
    for slip in ("sign", "unit", "per-cent", "power-of-ten", "radius-diameter", "gauge-absolute", "degrees-radians"):
        assert not re.search(r"\d", say(f"marking.{slip}", lang))
