"""Pipes, glass tubes and jets."""

from itertools import accumulate, pairwise
from typing import Annotated, Any

from msgspec import Struct, structs

from problemgen.errors import InputError
from problemgen.figures import geometry, options
from problemgen.figures.geometry import UP, Points
from problemgen.figures.lettering import Lettering
from problemgen.figures.options import (
    Direction,
    FigurePart,
    Fill,
    Flag,
    Id,
    Label,
    MaybeLabel,
    MaybePoint,
    MaybeSize,
    Number,
    Point,
    Y,
    number,
    size,
)
from problemgen.figures.parts.vessels import LIQUID
from problemgen.figures.reading import Context, applies, is_list, items, list_of, read_options
from problemgen.figures.sheet import AXIS, DASHED, MEDIUM, THIN, WALL, WHITE, Canvas, Layer, Pen, Spot, around, beside
from problemgen.locales import message

PIPE_WIDTH, TUBE_WIDTH = 2.8, 1.9
MAX_COLUMNS, MAX_ROUTE = 12, 40
OVERLAP = 0.36
"""How far a bore runs past its ends, to cut through the wall that it joins."""


def conduit(sheet: Canvas, path: Points, widths: tuple[float, ...], fill: str, pen: Pen, front: bool = False) -> None:
    """Draw two walls with a bore between them, open at both ends."""
    sheet.lines(geometry.banks(path, widths), pen, Layer.FRONT if front else Layer.WALL)
    first, last = (geometry.station(path, share)[1] * OVERLAP for share in (0, 1))
    bore = [max(width - pen.width, 0.1) for width in (widths[0], *widths, widths[-1])]
    inner = list(path)
    for index in range(1, len(path) - 2):
        if path[index] == path[index + 1]:
            # At a sudden step the bore stops short of the shoulder, which keeps its full thickness.
            clearance = geometry.unit(path[index] - path[index - 1]) * pen.width / 2
            inner[index] = inner[index + 1] = path[index] + (
                clearance if widths[index + 1] > widths[index] else -clearance
            )
    left, right = geometry.banks((path[0] - first, *inner, path[-1] + last), bore)
    sheet.shape((*left, *reversed(right)), fill, layer=Layer.FRONT if front else Layer.BORE)


def stream(sheet: Canvas, path: Points, widths: tuple[float, ...], fill: str) -> None:
    """Draw a free jet. One of gas is only hinted at, by broken edges."""
    left, right = geometry.banks(path, widths)
    if fill != WHITE:
        sheet.shape((*left, *reversed(right)), fill, layer=Layer.HATCH)
    sheet.lines((left, right), Pen(0.16, "1.2 0.7") if fill == WHITE else THIN, Layer.HATCH)


def outflow(sheet: Canvas, start: complex, along: complex, label: Lettering) -> None:
    """Draw an arrow that leaves an outlet."""
    tip = start + along * 7
    sheet.arrow(start, tip)
    sheet.write(label, [Spot(tip, along), *beside((start, tip), 1), *around(tip, 1)])


def _route(node: Any, context: Context) -> Points:
    """Read a pipe's path, which is kept short since every corner becomes a bend of many points."""
    if len(points := options.path(node, context)) > MAX_ROUTE:
        raise InputError(message("drawing.long-route", limit=MAX_ROUTE))
    return points


def _widths(node: Any, context: Context) -> tuple[float, ...]:
    return tuple(size(item, context) for item in (items(node) if is_list(node) else [node]))


class Share(Struct, frozen=True):
    """A share of a pipe's length. A bare float would equal the point [share, 0] in the cache of pictures."""

    of_length: float


class Station(Struct, frozen=True):
    x: Annotated[float, lambda node, context: number(node, context) + context.shift.real]
    loss: Number = 0
    """Since the previous station."""
    velocity: Annotated[float | None, number] = None
    """The velocity head from here on, in the unit of the losses."""


