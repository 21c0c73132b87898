import io
import re
from dataclasses import replace
from pathlib import Path

import openpyxl
import pytest

from problemgen.api.grading import grade_file, write_marks
from problemgen.api.simulating import simulate_class
from problemgen.classroom.answer_sheet import blank_answers
from problemgen.classroom.statistics import class_statistics
from problemgen.errors import InputError
from tests.classroom.tanks import HEADER, ROSTER, graded, tanks
from tests.files.sheets.books import workbook

TABLE = HEADER + "=Ann,1,3,12,9600\n<b>../Bo</b>,2,52.5,210,<script>\nCy,3,105,42,33600\nDi,9,1,1,1\nEd,1,,,\n"


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_gradebook(tmp_path):
    write_marks(graded(TABLE), tmp_path)
    book = openpyxl.load_workbook(tmp_path / "gradebook.xlsx")
    assert list(book["Gradebook"].values) == [
        ("Student", "Variant", "Score", "Out of", "Grade", "1a", "1b", "1c", "Note"),
        ("=Ann", 1, 3, 3, "pass", 1, 1, 1, None),
        ("<b>../Bo</b>", 2, 0.5, 3, "fail", 0, 0.5, 0, "To check: E3"),
        ("Cy", 3, 2, 3, "pass", 0, 1, 1, None),
        ("Di", *[None] * 7, "Could not be marked. To check: B5"),
        ("Ed", 1, *[None] * 6, "With no answers"),
    ]
    assert book["Gradebook"]["A2"].data_type == "s"
    assert [row[2:5] for row in book["To check"].values][1:] == [("E3", "1c", "<script>"), ("B5", None, "9")]
    assert (tmp_path / "gradebook.csv").read_text("utf-8").splitlines()[1] == "'=Ann,1,3,3,pass,1,1,1,"
    with pytest.raises(InputError, match="this is a gradebook"):
        grade_file(tanks(), tmp_path / "gradebook.xlsx")


def test_statistics_leave_out_those_with_no_marks():
    stats = class_statistics(graded(TABLE))
    assert (stats.count, stats.mean, stats.median) == (3, pytest.approx(5.5 / 3), 2)
    assert [(pytest.approx(bin.least), bin.count) for bin in stats.bins if bin.count] == [(0.4, 1), (2, 1), (3, 1)]
    assert [rate.success for rate in stats.parts] == pytest.approx([1 / 3, 2 / 3, 2 / 3])
    assert [(made.hint, made.students) for made in stats.mistakes] == [("Check the units and the powers of ten.", 2)]
    assert stats.grades == (("pass", 2), ("fail", 1))


@pytest.mark.parametrize("lang", ["en", "uk", "ru"])
def test_pages_are_self_contained_and_keep_text_as_text(tmp_path, lang):
    write_marks(graded(TABLE, tanks(lang=lang)), tmp_path)
    pages = {path.name: path.read_text("utf-8") for path in tmp_path.rglob("*.html")}
    assert set(pages) == {"001-Ann.html", "002-b-Bo-b.html", "003-Cy.html", "feedback.html", "report.html"}
    assert not any(re.search(r'<script|<b>\.\.|src=|href="[^#]|url\(', page) for page in pages.values())
    assert all(f'<html lang="{lang}">' in page for page in pages.values())
    assert "&lt;script&gt;" in pages["002-b-Bo-b.html"] and "&lt;script&gt;" in pages["report.html"]
    assert "Ann" not in pages["003-Cy.html"]


@pytest.mark.parametrize("show_key", [False, True])
def test_feedback_has_the_key_only_when_asked(tmp_path, show_key):
    write_marks(graded(TABLE), tmp_path, show_key=show_key)
    assert ("5.25" in (tmp_path / "feedback.html").read_text("utf-8")) == show_key


def test_marking_again_drops_old_pages_and_keeps_an_edited_gradebook(tmp_path):
    write_marks(graded(TABLE), tmp_path)
    (tmp_path / "gradebook.csv").write_text("my corrections")
    assert write_marks(graded(HEADER), tmp_path).kept == ["gradebook-edited-1.csv"]
    assert (tmp_path / "gradebook-edited-1.csv").read_text() == "my corrections"
    assert list((tmp_path / "feedback").iterdir()) == []
    assert write_marks(graded(TABLE), tmp_path).kept == []


def test_a_teachers_own_feedback_folder_is_not_replaced(tmp_path):
    (tmp_path / "feedback").mkdir()
    (tmp_path / "feedback" / "notes.txt").write_text("mine")
    with pytest.raises(InputError, match=r"would replace 'notes\.txt'"):
        write_marks(graded(TABLE), tmp_path)
    assert list(contents(tmp_path).values()) == [b"mine"]


def test_a_file_that_is_open_in_excel_leaves_the_earlier_results_whole(tmp_path, monkeypatch):
    write_marks(graded(TABLE), tmp_path)
    before, rename = contents(tmp_path), Path.rename

    def locked(source, target):
        if source == tmp_path / "gradebook.xlsx":
            raise PermissionError(13, "in use")
        return rename(source, target)

    monkeypatch.setattr(Path, "rename", locked)
    with pytest.raises(InputError, match="nothing was changed"):
        write_marks(graded(HEADER), tmp_path)
    assert contents(tmp_path) == before


def test_the_blank_table_has_text_cells_and_greys_out_parts_that_a_ticket_lacks():
    exam = tanks(ROSTER)
    first, second, _ = exam.tickets
    longer = replace(second, tasks=(*second.tasks, replace(first.tasks[0], number=2)))
    page = openpyxl.load_workbook(io.BytesIO(blank_answers(replace(exam, tickets=(first, longer))))).active
    assert next(page.values) == ("Student", "Variant", "1a", "1b", "1c", "2a", "2b", "2c")
    assert {cell.number_format for row in page.rows for cell in row} == {"@"}
    assert [cell.coordinate for cell in page[2] + page[3] if cell.fill.fill_type] == ["F2", "G2", "H2"]
    assert page.freeze_panes == "C2"


def test_a_made_up_class_is_seeded_and_never_replaces_real_answers(tmp_path):
    made = [simulate_class(tanks(ROSTER), tmp_path, 8, seed)[0].read_bytes() for seed in (1, 1, 2)]
    assert made[0] == made[1] != made[2]
    path = tmp_path / "made-up" / "made-up-answers.xlsx"
    assert all(student.name.endswith(" (made up)") for student in grade_file(tanks(ROSTER), path).students)
    path.write_bytes(workbook([["student"], ["Ann Lee"]]))
    with pytest.raises(InputError, match="not made up"):
        simulate_class(tanks(), tmp_path, 8, 1)
