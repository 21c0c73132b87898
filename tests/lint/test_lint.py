import re

import pytest

from problemgen.lint import lint_files
from problemgen.locales import speaking
from tests.toy import bank, box, pure, write


def report(path):
    (found,) = lint_files([str(path)])
    return found


def test_a_sound_template_gets_each_asks_yield_and_strictest_rule(tmp_path):
    found = report(box(tmp_path, more="require: [h >= 6 m]"))
    assert found.faults == ()
    assert re.fullmatch(
        r"volume: [45]\d% of candidates are fair; most rejected \([45]\d%\) by: h >= 6 m \(line 19\)", found.notes[0]
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "fault"),
    [
        ("give: [V], find: [b]", "find: [b]", 16, "'width' is under-determined.*do not lead to b"),
        ("give: [V], find: [b]", "give: [V, A], find: [b]", 16, "'width' is over-determined"),
        ("give: [V], find: [b]", "give: [V], find: [A], hide: [a, b, h]", 16, "under-determined"),
        (", draw: 2 .. 9 step 1", "", 13, "nothing determines V, h"),
        ("A: {is: area}", "A: {is: area, draw: 5}", 12, "everything in 'A' is already drawn"),
        ("A = a * b", "A = a * (b - 5.5 m)^2 / (1 m)", 16, "'width' has two valid roots.*`within"),
        ("  A: {is", "  t: {is: time, draw: 1 .. 5}\n  A: {is", 9, "no ask uses 't'"),
        ("title: A box", "title: {en: A box, uk: Ящик}\nmistake: 1", 4, "Did you mean 'mistakes'"),
        ("symbol: a", "symbol: b", 7, "'a' and 'b' are both printed as b"),
        ("asks:", "require: [V > 600 m^3]\nasks:", 14, r"only \d+ of \d+ .*V > 600 m\^3.*mostly give V from"),
        ("V = A * h / 3", "V = h * A", 18, "'cone' leaves every part of the ask 'volume' unchanged"),
        ("A = a * b", "A = 6 m^2 * a * b / (b * a)", 15, r"answer for A is the same in every variant \(6 m²"),
        ("  V: V = A * h\n", "  V: A = a * b\n", 10, "names 'V', but no equation holds it"),
        ("A = a * b", "A = b * b", 6, "the given 'a' is never used"),
        ("V: V = A * h", "V: V = A * (h - 9 m) - 1 L", 15, "V is not negative.*`signed: true`"),
        ("asks:", "figure: [{point: {at: [0, 0], label: H}}]\nasks:", 14, "label 'H' names no quantity.*'h'"),
        ("asks:", "figure: [{point: {at: [0, 0], label: [b, а]}}]\nasks:", 14, "'а' in it is Cyrillic"),
        ("hint: It", "when: ask == volume and ask == width, hint: It", 18, "'cone' changes no ask's answer"),
        ("asks:", "implied: {whole: V = a * a * h}\nasks:", 14, "not true of every variant"),
        ("asks:", "implied: {whole: V = a * b}\nasks:", 14, "dimensions do not agree"),
        ("asks:", "figure: [{tnak: {}}]\nasks:", 14, "Did you mean 'tank'"),
        ("asks:", "figure: [{tank: {from: [0, 0], to: [2, q]}}]\nasks:", 14, "no quantity 'q'"),
    ],
)
def test_a_fault_names_its_line_and_remedy(tmp_path, old, new, line, fault):
    faults = report(box(tmp_path, (old, new))).faults
    assert any(re.search(rf"box\.yaml:{line}: .*{fault}", found) for found in faults), faults


def test_a_true_implied_equation_is_no_fault(tmp_path):
    assert report(box(tmp_path, more="implied: {whole: V = a * b * h}")).faults == ()


def test_one_language_is_enough_but_two_must_both_be_whole(tmp_path):
    only = [
        ("A box\n", "{uk: Ящик}\n"),
        ("A box is {{ a }} long.", "{uk: Є ящик.}"),
        ("It is not a cone.", "{uk: Ні.}"),
    ]
    assert report(box(tmp_path, *only)).faults == ()
    faults = report(box(tmp_path, *only, ("{uk: Ящик}", "{en: A box, uk: Ящик}"))).faults
    assert [fault.split(": ", 1)[1] for fault in faults] == [
        "the text has no translation into en. Add it.",
        "the hint of 'cone' has no translation into en. Add it.",
    ]


def lines(found):
    return [int(re.search(r"yaml:(\d+):", fault)[1]) for fault in found.faults]


def test_several_faults_come_at_once_but_not_their_consequences(tmp_path):
    slips = [("is: width", "is: widht"), ("V: V = A * h", "V: V = A + h"), ("{{ a }}", "{{ z }}"), ("[A, V]", "[A, W]")]
    assert lines(report(box(tmp_path, *slips, more="figure: [{tnak: {}}]"))) == [4, 7, 13, 15, 19]