class Heads(Struct, frozen=True):
    """An energy line from `top` and a piezometric line to `bottom`, which sets their scale."""

    top: Y
    bottom: Y
    stations: Annotated[tuple[Station, ...], list_of(Station, "station")]
    energy: Label = ()
    piezometric: Label = ()
    legend: MaybePoint = None

    def lines(self) -> tuple[Points, Points]:
        energy: list[complex] = []
        piezometric: list[complex] = []
        velocity = 0.0
        for station, lost in zip(self.stations, accumulate(station.loss for station in self.stations), strict=True):
            velocity = velocity if station.velocity is None else station.velocity
            energy.append(complex(station.x, lost))
            piezometric.append(complex(station.x, lost + velocity))
        if len(energy) < 2 or piezometric[-1].imag <= 0:
            raise InputError(message("drawing.heads"))
        scale = (self.top - self.bottom) / piezometric[-1].imag
        upper, lower = (
            tuple(dict.fromkeys(complex(point.real, self.top - scale * point.imag) for point in line))
            for line in (energy, piezometric)
        )
        return upper, lower

    def outline(self) -> "Heads":
        """Return lines that take the same room in every variant."""
        return structs.replace(self, stations=tuple(Station(station.x, 1) for station in self.stations))

    def draw(self, sheet: Canvas) -> None:
        """Draw the lines, with a legend above them, since they run too close for labels of their own."""
        corner = sheet.at(complex(self.stations[0].x, self.top)) + 6 if self.legend is None else sheet.at(self.legend)
        for line, pen, label, rise in zip(
            self.lines(), (MEDIUM, DASHED), (self.energy, self.piezometric), (9j, 4.5j), strict=True
        ):
            sheet.line(sheet.path(line), pen)
            if label:
                sheet.line((corner + rise, corner + rise + 6.6), pen)
                sheet.write(label, [Spot(corner + rise + 6.6, geometry.RIGHT, 1.2)], 3)


def _heads(node: Any, context: Context) -> Heads | None:
    if not applies(node, context):
        return None
    heads = read_options(Heads, "heads", node, context)
    if context.scene or len(heads.stations) < 2:
        heads.lines()  # Refuses here, where the place in the template is known.
    return heads


class Pipe(FigurePart, frozen=True, kw_only=True):
    path: Annotated[Points, _route]
    id: Id = ""
    width: Annotated[tuple[float, ...], _widths] = ()
    fill: Fill = LIQUID
    flow: MaybeLabel = None
    jet: Flag = False
    axis: Flag = False
    sharp: Flag = False
    """Its corners are mitred elbows rather than smooth bends."""
    heads: Annotated[Heads | None, _heads] = None
    """The figure draws them, over the finished pipe."""

    def __post_init__(self) -> None:
        if len(self.width) not in (0, 1, len(self.path)):
            raise InputError(message("drawing.pipe-widths", count=len(self.path)))

    def course(self, sheet: Canvas) -> tuple[Points, tuple[float, ...]]:
        """Return the axis with its bends, and the width at each of its points."""
        widths = [sheet.length(width) for width in self.width] or [PIPE_WIDTH]
        path, widths = sheet.path(self.path), widths * len(self.path) if len(widths) == 1 else widths
        return (path, tuple(widths)) if self.sharp else geometry.rounded(path, widths, 1.1)

    def section(self, sheet: Canvas, at: complex | Share) -> tuple[complex, complex, float]:
        """Return the centre, direction and width at a share of the length, or nearest to a point."""
        path, widths = self.course(sheet)
        ends = geometry.distances(path)
        far = geometry.nearest(path, at * sheet.scale) if isinstance(at, complex) else at.of_length * ends[-1]
        profile = [complex(end, width) for end, width in zip(ends, widths, strict=True)]
        low, high = next(((a, b) for a, b in pairwise(profile) if a.real < b.real >= far), profile[-2:])
        width = low.imag + (high - low).imag * (far - low.real) / max((high - low).real, geometry.TINY)
        return *next(geometry.walk(path, [far])), width

    def draw(self, sheet: Canvas) -> None:
        path, widths = self.course(sheet)
        conduit(sheet, path, widths, self.fill, WALL)
        if self.axis:
            sheet.line(geometry.stretch(path, -2, geometry.distances(path)[-1] + 2), AXIS)
        if self.jet:
            along = geometry.station(path, 1)[1]
            sag = -2.2j * abs(along.real)
            curve = geometry.bezier(path[-1], path[-1] + along * 4.5, path[-1] + along * 9 + sag, 8)
            stream(sheet, curve, (widths[-1] - 0.3,) * len(curve), self.fill)
        legs = sorted(pairwise(self.path), key=lambda leg: -round(abs(leg[1] - leg[0]), 6))[:3]
        self.name(sheet, (spot for leg in legs for spot in beside(sheet.path(leg), self.reach(sheet, leg) + 0.9)))

    def reach(self, sheet: Canvas, leg: tuple[complex, complex]) -> float:
        return self.section(sheet, (leg[0] + leg[1]) / 2)[2] / 2

    def finish(self, sheet: Canvas) -> None:
        """Draw the flow arrow in the bore, as near the outlet as bends and fittings let it."""
        if self.flow is None:
            return
        path = sheet.path(self.path)
        length = geometry.distances(path)[-1]
        stations = reversed(list(geometry.walk(path, [length * step / 60 for step in range(61)])))
        obstacles = [*path, *sheet.fittings]
        middle, along = max(stations, key=lambda station: min(8, *(abs(station[0] - other) for other in obstacles)))
        sheet.arrow(middle - along * 3, middle + along * 3, THIN, 2.2)
        gap = self.section(sheet, middle / sheet.scale)[2] / 2 + 0.9
        sheet.write(self.flow, beside((middle - along * 6, middle + along * 6), gap))


