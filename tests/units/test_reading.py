import json
import math
import re
from decimal import Decimal
from pathlib import Path

import pytest

from problemgen.errors import InputError
from problemgen.units import parse_unit
from problemgen.units.reading import read_answer, read_quantity

TYPED = json.loads(Path(__file__).with_name("typed-answers.json").read_text(encoding="utf-8"))
G = 9.80665

# The asked unit, the value in it, and spellings of that value parted by `|`.
SPELLINGS = [
    ("m", 1.25, "The depth is 1.25 m|Відп. 1,25м|напор равен 1,25 м|$1.25$|1.25 m ✓|1,25 м або 125 см"),
    ("1", 160000, "Re = 1,6*10^5 > 2300|Re=160000>Re_кр=2320, режим турбулентний|Re = 160000 > Reкр"),
    ("L/s", 12.5, "0.0125 cumecs"),
    (
        "Pa",
        1500,
        "1 500|1\u00a0500|1\u202f500|1\u2009500|1'500|1’500|1,500.0|1.500,0|+1500|1500.|\ufeff1500\u200b|１５００",
    ),
    ("Pa", 1234567, "1,234,567|1.234.567|1 234 567|1'234'567"),
    (
        "Pa",
        1250,
        "1.25E3|1,25Е+03|1.25 e 3|1.25x10^3|1,25 Х 10³|1.25*10**3|1.25 10^3|1.25⋅10^{3}|1.25\\cdot10^3|1250·10⁰",
    ),
    ("m", 0.0125, "1,25*10-2|1,25·10−2|1.25×10^−2|1.25·10-²|0,012 5|,0125|1/80|12.5e-3m|1,25 см|12,5 ММ|12,5 mм"),
    ("m", -0.001, "-10^-3|− 10⁻³|—1 мм|‐0.001|h=-1mm"),
    (
        "m",
        1.5,
        "1 1/2|1½|3/2 m|1,5 метра|1.5 metres|150 сантиметрів|1,5 м вод. ст.|1500 mm H2O|1.5 m head|1,5 м ст. ж.",
    ),
    ("L/s", 12.5, "12,5 л/сек|12.5 l/s|12.5 lps|12,5 дм³/с|12.5 litres per second|12,5 літрів за секунду|12,5 Л/С"),
    (
        "L/s",
        12.5,
        "45 м куб./год|45 куб. м/ч|45 куб.м/час|45 кубометров в час|45 cubic meters per hour|45 м3/г|45 M3/H",
    ),
    (
        "L/s",
        12.5,
        "0.0125 m3 s-1|0.0125 m³·s⁻¹|0.0125 m3s-1|1080 м³/добу|1080 м3/сут.|12,5 л\\с|12,5 (л/с)|12.5, [L/s]",
    ),
    (
        "L/s",
        12.5,
        "Answer: 12.5|Відповідь: Q₁ = 12,5|Q = v*A = 12.5|Q = 45 m3/h = 12.5 L/s|Q, л/с = 12,5|~12.5|about 12.5",
    ),
    ("kPa", 240, "p_абс ≈ 240 кПа (абс)|240 kPa abs.|240 kPa(g)|2.4 barg|240 кПa|240 kПа|240 кН/м²|0.24 N/mm2|240 ㎪"),
    ("kPa", 240, "0.24 mpa|0.24 Mpa|0,24 МПА|0,24 мегапаскаля|2400 hPa|2400 mbar|Δp = 240 000 Н/кв. м|240 (изб.)"),
    ("kPa", 98.0665, "1 кГ/см2|1 kg/cm2|1 кгс/кв.см|1 ати|1 ата|10 т/м2|10 м.в.ст.|10 mH2O|10 m of water|1 техн. атм."),
    ("kPa", 13.33224, "100 мм.рт.ст|100 ммрт.ст.|100 mm Hg|100 mmhg|10 см рт ст|100 Torr|100 мм ртутного столба"),
    ("mmHg", 400, "400 мм|0.4 m"),
    ("Pa", 0.005, "5 mPa|5 мПа"),
    ("GPa", 2.1, "2,1 гпа|2100 мпа"),
    ("1/Pa", 5e-10, "5e-10 1/Па|5e-4 мпа^-1|5·10⁻¹⁰ Па⁻¹|5e-10 м²/Н"),
    (
        "Pa*s",
        0.02,
        "20 mPa·s|20 мпа·с|20 Mpa s|20 мПас|0,02 Па с|0.02 Pa.s|0.02 Pa-s|20 сПз|0.02 kg/m·s|0.02 Ns/m2|0,2 П",
    ),
    ("N", 50, "50 H|50 н|50 newtons|0,05 KH|0.05 kn"),
    ("N", 5 * G, "5 кгс|5 кг|5 кГ|0,005 тс|5 kg-force"),
    ("N/m", 0.072, "72 мН/м|72 mN/m"),
    ("N*m", 1200, "1,2 кН·м|1,2 кНм|1200 Nm|1200 H*м|1200 N m|1200 N-m|1200 ньютон-метров"),
    ("N/m^3", 9810, "9,81 кН/м3|9810 N m^-3"),
    ("kg/m^3", 850, "0,85 г/см³|0,85 т/м3|850 кг/м куб.|0.85 kg/L|850 килограммов на кубический метр"),
    ("m/s", 2, "2 ms^-1|2 m/sec|7,2 км/год|2 м/с.|2 метри на секунду"),
    ("m/s^2", 9.81, "9.81 m/s/s|9,81 м/с2|9.81 metres per second squared"),
    ("m^2", 0.5, "0,5 кв. м|0,5 м кв.|0.5 sq m|5000 см2"),
    ("m^0.5/s", 50, "50 м^0,5/с|50 m^(1/2)/s"),
    ("s^2/m^5", 2e6, "2e6 с2/м5|2 m/(L/s)^2"),
    ("J/(kg*K)", 4190, "4,19 кДж/(кг·°С)|4190 Дж/кг·К|4190 J/kg/K|4190 J/kgK|4190 Дж/(кг·град)"),
    ("min", 150, "2,5 H|2,5 год|2 h 30 min|2 ч. 30 мин.|2год30хв|9000 c"),
    ("kW", 7.3549875, "10 л. с.|10 к.с.|10 лс|10 PS|10 кінських сил|7,3549875 квт"),
    ("kW", 7.456999, "10 hp|10 HP|10 horsepower"),
    ("kW", 500, "0,5 мвт|0.5 mw|5e8 mW"),
    ("rpm", 1500, "1500 хв⁻¹|1500 мин-1|1500 1/хв|1500/min|1500 об./мин.|1500 r/min|25 об/с|25 1/s|25 Гц|1500 r.p.m."),
    ("rpm", 60 / math.tau, "1 rad/s|1 рад/с"),
    ("rad/s", math.tau, "60 rpm|60 об/хв|60 хв⁻¹|1 rev/s|1 Hz|360 deg/s|6.283185 1/s|6,283185 с⁻¹"),
    ("1/s", 0.125, "0,125 1/с"),
    ("deg", 35.5, "35°30′|35° 30' 0\"|35°30’00’’|35 град 30 мин|35,5º|35,5⁰|35.5 degrees|35,5 град."),
    ("deg", -0.5, "-0°30'"),
    ("rad", math.pi / 6, "30°|30 градусів"),
    (
        "degC",
        20,
        "20°|20 C|20 С|20 °c|20℃|20⁰С|20 оС|20 град. С|293.15 K|293,15 °К|20 degrees Celsius|20 градусів Цельсія",
    ),
    ("%", 72, "72|72%|72 відсотки|72 per cent|720 ‰"),
    ("%", 0.72, "0.72"),
    ("1", 0.005, "5 м/км|5 mm/m|0,5 %|1/200|0,005 раза|1:200|i = 1 : 200|Ухил: 1:200|0.005 (dimensionless)"),
    ("%", 0.2, "1:500"),
    ("1", 1.6e5, "1.6e5 (turbulent)|160 тис.|Re = 1,6·10⁵, режим турбулентний|1.6e5 turbulent|1.6e5 (Re > 2300)"),
    ("m^3/s", 0.0125, "12.5/1000|12,5 / 10^3|45/3600 м³/с|1.25e-2/1|Q = 45/3600 = 0,0125|45 куб/год"),
    ("L/s", 12.5, "Q = 45/3600 = 0.0125 m3/s|Q = 0,785·0,1²·1,59 = 12,5|Q = v*A = 1.59 m/s * 78.5 cm2 = 12.5 L/s"),
    ("rad", 0.75 * math.pi, "3*pi/4|3π/4|0,75π|0.75 pi rad|3·π/4 рад|3пи/4"),
    ("deg", 30, "π/6|pi/6 rad|30^o|30^\\circ"),
    ("Pa", -9.81, "(-9.81)|(−9,81) Па|(-9.81 Pa)"),
    ("Pa", 230000, "230 тис. Па|230 тыс. Па|0.23 million Pa|0,23 млн Па|230 kPa g|230 kPa, gauge pressure"),
    ("m", 1.25, "1.25 m (approx.)|1.25 m (3 s.f.)|1.25 (2 d.p.)|1.25 m (1250 mm)|1,25 м (округлено)|1.25 m approx."),
    ("m", 1.25, "a) 1.25|б) 1,25 м|(a) h = 1.25|1a) 1.25|2b: 1.25|1а. 1,25|1) 1.25|1,25 м, від дна|1.25 m - from A"),
    ("m", 1.25, "h = 2*0.625 = 1.25|2*0.625 = 1.25|h = H/2 = 1.25|p/(ρ*g) = 1.25|h1-2 = 1.25|h/m = 1.25|1250 Mm"),
    ("m", 0.1524, "6\"|6″|6 in|0.5'|0.5 feet|6 inH2O"),
    ("kPa", 68.94757, "10 lbf/in2|10 lb/in²|10 pounds per square inch|1440 psf|0.01 ksi"),
    ("kPa", 33.86389, "10 inHg|10 in. Hg|10 inches of mercury"),
    ("L/s", 6.30902, "100 gpm|100 gal/min|100 US gallons per minute"),
    ("L/s", 1e6 / 86400, "1 ML/d"),
    ("L/s", 28.316847, "1 cfs|1 ft3/s|60 cfm"),
    ("N", 44.48222, "10 lbf|10 lb|10 pound-force|0.01 kip"),
    ("N*m", 6.77909, "5 ft-lb|5 ft·lbf|5 lb ft|60 in-lb"),
    ("kg/m^3", 999.8349, "1.94 slug/ft^3"),
    ("degC", 20, "68 °F|68 F|68℉|68 degrees Fahrenheit|527.67 °R"),
    ("m/s", 2, "7.2 kph"),
    ("ohm", 318, "318 ohm|318 Ω|318 Ω|318 Ом|0,318 кОм|0.318 kohms|0.318 kOhm|318 V/A|318 В/А"),
    ("A", 0.377, "0.377 A|377 mA|377 мА|377 ma|0,377 ампера|0.377 amps"),
    ("V", 6000, "6000 В|6000 в|6 кВ|6 kV|6 kv|6 киловольт|6000 B"),
    ("V", 2e6, "2 MV|2 МВ"),
    ("uF", 4.7, "4.7 μF|4.7 µF|4,7 мкФ|4700 nF|4.7 uf"),
    ("mH", 8, "8 mH|8 мГн|0.008 H"),
    ("kJ", 3600, "1 kWh|1 кВт·год|1 кВт год"),
    ("kJ", 4.1868, "1 kcal|1 ккал|1000 калорій"),
    ("J/(mol*K)", 8.314, "8.314 J/mol/K|8,314 Дж/(моль·К)|8314 J/(kmol K)"),
    ("mol/m^3", 100, "0.1 M|100 mM|0,1 моль/л"),
    ("m", 5e-15, "5 fm|5 фм"),
]

