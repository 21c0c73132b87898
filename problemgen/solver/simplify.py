"""A formula shortened by SymPy, as a textbook would write it.

Roots and functions go to SymPy as opaque symbols, and no power is multiplied out, so it always returns quickly.
Quantities under a root are taken to be positive: whoever prints the result checks it with the variant's numbers.
"""

from fractions import Fraction
from functools import lru_cache
from typing import Any

import sympy

from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import Call, Expr, Number, Operation, op, size_of
from problemgen.solver import guarded
from problemgen.solver.guarded import TooHardError
from problemgen.solver.laws import summands
from problemgen.solver.written_order import WrittenOrder, bars, levels

_LARGEST_FORM = 50
"""Numbers, names and operations."""
_MOST_LEVELS, _MOST_BARS = 2, 6
"""Fractions one inside another; and, if there are such, fractions and roots in all."""
_UNDOES = {"sin": "asin", "cos": "acos", "tan": "atan", "exp": "ln", "ln": "exp"}


@lru_cache(maxsize=4096)
def simplified(formula: Expr, leading: tuple[str, ...] = ()) -> Expr | None:
    """Return the shortest spelling that is found, or None if even that is long or crowded with fractions."""
    try:
        simplifier = _Simplifier(WrittenOrder(formula, leading))
        form = simplifier.shortest(simplifier.to_sympy(formula))
    # SymPy raises the others for what has no value, such as 1/0.
    except (TooHardError, ArithmeticError, ValueError, TypeError, RecursionError):
        return None
    is_low = levels(form) < _MOST_LEVELS or (levels(form) == _MOST_LEVELS and bars(form) <= _MOST_BARS)
    return form if is_low and size_of(form) <= _LARGEST_FORM else None


