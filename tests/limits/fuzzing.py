"""Damaged input for each of our parsers. A target takes a folder and a case, and may raise only InputError."""

import io
import json
import math
import re
import zipfile
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

from hypothesis import strategies as st

from problemgen.api.exporting import export_exam
from problemgen.classroom.gradebook import gradebook_files
from problemgen.classroom.pages import report_page
from problemgen.classroom.roster import roster_from
from problemgen.classroom.table import mark_table
from problemgen.exam import store
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.files.sheets import parse_sheet
from problemgen.files.sheets.writing import Worksheet, xlsx_bytes
from problemgen.formula.dimensions import dimension_of
from problemgen.formula.evaluate import evaluate
from problemgen.formula.parse import parse_formula, parse_stored
from problemgen.grading.marking import mark
from problemgen.grading.report_json import marks_json
from problemgen.render.paper import write_paper
from problemgen.solver.algebra import rearrange
from problemgen.solver.isolate import Unknown
from problemgen.template.index import shipped_templates
from problemgen.template.library import load_template
from problemgen.template.scope import Scope
from problemgen.template.typed import formula_text
from problemgen.template.values import draw_allowance, read_draw, read_interval, read_tolerance
from problemgen.units import parse_unit
from problemgen.units.reading import read_quantity
from tests.toy import bank, box, write

NUMBERS = ["0", "1", "2", "-1", "0.5", "0,5", "50", "999", "1e99", "1e-99", "1e999", "9" * 40, "٣", "²", "nan", "inf"]
SIGNS = [*" +-*/^()[]{}<>=.,:;'\"%°$#&!?|~@\\_\n\t−·×…–\u00a0\u200b\u202e\0", " .. ", " step ", "==", ": ", ", "]
_WORDS = "a b h V x g pi e м кПа m mm kPa degC deg L/s rpm 10^ and or not in sqrt( ln( min( when otherwise ask"
WORDS = _WORDS.split()
pieces = st.sampled_from(NUMBERS + SIGNS + WORDS)
soup = st.lists(pieces | st.sampled_from(NUMBERS) | st.characters(), max_size=12).map("".join)
# Uniform, where Hypothesis's own integers would crowd at the start of a file.
places = st.integers(0, 2**32).map(lambda number: number * 2654435761 % 2**32)
VALUES = [*NUMBERS, *WORDS, '""', "[]", "{}", "[[]]", "[a, b]", "{a: b}", "{en: []}", "~", "1 .. 2", "a > 1", "x.y(1)"]
text_edits = st.lists(
    st.tuples(st.sampled_from(["word", "word", "number", "value", "value", "insert", "drop", "copy"]), places, places),
    min_size=1,
    max_size=2,
)
_PATTERNS = {"word": r"\w[\w-]*", "number": r"\d+\.?\d*", "drop": r"(?m)^.*\n|, [\w-]+: [^,{}\[\]\n]+", "insert": r"\b"}
_PATTERNS |= {"value": r"(?<=: )(?:\[[^\[\]\n]*\]|\{[^{}\n]*\}|[^,{}\[\]\n]+)", "copy": r"(?m)^.*\n"}


def edited(text, edits):
    for kind, where, which in edits:
        if found := list(re.finditer(_PATTERNS[kind], text)):
            old, other = found[where % len(found)], found[which % len(found)][0]
            pool = {"number": NUMBERS, "value": [*VALUES, *[other] * 20], "insert": SIGNS, "drop": [""]}.get(
                kind, [other]
            )
            text = text[: old.start()] + pool[which % len(pool)] + text[old.end() :]
    return text


def _joined(inner):
    return st.builds("({}{}{})".format, inner, st.sampled_from("++--**//^^"), inner) | st.builds(
        "{}({})".format, st.sampled_from(["sqrt", "exp", "ln", "lg", "sin", "atan", "abs", "-"]), inner
    )


formulas = st.recursive(
    st.sampled_from([*"xxxxaabb0123", "50", "999", "0.5", "0.1237", "1e30"]), _joined, max_leaves=16
)


@cache
def exam():
    """Choices to find, tables, a loop, a sweep and a chart."""
    with TemporaryDirectory() as folder:
        problems = "[{template: pipeline-friction-loss, ask: flow}, pump-operating-point, flow-regime]"
        return draw_exam(load_bank(bank(Path(folder), problems, "grades: {A: 2, B: 0}")), 1, seed=1)


def use(drawn, folder):
    """All that is made from an exam, short of typesetting."""
    for ticket in store.from_json(store.to_json(drawn)).tickets:
        answers = {part.id: str(part.key) for part in ticket.parts}
        json.dumps(marks_json(mark(ticket, answers, drawn.marking, drawn.lang)), allow_nan=False)
    write_paper(drawn, folder, "none")


def answer(folder, case):
    text, unit, lang = case
    assert math.isfinite(read_quantity(text, unit, lang))


def marked_answers(folder, case):
    ticket = exam().tickets[0]
    marks = mark(ticket, {part.id: text for part, text in zip(ticket.parts, case, strict=False)}, exam().marking, "uk")
    json.dumps(marks_json(marks), allow_nan=False)


def formula(folder, text):
    tree = parse_formula(formula_text(text, "a formula"), ["ask"])
    assert parse_stored(str(tree)) == tree
    scope = Scope(load_template(box(folder)).quantities, {}, None)
    dimension_of(scope.checked_names(tree), scope.dimension)
    evaluate(tree, dict.fromkeys(scope.quantities, 2.0))


def equation(folder, sides):
    if found := rearrange(*map(parse_formula, sides), Unknown("x", None, frozenset("b"))):
        parse_stored(str(found))