def test_both_roots_are_shown_and_within_settles_them(tmp_path):
    # x (10 − x) = 21 has the roots 3 and 7.
    pure(tmp_path, "a = x * (10 - x)", x="draw: [3]")
    path = tmp_path / "pure.yaml"
    path.write_text(path.read_text().replace("{find: [x]}", "{give: [a], find: [x]}"))
    assert any("two valid roots: x = 3 and x = 7 both fit" in fault for fault in report(path).faults)
    path.write_text(path.read_text().replace("draw: [3]", "draw: 1 .. 3 step 0.1, within: 0 .. 5"))
    assert not any("valid root" in fault for fault in report(path).faults)


def test_an_equation_with_no_root_is_not_said_to_have_two(tmp_path):
    pure(tmp_path, "a = x * (10 - x)", a="draw: 30 .. 90")
    assert any("Mostly it has none" in fault for fault in report(tmp_path / "pure.yaml").faults)


def test_too_few_variants_are_counted(tmp_path):
    few = [("1.0 .. 9.0 step 0.1", "[1, 2]"), ("3.0 .. 8.0 step 0.1", "[3, 5]"), ("2 .. 9 step 1", "[7]")]
    assert "'volume' gives only 4 distinct variant(s), and a class needs 30" in report(box(tmp_path, *few)).faults[0]


@pytest.mark.parametrize(("label", "faults"), [("dpeth", 1), ("Depth", 1), ("{text: dpeth}", 0), ("B", 0), ("p_0", 0)])
def test_only_a_near_miss_counts_as_a_misspelt_label(tmp_path, label, faults):
    path = box(tmp_path, more=f"figure: [{{point: {{at: [0, 0], label: {label}}}}}]")
    path.write_text(re.sub(r"\bh\b", "depth", path.read_text()))
    assert len(report(path).faults) == faults


def test_an_undeclared_difference_of_temperatures(tmp_path):
    pure(tmp_path, "x = a - b", a="unit: degC, draw: 50 .. 90", b="unit: degC, draw: 5 .. 20", x="unit: degC")
    assert any("'x' seems to be a difference" in fault for fault in report(tmp_path / "pure.yaml").faults)


def test_quantities_that_never_meet_may_share_a_symbol(tmp_path):
    cases = "  kind: {options: [low, tall]}\n  H: {is: height, draw: {when kind == tall: 10 .. 20}}\n  A: {is"
    volume = "V: {when kind == low: V = A * h, otherwise: V = A * H}"
    changes = [("  A: {is", cases), ("2 .. 9 step 1", "{when kind == low: 2 .. 9}"), ("V: V = A * h", volume)]
    assert report(box(tmp_path, *changes, ("V = A * h / 3", "V = A * a * 9"))).faults == ()


def test_a_bank_brings_the_faults_of_its_own_templates(tmp_path):
    box(tmp_path, ("symbol: a", "symbol: b"))
    assert "box.yaml:7: 'a' and 'b'" in report(bank(tmp_path, "[box.yaml]")).faults[0]


def test_a_table_and_a_glossary(tmp_path):
    rows = "rows:\n  a: {name: a, gap: wide}\n  b: {name: b, gpa: 1}"
    table = write(
        tmp_path, "tables/t.yaml", f"format: 1\ntitle: T\nsource: S\ncolumns: {{gap: {{is: length}}}}\n{rows}"
    )
    assert lines(report(table)) == [6, 7]
    glossary = write(
        tmp_path, "glossary.yaml", "format: 1\nquantities:\n  s: {name: s, symbol: s, unit: mtr}\n  t: {name: t}"
    )
    assert lines(report(glossary)) == [3, 4]


@pytest.mark.parametrize(
    ("lang", "old", "new", "fault"),
    [
        ("uk", "V = A * h / 3", "V = h * A", "box.yaml:18: помилка «cone» не змінює"),
        ("ru", "V: V = A * h", "V: V = A * (h - 9 m) - 1 L", "добавьте к ней `signed: true`"),
        ("uk", "A = a * b", "A = a * (b - 5.5 m)^2 / (1 m)", "має два допустимі корені"),
    ],
)
def test_a_fault_keeps_its_remedy_in_another_language(tmp_path, lang, old, new, fault):
    with speaking(lang):
        assert any(fault in found for found in report(box(tmp_path, (old, new))).faults)


@pytest.mark.parametrize(("extra", "notes"), [("10 mm", 1), ("3 m", 0)])
def test_a_term_whose_omission_passes_is_a_note_and_not_a_fault(tmp_path, extra, notes):
    # 10 mm is at most 0.5 % of the height, and 3 m at least a quarter.
    found = report(box(tmp_path, ("V: V = A * h", f"V: V = A * (h + {extra})")))
    assert found.faults == ()
    note = (
        r"leaving the term .* out of 'V' \(line 13\) still earns full marks in 100% of the variants of 'volume', 100%"
    )
    assert [bool(re.match(note, text)) for text in found.notes[2:]] == [True] * notes


def test_progress_rises_through_the_files_and_their_asks(tmp_path):
    shown = []
    list(lint_files([str(box(tmp_path))] * 2, lambda name, done: shown.append(done)))
    assert shown == pytest.approx([0, 1 / 6, 2 / 6, 3 / 6, 4 / 6, 5 / 6])