REFUSED = [
    ("m", "", "it is not 1.25|h is less than 1.25|h/2 is 0.6|1.25 m or 130 cm|1.25 m or more|5 is 6"),
    ("1", "", "2300 < 160000|Re = 2300 < 160000|Re > 2300"),
    (
        "m",
        "two numbers",
        "12 13|1.500 10|12, 5|12 ,5|12\n500|12\t500|12; 13|1 50|1234 567|5 ± 0.1|1 m 20 cm|12 = 13|5 m 1",
    ),
    ("m", "not a number", "inf|-|--5|<5|(5)|1.2.3|1,23.4|1.234,567.8|1/0|1 3/2|1'5|h >= 5|Q*10^3 = 5|=|\u00ad5|-h = 5"),
    ("m", "not a number", "12-13|2*3|2+2|5²|2*103|1.25*10e3|10-2|1:4|2*10^1.5|1/2/3"),
    ("m", "out of range", "1e-999|1e101|10^99999999999"),
    ("m", "unknown unit", "5e|5 m?|5 m/|5 (m|5₂|5 m^0"),
    ("m", "empty", "| |."),
    ("m", "200 characters", "1" * 201),
    ("m", "unit of pressure", "200 мм рт. ст.|5 kPa"),
    ("m", "not a unit of the quantity", "5 % m|5 rad m|5 об м"),
    ("m^2", "unit of length", "5 mm"),
    ("Pa", "ambiguous", "12,500 Pa|-1,500|1,500e3|2,1 гпа|2 атмосферы"),
    ("N/m", "ambiguous", "72 mn/m"),
    ("N*m", "ambiguous", "5 кгсм"),
    ("K", "ambiguous", "20°|20 degrees"),
    ("L", "unknown unit", "5 Ml"),
    ("m", "is an expression", "h/2 = 0.6|2*h = 2.4|h^2 = 1.44|h + 1 = 2.2|h-1 = 0.2|sqrt(h) = 1.1|Answer: h/2 = 0.6 m"),
    ("deg", "is an expression", "tg α = 0.5|sin(a) = 0.5"),
    ("rad", "not a number", "1/2π|1/2*10^3|π/0"),
    ("m", "", "1.25 m (1300 mm)|1.25 m (or 1.3)|5 (kPa)|5 (meeters)|5 m (negative)|5 m (thousand)|5 m, per second"),
    ("m", "", "5 (in kPa)|Q = 12, h = 3|5 m (x10)|5 m (10^3)|h != 5|h = 1.3 = 1.25|2h = 2.4|5 (7)|1.25 m 1250 mm"),
    ("kPa", "", "20 kPa (below atmospheric)|20 kPa (abs) (gauge pressure)"),
    ("1", "", "slope 1:500|1:0|1:2:3"),
    ("L/s", "after the number", "Q, m3/h = 45|Q (м3/год) = 45|Q[L/min] = 750"),
    ("L/s", "unit of power", "5 л.с."),
    ("kW", "unit of volume flow", "5 л/с"),
    ("N", "unit of time", "5 h"),
    ("deg", "not a unit of the quantity", "5 %|5 m/m"),
    ("deg", "two numbers", "35°75'|35.5°30'|30' 35°"),
    ("deg", "unknown unit", "35°32|35'|35.32'"),
    ("deg", "unit of temperature", "20 °C"),
    ("%", "not a unit of the quantity", "30°|1 rad"),
    ("1", "pure number", "30°|0.5 rad|5 m|5 об"),
]


