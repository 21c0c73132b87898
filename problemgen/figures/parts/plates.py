"""Gates and covers, their face views, and the pressure on them."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Any

from problemgen.errors import unknown
from problemgen.figures import geometry, lettering
from problemgen.figures.geometry import DOWN, UP, Points, unit
from problemgen.figures.lettering import Lettering
from problemgen.figures.options import (
    SIDES,
    Direction,
    FigurePart,
    Flag,
    Label,
    Labelled,
    MaybeSize,
    MaybeY,
    Outline,
    Path,
    Point,
    Size,
    Y,
    label,
)
from problemgen.figures.parts.notes import measure
from problemgen.figures.reading import Context, keyword, list_of, text
from problemgen.figures.sheet import AXIS, MEDIUM, THIN, WALL, WHITE, Layer, Sheet, around, beside, within
from problemgen.locales import message
from problemgen.locales.numbers import significant
from problemgen.units import format_amount, parse_unit

PLATE_WIDTH = 1.5
# Each fills the square from -1 - 1j to 1 + 1j.
_SQUARE = geometry.rectangle(-1 - 1j, 1 + 1j)
_FACES: dict[str, Points] = {
    "rectangle": _SQUARE,
    "square": _SQUARE,
    "circle": geometry.circle(0j, 1),
    "ellipse": geometry.circle(0j, 1),
    "triangle": (-1 - 1j, 1 - 1j, 1j),
    "trapezoid": (-0.5 - 1j, 0.5 - 1j, 1 + 1j, -1 + 1j),
    "semicircle": tuple(complex(point.real, 1 + 2 * point.imag) for point in geometry.arc(0j, 1, math.pi, math.pi)),
}
_BREADTHS = {"square": 1, "circle": 1, "semicircle": 2}


def pin(sheet: Sheet, point: complex) -> None:
    sheet.shape(geometry.circle(point, 1.15), WHITE, MEDIUM, Layer.NOTE)
    sheet.dot(point, 0.3)


class Plate(FigurePart, frozen=True, kw_only=True):
    path: Path
    hinge: Annotated[int | None, keyword({"start": 0, "end": -1})] = None

    def draw(self, sheet: Sheet) -> None:
        path = sheet.path(self.path)
        # Outlined rather than solid, so that a point marked on it can be seen.
        left, right = geometry.banks(path, (PLATE_WIDTH,) * len(path))
        sheet.shape((*left, *reversed(right)), WHITE, WALL)
        if self.hinge is not None:
            pin(sheet, path[self.hinge])
        self.name(sheet, beside(path, 1.7))


class Hinge(FigurePart, frozen=True, kw_only=True):
    at: Point

    def draw(self, sheet: Sheet) -> None:
        pin(sheet, sheet.at(self.at))
        self.name(sheet, around(sheet.at(self.at), 1.9))


class Face(FigurePart, frozen=True, kw_only=True):
    at: Point
    shape: Outline
    height: Size
    width: MaybeSize = None
    direction: Direction = UP
    flip: Flag = False
    along: Label = ()
    across: Label = ()
    base: Label = ()

    def draw(self, sheet: Sheet) -> None:
        centre, tall = sheet.at(self.at), sheet.length(self.height) / 2
        wide = tall * _BREADTHS[self.shape] if self.shape in _BREADTHS else sheet.length(self.width, 1.4 * tall) / 2
        sign = -1 if self.flip else 1

        def seen(point: complex, beyond: complex = 0j) -> complex:
            return centre + (complex(point.real * wide, point.imag * tall) + beyond) * self.direction / UP

        corners = [complex(point.real, sign * point.imag) for point in _FACES[self.shape]]
        outline = tuple(map(seen, corners))
        sheet.shape(outline, WHITE, WALL)
        sheet.line((seen(DOWN, -1.5j), seen(UP, 1.5j)), AXIS)
        if self.shape in ("circle", "ellipse"):
            sheet.line((seen(-1, -1.5), seen(1, 1.5)), AXIS)

        def dimension(first: complex, second: complex, way: complex, label: Label) -> None:
            """Draw a dimension between two corners, on a line clear of the face on that side."""
            feet = [seen(end + way * (1 - geometry.dot(end, way)), way * 4) for end in (first, second)]
            overrun = way * self.direction / UP * 1.3
            sheet.lines([(seen(end), foot + overrun) for end, foot in zip((first, second), feet, strict=True)], THIN)
            outward = unit(overrun)
            spots = measure(sheet, feet[0], feet[1])
            sheet.write(label, sorted(spots, key=lambda spot: geometry.dot(spot.direction, outward) < 0.5))

        def outermost(way: complex, then: complex) -> complex:
            return max(corners, key=lambda corner: (round(geometry.dot(corner, way), 6), geometry.dot(corner, then)))

        if self.along:
            dimension(outermost(DOWN, 1), outermost(UP, 1), 1, self.along)
        broad = UP if outermost(1, DOWN).imag > 0.5 else DOWN
        if self.across and self.shape not in ("circle", "square"):
            dimension(outermost(-1, broad), outermost(1, broad), broad, self.across)
        if self.base and self.shape == "trapezoid":
            dimension(outermost(-broad, -1), outermost(-broad, 1), -broad, self.base)
        self.name(sheet, around(centre, max(tall, wide) + 2))


def _with_value(node: Any, context: Context) -> Lettering:
    """Letter a quantity's symbol and, in a solution, its value: `p_1 = 16.0 kPa`."""
    name, scene = text(node, context), context.scene
    if scene is None or not scene.solved:
        return label(node, context)
    value, quantity = scene.number(name), scene.quantity(name)
    if quantity is None:
        raise unknown(message("drawing.value"), name, ())
    shown = parse_unit(quantity.unit)
    amount = format_amount(significant(shown.from_si(value), 3), shown, scene.lang)
    return label(node, context) + lettering.words(f" = {amount}")


