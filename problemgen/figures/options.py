"""The kinds of value that an option takes: numbers, angles, points, paths and labels."""

import math
import re
from collections.abc import Iterable, Mapping
from typing import Annotated, Any

from msgspec import Struct, structs

from problemgen.errors import InputError, check_language, unknown
from problemgen.figures import geometry, lettering
from problemgen.figures.geometry import DOWN, LEFT, RIGHT, UP, Points, unit
from problemgen.figures.lettering import Lettering
from problemgen.figures.reading import Context, flag, is_list, items, keyword, one_of, read_options, text
from problemgen.figures.sheet import FILLS, STYLES, Canvas, Pen, Spot
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import Amount, Call, Expr, Name, Operation, walk
from problemgen.locales import ENGLISH, is_language_code, message, pick

MAX_COORDINATE = 10_000
MAX_LABEL = 60
MAX_PATH = 400
SIDES = {"above": UP, "below": DOWN, "left": LEFT, "right": RIGHT}
CORNERS = {f"{y}-{x}": unit(SIDES[y] + SIDES[x]) for y in ("above", "below") for x in ("left", "right")}

_PLAIN = re.compile(r"[-+]?\d+(?:[.,]\d+)?")
_HEADINGS = {"right": 0.0, "up": math.pi / 2, "left": math.pi, "down": -math.pi / 2}


def is_plain(node: str) -> bool:
    return bool(_PLAIN.fullmatch(node))


def value(node: Any, context: Context) -> float:
    formula = text(node, context)
    if is_plain(formula):
        found = float(formula.replace(",", "."))
    elif context.scene:
        found = float(context.scene.number(formula))
    else:
        parse_formula(formula)
        found = 1.0
    if not abs(found) < 1e30:
        raise InputError(message("drawing.not-finite", formula=formula[:50]))
    return found


def number(node: Any, context: Context) -> float:
    found = value(node, context)
    if abs(found) > MAX_COORDINATE:
        raise InputError(message("drawing.too-far", value=f"{found:g}", limit=MAX_COORDINATE))
    return round(found, 6) + 0.0  # Not -0.0, which is equal to 0.0 but has another angle.


def size(node: Any, context: Context) -> float:
    if (found := number(node, context)) <= 0:
        raise InputError(message("drawing.size", value=f"{found:g}"))
    return found


def share(node: Any, context: Context) -> float:
    if not 0 <= (found := number(node, context)) <= 1:
        raise InputError(message("drawing.share", value=f"{found:g}"))
    return found


def angle(node: Any, context: Context) -> float:
    """Read an angle, in radians. A plain number is degrees, and a formula has its SI value."""
    formula = text(node, context)
    if formula in _HEADINGS:
        return _HEADINGS[formula]
    if is_plain(formula):
        return math.radians(number(formula, context))
    _check_angle(formula)
    return number(formula, context)


def _check_angle(formula: str) -> None:
    def has_bare_term(expr: Expr) -> bool:
        if isinstance(expr, Operation) and expr.op in ("+", "-", "neg"):
            return any(map(has_bare_term, expr.args))
        return not any(isinstance(node, Name | Amount | Call) for node in walk(expr))

    if has_bare_term(parse_formula(formula)):
        raise InputError(message("drawing.angle-unit"))


def direction(node: Any, context: Context) -> complex:
    return geometry.heading(angle(node, context))


def two(node: Any) -> tuple[Any, Any]:
    if not is_list(node) or len(node) != 2:
        raise InputError(message("drawing.pair"))
    return node[0], node[1]


def pair(node: Any, context: Context) -> complex:
    x, y = two(node)
    return complex(number(x, context), number(y, context))


def point(node: Any, context: Context) -> complex:
    if isinstance(node, Mapping):
        polar = read_options(_Polar, "point", node, context)
        return polar.from_ + polar.direction * polar.distance
    if isinstance(node, str) and not is_plain(node):
        if node not in context.points:
            raise unknown(message("drawing.earlier-point"), node, context.points)
        return context.points[node]
    return pair(node, context) + context.shift


def path(node: Any, context: Context) -> Points:
    steps = items(node)
    if len(steps) < 2:
        raise InputError(message("drawing.short-path"))
    points = [point(steps[0], context)]
    for step in steps[1:]:
        if isinstance(step, Mapping) and "to" in step:
            points += read_options(_Curve, "curve", step, context).after(points[-1])[1:]
        else:
            points.append(point(step, context))
    if len(points) > MAX_PATH:
        raise InputError(message("drawing.too-many-curves"))
    return tuple(points)


