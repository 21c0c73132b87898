"""A problem's formulas in its symbols, and with its numbers put in."""

import math
from decimal import Decimal
from functools import lru_cache

from problemgen.formula.tree import Amount, Expr, Lookup, Measure, Name, Number, Operation
from problemgen.locales import pick
from problemgen.locales.numbers import shortest, significant
from problemgen.render.math import atoms
from problemgen.render.math.formulas import Typesetter
from problemgen.render.math.terms import Binding, MathTerm, value_term
from problemgen.render.math.tree import DOT, EQUALS, Math, MathRow, Sign, Upright, row
from problemgen.solver.run import value_of
from problemgen.units import Unit, parse_unit
from problemgen.variants.model import Blueprint, Problem, Value

NO_VALUE = Upright("—")


class Symbols(Typesetter):
    """Sets each formula of a blueprint once, for all its variants."""

    def __init__(self, blueprint: Blueprint, lang: str) -> None:
        super().__init__(blueprint.quantities, blueprint.tables, lang)
        self._set: dict[Expr, Math] = {}

    def math(self, expr: Expr) -> Math:
        if (found := self._set.get(expr)) is None:
            found = self._set[expr] = super().math(expr)
        return found

    def of(self, name: str) -> Math:
        return self.math(Name(name))

    def equation(self, left: Expr, right: Expr) -> Math:
        return row(self.math(left), EQUALS, self.math(right))


@lru_cache(maxsize=512)
def symbols_of(blueprint: Blueprint, lang: str) -> Symbols:
    return Symbols(blueprint, lang)


@lru_cache(maxsize=1024)
def si_of(unit: str) -> Unit:
    return parse_unit(unit).si


class Numbers(Typesetter):
    """Substitutes in SI: givens as they are stated, and computed values to four figures."""

    def __init__(self, problem: Problem, lang: str) -> None:
        super().__init__(problem.blueprint.quantities, problem.blueprint.tables, lang)
        self.problem = problem
        self.symbols = symbols_of(problem.blueprint, lang)
        self._in_degrees = False
        self.used_in_si: dict[str, MathTerm] = {}

    def value(self, expr: Expr) -> float:
        return float(value_of(expr, self.problem.values, self.tables))

    def stated(self, name: str) -> Math:
        """Set a given as the sheet has it: `h = 2,5 м`."""
        stated = self.problem.stated[name]
        return row(self.symbols.of(name), EQUALS, atoms.amount(stated.number, parse_unit(stated.unit), self.lang))

    def amount(self, name: str, unit: Unit | None = None) -> Math:
        """Set the value with its unit, which is SI unless another is given; or a choice's option."""
        value = self.problem.values[name]
        if isinstance(value, str) or not math.isfinite(value):
            return self.cell(name, value)
        unit = unit or si_of(self.quantities[name].unit)
        return atoms.amount(self._rounded(name, unit), unit, self.lang)

    def cell(self, name: str, value: Value) -> Math:
        """Set any value of this quantity, for a table whose heading has the sheet's unit."""
        if isinstance(value, str):
            options = self.quantities[name].options if name in self.quantities else {}
            return Upright(pick(options[value]["name"], self.lang)) if value in options else NO_VALUE
        return self.computed(parse_unit(self.quantities[name].unit).from_si(value))

    def computed(self, value: float) -> Math:
        return atoms.number(significant(value), self.lang) if math.isfinite(value) else NO_VALUE

    def name(self, name: str) -> MathTerm:
        value = self.problem.values[name]
        if isinstance(value, str) or not math.isfinite(value):
            return MathTerm(self.cell(name, value))
        if self._in_degrees and self._is_angle(Name(name)):
            return value_term(self.amount(name, parse_unit("deg")))
        if (term := self.used_in_si.get(name)) is None:
            digits = atoms.number(self._rounded(name, si_of(self.quantities[name].unit)), self.lang)
            term = self.used_in_si[name] = value_term(digits)
        return term

    def lookup(self, lookup: Lookup) -> MathTerm:
        value = self.value(lookup)
        if lookup.args or not math.isfinite(value):
            return value_term(self.computed(value))
        return value_term(atoms.number(shortest(value), self.lang))

    def measure(self, measure: Measure) -> MathTerm:
        inner = measure.args[0]
        if isinstance(inner, Name) and inner.name in self.problem.stated:
            return value_term(atoms.number(self._rounded(inner.name, parse_unit(measure.unit)), self.lang))
        return value_term(self.computed(self.value(measure)))

    def angle(self, expr: Expr) -> MathTerm:
        outer, self._in_degrees = self._in_degrees, self._is_angle(expr)
        term = self.term(expr)
        self._in_degrees = outer
        plain = isinstance(term.math, MathRow) and term.math.items[1:] == (Sign("°"),)
        return MathTerm(term.math, Binding.ATOM) if plain else term

    def times(self, left: MathTerm, right: Math) -> tuple[Math, ...]:
        return (DOT,)

    def _is_angle(self, expr: Expr) -> bool:
        """Tell whether a formula can be written in degrees throughout, which `pi / 2 - alpha` cannot."""
        match expr:
            case Name(name):
                return name in self.quantities and parse_unit(self.quantities[name].unit).is_angle
            case Amount("deg", (Number(),)):
                return True
            case Operation("+" | "-" | "neg", args):
                return all(map(self._is_angle, args))
            case Operation("*" | "/", (angle, Number())) | Operation("*", (Number(), angle)):
                return self._is_angle(angle)
        return False

    def _rounded(self, name: str, unit: Unit) -> Decimal:
        stated = self.problem.stated.get(name)
        if stated and stated.unit == unit.id:
            return stated.number
        value = unit.from_si(float(self.problem.values[name]))
        return shortest(value) if stated else significant(value)
