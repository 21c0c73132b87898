import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.store import from_json, to_json
from problemgen.template.index import shipped_banks
from tests.toy import bank, box, write


def drawn(path, count=20, seed=1):
    return draw_exam(load_bank(path), count, seed)


def first_problems(exam):
    return [ticket.tasks[0].problem for ticket in exam.tickets]


def test_the_same_seed_gives_the_same_exam_in_another_process():
    code = (
        "from problemgen.exam import bank, draw, store; import json;"
        "print(json.dumps(store.to_json(draw.draw_exam(bank.load_bank('tickets'), 8, 5))))"
    )
    printed = {
        subprocess.check_output([sys.executable, "-c", code], env={**os.environ, "PYTHONHASHSEED": salt})
        for salt in "12"
    }
    assert [json.loads(text) for text in printed] == [to_json(drawn("tickets", 8, 5))]


def test_without_a_seed_one_is_chosen_and_recorded():
    first, second = drawn("tickets", 2, None), drawn("tickets", 2, None)
    assert first.seed != second.seed
    assert drawn("tickets", 2, first.seed) == first


def test_more_variants_or_problems_leave_the_earlier_ones_unchanged(tmp_path):
    problems = "manometer-u-tube, {pool: [nozzle-outflow, pipeline-friction-loss]}"
    small = drawn(bank(tmp_path, f"[{problems}]"), 10)
    large = drawn(bank(tmp_path, f"[{problems}, manometer-u-tube]"), 300)
    assert [ticket.tasks for ticket in small.tickets] == [ticket.tasks[:2] for ticket in large.tickets[:10]]
    assert all(ticket.tasks[0].problem != ticket.tasks[2].problem for ticket in large.tickets)


def test_conventions_change_the_key(tmp_path):
    path = bank(tmp_path, "[{template: manometer-gauge-depth, ask: pressure}]", "conventions: {g: 10, p_atm: 1 at}")
    for problem in first_problems(drawn(path)):
        v = problem.values
        assert v["p_abs"] == approx(98066.5 + v["p_m"] + 10 * v["rho"] * v["h"])
        assert (float(problem.stated["g"].number), float(problem.stated["p_atm"].number)) == (10, 98066.5)


def test_own_ranges_points_and_tolerances(tmp_path):
    problem = """[{template: pipeline-friction-loss, ask: loss, points: 4.5, tolerance: {v: 0.1 m/s, Re: 5 %},
        draw: {liquid: [kerosene], Q: 20 .. 40 step 5 m^3/h}}]"""
    exam = drawn(bank(tmp_path, problem, "tolerance: 3 %"))
    for problem in first_problems(exam):
        v = problem.values
        assert (v["liquid"], problem.stated["Q"].unit) == ("kerosene", "m^3/h")
        assert round(v["Q"] * 3600, 9) in (20, 25, 30, 35, 40)
        assert problem.tolerances == approx({"v": 0.1, "Re": 0.05 * v["Re"], "h_loss": 0.03 * v["h_loss"]})
    assert [(part.id, part.points) for part in exam.tickets[0].parts] == [("1a", 1.5), ("1b", 1.5), ("1c", 1.5)]


def test_an_own_range_applies_only_where_the_quantity_does(tmp_path):
    path = bank(tmp_path, "[{template: plate-rectangular-gate, ask: force, draw: {p0: 50 .. 60}}]")
    for problem in first_problems(drawn(path)):
        assert problem.values["p0"] >= 50e3 if problem.values["tank"] == "closed" else problem.values["p0"] == 0


def test_an_own_template_is_found_beside_the_bank(tmp_path):
    box(tmp_path)
    assert {
        task.problem.blueprint.template for task in drawn(bank(tmp_path, "[box, ./box.yaml]")).tickets[0].tasks
    } == {"toy-box"}


@pytest.mark.parametrize(
    ("problems", "more", "message"),
    [
        ("[manometer-utube]", "", r":4: .*Did you mean 'manometer-u-tube'"),
        ("[{template: manometer-u-tube, ask: presure}]", "", r":4: .*Did you mean 'pressure'"),
        ("[{template: manometer-u-tube, points: -1}]", "", r":4: `points` must be above 0"),
        ("[{template: manometer-u-tube, draw: {p_zz: 1 .. 2}}]", "", r":4: .*no drawn quantity"),
        ("[{template: manometer-u-tube, draw: {h1: 5 .. 9 m}}]", "", r":4: no fair variant.*h1 <= 800 mm"),
        ("[{template: manometer-u-tube, draw: {liquid: [milk]}}]", "", r":4: .*no option of 'liquid'"),
        ("[{template: manometer-gauge-depth, ask: gauge, draw: {instrument: vacuum}}]", "", r":4: no ask suits"),
        ("[{pool: []}]", "", r":4: the pool is empty"),
        ("[]", "", r":4: a bank lists 1 to"),
        ("[manometer-u-tube]", "tolerance: 0.02", r":3: write the tolerance in per cent"),
        ("[manometer-u-tube]", "conventions: {p_atm: 101.3}", r":3: p_atm must be from 50000 to 110000 Pa"),
        ("[manometer-u-tube]", "conventions: {friction: moody}", r":3: .*altshul, blasius, zones, colebrook"),
        ("[manometer-u-tube]", "language: ua", r":3: .*no language 'ua'"),
    ],
)
def test_a_fault_names_its_line_and_cause(tmp_path, problems, more, message):
    with pytest.raises(InputError, match=r"bank\.yaml" + message):
        drawn(bank(tmp_path, problems, more))


def test_the_example_in_the_manual_draws(tmp_path):
    page = (Path(__file__).parents[2] / "docs/banks.md").read_text(encoding="utf-8")
    exam = drawn(write(tmp_path, "example.yaml", re.search(r"```yaml\n(.*?)```", page, re.DOTALL)[1]))
    assert (exam.lang, exam.header.date, exam.tickets[0].points) == ("uk", "12.01.2027", 6)


@pytest.mark.parametrize("name", shipped_banks())
def test_an_exam_is_stored_whole(name):
    exam = drawn(name, 12)
    assert from_json(to_json(exam)) == exam


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('"format":1', '"format":2', "format 2.*Upgrade"),
        ('"tickets":[', '"tickets":', "damaged"),
        ('"find":', '"found":', "damaged"),
        ('"seed":1', '"seed":"one"', "damaged"),
        ('"right":"', '"right":"open(', "damaged"),
    ],
)
def test_a_damaged_or_newer_exam_is_refused(old, new, cause):
    with pytest.raises(InputError, match=cause):
        from_json(to_json(drawn("tickets", 1)).replace(old, new))


def test_a_scheme_template_gives_no_what_if_question(tmp_path):
    with pytest.raises(InputError, match="no what-if question"):
        load_bank(bank(tmp_path, "[{what-if: pipeline-scheme}]"))
