"""Each format, read back, marks as `check` does."""

import re

import pytest

from problemgen.api.exporting import export_exam
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.grading.marking import mark
from tests.export.lms import FORMATS, read, visible
from tests.grading.papers import PIPE, TANK, exam_of, one_formula

every_format = pytest.mark.parametrize("to", FORMATS)
with_hints = pytest.mark.parametrize("to", ["moodle", "gift", "qti"])

FORGOT_HEIGHT = """
mistakes:
  - {instead-of: V, use: V = A * 3.8 m, hint: 'Use {all} of h ~ 4 = #1 & x < y, isn''t it? \\'}
"""
NEAR = "marking: {near: {tolerances: 4, earns: 25 %}}"


def one_number(folder, number, answer, unit):
    return exam_of(
        folder, one_formula("a", f"unit: {unit}, {answer}", a=f"unit: {unit}, signed: true, draw: [{number}]"), "x"
    )


@every_format
@pytest.mark.parametrize(
    ("number", "settings", "unit", "tolerance", "in_canvas", "canvas_label"),
    [
        ("12.5", "", "L/s", 0.25, 1, r"\text{L}/\text{s}"),
        ("-34.7", "signed: true", "kPa", 0.694, 1, r"\text{kPa}"),
        ("0", "signed: true, tolerance: 0.5 kPa", "kPa", 0.5, 1, r"\text{kPa}"),
        ("-5", "signed: true, tolerance: 0.5 degC", "degC", 0.5, 1, r"\text{C}"),
        ("0.012", "", "m", 0.00024, 1e3, r"\text{mm}"),
        ("0.000012", "", "m^2/s", 2.4e-7, 1e6, r"\text{mm}^{2}/\text{s}"),
        ("0.025", "", "'1'", 0.0005, 1e3, "10^{{-}3}"),
        ("0.00000000048", "", "1/Pa", 9.6e-12, 1e9, r"10^{{-}9}\,\text{Pa}^{{-}1}"),
        ("2100000000000", "", "Pa", 4.2e10, 1e-12, r"10^{12}\,\text{Pa}"),
    ],
)
def test_the_band(tmp_path, to, number, settings, unit, tolerance, in_canvas, canvas_label):
    box = read(one_number(tmp_path, number, settings, unit), to)[1, "1a"]
    scale = in_canvas if to == "canvas" else 1
    earned = [box.mark((float(number) + out * tolerance) * scale)[0] for out in (-1.01, -0.99, 0, 0.99, 1.01)]
    assert earned == [0, 1, 1, 1, 0]
    if to == "canvas":
        assert canvas_label in box.text.partition("Find:")[2]
        assert ("in units of" in box.text) == canvas_label.startswith("10")


@with_hints
def test_the_very_edges_are_inside_though_the_key_is_rounded(tmp_path, to):
    exam = exam_of(tmp_path, one_formula("a / 7", "unit: m", a="unit: m, draw: [10]"), "x")
    box = read(exam, to)[1, "1a"]
    assert [box.mark(10 / 7 * factor)[0] for factor in (0.97999, 0.98, 1.02, 1.02001)] == [0, 1, 1, 0]


@with_hints
def test_a_listed_mistake_gets_its_hint_and_no_part_credit(tmp_path, to):
    box = read(exam_of(tmp_path, TANK, "V", more=FORGOT_HEIGHT, bank=NEAR), to)[1, "1a"]
    assert box.mark(11.4) == (0, "Use {all} of h ~ 4 = #1 & x < y, isn't it? \\")
    assert [box.mark(typed)[0] for typed in (11.0, 11.1, 11.7, 12, 12.3, 12.95, 12.97)] == [
        0,
        0.25,
        0.25,
        1,
        0.25,
        0.25,
        0,
    ]
    assert box.mark(12.3)[1].startswith("Close")


