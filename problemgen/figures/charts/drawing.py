"""Drawing a chart's grid, axes, curves and points."""

from functools import lru_cache
from itertools import pairwise

from problemgen.figures import geometry, lettering, svg
from problemgen.figures.charts.options import Line, Point
from problemgen.figures.charts.plot import Plot, Scale, Trace
from problemgen.figures.geometry import DOWN, LEFT, RIGHT, UP, Points
from problemgen.figures.placing import place_notes
from problemgen.figures.scene import Picture
from problemgen.figures.sheet import MEDIUM, WHITE, Layer, Pen, Sheet, Spot, around, beside
from problemgen.locales.numbers import format_number

FINE, COARSE = Pen(0.1, colour="#b0b0b0"), Pen(0.18, colour="#606060")
DROP = Pen(0.3, "1.4 0.8")
NUMBERS = 3.1


@lru_cache(maxsize=256)
def render(plot: Plot) -> Picture:
    sheet = Sheet(1, plot.lang)
    _grid(sheet, plot.x, plot.size.real, plot.size.imag * UP)
    _grid(sheet, plot.ys[0], plot.size.imag * UP, plot.size.real)
    sheet.shape(geometry.rectangle(0j, plot.size), "", MEDIUM, Layer.WALL)
    _numbers(sheet, plot.x, 0j, plot.size.real, DOWN)
    sheet.write(plot.x.title, [Spot(complex(plot.size.real / 2, -5), DOWN)])
    for scale, x, outward in zip(plot.ys, (0, plot.size.real), (LEFT, RIGHT), strict=False):
        _numbers(sheet, scale, complex(x), plot.size.imag * UP, outward)
        sheet.write(scale.title, [Spot(complex(x, plot.size.imag) + outward * 1.5, UP, 2.4)])
    for trace in plot.traces:
        _trace(sheet, plot, trace)
    return svg.picture(sheet, place_notes(sheet))


def _grid(sheet: Sheet, scale: Scale, along: complex, across: complex) -> None:
    fine = scale.ticks.subdivisions(abs(along))
    count = scale.ticks.count * fine
    lines = {index: (along * index / count, along * index / count + across) for index in range(1, count)}
    sheet.lines([line for index, line in lines.items() if index % fine], FINE, Layer.LIQUID, weight=0)
    sheet.lines([line for index, line in lines.items() if not index % fine], COARSE, Layer.HATCH, weight=0)


def _numbers(sheet: Sheet, scale: Scale, origin: complex, along: complex, outward: complex) -> None:
    ticks = scale.ticks
    texts = [
        lettering.words(format_number((ticks.first + index) * ticks.step, sheet.lang) if ticks.first + index else "0")
        for index in range(ticks.numbered + 1)
    ]
    widest = max(lettering.extent(text, NUMBERS)[0] for text in texts)
    stride = 2 if outward == DOWN and widest + 1 > abs(along) / ticks.count else 1
    for index, text in enumerate(texts):
        point = origin + along * index / ticks.count
        sheet.line((point, point + outward * 0.9), COARSE)
        if (ticks.first + index) % stride == 0:
            sheet.write(text, [Spot(point, outward, 1.6)], NUMBERS)


def _trace(sheet: Sheet, plot: Plot, trace: Trace) -> None:
    item, x, y = trace.item, plot.x.ticks, plot.ys[trace.item.on].ticks
    runs = [
        tuple(complex(x.share(point.real) * plot.size.real, y.share(point.imag) * plot.size.imag) for point in run)
        for run in trace.runs
    ]
    if isinstance(item, Point):
        if _inside(point := runs[0][0], plot.size):
            if item.drop:
                sheet.line((complex(point.real), point, complex(plot.size.real if item.on else 0, point.imag)), DROP)
            sheet.shape(geometry.circle(point, 0.95), WHITE, Pen(0.4), Layer.NOTE)
            item.name(sheet, around(point, 1.8))
        return
    pieces = [piece for run in runs for piece in _framed(run, plot.size)]
    sheet.lines(pieces, item.style, Layer.PART)
    if isinstance(item, Line) and item.dots:
        for point in runs[0]:
            if _inside(point, plot.size):
                sheet.dot(point, 0.7)
    if pieces:
        longest = max(pieces, key=lambda piece: geometry.distances(piece)[-1])
        item.name(sheet, beside(longest, 1, (0.85, 0.75, 0.65, 0.15, 0.25, 0.5, 0.35)))


def _inside(point: complex, size: complex) -> bool:
    return -0.01 <= point.real <= size.real + 0.01 and -0.01 <= point.imag <= size.imag + 0.01


def _framed(run: Points, size: complex) -> list[Points]:
    """The pieces of a curve that lie on the grid."""
    pieces: list[list[complex]] = []
    for start, end in pairwise(run):
        if crossing := geometry.crossing(start, end, -0.01 - 0.01j, size + 0.01 + 0.01j):
            if not (pieces and abs(pieces[-1][-1] - crossing[0]) < 1e-6):
                pieces.append([crossing[0]])
            pieces[-1].append(crossing[1])
    # Far outside the frame, rounding errors outgrow the frame itself.
    return [tuple(piece) for piece in pieces if all(_inside(point * 0.999, size) for point in piece)]