class Ordinate(Labelled, frozen=True, kw_only=True):
    """A point of the wall at which a pressure diagram states its value."""

    at: Point
    of: Annotated[Lettering, _with_value]


class PressureDiagram(FigurePart, frozen=True, kw_only=True):
    path: Path
    level: Y
    wet: Annotated[complex, keyword(SIDES)]
    scale: Size = 0.5
    surface: MaybeY = None
    outside: Flag = False
    values: Annotated[tuple[Ordinate, ...], list_of(Ordinate, "value")] = ()

    def draw(self, sheet: Sheet) -> None:
        wall = sheet.path(self.path)
        sign = 1 if geometry.on_left(wall, self.wet) else -1
        outline: list[complex] = [wall[0]]
        stations: list[tuple[complex, complex]] = []
        for run in map(self.cornered, geometry.smooth_runs(self.path)):
            tails = sheet.path(
                self.tail(point, sign * normal) for point, normal in zip(run, geometry.normals(run), strict=True)
            )
            ends = sheet.path(run)
            sheet.line((ends[0], *tails, ends[-1]), MEDIUM)
            outline += tails
            length = geometry.distances(run)[-1]
            count = max(1, round(length * sheet.scale / 2.8))
            for point, along in geometry.walk(run, [length * step / count for step in range(count + 1)]):
                self.press(sheet, point, sign * along * UP)
                stations.append((point, sign * along * UP))
        for ordinate in self.values:
            self.state(sheet, ordinate, stations)
        widest = max(
            outline[1:], key=lambda tail: round(min(abs(tail - point) for point in wall[:: 1 + len(wall) // 20]), 6)
        )
        self.name(sheet, around(widest, 0.9, [-self.wet if self.outside else self.wet]))

    def state(self, sheet: Sheet, ordinate: Ordinate, stations: Sequence[tuple[complex, complex]]) -> None:
        """Write a value at the end of its ordinate. At a corner, that is the ordinate of the earlier stretch."""
        _, normal = min(stations, key=lambda station: round(abs(station[0] - ordinate.at), 4))
        away = -normal if self.outside or self.depth(ordinate.at) < 0 else normal
        sheet.write(ordinate.of, ordinate.spots(around(sheet.at(self.tail(ordinate.at, normal)), 0.9, [away])))

    def cornered(self, run: Sequence[complex]) -> Points:
        """Add points to a path at the heights where the diagram has a corner."""
        if self.surface is not None:
            run = _split(run, self.surface)
        return _split(run, self.level) if self.outside else tuple(run)

    def depth(self, point: complex) -> float:
        """Return the pressure at a point as a depth. That of a gas is the same at any height."""
        return self.level - (point.imag if self.surface is None else min(point.imag, self.surface))

    def tail(self, point: complex, normal: complex) -> complex:
        depth = self.depth(point)
        return point + normal * self.scale * (-abs(depth) if self.outside else depth)

    def press(self, sheet: Sheet, point: complex, normal: complex) -> None:
        """Draw the pressure arrow at one point.

        Above the level of zero pressure the arrows lie on the dry side, and so they push inwards.
        """
        tip, tail = sheet.path((point, self.tail(point, normal)))
        if self.outside and self.depth(point) > 0:
            tip, tail = tail, tip
        if abs(tip - tail) > 2:
            sheet.arrow(tail, tip, THIN, 1.8)


def _split(run: Sequence[complex], y: float) -> Points:
    points = [run[0]]
    for start, end in pairwise(run):
        if (start.imag - y) * (end.imag - y) < 0:
            points.append(start + (end - start) * (y - start.imag) / (end - start).imag)
        points.append(end)
    return tuple(points)


class PressureBody(FigurePart, frozen=True, kw_only=True):
    path: Path

    def draw(self, sheet: Sheet) -> None:
        outline = sheet.path(self.path)
        sheet.hatch_inside(outline, UP, Layer.HATCH)
        sheet.shape(outline, "", THIN, Layer.HATCH)
        self.name(sheet, within(outline))
