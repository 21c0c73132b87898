"""Equations solved together, in a worked solution: a table of corrections, or the determinants of Cramer's rule."""

from collections.abc import Iterator

from problemgen.formula.tree import Expr, Number, Operation
from problemgen.locales import pick, say
from problemgen.locales.numbers import significant
from problemgen.render.document import LINE_EMS, Block, Formula, Grid, Line, Paragraph, formula, run_on
from problemgen.render.math import atoms
from problemgen.render.math.tree import EQUALS, NEGATIVE, Fraction, Math, Sign, row, width
from problemgen.render.math.values import Numbers
from problemgen.render.references import heading
from problemgen.solver.corrections import Corrections, corrections
from problemgen.solver.run import branch_taken
from problemgen.solver.steps import Loop, Step, unnest
from problemgen.template.model import Equation
from problemgen.units import parse_unit

_MOST_COLUMNS = 10
_DELTA = atoms.symbol("Δ")


def correction_blocks(loop: Loop, numbers: Numbers) -> Iterator[Block]:
    """Yield the method, the residual of each equation, and the table of corrections for a joint loop."""
    loops, steps = unnest(loop)
    lang, symbols, values = numbers.lang, numbers.symbols, numbers.problem.values
    table = corrections(loop, numbers.quantities, values, numbers.tables)
    before, after = say("solver.assume", lang, symbols="\0").split("\0")
    assumed = [part for inner in loops for part in (", ", symbols.of(inner.unknown))][1:]
    yield Paragraph((before, *assumed, after))
    if steps:
        taken = (step.formulas[branch_taken(step.equation, values, numbers.tables)] for step in steps)
        pairs = zip(steps, taken, strict=True)
        yield run_on([formula(symbols.of(step.unknown), EQUALS, symbols.math(found)) for step, found in pairs], ";")
    for index, inner in enumerate(loops, 1):
        residual = symbols.math(_residual(inner.equation, numbers))
        yield formula(_f(index), EQUALS, residual, lead=pick(inner.equation.caption, lang))
    yield Paragraph((say("solver.separately" if table.are_separate else "solver.at-once", lang),))
    if table.are_separate:
        yield run_on([_correction(symbols.of(inner.unknown), index) for index, inner in enumerate(loops, 1)], ";")
    if table.rounds:
        yield _grid(loop, table, numbers)
    results = [formula(symbols.of(inner.unknown), EQUALS, numbers.amount(inner.unknown)) for inner in loops]
    yield Formula((say("solution.accept", lang), *run_on(results, ";").pieces))


def determinant_blocks(step: Step, numbers: Numbers, amounts: list[Math]) -> list[Formula]:
    """Return a linear system's unknown as a ratio of two determinants, or nothing if its own fraction fits a line."""
    ratio = step.formulas[0]
    is_ratio = bool(step.combines) and isinstance(ratio, Operation) and ratio.op == "/"
    if not is_ratio or max(width(numbers.symbols.math(ratio)), width(numbers.math(ratio))) < 0.9 * LINE_EMS:
        return []
    assert isinstance(ratio, Operation)
    symbols, values = (atoms.symbol("D_1"), atoms.symbol("D")), [numbers.computed(numbers.value(p)) for p in ratio.args]
    parts = [
        formula(symbol, EQUALS, numbers.symbols.math(part), EQUALS, numbers.math(part), EQUALS, value)
        for symbol, part, value in zip(symbols, ratio.args, values, strict=True)
    ]
    links = [
        part for link in (Fraction(*symbols), Fraction(*values), *dict.fromkeys(amounts)) for part in (EQUALS, link)
    ]
    return [*parts, formula(numbers.symbols.of(step.unknown), *links, lead=say("solution.hence", numbers.lang))]


def _grid(loop: Loop, table: Corrections, numbers: Numbers) -> Grid:
    unknowns = [inner.unknown for inner in unnest(loop)[0]]
    fits = 1 + len(loop.finds) + 2 * len(unknowns) <= _MOST_COLUMNS
    shown = [name for name in numbers.quantities if name in loop.finds] if fits else unknowns
    rounds, quantities, lang = table.rounds, numbers.quantities, numbers.lang
    columns: list[tuple[Line, list[Math]]] = [
        (heading(quantities[name], lang), [numbers.cell(name, one.values[name]) for one in rounds]) for name in shown
    ]
    for index, name in enumerate(unknowns):
        factor = parse_unit(quantities[name].unit).factor
        columns.append(((_f(index + 1),), [_rough(one.residuals[index], numbers) for one in rounds]))
        changes = [_rough(one.corrections[index] / factor, numbers) for one in rounds]
        columns.append(((row(_DELTA, numbers.symbols.of(name)), *heading(quantities[name], lang)[1:]), changes))
    lines: list[tuple[Line, ...]] = [
        ((say("solution.trial", lang),), *((str(number),) for number in range(1, len(rounds) + 1))),
        *((head, *((cell,) for cell in cells)) for head, cells in columns),
    ]
    # Many rings make a table that is too wide for the page, unless the trials run across it.
    return Grid((), tuple(zip(*lines, strict=True)) if len(lines) <= max(_MOST_COLUMNS, len(rounds)) else tuple(lines))


def _rough(value: float, numbers: Numbers) -> Math:
    return atoms.number(significant(value, 3), numbers.lang)


def _residual(equation: Equation, numbers: Numbers) -> Expr:
    branch = equation.branches[branch_taken(equation, numbers.problem.values, numbers.tables)]
    return branch.left if branch.right == Number("0") else Operation("-", (branch.left, branch.right))


def _correction(unknown: Math, index: int) -> Formula:
    partial = atoms.symbol("∂")
    slope = row(partial, _f(index), Sign("/"), partial, unknown)
    return formula(row(_DELTA, unknown), EQUALS, NEGATIVE, Fraction(_f(index), slope))


def _f(index: int) -> Math:
    return atoms.symbol(f"f_{index}")
