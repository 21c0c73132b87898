from math import pi

import fluids
import openpyxl
import pytest
from pytest import approx

from problemgen.errors import InputError
from tests.exam.tabled import build
from tests.toy import box

TABLE = """\
Таблиця 2.1
Варіант;Рідина;t, °С;Q, л/с;d, мм;l, м;Δ, мм;Σζ
2;гас;30;8,0;80;25;0,2;5
1;вода;20;12,5;100;40;0,1;6
3;water;20;60;5 см;40;0,1;6
"""


def built(tmp_path, table=TABLE, template="pipeline-friction-loss", **settings):
    result = build(tmp_path, table, template, **settings)
    return result.problems, result.warnings


def test_keys_come_from_the_rows_and_a_broken_limit_is_a_warning(tmp_path):
    (first, second, third), warnings = built(tmp_path)
    speed = 0.0125 / (pi * 0.01 / 4)
    lam = fluids.Alshul_1952(speed * 0.1 / 1.003e-6, 1e-3)
    assert first.values["h_loss"] == approx((lam * 400 + 6) * speed**2 / 2 / 9.81)
    assert (second.values["liquid"], str(second.stated["Q"].number)) == ("kerosene", "8.0")
    assert (third.values["v"], third.stated["d"].unit) == (approx(30.56, rel=1e-3), "cm")
    assert [warning.split("v.csv: ")[1] for warning in warnings] == [
        "variant 3: outside this problem's usual range. In variant 3, mean velocity v = 30.56 m/s, "
        "but usually v ≤ 4 m/s."
    ]


def test_a_workbook_gives_the_same(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["liquid", "T [°C]", "Q (m3/h)", "d, m", "l, m", "k, mm", "zeta"])
    book.active.append(["Water", 20, 45, 0.1, 40, 0.1, 6])
    book.save(tmp_path / "v.xlsx")
    (from_book,), _ = built(tmp_path, None, name="v.xlsx")
    assert from_book.values["h_loss"] == approx(built(tmp_path)[0][0].values["h_loss"])


def test_the_columns_choose_the_ask_and_may_replace_lookups_and_equations(tmp_path):
    table = "liquid;h_loss, m;d, mm;l, m;λ;Σζ\nwater;2;100;50;0,03;5\n"
    (problem,), warnings = built(tmp_path, table)
    assert (problem.blueprint.ask, problem.values["v"]) == ("flow", approx((2 * 9.81 * 2 / 20) ** 0.5))
    assert set(problem.blueprint.given) == {"h_loss", "d", "l", "lam", "zeta"}
    assert warnings == []


def test_a_dash_picks_the_other_case_and_what_is_missing_is_drawn(tmp_path):
    table = "p_м, кгс/см2;p_вак, мм рт. ст.;h, м\n0,15;–;1,9\n-;400;2\n"
    result = build(tmp_path, table, "manometer-gauge-depth")
    gauge, vacuum = result.problems
    assert (gauge.values["instrument"], gauge.values["p_m"]) == ("gauge", approx(14709.975))
    assert (vacuum.values["instrument"], vacuum.values["p_m"]) == ("vacuum", approx(-53328.95))
    assert "chosen to agree with each row: temperature t, liquid" in result.note
    assert result.warnings == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Q, л/с", "Q", r"cell D2: say which unit"),
        ("Q, л/с", "Q, кПа", r"cell D2: .*pressure"),
        ("Q, л/с", "Q, 100 л/с", r"cell D2: only a power of ten"),
        ("Q, л/с", "W, л/с", r"cell D2: these headings .*'W, л/с'"),
        ("l, м", "d, м", r"cell E2: 'd' has two columns"),
        ("12,5", "12.трав", r"cell D4: .*date"),
        ("12,5", "12..5", r"cell D4: "),
        ("гас", "молоко", r"cell B3: .*'молоко'"),
        ("2;гас", "1;гас", r"cell A4: variant 1 is in the table twice"),
        ("гас;30", "гас;300", r"row 3: these givens have no answer.*within its table"),
        ("0,2;5", "0,2;5;7", r"row 3: .*no heading"),
        ("Рідина;t, °С", "Re;v, м/с", r"cell B3: "),
    ],
)
def test_a_fault_names_its_cell(tmp_path, old, new, message):
    with pytest.raises(InputError, match=r"v\.csv, " + message):
        built(tmp_path, TABLE.replace(old, new))


@pytest.mark.parametrize(
    ("settings", "heading", "cell", "value", "printed"),
    [
        ("unit: L/s", "10⁻³ м³/с", "12,5", 0.0125, (0.0125, "m^3/s")),
        ("unit: cSt", "×10^-6 m2/s", "1,2", 1.2e-6, (1.2e-6, "m^2/s")),
        ("unit: L/s", "10⁻³ м³/с", "45 м3/год", 0.0125, (45, "m^3/h")),
        ("unit: L/s", "м3/год", "1/8", 0.125 / 3600, (0.125, "m^3/h")),
        ("digits: 3", "10⁻³", "25", 0.025, (0.025, "1")),
        ("unit: m", "м вод. ст.", "2", 2, (2, "m")),
        ("unit: mmHg", "мм", "400", 53328.95, (400, "mmHg")),
        ("unit: rad/s", "об/хв", "120", 4 * pi, (12.5664, "rad/s")),
        ("unit: rpm", "рад/с", "100", 50 / pi, (954.93, "rpm")),
        ("unit: rpm", "1/с", "25", 25, (25, "1/s")),
        ("unit: K, kind: difference", "°С", "5", 5, (5, "K")),
        ("unit: K, kind: difference", "К", "5 °С", 5, (5, "K")),
        ("unit: kPa, kind: gauge-pressure, signed: true", "кПа (вак)", "20", -20e3, (-20, "kPa")),
        ("unit: kPa, kind: gauge-pressure, signed: true", "кПа", "0,2 бар вак", -20e3, (-0.2, "bar")),
        ("unit: kPa, kind: gauge-pressure, signed: true", "кПа (вак)", "0,2 бар", -20e3, (-0.2, "bar")),
    ],
)
def test_a_unit_means_in_a_table_what_it_means_in_an_answer(tmp_path, settings, heading, cell, value, printed):
    box(
        tmp_path,
        ("  A: {is", f"  x: {{name: x, draw: 1, {settings}}}\n  A: {{is"),
        ("is {{ a }} long", "has {{ x }}"),
    )
    (problem,), _ = built(tmp_path, f"b, м;x, {heading}\n4;{cell}\n", "box.yaml")
    assert problem.values["x"] == approx(value, rel=1e-5)
    assert (float(problem.stated["x"].number), problem.stated["x"].unit) == printed


def test_an_absolute_pressure_is_not_taken_for_a_gauge_one(tmp_path):
    with pytest.raises(InputError, match=r"cell A1: this says absolute, but 'p_m' is the gauge pressure"):
        built(tmp_path, "p_m, кПа (абс);h, м\n120;2\n", "manometer-gauge-depth")


def test_a_bank_cannot_read_outside_its_folder(tmp_path):
    (tmp_path / "v.csv").write_text(TABLE, encoding="utf-8")
    with pytest.raises(InputError, match="in the same folder"):
        built(tmp_path / "inner", None, name="../v.csv")
