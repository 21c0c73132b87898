"""The tables of a solution by trials: successive approximations, and the points of a graphical solution."""

import math

from problemgen.formula.dimensions import dimension_of
from problemgen.formula.tree import Expr, Lookup, Name, names
from problemgen.locales import say
from problemgen.render.document import Grid, Line
from problemgen.render.math.values import Numbers
from problemgen.render.references import heading, unit_of
from problemgen.solver.run import branch_taken, plain, run, value_of
from problemgen.solver.steps import Loop
from problemgen.solver.trials import Trials
from problemgen.template.scope import Scope
from problemgen.units import DIMENSIONLESS, Unit, parse_unit, si_unit
from problemgen.variants.sweeps import round_points

_SPANS = ((0.3, 1.5), (0.7, 1.2), (0.9, 1.1))
"""Of the points round a crossing, as shares of its value. A narrower one serves where a curve ends sooner."""


def trials_grid(loop: Loop, tried: Trials, numbers: Numbers) -> Grid:
    lang, repeats = numbers.lang, tried.method == "repeat"
    head = [heading(numbers.quantities[name], lang) for name in loop.finds]
    head += [(say(f"solution.{word}", lang),) for word in (["new-value"] if repeats else ["left", "right"])]
    rows: list[tuple[Line, ...]] = [((say("solution.trial", lang),), *head)]
    for index, trial in enumerate(tried.rows, 1):
        cells = [numbers.cell(name, trial.values[name]) for name in loop.finds]
        if repeats:
            cells.append(numbers.cell(loop.unknown, trial.right))
        else:
            cells += map(numbers.computed, (trial.left, trial.right))
        rows.append(((str(index),), *((cell,) for cell in cells)))
    return Grid((), tuple(rows))


def crossing_grid(loop: Loop, numbers: Numbers) -> Grid:
    """Tabulate both curves at round values on either side of their crossing."""
    values, tables = numbers.problem.values, numbers.tables
    branch = loop.equation.branches[branch_taken(loop.equation, values, tables)]
    sides = [side for side in (branch.left, branch.right) if not isinstance(side, Name)]
    sides = [side for side in sides if not set(loop.finds).isdisjoint(names(side))]
    unit = parse_unit(numbers.quantities[loop.unknown].unit)
    root = unit.from_si(float(values[loop.unknown]))
    for low, high in _SPANS:
        points = unit.to_si(round_points(low * root, high * root, 8)[1:-1])
        tried = [run(loop.steps, {**values, loop.unknown: point}, tables) for point in points]
        found = [one for one in tried if all(math.isfinite(value_of(side, one, tables)) for side in sides)]
        found = [one for one in found if all(one[name] == one[name] for name in loop.finds)]
        if len(found) >= 4:
            break
    rows: list[tuple[Line, ...]] = [
        (heading(numbers.quantities[name], numbers.lang), *((numbers.cell(name, plain(one[name])),) for one in found))
        for name in loop.finds
    ]
    for side in sides:
        own = _unit(side, numbers)
        label = unit_of(own.id, numbers.lang)
        cells = [(numbers.computed(own.from_si(float(value_of(side, one, tables)))),) for one in found]
        rows.append(((numbers.symbols.math(side), *((", ", *label) if label else ())), *cells))
    return Grid((say("solution.points", numbers.lang),), tuple(rows))


def _unit(side: Expr, numbers: Numbers) -> Unit:
    if isinstance(side, Lookup):
        return parse_unit(numbers.tables[side.choice].columns[side.column].quantity.unit)
    return si_unit(dimension_of(side, Scope(numbers.quantities, numbers.tables, None).dimension) or DIMENSIONLESS)
