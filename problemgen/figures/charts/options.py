"""A chart as a template writes it."""

from collections.abc import Mapping
from typing import Annotated, Any

from msgspec import Struct

from problemgen.errors import InputError, located
from problemgen.figures.options import Flag, Id, Label, Labelled, Millimetres, Style, is_plain, two, value
from problemgen.figures.reading import Context, entries, items, keyword, read_options, text
from problemgen.figures.sheet import WALL
from problemgen.files.yaml import place_of
from problemgen.formula.dimensions import describe
from problemgen.formula.parse import parse_formula
from problemgen.locales import message
from problemgen.units import Dimension, Unit, parse_unit

MAX_CHART_PARTS = 30


class AxisValue(Struct, frozen=True):
    """A value on an axis. A plain number is in the axis's unit, and a formula has its SI value."""

    number: float
    plain: bool
    formula: str
    dimension: Dimension | None

    def shown(self, unit: Unit) -> float:
        check_fits(self.formula, self.dimension, unit)
        return self.number if self.plain else unit.from_si(self.number)


def check_fits(formula: str, dimension: Dimension | None, unit: Unit) -> None:
    """Refuse a formula whose dimension is not that of its axis.

    A pressure drawn against an axis in metres would make a plausible chart with wrong numbers.
    """
    if dimension is not None and dimension != unit.dimension:
        raise InputError(
            message(
                "drawing.wrong-axis", formula=formula[:50], found=describe(dimension), wanted=describe(unit.dimension)
            )
        )


def _amount(node: Any, context: Context) -> AxisValue:
    number, plain, formula = value(node, context), is_plain(node), text(node, context)
    return AxisValue(number, plain, formula, None if plain or not context.scene else context.scene.dimension(formula))


def _point(node: Any, context: Context) -> tuple[AxisValue, AxisValue]:
    x, y = two(node)
    return _amount(x, context), _amount(y, context)


def _path(node: Any, context: Context) -> tuple[tuple[AxisValue, AxisValue], ...]:
    if len(items(node)) < 2:
        raise InputError(message("drawing.short-chart-path"))
    return tuple(_point(item, context) for item in node)


def _formula(node: Any, context: Context) -> str:
    if context.scene is None:
        parse_formula(text(node, context))
    return text(node, context)


Limit = Annotated[AxisValue | None, _amount]


class Axis(Struct, frozen=True):
    quantity: Id = ""
    from_: Limit = None
    to: Limit = None
    unit: Annotated[Unit | None, lambda node, context: parse_unit(text(node, context))] = None
    label: Label = ()

    def __post_init__(self) -> None:
        if not self.quantity and not (self.label and self.unit):
            raise InputError(message("drawing.bare-axis"))


def _axis(node: Any, context: Context) -> Axis:
    return read_options(Axis, "axis", node if isinstance(node, Mapping) else {"quantity": node}, context)


class Item(Labelled, frozen=True, kw_only=True):
    on: Annotated[bool, keyword({"y": False, "y2": True})] = False
    """Whether it is read against the second axis."""


class ChartCurve(Item, frozen=True, kw_only=True):
    y: Annotated[str, _formula]
    from_: Limit = None
    to: Limit = None
    sweep: Id = ""
    style: Style = WALL


class ChartLine(Item, frozen=True, kw_only=True):
    path: Annotated[tuple[tuple[AxisValue, AxisValue], ...], _path]
    style: Style = WALL
    dots: Flag = False


class ChartPoint(Item, frozen=True, kw_only=True):
    at: Annotated[tuple[AxisValue, AxisValue], _point]
    drop: Flag = True


ITEMS: dict[str, type[ChartCurve | ChartLine | ChartPoint]] = {
    "curve": ChartCurve,
    "line": ChartLine,
    "point": ChartPoint,
}


class ChartEntry(Struct, frozen=True):
    item: ChartCurve | ChartLine | ChartPoint
    added: bool
    """By the solution, to the chart that the ticket shows."""
    place: str


def _entries(node: Any, context: Context) -> tuple[ChartEntry, ...]:
    if len(items(node)) > MAX_CHART_PARTS:
        raise InputError(message("drawing.too-many-chart-parts", limit=MAX_CHART_PARTS))
    found = []
    for name, options in entries(node, tuple(ITEMS), context):
        with located(place_of(options)):
            item = read_options(ITEMS[name], name, options, context)
        found.append(ChartEntry(item, options.get("only") == "solution", place_of(options)))
    return tuple(found)


class Chart(Struct, frozen=True):
    x: Annotated[Axis, _axis]
    y: Annotated[Axis, _axis]
    parts: Annotated[tuple[ChartEntry, ...], _entries]
    y2: Annotated[Axis | None, _axis] = None
    width: Millimetres = 130
    height: Millimetres = 90

    def __post_init__(self) -> None:
        for entry in self.parts:
            if entry.item.on and self.y2 is None:
                raise InputError(message("drawing.no-second-axis"), entry.place)
            if isinstance(entry.item, ChartCurve) and not self.x.quantity:
                raise InputError(message("drawing.no-x-quantity"), entry.place)
