"""Pressure diagrams and pressure bodies."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Annotated, Any

from problemgen.errors import unknown
from problemgen.figures import geometry, lettering
from problemgen.figures.geometry import UP, Points
from problemgen.figures.lettering import Lettering
from problemgen.figures.options import (
    SIDES,
    FigurePart,
    Flag,
    Labelled,
    MaybeY,
    Path,
    Point,
    Size,
    Y,
    label,
)
from problemgen.figures.reading import Context, keyword, list_of, text
from problemgen.figures.sheet import MEDIUM, THIN, Canvas, Layer, around, within
from problemgen.locales import message
from problemgen.locales.numbers import significant
from problemgen.units import format_amount, parse_unit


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

    def draw(self, sheet: Canvas) -> None:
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

    def state(self, sheet: Canvas, ordinate: Ordinate, stations: Sequence[tuple[complex, complex]]) -> None:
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

    def press(self, sheet: Canvas, point: complex, normal: complex) -> None:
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

    def draw(self, sheet: Canvas) -> None:
        outline = sheet.path(self.path)
        sheet.hatch_inside(outline, UP, Layer.HATCH)
        sheet.shape(outline, "", THIN, Layer.HATCH)
        self.name(sheet, within(outline))
