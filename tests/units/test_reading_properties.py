import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from problemgen.errors import InputError
from problemgen.locales import LANGUAGES
from problemgen.locales.numbers import shortest, significant
from problemgen.units import format_amount, parse_unit
from problemgen.units.reading import read_answer, read_quantity
from problemgen.units.table import PREFIXES, USUAL

COMPOUNDS = """1 L/s L/min m^3/s m^3/h m^3/day m/s m/s^2 m^2 cm^2 m^3 m^4 kg/m^3 kg/s t/h kN/m^3 kgf/cm^2 N*m kN*m
N/m mN/m Pa*s mPa*s m^2/s mm^2/s 1/s 1/min rad/s rev/s 1/Pa 1/K J/kg J/(kg*K) kJ/(kg*degC) W/(m^2*K) K/W kW*h
s^2/m^5 m^0.5/s s/m^0.33 m/km Pa/m mmH2O/m cm^3/rev L/(s*m) kg*m^2"""
UNITS = [*USUAL, *(f"{prefix}Hz" for prefix in PREFIXES), *COMPOUNDS.split()]
PIECES = [
    *"0123456789 .,'\"-+*/^()=:eEx°%²⁻⁰½§_\n",
    "10^",
    "1/",
    "м",
    "кг",
    "mpa",
    "H",
    "куб",
    " рт. ст.",
    "GPa^9",
    "раз",
]

seeded = settings(derandomize=True, deadline=None, database=None)
languages = st.sampled_from(LANGUAGES)
units = st.sampled_from(UNITS).map(parse_unit)
values = st.builds(lambda digits, power: digits * 10.0**power, st.integers(-(10**7), 10**7), st.integers(-18, 8))


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_unit_reads_back_from_its_label_and_its_id(lang):
    for unit in map(parse_unit, UNITS):
        spelled = "" if unit.id == "1" else unit.id
        for text in (format_amount(significant(12.5), unit, lang), f"12.5 {spelled}"):
            assert read_quantity(text, unit.id, lang) == pytest.approx(12.5), text
            # Again where it is not the asked unit, which wins a tie.
            assert read_answer(text, unit.si, lang).value == pytest.approx(unit.to_si(12.5), abs=0), text


@settings(seeded, max_examples=400)
@given(values, units, languages, st.sampled_from([significant, shortest]), st.integers(1, 7))
def test_a_printed_amount_reads_back(value, unit, lang, rounding, digits):
    number = rounding(value, digits)
    reading = read_answer(format_amount(number, unit, lang), unit, lang)
    assert reading.number == number
    assert reading.value == pytest.approx(unit.to_si(float(number)), rel=1e-12, abs=0)
    if number and rounding is significant:
        assert reading.figures[0] <= digits <= reading.figures[1]


@settings(seeded, max_examples=200)
@given(values, units, languages)
def test_a_row_of_the_key_reads_back(value, unit, lang):
    text = f"{value:.7g} {unit.id if unit.powers else ''}"
    assert read_quantity(text, unit.id, lang) == pytest.approx(value, rel=1e-6, abs=0)


def read_or_refuse(text, unit, lang):
    try:
        assert math.isfinite(read_answer(text, unit, lang).value)
    except InputError as error:
        assert error.cause


@settings(seeded, max_examples=600)
@given(st.text(max_size=220) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join), units, languages)
def test_any_text_is_read_or_refused(text, unit, lang):
    read_or_refuse(text, unit, lang)
    read_or_refuse(f"5 {text}", unit, lang)


@pytest.mark.parametrize("piece", [*PIECES, "кг/", "т·", "1 ", "1°", "a,", "(m)", "ст ", "1=", "ﷺ"])
def test_the_longest_repetitions_are_read_or_refused(piece):
    for start in ("", "5", "Q"):
        for unit in ("kPa", "deg"):
            read_or_refuse((start + piece * 200)[:197] + "!", parse_unit(unit), "uk")
            read_or_refuse((start + piece * 200)[:197] + "=5", parse_unit(unit), "uk")
