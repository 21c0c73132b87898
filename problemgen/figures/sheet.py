"""The sheet that parts draw on. It measures in millimetres, so line weights and symbols keep their printed size."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import NamedTuple

from msgspec import Struct

from problemgen.errors import InputError
from problemgen.figures import geometry
from problemgen.figures.geometry import DOWN, LEFT, RIGHT, UP, Points, unit
from problemgen.figures.lettering import SIZE, Lettering
from problemgen.locales import message

MAX_POINTS = 30_000
MAX_LABELS = 150
ARROWHEAD = 2.5
WHITE, BLACK = "#fff", "#000"
FILLS = {"liquid": "#e2e2e2", "light": "#f2f2f2", "heavy": "#b4b4b4", "mercury": "#484848", "gas": WHITE}
AROUND = (UP, RIGHT, LEFT, unit(1 + 1j), unit(-1 + 1j), DOWN, unit(1 - 1j), unit(-1 - 1j))


class Layer(IntEnum):
    """The order of painting. Bores go over walls, and so a pipe opens whatever it joins."""

    LIQUID = 0
    HATCH = 1
    WALL = 2
    BORE = 3
    FRONT = 4
    PART = 5
    NOTE = 6


class Pen(NamedTuple):
    width: float
    dashes: str = ""
    colour: str = BLACK


WALL, MEDIUM, THIN, HAIR = Pen(0.45), Pen(0.3), Pen(0.18), Pen(0.14)
DASHED, AXIS = Pen(0.22, "1.6 0.9"), Pen(0.16, "4 0.8 0.5 0.8")
STYLES = {"solid": WALL, "thick": Pen(0.9), "thin": THIN, "dashed": DASHED, "axis": AXIS}


class Mark(Struct, frozen=True):
    lines: tuple[Points, ...]
    pen: Pen | None
    fill: str
    closed: bool
    layer: Layer
    weight: float
    """How much it matters that no label covers it. Lines that weigh a little, such as hatching, part for a label."""
    corners: tuple[complex, complex]


class Spot(Struct, frozen=True):
    """A place for a label: beside a point in a direction, or centred on it when the direction is 0."""

    point: complex
    direction: complex = 0j
    gap: float = 0.8


class Note(Struct, frozen=True):
    lettering: Lettering
    spots: tuple[Spot, ...]
    """The best first."""
    size: float = SIZE


def around(point: complex, gap: float, first: Iterable[complex] = ()) -> list[Spot]:
    return [Spot(point, direction, gap + extra) for extra in (0, 1.5) for direction in (*first, *AROUND)]


def beside(
    path: Sequence[complex], gap: float = 0.8, shares: Sequence[float] = (0.5, 0.35, 0.65, 0.2, 0.8)
) -> list[Spot]:
    length, ascending = geometry.distances(path)[-1], sorted(shares)
    stations = dict(zip(ascending, geometry.walk(path, [share * length for share in ascending]), strict=True))
    normals = ((point, geometry.upper_normal(along)) for point, along in map(stations.__getitem__, shares))
    return [Spot(point, sign * normal, gap) for point, normal in normals for sign in (1, -1)]


def within(outline: Sequence[complex]) -> list[Spot]:
    """List spots inside an outline, from the middle outwards, on its own chords in case it is hollow."""
    low, high = geometry.bounds(outline)
    rows = geometry.chords([point - low for point in outline], RIGHT, max((high - low).imag / 5, 0.1))
    points = [low + start + (end - start) * share for start, end in rows for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
    middle = (low + high) / 2
    return [Spot(point) for point in sorted(points or [middle], key=lambda point: round(abs(point - middle), 6))[:30]]


@dataclass
class Canvas:
    scale: float
    """Millimetres in one unit of the template's coordinates."""
    lang: str
    marks: list[Mark] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    reached: list[complex] = field(default_factory=list)
    """The template's own points, from which the first scale is estimated."""
    fittings: list[complex] = field(default_factory=list)
    """Where symbols stand on pipes."""
    longest: float = 0.0
    spent: int = 0

    def copy(self) -> "Canvas":
        """Return a copy to draw more on."""
        marks, notes, reached, fittings = [*self.marks], [*self.notes], [*self.reached], [*self.fittings]
        return replace(self, marks=marks, notes=notes, reached=reached, fittings=fittings)

    def at(self, point: complex) -> complex:
        self.reached.append(point)
        return point * self.scale

    def path(self, points: Iterable[complex]) -> Points:
        return tuple(map(self.at, points))

    def length(self, size: float | None, usual: float = 0.0) -> float:
        """Convert a size in the template's units to millimetres, or else return the usual printed size."""
        if size is None:
            return usual
        self.longest = max(self.longest, abs(size))
        return size * self.scale

    def _add(self, lines: tuple[Points, ...], pen: Pen | None, fill: str | None, layer: Layer, weight: float) -> None:
        """Add a mark: a closed shape, or open lines if there is no `fill`."""
        points = [point for line in lines for point in line]
        self.spent += len(points)
        if self.spent > MAX_POINTS:
            raise InputError(message("drawing.too-many-points", limit=MAX_POINTS))
        if points:
            self.marks.append(Mark(lines, pen, fill or "", fill is not None, layer, weight, geometry.bounds(points)))

    def line(self, points: Iterable[complex], pen: Pen = THIN, layer: Layer = Layer.NOTE) -> None:
        self.lines([tuple(points)], pen, layer)

    def lines(self, lines: Iterable[Points], pen: Pen, layer: Layer = Layer.NOTE, weight: float = 1) -> None:
        self._add(tuple(lines), pen, None, layer, weight)

    def shape(self, outline: Iterable[complex], fill: str, pen: Pen | None = None, layer: Layer = Layer.PART) -> None:
        self._add((tuple(outline),), pen, fill, layer, 1 if pen or fill == BLACK else 0)

    def dot(self, point: complex, radius: float = 0.55) -> None:
        self.shape(geometry.circle(point, radius)[::3], BLACK, layer=Layer.NOTE)

    def arrowhead(self, tip: complex, along: complex, length: float = ARROWHEAD) -> None:
        back = tip - along * length
        self.shape((tip, back + along * UP * length / 6, back - along * UP * length / 6), BLACK, layer=Layer.NOTE)

    def arrow(self, start: complex, tip: complex, pen: Pen = MEDIUM, head: float = ARROWHEAD) -> None:
        along = unit(tip - start)
        self.line((start, tip - along * min(0.8 * head, abs(tip - start))), pen)
        self.arrowhead(tip, along, head)

    def hatch_beside(self, path: Points, left: bool) -> None:
        count = math.floor(geometry.distances(path)[-1] / 1.3)
        slant = (1 + 1j) * (1.4 if left else -1.4)
        stations = geometry.walk(path, [1.3 * step + (0 if left else 1.3) for step in range(count)])
        self.lines([(point, point + along * slant) for point, along in stations], HAIR, Layer.HATCH)

    def hatch_inside(self, outline: Points, along: complex = 1 + 1j, layer: Layer = Layer.PART) -> None:
        self.lines(geometry.chords(outline, unit(along), 1.3), HAIR, layer, weight=0.001)

    def level_mark(self, point: complex) -> None:
        self.shape((point, point + 1.15 + 2j, point - 1.15 + 2j), WHITE, Pen(0.22), Layer.NOTE)
        ripples = ((2.0, 0.7j), (1.25, 1.35j), (0.5, 2j))
        self.lines([(point - half - depth, point + half - depth) for half, depth in ripples], THIN)

    def write(self, lettering: Lettering, spots: Iterable[Spot], size: float = SIZE) -> None:
        if len(self.notes) >= MAX_LABELS:
            raise InputError(message("drawing.too-many-labels", limit=MAX_LABELS))
        if lettering:
            self.notes.append(Note(lettering, tuple(spots), size))
