"""What users stored with the first release must open whole, and mark identically, in every later one.

The files here are never regenerated. `marks.json` is what that release gave for `answers.csv`, and `names.json` is
what it shipped for banks and templates to refer to. tests/web opens `database.sql`.
"""

import json
import math
import shutil
from dataclasses import replace
from pathlib import Path

import pytest
from pypdf import PdfReader
from pytest import approx

import problemgen
from problemgen.exam import store
from problemgen.exam.printed import PrintedSolver
from problemgen.render.paper import write_paper
from problemgen.template.index import shipped_banks
from problemgen.template.library import load_template, shipped_glossary
from problemgen.variants.dealer import Dealer, Source
from tests.templates.support import shipped_table

HERE = Path(__file__).parent


def stored(name):
    return json.loads((HERE / name).read_text(encoding="utf-8"))


def is_within(old, new):
    """Later releases may add keys."""
    if isinstance(old, dict):
        return all(key in new and is_within(value, new[key]) for key, value in old.items())
    if isinstance(old, list):
        return len(old) == len(new) and all(map(is_within, old, new))
    return old == new


def test_the_exam_opens_whole():
    assert is_within(stored("exam.json"), json.loads(store.to_json(store.read_exam(HERE))))


def test_the_class_gets_the_same_marks():
    rows = [row for row in problemgen.load_exam(HERE).grade(HERE / "answers.csv") if row.marks]
    marks = {
        row.student: [row.grade, {name: [part.verdict, approx(part.score)] for name, part in row.marks.parts.items()}]
        for row in rows
    }
    assert marks == stored("marks.json")


def test_the_banks_rules_still_apply():
    # 12.5 L/s in 100 mm gives 1.592 m/s. From 2 m/s, the velocity head would be 1.05 · 2² / 19.6 = 0.214 m.
    exam = problemgen.load_exam(HERE)
    assert exam.check(1, {"1a": "1,59", "1b": "турбулентний"}).score == approx(0.8 + 1)
    assert exam.check(1, {"1a": "2,0 м/с", "1c": "0,214 м"}).score == approx(0.4)
    assert exam.check(1, {"1a": "1,67 м/с"}).score == approx(0.5)


def test_the_exam_still_prints_and_exports(tmp_path):
    write_paper(store.read_exam(HERE), tmp_path)
    for document in ("sheets", "solutions"):
        assert "Стара труба" in PdfReader(tmp_path / f"{document}.pdf").pages[0].extract_text()
    problemgen.load_exam(HERE).export("moodle", tmp_path / "exam.xml")
    assert (tmp_path / "exam.xml").read_text(encoding="utf-8").count('type="cloze"') == 4 * 6


def test_the_bank_builds_with_its_own_template_glossary_tables_and_image(tmp_path):
    course = HERE / "course"
    exam = problemgen.build(course / "bank.yaml", tmp_path, seed=1, roster=course / "roster.csv", engine="none")
    speed, reynolds = 0.0125 / (math.pi * 0.05**2), 0.05 / (math.pi * 0.1 * 1.003e-6)
    head = speed**2 / 19.6
    loss = 0.11 * (0.002 + 68 / reynolds) ** 0.25 * 400 * head
    key = exam.key(1)
    assert (key["1a"], key["1c"], key["1d"]) == approx((speed, 1.05 * head, loss), rel=1e-4)
    new, old = store.read_exam(tmp_path), store.read_exam(HERE)
    assert (new.header, new.marking, new.lookups, len(new.tickets)) == (old.header, old.marking, "appendix", 4)


def test_every_shipped_name_is_still_there():
    names, glossary = stored("names.json"), shipped_glossary()
    assert set(names["banks"]) <= set(shipped_banks())
    assert set(names["quantities"]) <= set(glossary.quantities)
    assert set(names["laws"]) <= set(glossary.laws)
    for name, old in names["tables"].items():
        table = shipped_table(name)
        assert set(old["rows"].split()) <= set(table.rows), name
        assert set(old["columns"].split()) <= set(table.columns), name
    for name, old in names["templates"].items():
        template = load_template(name)
        options = {option for quantity in template.quantities.values() for option in quantity.options}
        for kind, found in (("asks", template.asks), ("quantities", template.quantities), ("options", options)):
            assert set(old[kind].split()) <= set(found), (name, kind)


@pytest.mark.parametrize("name", ["bank.yaml", "pipe.yaml", "glossary.yaml", "tables/old-pipes.yaml"])
def test_a_newer_file_is_refused_clearly(tmp_path, name):
    path = shutil.copytree(HERE / "course", tmp_path / "course") / name
    path.write_bytes(path.read_bytes().replace(b"format: 1", b"format: 99"))
    with pytest.raises(problemgen.InputError, match=rf"{path.name}:1: .*format 99.*Upgrade problemgen"):
        problemgen.build(tmp_path / "course/bank.yaml", tmp_path / "exam", engine="none")


def test_a_newer_exam_is_refused_clearly(tmp_path):
    (tmp_path / "exam.json").write_text('{"format": 99}')
    with pytest.raises(problemgen.InputError, match=r"format 99.*Upgrade problemgen"):
        problemgen.load_exam(tmp_path)


def test_a_ticket_printed_before_its_template_gained_a_choice_is_solved_again():
    for name, old in stored("names.json")["templates"].items():
        template = load_template(name)
        added = set(template.choices) - set(old["quantities"].split())
        for ask in old["asks"].split() if added else ():
            source = Source(template, (ask,))
            problem = Dealer([source], seed=1).deal()
            printed = replace(problem, values={key: value for key, value in problem.values.items() if key not in added})
            again, _ = PrintedSolver("printed").solve(printed, source)
            for key in problem.blueprint.find:
                assert again.values[key] == approx(problem.values[key]), (name, ask, key)
