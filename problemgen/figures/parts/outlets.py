"""Openings and nozzles in a wall."""

from typing import Annotated

from problemgen.figures import geometry
from problemgen.figures.geometry import RIGHT, Points, bezier
from problemgen.figures.options import Direction, FigurePart, Fill, Flag, MaybeLabel, MaybeSize, Point
from problemgen.figures.parts.notes import measure
from problemgen.figures.parts.pipes import conduit, outflow, stream
from problemgen.figures.parts.vessels import LIQUID
from problemgen.figures.reading import one_of
from problemgen.figures.sheet import THIN, WALL, WHITE, Canvas

# Along the axis and across the bore, both in bores.
_PROFILES: dict[str, Points] = {
    "orifice": (1j, 0.001 + 1j),
    "external-cylinder": (1j, 3 + 1j),
    "internal-cylinder": (-3 + 1j, 1j),
    "converging": (1.75j, 2.8 + 1j),
    "diverging": (0.8j, 3.2 + 1.4j),
    "conoidal": (*bezier(2.4j, 0.15 + 1j, 1.6 + 1j, 10), 2.3 + 1j),
    "laval": (*bezier(2.2j, 0.5 + 0.8j, 1.3 + 0.8j, 8), *bezier(1.3 + 0.8j, 1.7 + 0.8j, 4.2 + 1.7j, 6)[1:]),
}
# Millimetres along the axis, to keep the bore's dimension clear of the tank's wall.
_DIMENSION_SHIFTS = {"orifice": 3.5, "internal-cylinder": -3.5, "external-cylinder": -2, "conoidal": -1}


class Nozzle(FigurePart, frozen=True, kw_only=True):
    at: Point
    shape: Annotated[str, one_of(*_PROFILES)] = "orifice"
    direction: Direction = RIGHT
    width: MaybeSize = None
    fill: Fill = LIQUID
    jet: Flag = True
    flow: MaybeLabel = None

    def draw(self, sheet: Canvas) -> None:
        origin, bore, profile = sheet.at(self.at), sheet.length(self.width, 3.6), _PROFILES[self.shape]
        axis = tuple(origin + self.direction * point.real * bore for point in profile)
        widths = tuple(point.imag * bore for point in profile)
        conduit(sheet, axis, widths, self.fill, WALL)
        reach = self.spout(sheet, axis[-1], widths[-1]) if self.jet else 1
        if self.flow is not None:
            outflow(sheet, axis[-1] + self.direction * reach, self.direction, self.flow)
        if self.label:
            self.measure_bore(sheet, axis, widths)

    def spout(self, sheet: Canvas, mouth: complex, width: float) -> float:
        """Draw the jet, and return how far along it the arrow starts."""
        steps = (0, 0.5, 1, 1.6, 2.4, 10)
        shares = (1, 0.86, 0.78, 0.73, 0.7, 0.7) if self.shape == "orifice" else (1.0,) * len(steps)
        if self.fill == WHITE:
            shares = tuple(1 + step / 18 for step in steps)
        path = tuple(mouth + self.direction * step for step in steps)
        stream(sheet, path, tuple((width - 0.3) * share for share in shares), self.fill)
        return 6

    def measure_bore(self, sheet: Canvas, axis: Points, widths: tuple[float, ...]) -> None:
        """Draw the bore's dimension.

        At the outlet, to which the tabulated coefficients refer; at the throat of a Laval nozzle.
        """
        index = widths.index(min(widths)) if self.shape == "laval" else -1
        across = geometry.upper_normal(self.direction) * widths[index] / 2
        shift = self.direction * _DIMENSION_SHIFTS.get(self.shape, 0)
        ends = axis[index] - across, axis[index] + across
        if geometry.dot(shift, self.direction) > 0:
            sheet.lines([(end, end + shift + self.direction) for end in ends], THIN)
        self.name(sheet, measure(sheet, ends[0] + shift, ends[1] + shift, bore=True))
