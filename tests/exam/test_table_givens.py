"""What is made of a variant table's rows: the ask, the open values, and what the teacher is told."""

from math import pi

import pytest
from pytest import approx

from problemgen.errors import InputError
from tests.exam.tabled import build

PUMP, PIPE = "drive-piston-pump", "pipeline-friction-loss"


def test_givens_that_no_ask_lists(tmp_path):
    (problem,) = build(tmp_path, "D, mm;v, m/s;ν, mm2/s\n80;2;1,5\n", "flow-regime").problems
    assert set(problem.blueprint.given) == {"D", "v", "nu"}
    assert (problem.values["Re"], problem.values["regime"]) == (approx(2 * 0.08 / 1.5e-6), "turbulent")


def test_what_is_given_is_not_asked(tmp_path):
    (problem,) = build(tmp_path, "d, mm;v, m/s;l, m;λ;Σζ\n100;2;50;0,03;5\n", PIPE, "ask: loss").problems
    assert problem.blueprint.find == ("Re", "h_loss")
    assert problem.values["h_loss"] == approx(20 * 4 / 2 / 9.81)
    assert "Q" not in problem.blueprint.given


def test_a_given_takes_the_place_of_the_asks_own(tmp_path):
    table = "N, kW;H, m;η_p;η_v;z;s, mm;n, rpm\n9,81;100;0,8;0,9;2;150;100\n"
    (problem,) = build(tmp_path, table, PUMP, "ask: diameter").problems
    assert problem.values["D"] == approx((0.008 / (0.9 * 100 / 60) / (2 * 0.15 * pi / 4)) ** 0.5)
    assert "Q" not in problem.blueprint.given


def test_a_column_that_contradicts_the_others_is_left_out_and_told(tmp_path):
    result = build(tmp_path, "Q, L/s;d, mm;v, m/s\n10;100;3\n", PIPE)
    assert "v" not in result.problems[0].blueprint.given
    assert "v = 3 m/s, but the other givens make it 1.273 m/s" in result.warnings[0]


def test_a_constant_may_vary(tmp_path):
    table = "Глубина, м;Атм. давление, Па;p_m, кПа;ρ, кг/м3\n3;0,95·10⁵;20;1000\n"
    result = build(tmp_path, table, "manometer-gauge-depth")
    (problem,) = result.problems
    assert not any("p_atm" in warning for warning in result.warnings)
    assert problem.values["p_abs"] == approx(95000 + 20000 + 9810 * 3)
    assert "p_atm" in problem.blueprint.given


def test_the_wording_agrees_with_the_row(tmp_path):
    table = "n1, rpm;n2, rpm;Q1, L/s;H1, m;N1, kW\n" + "".join(f"1460;{n};50;50;35\n" for n in (1800, 1450, 1470, 3200))
    result = build(tmp_path, table, "pump-affinity")
    assert [values["change"] for values in result.values] == ["up", "down", "up", "up"]
    assert result.values[0]["N2"] == approx(35e3 * (1800 / 1460) ** 3)


def test_an_asks_computed_given_is_drawn_when_the_table_lacks_it(tmp_path):
    result = build(tmp_path, "№;n2, rpm\n1;3100\n2;1200\n", "pump-affinity")
    for values in result.values:
        assert 0.59 < 9810 * values["Q1"] * values["H1"] / values["N1"] < 0.81
        assert (values["change"] == "up") == (values["n2"] > values["n1"])


def test_an_ask_for_one_case_gives_way_to_a_row_of_the_other(tmp_path):
    (values,) = build(tmp_path, "n1, rpm;Q1, L/s;H1, m;N1, kW;H2, m\n1000;50;20;14;45\n", "pump-affinity").values
    assert (values["change"], values["Q2"]) == ("up", approx(0.075))


def test_a_drawn_piston_is_larger_than_the_given_rod(tmp_path):
    result = build(tmp_path, "d, мм;S, мм;n, об/мин\n100;100;960\n170;50;1200\n300;60;960\n", PUMP)
    assert all(values["D"] > values["d"] for values in result.values)
    assert not any("is impossible" in warning for warning in result.warnings)


def test_the_banks_own_range_is_never_left(tmp_path):
    result = build(tmp_path, "№;d, мм\n1;170\n", PUMP, "draw: {D: 100 .. 120 step 10}")
    assert result.values[0]["D"] <= 0.12
    assert "is impossible" in result.warnings[0]


def test_a_pressure_closes_the_tank(tmp_path):
    result = build(tmp_path, "p0, kPa;d, mm\n20;50\n0;50\n", "nozzle-outflow")
    assert [values["tank"] for values in result.values] == ["closed", "open"]


def test_a_density_picks_its_liquid_or_is_said_to_have_none(tmp_path):
    result = build(tmp_path, "ρ, кг/м3;h, м\n1000;2\n1260;2\n2000;2\n", "manometer-gauge-depth")
    assert [values["liquid"] for values in result.values[:2]] == ["water", "glycerine"]
    assert "variant 3: a given does not agree" in result.warnings[0]


def test_an_impossible_row_is_told_first_and_in_words(tmp_path):
    result = build(tmp_path, "D, mm;d, mm;s, mm;n, rpm\n100;35;100;960\n90;100;100;100\n100;35;100;900\n", PUMP)
    first, *others = result.warnings
    assert "row 3: this variant is impossible: rod diameter d = 100 mm, but it must be less than piston" in first
    assert "variants 1, 3: outside this problem's usual range" in others[0]
    assert not any("is impossible" in warning for warning in others)


def test_a_hidden_efficiency_above_one_is_impossible(tmp_path):
    result = build(tmp_path, "n1, rpm;n2, rpm;Q1, L/s;H1, m;N1, kW\n1460;1800;50;50;0,1\n", "pump-affinity")
    assert "impossible: efficiency η = 24" in result.warnings[0]


def test_a_stated_choice_that_contradicts_the_row_is_impossible(tmp_path):
    result = build(tmp_path, "change;n1, rpm;n2, rpm\nlowered;1460;1800\n", "pump-affinity")
    assert "impossible: speed in duty 2 n_2 = 1800 rpm, but it must be less than" in result.warnings[0]


def test_rows_with_no_answer_are_named_together(tmp_path):
    with pytest.raises(InputError, match=r"(?s)row 2: these givens have no answer.*300 °C.*row 4: "):
        build(tmp_path, "t, °C;Q, L/s\n300;10\n20;10\n400;10\n", PIPE)


def test_tickets_beyond_the_table_are_drawn_and_it_is_said(tmp_path):
    table = "Variant;h_loss, m;d, mm\n2;2;100\n3;3;80\n"
    result = build(tmp_path, table, PIPE, count=5)
    assert result.labels == ["2", "3", "", "", ""]
    assert {problem.blueprint.ask for problem in result.problems} == {"flow"}
    assert "only 2 variant(s), so the givens of these tickets were drawn: 3–5." in result.warnings[-1]
    assert result.values[:1] == build(tmp_path, table, PIPE, count=1).values


def test_a_lone_small_d_is_the_pipe_and_not_the_core_of_an_annulus(tmp_path):
    built = build(tmp_path, "d, мм;v, м/с;ν, мм2/с\n80;2;1\n20;1;1\n", "flow-regime")
    assert [values["Re"] for values in built.values] == approx([160_000, 20_000])
    assert "only because its symbol is alike" in built.warnings[0]
    (values,) = build(tmp_path, "D, mm;d, mm;v, m/s;ν, mm2/s\n80;30;2;1\n", "flow-regime").values
    assert values["Re"] == approx(100_000)
