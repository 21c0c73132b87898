"""A list of parts becomes a picture, scaled to fit its place on the page."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Annotated, Any

from msgspec import Struct, structs

from problemgen.errors import InputError, located
from problemgen.figures import geometry, svg
from problemgen.figures.image import Image
from problemgen.figures.options import FigurePart, Millimetres, pair
from problemgen.figures.parts import circuits, fittings, notes, outlets, pipes, plates, pressure, vessels
from problemgen.figures.parts.pipes import Heads
from problemgen.figures.placing import Placed, place_notes
from problemgen.figures.reading import Context, entries, is_list, read_options
from problemgen.figures.scene import Picture
from problemgen.figures.sheet import Canvas
from problemgen.files.yaml import place_of
from problemgen.locales import message

PARTS: dict[str, type[FigurePart]] = {
    "tank": vessels.Tank,
    "level": vessels.Level,
    "liquid": vessels.Liquid,
    "wall": vessels.Wall,
    "ground": vessels.Ground,
    "body": vessels.Body,
    "cylinder": vessels.Cylinder,
    "pipe": pipes.Pipe,
    "tube": pipes.Tube,
    "jet": pipes.Jet,
    "nozzle": outlets.Nozzle,
    "valve": fittings.Valve,
    "filter": fittings.Filter,
    "orifice": fittings.Orifice,
    "venturi": fittings.Venturi,
    "section": fittings.Section,
    "pump": fittings.Pump,
    "gauge": fittings.Gauge,
    "piezometer": fittings.Piezometer,
    "circuit-line": circuits.CircuitLine,
    "symbol": circuits.Symbol,
    "directional-valve": circuits.DirectionalValve,
    "gear": circuits.Gear,
    "plate": plates.Plate,
    "hinge": plates.Hinge,
    "face": plates.Face,
    "pressure-diagram": pressure.PressureDiagram,
    "pressure-body": pressure.PressureBody,
    "dimension": notes.Dimension,
    "angle": notes.Arc,
    "arrow": notes.Arrow,
    "point": notes.Dot,
    "label": notes.Caption,
    "line": notes.Line,
    "spring": notes.Spring,
    "circle": notes.Circle,
}
_NAMES = (*PARTS, "group", "size", "image")
_PROBE = 1e-5
"""A scale at which even the largest drawing costs nothing."""


class Room(Struct, frozen=True):
    width: Millimetres = 80
    height: Millimetres = 62


class Group(Struct, frozen=True):
    parts: Annotated[Any, lambda node, context: node]
    shift: Annotated[complex, pair] = 0j


def read_parts(nodes: Any, context: Context) -> list[FigurePart | Heads | Room | Image]:
    found: list[FigurePart | Heads | Room | Image] = []
    for name, options in entries(nodes, _NAMES, context):
        with located(place_of(options)):
            if name == "group":
                group, outer = read_options(Group, name, options, context), context.shift
                context.shift += group.shift
                if is_list(group.parts) and any(isinstance(part, Mapping) and "image" in part for part in group.parts):
                    raise InputError(message("drawing.image-in-group"))
                found += read_parts(group.parts, context)
                context.shift = outer
            elif name == "image":
                found.append(read_options(Image, name, options, context))
            elif name == "size":
                found.append(read_options(Room, name, options, context))
            else:
                part = read_options(PARTS[name], name, options, context)
                if isinstance(part, pipes.Pipe) and part.heads:
                    found.append(part.heads)
                    part = structs.replace(part, heads=None)
                found.append(part)
                if isinstance(part, pipes.Pipe) and part.id:
                    context.pipes[part.id] = part
                if isinstance(part, notes.Dot) and part.id:
                    context.points[part.id] = part.at
    return found


@lru_cache(maxsize=512)
def render(parts: tuple[FigurePart, ...], heads: tuple[Heads, ...], room: Room, lang: str) -> Picture:
    """Draw the parts. Head lines differ in every variant, so the work on the rest is cached apart."""
    ceiling, scale = _scales(parts, tuple(lines.outline() for lines in heads), room, lang)
    return svg.picture(*_fitted(parts, heads, room, lang, scale, ceiling))


@lru_cache(maxsize=256)
def _scales(parts: tuple[FigurePart, ...], heads: tuple[Heads, ...], room: Room, lang: str) -> tuple[float, float]:
    """Return the largest scale that could fit, and the one to try first."""
    ceiling = _first_scale(_drawn(parts, heads, _PROBE, lang), room)
    return ceiling, _fitted(parts, heads, room, lang, ceiling, ceiling)[0].scale if heads else ceiling


def _fitted(
    parts: tuple[FigurePart, ...], heads: tuple[Heads, ...], room: Room, lang: str, scale: float, ceiling: float
) -> tuple[Canvas, list[Placed]]:
    """Draw at the scale that fills the room, found by trial since symbols and labels keep their size."""
    for attempt in range(8):
        sheet = _drawn(parts, heads, scale, lang)
        labels = place_notes(sheet)
        low, high = svg.frame(sheet, labels)
        spare = min(room.width / (high - low).real, room.height / (high - low).imag)
        if spare >= 1 or scale <= ceiling / 4:
            break
        scale = max(scale * (spare * 0.995) ** (1.25 + attempt / 2), ceiling / 4)
    return sheet, labels


def _drawn(parts: tuple[FigurePart, ...], heads: tuple[Heads, ...], scale: float, lang: str) -> Canvas:
    sheet = _parts_drawn(parts, scale, lang)
    if heads:
        sheet = sheet.copy()
    for lines in heads:
        lines.draw(sheet)
    return sheet


@lru_cache(maxsize=64)
def _parts_drawn(parts: tuple[FigurePart, ...], scale: float, lang: str) -> Canvas:
    sheet = Canvas(scale, lang)
    for part in parts:
        part.draw(sheet)
    for part in parts:
        part.finish(sheet)
    return sheet


def _first_scale(probe: Canvas, room: Room) -> float:
    """Return the scale at which the bare coordinates fill the room."""
    low, high = geometry.bounds(probe.reached or [0j])
    needs = (
        (high - low).real / room.width,
        (high - low).imag / room.height,
        probe.longest / max(room.width, room.height),
    )
    return 1 / max(needs) if max(needs) > 1e-7 else 10
