"""A formula as a textbook prints it: the author's order and grouping, with only the brackets that are needed."""

from collections.abc import Mapping
from decimal import Decimal
from functools import lru_cache
from itertools import pairwise

from problemgen.formula.tree import Amount, Call, Expr, Lookup, Measure, Name, Number, Operation, Word
from problemgen.locales import language, pick, say
from problemgen.render.math import atoms
from problemgen.render.math.terms import Binding, MathTerm, first_of, last_of, value_term
from problemgen.render.math.tree import (
    DOT,
    MINUS,
    NEGATIVE,
    PLUS,
    SPACE,
    THIN,
    TIMES,
    Brackets,
    Digits,
    Fraction,
    Function,
    Letter,
    Math,
    Root,
    Scripts,
    Sign,
    Upright,
    is_tall,
    row,
    storeys,
)  # fmt: skip
from problemgen.solver.tidy import with_plain_signs
from problemgen.template.model import Quantity, Table
from problemgen.units import parse_unit

RELATION_SIGNS = {"==": "=", "!=": "≠", "<": "<", "<=": "≤", ">": ">", ">=": "≥"}
TRIGONOMETRY = ("sin", "cos", "tan")
_with_plain_signs = lru_cache(maxsize=4096)(with_plain_signs)


class Typesetter:
    """Sets formulas in symbols. A subclass puts numbers in their place."""

    most_storeys = 3
    """In a fraction that would be taller, the inner ones are set with a slash."""

    def __init__(self, quantities: Mapping[str, Quantity], tables: Mapping[str, Table], lang: str) -> None:
        self.quantities = quantities
        self.tables = tables
        self.lang = lang
        self._is_flat = False
        """Whether fractions are being set on one line, with a slash."""

    def math(self, expr: Expr) -> Math:
        return self.term(_with_plain_signs(expr)).math

    def term(self, expr: Expr) -> MathTerm:
        # The commonest two, before the slower `match`.
        if isinstance(expr, Name):
            return MathTerm(Letter("π")) if expr.name == "pi" else self.name(expr.name)
        if isinstance(expr, Operation):
            return self._operation(expr)
        match expr:
            case Number(text):
                return value_term(atoms.number(Decimal(text), self.lang))
            case Call(function, args):
                return self._call(function, args)
            case Word(option):
                return MathTerm(Upright(self._option(option)))
            case Lookup():
                return self.lookup(expr)
            case Amount(unit, (Number(text),)):
                return value_term(atoms.amount(Decimal(text), parse_unit(unit), self.lang))
            case Amount(_, (inner,)):
                return self.term(inner)
            case Measure():
                return self.measure(expr)
        raise TypeError(type(expr))

    def name(self, name: str) -> MathTerm:
        if name not in self.quantities:
            return MathTerm(atoms.symbol(name))
        symbol = atoms.symbol_of(self.quantities[name], self.lang)
        # Σζ² would read as the sum of the squares.
        return MathTerm(
            symbol, Binding.POWER if pick(self.quantities[name].symbol, self.lang)[:1] == "Σ" else Binding.ATOM
        )

    def lookup(self, lookup: Lookup) -> MathTerm:
        symbol = atoms.symbol_of(self.tables[lookup.choice].columns[lookup.column].quantity, self.lang)
        if not lookup.args:
            return MathTerm(symbol)
        return MathTerm(row(symbol, Brackets(self.term(lookup.args[0]).math)), Binding.POWER)

    def measure(self, measure: Measure) -> MathTerm:
        return self.term(measure.args[0])

    def angle(self, expr: Expr) -> MathTerm:
        """Set the argument of a sine, cosine or tangent."""
        return self.term(expr)

    def times(self, left: MathTerm, right: Math) -> tuple[Math, ...]:
        """Return what stands between two factors."""
        last, first = last_of(left.math), first_of(right)
        numeric = isinstance(first, Digits) or (isinstance(first, Fraction) and isinstance(last, Digits | Fraction))
        if numeric or left.binding in (Binding.FUNCTION, Binding.PRODUCT):
            return (DOT,)
        wordy = isinstance(last, Upright | Root) or isinstance(first, Upright)
        return (TIMES, THIN) if wordy else (TIMES,)

    def _option(self, option: str) -> str:
        wordings = (quantity.options[option] for quantity in self.quantities.values() if option in quantity.options)
        return next((pick(wording["name"], self.lang) for wording in wordings), option)

    def _operation(self, expr: Operation) -> MathTerm:
        match expr.op, expr.args:
            case "+" | "-", (left, right):
                second = self.term(right)
                loose = first_of(second.math) == NEGATIVE or (expr.op == "-" and second.binding <= Binding.SUM)
                sign = PLUS if expr.op == "+" else MINUS
                return MathTerm(
                    row(self.term(left).math, sign, Brackets(second.math) if loose else second.math), Binding.SUM
                )
            case "neg", (inner,):
                return MathTerm(row(NEGATIVE, self.term(inner).at_least(Binding.PRODUCT)), Binding.NEGATIVE)
            case "*" | "/", _:
                return self._product(self._factors(expr))
            case "^", (base, power):
                return self._power(base, self._exponent(power))
            case "not", (inner,):
                return MathTerm(row(Upright(say("solution.not", self.lang)), SPACE, Brackets(self.term(inner).math)))
            case "and" | "or", _:
                return MathTerm(self._conditions(expr), Binding.CONDITION)
        left, right = expr.args
        return MathTerm(row(self.term(left).math, Sign(RELATION_SIGNS[expr.op]), self.term(right).math), Binding.SUM)

    def _conditions(self, expr: Operation) -> Math:
        match expr:
            case Operation("and", (Operation("<" | "<=", (_, x)) as low, Operation("<" | "<=" as sign, (y, high)))) if (
                x == y
            ):
                return row(self.term(low).math, Sign(RELATION_SIGNS[sign]), self.term(high).math)
        word = (SPACE, Upright(say(f"solution.{expr.op}", self.lang)), SPACE)
        return row(*[part for arg in expr.args for part in (*word, self.term(arg).at_least(Binding.SUM))][len(word) :])

    def _factors(self, expr: Expr) -> list[MathTerm]:
        """Split a product or a quotient into its factors.

        In `(1 + l/d) * v^2 / (2 * g)`, what is already tall stays in front of the fraction.
        """
        if not isinstance(expr, Operation) or expr.op not in ("*", "/"):
            return [self.term(expr)]
        left, right = expr.args
        if expr.op == "*":
            return self._factors(left) + self._factors(right)
        above = self._factors(left)
        if self._is_flat:
            # `a sin α/2` would read as the sine of half the angle.
            whole, ends_in_function = self._product(above), above[-1].binding == Binding.FUNCTION
            dividend = Brackets(whole.math) if ends_in_function else whole.at_least(Binding.NEGATIVE)
            return [MathTerm(row(dividend, *self._over(right)), Binding.SLASH)]
        front = max((i + 1 for i, factor in enumerate(above) if is_tall(factor.math)), default=0) % len(above)
        fraction = Fraction(self._product(above[front:]).math, self.term(right).math)
        if storeys(fraction) > self.most_storeys:
            self._is_flat = True
            front, fraction = 0, Fraction(self.term(left).math, self.term(right).math)
            self._is_flat = False
        return [*above[:front], MathTerm(fraction, Binding.FRACTION)]

    def _over(self, divisor: Expr) -> tuple[Math, ...]:
        return Sign("/"), self.term(divisor).at_least(Binding.POWER)

    def _product(self, factors: list[MathTerm]) -> MathTerm:
        if len(factors) == 1:
            return factors[0]
        negative = factors[0].binding == Binding.NEGATIVE
        items = [factors[0].at_least(Binding.NEGATIVE)]
        for left, right in pairwise(factors):
            factor = right.at_least(Binding.PRODUCT)
            items += (*self.times(MathTerm(items[-1], left.binding), factor), factor)
        return MathTerm(row(*items), Binding.NEGATIVE if negative else Binding.PRODUCT)

    def _exponent(self, power: Expr) -> Math:
        """Set a power, with a slash in place of a stacked fraction, which would be too small to read."""
        if isinstance(power, Operation) and power.op == "/":
            above, below = map(self.term, power.args)
            return row(above.at_least(Binding.NEGATIVE), Sign("/"), below.at_least(Binding.POWER))
        return self.term(power).math

    def _power(self, base: Expr, power: Math) -> MathTerm:
        if isinstance(base, Call) and base.function in TRIGONOMETRY and isinstance(power, Digits):
            return self._applied(Scripts(self._function(base.function), sup=power), self.angle(base.args[0]))
        raised = self.term(base).at_least(Binding.ATOM)
        if isinstance(raised, Scripts) and raised.sup is None:
            return MathTerm(Scripts(raised.base, raised.sub, power), Binding.POWER)
        return MathTerm(Scripts(raised, sup=power), Binding.POWER)

    def _call(self, function: str, args: tuple[Expr, ...]) -> MathTerm:
        if function == "sqrt":
            return MathTerm(Root(self.term(args[0]).math), Binding.POWER)
        if function == "abs":
            return MathTerm(Brackets(self.term(args[0]).math, bars=True))
        if len(args) > 1:
            comma = Sign(language(self.lang).list_separator)
            listed = [part for arg in args for part in (comma, THIN, self.term(arg).math)][2:]
            return MathTerm(row(self._function(function), Brackets(row(*listed))), Binding.POWER)
        return self._applied(self._function(function), (self.angle if function in TRIGONOMETRY else self.term)(args[0]))

    def _function(self, function: str) -> Function:
        return Function(language(self.lang).function_name(function))

    def _applied(self, function: Math, argument: MathTerm) -> MathTerm:
        bare = argument.binding in (Binding.ATOM, Binding.FRACTION)
        return MathTerm(row(function, argument.math if bare else Brackets(argument.math)), Binding.FUNCTION)


class LowTypesetter(Typesetter):
    """Stacks no fraction inside another. It is for formulas that were put together by substitution."""

    most_storeys = 2
