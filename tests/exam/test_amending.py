"""Amendments as functions on an exam. Expected keys are worked out here from the printed givens."""

import json
import math
from dataclasses import replace
from pathlib import Path

import pytest
from pytest import approx

from problemgen.api.amending import Request, amend_exam
from problemgen.errors import InputError
from problemgen.exam import store
from problemgen.exam.amending import undone
from problemgen.exam.bank import load_bank
from problemgen.exam.comparing import changed_variants, givens_of, starts_with
from problemgen.exam.draw import draw_exam
from problemgen.exam.effects import risks
from problemgen.exam.history import history_lines
from problemgen.exam.latecomers import adds_to, with_latecomers
from problemgen.grading.marking import grade_for
from tests.toy import bank, box, write

FORMAT_1 = Path(__file__).parents[1] / "format1"
WRONG = ("V: V = A * h\n", "V: V = A * h / 2\n")
VOLUME = "{template: box, ask: volume, points: 4}"


def drawn(folder, problems=f"[{VOLUME}, {VOLUME}]", *changes, more="", count=4, seed=1):
    box(folder, *changes)
    return draw_exam(load_bank(bank(folder, problems, more)), count, seed)


def amend(exam, **request):
    """Every amended exam must also come back whole from its file."""
    result = amend_exam(exam, Request(**request), lambda warning: None)
    text = store.to_json(result)
    assert store.to_json(store.from_json(text)) == text
    return store.from_json(text)


def shares(exam):
    return {part.id: round(part.tolerance / part.key, 6) for part in exam.ticket(1).parts}


def test_a_tolerance_for_the_exam_leaves_a_wider_one_of_a_parts_own(tmp_path):
    exam = drawn(tmp_path, f"[{VOLUME}, {{template: box, ask: volume, tolerance: {{V: 6 %}}}}]")
    wide = amend(exam, tolerances=["8%"])
    assert set(shares(wide).values()) == {0.08}
    assert shares(amend(wide, tolerances=["3,5 %"])) == {"1a": 0.035, "1b": 0.035, "2a": 0.035, "2b": 0.06}
    narrow = amend(exam, tolerances=["1 %"])
    assert shares(narrow) == {"1a": 0.01, "1b": 0.01, "2a": 0.01, "2b": 0.06}
    assert "narrower" in next(risks(exam, narrow))


def test_a_tolerance_for_a_part_or_a_problem(tmp_path):
    exam = amend(drawn(tmp_path), tolerances=["2Б=5%", "2=4%", "1b=500 L", "3%"])
    assert [shares(exam)[part] for part in ("1a", "2a", "2b")] == [0.03, 0.04, 0.05]
    assert exam.ticket(3).parts[1].tolerance == approx(0.5)


def test_dropped_parts_leave_the_total_and_the_grades_follow(tmp_path):
    exam = amend(drawn(tmp_path, more="grades: {A: 90 %, B: 4, F: 0}"), drop=["1b"], award=["2a"])
    assert [(part.points, part.ruling) for part in exam.ticket(2).parts] == [
        (2, ""), (0, "dropped"), (2, "awarded"), (2, ""),
    ]  # fmt: skip
    assert [grade.least for grade in exam.marking.grades] == approx([5.4, 3, 0])
    assert amend(exam, drop=["1"]).points == 4
    assert amend(exam, award=["1b"]).points == 8


def test_a_perfect_ticket_keeps_the_best_grade_when_a_drop_leaves_unequal_totals(tmp_path):
    exam = drawn(tmp_path, f"[{{template: box, points: 4}}, {VOLUME}]", more="grades: {A: 95 %, F: 0}")
    dropped = amend(exam, drop=["1b"])
    assert {ticket.points for ticket in dropped.tickets} == {6, 8}
    assert [grade_for(score, dropped.marking, most) for score, most in ((6, 6), (8, 8), (6, 8))] == ["A", "A", "F"]
    assert "different totals" in next(risks(exam, dropped))


@pytest.mark.parametrize(
    ("request_", "cause"),
    [
        ({"drop": ["3"]}, "no part or problem '3'. Its parts are 1a, 1b, 2a, 2b"),
        ({"drop": [""]}, "is not a part"),
        ({"drop": ["1, 2"]}, "no part to mark"),
        ({"drop": ["1"], "award": ["1b"]}, "1b cannot be both"),
        ({"tolerances": ["3"]}, "per cent"),
        ({"tolerances": ["1a=3"]}, "per cent"),
        ({"tolerances": ["1a=3 kg"]}, "does not suit"),
        ({"tolerances": ["-3%"]}, "above zero"),
        ({"tolerances": ["80%"]}, "at most 50"),
        ({"names": {9: "Ann"}}, "no variant 9"),
        ({"names": {1: " "}}, "name must be"),
    ],
)
def test_a_bad_request_is_refused(tmp_path, request_, cause):
    with pytest.raises(InputError, match=cause):
        amend(drawn(tmp_path, count=2), **request_)


