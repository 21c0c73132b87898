"""The forms of paper: booklets, short and two-sided tickets, and what stays off the page."""

import re
from dataclasses import replace
from functools import cache

import pytest
from click.testing import CliRunner

import problemgen
from problemgen.cli import app
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.store import read_exam
from problemgen.files import shipped
from problemgen.render.booklet import booklet
from problemgen.render.document import Grid
from problemgen.render.folding import folded
from problemgen.render.html import Html
from problemgen.render.pages import pages_per_ticket
from problemgen.render.tickets import sheet
from tests.render.test_paper import need, pages

U_TUBE = "{template: manometer-u-tube, ask: pressure}"


def bank(folder, *problems, more=""):
    path = folder / "bank.yaml"
    path.write_text(f"format: 1\ntitle: Test\n{more}\nproblems: [{', '.join(problems)}]\n", encoding="utf-8")
    return path


def drawn(folder, *problems, more="", count=1, **options):
    return draw_exam(load_bank(bank(folder, *problems, more=more)), count, 5, **options)


def words(line):
    return re.sub(r"<[^>]+>|\s", "", Html("en").line(line))


def stated(exam):
    return sheet(exam, exam.tickets[0]).problems[0].statement


def givens(exam):
    return [entry.name for entry in stated(exam).given]


@cache
def mixed(alike):
    return draw_exam(load_bank("manometer-gauge-depth"), 12, 5, alike=alike)


@pytest.mark.parametrize("alike", [True, False])
def test_a_booklet_gives_each_variant_the_numbers_of_its_ticket(alike):
    exam, seen = mixed(alike), []
    problems = booklet(exam).problems
    assert (len(problems) == 1) == alike
    for problem in problems:
        head, *rows = [[words(cell) for cell in row] for row in problem.table.rows] or [[]]
        variants = [int(row[0]) for row in rows] or [int(re.search(r"variant (\d+)", problem.heading)[1])]
        for variant, row in zip(variants, rows or [[]], strict=True):
            printed = {words(entry.label) for entry in problem.statement.given}
            for heading, cell in zip(head[1:], row[1:], strict=True):
                symbol, _, unit = heading.partition(",")
                printed = printed - {heading} | {f"{symbol}={cell}{unit}"}
            own = sheet(exam, exam.ticket(variant)).problems[0].statement
            assert printed == {words(entry.label) for entry in own.given}
            assert (own.text, own.find) == (problem.statement.text, problem.statement.find)
            assert own.figure.svg == problem.statement.figure.svg
        seen += variants
    assert sorted(seen) == list(range(1, 13))


def test_more_variants_for_a_booklet_leave_the_first_as_they_were():
    more = draw_exam(load_bank("manometer-gauge-depth"), 40, 5, alike=True).tickets
    assert [one.tasks[0].problem.values for one in more[:12]] == [
        one.tasks[0].problem.values for one in mixed(True).tickets
    ]
    assert len({str(one.tasks[0].problem.stated) for one in more}) == 40


def test_a_booklets_variants_share_the_numbers_behind_a_chart(tmp_path):
    exam = drawn(tmp_path, "{template: pump-operating-point, ask: duty}", count=4, alike=True)
    (problem,) = booklet(exam).problems
    assert len(problem.table.rows) == 5
    assert len({ticket.tasks[0].problem.values["H0"] for ticket in exam.tickets}) == 1


def test_a_booklet_of_a_teachers_table_prints_its_columns(tmp_path):
    (tmp_path / "v.csv").write_text(
        "Variant;T, °C;h1, mm;h2, m\n1;10;200;0.5\n2;20;300;0.6\n3;30;400;0.7\n", encoding="utf-8"
    )
    exam = drawn(tmp_path, "{template: manometer-u-tube, table: v.csv}", count=3, alike=True)
    (problem,) = booklet(exam).problems
    assert [words(row[1]) for row in problem.table.rows[1:]] == ["10", "20", "30"]


def test_a_figure_that_follows_a_given_is_marked_as_not_to_scale(tmp_path):
    exam = drawn(tmp_path, "{template: plate-lock-gate, ask: force, draw: {gate: [inclined]}}", count=8, alike=True)
    assert words(booklet(exam).problems[0].statement.text).endswith("Thefigureisnottoscale.")


