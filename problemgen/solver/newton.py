"""Solving several equations together by Newton's method, for many variants at once.

A key is fair only if its root is the only one, so the search starts from many points and keeps all that it finds.
Arrays of points have the axes (variant, point, unknown), and NaN stands for no point.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

MAX_UNKNOWNS = 10

_MAGNITUDES = 10.0 ** np.arange(-4, 7, 2)
_SCALES = 10.0 ** np.arange(-12, 13)
_DECADES = 10.0 ** np.arange(-13.5, 14)
_OWN_STARTS, _WIDELY, _FAR_STARTS = 8, 100, 3
_PROBES, _SEARCHES, _SCATTERED = 64, 3, 18
_MOST_ITERATIONS, _SHORTEST_STRIDE = 70, 1e-3
_PRECISION, _NUDGE, _SAME = 1e-10, 1e-7, 1e-6
_IRRATIONALS = np.sqrt([2, 3, 5, 7, 11, 13, 17, 19, 23, 29])


@dataclass(frozen=True)
class System:
    """Equations for a batch of variants. Both functions take the variants' indices, and a point for each."""

    residuals: Callable[[Any, Any], Any]
    is_physical: Callable[[Any, Any], Any]
    low: Any
    high: Any
    """The limits of each unknown in each variant; NaN where there are none."""
    signed: Any
    givens: Any
    """Each variant's known numbers. A narrow range in which the equations have a value usually lies between two."""


def all_roots(system: System) -> Any:
    """Return each variant's distinct physical roots. Each search starts around all that the last one has found."""
    starts = np.hstack([_first_starts(system), _own_starts(system)])
    roots = _descend(system, starts, np.abs(starts))
    for turn in range(1, _SEARCHES):
        starts, scales = _scatter(system, roots, turn)
        far = _far_starts(system, roots) if turn == 1 else roots[:, :0]
        roots = _descend(system, np.hstack([roots, starts, far]), np.hstack([_size(roots), scales, np.abs(far)]))
        roots = _distinct(roots)
    # A small root that was reached from far away is still rough, and would count twice.
    roots = _distinct(_descend(system, roots, _size(roots)))
    roots[~_physical(system, roots)] = np.nan
    return roots


def _distinct(roots: Any) -> Any:
    for index in np.nonzero(np.isfinite(roots).any(axis=(0, 2)))[0]:
        root, later = roots[:, index : index + 1], roots[:, index + 1 :]
        later[np.all(np.abs(later - root) <= _SAME * _size(root), axis=-1)] = np.nan
    return roots


def jacobian(residuals: Callable[[Any], Any], x: Any, scale: Any) -> tuple[Any, Any]:
    """Return the residuals at these points, and their derivatives with the axes (point, equation, unknown)."""
    count = x.shape[-1]
    nudges = _NUDGE * scale
    values = residuals(x + np.eye(count + 1, count, -1)[:, None, :] * nudges)
    return values[0], np.moveaxis(values[1:] - values[0], 0, -1) / nudges[:, None, :]


def _descend(system: System, starts: Any, sizes: Any) -> Any:
    """Return the root that each start leads to. A stride is halved until it shortens the next correction."""
    roots = np.full(starts.shape, np.nan)
    variant, point = np.nonzero(np.isfinite(starts + sizes).all(axis=-1))
    x, floor = starts[variant, point], 0.01 * sizes[variant, point]
    _, inverse, correction = _linearise(system, variant, x, floor)
    stride = np.ones(len(x))
    for _ in range(_MOST_ITERATIONS):
        done = np.all(np.abs(correction) <= _PRECISION * (np.abs(x) + floor), axis=-1)
        roots[variant[done], point[done]] = (x + correction)[done]
        going = ~done & np.isfinite(correction).all(axis=-1) & (stride > _SHORTEST_STRIDE)
        if not going.any():
            break
        variant, point, x, floor, inverse, correction, stride = (
            array[going] for array in (variant, point, x, floor, inverse, correction, stride)
        )
        trial = x + stride[:, None] * correction
        residuals, next_inverse, next_correction = _linearise(system, variant, trial, floor)
        scale = np.abs(x) + np.abs(correction) + floor
        left, before = (np.linalg.norm(step / scale, axis=-1) for step in (_times(inverse, residuals), correction))
        better = (left < (1 - stride / 4) * before) & np.isfinite(next_correction).all(axis=-1)
        x[better], inverse[better], correction[better] = trial[better], next_inverse[better], next_correction[better]
        stride = np.where(better, np.minimum(2 * stride, 1), stride / 2)
    # Both sides of many laws vanish where every unknown does.
    roots[np.all(np.abs(roots) < 1e-9 * sizes, axis=-1)] = np.nan
    return roots


def _linearise(system: System, variant: Any, x: Any, floor: Any) -> tuple[Any, Any, Any]:
    """Return the residuals, the inverse of their Jacobian, and Newton's correction."""
    residuals, slopes = jacobian(lambda points: system.residuals(variant, points), x, np.abs(x) + floor)
    determinant = np.linalg.det(slopes)
    regular = np.isfinite(determinant) & (determinant != 0)
    inverse = np.full(slopes.shape, np.nan)
    inverse[regular] = np.linalg.inv(slopes[regular])
    return residuals, inverse, -_times(inverse, residuals)


