"""What a draughtsman adds to the objects: dimensions, angles, arrows, points, lines and words."""

import math
from typing import Annotated

from problemgen.errors import InputError
from problemgen.figures import geometry
from problemgen.figures.geometry import UP, heading, unit, upper_normal
from problemgen.figures.options import (
    Angle,
    FigurePart,
    Flag,
    Id,
    Label,
    MaybeDirection,
    MaybePoint,
    MaybeSize,
    MaybeX,
    MaybeY,
    Number,
    Path,
    Point,
    Size,
    Style,
)
from problemgen.figures.parts.vessels import HATCHED, Material
from problemgen.figures.reading import keyword
from problemgen.figures.sheet import ARROWHEAD, MEDIUM, THIN, WALL, WHITE, Canvas, Layer, Pen, Spot, around, beside
from problemgen.locales import message


def measure(sheet: Canvas, start: complex, end: complex, bore: bool = False) -> list[Spot]:
    """Draw a dimension line, with the arrows outside when it is short, and return the spots for its label."""
    along = unit(end - start)
    outside = bore or abs(end - start) < 2 * ARROWHEAD + 1
    tail = along * (ARROWHEAD + 1.5) if outside else -along
    sheet.line((start - tail, end + tail), THIN)
    sheet.arrowhead(start, along if outside else -along)
    sheet.arrowhead(end, -along if outside else along)
    middle = beside((start, end))
    if not outside:
        return middle
    tails = [(end + tail, along), (start - tail, -along)]
    beyond = [Spot(tip, way, 0.5) for tip, way in tails]
    flanks = [Spot(tip - way * 0.8, sign * upper_normal(along), 0.9) for tip, way in tails for sign in (1, -1)]
    return (middle[:2] if abs(end - start) > 3.8 and not bore else []) + beyond + flanks


class Dimension(FigurePart, frozen=True, kw_only=True):
    from_: Point
    to: Point
    x: MaybeX = None
    y: MaybeY = None
    offset: Number = 0
    kind: Annotated[str, keyword({name: name for name in ("length", "diameter", "radius")})] = "length"

    def __post_init__(self) -> None:
        if (self.x is not None) + (self.y is not None) + bool(self.offset) > 1:
            raise InputError(message("drawing.dimension-place"))

    def foot(self, point: complex) -> complex:
        if self.x is not None:
            return complex(self.x, point.imag)
        if self.y is not None:
            return complex(point.real, self.y)
        return point + upper_normal(self.to - self.from_) * self.offset

    def draw(self, sheet: Canvas) -> None:
        ends = sheet.path((self.from_, self.to))
        if self.kind == "radius":
            sheet.arrow(ends[0], ends[1], THIN)
            sheet.dot(ends[0], 0.35)
            self.name(sheet, beside(ends))
            return
        feet = sheet.path((self.foot(self.from_), self.foot(self.to)))
        pairs = zip(ends, feet, strict=True)
        extensions = [(end, foot + unit(foot - end) * 1.3) for end, foot in pairs if abs(foot - end) > 0.1]
        sheet.lines(extensions, THIN, Layer.FRONT)
        bore = self.kind == "diameter" and abs(feet[1] - feet[0]) < 10
        self.name(sheet, measure(sheet, feet[0], feet[1], bore))


class Arc(FigurePart, frozen=True, kw_only=True):
    at: Point
    to: Angle
    from_: Angle = 0
    radius: MaybeSize = None

    def draw(self, sheet: Canvas) -> None:
        centre, radius = sheet.at(self.at), sheet.length(self.radius, 9)
        sweep = math.fmod(self.to - self.from_, math.tau)
        curve = geometry.arc(centre, radius, self.from_, sweep)
        sheet.line(curve, THIN)
        sheet.lines([(centre, end + unit(end - centre) * 1.5) for end in (curve[0], curve[-1])], THIN, Layer.HATCH)
        if (length := radius * abs(sweep)) > 4.4:
            (first, _), (last, _) = geometry.walk(curve, [1.9, length - 1.9])
            sheet.arrowhead(curve[0], unit(curve[0] - first), 1.9)
            sheet.arrowhead(curve[-1], unit(curve[-1] - last), 1.9)
        ways = [heading(self.from_ + sweep * share) for share in (0.5, 0.3, 0.7)]
        spots = [Spot(centre + way * radius, way, gap) for gap in (0.6, 2.5) for way in ways]
        self.name(sheet, [*spots, Spot(centre + ways[0] * radius, -ways[0]), *around(curve[-1], 1)])


