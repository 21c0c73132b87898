from decimal import Decimal

import pytest

from problemgen.formula.parse import parse_formula
from problemgen.render.document import formula
from problemgen.render.math import atoms
from problemgen.render.math.formulas import Typesetter
from problemgen.render.math.tree import EQUALS
from problemgen.render.math.values import Numbers
from problemgen.render.writers import latex, plain
from problemgen.template.model import Quantity
from problemgen.units import parse_unit
from problemgen.variants.model import Blueprint, Problem, Stated

SYMBOLS = {"rho": "ρ", "rho_m": "ρ_м", "lam": "λ", "zeta": "Σζ", "alpha": "α", "nu": "ν", "d1": "d_1"}
UNITS = {"alpha": "deg", "d": "mm", "h": "m"}
QUANTITIES = {
    name: Quantity(name, {"en": name}, {"en": SYMBOLS.get(name, name)}, UNITS.get(name, "1"))
    for name in [*SYMBOLS, *"abcdghlpv", "Re"]
}


def symbolic(text, lang="en"):
    return Typesetter(QUANTITIES, {}, lang).math(parse_formula(text))


def substituted(text):
    blueprint = Blueprint("t", "a", {}, (), QUANTITIES, {}, (), (), (), (), (), {}, (), (), (), ())
    values = {"alpha": 0.5235987756, "d": 0.027, "h": 2.5, "p": -1500.0, "nu": 1.004e-6, "v": 1.23456, "a": 2.0}
    stated = {"alpha": Stated(Decimal(30), "deg"), "d": Stated(Decimal(27), "mm"), "h": Stated(Decimal("2.50"), "m")}
    return plain.math(Numbers(Problem(blueprint, values, stated, {}, {}), "uk").math(parse_formula(text)))


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("rho_m * g * h", r"\rho _{\text{м}}gh"),
        ("v * pi * d1^2 / 4", r"\frac{v\pi d_{1}^{2}}{4}"),
        ("(1 + lam * l / d) * v^2 / (2 * g)", r"\left(1+\frac{\lambda l}{d}\right)\frac{v^{2}}{2g}"),
        ("a - (b + c)", "a-(b+c)"),
        ("a + (b * c)", "a+bc"),
        ("a * -b", "{-}ab"),
        ("-a / -b", r"\frac{a}{b}"),
        ("a / (-b * c)", r"{-}\frac{a}{bc}"),
        ("(a - b) / -c", r"\frac{b-a}{c}"),
        ("a - -b", "a+b"),
        ("(a + b / c) / (1 + l * h / (2 * d))", r"\frac{a+b/c}{1+lh/(2d)}"),
        ("(a / b * c + 1) / (1 + l / d)", r"\frac{(a/b)c+1}{1+l/d}"),
        ("-(a + b)", "{-}(a+b)"),
        ("(a * b)^2", "(ab)^{2}"),
        ("(a^b)^c", "(a^{b})^{c}"),
        ("a * 2", r"a\cdot 2"),
        ("2 * (1 / 3)", r"2\cdot \frac{1}{3}"),
        ("sin(alpha)^2 * h", r"\operatorname{sin}^{2}\alpha \cdot h"),
        ("a^((b + 1) / (b - 1))", "a^{(b+1)/(b-1)}"),
        ("zeta^2", r"(\Sigma \zeta )^{2}"),
        ("2000 < Re <= 4000", r"2000<\text{Re}\le 4000"),
        ("h + 0.5 m", r"h+0.5\,\text{m}"),
    ],
)
def test_formula_in_symbols(text, printed):
    assert latex.math(symbolic(text)) == printed


def test_cyrillic_textbooks_have_their_own_functions_and_comma():
    assert latex.math(symbolic("0.5 * tan(alpha)", "ru")) == r"0{,}5\operatorname{tg}\alpha "
    assert plain.math(symbolic("atan(a) + min(a, 1.5)", "uk")) == "arctg a + min(a; 1,5)"


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("h * v * d", "2,50·1,235·0,027"),
        ("h + p", "2,50 + (−1500)"),
        ("p^2", "(−1500)²"),
        ("nu^2", "(1,004·10⁻⁶)²"),
        ("h / nu", "2,50/(1,004·10⁻⁶)"),
        ("sin(alpha) * alpha", "sin 30°·0,523599"),
        ("cos(pi / 2 - alpha)", "cos(π/2 − 0,523599)"),
        ("tan(alpha / 2)", "tg(30°/2)"),
        ("in_unit(d, 'mm')^2", "27²"),
        ("h / a * v", "(2,50/2,000)·1,235"),
    ],
)
def test_formula_with_numbers(text, printed):
    assert substituted(text) == printed


def test_units_and_trailing_zeros():
    assert plain.math(atoms.amount(Decimal("2.50"), parse_unit("kgf/cm^2"), "uk")) == "2,50 кгс/см²"
    assert plain.math(atoms.amount(Decimal("2.5"), parse_unit("kgf/cm^2"), "uk")) == "2,5 кгс/см²"
    assert latex.math(atoms.amount(Decimal(20), parse_unit("degC"), "en")) == r"20\,{}^{\circ}\text{C}"
    assert latex.math(atoms.symbol("h'_1")) == r"h_{1}^{\prime }"


def test_a_chain_may_break_at_equals_and_a_long_sum_at_its_signs():
    chain = formula(symbolic("a"), EQUALS, symbolic("b + c"), EQUALS, symbolic("2"))
    assert [plain.math(piece).strip() for piece in chain.pieces] == ["a = b + c", "= 2"]
    assert len(formula(symbolic("a"), EQUALS, symbolic(" + ".join(["rho * g * h"] * 20))).pieces) == 20
