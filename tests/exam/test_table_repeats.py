"""Variant tables that print a value, a row or a header once for several variants."""

import pytest
from pytest import approx

from problemgen.locales import pick
from tests.exam.tabled import build
from tests.files.sheets.books import workbook

PIPE = "pipeline-friction-loss"


def from_book(tmp_path, *pages, template=PIPE, **settings):
    (tmp_path / "v.xlsx").write_bytes(workbook(*pages, **settings))
    return build(tmp_path, None, template, name="v.xlsx")


def column(built, name):
    return [values[name] for values in built.values]


def test_a_merged_cell_holds_for_each_of_its_variants(tmp_path):
    rows = [["№", "Рідина", "d, мм", "l, м"], [1, "гас", 93, 40], [2, None, None, 50], [3, "вода", 71, None]]
    built = from_book(tmp_path, rows, merged=["B2:B3", "C2:C3", "D3:D4"])
    assert column(built, "liquid") == ["kerosene", "kerosene", "water"]
    assert (column(built, "d"), column(built, "l")) == (approx([0.093, 0.093, 0.071]), [40, 50, 50])


@pytest.mark.parametrize("end", "CD")
def test_variants_across_under_a_merged_title(tmp_path, end):
    rows = [["Таблиця 1.4"], ["Величина", "Варіант"], [None, 1, 2, 3], ["d, мм", 93, None, 71], ["l, м", 40, 50, 60]]
    built = from_book(tmp_path, rows, merged=[f"A1:{end}1", "A2:A3", "B2:D2", "B4:C4"])
    assert (column(built, "d"), column(built, "l")) == (approx([0.093, 0.093, 0.071]), [40, 50, 60])
    assert "'Таблиця 1.4' was left out" in built.note


def test_ditto_marks(tmp_path):
    built = build(tmp_path, "№;Жидкость;d, мм\n1;керосин;93\n2;то же;»\n3;-//-;71\n", PIPE)
    assert (column(built, "liquid"), column(built, "d")) == (["kerosene"] * 3, approx([0.093, 0.093, 0.071]))


@pytest.mark.parametrize(
    ("first", "second", "lengths"),
    [("1, 3", "2, 4", [41, 53, 41, 53]), ("1–3", "4", [41, 41, 41, 53]), ("1-2", "1-3", [41, 53])],
)
def test_a_row_for_several_variants(tmp_path, first, second, lengths):
    assert column(build(tmp_path, f"Варіант;l, м\n{first};41\n{second};53\n", PIPE), "l") == lengths


def test_a_table_goes_on_in_the_next_worksheet_only_with_new_variants(tmp_path):
    header = ["Варіант", "l, м"]
    pages = [[header, [1, 41], [2, 43]], [header, [3, 45], [4, 47]], [header, [1, 11], [2, 13]]]
    assert column(from_book(tmp_path, *pages), "l") == [41, 43, 45, 47]


def test_columns_of_names_symbols_and_units(tmp_path):
    table = "Параметр;Обозначение;Ед. изм.;Вар. 1;Вар. 2\nДиаметр поршня;D;мм;63;80\nДавление;Р;МПа;4;5\n"
    table += "Диаметр штока;d;мм;32;40\n"
    built = build(tmp_path, table, "drive-cylinder")
    assert (column(built, "D"), column(built, "p")) == (approx([0.063, 0.08]), approx([4e6, 5e6]))


def test_cyrillic_stand_ins_are_guessed_with_a_warning(tmp_path):
    built = build(tmp_path, "№;Д, мм;d, мм;в, мм\n1;210;25;65\n", "manometer-hydraulic-press")
    assert [built.values[0][name] for name in "Ddb"] == approx([0.21, 0.025, 0.065])
    assert "'Д, мм' was taken for diameter of the large piston" in built.warnings[0]


@pytest.mark.parametrize("header", ["№;Діаметр труби d, мм;v, м/с", "№;d;v\n;мм;м/с"])
def test_the_only_diameter_is_the_pipes(tmp_path, header):
    assert column(build(tmp_path, f"{header}\n1;53;1\n2;57;1\n", "flow-regime"), "D") == approx([0.053, 0.057])


def test_a_density_of_no_liquid_on_offer_leaves_the_liquid_unnamed(tmp_path):
    built = build(tmp_path, "ρ, кг/м3;h, м\n1000;2\n13600;2\n", "manometer-gauge-depth")
    options = (problem.blueprint.quantities["liquid"].options[problem.values["liquid"]] for problem in built.problems)
    assert [pick(forms["ins"], "uk") for forms in options] == ["водою", "рідиною"]
    assert "the ticket names none" in built.warnings[0]


def test_an_empty_cell_under_a_value_is_pointed_out_and_a_dash_is_not(tmp_path):
    built = build(tmp_path, "№;d, мм;l, м\n1;100;40\n2;;50\n3;80;–\n", PIPE)
    assert [warning.split("v.csv, ")[1][:16] for warning in built.warnings if "is empty" in warning] == [
        "cell B3 is empty"
    ]
