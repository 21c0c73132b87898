"""Formulas taken to SymPy and back, with whatever does not hold the unknown as one opaque symbol."""

from fractions import Fraction
from functools import reduce
from typing import Any

import sympy

from problemgen.formula.evaluate import evaluate
from problemgen.formula.tree import (
    Amount,
    Call,
    Expr,
    Lookup,
    Measure,
    Name,
    Number,
    Operation,
    names,
    op,
)
from problemgen.solver import guarded
from problemgen.solver.guarded import TooHardError
from problemgen.solver.isolate import Unknown, factors, fraction, never_negative, undo
from problemgen.units import parse_unit

_FUNCTIONS = {
    "sqrt": sympy.sqrt, "sin": sympy.sin, "cos": sympy.cos, "tan": sympy.tan, "asin": sympy.asin,
    "acos": sympy.acos, "atan": sympy.atan, "exp": sympy.exp, "ln": sympy.log,
    "lg": lambda value: sympy.log(value) / sympy.log(10),
}  # fmt: skip


class Algebra:
    """Takes formulas to SymPy and back, with one symbol for each part that does not hold x."""

    def __init__(self, x: Unknown) -> None:
        self.x = x
        self.symbols: dict[Expr, Any] = {}
        self.sealed = False

    def to_sympy(self, expr: Expr) -> Any:
        if expr in self.symbols:
            return self.symbols[expr]
        opens = self.x.is_in(expr) or self.sealed
        match expr:
            case Number(text) if text.isdigit() and len(text) < 4:
                return sympy.Integer(text)
            case Operation("*" | "/" as sign, args):
                first, second = map(self.to_sympy, args)
                return first * second if sign == "*" else first / second
            case Operation("neg", (inner,)):
                return -self.to_sympy(inner)
            case Operation("^", (base, power)) if opens or isinstance(base, Name):
                return guarded.power(self.to_sympy(base), self.exponent(power))
            case Operation("+" | "-" as sign, args) if opens:
                first, second = map(self.to_sympy, args)
                return first + second if sign == "+" else first - second
            case Call(function, (inner,)) if opens and function in _FUNCTIONS:
                return (guarded.exp if function == "exp" else _FUNCTIONS[function])(self.to_sympy(inner))
            case Amount(unit, (inner,)) | Measure(unit, (inner,)) if opens:
                factor, offset = (sympy.Rational(str(n)) for n in (parse_unit(unit).factor, parse_unit(unit).offset))
                value = self.to_sympy(inner)
                return value * factor + offset if isinstance(expr, Amount) else (value - offset) / factor
            case Call() | Lookup() if self.x.is_in(expr):
                raise TooHardError
        # The name orders the symbols as the author wrote them.
        positive = never_negative(expr, self.x.signed) or None
        return self.symbols.setdefault(expr, sympy.Symbol(f"s{len(self.symbols):04}", positive=positive, real=True))

    def exponent(self, power: Expr) -> Any:
        if names(power):
            return self.to_sympy(power)
        value = float(evaluate(power, {}))
        if not abs(value) <= 50:
            raise TooHardError
        return sympy.Rational(Fraction(value).limit_denominator(10_000))

    def proves(self, formula: Expr, left: Any, right: Any) -> bool:
        """Tell whether the formula, put in for x, makes the sides equal wherever its roots are real."""
        self.sealed = True
        difference = (left - right).xreplace({self.symbols[Name(self.x.name)]: self.to_sympy(formula)})
        self.sealed = False
        # That an angle lies in its inverse function's range is checked for each variant.
        for inverse, function in ((sympy.atan, sympy.tan), (sympy.asin, sympy.sin), (sympy.acos, sympy.cos)):
            undone = (call for call in difference.atoms(inverse) if call.args[0].func == function)
            difference = difference.xreplace({call: call.args[0].args[0] for call in undone})
        # √(u²) comes back as |u| or |−u|. That u is not negative is checked for each variant.
        readings = (difference.replace(sympy.Abs, lambda value, sign=sign: sign * value) for sign in (1, -1))
        return bool(difference == 0) or any(map(_vanishes, readings))

    def gather(self, difference: Any) -> Expr | None:
        """Return x, if the equation comes down to a·f(x) = b."""
        symbol = self.symbols[Name(self.x.name)]
        for form in (difference, sympy.numer(sympy.together(difference))):
            groups: dict[Any, Any] = {}
            for term in sympy.Add.make_args(guarded.expand(form)):
                coefficient, shape = term.as_independent(symbol, as_Add=False)
                groups[shape] = groups.get(shape, 0) + coefficient
            if len(groups) != 2:
                continue
            (low, b), (high, a) = sorted(
                groups.items(), key=lambda group: (group[0] != 1, sympy.default_sort_key(group[0]))
            )
            shape = high / low
            if (low != 1 and not symbol.is_positive) or shape.count(symbol) != 1:
                continue
            a, b = min((a, -b), (-a, b), key=lambda pair: (_minus_signs(pair[0]), _minus_signs(pair[1])))
            (b_above, b_below), (a_above, a_below) = (factors(self.from_sympy(sympy.factor_terms(c))) for c in (b, a))
            above, below = b_above + a_below, b_below + a_above
            for factor in list(above):
                if factor in below:
                    above.remove(factor)
                    below.remove(factor)
            return undo(self.from_sympy(shape), fraction(above, below), self.x)
        return None

    def from_sympy(self, value: Any) -> Expr:
        if value.is_Symbol:
            return next(expr for expr, symbol in self.symbols.items() if symbol == value)
        if value.is_Add:
            terms = sorted(value.args, key=lambda term: (term.could_extract_minus_sign(), _written_order(term)))
            return reduce(self.add_term, terms[1:], self.from_sympy(terms[0]))
        if value.could_extract_minus_sign():
            return op("neg", self.from_sympy(-value))
        if value.is_Integer:
            return Number(str(value))
        above, below = sympy.fraction(value)
        if value.is_Mul or below != 1:
            parts = (sorted(sympy.Mul.make_args(side), key=_written_order) for side in (above, below))
            return fraction(*([self.from_sympy(factor) for factor in side if factor != 1] for side in parts))
        if value.is_Pow:
            base = self.from_sympy(value.base)
            return Call("sqrt", (base,)) if value.exp == sympy.S.Half else op("^", base, self.from_sympy(value.exp))
        for name, function in _FUNCTIONS.items():
            if value.func == function:
                return Call(name, (self.from_sympy(value.args[0]),))
        raise TooHardError

    def add_term(self, total: Expr, term: Any) -> Expr:
        minus = term.could_extract_minus_sign()
        return op("-" if minus else "+", total, self.from_sympy(-term if minus else term))


def _vanishes(value: Any) -> bool:
    value = sympy.expand_log(sympy.powdenest(value, force=True), force=True)
    return bool(guarded.expand(sympy.numer(sympy.together(value))) == 0)


def _written_order(value: Any) -> list[str]:
    return sorted(symbol.name for symbol in value.free_symbols)


def _minus_signs(value: Any) -> int:
    return sum(bool(term.could_extract_minus_sign()) for term in sympy.Add.make_args(value))
