"""The parts of reference tables that a ticket must print for its problems to be solvable."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from problemgen.locales import pick, say
from problemgen.locales.numbers import shortest
from problemgen.render.document import Grid, Line, capitalised
from problemgen.render.math import atoms
from problemgen.solver.steps import equations_of
from problemgen.template.model import Curve, Quantity, Table
from problemgen.units import parse_unit
from problemgen.variants.model import Problem

_MOST_COLUMNS = 11


@dataclass(frozen=True)
class ReferenceCell:
    table: Table
    """Each template keeps only its own rows and columns of a table, so two cells of one table may differ in this."""
    row: str
    column: str

    @property
    def value(self) -> float | Curve:
        return self.table.rows[self.row].cells[self.column]

    def joins(self, other: "ReferenceCell") -> bool:
        """Tell whether two cells can be printed in one table.

        Templates from two folders may each have their own table of one name, and neither may hide the other's.
        """
        if (self.table.id, self.table.title) != (other.table.id, other.table.title):
            return False
        return (self.row, self.column) != (other.row, other.column) or self.value == other.value


def cells_read(problem: Problem, *, looked_up: bool) -> Iterator[ReferenceCell]:
    """Yield the whole columns behind the blueprint's `looked_up` values, or else the other cells that it reads."""
    blueprint = problem.blueprint
    if not blueprint.tables:
        return
    found = {name for step in blueprint.steps for name in step.finds}
    for equation in equations_of(blueprint.steps):
        if (equation.lookup and equation.subject in blueprint.looked_up) != looked_up:
            continue
        for lookup in equation.lookups:
            table = blueprint.tables[lookup.choice]
            if table.columns[lookup.column].read == "smooth" and blueprint.charts:
                continue
            # Where the student has to find the row, printing it alone would give it away.
            rows = table.rows if looked_up or lookup.choice in found else [str(problem.values[lookup.choice])]
            yield from (
                ReferenceCell(table, row, lookup.column) for row in rows if lookup.column in table.rows[row].cells
            )


def appendix(problems: Iterable[Problem], whole: Iterable[Table], lang: str) -> tuple[Grid, ...]:
    """Return the tables in which the student looks values up.

    From the `whole` tables come the plain numbers of the rows that no problem offers. Their curves would fill pages.
    """
    tables = {(table.id, *table.title.values()): table for table in whole}
    cells: list[ReferenceCell] = []
    for cell in (cell for problem in problems for cell in cells_read(problem, looked_up=True)):
        table = tables.get((cell.table.id, *cell.table.title.values()))
        if table and cell.row in table.rows and table.rows[cell.row].cells.get(cell.column) == cell.value:
            others = (
                ReferenceCell(table, name, cell.column) for name, row in table.rows.items() if cell.column in row.cells
            )
            cells += (other for other in others if not isinstance(other.value, Curve) or other.row == cell.row)
        else:
            cells.append(cell)
    return reference_grids({(id(cell.table), cell.row, cell.column): cell for cell in cells}.values(), lang)


def reference_grids(cells: Iterable[ReferenceCell], lang: str) -> tuple[Grid, ...]:
    tables: list[list[ReferenceCell]] = []
    for cell in cells:
        if (same := next((kept for kept in tables if all(map(cell.joins, kept))), None)) is None:
            tables.append(same := [])
        same.append(cell)
    return tuple(grid for wanted in tables for grid in _grids(wanted, lang))


def heading(quantity: Quantity, lang: str) -> Line:
    """Return a quantity's symbol and unit as a heading: `Q, л/с`."""
    symbol, unit = atoms.symbol_of(quantity, lang), unit_of(quantity.unit, lang)
    return (symbol, ", ", *unit) if unit else (symbol,)


def unit_of(unit: str, lang: str) -> Line:
    """Return a unit as it stands without a number. It is empty for a pure number."""
    label = say("paper.degrees", lang) if unit == "deg" else atoms.unit_label(unit, lang)
    return (label,) if label else ()


def _grids(cells: list[ReferenceCell], lang: str) -> Iterator[Grid]:
    table = replace(
        cells[0].table,
        rows={cell.row: cell.table.rows[cell.row] for cell in cells},
        columns={cell.column: cell.table.columns[cell.column] for cell in cells},
    )
    plain: dict[str, dict[str, float]] = {}
    curves: dict[tuple[str, tuple[float, ...]], dict[str, Curve]] = {}
    for cell in cells:
        value = cell.value
        if isinstance(value, Curve):
            curves.setdefault((cell.row, value.at), {})[cell.column] = value
        else:
            plain.setdefault(cell.row, {})[cell.column] = value
    if plain:
        yield _plain_grid(table, plain, lang)
    # Rows that are tabulated at the same points share a grid.
    alike: dict[tuple[float, ...], dict[str, dict[str, Curve]]] = {}
    for (row, at), columns in curves.items():
        alike.setdefault(at, {})[row] = columns
    for at, rows in alike.items():
        yield from _curve_grids(table, at, rows, lang)


def _plain_grid(table: Table, rows: dict[str, dict[str, float]], lang: str) -> Grid:
    columns = {
        name: column.quantity for name, column in table.columns.items() if any(name in row for row in rows.values())
    }
    lines = [((), *(heading(quantity, lang) for quantity in columns.values()))]
    for name, values in rows.items():
        numbers = (
            _number(values[key], quantity, lang) if key in values else ("—",) for key, quantity in columns.items()
        )
        lines.append(((capitalised(pick(table.rows[name].words["name"], lang)),), *numbers))
    return Grid((capitalised(pick(table.title, lang)),), tuple(lines), _source(table, rows, lang))


def _curve_grids(table: Table, at: tuple[float, ...], rows: dict[str, dict[str, Curve]], lang: str) -> Iterator[Grid]:
    """Tabulate curves with their points across the page. A long one continues in further grids."""
    names = {row: pick(table.rows[row].words["name"], lang) for row in rows}
    caption = capitalised(pick(table.title, lang))
    if len(rows) == 1:
        caption += f": {names.popitem()[1]}"
    if all(table.columns[column].read == "linear" for curves in rows.values() for column in curves):
        caption += f" ({say('paper.interpolate', lang)})"
    series: list[tuple[Line, Quantity, tuple[float, ...]]] = [
        ((f"{capitalised(names[row])}: ",) if names else (), table.columns[column].quantity, curve.values)
        for row, curves in rows.items()
        for column, curve in curves.items()
    ]
    if table.argument and all(values != at for _, _, values in series):
        series.insert(0, ((), table.argument, at))
    pieces = -(-len(at) // _MOST_COLUMNS)
    size = -(-len(at) // pieces)
    for start in range(0, len(at), size):
        lines = (
            ((*name, *heading(quantity, lang)), *(_number(one, quantity, lang) for one in values[start : start + size]))
            for name, quantity, values in series
        )
        yield Grid(
            () if start else (caption,), tuple(lines), _source(table, rows, lang) if start + size >= len(at) else ""
        )


def _number(value: float, quantity: Quantity, lang: str) -> Line:
    # Rounding first turns what is left of 273.15 K, taken back to °C, into a plain zero.
    return (atoms.number(shortest(round(parse_unit(quantity.unit).from_si(value), 13)), lang),)


def _source(table: Table, rows: Iterable[str], lang: str) -> str:
    sources = dict.fromkeys(filter(None, (pick(table.rows[row].source or table.source, lang) for row in rows)))
    return say("paper.source", lang, source="; ".join(sources)) if sources else ""
