"""docs/limits.md states the limits that the code has."""

import re
from importlib import import_module
from pathlib import Path

ROOT = Path(__file__).parents[2]
# A line for each row of the table.
CONSTANTS = """
variants.dealer MAX_VARIANTS
api.authoring MAX_PREVIEWED
classroom.made_up MAX_STUDENTS
exam.store MAX_BYTES
units.reading LONGEST
files.text MAX_TEXT_BYTES
files.yaml MAX_VALUES MAX_CHARACTERS
files.yaml MAX_VALUE_LENGTH
files.yaml MAX_DEPTH
exam.bank MAX_PROBLEMS
exam.sources MAX_SOURCES
exam.sources MAX_BANK_VALUES
exam.theory.lists MAX_QUESTIONS exam.theory.source MAX_COUNT MAX_TEMPLATES
exam.theory.model MAX_OPTIONS exam.theory.lists MAX_OPTION_LENGTH
files.fields MAX_ENTRIES
template.values MAX_DRAW_VALUES
template.sections MAX_PARTS
template.reader MAX_SWEEPS
variants.setting MAX_SETTINGS
solver.planner MAX_EFFORT
solver.newton MAX_UNKNOWNS
template.chains.elements MAX_ELEMENTS MAX_CHAIN MAX_SETTINGS
template.chains.variables MAX_LENGTH
template.chains.walking MAX_TRIALS variants.schemes MAX_SCHEMES
formula.parse MAX_LENGTH
formula.parse MAX_SIZE
formula.parse MAX_DEPTH
formula.dimensions MAX_POWER
figures.reading MAX_PARTS figures.sheet MAX_LABELS MAX_POINTS figures.placing MAX_INK
figures.reading MAX_ITEMS figures.options MAX_LABEL MAX_PATH
figures.options MAX_COORDINATE
figures MAX_CHARTS figures.charts.options MAX_CHART_PARTS
template.images MAX_IMAGES
files.images MAX_BYTES MAX_PIXELS
files.images MAX_SVG_BYTES MAX_SVG_ELEMENTS MAX_SVG_REUSES
files.sheets.limits MAX_BYTES MAX_UNPACKED_BYTES
files.sheets.limits MAX_ROWS MAX_COLUMNS MAX_CELLS MAX_WORKSHEETS MAX_TABLES
classroom.entries LONGEST_NAME
scan.pictures MAX_BYTES MAX_PIXELS MAX_PAGES
render.bounded MAX_SECONDS SECONDS_PER_TICKET
render.bounded MAX_MEMORY MEMORY_PER_TICKET
render.tex MAX_SECONDS SECONDS_PER_TICKET
"""


def constants(line):
    for word in line.split():
        if word.islower():
            module = f"problemgen.{word}"
        else:
            yield module, word


ROWS = [list(constants(line)) for line in CONSTANTS.strip().splitlines()]


def test_the_table_has_the_codes_numbers():
    page = (ROOT / "docs" / "limits.md").read_text(encoding="utf-8")
    table = re.findall(r"(?m)^\|.*\| (\d[^|]*) \|$", page.split("\n## ")[1])
    for cell, row in zip(table, ROWS, strict=True):
        stated = [int(amount.replace(",", "").replace(" MB", "000000")) for amount in cell.split("; ")]
        assert stated == [getattr(import_module(module), name) for module, name in row], row


def test_the_table_leaves_no_limit_out():
    found = {
        (".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"), name)
        for path in (ROOT / "problemgen").rglob("*.py")
        if "web" not in path.relative_to(ROOT).parts
        for name in re.findall(r"(?m)^(MAX_\w+) =", path.read_text(encoding="utf-8"))
    }
    assert found - {constant for row in ROWS for constant in row} == set()
