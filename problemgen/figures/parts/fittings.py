"""Symbols that stand on a pipe or at a point: valves, meters, pumps and instruments."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any

from problemgen.errors import InputError, unknown
from problemgen.figures import geometry, lettering
from problemgen.figures.geometry import UP, Points, rectangle, unit, upper_normal
from problemgen.figures.options import (
    FigurePart,
    Fill,
    Flag,
    MaybeDirection,
    MaybePoint,
    MaybeSize,
    MaybeY,
    Y,
    point,
    share,
)
from problemgen.figures.parts.pipes import PIPE_WIDTH, TUBE_WIDTH, Pipe, Share, glass
from problemgen.figures.parts.vessels import LIQUID
from problemgen.figures.reading import Context, one_of, text
from problemgen.figures.sheet import BLACK, HAIR, MEDIUM, THIN, WALL, WHITE, Canvas, Layer, Pen, Spot, around
from problemgen.locales import message, say

DIAL = 3.1


def _pipe(node: Any, context: Context) -> Pipe:
    if (name := text(node, context)) not in context.pipes:
        raise unknown(message("drawing.earlier-pipe"), name, context.pipes)
    pipe: Pipe = context.pipes[name]
    return pipe


def _position(node: Any, context: Context) -> complex | Share:
    if isinstance(node, str) and node not in context.points:
        return Share(share(node, context))
    return point(node, context)


@dataclass(frozen=True)
class Mounting:
    """Where a fitting stands. Its own x runs with the flow, and its own y to the side where a handle goes."""

    centre: complex
    along: complex
    across: complex
    half: float

    def __call__(self, *points: complex) -> Points:
        return tuple(self.centre + self.along * point.real + self.across * point.imag for point in points)

    def flanks(self, reach: float, handle: float = 0) -> list[Spot]:
        sides = [Spot(self.centre, self.across, max(reach, handle) + 0.8), Spot(self.centre, -self.across, reach + 0.8)]
        return sides + around(self.centre, max(reach, handle) + 1.2)


class Fitting(FigurePart, frozen=True, kw_only=True):
    at: Annotated[complex | Share, _position]
    on: Annotated[Pipe | None, _pipe] = None
    direction: MaybeDirection = None

    def __post_init__(self) -> None:
        if self.on is None and not isinstance(self.at, complex):
            raise InputError(message("drawing.share-without-pipe"))

    def seat(self, sheet: Canvas) -> Mounting:
        if self.on is None:
            assert isinstance(self.at, complex)
            sheet.fittings.append(sheet.at(self.at))
            along = self.direction or geometry.RIGHT
            return Mounting(sheet.at(self.at), along, upper_normal(along), PIPE_WIDTH / 2)
        centre, along, width = self.on.section(sheet, self.at)
        sheet.fittings.append(centre)
        return Mounting(centre, along, geometry.facing(along * UP, self.direction or upper_normal(along)), width / 2)


def _bow_tie(sheet: Canvas, seat: Mounting, reach: float, outlet: str = WHITE) -> None:
    long = 1.3 * reach
    sheet.shape(seat(*rectangle(complex(-long, -seat.half - 0.4), complex(long, seat.half + 0.4))), WHITE)
    for end, fill in ((-long, WHITE), (long, outlet)):
        sheet.shape(seat(0, complex(end, reach), complex(end, -reach)), fill, WALL)


def _handle(sheet: Canvas, seat: Mounting, start: float, reach: float) -> None:
    top = (reach + 1.6) * UP
    sheet.line(seat(start * UP, top), MEDIUM, Layer.PART)
    sheet.line(seat(top - 1.6, top + 1.6), WALL, Layer.PART)


def _plain(sheet: Canvas, seat: Mounting, reach: float) -> None:
    _bow_tie(sheet, seat, reach)
    _handle(sheet, seat, 0, reach)


def _gate(sheet: Canvas, seat: Mounting, reach: float) -> None:
    _bow_tie(sheet, seat, reach)
    _handle(sheet, seat, -reach, reach)


def _globe(sheet: Canvas, seat: Mounting, reach: float) -> None:
    _plain(sheet, seat, reach)
    sheet.dot(seat.centre, 0.9)


def _cock(sheet: Canvas, seat: Mounting, reach: float) -> None:
    _bow_tie(sheet, seat, reach)
    sheet.line(seat(0, (reach + 1.4) * UP, (reach + 1.4) * UP + 2.4), MEDIUM, Layer.PART)
    sheet.shape(geometry.circle(seat.centre, 1.2), WHITE, MEDIUM)


def _disc(sheet: Canvas, seat: Mounting, reach: float) -> None:
    sheet.shape(seat(*rectangle(-reach * (1 + 1j), reach * (1 + 1j))), WHITE, WALL)
    sheet.line(seat(-0.7 * reach * (1 + 1j), 0.7 * reach * (1 + 1j)), WALL, Layer.PART)
    sheet.dot(seat.centre)


def _check(sheet: Canvas, seat: Mounting, reach: float) -> None:
    _bow_tie(sheet, seat, reach, BLACK)


def _throttle(sheet: Canvas, seat: Mounting, reach: float) -> None:
    _bow_tie(sheet, seat, reach)
    tail, tip = seat(-(reach + 1) * (0.45 + 1j), (reach + 2) * (0.45 + 1j))
    sheet.arrow(tail, tip, THIN, 2)


def _relief(sheet: Canvas, seat: Mounting, reach: float) -> None:
    _bow_tie(sheet, seat, reach)
    coils = [complex(0.9 * (-1) ** turn, reach - 0.9 + 0.55 * turn) for turn in range(6)]
    sheet.line(seat(0, (reach - 1.2) * UP, *coils), MEDIUM, Layer.PART)


_VALVES: dict[str, Callable[[Canvas, Mounting, float], None]] = {
    "plain": _plain,
    "gate": _gate,
    "globe": _globe,
    "cock": _cock,
    "disc": _disc,
    "check": _check,
    "throttle": _throttle,
    "relief": _relief,
}


class Valve(Fitting, frozen=True, kw_only=True):
    kind: Annotated[str, one_of(*_VALVES)] = "plain"

    def draw(self, sheet: Canvas) -> None:
        seat = self.seat(sheet)
        reach = seat.half + 0.8
        _VALVES[self.kind](sheet, seat, reach)
        self.name(sheet, seat.flanks(reach, reach if self.kind in ("check", "disc") else reach + 2))


class Filter(Fitting, frozen=True, kw_only=True):
    def draw(self, sheet: Canvas) -> None:
        seat = self.seat(sheet)
        reach = seat.half + 1.2
        box = seat(*rectangle(-reach * (1 + 1j), reach * (1 + 1j)))
        sheet.shape(box, WHITE, WALL)
        sheet.lines(
            [line for slant in (1 + 1j, 1 - 1j) for line in geometry.chords(box, unit(slant), 1)], HAIR, Layer.PART
        )
        self.name(sheet, seat.flanks(reach))


class Orifice(Fitting, frozen=True, kw_only=True):
    def draw(self, sheet: Canvas) -> None:
        seat = self.seat(sheet)
        blades = [seat(sign * 0.45 * seat.half, sign * (seat.half + 1.3)) for sign in (UP, -UP)]
        sheet.lines(blades, Pen(0.7), Layer.PART)
        self.name(sheet, seat.flanks(seat.half + 1.3))


class Venturi(Fitting, frozen=True, kw_only=True):
    def draw(self, sheet: Canvas) -> None:
        seat = self.seat(sheet)
        upper = [seat.half * corner for corner in (-2.4 + 1j, -0.5 + 0.42j, 0.5 + 0.42j, 4 + 1j)]
        lower = [corner.conjugate() for corner in upper]
        sheet.shape(seat(*rectangle(upper[0] + 0.4j, lower[-1] - 0.4j)), WHITE, layer=Layer.BORE)
        sheet.shape(seat(*upper, *reversed(lower)), self.on.fill if self.on else LIQUID, layer=Layer.BORE)
        sheet.lines([seat(*upper), seat(*lower)], WALL, Layer.BORE)
        flanges = [seat(end + 0.9j, end.conjugate() - 0.9j) for end in (upper[0], upper[-1])]
        sheet.lines(flanges, MEDIUM, Layer.PART)
        self.name(sheet, seat.flanks(seat.half))


class Section(Fitting, frozen=True, kw_only=True):
    def draw(self, sheet: Canvas) -> None:
        seat = self.seat(sheet)
        ends = seat((seat.half + 2.5) * UP, -(seat.half + 2.5) * UP)
        sheet.line(ends, Pen(0.25, "2 0.6"))
        for end in ends:
            self.name(sheet, around(end, 0.6, [unit(end - seat.centre)]))


class Pump(Fitting, frozen=True, kw_only=True):
    kind: Annotated[str, one_of("centrifugal", "displacement", "motor")] = "centrifugal"
    radius: MaybeSize = None

    def draw(self, sheet: Canvas) -> None:
        seat = self.seat(sheet)
        radius = sheet.length(self.radius, max(4.6, seat.half + 2.6))
        sheet.shape(geometry.circle(seat.centre, radius), WHITE, WALL)
        if self.kind == "centrifugal":
            vane = geometry.bezier(0.2 + 0j, 0.6 + 0.02j, 0.74 * geometry.heading(0.8), 6)
            turns = [radius * geometry.heading(math.tau * step / 6) for step in range(6)]
            sheet.lines([tuple(seat.centre + turn * point for point in vane) for turn in turns], MEDIUM, Layer.PART)
            sheet.shape(geometry.circle(seat.centre, 0.74 * radius), "", THIN)
            sheet.shape(geometry.circle(seat.centre, 0.2 * radius), WHITE, MEDIUM)
        else:
            tip, base = (1, 0.4) if self.kind == "displacement" else (-0.35, -0.93)
            sheet.shape(seat(tip * radius, (base + 0.35j) * radius, (base - 0.35j) * radius), BLACK)
        self.name(sheet, seat.flanks(radius))


class Gauge(Fitting, frozen=True, kw_only=True):
    vacuum: Flag = False
    to: MaybePoint = None

    def draw(self, sheet: Canvas) -> None:
        seat = self.seat(sheet)
        outward = seat.across if self.on else self.direction or UP
        foot = seat.centre + outward * (seat.half if self.on else 0)
        centre = foot + outward * (DIAL + 3) if self.to is None else sheet.at(self.to)
        elbow = foot + outward * geometry.dot(centre - foot, outward)
        sheet.line((foot, elbow, centre), WALL, Layer.WALL)
        sheet.shape(geometry.circle(centre, DIAL), WHITE, WALL)
        letter = say("figures.vacuum-gauge" if self.vacuum else "figures.pressure-gauge", sheet.lang)
        sheet.write(lettering.words(letter), [Spot(centre)], 3.2)
        self.name(sheet, around(centre, DIAL + 0.9, [geometry.RIGHT, UP]))


class Piezometer(Fitting, frozen=True, kw_only=True):
    level: Y
    top: MaybeY = None
    fill: Fill = LIQUID

    def draw(self, sheet: Canvas) -> None:
        foot = self.seat(sheet).centre
        path = [foot]
        if self.on is None and self.direction and abs(self.direction.real) > 0.1:
            path.append(foot + self.direction * 6)
        heights = (self.level, self.level if self.top is None else self.top)
        level, top = (sheet.at(complex(foot.real / sheet.scale, y)) + (path[-1] - foot).real for y in heights)
        path.append(top + (4j if self.top is None else 0))
        course, _ = geometry.rounded(path, [TUBE_WIDTH] * len(path), 1.2)
        glass(sheet, course, TUBE_WIDTH, [(geometry.nearest(course, level), self.fill)])
        self.name(sheet, around(path[-1], 1.4))
