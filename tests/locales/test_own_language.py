"""A teacher adds Polish with one file of words beside the bank."""

import re
from pathlib import Path

import pypdfium2
import pytest

import problemgen
from problemgen.locales import record
from problemgen.render.tickets import points
from tests.toy import write

PAGE = (Path(__file__).parents[2] / "docs/languages.md").read_text(encoding="utf-8")
WORDS = re.search(r"(?s)```yaml\n(.*?)```", PAGE)[1]
BANK = "format: 1\ntitle: Kolokwium\nlanguage: pl\nproblems:\n  - {template: pole.yaml, points: 22}\n"
TEMPLATE = """format: 1
id: pole
title: {pl: Pole prostokąta}
text: {pl: Płyta ma kształt prostokąta.}
quantities:
  a: {name: {pl: długość}, symbol: a, unit: m, draw: [1.5]}
  b: {name: {pl: szerokość}, symbol: b, unit: m, draw: 2.1 .. 9.9 step 0.2}
  A: {name: {pl: pole}, symbol: A, unit: m^2}
equations:
  A: A = a * b
asks:
  area: {find: [A]}
"""


@pytest.fixture(autouse=True)
def forget_polish():
    yield
    record._known.pop("pl", None)


def build(folder, words=WORDS, **options):
    write(folder, "pl.yaml", words)
    write(folder, "pole.yaml", TEMPLATE)
    return problemgen.build(write(folder, "bank.yaml", BANK), folder / "exam", count=2, seed=1, **options)


def test_the_ticket_is_polish_with_english_for_what_is_left_out(tmp_path):
    build(tmp_path)
    text = " ".join(pypdfium2.PdfDocument(tmp_path / "exam/sheets.pdf")[0].get_textpage().get_text_range().split())
    assert [words for words in ("Zestaw 1", "Dane", "22 punkty", "1,5", "szerokość", "Name") if words not in text] == []
    assert "polish" in (tmp_path / "exam/sheets.tex").read_text(encoding="utf-8")
    # Unlike Ukrainian, Polish does not treat 21 as one.
    assert [points(count, "pl") for count in (1, 5, 21, 2.5)] == ["1 punkt", "5 punktów", "21 punktów", "2,5 punktu"]


def test_marking_needs_only_the_exam(tmp_path):
    build(tmp_path, WORDS + "  reading.empty: Brak odpowiedzi.\n", engine="none")
    (tmp_path / "pl.yaml").unlink()
    del record._known["pl"]
    exam = problemgen.load_exam(tmp_path / "exam")
    assert exam.check(1, {"1a": f"{exam.key(1)['1a']:.3f}".replace(".", ",")}).score == 22
    assert exam.check(1, {"1a": "."}).parts["1a"].hint == "Brak odpowiedzi."


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("paper.givne: Dane", r"pl\.yaml:3: .*Did you mean 'paper\.given'"),
        ("paper.ticket: Zestaw {number.__class__}", r"pl\.yaml:3: .*in braces"),
        ("paper.ticket: Zestaw {number", "in braces"),
        (r"language.tex-name: x}\input{a", "cannot have this value"),
    ],
)
def test_a_faulty_phrase_is_refused_at_its_line(tmp_path, line, cause):
    with pytest.raises(problemgen.InputError, match=cause):
        build(tmp_path, f"format: 1\nwords:\n  {line}\n", engine="none")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(problemgen.InputError, match=r"pl\.yaml, beside the bank"):
        problemgen.build(write(tmp_path, "bank.yaml", BANK), tmp_path / "exam")
