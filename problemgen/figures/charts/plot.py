"""From what a chart asks for to the numbers that it shows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

import numpy as np

from problemgen.errors import InputError, located
from problemgen.figures import lettering
from problemgen.figures.charts.options import Axis, Chart, ChartCurve, ChartEntry, ChartLine, ChartPoint, check_fits
from problemgen.figures.charts.ticks import Ticks, matching_ticks, round_ticks
from problemgen.figures.geometry import Points
from problemgen.figures.lettering import Lettering
from problemgen.figures.scene import Scene
from problemgen.locales import message, pick
from problemgen.template.model import Quantity
from problemgen.units import Unit, parse_unit

SAMPLES = 60
MARGINS = 20 + 16j
"""Millimetres of the chart's size that are kept for the numbers and titles."""


@dataclass(frozen=True)
class AxisScale:
    title: Lettering
    ticks: Ticks


@dataclass(frozen=True)
class Trace:
    item: ChartCurve | ChartLine | ChartPoint
    runs: tuple[Points, ...]
    """In the units of the axes, broken where a curve has no value."""


@dataclass(frozen=True)
class Plot:
    size: complex
    """Of the grid, in millimetres."""
    x: AxisScale
    ys: tuple[AxisScale, ...]
    traces: tuple[Trace, ...]
    lang: str


def plot(chart: Chart, scene: Scene) -> Plot:
    size = complex(chart.width, chart.height) - MARGINS
    axes = [chart.y, chart.y2] if chart.y2 else [chart.y]
    x_unit, y_units = _unit(chart.x, scene), [_unit(axis, scene) for axis in axes]
    span = _x_range(chart, scene, x_unit)
    traces = []
    for entry in chart.parts:
        with located(entry.place):
            traces.append(
                Trace(entry.item, _runs(entry.item, chart.x.quantity, span, x_unit, y_units[entry.item.on], scene))
            )
    x = AxisScale(_title(chart.x, scene), round_ticks(*span, max(3, int(size.real / 9))))
    ys: list[AxisScale] = []
    for index, (axis, unit) in enumerate(zip(axes, y_units, strict=True)):
        own = [(entry, trace) for entry, trace in zip(chart.parts, traces, strict=True) if entry.item.on == index]
        low, high = _range(axis, unit, _deciding_heights(own))
        ticks = (
            matching_ticks(low, high, ys[0].ticks.count) if ys else round_ticks(low, high, max(3, int(size.imag / 7)))
        )
        ys.append(AxisScale(_title(axis, scene), ticks))
    return Plot(size, x, tuple(ys), tuple(traces), scene.lang)


def _deciding_heights(traces: Sequence[tuple[ChartEntry, Trace]]) -> list[float]:
    """Return the heights that set an axis's range.

    A curve that the solution adds is cut off at the frame, so that both charts have the same grid.
    """
    kept = [trace for entry, trace in traces if not (entry.added and isinstance(entry.item, ChartCurve))]
    if not any(isinstance(trace.item, ChartCurve | ChartLine) for trace in kept):
        kept = [trace for _, trace in traces]
    return [point.imag for trace in kept for run in trace.runs for point in run]


def _range(axis: Axis, unit: Unit, values: Sequence[float]) -> tuple[float, float]:
    low = axis.from_.shown(unit) if axis.from_ else min([0, *values])
    high = axis.to.shown(unit) if axis.to else max([0, *values])
    if not axis.to and high <= low:
        high = low + max(1, abs(low))
    if not high - low > 1e-6 * max(abs(low), abs(high), 1e-20):
        raise InputError(message("drawing.empty-axis", low=f"{low:g}", high=f"{high:g}"))
    return low, high


def _x_range(chart: Chart, scene: Scene, unit: Unit) -> tuple[float, float]:
    """Choose the range of x, never from the variant's own x, which may be the answer."""
    xs: list[float] = []
    endless = []
    for item in (entry.item for entry in chart.parts):
        if isinstance(item, ChartCurve):
            xs += [limit.shown(unit) for limit in (item.from_, item.to) if limit]
            endless += [] if item.to else [item]
        else:
            xs += [x.shown(unit) for x, _ in (item.path if isinstance(item, ChartLine) else [item.at])]
    if endless and not chart.x.to:
        ends = [end for curve in endless if (end := _natural_end(curve, chart.x.quantity, scene))]
        if (
            not ends
            and len(set(xs) - {0}) < 2
            and not any(isinstance(e.item, ChartCurve) and e.item.to for e in chart.parts)
        ):
            raise InputError(message("drawing.endless-chart"))
        xs += [unit.from_si(end) for end in ends]
    return _range(chart.x, unit, xs)


def _natural_end(curve: ChartCurve, vary: str, scene: Scene) -> float | None:
    """Find where the curve falls to zero or leaves its table."""
    xs = [10 ** (power / 4) for power in range(-32, 33)]
    for _ in range(4):
        samples = pairwise(zip(xs, scene.curve(curve.y, vary, xs, curve.sweep), strict=True))
        edge = next(((x0, x1) for (x0, y0), (x1, y1) in samples if y0 > 0 and not y1 > 0), None)
        if edge is None:
            return None
        xs = _spread(*edge, 20)
    return xs[0]


def _runs(
    item: ChartCurve | ChartLine | ChartPoint,
    vary: str,
    span: tuple[float, float],
    x_unit: Unit,
    y_unit: Unit,
    scene: Scene,
) -> tuple[Points, ...]:
    if not isinstance(item, ChartCurve):
        pairs = item.path if isinstance(item, ChartLine) else [item.at]
        return (tuple(complex(x.shown(x_unit), y.shown(y_unit)) for x, y in pairs),)
    check_fits(item.y, scene.dimension(item.y), y_unit)
    start, stop = (
        limit.shown(x_unit) if limit else end for limit, end in zip((item.from_, item.to), span, strict=True)
    )
    xs = _spread(start, stop, SAMPLES)
    ys = scene.curve(item.y, vary, x_unit.to_si(np.array(xs)).tolist(), item.sweep)
    points = map(complex, xs, y_unit.from_si(np.array(ys)).tolist())
    runs = (tuple(run) for known, run in groupby(points, lambda point: math.fabs(point.imag) < 1e30) if known)
    if not (drawn := tuple(run for run in runs if len(run) > 1)):
        raise InputError(message("drawing.empty-curve", formula=item.y[:50], low=f"{start:g}", high=f"{stop:g}"))
    return drawn


def _spread(start: float, stop: float, steps: int) -> list[float]:
    return [*(start + (stop - start) * step / steps for step in range(steps)), stop]


def _quantity(axis: Axis, scene: Scene) -> Quantity:
    quantity = scene.quantity(axis.quantity)
    if quantity is None:
        raise InputError(message("drawing.axis-quantity", name=axis.quantity[:50]))
    return quantity


def _unit(axis: Axis, scene: Scene) -> Unit:
    if not axis.quantity and axis.unit:
        return axis.unit
    own = parse_unit(_quantity(axis, scene).unit)
    if axis.unit and (axis.unit.dimension, axis.unit.has_angle) != (own.dimension, own.has_angle):
        raise InputError(message("drawing.axis-unit", name=axis.quantity, unit=axis.unit.id, example=own.id))
    return axis.unit or own


def _title(axis: Axis, scene: Scene) -> Lettering:
    symbol = axis.label or lettering.symbol(pick(_quantity(axis, scene).symbol, scene.lang))
    unit = _unit(axis, scene).label(scene.lang)
    return symbol + lettering.words(f", {unit}") if unit else symbol
