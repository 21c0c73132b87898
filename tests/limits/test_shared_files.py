"""Whatever a template, bank, table, roster or answer says stays text in every output. The names are made up."""

import base64
import csv
import io
import json
import os
import re
import shutil
import unicodedata
import zipfile

import openpyxl
import pytest
from lxml import etree, html
from pypdf import PdfReader

import problemgen
from problemgen.api.grading import grade_file, write_marks
from problemgen.errors import InputError
from problemgen.exam.store import read_exam
from tests.limits.support import posix_only
from tests.toy import bank, box, write

NAMES = ["A_B & Co 5%", "Лук'яненко", "João", "=1+1", "@SUM(1)", "<script>x</script>", r"\input{x} #read(x)", "../con"]
CODE = r"""=1+1 \input{x}% ");#panic() <<7*7>> ]]><script>x</script> {1:SA:~=x} &lt;"""
LABEL = r'"><script>x</script>\x#y&'
SYMBOL = r'\x%$#"_}<i>&\y^'
Q = json.dumps(CODE)
TEMPLATE = f"""\
format: 1
id: shared
title: {Q}
text: {json.dumps(CODE + " {{ row }} {{ a }}")}
quantities:
  row: {{table: rows}}
  a: {{name: {Q}, symbol: {json.dumps(SYMBOL)}, unit: m, draw: 1.0 .. 9.0 step 0.1}}
  k: {{name: {Q}, lookup: row.k}}
  b: {{name: {Q}, symbol: {json.dumps(SYMBOL)}, unit: m}}
  kind: {{name: {Q}, options: {{low: {Q}, high: {json.dumps(LABEL)}}}}}
equations:
  b: {{caption: {Q}, use: b = k * a}}
  kind: {{when b < 9 m: kind = low, otherwise: kind = high}}
asks:
  main: {{stages: [{{title: {Q}, find: [b, kind]}}]}}
mistakes:
  - {{instead-of: b, use: b = 0 * a + 777 m, hint: {Q}}}
sweeps:
  s: {{title: {Q}, vary: a, from: 1 m, to: 2 m, points: 2, show: [b]}}
figure:
  - pipe: {{path: [[0, 0], [4, 0]], label: a}}
  - point: {{at: [2, 2], label: {{en: {json.dumps(LABEL)}}}}}
"""
TABLE = f"format: 1\ntitle: {Q}\nsource: {Q}\ncolumns: {{k: {{name: {Q}}}}}\nrows: {{one: {{name: {Q}, k: 2}}}}"
BANK = f"""\
format: 1
title: {Q}
header: {{institution: {Q}, course: {Q}, date: {Q}, signatures: [{Q}]}}
lookups: appendix
grades: {{{Q}: 0}}
problems: [shared.yaml]
"""


