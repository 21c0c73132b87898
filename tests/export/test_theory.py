"""Theory questions and a ticket's own letters in each LMS file."""

import re
from xml.etree import ElementTree

import pytest

from problemgen.api.exporting import export_exam
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from tests.export.lms import FORMATS, unzipped

BANK = """
format: 1
title: Test
language: uk
letters: native
problems:
  - {questions: [{text: "Що таке напір?", answer: "Енергія на одиницю ваги"}], points: 3}
  - count: 2
    questions:
      - {text: "Одиниця тиску?", right: паскаль, wrong: [ньютон, джоуль, ват]}
      - {text: "Одиниця сили?", right: ньютон, wrong: [паскаль, джоуль, ват]}
  - template: manometer-gauge-depth
"""
ESSAY = {
    "moodle-quiz": "<qtype>essay</qtype>", "moodle": 'type="essay"', "gift": "{\n####", "canvas": "essay_question",
    "qti": "<extendedTextInteraction",
}  # fmt: skip


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    path = tmp_path_factory.mktemp("theory") / "bank.yaml"
    path.write_text(BANK, encoding="utf-8")
    return draw_exam(load_bank(path), 4, seed=1)


def texts(exam, to):
    data = export_exam(exam, to).data
    files = unzipped(data) if data.startswith(b"PK") else {"": data}
    return "".join(content.decode() for name, content in files.items() if not name.endswith(".png"))


@pytest.mark.parametrize("to", FORMATS)
def test_an_open_question_is_an_essay_and_parts_have_the_tickets_letters(exam, to):
    written, notes = texts(exam, to), " ".join(export_exam(exam, to, "en").notes)
    assert written.count(ESSAY[to]) == 4
    assert "Енергія на одиницю ваги" in written
    assert "4б" in written or "б)\u00a0" in written
    assert "by hand there: 1." in notes
    assert "twice among these: 2, 3." in notes


def test_the_right_option_keeps_its_letter_and_the_model_answer_is_not_in_the_question(exam):
    questions = ElementTree.fromstring(export_exam(exam, "moodle").data)
    asked = [question.findtext("questiontext/text", "") for question in questions]
    assert not any("Енергія" in text for text in asked)
    choices = [text for text in asked if "MULTICHOICE_V:" in text]
    assert len(choices) == 8
    for text in choices:
        assert re.findall(r"[%=]([А-Г])\) ", text) == list("АБВГ")
        assert re.findall(r"[:~]=.\) (\w+)", text) == ["паскаль" if "тиску" in text else "ньютон"]
