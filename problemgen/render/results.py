"""A step's result: formula, substitution in SI, value with its unit, and the same in general form."""

import math
from collections.abc import Iterator
from functools import lru_cache

from problemgen.formula.tree import Amount, Expr, Lookup, Name, Number, Operation, lookups, names
from problemgen.locales import say
from problemgen.locales.numbers import significant
from problemgen.render import reasons
from problemgen.render.document import LINE_EMS, Formula, formula, run_on
from problemgen.render.math import atoms
from problemgen.render.math.formulas import LowTypesetter
from problemgen.render.math.tree import EQUALS, THIN, Math, MathRow, Sign, row, width
from problemgen.render.math.values import Numbers, Symbols, si_of
from problemgen.units import parse_unit


def result(name: str, isolated: Expr, numbers: Numbers, lead: str = "") -> Formula:
    links = [numbers.symbols.of(name)]
    if isinstance(isolated, Lookup) and (least := reasons.least_size(isolated, numbers)):
        taken = chain([*links, *amounts(name, numbers)], say("solution.accept", numbers.lang).lower())
        return run_on([formula(*links, Sign("≥"), least), taken])
    if isinstance(isolated, Lookup):
        links += filter(None, [reasons.reading(isolated, numbers)])
    else:
        links.append(numbers.symbols.math(isolated))
        bare = isolated.args[0] if isinstance(isolated, Operation) and isolated.op == "neg" else isolated
        if names(isolated) and not isinstance(bare, Name):
            links.append(numbers.math(isolated))
    values = [] if isinstance(isolated, Number) else amounts(name, numbers)
    if isinstance(isolated, Amount) and not isinstance(isolated.args[0], Number):
        # An empirical formula gives its result in its own unit.
        values = list(dict.fromkeys([numbers.amount(name, parse_unit(isolated.unit)), *values]))
    return chain([*links, *values], lead)


def amounts(name: str, numbers: Numbers) -> list[Math]:
    """Return the value in SI, and in the sheet's unit if it is asked for, a table's or an angle."""
    unit = parse_unit(numbers.quantities[name].unit)
    again = name in numbers.problem.blueprint.find or name in numbers.problem.stated or unit.is_angle
    return [numbers.amount(name), *([numbers.amount(name, unit)] if again else [])]


def readings(isolated: Expr, numbers: Numbers) -> Iterator[Formula]:
    """Yield each value that a formula reads from a table at an argument."""
    for lookup in lookups(isolated) if not isinstance(isolated, Lookup) else ():
        if lookup.args:
            unit = si_of(numbers.tables[lookup.choice].columns[lookup.column].quantity.unit)
            value = atoms.amount(significant(numbers.value(lookup)), unit, numbers.lang)
            yield chain([reasons.reading(lookup, numbers) or numbers.symbols.math(lookup), value])


def general_form(name: str, isolated: Expr, numbers: Numbers) -> list[Formula]:
    """Return the answer in the givens, if it has such a form that fits a line and gives this variant's value."""
    form = numbers.problem.blueprint.general.get(name)
    if form is None or not math.isclose(numbers.value(form), float(numbers.problem.values[name]), rel_tol=1e-7):
        return []
    return list(_set_general(name, isolated, numbers.symbols, form))


@lru_cache(maxsize=1024)
def _set_general(name: str, isolated: Expr, symbols: Symbols, form: Expr) -> tuple[Formula, ...]:
    low = LowTypesetter(symbols.quantities, symbols.tables, symbols.lang)
    whole = row(symbols.of(name), EQUALS, right := low.math(form))
    is_worth_it = right != low.math(isolated) and width(whole) < 1.5 * LINE_EMS
    return (formula(whole, lead=say("solution.general", symbols.lang)),) if is_worth_it else ()


def chain(links: list[Math], lead: str = "") -> Formula:
    """Join the links with '=', leaving out one that its neighbour only repeats."""
    kept = [
        link for link, following in zip(links, [*links[1:], MathRow(())], strict=True) if not _repeats(link, following)
    ]
    return formula(*[part for link in kept for part in (EQUALS, link)][1:], lead=lead)


def _repeats(link: Math, following: Math) -> bool:
    """Tell whether the next link says the same, as in `−6000 = −6000 Па`."""
    own = link.items if isinstance(link, MathRow) else (link,)
    return link == following or (isinstance(following, MathRow) and following.items[: len(own) + 1] == (*own, THIN))
