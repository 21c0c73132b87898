"""A student with a calculator: one number at a time, with `math`, Decimal rounding and SciPy's root finder.

It shares no arithmetic with the engine, and solves each equation as the author wrote it, not as it was rearranged.
"""

import math
import operator
from decimal import ROUND_HALF_UP, Context

from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq

from problemgen.formula.tree import Amount, Call, Lookup, Measure, Name, Number, Word
from problemgen.solver.steps import Loop
from problemgen.template.model import Curve
from problemgen.units import parse_unit

OPERATIONS = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "^": math.pow,
    "neg": operator.neg, "not": operator.not_, "and": lambda *args: all(args), "or": lambda *args: any(args),
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq, "!=": operator.ne,
}  # fmt: skip
FUNCTIONS = {"ln": math.log, "lg": math.log10, "abs": abs, "min": min, "max": max}


def three_figures(value):
    return float(Context(prec=3, rounding=ROUND_HALF_UP).create_decimal(f"{value:.11g}"))


class Calculator:
    def __init__(self, problem, values):
        self.problem = problem
        self.values = {"pi": math.pi, **values}

    def value(self, expr):
        match expr:
            case Number(text):
                return float(text)
            case Name(name):
                return self.values[name]
            case Word(word):
                return word
        args = [self.value(arg) for arg in expr.args]
        match expr:
            case Call(function):
                return (FUNCTIONS.get(function) or getattr(math, function))(*args)
            case Lookup():
                return self.look_up(expr, *args)
            case Amount(unit):
                return parse_unit(unit).to_si(*args)
            case Measure(unit):
                return parse_unit(unit).from_si(*args)
        if expr.op in ("<", "<=", ">", ">=", "==", "!=") and not isinstance(args[0], str):
            args = [float(f"{arg:.11g}") for arg in args]
        return OPERATIONS[expr.op](*args)

    def look_up(self, lookup, x=None):
        table = self.problem.blueprint.tables[lookup.choice]
        cell = table.rows[self.values[lookup.choice]].cells[lookup.column]
        if not isinstance(cell, Curve):
            return cell
        read = table.columns[lookup.column].read
        if read == "next-up":
            return min(size for size in cell.values if size >= x * (1 - 1e-11))
        if read == "smooth":
            return float(PchipInterpolator(cell.at, cell.values)(x))
        i = max([0, *(i for i, at in enumerate(cell.at[:-1]) if at <= x)])
        share = (x - cell.at[i]) / (cell.at[i + 1] - cell.at[i])
        return cell.values[i] + share * (cell.values[i + 1] - cell.values[i])

    def sides(self, equation):
        branch = next(branch for branch in equation.branches if branch.when is None or self.value(branch.when))
        return self.value(branch.left), self.value(branch.right)

    def follow(self, steps, write):
        """`write` is what the student does to each result before going on."""
        for step in steps:
            if not isinstance(step, Loop) and step.equation.subject == step.unknown not in step.needs:
                self.values[step.unknown] = math.nan
                found = self.sides(step.equation)[1]
            else:
                found = self.root(step)
            self.values[step.unknown] = found if isinstance(found, str) or step.equation.lookup else write(found)
            if isinstance(step, Loop):
                self.follow(step.steps, write)

    def root(self, step):
        def gap(x):
            self.values[step.unknown] = x
            self.follow(getattr(step, "steps", ()), float)
            return operator.sub(*self.sides(step.equation))

        near = self.problem.values[step.unknown]
        for spread in (1e-3, 1e-2, 0.05, 0.2, 1, 10):
            width = spread * (abs(near) or 1)
            for low, high in ((near - width, near + width), (near, near + width), (near - width, near)):
                try:
                    if gap(low) * gap(high) <= 0:
                        return brentq(gap, low, high, xtol=1e-300, rtol=1e-13, maxiter=500)
                except (ValueError, ZeroDivisionError):
                    continue
        raise AssertionError(f"no root for {step.unknown} near {near}")


def solve_ticket(problem, *, rounding):
    """The answers, from the numbers that the sheet prints."""
    blueprint = problem.blueprint
    printed = {name: parse_unit(stated.unit).to_si(float(stated.number)) for name, stated in problem.stated.items()}
    calculator = Calculator(problem, {name: problem.values[name] for name in blueprint.choices} | printed)
    if rounding:
        calculator.values |= {"pi": 3.14, "g": 9.8}
    steps = [step for step in blueprint.steps if step.unknown not in blueprint.looked_up]
    calculator.follow(steps, three_figures if rounding else float)
    return {name: calculator.values[name] for name in blueprint.find}