def _first_starts(system: System) -> Any:
    """Return a few points at which the equations have a value: of each magnitude, or else between the givens."""
    count, unknowns = system.low.shape
    spread = _spread(len(_MAGNITUDES) + _PROBES, unknowns)
    of_each_size = _MAGNITUDES[:, None] * (0.5 + spread[: len(_MAGNITUDES)])
    givens = np.sort(np.concatenate([system.givens, np.zeros((count, 1)), np.ones((count, 1))], axis=1))
    # A probe's unknowns all lie in one gap, as the heads at two junctions do.
    gap = np.arange(_PROBES) % (givens.shape[1] - 1)
    between = givens[:, gap, None] + np.diff(givens)[:, gap, None] * spread[len(_MAGNITUDES) :]
    probes = np.concatenate([np.broadcast_to(of_each_size, (count, *of_each_size.shape)), between], axis=1)
    probes = _limited(system, probes, spread)
    defined = np.isfinite(system.residuals(np.arange(count)[:, None], probes)).all(axis=-1)
    order = np.argsort(~defined, axis=1, kind="stable")[:, : len(_MAGNITUDES), None]
    return np.take_along_axis(probes, order, axis=1)


def _own_starts(system: System) -> Any:
    """Return points at which each unknown has its own scale: the least at which it alone changes an equation much.

    Only variants whose unknowns differ widely in scale get them, since the other starts are alike for all unknowns.
    """
    count, unknowns = system.low.shape
    rest = np.full((unknowns, unknowns), _SCALES[0])
    probes = (rest + _SCALES[:, None, None] * np.eye(unknowns)).reshape(-1, unknowns)
    residuals = system.residuals(np.arange(count)[:, None], np.broadcast_to(probes, (count, *probes.shape)))
    residuals = residuals.reshape(count, len(_SCALES), unknowns, -1)
    base = np.abs(residuals[:, :1])
    matters = (np.abs(residuals - residuals[:, :1]) > 0.3 * base).any(axis=-1, where=base > 0)
    scales = np.where(matters.any(axis=1), _SCALES[matters.argmax(axis=1)], np.nan)
    scales[scales.max(axis=1) < _WIDELY * scales.min(axis=1)] = np.nan
    spread = _spread(_OWN_STARTS, unknowns)
    return _limited(system, scales[:, None] * 10 ** (2 * spread - 1.5), spread)


def _scatter(system: System, roots: Any, turn: int) -> tuple[Any, Any]:
    """Return starts, and their scales: around the best root, out to the farthest one, and alike for all unknowns."""
    best = _size(_best(system, roots))
    farthest = np.fmax.reduce(_size(roots), axis=1, keepdims=True)
    group = np.arange(_SCATTERED)[:, None] % 3
    scales = np.where(group == 0, best, np.where(group == 1, farthest, best.max(axis=-1, keepdims=True)))
    spread = _spread(_SCATTERED, roots.shape[-1], turn * _SCATTERED)
    factors = np.where(group == 0, 10 ** (4 * spread - 2), 3 * spread**2)
    signs = np.where(system.signed & (spread * 97 % 1 < 0.5), -1, 1)
    return _limited(system, scales * signs * factors, spread), scales


def _far_starts(system: System, roots: Any) -> Any:
    """Return points that are decades away from the best root, at which an equation changes its sign.

    They lie on rays along which one unknown is scaled, or all are.
    """
    count, _, unknowns = roots.shape
    rays = _DECADES[:, None, None] ** np.vstack([np.eye(unknowns), np.ones(unknowns)])
    probes = _best(system, roots)[:, None] * rays
    signs = np.sign(system.residuals(np.arange(count)[:, None, None], probes))
    changes = signs[:, :-1] * signs[:, 1:] < 0
    changes[:, (_DECADES[:-1] > 0.01) & (_DECADES[1:] < 100)] = False  # the scattered starts reach these
    # An equation that holds all along a ray changes its sign at random, so those that change least often come first.
    merit = (changes / np.maximum(changes.sum(axis=1, keepdims=True), 1)).sum(axis=-1).reshape(count, -1, 1)
    order = np.argsort(-merit, axis=1, kind="stable")[:, :_FAR_STARTS]
    starts = np.take_along_axis(probes[:, 1:].reshape(count, -1, unknowns), order, axis=1)
    return np.where(np.take_along_axis(merit, order, axis=1) > 0, starts, np.nan)


def _best(system: System, roots: Any) -> Any:
    """Return one root of each variant: a physical one, if there is any."""
    merit = 1 * np.isfinite(roots[..., 0]) + _physical(system, roots)
    return roots[np.arange(len(roots)), merit.argmax(axis=1)][:, None]


def _limited(system: System, points: Any, shares: Any) -> Any:
    """Move each unknown that is outside its limits to this share of the way between them."""
    low, high = system.low[:, None], system.high[:, None]
    return np.where((points < low) | (points > high), low + (high - low) * shares, points)


def _physical(system: System, points: Any) -> Any:
    return np.isfinite(points[..., 0]) & system.is_physical(np.arange(len(points))[:, None], points)


def _size(points: Any) -> Any:
    """Return each unknown's magnitude. One that is as good as zero takes that of the largest."""
    largest = np.abs(points).max(axis=-1, keepdims=True)
    return np.where(np.abs(points) > _PRECISION * largest, np.abs(points), largest)


def _spread(count: int, unknowns: int, skip: int = 0) -> Any:
    """Return points that fill the unit cube evenly, and are the same on every machine."""
    return np.outer(np.arange(1, count + 1) + skip, np.resize(_IRRATIONALS, unknowns)) % 1


def _times(matrices: Any, vectors: Any) -> Any:
    return np.einsum("pij,pj->pi", matrices, vectors)