def each(rows):
    return [(unit, expected, text) for unit, expected, texts in rows for text in texts.split("|")]


@pytest.mark.parametrize("case", TYPED, ids=lambda case: case["text"])
def test_typed_answers(case):
    if "error" in case:
        with pytest.raises(InputError):
            read_quantity(case["text"], case["unit"], case["lang"])
    else:
        assert read_quantity(case["text"], case["unit"], case["lang"]) == pytest.approx(case["value"], rel=1e-6, abs=0)


@pytest.mark.parametrize(("unit", "value", "text"), each(SPELLINGS))
def test_spellings(unit, value, text):
    assert read_quantity(text, unit, "uk") == pytest.approx(value, rel=1e-6, abs=0)


@pytest.mark.parametrize(("unit", "reason", "text"), each(REFUSED))
def test_a_refusal_gives_its_reason(unit, reason, text):
    with pytest.raises(InputError) as refusal:
        read_quantity(text, unit)
    assert reason in refusal.value.cause


@pytest.mark.parametrize(("lang", "words"), [("uk", "одиниця довжини.*тиску"), ("ru", "единица длины.*давления")])
def test_the_reason_is_in_the_language_of_the_exam(lang, words):
    with pytest.raises(InputError) as refusal:
        read_quantity("5 м", "kPa", lang)
    assert re.search(words, refusal.value.cause)


