"""The examples of the tutorial and the format reference, followed as a reader would follow them."""

import re
import shlex
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner
from PIL import Image
from pypdf import PdfReader
from pytest import approx

from problemgen.cli import app
from problemgen.exam.store import read_exam
from problemgen.lint import lint_files
from tests.toy import write

DOCS = Path(__file__).parents[2] / "docs"


def blocks(page):
    return re.findall(r"```(\w+)\n(.*?)```", (DOCS / page).read_text(encoding="utf-8"), re.DOTALL)


def edit(block):
    instruction, text = block.split("\n", 1)
    how, name = re.fullmatch(r"# (|in |at the end of )(\S+)", instruction).groups()
    old = Path(name).read_text(encoding="utf-8")
    if how == "in ":
        text, changed = re.subn(rf"(?m)^{text.split('=')[0]}=.*\n", text, old)
        assert changed == 1
    else:
        text = (old if how else old.splitlines(keepends=True)[0]) + text
    Path(name).write_text(text, encoding="utf-8")


def test_the_tutorial_from_nothing_to_tickets(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.new("RGB", (400, 300), "grey").save("orifice.png")
    printed, statuses = "", []
    for kind, block in blocks("tutorial.md"):
        if kind == "yaml":
            edit(block)
        elif kind == "text":
            assert block.strip() in printed
        else:
            runs = [
                CliRunner().invoke(app, shlex.split(line)[1:], catch_exceptions=False) for line in block.splitlines()
            ]
            printed = "".join(run.output for run in runs)
            statuses += [run.exit_code for run in runs]
    assert statuses == [0, 0, 1, 0, 0, 0, 0, 0, 0]
    assert len(PdfReader("out/orifice/sheets.pdf").pages) == 30
    for ticket in read_exam(Path("out/test")).tickets:
        values = ticket.tasks[3].problem.values
        assert values["Q"] == approx(0.62 * 0.785398 * values["d"] ** 2 * (19.62 * values["H"]) ** 0.5, rel=1e-5)


EXAMPLES = [block for _, block in blocks("templates.md")]
FILES = dict(block.removeprefix("# ").split("\n", 1) for block in EXAMPLES if block.startswith("# "))


@pytest.mark.parametrize("example", [block for block in EXAMPLES if not block.startswith("# ")], ids=lambda b: b[:24])
def test_each_example_of_the_reference_passes_lint_with_the_first(tmp_path, example):
    whole = yaml.load(EXAMPLES[0], yaml.BaseLoader)
    for section, added in yaml.load(example, yaml.BaseLoader).items():
        whole[section] = whole.get(section, {}) | added if isinstance(added, dict) else added
    Image.new("RGB", (400, 300), "grey").save(tmp_path / "pipe.png")
    write(tmp_path, "pipe.svg", '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3"/>')
    paths = [write(tmp_path, name, text) for name, text in FILES.items()]
    paths.append(write(tmp_path, "example.yaml", yaml.dump(whole, allow_unicode=True, sort_keys=False)))
    assert [report.faults for report in lint_files(list(map(str, paths)))] == [()] * 3
