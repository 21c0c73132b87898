"""Bracketed root finding for many variants at once.

A key is fair only if its root is the only one, so the whole domain is scanned and every root is kept.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

_MAGNITUDES = np.logspace(-10, 12, 133)
_HALVINGS = 46
_FINER = np.linspace(0, 1, 33)
_MOST_ZOOMS, _MOST_GAPS = 4, 4


@dataclass(frozen=True)
class Search:
    """One equation for a batch of variants. Both functions take the variants' indices, and x."""

    residual: Callable[[Any, Any], Any]
    """The two sides' difference. NaN where x is impossible."""
    margins: Callable[[Any, Any], Iterable[Any]]
    """Values whose change of sign may make x possible, such as the difference under a square root."""


def search_grid(within: tuple[Any, Any] | None, signed: bool) -> Any:
    if within:
        low, high = within
        return low + (high - low) * np.concatenate([[0], np.logspace(-8, -2, 19), np.linspace(0.02, 1, 50)])
    return np.concatenate([-_MAGNITUDES[::-1] if signed else [], [0], _MAGNITUDES])


def find_roots(search: Search, grid: Any) -> tuple[Any, Any]:
    """Return every root, and the index of its variant. The grid has a row for each variant."""
    variants, found = np.arange(len(grid)), []
    for _ in range(_MOST_ZOOMS + 1):
        scanned = np.broadcast_to(search.residual(variants[:, None], grid), grid.shape)
        found.append(_roots_on(search, variants, grid, scanned))
        row, cell = _gaps(search, variants, grid, scanned)
        if not len(row):
            break
        variants, grid = variants[row], grid[row, cell, None] + np.diff(grid)[row, cell, None] * _FINER
    roots, owners = map(np.concatenate, zip(*found, strict=True))
    # Both sides of many laws vanish at zero. That root counts only where there is no other.
    counts = (roots != 0) | ~np.isin(owners, owners[roots != 0])
    return roots[counts], owners[counts]


def _gaps(search: Search, variants: Any, grid: Any, scanned: Any) -> Any:
    """Return the rows and cells that are impossible at both ends, and may yet hold a range that is possible."""
    impossible = np.isnan(scanned)
    row, cell = np.nonzero(impossible[:, :-1] & impossible[:, 1:])
    changes = np.zeros(len(row), dtype=bool)
    ends = np.stack([grid[row, cell], grid[row, cell + 1]])
    for margin in search.margins(variants[row], ends) if len(row) else ():
        start, end = np.broadcast_to(np.sign(margin), ends.shape)
        changes |= np.abs(start - end) > 0
    row, cell = row[changes], cell[changes]
    is_early = np.arange(len(row)) - np.searchsorted(row, row) < _MOST_GAPS
    return row[is_early], cell[is_early]


def _roots_on(search: Search, variants: Any, grid: Any, scanned: Any) -> tuple[Any, Any]:
    signs = np.where(np.isfinite(scanned), np.sign(scanned), np.nan)
    left, right = signs[:, :-1], signs[:, 1:]
    # A root may hide between the last possible grid point and the edge of what is possible.
    row, cell = np.nonzero((left * right < 0) | (np.isnan(left) != np.isnan(right)) & (left != 0) & (right != 0))
    near = np.where(np.isnan(left[row, cell]), cell + 1, cell)
    inside, outside = grid[row, near], grid[row, 2 * cell + 1 - near]
    sign, owners = signs[row, near], variants[row]
    true = np.zeros(len(row), dtype=bool)
    if len(row):
        for _ in range(_HALVINGS):
            middle = (inside + outside) / 2
            same = np.sign(search.residual(owners, middle)) == sign
            inside, outside = np.where(same, middle, inside), np.where(same, outside, middle)
        # The sign also changes at a pole and at a jump between two branches of a law; there the sides stay apart.
        size = np.fmax(np.abs(scanned[row, cell]), np.abs(scanned[row, cell + 1]))
        size = np.where(np.isfinite(size), size, np.abs(scanned[row, near]))
        beyond = search.residual(owners, outside)
        true = (np.sign(beyond) != sign) & (np.abs(beyond) <= 1e-7 * size)
    exact, point = np.nonzero(signs == 0)
    return np.concatenate([inside[true], grid[exact, point]]), np.concatenate([owners[true], variants[exact]])
