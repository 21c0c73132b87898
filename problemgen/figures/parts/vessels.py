"""Tanks, liquids, walls and solid bodies."""

import math
from typing import Annotated

from msgspec import Struct

from problemgen.figures import geometry
from problemgen.figures.geometry import DOWN, LEFT, RIGHT, UP, Points, rectangle, unit
from problemgen.figures.options import (
    FigurePart,
    Fill,
    Flag,
    Label,
    MaybeSize,
    MaybeX,
    MaybeY,
    Path,
    Point,
    Side,
    Size,
    Y,
    share,
)
from problemgen.figures.reading import keyword, list_of
from problemgen.figures.sheet import BLACK, FILLS, MEDIUM, WALL, WHITE, Canvas, Layer, Spot, around, beside, within

LIQUID = FILLS["liquid"]
HATCHED = "hatched"
GRAIN = 1.6
Material = Annotated[str, keyword({HATCHED: HATCHED, "white": WHITE, "black": BLACK, "none": "", **FILLS})]


def paint(sheet: Canvas, outline: Points, material: str) -> None:
    sheet.shape(outline, WHITE if material == HATCHED else material, WALL)
    if material == HATCHED:
        sheet.hatch_inside(outline)


class Stratum(Struct, frozen=True):
    level: Y
    fill: Fill = FILLS["heavy"]
    label: Label = ()


class Tank(FigurePart, frozen=True, kw_only=True):
    from_: Point
    to: Point
    level: MaybeY = None
    closed: Flag = False
    fill: Fill = LIQUID
    gas: Label = ()
    layers: Annotated[tuple[Stratum, ...], list_of(Stratum, "layer")] = ()
    mark: MaybeX = None

    def draw(self, sheet: Canvas) -> None:
        low, high = geometry.bounds(sheet.path((self.from_, self.to)))
        corners = rectangle(low, high)
        if self.closed:
            sheet.shape(corners, "", WALL, Layer.WALL)
        else:
            sheet.line((corners[3], *corners[:3]), WALL, Layer.WALL)
        floor = low
        for layer in sorted(self.layers, key=lambda layer: layer.level):
            outline = self.pour(sheet, floor, high, layer.level, layer.fill)
            sheet.write(layer.label, within(outline))
            floor = outline[3]
        if self.level is None:
            self.name(sheet, within(rectangle(floor, high)))
        else:
            outline = self.pour(sheet, floor, high, self.level, self.fill)
            self.name(sheet, within(outline))
            floor = outline[3]
            if floor.imag < high.imag:
                x = (
                    low.real + 0.78 * (high - low).real
                    if self.mark is None
                    else sheet.at(self.mark + self.level * UP).real
                )
                sheet.level_mark(complex(x, floor.imag))
        sheet.write(self.gas, within(rectangle(floor, high)))

    @staticmethod
    def pour(sheet: Canvas, floor: complex, high: complex, level: float, fill: str) -> Points:
        outline = rectangle(floor, complex(high.real, min(max(level * sheet.scale, floor.imag), high.imag)))
        sheet.shape(outline, fill, layer=Layer.LIQUID)
        sheet.line(outline[2:], MEDIUM, Layer.HATCH)
        return outline


class Level(FigurePart, frozen=True, kw_only=True):
    at: Point

    def draw(self, sheet: Canvas) -> None:
        point = sheet.at(self.at)
        sheet.level_mark(point)
        self.name(sheet, [Spot(point + 2.2j, RIGHT, 1.8), Spot(point + 2.2j, LEFT, 1.8), *around(point + 1.5j, 1.5)])


def grains(outline: Points) -> list[Points]:
    """Return specks in staggered rows, clear of the outline."""
    specks: list[Points] = []
    for start, end in geometry.chords(outline, RIGHT, GRAIN):
        shift = math.floor(start.imag / GRAIN) % 2 / 2
        first, last = ((x / GRAIN - shift) for x in (start.real + 0.4, end.real - 0.6))
        row = [complex((step + shift) * GRAIN, start.imag) for step in range(math.ceil(first), math.floor(last) + 1)]
        specks += [(point, point + 0.25) for point in row]
    return specks


class Liquid(FigurePart, frozen=True, kw_only=True):
    path: Path
    fill: Fill = LIQUID
    surface: Flag = True
    soil: Flag = False

    def draw(self, sheet: Canvas) -> None:
        outline = sheet.path(self.path)
        sheet.shape(outline, self.fill, layer=Layer.LIQUID)
        if self.soil:
            sheet.lines(grains(outline), MEDIUM, Layer.HATCH, weight=0.001)
        if self.surface:
            outward = DOWN if geometry.area(outline) > 0 else UP
            tops = [edge for edge in geometry.edges(outline) if (unit(edge[1] - edge[0]) * outward).imag > 0.05]
            sheet.lines(tops, MEDIUM, Layer.HATCH)
        self.name(sheet, within(outline))


class Wall(FigurePart, frozen=True, kw_only=True):
    path: Path
    hatch: Side = None
    closed: Flag = False

    def draw(self, sheet: Canvas) -> None:
        path = sheet.path(self.path)
        if self.closed:
            sheet.shape(path, "", WALL, Layer.WALL)
            path = (*path, path[0])
        else:
            sheet.line(path, WALL, Layer.WALL)
        if self.hatch is not None:
            sheet.hatch_beside(path, geometry.on_left(path, self.hatch))
        self.name(sheet, beside(path) + beside(path, 2.2))


class Ground(FigurePart, frozen=True, kw_only=True):
    from_: Point
    to: Point

    def draw(self, sheet: Canvas) -> None:
        path = sheet.path((self.from_, self.to))
        sheet.line(path, WALL, Layer.WALL)
        sheet.hatch_beside(path, left=path[1].real < path[0].real)
        self.name(sheet, beside(path))


class Body(FigurePart, frozen=True, kw_only=True):
    path: Path
    fill: Material = HATCHED

    def draw(self, sheet: Canvas) -> None:
        outline = sheet.path(self.path)
        if len(outline) == 2:
            outline = rectangle(*outline)
        paint(sheet, outline, self.fill)
        self.name(sheet, within(outline))


class Cylinder(FigurePart, frozen=True, kw_only=True):
    """A cylinder, from the cap to the end where the rod comes out."""

    from_: Point
    to: Point
    width: Size
    piston: Annotated[float, share] = 0.45
    rod: MaybeSize = None
    closed: Flag = True
    fill: Fill = LIQUID
    behind: Annotated[str | None, keyword(FILLS)] = None

    def draw(self, sheet: Canvas) -> None:
        start, end = sheet.path((self.from_, self.to))
        along, length, half = unit(end - start), abs(end - start), sheet.length(self.width) / 2

        def block(first: float, last: float, reach: float) -> Points:
            return tuple(start + along * corner for corner in rectangle(last - reach * UP, first + reach * UP))

        thickness = min(3, length / 5)
        face = self.piston * (length - thickness)
        sheet.shape(block(0, face, half), self.fill, layer=Layer.LIQUID)
        behind = self.behind or (self.fill if self.closed else WHITE)
        sheet.shape(block(face, length, half), behind, layer=Layer.LIQUID)
        if self.closed:
            sheet.shape(block(0, length, half), "", WALL, Layer.WALL)
        else:
            sheet.line(block(0, length, half), WALL, Layer.WALL)
        sheet.shape(block(face + thickness, 1.25 * length, sheet.length(self.rod, half / 2) / 2), WHITE, WALL)
        paint(sheet, block(face, face + thickness, half), HATCHED)
        self.name(sheet, within(block(0, face, half)))
