"""Variant tables as books print them: their layouts and headings."""

from math import pi

import openpyxl
import pytest
from pytest import approx

from problemgen.errors import InputError
from problemgen.locales import speaking
from tests.exam.tabled import build

PUMP, PIPE = "drive-piston-pump", "pipeline-friction-loss"
PISTON = "Диаметр поршня d, мм;Ход поршня S, мм;Частота вращения n, об/мин"


@pytest.mark.parametrize(
    "table",
    [
        f"Номер варианта;{PISTON}\n2;120;150;90\n3;130;160;100\n",
        "Варіант;2;3\nДіаметр поршня, мм;120;130\nХід поршня, мм;150;160\nЧастота обертання, об/хв;90;100\n",
        "Table 4\n№;D;s;n\nваріанта;мм;мм;об/хв\n2;120;150;90\n3;130;160;100\nNote: the pump is single-acting\n",
        "No.;Piston diameter (mm);Stroke [cm];Speed, rpm;Remarks\n3;130;16;100;checked\n2;120;15;90;\n",
        "Variant;D, mm;s, mm;n, rpm;Variant;D, mm;s, mm;n, rpm\n2;120;150;90;3;130;160;100\n",
        "Variant;D, mm;s, mm\n2;120;150\n3;130;160\n\nVariant;n, rpm\n2;90\n3;100\n",
        "Variant;D;s;n\n2;120 mm;15 cm;90 rpm\n3;0.13 m;160 mm;100 rpm\n",
        "Variant;D;s;n\n;mm;;rpm\n2;120;150;90\n3;130;160;100\n",
    ],
)
def test_every_layout_gives_the_same_variants_with_the_books_numbers(tmp_path, table):
    result = build(tmp_path, table, PUMP, "draw: {z: 2}")
    assert [ticket.variant for ticket in result.exam.tickets] == [1, 2]
    assert result.labels == ["2", "3"]
    assert [values["V"] for values in result.values] == approx([pi / 2 * 0.12**2 * 0.15, pi / 2 * 0.13**2 * 0.16])
    assert [values["n"] for values in result.values] == approx([1.5, 100 / 60])


def test_merged_headings_and_units_in_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    rows = [["Варіант", "Параметри"], [None, "D", "s", "n"], [None, "мм", None, "об/хв"], [1, 120, 150, 90]]
    for row in rows:
        book.active.append(row)
    for cells in ("A1:A3", "B1:D1", "B3:C3"):
        book.active.merge_cells(cells)
    book.save(tmp_path / "v.xlsx")
    result = build(tmp_path, None, PUMP, name="v.xlsx")
    assert (result.values[0]["D"], result.values[0]["s"], result.labels) == (approx(0.12), approx(0.15), [""])
    assert result.warnings == []


def test_a_last_digit_of_zero_stays_last(tmp_path):
    assert build(tmp_path, "№;D, mm\n8;100\n9;110\n0;120\n", PUMP).labels == ["8", "9", "0"]


def test_every_column_is_shown_and_a_likely_mix_up_is_pointed_out(tmp_path):
    result = build(tmp_path, "Variant;d, mm;Remarks\n1;40;checked\n", PUMP)
    assert 'd, mm  →  rod diameter d, mm. If it is piston diameter D, write columns: {"d, mm": D}' in result.note
    assert "Remarks  →  skipped" in result.note
    assert build(tmp_path, None, PUMP, 'columns: {"d, mm": D}').values[0]["D"] == approx(0.04)


STRANGE = "№;Q;dc;ke;X\nваріанта;л/с;мм;мм;м\n1;10;100;0,5;3\n2;12;100;0,4;3\n"


def test_unknown_headings_are_named_together_with_the_quantities_in_words(tmp_path):
    with pytest.raises(InputError, match=r"(?s)cell C2: .*'dc мм', 'ke мм', 'X м'.*k: equivalent roughness k, mm"):
        build(tmp_path, STRANGE, PIPE)
    with speaking("uk"), pytest.raises(InputError, match=r"(?s)«dc мм», «ke мм».*k: еквівалентна шорсткість"):
        build(tmp_path, STRANGE, PIPE)


def test_columns_maps_headings(tmp_path):
    first, _ = build(tmp_path, STRANGE, PIPE, "columns: {dc: d, ke: k, X: skip}").values
    assert (first["Q"], first["d"], first["k"]) == approx((0.01, 0.1, 0.0005))


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ("{dc: d, ke: k, X: skip, Y: l}", r"bank\.yaml:4: there is no heading in v\.csv called 'Y'"),
        ("{dc: bore}", r"bank\.yaml:4: there is no quantity .* 'bore'"),
        ("{dc: d, ke: d, X: skip}", r"cell C2: 'd' has two columns, 'dc мм' and 'ke мм'"),
        ("{dc: d, ke: k, X: Q}", r"cell E2: "),
    ],
)
def test_a_fault_in_columns(tmp_path, columns, message):
    with pytest.raises(InputError, match=message):
        build(tmp_path, STRANGE, PIPE, f"columns: {columns}")


