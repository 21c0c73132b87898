"""Choosing for each label the spot where it covers least."""

import math

import numpy as np
from msgspec import Struct, structs
from numpy.typing import NDArray

from problemgen.errors import InputError
from problemgen.figures import geometry
from problemgen.figures.lettering import extent
from problemgen.figures.sheet import Canvas, Mark, Note, Spot
from problemgen.locales import message

CELL = 0.25
MARGIN = 14 + 10j
MAX_INK = 100_000
"""Millimetres of line in one drawing."""
_HANDICAP = 0.15
"""What a spot costs for each one that is preferred to it."""


class Placed(Struct, frozen=True):
    note: Note
    low: complex
    high: complex

    @property
    def clearing(self) -> tuple[complex, complex]:
        """Return the corners of what is kept free of hatching and grid lines."""
        return self.low - 0.3 - 0.3j, self.high + 0.3 + 0.3j


def place_notes(sheet: Canvas) -> list[Placed]:
    """Place each label. Those with one spot go first, so that the others make way for them."""
    corners = [corner for mark in sheet.marks for corner in mark.corners]
    low, high = geometry.bounds(corners + [note.spots[0].point for note in sheet.notes] or [0j])
    ink = _Ink(low - MARGIN, high + MARGIN)
    ink.draw(sheet.marks)
    placed = [_box(note, note.spots[0], _half(note)) for note in sheet.notes if len(note.spots) == 1]
    for box in placed:
        ink.under(box, 0.3)[:] += 1
    for note in sheet.notes:
        if len(note.spots) > 1:
            placed.append(best := _best_box(note, ink))
            ink.under(best, 0.3)[:] += 1
    return placed


def parted(mark: Mark, labels: list[Placed]) -> Mark:
    """Cut gaps in hatching where the labels stand."""
    if mark.closed or not 0 < mark.weight < 1:
        return mark
    lines = mark.lines
    for label in labels:
        low, high = label.clearing
        if geometry.misses(*mark.corners, low, high):
            continue
        cuts = ((line, geometry.crossing(line[0], line[1], low, high)) for line in lines)
        lines = tuple(
            piece for line, cut in cuts for piece in ([(line[0], cut[0]), (cut[1], line[1])] if cut else [line])
        )
    return structs.replace(mark, lines=tuple(line for line in lines if abs(line[1] - line[0]) > 0.05))


def _best_box(note: Note, ink: "_Ink") -> Placed:
    half, least = _half(note), math.inf
    for rank, spot in enumerate(note.spots):
        handicap = _HANDICAP * rank
        if handicap >= least:
            break
        box = _box(note, spot, half)
        if (cost := ink.cost(box, least) + handicap) < least:
            best, least = box, cost
    return best


def _half(note: Note) -> complex:
    width, height, depth = extent(note.lettering, note.size)
    return complex(width, height + depth) / 2


def _box(note: Note, spot: Spot, half: complex) -> Placed:
    reach = abs(spot.direction.real) * half.real + abs(spot.direction.imag) * half.imag
    # Along a diagonal, it is the corner of the label that stays near the point.
    lean = complex(
        max(-1, min(1, 2 * spot.direction.real)) * half.real, max(-1, min(1, 2 * spot.direction.imag)) * half.imag
    )
    centre = spot.point + lean + spot.direction * (spot.gap + reach - geometry.dot(lean, spot.direction))
    return Placed(note, centre - half, centre + half)


class _Ink:
    """A coarse picture of what has been drawn."""

    def __init__(self, low: complex, high: complex) -> None:
        self.low = low
        self.cells = np.zeros((int((high - low).real / CELL) + 1, int((high - low).imag / CELL) + 1), np.float32)

    def draw(self, marks: list[Mark]) -> None:
        starts: list[complex] = []
        ends: list[complex] = []
        weights: list[float] = []
        for mark in marks:
            for line in mark.lines if mark.weight else ():
                path = line + line[:1] if mark.closed else line
                starts += path[:-1]
                ends += path[1:]
            weights += [mark.weight] * (len(ends) - len(weights))
        if weights:
            self.trace(np.array(starts, complex), np.array(ends, complex), np.array(weights, np.float32))

    def trace(self, starts: NDArray[np.complex128], ends: NDArray[np.complex128], weights: NDArray[np.float32]) -> None:
        counts = (np.abs(ends - starts) / CELL).astype(int) + 1
        if counts.sum() * CELL > MAX_INK:
            raise InputError(message("drawing.too-much-ink", limit=MAX_INK // 1000))
        owner = np.repeat(np.arange(len(counts)), counts)
        shares = (np.arange(len(owner)) - (counts.cumsum() - counts)[owner]) / counts[owner]
        points = (starts[owner] + (ends - starts)[owner] * shares - self.low) / CELL
        cells = points.real.astype(int) * self.cells.shape[1] + points.imag.astype(int)
        np.maximum.at(self.cells.reshape(-1), cells, weights[owner])

    def under(self, box: Placed, margin: float) -> NDArray[np.float32]:
        corner = complex(margin, margin)
        first, last = (box.low - corner - self.low) / CELL, (box.high + corner - self.low) / CELL
        return self.cells[
            max(0, int(first.real)) : max(0, int(last.real) + 1), max(0, int(first.imag)) : max(0, int(last.imag) + 1)
        ]

    def cost(self, box: Placed, enough: float) -> float:
        """Measure the ink that a label would cover. Counting may stop at `enough`."""
        cost = self.under(box, 0.1).sum()
        if float(cost) < enough:
            cost += 0.04 * self.under(box, 0.6).sum()
        # A label that names a region keeps well clear of lines and points, lest it seem to name one of them.
        if float(cost) < enough and box.note.spots[0].direction == 0:
            cost += sum(self.under(box, gap).max(initial=0) for gap in (1, 2, 3, 4))
        return float(cost)
