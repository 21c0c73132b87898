import csv
import os
import re
import shutil
import subprocess
import sys
import unicodedata
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from pypdf import PdfReader

from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.model import Header
from problemgen.render import paper
from problemgen.render.paper import paper_stages, write_paper
from problemgen.render.tex import TEX_ENGINES, TexFailed, compile_tex

AWKWARD = "A_B & Co 5% #1 {x} \\ ~ ^ $ < > \" -- Лук'яненко João ґєїі № ² ° −"
TEXT_FILES = {"sheets.tex", "key.tex", "solutions.tex", "key.csv"}
PDFS = {"sheets.pdf", "key.pdf", "solutions.pdf"}
MANUAL = (Path(__file__).parents[2] / "docs" / "layouts.md").read_text(encoding="utf-8")


@cache
def tickets(lang="en", count=2):
    return draw_exam(load_bank("tickets"), count, 11, lang)


def need(engine):
    if engine in TEX_ENGINES and not shutil.which(engine):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{engine} is not installed")


def pages(path):
    return [squeezed(page.extract_text()) for page in PdfReader(path).pages]


def squeezed(text):
    """pdfLaTeX's Cyrillic fonts have one glyph for both letters i, and one for both circumflexes."""
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text)).translate(str.maketrans("іІˆ", "iI^"))


def with_layout(folder, name, source, engine):
    (folder / name).write_text(source, encoding="utf-8")
    (folder / "out").mkdir()
    write_paper(tickets(), folder / "out", engine, folder / name)
    return folder / "out"


@pytest.mark.parametrize("lang", ["en", "uk", "ru"])
@pytest.mark.parametrize("engine", ["typst", *TEX_ENGINES])
def test_every_engine_prints_users_text_as_typed(tmp_path, engine, lang):
    need(engine)
    exam = tickets(lang, 1)
    header = Header(AWKWARD, "[*Курс*] 字 ρ", "// 1. `a`", ("= Підпис",))
    named = (replace(exam.tickets[0], student="Øre Ґудзь"),)
    write_paper(replace(exam, title="Іспит", header=header, tickets=named, lookups="appendix"), tmp_path, engine)
    assert {path.name for path in tmp_path.iterdir()} == TEXT_FILES | PDFS | {"figures.pdf"}
    text = "".join(pages(tmp_path / "sheets.pdf"))
    for typed in (AWKWARD, "Іспит", "[*Курс*] [U+5B57] ρ", "// 1. `a`", "= Підпис", "Øre Ґудзь"):
        assert squeezed(typed) in text


@pytest.mark.parametrize("engine", TEX_ENGINES)
def test_tex_loses_no_glyph_and_overflows_no_line(tmp_path, engine):
    need(engine)
    write_paper(replace(tickets("uk"), title=AWKWARD), tmp_path, "none")
    for name in ("sheets", "solutions", "key"):
        subprocess.run([engine, "-interaction=batchmode", name], cwd=tmp_path, check=True, capture_output=True)
        log = (tmp_path / f"{name}.log").read_text(encoding="utf-8", errors="replace")
        assert not re.findall(r"Missing character.*|No glyph.*|Overfull.*|Rerun to.*", log)


def test_a_large_exam_is_set_in_parts_and_loses_no_page(tmp_path, monkeypatch):
    found = []
    for batch in (40, 1):
        monkeypatch.setattr(paper, "BATCH", batch)
        if batch == 1:
            monkeypatch.setattr(
                "problemgen.files.typst_engine.pdf", lambda *_: pytest.fail("a part was set in this process")
            )
        (folder := tmp_path / str(batch)).mkdir()
        write_paper(tickets(), folder)
        found.append([len(PdfReader(folder / name).pages) for name in ("sheets.pdf", "solutions.pdf", "figures.pdf")])
        sheets = pages(folder / "sheets.pdf")
        named = [re.search(r"Ticket(\d)", page)[1] for page in sheets]
        assert named == sorted(named) and set(named) == {"1", "2"}
        assert sum("Name" in page for page in sheets) == 2
        assert "Ticket2,page2" in sheets[named.index("2") + 1]
    assert found[0] == found[1]
    for name in TEXT_FILES:
        assert (tmp_path / "1" / name).read_bytes() == (tmp_path / "40" / name).read_bytes()


