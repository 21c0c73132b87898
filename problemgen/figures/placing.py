"""Choosing for each label the spot where it covers least."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from problemgen.errors import InputError
from problemgen.figures import geometry
from problemgen.figures.lettering import extent
from problemgen.figures.sheet import Mark, Note, Sheet, Spot

CELL = 0.25
MARGIN = 20 + 20j
MAX_INK = 100_000
"""Millimetres of line in one drawing."""


@dataclass(frozen=True)
class Placed:
    note: Note
    low: complex
    high: complex


def place_notes(sheet: Sheet) -> list[Placed]:
    """Labels that have no choice go first, so that the others make way for them."""
    points = [point for mark in sheet.marks for line in mark.lines for point in line]
    low, high = geometry.bounds(points + [note.spots[0].point for note in sheet.notes] or [0j])
    ink = _Ink(low - MARGIN, high + MARGIN, sheet.marks)
    placed = []
    for note in sorted(sheet.notes, key=lambda note: len(note.spots) > 1):
        width, height, depth = extent(note.lettering, note.size)
        boxes = [_box(note, spot, complex(width, height + depth) / 2) for spot in note.spots]
        best = min(enumerate(boxes), key=lambda ranked: ink.cost(ranked[1]) + 0.15 * ranked[0])[1]
        ink.under(best, 0.3)[:] += 1
        placed.append(best)
    return placed


def parted(mark: Mark, labels: list[Placed]) -> Mark:
    """Hatching or a grid, with gaps where the labels stand."""
    if mark.closed or mark.weight >= 1:
        return mark
    lines = mark.lines
    for label in labels:
        low, high = label.low - 0.3 - 0.3j, label.high + 0.3 + 0.3j
        cuts = ((line, geometry.crossing(line[0], line[1], low, high)) for line in lines)
        lines = tuple(
            piece for line, cut in cuts for piece in ([(line[0], cut[0]), (cut[1], line[1])] if cut else [line])
        )
    return replace(mark, lines=tuple(line for line in lines if abs(line[1] - line[0]) > 0.05))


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

    def __init__(self, low: complex, high: complex, marks: list[Mark]) -> None:
        self.low = low
        self.cells = np.zeros((int((high - low).real / CELL) + 1, int((high - low).imag / CELL) + 1), np.float32)
        segments = [
            (start, end, mark.weight)
            for mark in marks
            if mark.weight
            for line in mark.lines
            for start, end in (geometry.edges(line) if mark.closed else pairwise(line))
        ]
        if segments:
            self.trace(*np.array(segments).T)

    def trace(
        self, starts: NDArray[np.complex128], ends: NDArray[np.complex128], weights: NDArray[np.complex128]
    ) -> None:
        counts = (np.abs(ends - starts) / CELL).astype(int) + 1
        if counts.sum() * CELL > MAX_INK:
            raise InputError(f"the drawing's lines are longer than the limit of {MAX_INK // 1000} m. Simplify it.")
        owner = np.repeat(np.arange(len(counts)), counts)
        shares = (np.arange(len(owner)) - (counts.cumsum() - counts)[owner]) / counts[owner]
        points = (starts[owner] + (ends - starts)[owner] * shares - self.low) / CELL
        np.maximum.at(
            self.cells, (points.real.astype(int), points.imag.astype(int)), weights.real[owner].astype(np.float32)
        )

    def under(self, box: Placed, margin: float) -> NDArray[np.float32]:
        first, last = (
            (corner - self.low) / CELL for corner in (box.low - margin * (1 + 1j), box.high + margin * (1 + 1j))
        )
        return self.cells[
            max(0, int(first.real)) : max(0, int(last.real) + 1), max(0, int(first.imag)) : max(0, int(last.imag) + 1)
        ]

    def cost(self, box: Placed) -> float:
        """A label that names a region keeps well clear of lines and points, lest it seem to name one of them."""
        crowding = (
            sum(self.under(box, gap).max(initial=0) for gap in (1, 2, 3, 4)) if box.note.spots[0].direction == 0 else 0
        )
        return float(self.under(box, 0.1).sum() + 0.04 * self.under(box, 0.6).sum() + crowding)