def test_keys_come_from_the_printed_givens_of_forward_and_inverse_asks(tmp_path):
    exam = drawn(tmp_path, "[box]", WRONG)
    box(tmp_path, ("1.0 .. 9.0 step 0.1", "20 .. 30"), ("A box is", "Now a box is"))
    fixed = amend(exam, bank=bank(tmp_path, "[{template: box, points: 5}]", "tolerance: 4 %\nmarking: {carried: 25 %}"))
    assert {ticket.tasks[0].problem.blueprint.ask for ticket in exam.tickets} == {"volume", "width"}
    for old, new in zip(exam.tickets, fixed.tickets, strict=True):
        before, after = old.tasks[0].problem, new.tasks[0].problem
        assert (after.stated, after.blueprint.text) == (before.stated, before.blueprint.text)
        given = {name: float(stated.number) for name, stated in before.stated.items()}
        key = given["V"] / given["a"] / given["h"] if "V" in given else given["a"] * given["b"] * given["h"]
        assert (new.parts[-1].key, new.parts[-1].tolerance, new.points) == approx((key, 0.04 * key, 5))
        assert "V" in given or after.mistaken["cone"]["V"] == approx(key / 3)
    assert fixed.marking.carried == 0.25
    assert fixed.as_printed.points == 1


def test_a_tables_givens_are_solved_again_though_no_ask_lists_them(tmp_path):
    write(tmp_path, "rows.csv", "A, m2;h, m\n12;3\n20;4\n")
    exam = drawn(tmp_path, "[{template: box, ask: volume, table: rows.csv}]", WRONG, count=2)
    assert [ticket.parts[-1].key for ticket in exam.tickets] == approx([18, 40])
    assert [ticket.parts[-1].key for ticket in amend(exam, bank=box(tmp_path)).tickets] == approx([36, 80])


def test_a_limit_that_the_new_key_breaks_is_a_warning(tmp_path):
    exam, warnings = drawn(tmp_path, f"[{VOLUME}]", WRONG, count=2), []
    amend_exam(exam, Request(bank=box(tmp_path, ("{is: volume}", "{is: volume, within: 0 .. 1}"))), warnings.append)
    assert "problem 1 of variant(s) 1, 2 breaks the corrected template's rule: V is within" in warnings[0]


def test_a_template_alone_leaves_points_rules_and_tolerances(tmp_path):
    exam = drawn(tmp_path, f"[{VOLUME}, manometer-u-tube]", WRONG, more="tolerance: 3 %\nmarking: {carried: 25 %}")
    fixed = amend(exam, bank=box(tmp_path))
    assert (fixed.points, fixed.marking, shares(fixed)) == (5, exam.marking, shares(exam))
    assert fixed.ticket(1).parts[1].key == approx(2 * exam.ticket(1).parts[1].key)


def test_a_correction_keeps_earlier_amendments(tmp_path):
    exam = amend(drawn(tmp_path, f"[{VOLUME}]", WRONG), tolerances=["5%"], drop=["1a"], names={1: "Ann"})
    box(tmp_path)
    fixed = amend(exam, bank=tmp_path / "bank.yaml")
    assert (shares(fixed)["1b"], fixed.points, fixed.ticket(1).student) == (0.05, 2, "Ann")


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        (
            [("  A: {is: area}", "  k: {name: k, draw: 1 .. 3}\n  A: {is: area}"), ("A * h\n", "k * A * h\n")],
            "needs k,",
        ),
        ([("volume: {find", "size: {find")], "no ask 'volume'"),
        ([("A = a * b", "A = a * b * sqrt(1 - a / b * 100)")], "no value of A"),
        ([("id: toy-box", "id: toy-crate")], "no ticket has a problem from the template 'toy-crate'"),
    ],
)
def test_a_template_that_does_not_fit_the_tickets_is_refused(tmp_path, changes, cause):
    exam = drawn(tmp_path, count=2)
    with pytest.raises(InputError, match=cause):
        amend(exam, bank=box(tmp_path, *changes))


@pytest.mark.parametrize(
    ("problems", "cause"), [("[box]", "has 1 problem"), ("[box, fluid-density]", "problem 2 was printed from toy-box")]
)
def test_another_bank_is_refused(tmp_path, problems, cause):
    exam = drawn(tmp_path, count=2)
    with pytest.raises(InputError, match=cause):
        amend(exam, bank=bank(tmp_path, problems))


