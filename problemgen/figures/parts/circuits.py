"""Hydraulic circuits in the usual single-line symbols, and the gears of a pump."""

import math
from collections.abc import Callable
from itertools import pairwise
from typing import Annotated, Any

from problemgen.errors import InputError
from problemgen.figures import geometry
from problemgen.figures.geometry import UP, rectangle, unit
from problemgen.figures.options import Angle, Direction, FigurePart, Flag, MaybeLabel, Path, Point, Size, number
from problemgen.figures.parts.fittings import Mounting
from problemgen.figures.reading import Context, one_of
from problemgen.figures.sheet import BLACK, MEDIUM, THIN, WALL, WHITE, Canvas, Layer, Pen, Spot, around, beside
from problemgen.locales import message

MIN_TEETH, MAX_TEETH = 6, 60
PILOT = Pen(0.22, "0.9 0.6")
ROTOR = 4.0


class CircuitLine(FigurePart, frozen=True, kw_only=True):
    """A line of a circuit. It lies under the symbols, so it may run straight through them."""

    path: Path
    flow: MaybeLabel = None
    branch: Flag = False

    def draw(self, sheet: Canvas) -> None:
        path = sheet.path(self.path)
        sheet.line(path, WALL, Layer.WALL)
        if self.branch:
            sheet.dot(path[0], 0.7)
        legs = sorted(pairwise(path), key=lambda leg: -round(abs(leg[1] - leg[0]), 6))[:3]
        self.name(sheet, (spot for leg in legs for spot in beside(leg, 1.1)))

    def finish(self, sheet: Canvas) -> None:
        """Draw the arrowhead, as far as it can be from corners and symbols."""
        if self.flow is None:
            return
        path = sheet.path(self.path)
        length = geometry.distances(path)[-1]
        obstacles = [(corner, 0) for corner in path] + [(centre, ROTOR) for centre in sheet.fittings]
        middle, along = max(
            geometry.walk(path, [length * step / 60 for step in range(61)]),
            key=lambda station: round(min(abs(station[0] - other) - reach for other, reach in obstacles), 6),
        )
        sheet.arrowhead(middle + along * 1.6, along, 3.2)
        sheet.write(self.flow, beside((middle - along * 3, middle + along * 3), 1.2))


def _spring(sheet: Canvas, start: complex, along: complex) -> None:
    coils = (start + along * complex(0.3 + 0.6 * turn, 1.2 * (-1) ** turn) for turn in range(5))
    sheet.line((start, *coils), MEDIUM, Layer.PART)


def _tank(sheet: Canvas, seat: Mounting) -> float:
    sheet.line([seat.centre + corner for corner in (-3 + 1.8j, -3 - 1j, 3 - 1j, 3 + 1.8j)], WALL, Layer.PART)
    return 3


def _rotor(sheet: Canvas, seat: Mounting, tip: float, base: float) -> float:
    sheet.shape(geometry.circle(seat.centre, ROTOR), WHITE, WALL)
    sheet.shape(seat(tip * ROTOR, (base + 0.3j) * ROTOR, (base - 0.3j) * ROTOR), BLACK)
    return ROTOR


def _throttle(sheet: Canvas, seat: Mounting) -> float:
    cheeks = [seat(*geometry.bezier(-3 + 2j * side, -0.4j * side, 3 + 2j * side, 10)) for side in (1, -1)]
    sheet.lines(cheeks, WALL, Layer.PART)
    return 2.4


def _relief(sheet: Canvas, seat: Mounting) -> float:
    """Draw a relief valve.

    Shut: its arrow stands aside from the line until the pilot pressure overcomes the spring.
    """
    sheet.shape(seat(*rectangle(-3 - 3j, 3 + 3j)), WHITE, WALL)
    tail, tip = seat(-3 - 1.4j, 3 - 1.4j)
    sheet.arrow(tail, tip, MEDIUM, 2)
    sheet.line(seat(-4.8, -4.8 - 4.8j, -4.8j, -3j), PILOT, Layer.PART)
    _spring(sheet, seat(3j)[0], seat.across)
    return 5.8


def _check(sheet: Canvas, seat: Mounting) -> float:
    sheet.shape(seat(-1.9, 0.4 + 2.3j, 0.4 - 2.3j), WHITE)
    sheet.line(seat(0.4 + 2.3j, -1.9, 0.4 - 2.3j), WALL, Layer.PART)
    sheet.shape(geometry.circle(seat.centre, 1.3), WHITE, WALL)
    return 2.3


