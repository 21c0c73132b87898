"""Gates and covers, and their face views."""

import math
from typing import Annotated

from problemgen.figures import geometry
from problemgen.figures.geometry import DOWN, UP, Points, unit
from problemgen.figures.options import (
    Direction,
    FigurePart,
    Flag,
    Label,
    MaybeSize,
    Outline,
    Path,
    Point,
    Size,
)
from problemgen.figures.parts.notes import measure
from problemgen.figures.reading import keyword
from problemgen.figures.sheet import AXIS, MEDIUM, THIN, WALL, WHITE, Canvas, Layer, around, beside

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


def pin(sheet: Canvas, point: complex) -> None:
    sheet.shape(geometry.circle(point, 1.15), WHITE, MEDIUM, Layer.NOTE)
    sheet.dot(point, 0.3)


class Plate(FigurePart, frozen=True, kw_only=True):
    path: Path
    hinge: Annotated[int | None, keyword({"start": 0, "end": -1})] = None

    def draw(self, sheet: Canvas) -> None:
        path = sheet.path(self.path)
        # Outlined rather than solid, so that a point marked on it can be seen.
        left, right = geometry.banks(path, (PLATE_WIDTH,) * len(path))
        sheet.shape((*left, *reversed(right)), WHITE, WALL)
        if self.hinge is not None:
            pin(sheet, path[self.hinge])
        self.name(sheet, beside(path, 1.7))


class Hinge(FigurePart, frozen=True, kw_only=True):
    at: Point

    def draw(self, sheet: Canvas) -> None:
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

    def draw(self, sheet: Canvas) -> None:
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
