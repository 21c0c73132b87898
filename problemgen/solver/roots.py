"""Bracketed root finding for many variants at once.

A key is fair only if its root is the only one, so the whole domain is scanned and the roots are counted.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

Residual = Callable[[Any], Any]
"""x to the two sides' difference. NaN where x is impossible."""

_MAGNITUDES = np.logspace(-10, 12, 133)
_HALVINGS = 46


def search_grid(within: tuple[float, float] | None, signed: bool) -> Any:
    if within:
        low, high = within
        return low + (high - low) * np.concatenate([[0], np.logspace(-8, -2, 19), np.linspace(0.02, 1, 50)])
    return np.concatenate([-_MAGNITUDES[::-1] if signed else [], [0], _MAGNITUDES])


def only_root(residual_of: Callable[[Any], Residual], grid: Any, count: int) -> Any:
    """For each of `count` variants, its root; NaN unless there is exactly one. `residual_of` takes their indices."""
    scanned = np.broadcast_to(residual_of(np.arange(count)[:, None])(grid[None, :]), (count, len(grid)))
    signs = np.where(np.isfinite(scanned), np.sign(scanned), np.nan)
    left, right = signs[:, :-1], signs[:, 1:]
    # A root may hide between the last possible grid point and the edge of what is possible.
    variant, cell = np.nonzero((left * right < 0) | (np.isnan(left) != np.isnan(right)) & (left != 0) & (right != 0))
    near = np.where(np.isnan(left[variant, cell]), cell + 1, cell)
    inside, outside = grid[near], grid[2 * cell + 1 - near]
    sign = signs[variant, near]
    residual = residual_of(variant)
    for _ in range(_HALVINGS if len(variant) else 0):
        middle = (inside + outside) / 2
        same = np.sign(residual(middle)) == sign
        inside, outside = np.where(same, middle, inside), np.where(same, outside, middle)
    # The sign also changes at a pole and at a jump between two branches of a law; there the sides stay apart.
    size = np.fmax(np.abs(scanned[variant, cell]), np.abs(scanned[variant, cell + 1]))
    size = np.where(np.isfinite(size), size, np.abs(scanned[variant, near]))
    beyond = residual(outside)
    true = (np.sign(beyond) != sign) & (np.abs(beyond) <= 1e-7 * size)

    # Both sides of many laws vanish at zero. That root counts only where there is no other.
    has_other = (np.bincount(variant[true], minlength=count) > 0) | np.any((signs == 0) & (grid != 0), axis=1)
    on_grid, point = np.nonzero((signs == 0) & ~(has_other[:, None] & (grid == 0)))
    owners = np.concatenate([variant[true], on_grid])
    roots = np.full(count, np.nan)
    roots[owners] = np.concatenate([inside[true], grid[point]])
    return np.where(np.bincount(owners, minlength=count) == 1, roots, np.nan)