def write_table(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def build(folder, engine, names=NAMES):
    for name, text in {"shared.yaml": TEMPLATE, "tables/rows.yaml": TABLE, "bank.yaml": BANK}.items():
        write(folder, name, text)
    write_table(folder / "roster.csv", [["student"], *([name] for name in names)])
    return problemgen.build(folder / "bank.yaml", folder / "out", seed=1, roster=folder / "roster.csv", engine=engine)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shared")
    exam = build(folder, "none")
    rows = ([name, number, 777, CODE, CODE] for number, name in enumerate(NAMES, 1))
    write_table(folder / "typed.csv", [["student", "variant", "1a", "1b", "2a"], *rows])
    write_marks(grade_file(read_exam(exam.folder), folder / "typed.csv"), exam.folder / "marks", show_key=True)
    for to, ending in {"moodle": "xml", "gift": "txt", "canvas": "zip", "qti": "zip", "xlsx": "xlsx"}.items():
        exam.export(to, exam.folder / f"{to}.{ending}")
    return exam.folder


def squeezed(text):
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


@pytest.mark.parametrize("engine", ["typst", "pdflatex", "xelatex", "lualatex"])
def test_pdfs(tmp_path, engine):
    if engine != "typst" and not shutil.which(engine):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{engine} is not installed")
    folder = build(tmp_path, engine).folder
    for document in ("sheets", "key", "solutions"):
        text = squeezed("".join(page.extract_text() for page in PdfReader(folder / f"{document}.pdf").pages))
        assert [typed for typed in (*NAMES, CODE) if squeezed(typed) not in text] == [], document


@pytest.mark.parametrize("name", ["answers.xlsx", "xlsx.xlsx", "marks/gradebook.xlsx"])
def test_workbooks(out, name):
    cells = [cell for page in openpyxl.load_workbook(out / name) for row in page.iter_rows() for cell in row]
    assert {cell.value for cell in cells} >= set(NAMES)
    assert not [cell.value for cell in cells if cell.data_type == "f"]


@pytest.mark.parametrize(
    "name", ["key.csv", *(f"marks/{n}.csv" for n in ("gradebook", "to-check", "moodle", "canvas"))]
)
def test_csv_files(out, name):
    cells = {cell for row in csv.reader(io.StringIO((out / name).read_text("utf-8-sig"))) for cell in row}
    assert not [cell for cell in cells if cell.lstrip().startswith(("=", "+", "@"))]
    assert name == "key.csv" or cells >= {*NAMES[:3], "'=1+1"}


def inert_text(markup):
    page = html.fromstring(markup)
    assert not page.xpath("//script | //@*[starts-with(name(), 'on')]")
    return page.text_content()


def test_the_report_and_the_feedback(out):
    for name in ("report.html", "feedback.html"):
        text = inert_text((out / "marks" / name).read_text("utf-8"))
        assert [typed for typed in (*NAMES, CODE) if typed not in text] == []
    pages = sorted((out / "marks" / "feedback").iterdir())
    for page, name in zip(pages, NAMES, strict=True):
        assert name in inert_text(page.read_text("utf-8"))
        # Windows allows any such name: its reserved ones, such as CON, do not start with a digit.
        assert re.fullmatch(r"\d+-[\w-]*\.html", page.name)


def inert_xml_text(data):
    """With the HTML and the SVG files that it holds."""
    root = etree.fromstring(data)
    assert not root.xpath("//*[local-name() = 'script']")
    for file in root.xpath("//file[contains(@name, '.svg')]"):
        inert_xml_text(base64.b64decode(file.text))
    markup = root.xpath("//*[@format = 'html']/text | //*[@texttype = 'text/html']")
    return "".join([*(inert_text(f"<p>{node.text}</p>") for node in markup), *root.itertext()])


def test_moodle(out):
    data = (out / "moodle.xml").read_bytes()
    assert CODE in inert_xml_text(data)
    for text in etree.fromstring(data).xpath("//questiontext/text/text()"):
        assert len(re.findall(r"\{\d*:[A-Z_]+:", text)) == 2, "an answer box for each part, and no more"


def test_gift(out):
    questions = [entry for entry in (out / "gift.txt").read_text("utf-8-sig").split("\n\n") if "[html]" in entry]
    assert len(questions) == 2 * len(NAMES)
    for question in questions:
        body = question.partition("[html]")[2]
        assert re.sub(r"\\.|[^{}]", "", body) == "{}"
        assert CODE in inert_text(re.sub(r"\\(.)", r"\1", body))


@pytest.mark.parametrize("name", ["canvas.zip", "qti.zip"])
def test_packages(out, name):
    with zipfile.ZipFile(out / name) as package:
        assert all(re.fullmatch(r"[\w/-]+\.\w+", part) for part in package.namelist())
        texts = [inert_xml_text(package.read(part)) for part in package.namelist() if part.endswith((".xml", ".svg"))]
    assert CODE in "".join(texts)


@pytest.mark.parametrize(
    "formula", ["__import__('os').mkdir('ran')", "open('ran', 'w')", "a.__class__", "(lambda: 1)()", "[1 for a in b]"]
)
def test_a_formula_is_not_code(tmp_path, monkeypatch, formula):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(InputError, match=r"box\.yaml:13: "):
        problemgen.solve(box(tmp_path, ("V: V = A * h", f"V: {json.dumps(f'V = {formula}')}")), {})
    assert not (tmp_path / "ran").exists()


def test_a_yaml_tag_and_a_loop_in_a_text_are_not_code(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    loop = "<% for i in range(9) %> {% endfor %}"
    path = box(tmp_path, ("A box\n", "!!python/name:os.getcwd x\n"), ("A box is", f"A {loop}"))
    exam = problemgen.build(path, "out", count=1)
    assert exam.title == "x"
    assert squeezed(loop) in squeezed(PdfReader("out/sheets.pdf").pages[0].extract_text())


@pytest.mark.parametrize("entry", ["'{}/box.yaml'", "{{template: flow-continuity, table: '{}/box.yaml'}}"])
@pytest.mark.parametrize("way", ["..", "sub/../..", "absolute"])
def test_a_bank_reads_only_its_own_folder(tmp_path, entry, way):
    box(tmp_path)
    path = bank(tmp_path / "shared", f"[{entry.format(tmp_path if way == 'absolute' else way)}]")
    with pytest.raises(InputError, match="must be a file in the same folder"):
        problemgen.build(path, tmp_path / "out")


@posix_only
@pytest.mark.parametrize("link", ["glossary.yaml", "tables/liquids.yaml", "linked.yaml", "a.png"])
def test_nor_does_it_follow_a_link_out_of_it(tmp_path, link):
    folder = tmp_path / "shared"
    box(folder, ("  A: {is", "  liquid: {table: liquids}\n  A: {is"), more="figure: a.png" * (link == "a.png"))
    (folder / "tables").mkdir()
    (folder / link).symlink_to(write(tmp_path, "private.yaml", "format: 1\nprivate: words"))
    with pytest.raises(InputError, match="must be a file in the same folder"):
        problemgen.build(bank(folder, "[box, linked]"), tmp_path / "out")