def parabolic_profile(sheet: Canvas, start: complex, tip: complex, width: float) -> None:
    """Draw the velocities of a laminar stream, round the arrow of the greatest."""
    across = unit(tip - start) * UP * width / 2

    def velocity(share: float) -> tuple[complex, complex]:
        foot = start + across * share
        return foot, foot + (tip - start) * (1 - share**2)

    sheet.shape([velocity(step / 18)[1] for step in range(-18, 19)], "", MEDIUM, Layer.NOTE)
    for step in (-2, -1, 1, 2):
        sheet.arrow(*velocity(step / 3), THIN)


class Arrow(FigurePart, frozen=True, kw_only=True):
    from_: MaybePoint = None
    to: MaybePoint = None
    direction: MaybeDirection = None
    profile: MaybeSize = None

    def __post_init__(self) -> None:
        if [self.from_, self.to, self.direction].count(None) != 1:
            raise InputError(message("drawing.arrow-ends"))

    def draw(self, sheet: Canvas) -> None:
        ends = sheet.path(end for end in (self.from_, self.to) if end is not None)
        step = (self.direction or 0) * 11
        start = ends[0] - step if self.from_ is None else ends[0]
        tip = ends[0] + step if self.to is None else ends[-1]
        sheet.arrow(start, tip, Pen(0.4), 3.1)
        if self.profile is not None:
            parabolic_profile(sheet, start, tip, sheet.length(self.profile))
        free, other = (start, tip) if self.from_ is None else (tip, start)
        self.name(sheet, [Spot(free, unit(free - other)), *beside((free, other), 1, (0.2, 0.5)), *around(free, 1)])


class Dot(FigurePart, frozen=True, kw_only=True):
    at: Point
    id: Id = ""
    hidden: Flag = False

    def draw(self, sheet: Canvas) -> None:
        if not self.hidden:
            sheet.dot(sheet.at(self.at))
        if self.label:
            self.name(sheet, around(sheet.at(self.at), 1.1, [unit(1 + 1j)]))


class Caption(FigurePart, frozen=True, kw_only=True):
    at: Point
    text: Label
    to: MaybePoint = None

    def draw(self, sheet: Canvas) -> None:
        point = sheet.at(self.at)
        spot = Spot(point)
        if self.to is not None:
            target = sheet.at(self.to)
            sheet.line((point, target), THIN)
            sheet.dot(target, 0.35)
            spot = Spot(point, unit(point - target), 0.4)
        sheet.write(self.text, self.spots([spot]))


class Line(FigurePart, frozen=True, kw_only=True):
    path: Path
    style: Style = WALL
    arrow: Flag = False
    ends: Label = ()
    """Written at both ends, as on a section or a datum."""

    def draw(self, sheet: Canvas) -> None:
        path = sheet.path(self.path)
        if self.arrow:
            shaft = geometry.stretch(path, 0, geometry.distances(path)[-1] - 0.8 * ARROWHEAD)
            sheet.line(shaft, self.style)
            sheet.arrowhead(path[-1], unit(path[-1] - shaft[-1]))
        else:
            sheet.line(path, self.style)
        self.name(sheet, [*beside(path), Spot(path[-1], geometry.station(path, 1)[1])])
        if self.ends:
            for end, outward in ((path[0], -geometry.station(path, 0)[1]), (path[-1], geometry.station(path, 1)[1])):
                sheet.write(self.ends, around(end, 0.6, [outward, UP]))


class Spring(FigurePart, frozen=True, kw_only=True):
    from_: Point
    to: Point

    def draw(self, sheet: Canvas) -> None:
        start, end = sheet.path((self.from_, self.to))
        across = unit(end - start) * UP * 1.4
        coils = (start + (end - start) * (turn + 0.5) / 8 + across * (-1) ** turn for turn in range(8))
        sheet.line((start, *coils, end), Pen(0.3), Layer.PART)
        self.name(sheet, beside((start, end), 2.2))


class Circle(FigurePart, frozen=True, kw_only=True):
    at: Point
    radius: Size
    style: Style = WALL
    fill: Material = ""

    def draw(self, sheet: Canvas) -> None:
        centre, radius = sheet.at(self.at), sheet.length(self.radius)
        sheet.path(self.at + self.radius * corner for corner in (1 + 1j, -1 - 1j))
        outline = geometry.circle(centre, radius)
        solid = self.fill in (HATCHED, WHITE)
        sheet.shape(outline, WHITE if solid else self.fill, self.style, Layer.PART if solid else Layer.WALL)
        if self.fill == HATCHED:
            sheet.hatch_inside(outline)
        self.name(sheet, around(centre, radius + 0.8))
