"""exam.json after a slip in an editor. Marking with what is left of it could be unfair, so it is refused."""

import json
import math
from functools import reduce
from operator import getitem

import pytest

import problemgen
from problemgen.errors import InputError
from problemgen.exam.store import from_json, to_json
from tests.toy import bank, box

GONE = object()
TASK = ("tickets", 0, "tasks", 0)


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exam")
    box(folder)
    problemgen.build(bank(folder, "[{template: box, ask: volume}]"), folder / "out", count=2, seed=1, engine="none")
    return (folder / "out" / "exam.json").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("path", "value"),
    [
        (("format",), "one"),
        (("lang",), "de"),
        (("marking",), {"carried": 5}),
        (("marking",), {"caried": 1}),
        (("words",), {"paper.ticket": 5}),
        (("amendments",), [{"rulings": {"1a": "dropped"}}]),
        ((*TASK, "rulings"), {"V": "forgotten"}),
        ((*TASK, "rulings"), {"A": "dropped", "V": "dropped"}),
        (("blueprints", 0, "spare_equations"), [{"key": "x", "branches": [{"left": "V", "right": "nothing"}]}]),
        (("tickets",), []),
        (("tickets", 0), GONE),
        ((*TASK, "points"), -1),
        ((*TASK, "values", "V"), math.nan),
        ((*TASK, "values", "h"), GONE),
        ((*TASK, "tolerances", "V"), GONE),
        ((*TASK, "tolerances", "V"), -1),
        ((*TASK, "stated", "h", 0), "Infinity"),
        ((*TASK, "stated", "h", 1), "furlong"),
        ((*TASK, "mistaken", "cone", "V"), "much"),
        (("blueprints", 0, "find"), []),
        (("blueprints", 0, "hints", "cone"), GONE),
        (("blueprints", 0, "quantities", "V", "unit"), "furlong"),
        (("blueprints", 0, "steps", 1, "formulas"), []),
        (("blueprints", 0, "steps", 1, "formulas", 0), "A * nothing"),
    ],
    ids=lambda part: ".".join(map(str, part)) if isinstance(part, tuple) else "",
)
def test_what_does_not_hang_together(text, path, value):
    data = json.loads(text)
    holder = reduce(getitem, path[:-1], data)
    if value is GONE:
        del holder[path[-1]]
    else:
        holder[path[-1]] = value
    with pytest.raises(InputError, match=r"exam\.json: the file is damaged .*Restore it"):
        from_json(json.dumps(data))


def test_the_roster_and_the_tables_row_are_kept(text):
    data = json.loads(text)
    data["tickets"][0] |= {"group": "G-1", "account": {"email": "ann@example.org"}}
    data["tickets"][0]["tasks"][0]["table_row"] = "12"
    ticket = from_json(to_json(from_json(json.dumps(data)))).ticket(1)
    assert (ticket.group, ticket.account.email, ticket.tasks[0].table_row) == ("G-1", "ann@example.org", "12")


def test_a_file_that_is_cut_short_anywhere(text):
    for length in range(0, len(text) - 1, 97):
        with pytest.raises(InputError, match="damaged"):
            from_json(text[:length])


def test_a_file_that_an_editor_has_only_reformatted_is_read(text):
    assert from_json(json.dumps(json.loads(text), indent=2, sort_keys=True)).seed == 1
