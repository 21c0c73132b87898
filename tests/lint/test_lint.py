import re

import pytest

from problemgen.lint import lint_files
from tests.toy import box


def report(path):
    (found,) = lint_files([str(path)])
    return found


def test_a_sound_template_gets_each_asks_yield_and_strictest_rule(tmp_path):
    found = report(box(tmp_path, more="require: [h >= 6 m]"))
    assert found.faults == ()
    assert re.fullmatch(
        r"volume: [45]\d% of candidates are fair; most rejected \([45]\d%\) by: h >= 6 m", found.notes[0]
    )


@pytest.mark.parametrize(
    ("old", "new", "line", "fault"),
    [
        ("give: [V], find: [b]", "find: [b]", 16, "'width' is under-determined.*do not lead to b"),
        ("give: [V], find: [b]", "give: [V, A], find: [b]", 16, "'width' is over-determined"),
        ("give: [V], find: [b]", "give: [V], find: [A], hide: [a, b, h]", 16, "under-determined"),
        (", draw: 2 .. 9 step 1", "", 13, "nothing determines V, h"),
        ("A: {is: area}", "A: {is: area, draw: 5}", 12, "everything in 'A' is already drawn"),
        ("A = a * b", "A = a * (b - 5.5 m)^2 / (1 m)", 16, "b has exactly one valid root.*`within`"),
        ("  A: {is", "  t: {is: time, draw: 1 .. 5}\n  A: {is", 9, "no ask uses 't'"),
        ("title: A box", "title: {en: A box, uk: Ящик}\nmistake: 1", 4, "Did you mean 'mistakes'"),
        ("symbol: a", "symbol: b", 7, "'a' and 'b' are both printed as b"),
        ("asks:", "require: [V > 600 m^3]\nasks:", 16, r"only \d+ of \d+ candidates are fair.*V > 600 m\^3"),
        ("hint: It", "when: ask == volume and ask == width, hint: It", 18, "'cone' changes no ask's answer"),
        ("asks:", "figure: [{tnak: {}}]\nasks:", 14, "Did you mean 'tank'"),
        ("asks:", "figure: [{tank: {from: [0, 0], to: [2, q]}}]\nasks:", 14, "no quantity 'q'"),
    ],
)
def test_a_fault_names_its_line_and_remedy(tmp_path, old, new, line, fault):
    faults = report(box(tmp_path, (old, new))).faults
    assert any(re.search(rf"box\.yaml:{line}: .*{fault}", found) for found in faults), faults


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
