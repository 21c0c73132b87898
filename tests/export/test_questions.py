"""What a question shows, what it is worth, and what `export` says about it."""

import html
import io
from collections import Counter
from dataclasses import replace

import openpyxl
import pytest

from problemgen.api.exporting import export_exam
from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.export.mathjax import MATHJAX
from problemgen.render.math.tree import Fraction, Upright
from tests.export.lms import FORMATS, read, unzipped, visible
from tests.grading.papers import PIPE, TANK, exam_of, one_formula

every_format = pytest.mark.parametrize("to", FORMATS)

ODD = "/A {1:NUMERICAL:=5} {#1} ~ = # <b> & ]]> :: \\n }"


def drawn(folder, problems, count=2, lang="en", more=""):
    (folder / "bank.yaml").write_text(f"format: 1\ntitle: Test\n{more}\nproblems: [{problems}]\n", encoding="utf-8")
    return draw_exam(load_bank(folder / "bank.yaml"), count, seed=1, lang=lang)


def retitled(exam, title):
    (ticket,) = exam.tickets
    (task,) = ticket.tasks
    problem = replace(task.problem, blueprint=replace(task.problem.blueprint, title={"en": title}))
    return replace(exam, title=title, tickets=(replace(ticket, tasks=(replace(task, problem=problem),)),))


def worth(exam, *points):
    """The one problem, again for each number of points."""
    (ticket,) = exam.tickets
    tasks = tuple(replace(ticket.tasks[0], number=n, points=each) for n, each in enumerate(points, 1))
    return replace(exam, tickets=(replace(ticket, tasks=tasks),))


def texts(exported):
    files = unzipped(exported.data) if exported.name.endswith((".zip", ".mbz")) else {"": exported.data}
    return "".join(data.decode() for name, data in files.items() if not name.endswith(".png"))


@every_format
def test_cyrillic_text_with_a_figure(tmp_path, to):
    for box in read(drawn(tmp_path, "{template: manometer-u-tube}", lang="uk"), to).values():
        assert all(words in visible(box.text) for words in ("манометр", "Дано:", "Знайти:", "Прийняти:"))
        assert "Відповідь:" in visible(box.solution)
        assert "bg-white" in box.text
        (picture,) = box.pictures
        assert picture.startswith(b"<svg" if to not in ("canvas", "qti") else b"\x89PNG")


@every_format
def test_a_question_carries_the_tables_and_the_law_that_its_ticket_prints(tmp_path, to):
    exam = drawn(tmp_path, "{template: pipeline-friction-loss, ask: loss}", more="lookups: appendix")
    for box in read(exam, to).values():
        assert all(words in box.text for words in ("Reference data", "<table", "9.81", "Friction factor:"))


@every_format
def test_a_question_carries_its_chart(tmp_path, to):
    for box in read(drawn(tmp_path, "{template: pump-chart-duty}", count=1), to).values():
        assert len(box.pictures) == 2
        assert "<img" in box.solution


def test_the_unit_stands_beside_the_box_and_outside_its_formula(tmp_path):
    text = read(exam_of(tmp_path, TANK, "m", lang="ru"), "moodle")[1, "1a"].text
    assert "\\(m=\\) [box]\u00a0\\(\\text{кг}\\)" in text


@pytest.mark.parametrize("to", ["moodle", "gift", "canvas"])
def test_a_symbol_holds_no_escape_that_mathjax_would_print(tmp_path, to):
    template = one_formula("1 / a", "symbol: '[v]_1'", a="symbol: 'é_max', draw: [2]")
    box = read(exam_of(tmp_path, template, "x"), to)[1, "1a"]
    for markup in (box.text, box.solution):
        assert r"{\text{[}v\text{]}}_{1}" in markup
        assert "é" in markup
        assert "glyph" not in markup


def test_words_in_a_formula_hold_no_escape_that_mathjax_would_print():
    written = html.unescape(MATHJAX.displayed(Fraction(Upright("a < b's 5%&{c}~d--e"), Upright("kg"))))
    assert written == r"\(\displaystyle \frac{\text{a < b's 5}\%\&\{\text{c}\}{\sim}\text{d--e}}{\text{kg}}\)"


def test_stages_head_their_parts():
    boxes = read(draw_exam(load_bank("project-installation"), 1, seed=1, lang="en"), "moodle")
    asked = boxes[1, "1a"].text.partition("Find:")[2]
    assert asked.partition("Choice of pipes")[0].count("[box]") == 3
    assert asked.count("[box]") == len(boxes) == 16


@every_format
def test_a_title_stays_text(tmp_path, to):
    boxes = read(retitled(exam_of(tmp_path, TANK, "A, V"), ODD), to)
    assert [box.mark(key)[0] for box, key in zip(boxes.values(), (3, 12), strict=True)] == [1, 1]
    assert all(ODD in visible(box.text) for box in boxes.values())


def test_a_category_keeps_slashes_and_is_short_enough(tmp_path):
    exam = exam_of(tmp_path, TANK, "A")
    group = read(retitled(exam, "/L/s <b>"), "moodle")[1, "1a"].group
    assert group == "$course$/top/ //L//s &lt;b> (seed 1)/Problem 1 (1 point)"
    assert len(read(retitled(exam, "<" * 400), "moodle")[1, "1a"].group.split("/")[2]) <= 255


