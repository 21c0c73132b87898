"""Reading values out of a table. Nothing is extrapolated: outside the table, the value is NaN."""

from bisect import bisect_right
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np

from problemgen.formula.tree import Lookup
from problemgen.solver.steps import Plan, equations_of
from problemgen.template.model import Curve, Reading, Table

Tables = Mapping[str, Table]
"""By the name of the choice that picks a row."""


def read_table(tables: Tables, choice: str, rows: Any, column: str, argument: Any) -> Any:
    table = tables[choice]
    rows = np.asarray(rows)
    if not rows.ndim:
        return _read_cell(table, str(rows), column, argument)
    found: Any = np.full(rows.shape, np.nan)
    unread = rows.size
    for name in table.rows:
        if not unread:
            break
        if not (count := np.count_nonzero(picked := rows == name)):
            continue
        if np.shape(argument) == rows.shape:
            found[picked] = _read_cell(table, name, column, argument[picked])
        else:
            found = np.where(picked, _read_cell(table, name, column, argument), found)
        unread -= int(count)
    return found


def _read_cell(table: Table, row: str, column: str, argument: Any) -> Any:
    cell = table.rows[row].cells.get(column, np.nan) if row in table.rows else np.nan
    return _read_curve(cell, table.columns[column].read, argument) if isinstance(cell, Curve) else np.float64(cell)


def lookups_read(steps: Plan, tables: Tables, reading: Reading) -> list[Lookup]:
    """Return the lookups of a plan whose columns are read in this way."""
    lookups = (lookup for equation in equations_of(steps) for lookup in equation.lookups)
    return [lookup for lookup in lookups if tables[lookup.choice].columns[lookup.column].read == reading]


def reads_a_chart(steps: Plan, tables: Tables) -> bool:
    return bool(lookups_read(steps, tables, "smooth"))


def bracket(curve: Curve, x: float) -> tuple[tuple[float, float], ...]:
    """Return the two (argument, value) points that an interpolation at x uses, or the one point that x falls on."""
    points = tuple(zip(curve.at, curve.values, strict=True))
    exact = tuple(point for point in points if abs(point[0] - x) <= _slack(curve))
    above = min(max(bisect_right(curve.at, x), 1), len(points) - 1)
    return exact or points[above - 1 : above + 1]


def _read_curve(curve: Curve, reading: Reading, x: Any) -> Any:
    at, values = np.array(curve.at), np.array(curve.values)
    slack = _slack(curve)
    if reading == "next-up":
        return np.append(values, np.nan)[np.searchsorted(at, x - slack)]
    inside = (x >= at[0] - slack) & (x <= at[-1] + slack)
    if reading == "exact":
        inside = np.abs(np.subtract.outer(x, at)).min(axis=-1) <= slack
    return np.where(inside, _smooth(curve, x) if reading == "smooth" else np.interp(x, at, values), np.nan)


def _slack(curve: Curve) -> float:
    """Return how far converting units may move a value off a table's point."""
    return 1e-12 * max(abs(curve.at[0]), abs(curve.at[-1]))


def _smooth(curve: Curve, x: Any) -> Any:
    at = np.array(curve.at)
    cell = at[1:-1].searchsorted(x)
    value, slope, bend, twist = _cubics(curve).take(cell, axis=1)
    t = x - at[cell]
    return value + t * (slope + t * (bend + t * twist))


@lru_cache(maxsize=1024)
def _cubics(curve: Curve) -> Any:
    """Return each cell's coefficients in Fritsch and Butland's monotone cubic, which SciPy calls PCHIP."""
    at, values = np.array(curve.at), np.array(curve.values)
    widths = np.diff(at)
    chords = np.diff(values) / widths
    slopes = np.full(len(at), chords[0])
    if len(at) > 2:
        first, second = 2 * widths[1:] + widths[:-1], widths[1:] + 2 * widths[:-1]
        with np.errstate(all="ignore"):
            harmonic = (first + second) / (first / chords[:-1] + second / chords[1:])
        slopes[1:-1] = np.where(chords[:-1] * chords[1:] > 0, harmonic, 0)
        slopes[0], slopes[-1] = _end_slope(widths, chords), _end_slope(widths[::-1], chords[::-1])
    start, end = slopes[:-1], slopes[1:]
    return np.array(
        [values[:-1], start, (3 * chords - 2 * start - end) / widths, (start + end - 2 * chords) / widths**2]
    )


def _end_slope(widths: Any, chords: Any) -> Any:
    slope = ((2 * widths[0] + widths[1]) * chords[0] - widths[0] * chords[1]) / (widths[0] + widths[1])
    if slope * chords[0] <= 0:
        return 0.0
    return 3 * chords[0] if chords[0] * chords[1] <= 0 and abs(slope) > 3 * abs(chords[0]) else slope
