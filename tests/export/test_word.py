"""The Word file: its structure, its equations, and what LibreOffice makes of it."""

import io
import json
import re
import shutil
import subprocess
from dataclasses import replace
from functools import cache

import docx
import pytest
from lxml import etree
from pypdfium2 import PdfDocument

from problemgen.api.exporting import export_exam
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.export.word import omml
from problemgen.export.word.lines import formula_lines
from problemgen.render.document import formula
from problemgen.render.math.tree import EQUALS, PLUS, Brackets, Digits, Fraction, Letter, Root, Scripts, Sign, Upright
from problemgen.render.writers import plain
from problemgen.units import parse_unit
from tests.web.support import missing

WORDS = '</w:t> & "{{ 7 }}" \\frac $x$'
BANK = f"""
format: 1
title: {json.dumps(WORDS)}
instructions: Write in ink.
letters: native
problems:
  - template: pipeline-friction-loss
  - questions: [{{text: The unit of pressure?, right: pascal, wrong: [newton, joule]}}]
"""
EVERYTHING = "sheets,booklet,key,solutions"


@pytest.fixture(scope="module")
def drawn(tmp_path_factory):
    (bank := tmp_path_factory.mktemp("word") / "bank.yaml").write_text(BANK, encoding="utf-8")
    return cache(lambda lang: draw_exam(load_bank(bank, lang), 2, 918273645, lang, students=["Made <Up>"], alike=True))


def opened(exam, documents=None):
    return docx.Document(io.BytesIO(export_exam(exam, "docx", options={"documents": documents}).data))


def text_of(element):
    return "".join(run.text or "" for run in element.iter("{*}t")).replace("\u00a0", " ")


def test_the_tickets_have_styles_equations_and_figures_and_no_answers(drawn):
    document = opened(drawn("uk"))
    styled = [(paragraph.style.name, paragraph.text.replace("\u00a0", " ")) for paragraph in document.paragraphs]
    assert [words for style, words in styled if style == "Heading 1"] == ["Білет № 1", "Білет № 2"]
    assert ("Title", WORDS) in styled
    assert ("Body Text", "Write in ink.") in styled
    assert len(document.sections) == len(document.inline_shapes) == 2
    body = document.element.body
    assert set(body.xpath(".//w:pStyle/@w:val | .//w:rStyle/@w:val")) <= {style.style_id for style in document.styles}
    whole = text_of(body)
    assert all(words in whole for words in ("Made <Up>", ") pascal", "б)"))
    assert not re.search("Розв’язання|918273645", whole)
    equations = [re.sub(r"\s", "", text_of(equation)) for equation in body.iter("{*}oMath")]
    for ticket in drawn("uk").tickets:
        length = f"{ticket.tasks[0].problem.stated['l'].number:f}".replace(".", ",")
        assert f"l={length}м" in equations


def test_the_key_has_each_answer_within_its_range(drawn):
    exam = drawn("en")
    rows = [row for row in opened(exam, "key").element.body.xpath(".//w:tbl//w:tbl/w:tr") if "…" in text_of(row)]
    parts = [part for ticket in exam.tickets for part in ticket.tasks[0].parts if part.tolerance]
    for row, part in zip(rows, parts, strict=True):
        label, _, accepted = map(text_of, row.tc_lst)
        least, most = (float(re.sub(r"\s", "", end)) for end in accepted.split("…"))
        assert label == part.label
        assert least < parse_unit(part.quantity.unit).from_si(part.key) < most


def test_characters_that_xml_refuses_are_left_out(drawn):
    document = opened(replace(drawn("en"), title="a\x00b\uffff\tc" + "😀" * 300))
    assert document.paragraphs[0].text == "ab c" + "😀" * 300


def test_answers_beside_the_tickets_get_a_warning(drawn):
    assert "Do not send it" in export_exam(drawn("en"), "docx", options={"documents": "sheets,key"}).warnings[0]
    assert export_exam(drawn("en"), "docx", options={"documents": "key"}).warnings == ()


def test_every_node_has_its_office_math_element():
    node = Root(Fraction(Scripts(Letter("v"), Digits("1"), Digits("2")), Brackets(Upright('<a> & "b"'), bars=True)))
    root = etree.fromstring(omml.inline(node))
    assert [text_of(one) for one in root.find("{*}rad/{*}e/{*}f/{*}num/{*}sSubSup")] == ["v", "1", "2"]
    assert text_of(root.find(".//{*}den/{*}d/{*}e")) == "<a> & ”b”"
    assert list(root.find(".//{*}begChr").attrib.values()) == ["|"]


@pytest.mark.parametrize(
    ("signs", "lines"),
    [
        ((EQUALS, EQUALS), ["x = 111111111111", "x = 222222222222"]),
        ((EQUALS, Sign("<")), ["x = 111111111111", "… < 222222222222"]),
        ((Sign("<"), EQUALS), ["x < 111111111111", "… = 222222222222"]),
        ((EQUALS, PLUS), ["x = 111111111111", "… + 222222222222"]),
    ],
)
def test_a_broken_formula_goes_on_as_a_true_statement(signs, lines):
    whole = formula(Letter("x"), signs[0], Digits("1" * 12), signs[1], Digits("2" * 12))
    assert list(map(plain.line, formula_lines(whole, 10))) == lines
    assert len(formula_lines(whole, 40)) == 1


def test_no_equation_begins_or_ends_with_a_relation():
    exam = draw_exam(load_bank("tickets", "uk"), 1, 3, "uk")
    equations = [text_of(one).strip() for one in opened(exam, EVERYTHING).element.body.iter("{*}oMath")]
    assert len(equations) > 100
    assert [one for one in equations if not one or {one[0], one[-1]} & set("=<>≤≥≈≠")] == []


def test_two_short_tickets_share_a_sheet(drawn):
    exam = drawn("en")
    short = replace(exam, look="half", tickets=tuple(replace(one, tasks=one.tasks[1:]) for one in exam.tickets))
    document = opened(short)
    assert len(document.sections) == 1
    assert re.search("Ticket 1.*cut here.*Ticket 2", text_of(document.element.body))


def test_libreoffice_sets_every_document_and_equation(drawn, tmp_path):
    if not (soffice := shutil.which("soffice")):
        missing("LibreOffice with Writer and Math is not installed")
    exam = replace(drawn("ru"), tickets=drawn("ru").tickets[:1])
    (tmp_path / "all.docx").write_bytes(export_exam(exam, "docx", options={"documents": EVERYTHING}).data)
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = [soffice, profile, "--headless", "--convert-to", "pdf", "all.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    with PdfDocument((tmp_path / "all.pdf").read_bytes()) as pdf:
        ticket, *others = (re.sub(r"\s", "", page.get_textpage().get_text_range()) for page in pdf)
    rest = "".join(others)
    assert "Билет№1" in ticket
    # It stands only in an equation.
    assert "9,81" in ticket
    assert all(words in rest for words in ("Распределениевариантов", "Ответы", "Решения"))
    # LibreOffice's mark for an equation that it cannot read.
    assert "¿" not in ticket + rest