def span(folder, case):
    reader, text = case
    if reader is read_draw:
        assert all(math.isfinite(number) for number in read_draw(text, parse_unit("m"), draw_allowance()).numbers)
    else:
        reader(text, parse_unit("m"))


def _class_rows():
    parts = [part.id for part in exam().tickets[0].parts]
    return [
        ["student", "variant", *parts],
        ["Лук'яненко", "1", *["1,5"] * len(parts)],
        ["João", 1, *[2.5] * len(parts)],
    ]


def _read_as_roster_and_answers(data, as_roster):
    sheet = parse_sheet(data, "class")
    if as_roster:
        roster_from(sheet)
    else:
        marks = mark_table(exam(), sheet)
        gradebook_files(marks), report_page(marks)


def delimited(folder, case):
    edits, separator, encoding, as_roster = case
    text = edited("".join(separator.join(map(str, row)) + "\n" for row in _class_rows()), edits)
    _read_as_roster_and_answers(text.encode(encoding, "replace"), as_roster)


def workbook(folder, case):
    edits, which, as_roster = case
    packed = io.BytesIO()
    whole = io.BytesIO(xlsx_bytes([Worksheet("a", _class_rows())]))
    with zipfile.ZipFile(whole) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            target.writestr(name, edited(source.read(name).decode(), edits if which in name else ()))
    _read_as_roster_and_answers(packed.getvalue(), as_roster)


def template(folder, case):
    which, edits = case
    paths = [path for path in shipped_templates().values() if path.parent.name != "system"]
    path = write(folder, "own.yaml", edited(paths[which % len(paths)].read_text(encoding="utf-8"), edits))
    use(draw_exam(load_bank(path), 2, seed=1), folder)


BANK = """\
format: 1
title: {en: Test, uk: Тест}
language: uk
header: {course: Pipes, signatures: [Examiner]}
conventions: {g: 9.8, friction: zones}
tolerance: 3 %
lookups: appendix
marking: {carried: 50 %, near: {tolerances: 2, earns: 0.5}, figures: {at-least: 2}}
grades: {A: 90 %, B: 2, F: 0}
problems:
  - {template: box.yaml, ask: volume, points: 2, draw: {h: 2 .. 5 step 0.5}, tolerance: {V: 4 %}}
  - {pool: [box, {template: box, ask: [width]}], points: 1.5}
  - {template: box, ask: volume, table: givens.csv}
"""
TABLE = """\
format: 1
title: Sizes
source: Made up
argument: {is: height}
at: [2, 5, 9]
columns: {base: {is: area, read: smooth}, side: {is: width}}
rows:
  small: {name: small, base: [10, 30, 70], side: 2}
  large: {name: {en: large}, at: [1, 4, 7, 10], base: [20, ~, 60, 90], side: 3}
"""
FILES = {"bank.yaml": BANK, "tables/sizes.yaml": TABLE, "givens.csv": "variant;a, cm;h, m\n1;250;3\n2;410,5;4\n"}


def own_files(folder, case):
    damaged, edits = case
    box(folder, ("A = a * b", "A = a * b + row.base(h)"), ("  A: {is", "  row: {table: sizes}\n  A: {is"))
    for name, text in FILES.items():
        write(folder, name, edited(text, edits if name == damaged else ()))
    use(draw_exam(load_bank(folder / "bank.yaml"), 2, seed=1), folder)


def _slots(node):
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], dict | list):
            yield from _slots(node[key])


def stored_exam(folder, case):
    where, which, by_kind = case
    data = json.loads(store.to_json(exam()))
    slots = list(_slots(data))
    if by_kind:  # Most of the file is words, which would otherwise take most of the blows.
        kinds = sorted({key for _, key in slots if isinstance(key, str)})
        slots = [slot for slot in slots if slot[1] == kinds[where // 7 % len(kinds)]]
    (node, key), (other, its) = slots[where % len(slots)], slots[which % len(slots)]
    swaps = [None, "", "x", 0, -1, 1e308, math.nan, [], {}, True, *[json.loads(json.dumps(other[its]))] * 4]
    if which % 5:
        node[key] = swaps[which // 5 % len(swaps)]
    else:
        del node[key]
    read = store.from_json(json.dumps(data))
    use(read, folder) if which % 2 else export_exam(read, "moodle")


_units = st.sampled_from(["1", "m", "kPa", "L/s", "degC", "deg", "rpm", "%"])
_ranges = st.builds("{} .. {} step {}{}".format, *[st.sampled_from(NUMBERS)] * 3, st.sampled_from(["", " mm", " км"]))
_separators, _encodings = st.sampled_from(",;\t"), st.sampled_from(["utf-8", "utf-16", "cp1251", "cp866"])

TARGETS = {
    answer: st.tuples(soup, _units, st.sampled_from(["en", "uk", "ru"])),
    marked_answers: st.lists(soup | st.sampled_from(NUMBERS), min_size=8, max_size=8),
    formula: soup | formulas | st.builds(edited, formulas, text_edits),
    equation: st.tuples(formulas, formulas),
    span: st.tuples(st.sampled_from([read_draw, read_interval, read_tolerance]), soup | _ranges),
    delimited: st.tuples(text_edits, _separators, _encodings, st.booleans()),
    workbook: st.tuples(
        text_edits, st.sampled_from(["sheet1", "sheet1", "styles", "workbook", "Strings"]), st.booleans()
    ),
    template: st.tuples(places, text_edits),
    own_files: st.tuples(st.sampled_from(list(FILES)), text_edits),
    stored_exam: st.tuples(places, places, st.booleans()),
}