@pytest.mark.parametrize(("rows", "columns"), [(1, 2), (31, 3), (200, 4), (9, 40)])
def test_folding_a_table_keeps_every_cell_under_its_heading(rows, columns):
    grid = Grid((), tuple(tuple((f"{row}:{column}",) for column in range(columns)) for row in range(rows + 1)))
    found = []
    for piece in (piece for abreast in folded(grid, 15) for piece in abreast):
        head, *body = piece.rows
        assert len(body) <= 15
        found += [(row[0], top, cell) for row in body for top, cell in zip(head[1:], row[1:], strict=True)]
    cells = [(row, column) for row in range(1, rows + 1) for column in range(1, columns)]
    assert sorted(found) == sorted(((f"{r}:0",), (f"0:{c}",), (f"{r}:{c}",)) for r, c in cells)


@pytest.mark.parametrize("engine", ["typst", "pdflatex"])
def test_a_booklet_ends_with_who_has_which_variant_and_hides_the_seed(tmp_path, engine):
    need(engine)
    (tmp_path / "class.csv").write_text("student\nAnn_1 & Co\nBob Ray\n", encoding="utf-8")
    out = tmp_path / "out"
    problemgen.build("college-pressure", out, count=20, seed=987654, roster=tmp_path / "class.csv", engine=engine)
    first, last = pages(out / "booklet.pdf")
    assert first.count("Problem") == 2 and "Given" not in first and "Solvebothproblems" in first
    assert "1Ann_1&Co2BobRay" in last
    assert "987654" not in (out / "booklet.tex").read_text(encoding="utf-8")


def test_a_booklet_for_a_built_exam_keeps_its_tickets(tmp_path):
    build = {"bank": "manometer-gauge-depth", "folder": tmp_path, "seed": 5, "engine": "none"}
    problemgen.build(**build, count=6)
    before = (tmp_path / "key.csv").read_text(encoding="utf-8")
    with pytest.warns(UserWarning, match="not drawn for a booklet"):
        problemgen.build(**build, count=6, booklet=True)
    assert (tmp_path / "key.csv").read_text(encoding="utf-8") == before
    assert (tmp_path / "booklet.tex").is_file()


def test_a_form_can_be_added_after_the_bank_has_changed(tmp_path):
    before = problemgen.build(bank(tmp_path, U_TUBE), tmp_path / "out", count=2, seed=5, engine="none").key(2)
    changed = bank(tmp_path, "{template: manometer-u-tube, ask: deflection}")
    with pytest.warns(UserWarning):
        exam = problemgen.build(changed, tmp_path / "out", count=2, seed=5, engine="none", booklet=True)
    assert exam.key(2) == before and (exam.folder / "booklet.tex").is_file()


def test_the_forms_outlast_latecomers_and_amendments_but_not_force(tmp_path):
    build = {"bank": "manometer-u-tube", "folder": tmp_path, "seed": 5, "engine": "none"}
    problemgen.build(**build, count=3, booklet=True, duplex=True).amend(award="1a")
    assert (tmp_path / "booklet.tex").is_file()
    problemgen.build(**build, count=8)
    exam = read_exam(tmp_path)
    assert exam.forms.duplex and [len(problem.table.rows) for problem in booklet(exam).problems] == [9]
    with pytest.warns(UserWarning):
        problemgen.build(**build, count=3, force=True)
    assert not (tmp_path / "booklet.tex").exists() and (tmp_path / "earlier-1" / "booklet.tex").is_file()


@pytest.mark.parametrize("engine", ["typst", "pdflatex"])
def test_duplex_starts_each_ticket_on_an_odd_page(tmp_path, engine):
    need(engine)
    command = ["build", "ticket-manometers", "-n", "3", "--lang", "uk", "--duplex", "--engine", engine]
    said = CliRunner().invoke(app, [*command, "-o", str(tmp_path)]).output
    assert "Білет займає 1 сторінку." in said
    printed = pages(tmp_path / "sheets.pdf")
    assert [page.count("Задача") for page in printed] == [4, 0] * 3
    assert printed[1::2] == [""] * 3 and not any("с.2" in page for page in printed)


@pytest.mark.parametrize("engine", ["typst", "pdflatex"])
@pytest.mark.parametrize(("problems", "sizes"), [(1, [0.5, 0.5, 1]), (4, [1, 1, 1])])
def test_short_tickets_share_a_sheet_and_long_ones_are_not_cut(tmp_path, engine, problems, sizes):
    need(engine)
    path = bank(tmp_path, *[U_TUBE] * problems, more="look: half")
    problemgen.build(path, tmp_path / "out", count=3, seed=5, engine=engine)
    assert pages_per_ticket(read_exam(tmp_path / "out"), tmp_path / "out" / "sheets.pdf") == sizes
    printed = "".join(pages(tmp_path / "out" / "sheets.pdf"))
    assert (printed.count("Problem"), printed.count("cuthere")) == (3 * problems, 2 * (problems == 1))