@with_hints
def test_a_slip_earns_no_part_credit(tmp_path, to):
    # Taking 2000 kPa for an absolute pressure is 5 % out.
    given = "unit: kPa, kind: gauge-pressure, draw: [2000]"
    box = read(exam_of(tmp_path, one_formula("p", "unit: kPa", p=given), "x", bank=NEAR), to)[1, "1a"]
    assert [box.mark(typed)[0] for typed in (2050, 2101.3)] == [0.25, 0]


@with_hints
def test_an_impossible_answer_earns_no_part_credit(tmp_path, to):
    template = one_formula("a", "within: 0 .. 1", a="draw: [0.96]")
    box = read(exam_of(tmp_path, template, "x", bank=NEAR), to)[1, "1a"]
    assert [box.mark(typed)[0] for typed in (0.9, 0.99, 1.01)] == [0.25, 0.25, 0]


def test_canvas_lists_no_wrong_number_and_says_so(tmp_path):
    exam = exam_of(tmp_path, TANK, "V", more=FORGOT_HEIGHT, bank=NEAR)
    assert [read(exam, "canvas")[1, "1a"].mark(typed)[0] for typed in (11.4, 12, 12.3)] == [0, 1, 0]
    notes = " ".join(export_exam(exam, "canvas").notes)
    assert "Hints for known mistakes are left out" in notes
    assert "no part credit" in notes


def test_gift_takes_the_nearest_share_that_moodle_allows(tmp_path):
    exam = exam_of(tmp_path, TANK, "V", bank=NEAR.replace("25 %", "35 %"))
    assert b"=%33.33333%" in export_exam(exam, "gift").data
    assert any("33.33 %" in note for note in export_exam(exam, "gift").notes)
    assert read(exam, "moodle")[1, "1a"].mark(12.3)[0] == 0.35


@every_format
def test_a_choice(tmp_path, to):
    boxes = read(exam_of(tmp_path, PIPE, "Re, regime, h", lang="uk"), to)
    assert [boxes[1, "1b"].mark(word)[0] for word in ("ламінарний", "турбулентний")] == [0, 1]
    assert boxes[1, "1a"].mark(12732)[0] == boxes[1, "1c"].mark(1.2305)[0] == 1


@every_format
def test_options_may_hold_the_formats_own_signs(tmp_path, to):
    odd = "%5% [a] {b} ~ c = #d < e & f: g"
    box = read(exam_of(tmp_path, PIPE.replace("en: turbulent", f"en: '{odd}'"), "regime"), to)[1, "1a"]
    assert [box.mark(word)[0] for word in ("laminar", odd)] == [0, 1]


@pytest.mark.parametrize("to", ["canvas", "gift"])
def test_a_part_alone_has_all_the_givens_and_no_other_answer(tmp_path, to):
    boxes = read(exam_of(tmp_path, TANK, "A, V, m"), to)
    for box in boxes.values():
        assert re.findall(r"=([\d.]+)", visible(box.text)) == ["2", "1.5", "4", "800"]
    assert [name for name in ("Area", "Volume", "Mass") if name in boxes[1, "1b"].text] == ["Volume"]
    assert "12.00" in boxes[1, "1b"].solution
    assert "9600" not in boxes[1, "1b"].solution
    assert len({box.group for box in boxes.values()}) == 3


@with_hints
def test_a_shipped_bank_is_marked_as_check_marks_it(to):
    exam = draw_exam(load_bank("tickets"), 2, seed=3, lang="en")
    boxes = read(exam, to)
    assert len(boxes) == sum(len(ticket.parts) for ticket in exam.tickets)
    for ticket in exam.tickets:
        for part in ticket.parts:
            # The size of the sheet's unit is whatever `check` reads for a bare 1.
            unit = next(m.read for m in mark(ticket, {part.id: "1"}, exam.marking, "en").parts if m.part.id == part.id)
            for out in (-1.001, -0.999, 0, 0.999, 1.001):
                typed = (part.key + out * part.tolerance) / unit
                checked = mark(ticket, {part.id: f"{typed:.9e}"}, exam.marking, "en").score / part.points
                assert boxes[ticket.variant, part.id].mark(typed)[0] == checked == (abs(out) < 1)
