"""Changing values in YAML, with everything else left as it was typed."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problemgen.files.yaml import parse_yaml
from problemgen.files.yaml_editing import entry_at, plain, rewritten

TEXT = """\
# Mine.
title:   "Test #1"  # short
header:
  date: 12.01.2027
problems:
  # The easy one.
  - template: a
    draw: {h: 0.50}   # metres
  - b

  # The hard one.
  - {template: c,   points: 3}
# The end.
"""


def read(text):
    return plain(parse_yaml(text, ""))


def test_only_the_changed_entries_are_written_again():
    data = read(TEXT)
    assert rewritten(TEXT, data) == TEXT
    data["title"] = "no: 2"
    data["problems"][0]["draw"]["h"] = "1.0"
    assert rewritten(TEXT, data) == TEXT.replace('  "Test #1"', "'no: 2'").replace("0.50", "1.0")


def test_a_comment_moves_with_its_entry_and_outlives_a_renaming():
    data = {"name" if key == "title" else key: value for key, value in read(TEXT).items()}
    data["problems"] = [data["problems"][2], data["problems"][0]]
    written = rewritten(TEXT, data)
    assert '# Mine.\nname:   "Test #1"  # short\n' in written and "- b" not in written
    assert "# The hard one.\n  - {template: c,   points: 3}\n  # The easy one.\n  - template: a\n" in written


def test_a_changed_anchor_leaves_its_alias_the_old_value():
    assert read(rewritten("a: &x [1]\nb: *x\n", {"a": ["2"], "b": ["1"]})) == {"a": ["2"], "b": ["1"]}


@pytest.mark.parametrize(("line", "entry"), [(2, ("title", None)), (8, ("problems", 0)), (12, ("problems", 2))])
def test_a_line_is_traced_to_its_entry(line, entry):
    assert entry_at(TEXT, line) == entry


WORDS = st.text("ab05 ,:#-'\"{}[]%&*?\\я\n", max_size=6)
VALUES = st.recursive(WORDS, lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3))


@settings(max_examples=150, deadline=None)
@given(st.sampled_from(["title", "header", "problems", "new"]), VALUES)
def test_any_value_is_read_back_as_it_was_put(key, value):
    data = {**read(TEXT), key: value}
    assert read(rewritten(TEXT, data)) == data