@pytest.mark.parametrize("text", ["45 м3/год", "45 м3/г", "45 кубометров в год"])
def test_the_ukrainian_hour_is_the_russian_year(text):
    with pytest.raises(InputError, match="год или час"):
        read_quantity(text, "L/s", "ru")


def test_grams_are_not_years_in_russian():
    assert read_quantity("500 г/с", "kg/s", "ru") == pytest.approx(0.5)
    assert read_quantity("2 Дж/г", "J/kg", "ru") == pytest.approx(2000)


@pytest.mark.parametrize(("text", "value"), [("0,125", 0.125), ("1234,567", 1234.567), ("1 234,567", 1234.567)])
def test_an_english_comma_that_cannot_group_digits_is_decimal(text, value):
    assert read_quantity(text, "m") == value


def test_a_reading_keeps_what_was_typed():
    reading = read_answer("45,0 м³/год", parse_unit("L/s"), "uk")
    assert (str(reading.number), reading.unit.id) == ("45.0", "m^3/h")
    assert reading.value == pytest.approx(0.0125)


def test_a_formula_of_the_asked_quantity_is_not_its_value():
    assert read_answer("p/γ = 0.6", parse_unit("m"), "en", symbols=["h"]).value == 0.6
    with pytest.raises(InputError, match="expression"):
        read_answer("h_1/d = 0.6", parse_unit("m"), "en", symbols=["h1"])


