import pickle
from decimal import Decimal

import pytest
from pytest import approx

from problemgen.errors import InputError
from problemgen.template.library import load_template
from problemgen.template.listing import list_templates
from problemgen.variants.solve import solve
from tests.templates.support import template
from tests.toy import BOX, box, write


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("format: 1", "format: 2", 1, "format 2.*Upgrade problemgen"),
        ("format: 1\n", "", 1, "starts with the line 'format: 1'"),
        ("equations:", "equation:", 11, "Did you mean 'equations'"),
        ("is: width", "is: widht", 7, "Did you mean 'width'"),
        ("is: width", "is: width, unit: kPa", 7, "'kPa' does not suit"),
        ("is: width", "is: rotational-speed, unit: rad/s", 7, "one counts revolutions"),
        ("is: width", "name: spin, unit: [rad/s, rpm]", 7, "one counts revolutions"),
        ("is: width, draw: 3.0 .. 8.0 step 0.1", "name: spin, unit: rad/s, draw: 60 .. 90 rpm", 7, "one counts rev"),
        ("is: width", "is: width, unit: mtr", 7, "no unit 'mtr'"),
        ("is: width", "name: wide, long", 7, "'long' stands alone"),
        ("A = a * b", "A = a * B", 12, "Did you mean 'b'"),
        ("A = a * b", "A = a + b", 12, "dimensions do not agree"),
        ("A = a * b", "A == a * b", 12, "exactly one '='"),
        ("A: A =", "my-law: A =", 12, "its own `caption`"),
        ("V: V =", "A: V =", 13, "'A' appears twice"),
        ("3.0 .. 8.0 step 0.1", "8 .. 3", 7, "from the smaller number"),
        ("3.0 .. 8.0 step 0.1", "1 .. 9 step 1e-9", 7, "more values than the limit"),
        ("3.0 .. 8.0 step 0.1", "3 to 8", 7, "such as 2 .. 30 step 0.5"),
        ("3.0 .. 8.0 step 0.1", "[0,5, 1,5]", 7, "'0,5' could be one number or two"),
        ("{{ a }}", "{{ z }}", 4, "no quantity 'z'"),
        ("{{ a }}", "{{ a.__class__ }}", 4, "no form of 'a'"),
        ("{{ a }}", "{{ range(9) }}", 4, "holds one name"),
        ("{{ a }}", "$a", 4, "no closing"),
        ("find: [A, V]", "find: [A, A]", 15, "appears twice"),
        ("find: [A, V]", "find: [g]", 15, "settled before solving"),
        ("instead-of: V", "instead-of: W", 18, "no equation called 'W'"),
        ("  b: {", "\tb: {", 7, "not valid YAML"),
        ("  b: {", "  pi: {", 7, "cannot name a quantity"),
    ],
)
def test_a_fault_names_its_line_and_cause(tmp_path, old, new, line, cause):
    with pytest.raises(InputError, match=rf"box\.yaml:{line}: .*{cause}"):
        load_template(box(tmp_path, (old, new)))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
def test_files_from_notepad(tmp_path, encoding):
    text = BOX.replace("A box\n", "Ящик № 1\n").replace(
        "{is: width, draw: 3.0 .. 8.0 step 0.1}", "\n    is: width\n    draw: 0,50 .. 1 step 2,5e-1"
    )
    (tmp_path / "box.yaml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    loaded = load_template(tmp_path / "box.yaml")
    assert loaded.title["uk"] == "Ящик № 1"
    assert [str(number) for number in loaded.draws["b"][0].numbers] == ["0.50", "0.75", "1.00"]


def test_a_list_may_mix_ranges_and_numbers_in_a_unit(tmp_path):
    (draw,) = load_template(box(tmp_path, ("3.0 .. 8.0 step 0.1", "[5 .. 7 cm, 1 cm]"))).draws["b"]
    assert (draw.numbers, draw.unit) == (tuple(map(Decimal, (1, 5, 6, 7))), "cm")


def test_an_empirical_formula_works_in_its_own_units_both_ways(tmp_path):
    path = box(tmp_path, ("V: V = A * h", "V: {use: V = 2 * h^0.5 + A, units: {V: L, h: cm, A: m^2}}"))
    assert solve(load_template(path), {"A": 1, "h": 0.25}).values["V"] == approx(0.011)
    assert solve(load_template(path), {"A": 1, "V": 0.011}).values["h"] == approx(0.25)


def test_own_glossary_and_table_live_beside_the_template(tmp_path):
    write(tmp_path, "glossary.yaml", "format: 1\nquantities: {shelf: {name: shelf height, symbol: s, unit: cm}}")
    table = "format: 1\ntitle: Racks\nsource: Made up\ncolumns: {gap: {is: shelf}}\nrows: {low: {name: low, gap: 40}}"
    write(tmp_path, "tables/racks.yaml", table)
    path = box(
        tmp_path, ("h: {is: height, draw: 2 .. 9 step 1}", "rack: {table: racks}\n  h: {is: shelf, lookup: rack.gap}")
    )
    assert solve(load_template(path), {"a": 1, "b": 2}).values["V"] == approx(0.8)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a0: &a0 [x, x]\n" + "".join(f"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n" for i in range(60)), "more values"),
        ("a: " + "[" * 100, "nested deeper"),
        ("a: " + "[" * 100_000, "nest"),
        ("a: &a [*a]", "no earlier"),
        ("a: 1\n---\nb: 2", "several documents"),
        ("", "empty"),
        ("a: \x07", "control character"),
        ("format: !!python/object/apply:os.getcwd []", "format"),
    ],
    ids=lambda value: value[:12],
)
def test_unusable_yaml(tmp_path, text, cause):
    with pytest.raises(InputError, match=cause):
        load_template(write(tmp_path, "t.yaml", text))


def test_the_quick_listing_agrees_with_the_templates():
    for listed in list_templates():
        assert (listed.title, listed.asks) == (template(listed.id).title, tuple(template(listed.id).asks))


@pytest.mark.parametrize("limit", ["900 rpm", "15 rev/s", "900 rev/min", "15 Hz"])
def test_a_limit_in_revolutions_is_refused_for_an_angular_velocity(tmp_path, limit):
    spin = ("  A: {is", "  omega: {name: spin, unit: rad/s, draw: 50}\n  A: {is")
    with pytest.raises(InputError, match=r"box\.yaml:19: .*one side counts revolutions"):
        load_template(box(tmp_path, spin, ("mistakes:", f"require:\n  - omega <= {limit}\nmistakes:")))


def test_an_error_of_several_faults_passes_between_processes(tmp_path):
    with pytest.raises(InputError, match="lists 1 more") as caught:
        load_template(box(tmp_path, ("  A: {is", "  x: {is: nothing}\n  y: {is: nought}\n  A: {is")))
    assert str(pickle.loads(pickle.dumps(caught.value))) == str(caught.value)
