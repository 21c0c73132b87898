"""What a bank makes a problem ask and say."""

import pytest

import problemgen
from problemgen.errors import InputError
from problemgen.exam.store import from_json, to_json
from tests.render.test_forms import bank, drawn, givens, stated, words


def problems(exam):
    return [ticket.tasks[0].problem for ticket in exam.tickets]


def test_find_asks_for_the_final_answer_alone(tmp_path):
    for problem in problems(drawn(tmp_path, "{template: manometer-u-tube, find: [p_abs]}", count=4)):
        v = problem.values
        assert (problem.blueprint.ask, problem.blueprint.find) == ("pressure", ("p_abs",))
        assert v["p_abs"] == pytest.approx(101325 + 9.81 * (13546 * v["h1"] - v["rho"] * v["h2"]))


def test_find_takes_the_ask_that_solves_back_for_a_drawn_number(tmp_path):
    exam = drawn(tmp_path, "{template: manometer-u-tube, find: [h1]}", count=3)
    for problem in problems(exam):
        v = problem.values
        assert "h1" not in problem.stated
        assert v["h1"] == pytest.approx((v["p_x"] + v["rho"] * 9.81 * v["h2"]) / (13546 * 9.81))


def test_find_may_name_a_step_and_then_drops_the_givens_beyond_it(tmp_path):
    exam = drawn(tmp_path, "{template: manometer-u-tube, find: [p_1]}")
    assert givens(exam) == ["difference of the mercury levels", "density of mercury"]


def test_a_correction_keeps_what_the_ticket_asked(tmp_path):
    path = bank(tmp_path, "{template: manometer-u-tube, find: [p_abs], add-text: Be neat.}", more="letters: native")
    exam = problemgen.build(path, tmp_path / "out", count=2, seed=5, lang="en", engine="none")
    before = exam.key(2)
    exam.amend(bank=bank(tmp_path, "{template: manometer-u-tube, find: [p_abs], points: 4}"))
    assert exam.key(2) == pytest.approx(before) and exam.check(2, {}).max == 4


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("find: [h2]", "'h2' cannot be asked for"),
        ("find: [p_x], ask: deflection", "the ask 'deflection' gives it"),
        ("find: [p_x, p_x]", "twice"),
        ("find: []", "each once"),
        ("find: [p_ab]", "p_abs"),
        ("distractors: [p_1]", "not a drawn number"),
        ("text: A tube of water.", "differ in 'liquid'"),
        ("add-text: 'It is {{ depth }} deep.'", "depth"),
    ],
)
def test_a_fault_names_its_line(tmp_path, entry, said):
    with pytest.raises(InputError, match=said) as raised:
        drawn(tmp_path, f"{{template: manometer-u-tube, {entry}}}")
    assert raised.value.place.endswith("bank.yaml:4")


def test_running_prose_lists_only_what_it_leaves_out(tmp_path):
    text = "Levels differ by {{ h1.value }}; x is {{ h2.value }} up in {{ liquid }}. Use $$p = gamma * z1$$."
    entry = f"{{template: manometer-u-tube, ask: pressure, draw: {{h1: 300, h2: 0.5}}, text: '{text}'}}"
    exam = from_json(to_json(drawn(tmp_path, entry)))
    assert words(stated(exam).text).startswith("Levelsdifferby300mm;xis0.5mupin")
    assert "γ" in words(stated(exam).text)
    assert givens(exam) == ["density of the liquid", "density of mercury"]


def test_added_text_follows_the_templates_own(tmp_path):
    text = words(stated(drawn(tmp_path, "{template: manometer-u-tube, add-text: Sketch it.}")).text)
    assert text.startswith("AmercuryU-tube") and text.endswith("atmosphere.Sketchit.")


@pytest.mark.parametrize(
    ("text", "is_kept"), [("", True), (", text: '{{ liquid }} flows through a {{ change }}.'", False)]
)
def test_find_keeps_the_givens_that_an_ordered_drawing_needs(tmp_path, text, is_kept):
    [problem] = problems(drawn(tmp_path, f"{{template: pipeline-energy-lines, ask: gradient, find: [i1]{text}}}"))
    assert ("l2" in problem.blueprint.given) == is_kept