class _Simplifier:
    def __init__(self, order: WrittenOrder) -> None:
        self.order = order
        self.spellings: dict[Any, Expr] = {}
        self.symbols: dict[Expr, Any] = {}
        self.meanings: dict[Any, Expr] = {}
        self.radicands: dict[Any, Any] = {}

    def to_sympy(self, expr: Expr) -> Any:
        match expr:
            case Number(text) if text.isdigit() and len(text) < 4:
                return sympy.Integer(text)
            case Operation("neg", (inner,)):
                return -self.to_sympy(inner)
            case Operation("+" | "-"):
                terms = [self.to_sympy(term) if is_added else -self.to_sympy(term) for is_added, term in summands(expr)]
                return _factored(sympy.Add(*terms))
            case Operation("*" | "/" as sign, args):
                (m, first), (n, second) = (_without_content(self.to_sympy(arg)) for arg in args)
                return self._with_fewer_roots(m * n * (first * second) if sign == "*" else m / n * (first / second))
            case Operation("^", (base, Number(text))) if text.isdigit():
                return self._with_fewer_roots(guarded.power(self.to_sympy(base), sympy.Integer(text)))
            case Call("sqrt", (inner,)):
                return self._root(self.to_sympy(inner))
            case Call(function, (Call(inverse, (inner,)),)) if _UNDOES.get(function) == inverse:
                return self.to_sympy(inner)
            case Operation("^", (base, power)):
                return self._opaque(op("^", self.shortest(self.to_sympy(base)), power))
            case Call(function, args):
                return self._opaque(Call(function, tuple(self.shortest(self.to_sympy(arg)) for arg in args)))
        return self._opaque(expr)

    def shortest(self, value: Any) -> Expr:
        """Spell a value as it stands, or with its brackets multiplied out in part or whole."""
        if value not in self.spellings:
            forms = [value]
            if value.is_Add or any(factor.is_Add for factor in sympy.Mul.make_args(value)):
                out = _distributed(value)
                forms += [_distributed(value, is_whole=False), out, _distributed(out)]
            self.spellings[value] = min(map(self._spelled, dict.fromkeys(forms)), key=_cost)
        return self.spellings[value]

    def _opaque(self, expr: Expr) -> Any:
        symbol = self.symbols.setdefault(expr, sympy.Symbol(f"g{len(self.symbols)}"))
        self.meanings[symbol] = expr
        return symbol

    def _root(self, radicand: Any) -> Any:
        """Take a root. The factors that are squares go in front of it."""
        number, rest = radicand.as_coeff_Mul()
        powers = {base: power for base, power in rest.as_powers_dict().items() if base != 1}
        squares = {base: power // 2 for base, power in powers.items() if power % 2 == 0}
        front = sympy.Mul(*(base**power for base, power in squares.items()))
        is_below = any(power < 0 and base not in squares for base, power in powers.items())
        is_bare = all(base in squares or base.is_Add for base in powers)
        # The books write √(4Q/(πv)) with its 4 inside.
        if (is_bare or not is_below) and number > 0 and sympy.sqrt(number).is_Rational:
            front *= sympy.sqrt(number)
        if (radicand := radicand / front**2) == 1:
            return front
        if sympy.numer(radicand) == 1 and not radicand.is_Add:
            return front / self._root(1 / radicand)
        symbol = self._opaque(Call("sqrt", (self.shortest(radicand),)))
        self.radicands[symbol] = radicand
        return front * symbol

    def _with_fewer_roots(self, value: Any) -> Any:
        """Undo the roots that are squared, and put two under one sign if something cancels there.

        Dividing by the root of a fraction is multiplying by the root of its reciprocal.
        """
        powers = {b: p for b, p in value.as_powers_dict().items() if b in self.radicands} if self.radicands else {}
        for base, power in powers.items():
            if power % 2 == 0:
                value = value / base**power * guarded.power(self.radicands[base], power // 2)
        roots = [(base**power, self.radicands[base] ** power) for base, power in powers.items() if abs(power) == 1]
        if len(roots) == 2 and _cancel(roots[0][1], roots[1][1]):
            return value / roots[0][0] / roots[1][0] * self._root(roots[0][1] * roots[1][1])
        for root, radicand in roots:
            if root.is_Pow and any(power > 0 for base, power in radicand.as_powers_dict().items() if base.is_Symbol):
                value = value / root * self._root(radicand)
        return value

    def _spelled(self, value: Any) -> Expr:
        if value.is_Symbol:
            return self.meanings[value]
        if value.is_Add:
            signs = [(not term.as_coeff_Mul()[0].is_negative, term) for term in value.args]
            return self.order.sum((plus, self._spelled(term if plus else -term)) for plus, term in signs)
        if not (value.is_Mul or value.is_Pow or value.is_Rational):
            raise TooHardError
        number, rest = value.as_coeff_Mul()
        above, below = list[Expr](), list[Expr]()
        for base, power in (factor.as_base_exp() for factor in sympy.Mul.make_args(rest) if factor != 1):
            if not (base.is_Symbol or base.is_Add):
                raise TooHardError
            # SymPy multiplies a number into a bracket by itself.
            content, inner = base.primitive() if base.is_Add and base.primitive()[0].is_Integer else (1, base)
            number *= content**power
            spelled = self.shortest(inner)
            spelled = spelled if len(list(summands(spelled))) > 1 else self._spelled(inner)
            (above if power > 0 else below).append(_raised(spelled, abs(int(power))))
        above += [Number(str(abs(number.p)))] if abs(number.p) != 1 else []
        below += [Number(str(number.q))] if number.q != 1 else []
        return self.order.fraction(above, below, is_negative=bool(number.is_negative))


def _without_content(value: Any) -> Any:
    """Split off a whole number that SymPy has multiplied into a sum, so that 3·(a + b) cancels against a + b."""
    return value.primitive() if value.is_Add and value.primitive()[0].is_Integer else (sympy.S.One, value)


def _raised(base: Expr, power: int) -> Expr:
    """Raise to a whole power. A root, such as x^(1/4), takes it into its own exponent."""
    exponent = Fraction(power)
    match base:
        case Operation("^", (inner, Operation("/", (Number("1"), Number(root))))) if root.isdigit():
            base, exponent = inner, exponent / int(root)
    if exponent == Fraction(1, 2):
        return Call("sqrt", (base,))
    return base if exponent == 1 else op("^", base, parse_formula(str(exponent)))


def _distributed(value: Any, *, is_whole: bool = True) -> Any:
    """Multiply each term's one bracket out, or only what cancels: ρg·(p/(ρg) + h − z) is then p + ρg·(h − z)."""
    terms = []
    for term in sympy.Add.make_args(value):
        sums = [factor for factor in sympy.Mul.make_args(term) if factor.is_Add]
        if len(sums) != 1:
            terms.append(term)
            continue
        rest = sympy.Mul(*(factor for factor in sympy.Mul.make_args(term) if not factor.is_Add))
        out = [inner for inner in sums[0].args if is_whole or _cancel(rest, inner)]
        terms += [*(rest * inner for inner in out), rest * sympy.Add(*(one for one in sums[0].args if one not in out))]
    return sympy.Add(*terms)


def _cancel(first: Any, second: Any) -> bool:
    powers = second.as_powers_dict()
    return any(base.is_Symbol and power * powers.get(base, 0) < 0 for base, power in first.as_powers_dict().items())


def _factored(value: Any) -> Any:
    """Take out of a sum what all its terms have as a factor."""
    if not value.is_Add:
        return value
    powers = [term.as_coeff_Mul()[1].as_powers_dict() for term in value.args]
    common = {base: min((one.get(base, 0) for one in powers), key=abs) for base in powers[0]}
    shared = sympy.Mul(*(b**power for b, power in common.items() if all(one.get(b, 0) * power > 0 for one in powers)))
    # A divisor alone comes out only if it is the whole divisor, so that p/(ρg) + v²/(2g) stays a sum of heads.
    divisors = {frozenset((base, power) for base, power in one.items() if power < 0) for one in powers}
    if shared == 1 or (len(divisors) > 1 and max(shared.as_powers_dict().values()) < 0):
        return value
    number, rest = sympy.Add(*(term / shared for term in value.args)).primitive()
    return shared * rest * number


def _cost(expr: Expr) -> int:
    return size_of(expr) + (0, 0, 1, 30)[min(levels(expr), 3)]
