from decimal import Decimal

import pytest

from problemgen.locales.numbers import format_number, shortest, significant


@pytest.mark.parametrize(
    ("value", "digits", "written"),
    [
        (0.12345, 4, "0.1235"),
        (2.5, 1, "3"),
        (-2.5, 1, "−3"),
        (1.005, 3, "1.01"),
        (2.5, 4, "2.500"),
        (9.9996, 4, "10.00"),
        (999_960, 4, "1.000·10⁶"),
        (0.00099996, 4, "0.001000"),
        (1.0e-6, 4, "1.000·10⁻⁶"),
        (1500, 4, "1500"),
        (48128.5, 4, "48\u202f130"),
        (0.0, 4, "0"),
        (-0.0, 4, "0"),
    ],
)
def test_significant_figures(value, digits, written):
    assert format_number(significant(value, digits), "en") == written


@pytest.mark.parametrize(
    ("value", "written"),
    [(2.5, "2.5"), (0.1 + 0.2, "0.3"), (100.0, "100"), (101325, "101\u202f325"), (2e9, "2·10⁹"), (-0.0, "0")],
)
def test_shortest(value, written):
    assert format_number(shortest(value), "en") == written


@pytest.mark.parametrize("lang", ["uk", "ru"])
def test_the_decimal_comma(lang):
    assert format_number(Decimal("-12345.60"), lang) == "−12\u202f345,60"
    assert format_number(Decimal("1.004e-6"), lang) == "1,004·10⁻⁶"


def test_a_negative_zero_has_no_sign():
    assert format_number(Decimal("-0.0"), "en") == "0.0"