@pytest.mark.parametrize("program", ["no-such-program", "false"])
def test_a_part_whose_process_fails_is_set_all_the_same(tmp_path, monkeypatch, program):
    monkeypatch.setattr(paper, "BATCH", 1)
    monkeypatch.setattr(sys, "executable", program)
    write_paper(tickets(), tmp_path)
    assert sum("Name" in page for page in pages(tmp_path / "sheets.pdf")) == 2


def test_key_csv_and_stages(tmp_path):
    exam, stages = tickets("uk"), []
    write_paper(exam, tmp_path, "none", progress=stages.append)
    assert tuple(stages) == paper_stages("none")
    with (tmp_path / "key.csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    assert list(rows[0]) == ["variant", "part", "template", "quantity", "value", "unit", "tolerance"]
    parts = [part for ticket in exam.tickets for part in ticket.parts]
    sizes = {"kPa": 1e3, "kN": 1e3, "kW": 1e3, "L/s": 1e-3, "mm": 1e-3, "m": 1, "m/s": 1}
    compared = [(row, part) for row, part in zip(rows, parts, strict=True) if row["unit"] in sizes]
    assert compared
    for row, part in compared:
        assert row["part"] == part.id
        assert float(row["value"]) * sizes[row["unit"]] == pytest.approx(part.key, rel=1e-6)
        assert float(row["tolerance"]) * sizes[row["unit"]] == pytest.approx(part.tolerance, rel=1e-6)


def test_without_tex_the_tex_files_are_kept(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(TexFailed, match=r"xelatex is not installed.*--engine typst"):
        write_paper(tickets(), tmp_path, "xelatex")
    assert {path.name for path in tmp_path.iterdir()} == TEXT_FILES | {"figures.pdf"}


@pytest.mark.parametrize(
    ("engine", "preamble", "seconds", "said"),
    [
        ("pdflatex", r"\usepackage{no-such-package}", 120, "lacks the package file no-such-package.sty"),
        ("xelatex", r"\usepackage{fontspec}\setmainfont{No Such Font}", 120, "lacks the font No Such Font"),
        ("pdflatex", r"\def\again{\again}\again", 1, "did not finish"),
    ],
)
def test_a_failed_run_says_why(tmp_path, engine, preamble, seconds, said):
    need(engine)
    (tmp_path / "a.tex").write_text(rf"\documentclass{{article}}{preamble}" + "\n\\begin{document}a\\end{document}")
    with pytest.raises(TexFailed, match=said):
        compile_tex(tmp_path / "a.tex", engine, seconds)


@pytest.mark.parametrize(("fence", "name", "engine"), [("typst", "a.typ", "typst"), ("latex", "a.tex", "pdflatex")])
def test_the_manuals_layouts_change_the_pdf(tmp_path, fence, name, engine):
    need(engine)
    source = re.search(f"```{fence}\n(.*?)```", MANUAL, re.DOTALL)[1]
    first = pages(with_layout(tmp_path, name, source, engine) / "sheets.pdf")[0]
    assert "Approvedbythedepartment" in first and "Problem1" in first


def test_a_layout_may_replace_the_sheets_or_extend_the_key(tmp_path):
    whole = '<% for ticket in tickets %>\n<< "5% & #x" >> << ticket.heading >>\n<% endfor %>'
    assert pages(with_layout(tmp_path, "a.typ", whole, "typst") / "sheets.pdf") == ["5%&#xTicket15%&#xTicket2"]
    shutil.rmtree(tmp_path / "out")
    key = '<% extends "key.typ" %>\n<% block header %>Secret << super() >><% endblock %>'
    assert "SecretAnswerkey" in pages(with_layout(tmp_path, "a.typ", key, "typst") / "key.pdf")[0]


def test_the_latex_keeps_the_figures_that_a_typst_layout_leaves_out(tmp_path):
    folder = with_layout(tmp_path, "a.typ", "No figures here", "typst")
    sheets, solutions = ((folder / f"{name}.tex").read_text(encoding="utf-8") for name in ("sheets", "solutions"))
    shown = {int(page) for page in re.findall(r"\\figurepage\{(\d+)", sheets + solutions)}
    assert r"\figurepage{" in sheets and shown == set(range(1, len(PdfReader(folder / "figures.pdf").pages) + 1))


HEADER = '<%% extends "sheets.%s" %%>\n<%% block header %%>\n%s\n<%% endblock %%>'


@pytest.mark.parametrize(
    "printed",
    [
        "<< lang ~ words >>",
        "<< lang + words >>",
        '<< ["", words]|join("en"|safe) >>',
        '<< ("en%s"|safe) % words >>',
        "<< lang ~ words|e >>",
        "<% set kept %>en<< words >><% endset %><< kept >>",
        "<% macro named(name) %>en<< name >><% endmacro %><< named(words) >>",
    ],
)
def test_text_that_a_layout_joins_to_markup_stays_text(tmp_path, printed, monkeypatch):
    monkeypatch.setattr(paper, "try_layout", lambda *_: None)  # Its process would take a second to start.
    source = r'<% set words = "A_B 5% \\x" %>' + printed
    assert (with_layout(tmp_path, "a.tex", source, "none") / "sheets.tex").read_text(encoding="utf-8") == (
        r"enA\_B 5\% \textbackslash{}x"
    )


@pytest.mark.parametrize(
    ("name", "source", "engine", "said"),
    [
        ("a.tex", "x", "typst", "would not change the PDFs"),
        ("a.typ", "x", "none", "no effect"),
        ("a.txt", "x", "typst", r"a \.typ"),
        ("a.typ", "x\n<% for %>", "typst", r"a\.typ:2"),
        ("a.tex", 'x\n<% filter replace("x", title) %>x<% endfilter %>', "none", r"a\.tex:2.*unescaped"),
        ("a.typ", "x\n<< title|nosuch >>", "typst", r"a\.typ:2.*nosuch"),
        ("a.typ", HEADER % ("typ", "<< titel >>"), "typst", r"a\.typ:3.*titel"),
        ("a.typ", HEADER % ("typ", "<< seed >>"), "typst", r"a\.typ:3.*seed"),
        ("a.typ", HEADER % ("typ", "<< title.__class__ >>"), "typst", r"a\.typ:3.*unsafe"),
        ("a.typ", HEADER % ("typ", "#nosuch[<< title >>]"), "typst", r"a\.typ:3.*nosuch"),
        ("a.typ", 'x\n#read("a.typ")', "typst", r"a\.typ:2.*no other files"),
        ("a.typ", '<% extends "sheets.typ" %>\n<% block heder %><% endblock %>', "typst", r"a\.typ:2.*'header'"),
        ("a.typ", '<% extends "sheets.typ" %>\n\nHello', "typst", r"a\.typ:3.*outside a block"),
        ("a.typ", '<% extends "sheet.typ" %>', "typst", r"a\.typ:1.*'sheets.typ'"),
        ("a.tex", HEADER % ("tex", r"\nosuch{<< title >>}"), "pdflatex", r"a\.tex:3.*Undefined control"),
    ],
)
def test_a_faulty_layout_is_refused_with_its_line(tmp_path, name, source, engine, said):
    need(engine)
    with pytest.raises(InputError, match=said):
        with_layout(tmp_path, name, source, engine)


def test_typst_packages_are_refused_before_anything_is_set(tmp_path):
    (tmp_path / "a.typ").write_text('x\n#import "@local/thing:1.0.0"', encoding="utf-8")
    with pytest.raises(InputError, match=r"a\.typ:2.*packages"):
        write_paper(tickets(), tmp_path, "typst", tmp_path / "a.typ")
