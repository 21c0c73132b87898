import pytest

from problemgen.exam.balance import lopsided_warnings
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.locales import speaking


def warnings_of(tmp_path, problem):
    path = tmp_path / "bank.yaml"
    path.write_text(f"format: 1\ntitle: Test\nproblems:\n  - manometer-u-tube\n  - {problem}\n", encoding="utf-8")
    bank = load_bank(path)
    return list(lopsided_warnings(draw_exam(bank, 8, 1).tickets, [slot.place for slot in bank.slots]))


@pytest.mark.parametrize(
    ("problem", "difference"),
    [
        (
            "pool: [{template: nozzle-outflow, ask: flow}, {template: nozzle-gas-convergent, ask: flow}]",
            "nozzle-gas-convergent (ask: flow) takes 7 steps, and nozzle-outflow (ask: flow) takes 4.",
        ),
        ("pump-operating-point", "pump-operating-point (ask: duty) needs an iteration or simultaneous equations"),
        ("{template: pipeline-flow-from-head, ask: [flow, head]}", "(ask: flow) needs an iteration"),
        ("{template: plate-quarter-cylinder, ask: [force, depth]}", "(ask: force) has 4 parts, and"),
        (
            "pool: [{template: pump-operating-point, ask: lift}, {template: pump-series, ask: lift}]",
            "pump-series (ask: lift) needs a chart to be read",
        ),
    ],
)
def test_a_lopsided_problem_is_named_with_its_line(tmp_path, problem, difference):
    (warning,) = warnings_of(tmp_path, problem)
    assert "bank.yaml:5: problem 2 is not the same work on every ticket." in warning
    assert difference in warning


@pytest.mark.parametrize("problem", ["nozzle-outflow", "pool: [manometer-differential, manometer-multi-tube]"])
def test_like_problems_pass(tmp_path, problem):
    assert warnings_of(tmp_path, problem) == []


def test_the_warning_is_in_the_teachers_language(tmp_path):
    with speaking("uk"):
        assert "задача 2 у різних білетах" in warnings_of(tmp_path, "pump-operating-point")[0]