def _filter(sheet: Canvas, seat: Mounting) -> float:
    sheet.shape(seat(-3.2, 3.2j, 3.2, -3.2j), WHITE, WALL)
    sheet.line(seat(3.2j, -3.2j), PILOT, Layer.PART)
    return 3.2


# Each draws itself and returns how far it reaches from the line.
_SYMBOLS: dict[str, Callable[[Canvas, Mounting], float]] = {
    "tank": _tank,
    "pump": lambda sheet, seat: _rotor(sheet, seat, 1, 0.45),
    "motor": lambda sheet, seat: _rotor(sheet, seat, -0.42, -0.95),
    "throttle": _throttle,
    "relief": _relief,
    "check": _check,
    "filter": _filter,
}


class Symbol(FigurePart, frozen=True, kw_only=True):
    at: Point
    kind: Annotated[str, one_of(*_SYMBOLS)]
    direction: Direction = UP
    adjustable: Flag = False

    def draw(self, sheet: Canvas) -> None:
        seat = Mounting(sheet.at(self.at), self.direction, geometry.upper_normal(self.direction), 0)
        sheet.fittings.append(seat.centre)
        reach = _SYMBOLS[self.kind](sheet, seat)
        if self.adjustable:
            slant = unit(1 + 0.8j)
            sheet.arrow(seat.centre - slant * (reach + 1.6), seat.centre + slant * (reach + 2.8), THIN, 2)
        self.name(sheet, seat.flanks(reach))


class DirectionalValve(FigurePart, frozen=True, kw_only=True):
    """A directional valve.

    Four ways and two positions. The working square is the one at `at`; its ports are half its side apart.
    """

    at: Point
    width: Size
    crossed: Flag = False

    def draw(self, sheet: Canvas) -> None:
        centre, side = sheet.at(self.at), sheet.length(self.width)
        sheet.fittings.append(centre)
        left = centre - side * self.crossed
        for square, turn in ((left, 1), (left + side, -1)):
            sheet.shape(rectangle(square - side * (0.5 + 0.5j), square + side * (0.5 + 0.5j)), WHITE, WALL)
            for tail, tip in ((-0.25 - 0.5j, -0.25 * turn + 0.5j), (0.25 * turn + 0.5j, 0.25 - 0.5j)):
                sheet.arrow(square + side * tail, square + side * tip, MEDIUM, 2)
        coil = left - side * (0.5 + 0.5j)
        sheet.shape(rectangle(coil, coil - 4 + 2.8j), WHITE, MEDIUM)
        sheet.line((coil - 2.7 + 2.8j, coil - 1.3), MEDIUM, Layer.PART)
        end = left + side * (1.5 - 0.5j) + 1.4j
        _spring(sheet, end, geometry.RIGHT)
        self.name(sheet, [Spot(end + 3.5j, geometry.RIGHT, 1.2), *around(coil - 2 + 4j, 1)])


def _teeth(node: Any, context: Context) -> int:
    count = number(node, context)
    if context.scene and not (count.is_integer() and MIN_TEETH <= count <= MAX_TEETH):
        raise InputError(message("drawing.teeth", least=MIN_TEETH, most=MAX_TEETH, count=f"{count:g}"))
    return int(count)


class Gear(FigurePart, frozen=True, kw_only=True):
    """A gear. `radius` is that of the pitch circle, and the teeth stand one module above it."""

    at: Point
    radius: Size
    teeth: Annotated[int, _teeth] = 12
    direction: Angle = 0

    def draw(self, sheet: Canvas) -> None:
        centre, radius = sheet.at(self.at), sheet.length(self.radius)
        sheet.path(self.at + self.radius * corner for corner in (1 + 1j, -1 - 1j))
        module, pitch = 2 * radius / self.teeth, math.tau / self.teeth
        flank = [(-1.15, 0.3), (0, 0.24), (0.55, 0.17), (1, 0.09)]
        tooth = [(rise, -half) for rise, half in flank] + flank[::-1]
        outline = [
            centre + (radius + rise * module) * geometry.heading(self.direction + (index + half) * pitch)
            for index in range(self.teeth)
            for rise, half in tooth
        ]
        sheet.shape(outline, WHITE, MEDIUM)
        self.name(sheet, around(centre, radius + module + 0.8))
