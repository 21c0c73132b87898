"""What a ticket prints beside its problems: the group, a table's variant, rulings; and a teacher's own language."""

from dataclasses import replace

import pytest

from problemgen.errors import InputError
from problemgen.exam.amending import amended
from problemgen.exam.model import Amendment
from problemgen.locales import record, speaking
from problemgen.render.paper import write_paper
from problemgen.render.tickets import sheet
from tests.render.test_paper import need, pages, squeezed, tickets


def one_problem(lang, **of_task):
    exam = tickets("en", 1)
    task = replace(exam.tickets[0].tasks[0], **of_task)
    ticket = replace(exam.tickets[0], tasks=(task,), student="Ґудзь Łucja", group="ГМ-21_1 & заочна")
    return replace(exam, lang=lang, tickets=(ticket,))


def printed(folder, name):
    return "".join(pages(folder / f"{name}.pdf"))


@pytest.fixture
def polish(monkeypatch):
    words = {"paper.problem": "Zadanie {number}", "paper.key": "Odpowiedź", "language.tex-name": "polish"}
    monkeypatch.setitem(record._known, "pl", record.Language("pl", words))


@pytest.mark.parametrize("engine", ["typst", "pdflatex", "xelatex"])
def test_the_group_and_the_tables_variant_print_in_a_teachers_language(tmp_path, polish, engine):
    need(engine)
    write_paper(one_problem("pl", table_row="17"), tmp_path, engine)
    assert squeezed("Name Ґудзь Łucja Group ГМ-21_1 & заочна") in printed(tmp_path, "sheets")
    assert "Odpowiedź" in printed(tmp_path, "key")
    for name in ("sheets", "key", "solutions"):
        assert "Zadanie1(tablevariant17)" in printed(tmp_path, name)


def test_a_layout_is_tried_in_a_teachers_language_and_refused_in_the_current_one(tmp_path, polish):
    (tmp_path / "a.typ").write_text('<< word("key") >>\n#nosuch', encoding="utf-8")
    with speaking("uk"), pytest.raises(InputError, match=r"a\.typ:2: Typst зупинився"):
        write_paper(one_problem("pl"), tmp_path, "typst", tmp_path / "a.typ")


def test_rulings_show_in_the_key_and_solutions_but_not_on_the_ticket(tmp_path):
    before = one_problem("en")
    exam = amended(before, Amendment(rulings={"1a": "dropped", "1b": "awarded"}))
    assert sheet(exam, exam.tickets[0]) == sheet(before, before.tickets[0])
    write_paper(exam, tmp_path, only=("solutions", "key"), figures="solution-figures.pdf")
    assert {path.stem for path in tmp_path.iterdir()} == {"key", "solutions", "solution-figures"}
    assert "{solution-figures.pdf}" in (tmp_path / "solutions.tex").read_text(encoding="utf-8")
    assert "Problem1(1a:notcounted;1b:awardedtoall)" in printed(tmp_path, "solutions")
    assert "notcounted1b" in printed(tmp_path, "key")
