"""Templates as teachers type and save them."""

import pytest
from pytest import approx

from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.render.statement import statement
from problemgen.template.library import load_template
from problemgen.variants.solve import solve
from tests.toy import BOX, bank, box, write


@pytest.mark.parametrize(
    ("formula", "volume"),
    [
        ("0,5 * A * h", 12),
        ("A * (h + 1,5e-1 m) * sqrt(0,25)", 12.45),
        ("A * max(h, (4,5 m))", 27),
        ("A * min(h,50 cm)", 3),
        ("A · (h – 50 см)", 21),
        ("a² * b", 12),
        ("A\u00a0*\u00a0h\u200b * sin(30°)", 12),
        ("1,5 м³ + 0,125 * A * h", 4.5),
    ],
)
def test_a_formula(tmp_path, formula, volume):
    template = load_template(box(tmp_path, ("V: V = A * h", f"V: V = {formula}")))
    assert solve(template, {"a": 2, "b": 3, "h": 4}).values["V"] == approx(volume)


@pytest.mark.parametrize(
    ("typed", "numbers", "unit"),
    [
        ("draw: 0,5 .. 1,5 step 0,5", ["0.5", "1.0", "1.5"], "m"),
        ("draw: 2,5, digits: 3", ["2.5"], "m"),
        ("draw: 1 … 2 мм", ["1", "2"], "mm"),
        ("unit: “см”, draw: 1e-6", ["0.000001"], "cm"),
        ("draw:\u00a0[1,\u00a02]", ["1", "2"], "m"),
    ],
)
def test_a_draw(tmp_path, typed, numbers, unit):
    (draw,) = load_template(box(tmp_path, ("draw: 3.0 .. 8.0 step 0.1", typed))).draws["b"]
    assert ([str(number) for number in draw.numbers], draw.unit) == (numbers, unit)


@pytest.mark.parametrize(
    ("typed", "unit"), [("кгс/см²", "kgf/cm^2"), ("мм рт. ст.", "mmHg"), ("л/хв", "L/min"), ("°С", "degC")]
)
def test_a_cyrillic_unit(tmp_path, typed, unit):
    template = load_template(box(tmp_path, ("  A: {is", f"  x: {{name: x, unit: {typed}}}\n  A: {{is")))
    assert template.quantities["x"].unit == unit


@pytest.mark.parametrize("text", [BOX.replace("\n  ", "\n\t"), BOX.replace(": {", ":\t{"), f"```yaml\n{BOX}```\n"])
def test_tabs_and_fences(tmp_path, text):
    assert solve(load_template(write(tmp_path, "t.yaml", text)), {"a": 2, "b": 3, "h": 4}).values["V"] == 24


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("V: V = A * h", "V: V = A * max(0,5 m, h)", 13, "'0,5' could be one number or two"),
        ("V: V = A * h", "V: V = A * 1,500 mm", 13, "could be 1.500 or 1500"),
        ("2 .. 9 step 1", "1,000", 8, "could be 1.000 or 1000"),
        ("is: area", "is: area, tolerance: [2,5 %]", 9, "could be one number or two"),
        ("asks:", "require: [h > 2,5 m]\nasks:", 14, "could be one number or two"),
        ("asks:", "require:\n  -h < 5 m\nasks:", 15, "minus sign"),
        ("is: area", "is: area, name: “big, flat”", 9, "Typographic quotes"),
        ("is: area", "is:area", 9, "a colon and then a space"),
        ("is: area}", "is: area", 9, "Close each bracket"),
        ("is: area", "name: share, unit: %", 9, "quotes round the per cent sign"),
        ("A box\n", "Problem 1: a box\n", 3, "Put quotes round"),
        ("A box\n", '"A box\n', 3, "Close the quote"),
        ("A: A = a * b", "A = a * b", 12, "needs a name and a colon"),
        ("A = a * b", "A = а * b", 12, "'а' in it is Cyrillic"),
        ("  A: {is", "  А: {is", 9, "'А' in it is Cyrillic"),
        ("{{ a }}", "{ a }", 4, "double braces"),
        ("is: area", "name: area", 12, "'A' has no `unit`"),
        ("is: area", "is: temperature, symbol: Δt", 9, "unit: K, kind: difference"),
    ],
)
def test_what_cannot_be_read_safely_is_refused_with_the_remedy(tmp_path, old, new, line, cause):
    with pytest.raises(InputError, match=rf"box\.yaml:{line}: .*{cause}"):
        load_template(box(tmp_path, (old, new)))


def test_one_stray_byte_does_not_turn_utf8_into_windows_1251(tmp_path):
    (tmp_path / "t.yaml").write_bytes(
        BOX.replace("A box\n", "Дерев’яний ящик\n").encode().replace(b"cone.", b"c\xf4ne.")
    )
    with pytest.raises(InputError, match=r"t\.yaml:18: .*another encoding"):
        load_template(tmp_path / "t.yaml")


@pytest.mark.parametrize(
    ("text", "lang", "printed", "warned"),
    [
        ("{uk: 'У ящику {{ liquid }}.'}", "en", "У ящику гас.", 1),
        ("Ящик містить {{ liquid }}.", "ru", "Ящик містить гас.", 1),
        ("В этом ящике {{ liquid }}.", "ru", "В этом ящике керосин.", 0),
        ("The box holds {{ liquid }}.", "uk", "The box holds kerosene.", 1),
    ],
)
def test_a_text_stays_in_its_one_language_with_one_warning(tmp_path, text, lang, printed, warned):
    box(
        tmp_path, ("A box is {{ a }} long.", text), ("  A: {is", "  liquid: {table: liquids, from: kerosene}\n  A: {is")
    )
    warnings = []
    exam = draw_exam(
        load_bank(bank(tmp_path, "[&one {template: box.yaml, ask: volume}, *one]")), 3, 1, lang, warn=warnings.append
    )
    assert "".join(statement(exam.tickets[0].tasks[0].problem, lang).text) == printed
    assert len(warnings) == warned
    assert all("box.yaml:4: 'toy-box' has no" in warning for warning in warnings)


def test_a_bank_may_draw_what_the_template_computes(tmp_path):
    box(tmp_path, ("width: {give: [V], find: [b]}", "whole: {find: [V]}"), ("A box is {{ a }} long.", "A box."))
    exam = draw_exam(load_bank(bank(tmp_path, "[{template: box.yaml, draw: {A: [7]}}]")), 4, seed=1)
    for problem in (ticket.tasks[0].problem for ticket in exam.tickets):
        assert (problem.blueprint.given, problem.values["V"]) == (("h", "A"), 7 * problem.values["h"])
    with pytest.raises(InputError, match=r"bank\.yaml:4: the ask needs A to be computed.*: whole"):
        load_bank(bank(tmp_path, "[{template: box.yaml, ask: volume, draw: {A: [7]}}]"))


def test_an_exact_column_is_never_interpolated(tmp_path):
    table = "format: 1\ntitle: T\nsource: S\nargument: {is: height}\nat: [2, 5, 9]\n"
    table += "columns: {base: {is: area, read: exact}}"
    write(tmp_path, "tables/t.yaml", table + "\nrows: {only: {name: only, base: [10, 30, 70]}}")
    box(tmp_path, ("A = a * b", "A = row.base(h)"), ("  A: {is", "  row: {table: t}\n  A: {is"))
    exam = draw_exam(load_bank(bank(tmp_path, "[{template: box.yaml, ask: volume}]")), 3, seed=1)
    assert {ticket.parts[1].key for ticket in exam.tickets} == {20, 150, 630}
