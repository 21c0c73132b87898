import math
from decimal import Decimal

import pint
import pytest

from problemgen.errors import InputError
from problemgen.units import format_amount, parse_unit
from problemgen.units.table import NAMED, PREFIXES, USUAL

PINT_NAMES = {
    "%": "percent",
    "in": "inch",
    "at": "technical_atmosphere",
    "mHg": "kilomillimeter_Hg",
    "mH2O": "cmH2O * meter / centimeter",
    "mmH2O": "cmH2O * millimeter / centimeter",
    "inH2O": "cmH2O * inch / centimeter",
    "ftH2O": "cmH2O * foot / centimeter",
    "psf": "lbf / foot ** 2",
    "Btu": "Btu_it",
    "acre": "international_acre",
    **{name: name.replace("var", "W") for name in NAMED if name.endswith("var")},
    **{name: name.replace("cal", "cal_it") for name in NAMED if name.endswith("cal")},
    **{name: name.replace("Torr", "torr") for name in NAMED if name.endswith("Torr")},
    "PS": "metric_horsepower",
    # Pint's revolution is 2π; here it is a count.
    "rpm": "1 / minute",
    "rev": "count",
}


@pytest.fixture(scope="module")
def registry():
    registry = pint.UnitRegistry()
    registry.define("international_acre = 43560 * foot ** 2")  # Pint's acre is in survey feet
    return registry


@pytest.mark.parametrize(
    "name", [*USUAL, *(f"{prefix}N" for prefix in PREFIXES), "L/s", "kgf/cm^2", "J/(kg*K)", "m^0.5/s", "1/Pa", "mPa*s"]
)
def test_a_unit_agrees_with_pint(registry, name):
    expected = registry.Quantity(7.0, PINT_NAMES.get(name, name)).to_base_units()
    unit = parse_unit(name)
    assert unit.to_si(7.0) == pytest.approx(expected.magnitude, rel=1e-9, abs=0)
    assert unit.from_si(expected.magnitude) == pytest.approx(7.0)
    axes = ("[length]", "[mass]", "[time]", "[temperature]", "[current]", "[substance]")
    assert list(unit.dimension) == [expected.dimensionality[axis] for axis in axes]


@pytest.mark.parametrize(
    ("text", "spelled"),
    [
        ("m3/s", "m^3/s"),
        ("l/s", "L/s"),
        ("kg/m³", "kg/m^3"),
        ("N·m", "N*m"),
        ("°C", "degC"),
        ("s^-1", "1/s"),
        ("", "1"),
    ],
)
def test_a_unit_has_one_id(text, spelled):
    assert parse_unit(text).id == spelled


@pytest.mark.parametrize(
    ("text", "cause"),
    [("J/kg*K", "ambiguous"), ("kpa", "Did you mean 'kPa'"), ("кПа", "Latin letters"), ("m/s/s", "not a unit")],
)
def test_a_bad_unit_is_explained(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_unit(text)


@pytest.mark.parametrize(
    ("unit", "lang", "label"),
    [
        ("m^3/h", "uk", "м³/год"),
        ("m^3/h", "ru", "м³/ч"),
        ("kgf/cm^2", "ru", "кгс/см²"),
        ("J/(kg*K)", "en", "J/(kg·K)"),
        ("1/s", "uk", "с⁻¹"),
        ("m^0.5/s", "uk", "м^0,5/с"),
        ("1", "en", ""),
    ],
)
def test_labels(unit, lang, label):
    assert parse_unit(unit).label(lang) == label


@pytest.mark.parametrize(
    ("unit", "si"), [("kPa", "Pa"), ("L/min", "m^3/s"), ("deg", "rad"), ("rpm", "1/s"), ("degC", "K"), ("%", "1")]
)
def test_the_si_unit_of_a_kind(unit, si):
    assert parse_unit(unit).si.id == si


def test_celsius_in_a_compound_is_a_difference():
    assert parse_unit("kJ/(kg*degC)").to_si(4.19) == pytest.approx(4190)
    assert parse_unit("deg/s").to_si(180) == pytest.approx(math.pi)


def test_only_a_degree_sign_touches_its_number():
    amounts = [format_amount(Decimal("12.5"), parse_unit(unit), "uk") for unit in ("deg", "degC", "1")]
    assert amounts == ["12,5°", "12,5\u00a0°C", "12,5"]
