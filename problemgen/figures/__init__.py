"""Figures and charts, from a template's lists of parts to SVG. docs/figures.md describes the vocabulary."""

from collections.abc import Mapping
from typing import Any

from problemgen.errors import InputError, located
from problemgen.figures import image
from problemgen.figures.charts.drawing import render as render_chart
from problemgen.figures.charts.options import Chart
from problemgen.figures.charts.plot import plot
from problemgen.figures.figure import Room, read_parts, render
from problemgen.figures.options import FigurePart, label
from problemgen.figures.parts.pipes import Heads
from problemgen.figures.reading import Context, Reader, entries, is_list, read_options
from problemgen.figures.scene import Picture, Scene
from problemgen.files.yaml import place_of
from problemgen.locales import message
from problemgen.template.model import Drawing

__all__ = ["Picture", "Scene", "check_drawing", "draw_charts", "draw_figure", "has_solution_parts", "labels_of"]

MAX_CHARTS = 10


def draw_figure(parts: Drawing, scene: Scene) -> Picture | None:
    """Draw the parts that apply to this variant, or return None when none does."""
    found = read_parts(parts, Context(scene))
    drawn = tuple(part for part in found if isinstance(part, FigurePart))
    if images := [part for part in found if isinstance(part, image.Image)]:
        if len(images) + len(drawn) > 1:
            raise InputError(
                message("drawing.image-not-alone"),
                place_of(parts[0]),
            )
        return image.picture(images[0])
    if not drawn:
        return None
    room = next((part for part in reversed(found) if isinstance(part, Room)), Room())
    with located(place_of(parts[0])):
        return render(drawn, tuple(part for part in found if isinstance(part, Heads)), room, scene.lang)


def draw_charts(charts: Drawing, scene: Scene) -> list[Picture]:
    pictures = []
    for chart, place in _read_charts(charts, Context(scene)):
        with located(place):
            pictures.append(render_chart(plot(chart, scene)))
    return pictures


def has_solution_parts(node: Any) -> bool:
    """Tell whether a figure, or a list of charts, is drawn differently in the solution and on the ticket."""
    if isinstance(node, Mapping):
        return "only" in node or any(map(has_solution_parts, node.values()))
    return is_list(node) and any(map(has_solution_parts, node))


def check_drawing(parts: Drawing, charts: Drawing) -> None:
    """Refuse whatever is wrong in any variant: an unknown or missing option, or a wrong shape."""
    read_parts(parts, Context(None))
    _read_charts(charts, Context(None))


def labels_of(parts: Drawing, charts: Drawing) -> list[str]:
    """List each label that is read as a quantity's name if there is one, as it was written and with its place."""
    found: list[str] = []

    def watch(reader: Reader, node: Any) -> None:
        if reader is label:
            found.extend(item for item in (node if is_list(node) else [node]) if isinstance(item, str))

    read_parts(parts, Context(None, watch=watch))
    _read_charts(charts, Context(None, watch=watch))
    return found


def _read_charts(charts: Drawing, context: Context) -> list[tuple[Chart, str]]:
    if len(charts) > MAX_CHARTS:
        raise InputError(message("drawing.too-many-charts", limit=MAX_CHARTS), place_of(charts[0]))
    found = []
    for name, options in entries(charts, ("chart",), context):
        with located(place_of(options)):
            found.append((read_options(Chart, name, options, context), place_of(options)))
    return found
