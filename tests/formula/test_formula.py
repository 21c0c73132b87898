import math

import numpy as np
import pytest

from problemgen.errors import InputError
from problemgen.formula.dimensions import check_alike
from problemgen.formula.evaluate import evaluate
from problemgen.formula.parse import parse_equation, parse_formula
from problemgen.units import parse_unit

VALUES = {"a": 2.0, "b": 3.0, "lambda": 0.5, "shape": "half-circle"}
UNITS = {"p": "Pa", "rho": "kg/m^3", "g": "m/s^2", "h": "m", "v": "m/s", "n": "1", "T": "K"}

FORMULAS = [
    ("a + b * 2", 8),
    ("a - (b - 1)", 0),
    ("a / b / 2", 1 / 3),
    ("a / (b / 2)", 4 / 3),
    ("-a^2", -4),
    ("(-a)^2", 4),
    ("a^b^2", 512),
    ("(a^b)^2", 64),
    ("a^-1", 0.5),
    ("2 · π − a", 2 * math.pi - 2),
    ("lambda * a", 1),
    ("sin(30 deg)", 0.5),
    ("lg(1e3) + ln(exp(a))", 5),
    ("max(a, b, 1) * min(a, b)", 6),
    ("20 degC", 293.15),
    ("(36 m^3/h) * a", 0.02),
    ("1 kJ/(kg*K)", 1000),
    ("50 %", 0.5),
    ("1 < a <= 2", True),
    ("0.1 + 0.2 <= 0.3", True),
    ("a > 2 or not b < 3", True),
    ("shape == half-circle and a != b", True),
    ("shape in [square, half-circle]", True),
    ("shape not in [square, half-circle]", False),
]


@pytest.mark.parametrize(("text", "expected"), FORMULAS)
def test_value(text, expected):
    assert evaluate(parse_formula(text, ["shape"]), VALUES) == pytest.approx(expected)


@pytest.mark.parametrize(("text", "_"), FORMULAS)
def test_its_spelling_reads_back_as_the_same_tree(text, _):
    tree = parse_formula(text, ["shape"])
    assert parse_formula(str(tree)) == tree


@pytest.mark.parametrize("text", ["sqrt(-a)", "(-a)^0.5", "a / (b - 3)", "9^9^9^9", "asin(a)"])
def test_what_has_no_real_value_is_not_finite(text):
    assert not np.isfinite(evaluate(parse_formula(text), VALUES))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("__import__('os').getcwd()", "not allowed"),
        ("open('x')", "no function 'open'"),
        ("a.b.c", "not allowed"),
        ("[x for x in a]", "cannot read"),
        ("a[0]", "not allowed"),
        ("sqr(a)", "Did you mean 'sqrt'"),
        ("0,5 * a", "decimal point"),
        ("sqrt(0,5)", "decimal point"),
        ("2 g", "2 \\* g"),
        ("2 rho", "write \\* between"),
        ("a b", "Write \\* between"),
        ("0x10", "not a usable number"),
        ("1e999", "not a usable number"),
        ("a + " * 600 + "a", "longer than the limit"),
        ("-" * 100 + "a", "nested deeper"),
        ("(" * 900 + "a" + ")" * 900, "cannot read"),
    ],
    ids=lambda value: value[:30],
)
def test_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_formula(text)


def check(equation):
    return check_alike(*parse_equation(equation), lambda node: parse_unit(UNITS[node.name]).dimension)


@pytest.mark.parametrize(
    ("equation", "unit"),
    [("p = rho * g * h + 2 kPa", "Pa"), ("v = sqrt(2 * g * h)", "m/s"), ("0 = h - (h^3)^(1/3)", "m"), ("n = 2^n", "1")],
)
def test_dimensions_agree(equation, unit):
    assert check(equation) == parse_unit(unit).dimension


@pytest.mark.parametrize(
    ("equation", "cause"),
    [
        ("p = rho * h", r"'p' is in Pa, but 'rho \* h' is in kg/m\^2"),
        ("h = h + 1", "'1' is a pure number"),
        ("n = sin(h)", "'h' must be a pure number"),
        ("h = h^n", "'h' must be a pure number"),
        ("n = n^9^9^9", "beyond the limit"),
        ("n = (h < h)", "is a condition"),
    ],
)
def test_dimensions_disagree(equation, cause):
    with pytest.raises(InputError, match=cause):
        check(equation)