def test_a_bare_number_is_in_the_asked_unit():
    reading = read_answer("20", parse_unit("degC"), "en")
    assert (reading.value, reading.number, reading.unit) == (pytest.approx(293.15), Decimal(20), None)


def test_a_difference_of_temperatures_has_no_offset():
    assert read_answer("5 °C", parse_unit("K"), "en", difference=True).value == 5
    assert read_answer("5°", parse_unit("K"), "en", difference=True).value == 5
    assert read_answer("5 °C = 5 K", parse_unit("K"), "en", difference=True).value == 5
    assert read_answer("9", parse_unit("degF"), "en", difference=True).value == pytest.approx(5)


@pytest.mark.parametrize(
    ("text", "figures"),
    [("1500", (2, 4)), ("1500.0", (5, 5)), ("0.0250", (3, 3)), ("1.50e3", (3, 3)), ("101 325", (6, 6)), ("0", (1, 1))],
)
def test_significant_figures(text, figures):
    assert read_answer(text, parse_unit("Pa"), "en").figures == figures


@pytest.mark.parametrize(
    ("text", "datum"), [("5 кПа (абс)", "absolute"), ("5 ати", "gauge"), ("5 kPa vacuum", "vacuum"), ("5 kPa", None)]
)
def test_the_datum_of_a_pressure_is_kept(text, datum):
    assert read_answer(text, parse_unit("kPa"), "ru").datum == datum