def test_a_factor_beside_a_symbol_is_never_guessed_or_dropped(tmp_path):
    table = "d, мм;ν·10⁶, м²/с\n100;1,3\n"
    with pytest.raises(InputError, match="these headings"):
        build(tmp_path, table, PIPE)
    with pytest.raises(InputError, match="in both senses"):
        build(tmp_path, table, PIPE, "columns: {ν·10⁶: nu}")
    assert build(tmp_path, table, PIPE, 'columns: {ν·10⁶: "nu, 10^-6 m2/s"}').values[0]["nu"] == approx(1.3e-6)


@pytest.mark.parametrize(
    ("template", "heading"),
    [("pump-affinity", "Частота вращения, об/мин"), ("supply-long-pipe", "Напор в конце трубопровода, м")],
)
def test_words_that_do_not_settle_the_quantity_are_not_guessed(tmp_path, template, heading):
    with pytest.raises(InputError, match="these headings"):
        build(tmp_path, f"Вариант;{heading}\n1;4\n2;6\n", template)


def test_a_whole_name_outranks_one_that_only_holds_its_words(tmp_path):
    result = build(tmp_path, "Вариант;Расход, л/с;D, мм\n1;2;50\n", "flow-regime")
    assert (result.values[0]["Q"], "Q" in result.problems[0].blueprint.given) == (approx(0.002), True)


def test_look_alike_letters_and_a_column_known_by_its_cells(tmp_path):
    (values,) = build(tmp_path, "Середовище;υ, м/с;d , мм\nОлива І-30А*;2;50\n", PIPE).values
    assert (values["liquid"], values["v"], values["d"]) == ("oil-i30", 2, approx(0.05))


@pytest.mark.parametrize(("template", "cell"), [("pump-gauge-head", "0,7"), ("pump-gauge-head", "70"), (PUMP, "70")])
def test_an_efficiency_is_a_fraction_or_per_cent(tmp_path, template, cell):
    heading = "η" if template != PUMP else "eta"
    assert build(tmp_path, f"Вариант;{heading}\n1;{cell}\n", template).values[0]["eta"] == approx(0.7)


def test_gauge_readings_in_metres_are_of_the_rows_liquid(tmp_path):
    table = "Рідина;ρ, кг/м3;Q, л/с;d1, мм;d2, мм;z, м;p2, м;Показання вакуумметра, м ст. рідини\n"
    table += "гас;800;15;150;100;0;42;5\n"
    (problem,) = build(tmp_path, table, "pump-gauge-head").problems
    speeds = [0.015 / (pi * bore**2 / 4) for bore in (0.15, 0.1)]
    assert problem.values["H"] == approx(42 + 5 + (speeds[1] ** 2 - speeds[0] ** 2) / 2 / 9.81)
    assert problem.values["p2"] == approx(800 * 9.81 * 42)
    assert (problem.stated["p2_head"].number, problem.stated["p2_head"].unit) == (42, "m")


def test_metres_of_water_are_not_metres_of_the_liquid(tmp_path):
    (values,) = build(tmp_path, "Рідина;p2, м вод. ст.\nгас;42\n", "pump-gauge-head").values
    assert values["p2"] == approx(42 * 9806.65)


def test_a_point_among_commas_gets_a_warning_and_a_comma_among_them_is_decimal(tmp_path):
    result = build(tmp_path, "Q, L/s;l, m\n12,5;1.200\n8,5;25,125\n", PIPE)
    assert [values["l"] for values in result.values] == approx([1.2, 25.125])
    assert [warning for warning in result.warnings if "decimal" in warning] == [result.warnings[0]]
    assert "cell B2: '1.200' was read as 1.2" in result.warnings[0]


def test_a_point_among_hundreds_gets_a_warning(tmp_path):
    assert "'1.200' was read as 1.2" in build(tmp_path, "d, mm;l, m\n100;960\n100;1.200\n", PIPE).warnings[0]


def test_bad_cells_are_named_together(tmp_path):
    with pytest.raises(InputError, match=r"(?s)cell A2: .*'milk'.*cell B3: "):
        build(tmp_path, "Liquid;Q, L/s\nmilk;10\nwater;10 or so\nwater;12\n", PIPE)
