"""Drawing a chart's grid, axes, curves and points."""

from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from problemgen.figures import geometry, lettering, svg
from problemgen.figures.charts.options import ChartCurve, ChartLine, ChartPoint
from problemgen.figures.charts.plot import AxisScale, Plot, Trace
from problemgen.figures.geometry import DOWN, LEFT, RIGHT, UP, Points
from problemgen.figures.placing import place_notes
from problemgen.figures.scene import Picture
from problemgen.figures.sheet import AXIS, DASHED, MEDIUM, THIN, WHITE, Canvas, Layer, Pen, Spot, around, beside
from problemgen.locales.numbers import format_number

FINE, COARSE = Pen(0.1, colour="#b0b0b0"), Pen(0.18, colour="#606060")
DROP = Pen(0.25, "0.7 0.7")
OVER_GRID = {DASHED: Pen(0.45, "2.4 1.1"), AXIS: Pen(0.4, "4 0.9 0.6 0.9"), THIN: Pen(0.28)}
"""A figure's light lines would be lost on the grid, and look weaker than a point's drop lines."""
NUMBERS = 3.1
LABEL_SHARES = (0.85, 0.75, 0.65, 0.15, 0.25, 0.5, 0.35, 0.93, 0.08)
CLEAR = 11
"""Millimetres from every other line, beyond which a label plainly belongs to its own."""


def render(plot: Plot) -> Picture:
    sheet = _paper(replace(plot, traces=())).copy()
    drawn = [_on_page(plot, trace) for trace in plot.traces]
    framed = [[piece for run in runs for piece in _framed(run, plot.size)] for runs in drawn]
    inks = [_ink(runs, pieces) for runs, pieces in zip(drawn, framed, strict=True)] if len(drawn) > 1 else []
    for index, (trace, runs) in enumerate(zip(plot.traces, drawn, strict=True)):
        if isinstance(trace.item, ChartPoint):
            _point(sheet, trace.item, runs[0][0], plot.size)
        else:
            others = [point for ink in inks[:index] + inks[index + 1 :] for point in ink]
            _line(sheet, trace.item, runs[0], framed[index], others, plot.size)
    labels = place_notes(sheet)
    for label in labels:
        low, high = label.clearing
        if not geometry.misses(low, high, 0j, plot.size):
            sheet.shape(geometry.rectangle(low, high), WHITE, layer=Layer.HATCH)
    return svg.picture(sheet, labels)


@lru_cache(maxsize=256)
def _paper(plot: Plot) -> Canvas:
    """Draw the grid and the axes, which many variants share."""
    sheet = Canvas(1, plot.lang)
    _grid(sheet, plot.x, plot.size.real, plot.size.imag * UP)
    _grid(sheet, plot.ys[0], plot.size.imag * UP, plot.size.real)
    sheet.shape(geometry.rectangle(0j, plot.size), "", MEDIUM, Layer.WALL)
    _numbers(sheet, plot.x, 0j, plot.size.real, DOWN)
    sheet.write(plot.x.title, [Spot(complex(plot.size.real / 2, -5), DOWN)])
    for scale, x, outward in zip(plot.ys, (0, plot.size.real), (LEFT, RIGHT), strict=False):
        _numbers(sheet, scale, complex(x), plot.size.imag * UP, outward)
        sheet.write(scale.title, [Spot(complex(x, plot.size.imag) + outward * 1.5, UP, 2.4)])
    return sheet


def _grid(sheet: Canvas, scale: AxisScale, along: complex, across: complex) -> None:
    fine = scale.ticks.subdivisions(abs(along))
    count = scale.ticks.count * fine
    lines = {index: (along * index / count, along * index / count + across) for index in range(1, count)}
    sheet.lines([line for index, line in lines.items() if index % fine], FINE, Layer.LIQUID, weight=0)
    sheet.lines([line for index, line in lines.items() if not index % fine], COARSE, Layer.HATCH, weight=0)


def _numbers(sheet: Canvas, scale: AxisScale, origin: complex, along: complex, outward: complex) -> None:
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


def _on_page(plot: Plot, trace: Trace) -> list[Points]:
    x, y = plot.x.ticks, plot.ys[trace.item.on].ticks
    return [
        tuple((x.share(run.real) * plot.size.real + 1j * (y.share(run.imag) * plot.size.imag)).tolist())
        for run in map(np.array, trace.runs)
    ]


def _point(sheet: Canvas, item: ChartPoint, point: complex, size: complex) -> None:
    if _inside(point, size):
        if item.drop:
            # Both start at an axis, so that the dashes of two points on one vertical coincide.
            sheet.lines([(complex(point.real), point), (complex(size.real if item.on else 0, point.imag), point)], DROP)
        sheet.shape(geometry.circle(point, 0.95), WHITE, Pen(0.4), Layer.NOTE)
        item.name(sheet, around(point, 1.8))


def _line(
    sheet: Canvas,
    item: ChartCurve | ChartLine,
    points: Points,
    pieces: list[Points],
    others: list[complex],
    size: complex,
) -> None:
    sheet.lines(pieces, OVER_GRID.get(item.style, item.style), Layer.PART)
    if isinstance(item, ChartLine) and item.dots:
        for point in points:
            if _inside(point, size):
                sheet.dot(point, 0.7)
    if pieces and item.label:
        longest = max(pieces, key=lambda piece: geometry.distances(piece)[-1])
        item.name(sheet, _clear_first(beside(longest, 1, LABEL_SHARES), others, size))


def _clear_first(spots: list[Spot], others: list[complex], size: complex) -> list[Spot]:
    """Sort a label's spots, with those clear of other lines first.

    A label near a crossing could name either curve, and a student would read the wrong one.
    """
    centres = [spot.point + 3 * spot.direction for spot in spots]
    nearest = np.abs(np.subtract.outer(centres, others)).min(axis=1, initial=CLEAR).tolist()
    clear = [gap * _inside(centre - 2 - 2j, size - 4 - 4j) for centre, gap in zip(centres, nearest, strict=True)]
    return [spots[index] for index in sorted(range(len(spots)), key=clear.__getitem__, reverse=True)]


def _ink(runs: list[Points], pieces: list[Points]) -> list[complex]:
    """Return a lone point, or points along a line that are about 2 mm apart at most."""
    ink = [run[0] for run in runs if len(run) == 1]
    for start, end in (pair for piece in pieces for pair in pairwise(piece)):
        count = int(min(abs(end - start), 200) / 2) + 1
        ink += [start + (end - start) * step / count for step in range(count)] if count > 1 else [start]
    return ink


def _inside(point: complex, size: complex) -> bool:
    return -0.01 <= point.real <= size.real + 0.01 and -0.01 <= point.imag <= size.imag + 0.01


def _framed(run: Points, size: complex) -> list[Points]:
    """Return the pieces of a curve that lie on the grid."""
    if len(run) > 1 and all(_inside(corner, size) for corner in geometry.bounds(run)):
        return [run]
    pieces: list[list[complex]] = []
    for start, end in pairwise(run):
        whole = (start, end) if _inside(start, size) and _inside(end, size) else None
        if crossing := whole or geometry.crossing(start, end, -0.01 - 0.01j, size + 0.01 + 0.01j):
            if not (pieces and abs(pieces[-1][-1] - crossing[0]) < 1e-6):
                pieces.append([crossing[0]])
            pieces[-1].append(crossing[1])
    # Far outside the frame, rounding errors outgrow the frame itself.
    return [tuple(piece) for piece in pieces if all(_inside(point * 0.999, size) for point in piece)]