def test_printed_constants_stay_and_another_printed_law_is_refused(tmp_path):
    problems = "[{template: pipeline-friction-loss, ask: loss}]"
    exam = draw_exam(load_bank(bank(tmp_path, problems, "conventions: {g: 10}")), 2, 1)
    again = amend(exam, bank=bank(tmp_path, problems))
    assert [part.key for part in again.ticket(1).parts] == approx([part.key for part in exam.ticket(1).parts])
    with pytest.raises(InputError, match="prints another formula for `friction`"):
        amend(exam, bank=bank(tmp_path, problems, "conventions: {friction: colebrook}"))


def test_an_exam_of_the_first_release_is_amended_and_undone_to_the_byte():
    exam = store.read_exam(FORMAT_1)
    changed = amend(amend(exam, bank=FORMAT_1 / "course/bank.yaml"), drop=["2"], tolerances=["4%"], names={2: "Ann"})
    for old, new in zip(exam.tickets, changed.tickets, strict=True):
        assert [part.key for part in new.parts] == approx([part.key for part in old.parts])
    assert history_lines(changed, "en")[1].endswith(": tolerance 4 %; problem 2 dropped; variant 2 belongs to Ann.")
    assert undone(changed).points == exam.points
    assert store.to_json(undone(undone(changed))) == store.to_json(exam)
    with pytest.raises(InputError, match="has 2 amendment"):
        undone(changed, 3)


def test_a_repeated_amendment_is_not_recorded(tmp_path):
    assert len(amend(amend(drawn(tmp_path), drop=["1a"]), drop=["1a"]).amendments) == 1


def test_latecomers_repeat_no_stored_ticket_and_share_its_amendments(tmp_path):
    stored = drawn(tmp_path, f"[{VOLUME}]", count=6)
    # An earlier version drew these in another order.
    moved = tuple(replace(ticket, variant=number) for number, ticket in enumerate(stored.tickets[3:], 1))
    before = amend(replace(stored, tickets=moved), drop=["1a"], tolerances=["5%"])
    after = with_latecomers(before, stored)
    assert after.tickets[:3] == before.tickets
    assert len({givens_of(ticket.tasks[0].problem) for ticket in after.tickets}) == 6
    assert (after.ticket(6).points, after.ticket(6).parts[1].tolerance) == approx(
        (2, 0.05 * after.ticket(6).parts[1].key)
    )
    assert undone(after).ticket(6).points == 4


def test_latecomers_need_the_corrected_bank(tmp_path):
    wrong = drawn(tmp_path, f"[{VOLUME}]", WRONG, count=3)
    fixed = amend(replace(wrong, tickets=wrong.tickets[:2]), bank=box(tmp_path))
    with pytest.raises(InputError, match="corrected from 'box'"):
        with_latecomers(fixed, wrong)
    assert len(with_latecomers(fixed, drawn(tmp_path, f"[{VOLUME}]", count=3)).tickets) == 3


def test_a_float_from_another_machine_is_the_same_exam_and_another_key_is_not(tmp_path):
    exam = drawn(tmp_path)
    data = json.loads(store.to_json(exam))
    values = data["tickets"][1]["tasks"][0]["values"]
    values |= {name: math.nextafter(values[name], 0) for name in ("a", "V")}
    other = store.from_json(json.dumps(data))
    assert starts_with(exam, other)
    assert changed_variants(other, exam) == []
    values["V"] *= 1.0001
    assert not starts_with(exam, store.from_json(json.dumps(data)))


def test_a_bank_whose_pool_lost_the_printed_template_still_corrects_and_takes_latecomers(tmp_path):
    stored = drawn(tmp_path, f"[{VOLUME}, {VOLUME}, fluid-density]", WRONG, count=2)
    later = drawn(tmp_path, f"[{VOLUME}, {VOLUME}, fluid-compressibility]", count=3)
    assert adds_to(stored, later)
    warnings = []
    fixed = amend_exam(stored, Request(bank=tmp_path / "bank.yaml"), warnings.append)
    assert fixed.ticket(1).parts[1].key == approx(2 * stored.ticket(1).parts[1].key)
    assert fixed.ticket(1).tasks[2].problem.values == stored.ticket(1).tasks[2].problem.values
    assert "does not name fluid-density" in warnings[0]
    assert not adds_to(stored, drawn(tmp_path, f"[fluid-density, {VOLUME}, {VOLUME}]", count=3))
