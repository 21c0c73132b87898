"""The settings that keep an exam's solutions hidden, and that give feedback in practice."""

from datetime import UTC, datetime
from xml.etree import ElementTree

import pytest

from problemgen.api.exporting import export_exam
from problemgen.errors import InputError
from problemgen.export.formats import format_named
from problemgen.export.options import ExportOption
from tests.export.lms import unzipped
from tests.grading.papers import TANK, exam_of

# Moodle's bits for when a student sees something.
DURING, JUST_AFTER, WHILE_OPEN, AFTER_CLOSE = 0x10000, 0x1000, 0x100, 0x10
REVEALING = ("reviewcorrectness", "reviewspecificfeedback", "reviewgeneralfeedback", "reviewrightanswer")


@pytest.fixture
def exam(tmp_path):
    return exam_of(tmp_path, TANK, "A, V")


def document(exam, to, ending, **options):
    files = unzipped(export_exam(exam, to, options=options).data)
    (data,) = (data for name, data in files.items() if name.endswith(ending))
    return ElementTree.fromstring(data)


def settings(exam, **options):
    return {column.tag: column.text for column in document(exam, "moodle-quiz", "/quiz.xml", **options)[0]}


def test_an_exam_has_one_attempt_and_shows_nothing_until_it_closes(exam):
    quiz = settings(exam, opens="2099-06-01 09:00+03:00", closes="1.06.2099 18:00 +03:00", minutes="90")
    assert (quiz["attempts_number"], quiz["preferredbehaviour"], quiz["timelimit"]) == ("1", "deferredfeedback", "5400")
    assert {int(quiz[name]) for name in REVEALING} == {AFTER_CLOSE}
    assert not int(quiz["reviewattempt"]) & (JUST_AFTER | WHILE_OPEN)
    assert [datetime.fromtimestamp(int(quiz[name]), UTC).hour for name in ("timeopen", "timeclose")] == [6, 15]
    assert float(quiz["grade"]) == float(quiz["sumgrades"]) == exam.points


def test_practice_has_any_number_of_attempts_and_feedback_at_once(exam):
    quiz = settings(exam, practice=True)
    assert (quiz["attempts_number"], quiz["preferredbehaviour"]) == ("0", "adaptivenopenalty")
    assert all(int(quiz[name]) & DURING and int(quiz[name]) & JUST_AFTER for name in REVEALING)


def test_the_backup_has_every_file_that_a_restore_needs(exam):
    files = unzipped(export_exam(exam, "moodle-quiz").data)
    needed = {f"{name}.xml" for name in ("questions", "files", "roles", "scales", "outcomes", "groups")}
    needed.add("moodle_backup.xml")
    needed |= {f"activities/quiz_1/{name}.xml" for name in ["quiz", "module", "inforef", "grades", "roles"]}
    assert set(files) == needed
    referred = {id.text for id in ElementTree.fromstring(files["activities/quiz_1/inforef.xml"]).iter("id")}
    assert referred == {category.get("id") for category in ElementTree.fromstring(files["questions.xml"])}


def test_no_language_is_forced_since_a_site_that_lacks_it_could_not_submit(tmp_path):
    assert document(exam_of(tmp_path, TANK, "A", lang="uk"), "moodle-quiz", "module.xml").find("lang") is None


def test_the_teacher_is_told_of_times_that_cannot_be_meant(exam):
    with pytest.raises(InputError, match="close later than it opens"):
        settings(exam, opens="2099-06-01 09:00", closes="2099-06-01 09:00")
    assert "already passed" in export_exam(exam, "moodle-quiz", options={"closes": "2020-01-01 9:00"}).warnings[0]
    assert any("no closing time" in note for note in export_exam(exam, "moodle-quiz").notes)


@pytest.mark.parametrize("to", ["moodle-quiz", "canvas", "qti"])
def test_practice_on_printed_tickets_is_warned_of(exam, to):
    assert "own tickets" in export_exam(exam, to, options={"practice": True}).warnings[0]
    assert not export_exam(exam, to, options={"practice": True}, is_printed=False).warnings
    assert not export_exam(exam, to).warnings


def test_canvas_hides_the_results_unless_it_is_for_practice(exam):
    quiz = document(exam, "canvas", "assessment_meta.xml")
    assert (quiz.findtext("{*}hide_results"), quiz.findtext("{*}allowed_attempts")) == ("always", "1")
    # Canvas looks for the settings in a folder named as the assessment.
    ident = document(exam, "canvas", f"{quiz.get('identifier')}.xml")[0].get("ident")
    assert f"{ident}/assessment_meta.xml" in unzipped(export_exam(exam, "canvas").data)
    assert document(exam, "canvas", "assessment_meta.xml", practice=True).find("{*}hide_results") is None


@pytest.mark.parametrize(("practice", "mode"), [(False, "simultaneous"), (True, "individual")])
def test_a_qti_test_locks_no_problem_and_shows_feedback(exam, practice, mode):
    part = document(exam, "qti", "test.xml", practice=practice).find("{*}testPart")
    assert part.get("submissionMode") == mode
    assert part.find("{*}itemSessionControl").attrib == {
        "maxAttempts": "0",
        "showFeedback": "true",
        "allowReview": "true",
    }


@pytest.mark.parametrize(
    ("name", "typed"),
    [
        *(("closes", typed) for typed in ("2099-06-01", "06/01/2099 18:00", "31.02.2099 18:00", "0001-01-01 00:00")),
        *(("minutes", typed) for typed in ("0", "-5", "1.5", "1 h", "²", "9" * 5000, True)),
        ("practice", "maybe"),
        ("documents", "key"),
    ],
)
def test_a_bad_option_is_refused_by_its_name(name, typed):
    with pytest.raises(InputError) as refusal:
        format_named("moodle-quiz").read_options({name: typed})
    assert refusal.value.place == name


def test_several_choices_come_in_their_own_order_however_they_are_given():
    option = ExportOption("documents", "several", ("a",), ("a", "b", "c"))
    assert [option.read(given) for given in ("c, a", ["c", "a,a"], "", None)] == [
        ("a", "c"),
        ("a", "c"),
        ("a",),
        ("a",),
    ]