@every_format
def test_nothing_lies_above_the_basic_plane(tmp_path, to):
    exported = export_exam(retitled(exam_of(tmp_path, TANK, "A"), "Tank \U0001d465 \U0001f4a7"), to)
    assert max(texts(exported)) <= "\ufffd"
    assert "Tank x \ufffd" in texts(exported)
    assert any("U+FFFF" in note for note in exported.notes)


@pytest.mark.parametrize(
    ("points", "weights"), [((3, 6), [1, 2]), ((1, 2.5), [2, 5]), ((0.1, 0.25, 2), [2, 5, 40]), ((1 / 3, 1), [1, 3])]
)
def test_moodle_weights_are_whole_and_in_proportion(tmp_path, points, weights):
    exam = worth(exam_of(tmp_path, TANK, "A, V, m"), *points)
    assert [box.points for box in read(exam, "moodle").values()] == [weight for weight in weights for _ in "abc"]
    assert any("multiplied" in note for note in export_exam(exam, "moodle").notes) == (points != (3, 6))


def test_moodle_weights_fit_its_database(tmp_path):
    boxes = read(worth(exam_of(tmp_path, TANK, "A, V, m"), 1.2347, 100), "moodle")
    assert 3 * boxes[1, "2a"].points < 100_000
    assert boxes[1, "1a"].points / boxes[1, "2a"].points == pytest.approx(0.012347, rel=2e-3)


@pytest.mark.parametrize("to", ["moodle-quiz", "canvas", "qti"])
def test_fractional_points_stay_as_they_are(tmp_path, to):
    boxes = read(worth(exam_of(tmp_path, TANK, "A, V, m"), 1, 2.5), to)
    assert [box.points for box in boxes.values()] == pytest.approx([1 / 3] * 3 + [2.5 / 3] * 3)


def test_every_canvas_attempt_is_worth_the_same_though_variants_differ_in_length(tmp_path):
    long, short = (worth(exam_of(tmp_path, TANK, find), 3).tickets[0] for find in ("A, V, m", "V, m"))
    boxes = read(replace(exam_of(tmp_path, TANK, "A"), tickets=(long, replace(short, variant=2))), "canvas")
    assert sorted(Counter(box.group for box in boxes.values()).values()) == [2, 3]
    assert {box.points for box in boxes.values()} == {1.5}


@every_format
def test_the_notes_name_what_is_lost(tmp_path, to):
    several = " ".join(export_exam(exam_of(tmp_path, TANK, "A, V"), to).notes)
    assert "Carried errors" in several
    assert "Typed units" in several
    assert ("several parts" in several) == (to in ("gift", "canvas"))
    one = " ".join(export_exam(exam_of(tmp_path, TANK, "A", bank="marking: {without-unit: 50 %}"), to).notes)
    assert "Carried" not in one
    assert "missing unit" in one


@pytest.mark.parametrize("to", [*FORMATS, "xlsx"])
def test_the_same_exam_gives_the_same_file(tmp_path, to):
    assert export_exam(exam_of(tmp_path, TANK, "A"), to) == export_exam(exam_of(tmp_path, TANK, "A"), to)


def test_the_key_as_a_workbook(tmp_path):
    exported = export_exam(retitled(exam_of(tmp_path, PIPE, "v, regime", lang="uk"), "=Труба"), "xlsx")
    page = openpyxl.load_workbook(io.BytesIO(exported.data)).active
    _, speed, regime = page.values
    assert speed == (1, "1a", "=Труба", "velocity", 1.27324, "м/с", 0.02546479, 1.248, 1.298, 1)
    assert regime[3:6] == ("режим руху", "турбулентний", None)
    assert page["C2"].data_type == "s"
    assert exported.name == "труба-key.xlsx"


def test_an_unknown_format(tmp_path):
    with pytest.raises(InputError, match="Did you mean 'moodle'"):
        export_exam(exam_of(tmp_path, TANK, "A"), "Moodle")


def ruled(exam, points, **rulings):
    (task,) = exam.tickets[0].tasks
    ticket = replace(exam.tickets[0], tasks=(replace(task, points=points, rulings=rulings),))
    return replace(exam, tickets=(ticket,))


@pytest.mark.parametrize("to", FORMATS)
@pytest.mark.parametrize(("ruling", "points"), [("dropped", 3), ("awarded", 6)])
def test_a_dropped_or_awarded_part_is_not_asked(tmp_path, to, ruling, points):
    exam = ruled(exam_of(tmp_path, TANK, "A, V"), points, A=ruling)
    (box,) = read(exam, to).values()
    assert (box.mark(12)[0], box.mark(3)[0]) == (1, 0) and box.points in (3, None)
    assert "with their points: 1a." in export_exam(exam, to).notes[0]


def test_an_exam_with_no_part_left_gives_only_its_key(tmp_path):
    exam = ruled(exam_of(tmp_path, TANK, "A"), 0, A="dropped")
    with pytest.raises(InputError, match="no question to export"):
        export_exam(exam, "moodle")
    assert any(b"(not counted)" in file for file in unzipped(export_exam(exam, "xlsx").data).values())


def test_the_notes_may_be_in_another_language_than_the_questions(tmp_path):
    exam = exam_of(tmp_path, TANK, "A, V", lang="uk")
    assert export_exam(exam, "gift", "en").notes[0].startswith("Carried errors earn nothing")
    assert export_exam(exam, "gift", "en").data == export_exam(exam, "gift").data