class LiquidColumn(Struct, frozen=True):
    to: Point
    fill: Fill = LIQUID
    label: Label = ()


def glass(sheet: Canvas, path: Points, width: float, columns: list[tuple[float, str]], front: bool = False) -> None:
    """Draw a tube holding columns of liquid, each given by the distance at which it ends."""
    conduit(sheet, path, (width,) * len(path), WHITE, MEDIUM, front)
    start, length = -OVERLAP - 0.05, geometry.distances(path)[-1]
    for end, fill in columns:
        full = end > length - 0.01
        piece = geometry.stretch(path, start, length + OVERLAP + 0.05 if full else end)
        left, right = geometry.banks(piece, [max(width - MEDIUM.width, 0.1)] * len(piece))
        sheet.shape((*left, *reversed(right)), fill, layer=Layer.FRONT if front else Layer.BORE)
        if not full:
            sheet.line((left[-1], right[-1]), THIN, Layer.PART)
        start = end


class Tube(FigurePart, frozen=True, kw_only=True):
    path: Annotated[Points, _route]
    columns: Annotated[tuple[LiquidColumn, ...], list_of(LiquidColumn, "column")] = ()
    width: MaybeSize = None
    sealed: Flag = False
    front: Flag = False

    def __post_init__(self) -> None:
        if len(self.columns) > MAX_COLUMNS:
            raise InputError(message("drawing.too-many-columns", limit=MAX_COLUMNS))

    def draw(self, sheet: Canvas) -> None:
        width = sheet.length(self.width, TUBE_WIDTH)
        path, _ = geometry.rounded(sheet.path(self.path), [width] * len(self.path), 1.6)
        ends = [geometry.nearest(path, sheet.at(column.to)) for column in self.columns]
        glass(
            sheet, path, width, [(end, column.fill) for end, column in zip(ends, self.columns, strict=True)], self.front
        )
        for column, (start, end) in zip(self.columns, pairwise([0.0, *ends]), strict=True):
            sheet.write(column.label, beside(geometry.stretch(path, start, end), width / 2 + 0.9))
        if self.sealed:
            across = geometry.station(path, 1)[1] * UP * (width + MEDIUM.width) / 2
            sheet.line((path[-1] - across, path[-1] + across), MEDIUM, Layer.PART)
        self.name(sheet, [Spot(path[-1], geometry.station(path, 1)[1]), *around(path[-1], width / 2 + 0.8)])


class Jet(FigurePart, frozen=True, kw_only=True):
    from_: Point
    to: Point
    direction: Direction = geometry.RIGHT
    width: MaybeSize = None
    fill: Fill = LIQUID

    def draw(self, sheet: Canvas) -> None:
        start, end = sheet.path((self.from_, self.to))
        reach = (end - start).real / 2 / self.direction.real if abs(self.direction.real) > 0.1 else 0
        path = geometry.bezier(start, start + self.direction * reach, end)
        width = sheet.length(self.width, 2)
        stream(sheet, path, (width,) * len(path), self.fill)
        self.name(sheet, beside(path, width / 2 + 0.8))