def test_tex_counts_a_tickets_whole_last_problem_before_it_shares_a_sheet(tmp_path):
    need("pdflatex")
    # Its middle is above the cutting line, and its end below.
    path = bank(
        tmp_path, f"{{template: fluid-density, add-text: {'Show all of your working. ' * 130}}}", more="look: half"
    )
    problemgen.build(path, tmp_path / "out", count=2, seed=5, engine="pdflatex")
    assert pages_per_ticket(read_exam(tmp_path / "out"), tmp_path / "out" / "sheets.pdf") == [1, 1]


def test_a_whole_layout_that_ignores_duplex_is_refused(tmp_path):
    (tmp_path / "own.typ").write_text("<% for ticket in tickets %><< ticket.heading >><% endfor %>", encoding="utf-8")
    with pytest.raises(problemgen.InputError, match="--duplex would have no effect"):
        problemgen.build("manometer-u-tube", tmp_path / "out", count=1, layout=tmp_path / "own.typ", duplex=True)


def test_native_letters_are_printed_and_latin_ids_are_kept(tmp_path):
    path = bank(tmp_path, "{template: flow-regime, ask: regime}", more="language: uk\nletters: native")
    exam = problemgen.build(path, tmp_path / "out", count=1, seed=5)
    assert list(exam.key(1)) == ["1a", "1b", "1c"]
    assert re.search(r"Вiдповiдь:а\)R=мм?б\)Re=в\)", pages(tmp_path / "out" / "sheets.pdf")[0])
    assert "1в" in pages(tmp_path / "out" / "key.pdf")[0]
    assert "в)" in pages(tmp_path / "out" / "solutions.pdf")[0]
    exam.amend(drop="1в")
    assert [part.id for part in read_exam(exam.folder).tickets[0].parts if part.ruling] == ["1c"]
    assert ",1c," in (tmp_path / "out" / "key.csv").read_text(encoding="utf-8")


def test_a_temperature_is_printed_only_when_it_is_needed_or_asked_for(tmp_path):
    assert "temperature" not in givens(drawn(tmp_path, U_TUBE))
    assert "temperature" in givens(drawn(tmp_path, U_TUBE, more="lookups: appendix"))
    assert "temperature" in givens(drawn(tmp_path, "{template: manometer-u-tube, distractors: [T]}"))
    quoted = drawn(tmp_path, "{template: manometer-u-tube, add-text: 'It is kept at {{ T }}.'}")
    assert re.search(r"keptat.=\d0°C", words(stated(quoted).text))


def test_a_stored_exam_keeps_the_temperature_that_it_printed(tmp_path):
    exam = drawn(tmp_path, U_TUBE)
    task = exam.tickets[0].tasks[0]
    old = replace(task, problem=replace(task.problem, blueprint=replace(task.problem.blueprint, idle=())))
    assert "temperature" in givens(replace(exam, tickets=(replace(exam.tickets[0], tasks=(old,)),)))


def test_an_appendix_has_rows_that_the_problem_does_not_use(tmp_path):
    exam = drawn(tmp_path, "{template: manometer-u-tube, draw: {liquid: [water]}}", more="lookups: appendix")
    plain, curve, *_ = sheet(exam, exam.tickets[0]).appendix
    rows = {words(row[0]): words(row[1]) for row in plain.rows[1:]}
    assert (rows["Kerosene"], rows["Petrol"], rows["Mercury"]) == ("800", "735", "13546")
    assert "interpolate" in words(curve.caption) and "interpolate" not in words(plain.caption)


def test_the_sources_of_shipped_tables_hold_no_developers_notes():
    for path in (shipped.TEMPLATES / "tables").glob("*.yaml"):
        printed = re.sub("#.*", "", path.read_text(encoding="utf-8"))
        assert not re.search(r"fluids \d|not checked|не зві?рено|не сверено", printed), path


def test_a_law_that_serves_two_pipes_is_printed_once_under_its_name(tmp_path):
    exam = drawn(tmp_path, "pipeline-scheme")
    [_, law] = sheet(exam, exam.tickets[0]).conventions
    assert law.pieces[0] == "Friction factor:"
