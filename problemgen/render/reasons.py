"""Why a step goes the way that it does: the conditions that hold, and what is read from a table."""

from collections.abc import Iterator

from problemgen.formula.dimensions import dimension_of
from problemgen.formula.tree import Amount, Expr, Lookup, Name, Number, Operation, Word, names, op
from problemgen.locales import pick, say
from problemgen.locales.numbers import shortest, significant
from problemgen.render.document import Formula, capitalised, formula
from problemgen.render.math import atoms
from problemgen.render.math.formulas import RELATION_SIGNS
from problemgen.render.math.terms import Binding, value_term
from problemgen.render.math.tree import DOT, EQUALS, MINUS, PLUS, Brackets, Fraction, Math, Sign, row
from problemgen.render.math.values import Numbers, si_of
from problemgen.solver.run import value_of
from problemgen.solver.tables import bracket
from problemgen.template.model import Curve, Equation
from problemgen.template.scope import Scope
from problemgen.units import DIMENSIONLESS, parse_unit, si_unit

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def conditions(equation: Equation, taken: int, numbers: Numbers, *, is_new_sentence: bool = False) -> Iterator[Formula]:
    """Yield, with their numbers, the conditions that rule out earlier branches and select this one."""
    if not equation.branches[0].when:
        return
    whens = (branch.when for branch in equation.branches[: taken + 1] if branch.when)
    found = dict.fromkeys(fact for when in whens for fact in facts(when, numbers))
    choices = [fact for fact in found if isinstance(fact.args[1], Word)]
    for name in dict.fromkeys(name for fact in choices for name in names(fact) if name in numbers.quantities):
        choice = numbers.quantities[name]
        option = pick(choice.options[str(numbers.problem.values[name])]["name"], numbers.lang)
        yield Formula((f"{pick(choice.title, numbers.lang)}: {option}",))
    for index, fact in enumerate(fact for fact in found if fact not in choices):
        lead = say("solution.and" if index else "solution.since", numbers.lang)
        yield comparison(fact, numbers, capitalised(lead) if is_new_sentence and not index else lead)


def comparison(fact: Operation, numbers: Numbers, lead: str = "") -> Formula:
    left, right = (_side(side, numbers) for side in fact.args)
    return formula(left, Sign(RELATION_SIGNS[fact.op]), right, lead=lead)


def facts(condition: Expr, numbers: Numbers) -> Iterator[Operation]:
    """Yield the true comparisons that settle a condition, whether it holds or not."""

    def holds(part: Expr) -> bool:
        return bool(value_of(part, numbers.problem.values, numbers.tables))

    assert isinstance(condition, Operation)
    true = holds(condition)
    if condition.op in _OPPOSITE:
        yield condition if true else op(_OPPOSITE[condition.op], *condition.args)
    elif condition.op == "not" or true == (condition.op == "and"):
        for part in condition.args:
            yield from facts(part, numbers)
    else:
        yield from facts(next(part for part in condition.args if holds(part) == true), numbers)


def _side(expr: Expr, numbers: Numbers) -> Math:
    symbolic = numbers.symbols.math(expr)
    match expr:
        case Number() | Amount(_, (Number(),)) | Operation("neg", (Number() | Amount(),)):
            return symbolic
        case Name(name) if name != "pi":
            return row(symbolic, EQUALS, numbers.amount(name))
    return worked_out(expr, numbers)


def worked_out(expr: Expr, numbers: Numbers) -> Math:
    """Write formula = substitution = value in SI."""
    dimension = dimension_of(expr, Scope(numbers.quantities, numbers.tables, None).dimension) or DIMENSIONLESS
    value = atoms.amount(significant(numbers.value(expr)), si_unit(dimension), numbers.lang)
    substituted = () if isinstance(expr, Name | Lookup) else (numbers.math(expr), EQUALS)
    return row(numbers.symbols.math(expr), EQUALS, *substituted, value)


def table_phrase(lookup: Lookup, numbers: Numbers, is_captioned: bool) -> str:
    """Say where a value is read: 'from the table “Liquids” (water)'. A curve that has a caption needs no more."""
    table, lang = numbers.tables[lookup.choice], numbers.lang
    words = table.rows[str(numbers.problem.values[lookup.choice])].words
    reading = table.columns[lookup.column].read
    charted = reading == "smooth" and numbers.problem.blueprint.charts
    if charted and is_captioned:
        return ""
    key = "solution.from-chart" if charted else "solution.next-up" if reading == "next-up" else "solution.from-table"
    return say(key, lang, table=pick(table.title, lang), row=pick(words["name"], lang))


def least_size(lookup: Lookup, numbers: Numbers) -> Math | None:
    """Return what a size from a standard series must reach, with its value. None for any other lookup."""
    table = numbers.tables[lookup.choice]
    column = table.columns[lookup.column]
    cell = table.rows[str(numbers.problem.values[lookup.choice])].cells[lookup.column]
    if column.read != "next-up" or not isinstance(cell, Curve) or cell.at != cell.values:
        return None
    unit = parse_unit(column.quantity.unit)
    least = atoms.amount(significant(unit.from_si(numbers.value(lookup.args[0]))), unit, numbers.lang)
    return row(numbers.symbols.math(lookup.args[0]), EQUALS, least)


def reading(lookup: Lookup, numbers: Numbers) -> Math | None:
    """Write `ρ(25 °C)`, followed by the interpolation if there is one. None for a cell that holds one value."""
    table, lang = numbers.tables[lookup.choice], numbers.lang
    column = table.columns[lookup.column]
    cell = table.rows[str(numbers.problem.values[lookup.choice])].cells[lookup.column]
    if not lookup.args or not isinstance(cell, Curve) or table.argument is None:
        return None
    unit, x = parse_unit(table.argument.unit), numbers.value(lookup.args[0])
    exact = isinstance(lookup.args[0], Name) and lookup.args[0].name in numbers.problem.stated
    at = shortest(round(unit.from_si(x), 13), 6 if exact else 4)
    call = row(atoms.symbol_of(column.quantity, lang), Brackets(atoms.amount(at, unit, lang)))
    points = bracket(cell, x)
    if column.read != "linear" or len(points) == 1:
        return call

    def term(value: float) -> Math:
        return value_term(atoms.number(shortest(round(value, 13)), lang)).at_least(Binding.PRODUCT)

    (x1, y1), (x2, y2) = ((term(unit.from_si(a)), term(si_of(column.quantity.unit).from_si(b))) for a, b in points)
    share = Fraction(row(term(float(at)), MINUS, x1), row(x2, MINUS, x1))
    return row(call, EQUALS, y1, PLUS, Brackets(row(y2, MINUS, y1)), DOT, share)
