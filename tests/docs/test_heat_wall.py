"""The example from outside hydraulics."""

from pathlib import Path

from pytest import approx

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.grading.marking import mark
from problemgen.lint import lint_files
from problemgen.template.library import load_template
from problemgen.variants.solve import solve

FOLDER = Path(__file__).parents[2] / "examples" / "heat-wall"
WALL = {"material": "brick", "t_in": 293.15, "t_out": 263.15, "A": 20, "delta1": 0.38, "lam2": 0.05}
SURFACES = {"alpha1": 8.7, "alpha2": 23}


def test_a_wall_worked_out_on_paper():
    # R = 0.11494 + 0.475 + 2 + 0.04348 = 2.63342; q = 30 / R = 11.3920; Φ = 227.84; Δt = q / 8.7 = 1.3094
    template = load_template(FOLDER / "wall.yaml")
    values = solve(template, WALL | SURFACES | {"delta2": 0.1}).values
    assert [values[name] for name in ("R", "q", "Phi", "dt")] == approx([2.63342, 11.3920, 227.84, 1.3094], rel=1e-4)
    assert solve(template, WALL | SURFACES | {"Phi": 227.84}).values["delta2"] == approx(0.1, rel=1e-4)


def test_every_file_passes_lint():
    assert [report.faults for report in lint_files([str(path) for path in FOLDER.rglob("*.yaml")])] == [()] * 4


def test_the_drop_may_be_answered_in_celsius():
    exam = draw_exam(load_bank(FOLDER / "bank.yaml"), 1, seed=1)
    typed = {"1c": f"{exam.tickets[0].parts[2].key:.3g} °C"}
    assert mark(exam.tickets[0], typed, exam.marking, "en").parts[2].verdict == "correct"