def label(node: Any, context: Context) -> Lettering:
    if not is_list(node):
        return _one_label(node, context)
    runs = [run for item in items(node) for run in (*lettering.words(", "), *_one_label(item, context))][1:]
    _short("".join(run.text for run in runs), context)
    return tuple(runs)


def _one_label(node: Any, context: Context) -> Lettering:
    lang = context.scene.lang if context.scene else ENGLISH
    if isinstance(node, Mapping):
        wordings = {_label_key(key): _short(node[key], context) for key in node}
        return lettering.literal(pick(wordings, lang))
    name = _short(node, context)
    quantity = context.scene.quantity(name) if context.scene and name.isidentifier() else None
    if quantity is None:
        return lettering.literal(name)
    if quantity.is_choice and context.scene:
        return lettering.words(pick(quantity.options[context.scene.option(name) or ""]["name"], lang)[:MAX_LABEL])
    return lettering.symbol(pick(quantity.symbol, lang)[:MAX_LABEL])


def _label_key(key: str) -> str:
    """Accept `text` or any language: a template may be in one that this exam does not use."""
    return key if key == "text" or is_language_code(key) else check_language(key)


def _short(node: Any, context: Context) -> str:
    if len(wording := text(node, context)) > MAX_LABEL:
        raise InputError(message("drawing.long-label", limit=MAX_LABEL))
    return wording


def _nudge(node: Any, context: Context) -> complex:
    if abs(found := pair(node, context)) > 50:
        raise InputError(message("drawing.nudge"))
    return found


def _millimetres(node: Any, context: Context) -> float:
    if not 30 <= (found := number(node, context)) <= 165:
        raise InputError(message("drawing.millimetres", value=f"{found:g}"))
    return found


def _x(node: Any, context: Context) -> float:
    return number(node, context) + context.shift.real


def _y(node: Any, context: Context) -> float:
    return number(node, context) + context.shift.imag


Point = Annotated[complex, point]
MaybePoint = Annotated[complex | None, point]
Path = Annotated[Points, path]
Millimetres = Annotated[float, _millimetres]
Number = Annotated[float, number]
Size = Annotated[float, size]
MaybeSize = Annotated[float | None, size]
MaybeX = Annotated[float | None, _x]
Y = Annotated[float, _y]
MaybeY = Annotated[float | None, _y]
Angle = Annotated[float, angle]
Direction = Annotated[complex, direction]
MaybeDirection = Annotated[complex | None, direction]
Flag = Annotated[bool, flag]
Id = Annotated[str, text]
Label = Annotated[Lettering, label]
MaybeLabel = Annotated[Lettering | None, label]
Fill = Annotated[str, keyword(FILLS)]
Style = Annotated[Pen, keyword(STYLES)]
Side = Annotated[complex | None, keyword(SIDES)]
Outline = Annotated[str, one_of("rectangle", "square", "circle", "ellipse", "triangle", "trapezoid", "semicircle")]


class _Polar(Struct, frozen=True):
    from_: Point
    direction: Direction
    distance: Number


class _Curve(Struct, frozen=True):
    to: Point
    around: MaybePoint = None
    through: MaybePoint = None
    parabola: MaybePoint = None

    def after(self, start: complex) -> Points:
        if self.around is not None:
            return geometry.arc_around(start, self.to, self.around)
        if self.through is not None:
            return geometry.arc_through(start, self.through, self.to)
        if self.parabola is not None:
            return geometry.parabola_through(start, self.parabola, self.to)
        raise InputError(message("drawing.curve-shape"))


class Labelled(Struct, frozen=True, kw_only=True):
    """Something with a label, which finds a free spot unless `side` or `nudge` says where it goes."""

    label: Label = ()
    side: Annotated[complex | None, keyword(SIDES | CORNERS)] = None
    nudge: Annotated[complex | None, _nudge] = None

    def spots(self, usual: Iterable[Spot]) -> list[Spot]:
        spots = list(usual)
        if self.side is not None:
            agreeing = (spot for spot in spots if geometry.dot(spot.direction, self.side) > 0.9)
            spots = [next(agreeing, structs.replace(spots[0], direction=self.side))]
        return spots if self.nudge is None else [structs.replace(spots[0], point=spots[0].point + self.nudge)]

    def name(self, sheet: Canvas, usual: Iterable[Spot]) -> None:
        if self.label:
            sheet.write(self.label, self.spots(usual))


class FigurePart(Labelled, frozen=True):
    def draw(self, sheet: Canvas) -> None:
        raise NotImplementedError

    def finish(self, sheet: Canvas) -> None:
        """Draw whatever has to keep clear of later parts."""
