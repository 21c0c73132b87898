import pytest
from pytest import approx

import problemgen
from tests.toy import bank, box, write


def test_every_public_name_exists_and_no_other_is_made_up():
    assert all(getattr(problemgen, name) for name in problemgen.__all__)
    assert not hasattr(problemgen, "draw_exam")


def test_read_quantity():
    assert problemgen.read_quantity("45 м³/год", "L/s", lang="uk") == approx(12.5)
    with pytest.raises(problemgen.InputError):
        problemgen.read_quantity("5 m", "kPa")


def test_solve():
    solution = problemgen.solve("manometer-gauge-depth", {"p_m": "0.15 kgf/cm^2", "rho": 1000, "h": "190 cm"})
    assert (solution.values["p_x"], solution.violations) == (approx(33348.97), ())


def test_build_load_and_check_without_the_template(tmp_path):
    template = box(tmp_path, ("1.0 .. 9.0 step 0.1", "2"), ("3.0 .. 8.0 step 0.1", "3"), ("2 .. 9 step 1", "5"))
    path = bank(tmp_path, "[{template: box, ask: volume, points: 4}]")
    built = problemgen.build(path, tmp_path / "exam", count=1, seed=3, engine="none")
    template.unlink()
    exam = problemgen.load_exam(built.folder)
    assert (exam.title, exam.lang, exam.seed, exam.variants, exam.key(1)) == ("Test", "en", 3, 1, {"1a": 6, "1b": 30})
    marks = exam.check(1, {"1a": "6", "1b": "10 000 L"})
    assert (marks.score, marks.max) == (2, 4)
    assert marks.parts["1b"] == problemgen.PartMark("wrong", 0, approx(10), "It is not a cone.")


def test_grade_returns_every_row_and_warns_of_a_missing_column(tmp_path):
    box(tmp_path, ("1.0 .. 9.0 step 0.1", "2"), ("3.0 .. 8.0 step 0.1", "3"), ("2 .. 9 step 1", "5"))
    path = bank(tmp_path, "[{template: box, ask: volume, points: 4}]")
    exam = problemgen.build(path, tmp_path / "exam", count=1, seed=3, engine="none")
    table = write(tmp_path, "answers.csv", "student,variant,1a\nMade-up A,1,6\nMade-up B,9,6\n")
    with pytest.warns(UserWarning, match="1b"):
        right, lost = exam.grade(table)
    assert (right.student, right.variant, right.marks.score, right.notices) == ("Made-up A", 1, 2, ())
    assert (lost.student, lost.marks, len(lost.notices)) == ("Made-up B", None, 1)


def test_solve_reads_a_vacuum_and_a_difference_as_marking_does(tmp_path):
    assert problemgen.solve("manometer-gauge-depth", {"p_m": "20 kPa vacuum"}).values["p_m"] == -20_000
    heated = box(tmp_path, ("  A: {is", "  dT: {name: rise, unit: K, kind: difference}\n  A: {is"))
    assert problemgen.solve(heated, {"dT": "5 °C"}).values["dT"] == 5
