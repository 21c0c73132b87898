from math import pi

import fluids
import openpyxl
import pytest
from pytest import approx

from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam, usual_count
from tests.toy import bank

TABLE = """\
Таблиця 2.1
Варіант;Рідина;t, °С;Q, л/с;d, мм;l, м;Δ, мм;Σζ
2;гас;30;8,0;80;25;0,2;5
1;вода;20;12,5;100;40;0,1;6
3;water;20;60;5 см;40;0,1;6
"""


def built(tmp_path, table=TABLE, template="pipeline-friction-loss", count=None, name="v.csv"):
    if table is not None:
        (tmp_path / name).write_bytes(table.encode("utf-16"))
    loaded, warnings = load_bank(bank(tmp_path, f"[{{template: {template}, table: {name}}}]")), []
    exam = draw_exam(loaded, count or usual_count(loaded), seed=1, warn=warnings.append)
    return [ticket.tasks[0].problem for ticket in exam.tickets], warnings


def test_keys_come_from_the_rows_and_a_broken_limit_is_a_warning(tmp_path):
    (first, second, third), warnings = built(tmp_path)
    speed = 0.0125 / (pi * 0.01 / 4)
    lam = fluids.Alshul_1952(speed * 0.1 / 1.003e-6, 1e-3)
    assert first.values["h_loss"] == approx((lam * 400 + 6) * speed**2 / 2 / 9.81)
    assert (second.values["liquid"], str(second.stated["Q"].number)) == ("kerosene", "8.0")
    assert (third.values["v"], third.stated["d"].unit) == (approx(30.56, rel=1e-3), "cm")
    assert [warning.split("v.csv, ")[1] for warning in warnings] == [
        "row 5: this variant breaks the rule: 0.5 m/s <= v <= 4 m/s."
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
    (gauge, vacuum), warnings = built(tmp_path, table, "manometer-gauge-depth")
    assert (gauge.values["instrument"], gauge.values["p_m"]) == ("gauge", approx(14709.975))
    assert (vacuum.values["instrument"], vacuum.values["p_m"]) == ("vacuum", approx(-53328.95))
    assert [warning.split(": ", 1)[1] for warning in warnings] == [
        "the table does not give T, so problemgen chose it.",
        "the table does not give liquid, so problemgen chose it.",
    ]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("Q, л/с", "Q", r"cell D2: say which unit"),
        ("Q, л/с", "Q, кПа", r"cell D2: .*pressure"),
        ("Q, л/с", "W, л/с", r"cell D2: .*called 'W'"),
        ("l, м", "d, м", r"cell E2: 'd' has two columns"),
        ("12,5", "12.трав", r"cell D4: .*date"),
        ("12,5", "12..5", r"cell D4: "),
        ("гас", "молоко", r"cell B3: .*'молоко'"),
        ("2;гас", "1;гас", r"cell A4: the variants must be numbered 1 to 3"),
        ("гас;30", "гас;300", r"row 3: these givens have no answer.*within its table"),
        ("0,2;5", "0,2;5;7", r"row 3: .*no heading"),
        ("Рідина;t, °С", "Re;v, м/с", r"cell B4: "),
    ],
)
def test_a_fault_names_its_cell(tmp_path, old, new, message):
    with pytest.raises(InputError, match=r"v\.csv, " + message):
        built(tmp_path, TABLE.replace(old, new))


def test_a_density_needs_its_liquid(tmp_path):
    with pytest.raises(InputError, match="must also say which liquid"):
        built(tmp_path, "ρ, кг/м3;h, м\n1000;2\n", "manometer-gauge-depth")


def test_too_few_rows(tmp_path):
    with pytest.raises(InputError, match=r"only 3 variant.*-n 3"):
        built(tmp_path, count=4)


def test_a_bank_cannot_read_outside_its_folder(tmp_path):
    (tmp_path / "v.csv").write_text(TABLE, encoding="utf-8")
    with pytest.raises(InputError, match="in the same folder"):
        built(tmp_path / "inner", None, name="../v.csv")
