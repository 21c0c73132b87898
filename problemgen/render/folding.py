"""Cutting a long or wide table into pieces that suit a page."""

from collections.abc import Iterator
from dataclasses import replace

from problemgen.batches import batched
from problemgen.render.document import Grid, grid_ems

_PAGE_EMS, _GAP_EMS = 56, 1.5
"""In a table's smaller type."""
_FEWEST_ROWS = 4


def folded(grid: Grid, most_rows: int) -> list[tuple[Grid, ...]]:
    """Return the pieces in rows that stand abreast. Each piece has the table's first row and first column."""
    return [row for part in (_narrow_parts(grid) if grid.rows else ()) for row in _abreast(part, most_rows)]


def _narrow_parts(grid: Grid) -> Iterator[Grid]:
    count, parts = len(grid.rows[0]) - 1, int(-(-grid_ems(grid) // (1.1 * _PAGE_EMS)))
    size = -(-count // parts)
    for start in range(1, count + 1, size):
        yield Grid((), tuple((row[0], *row[start : start + size]) for row in grid.rows))


def _abreast(grid: Grid, most_rows: int) -> list[tuple[Grid, ...]]:
    head, *rows = grid.rows
    across = max(1, min(int((_PAGE_EMS + _GAP_EMS) // (grid_ems(grid) + _GAP_EMS)), len(rows) // _FEWEST_ROWS))
    bands = -(-len(rows) // (across * most_rows))
    size = -(-len(rows) // (across * bands))
    return batched([replace(grid, rows=(head, *piece)) for piece in batched(rows, size)], across)
