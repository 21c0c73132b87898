import pytest
from click.testing import CliRunner

import problemgen
from problemgen.cli import app
from problemgen.errors import InputError
from problemgen.exam.store import to_json
from tests.export.lms import unzipped
from tests.grading.papers import TANK, exam_of

TEMPLATE = "manometer-gauge-depth"


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False).stdout


@pytest.fixture
def folder(tmp_path):
    """It holds exam.json alone, and the template is gone."""
    (tmp_path / "іспит").mkdir()
    (tmp_path / "іспит" / "exam.json").write_text(to_json(exam_of(tmp_path, TANK, "A, V")), encoding="utf-8")
    return tmp_path / "іспит"


def test_it_writes_the_file_and_says_what_is_lost(folder, tmp_path):
    said = run("export", folder, "--to", "moodle", "-o", tmp_path / "new" / "bank.xml")
    assert "{1:NUMERICAL:=12:0.24}" in (tmp_path / "new" / "bank.xml").read_text("utf-8")
    assert "bank.xml\n- Carried errors earn nothing" in said


def test_the_file_goes_beside_the_exam_by_default(folder):
    run("export", folder, "--to", "qti")
    assert "imsmanifest.xml" in unzipped((folder / "test-qti.zip").read_bytes())


def test_a_failure_leaves_the_earlier_file(folder):
    (folder / "bank.xml").write_text("earlier")
    with pytest.raises(InputError, match="Choose from: moodle-quiz, moodle, gift, canvas, qti, "):
        run("export", folder, "--to", "blackboard", "-o", folder / "bank.xml")
    assert (folder / "bank.xml").read_text() == "earlier"
    assert sorted(path.name for path in folder.iterdir()) == ["bank.xml", "exam.json"]


@pytest.mark.parametrize("name", ["exam.json", "answers.xlsx"])
def test_it_never_replaces_the_exam_or_the_answers(folder, name):
    (folder / "answers.xlsx").write_text("typed in")
    before = (folder / name).read_bytes()
    with pytest.raises(InputError, match="belongs to the exam"):
        run("export", folder, "--to", "xlsx", "-o", folder / name)
    assert (folder / name).read_bytes() == before


def test_from_python(folder, tmp_path):
    notes = problemgen.load_exam(folder).export("gift", str(tmp_path / "bank.txt"))
    assert "=%100%12:0.24" in (tmp_path / "bank.txt").read_text("utf-8")
    assert any("GIFT holds no points" in note for note in notes)


def test_grade_says_when_an_lms_cannot_match_the_students(folder):
    (folder / "a.csv").write_text("student,1a,1b\nAnn,3,12")
    assert "no e-mail, login or ID column" in run("grade", folder, folder / "a.csv")
    (folder / "a.csv").write_text("student,email,1a,1b\nAnn,ann@example.com,3,12")
    assert "e-mail" not in run("grade", folder, folder / "a.csv")


def test_straight_from_a_bank_gives_what_a_built_exam_does(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    drawing = (TEMPLATE, "-n", 3, "--seed", 5, "--lang", "uk")
    assert "-n 3 --seed 5" in run("export", *drawing, "--to", "moodle", "-o", "straight.xml")
    assert [path.name for path in tmp_path.iterdir()] == ["straight.xml"]
    # The folder has the bank's name, and then means the exam.
    run("build", *drawing, "--engine", "none", "-o", TEMPLATE)
    run("export", TEMPLATE, "--to", "moodle", "-o", "built.xml")
    assert (tmp_path / "straight.xml").read_bytes() == (tmp_path / "built.xml").read_bytes()


def test_a_formats_option_is_a_flag(folder):
    said = run("export", folder, "--to", "moodle-quiz", "--closes", "2099-06-01 18:00+03:00")
    assert "closes at 2099-06-01 18:00 (UTC+03:00)" in said
    with pytest.raises(InputError, match="practice: the format gift has no options"):
        run("export", folder, "--to", "gift", "--practice")


def test_what_cannot_be_drawn_is_refused(folder):
    with pytest.raises(InputError, match="already drawn"):
        run("export", folder, "-n", 5, "--to", "moodle")
    with pytest.raises(InputError, match="Did you mean 'tickets'"):
        run("export", "tikets", "-n", 5, "--to", "moodle")
    with pytest.raises(InputError, match="Name a folder"):
        run("export", "no-such-folder", "--to", "moodle")
    with pytest.raises(InputError, match="only into these formats: practice"):
        run("export", "course", "--to", "moodle")


def test_a_file_over_the_upload_limit_is_warned_of_with_the_remedy(folder, monkeypatch):
    monkeypatch.setattr("problemgen.api.exporting._UPLOAD_LIMIT", 100)
    said = CliRunner().invoke(app, ["export", str(folder), "--to", "moodle"]).stderr
    assert "over 2 MB" in said and "--to moodle-quiz" in said
