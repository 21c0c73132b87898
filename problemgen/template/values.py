"""Reading the small values that templates, tables and banks share: texts, amounts, ranges and tolerances."""

import re
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from problemgen.errors import Allowance, InputError, located
from problemgen.files import fields
from problemgen.files.fields import NUMBER
from problemgen.files.spelling import look_alike_remedy
from problemgen.files.yaml import place_of
from problemgen.formula.dimensions import describe
from problemgen.locales import LANGUAGES, Text, is_language_code, message
from problemgen.template.keys import FORMS
from problemgen.template.model import Draw, Option, Tolerance
from problemgen.template.typed import latin_unit, plain
from problemgen.units import Unit, parse_unit

MAX_DRAW_VALUES = 100_000

_RANGE = re.compile(
    rf"({NUMBER})(?:\s*\.{{2,3}}\s*({NUMBER})(?:\s+step\s+({NUMBER}))?)?(?:\s*([A-Za-z%°]\S*)|\s+(1/\S+))?"
)


def read_text(node: Any, what: str) -> Text:
    """Read `{en: …, uk: …}`, or one phrase that serves every language."""
    if isinstance(node, str):
        return dict.fromkeys(LANGUAGES, " ".join(node.split()))
    phrases = fields.section(node, what, optional=language_keys(node))
    if not phrases:
        raise InputError(message("template.empty-phrase", what=what, codes=", ".join(LANGUAGES)), place_of(node))
    return {str(lang): " ".join(fields.text(phrase, what).split()) for lang, phrase in phrases.items()}


def language_keys(node: Any) -> tuple[str, ...]:
    """Return the keys that a phrase may have. A template may be in a language that this exam does not use."""
    own = [key for key in node if key not in LANGUAGES and is_language_code(key)] if isinstance(node, dict) else []
    return (*LANGUAGES, *own)


def read_option(node: Any, what: str) -> Option:
    if isinstance(node, dict) and "name" in node:
        return {str(form): read_text(words, what) for form, words in fields.section(node, what, optional=FORMS).items()}
    return {"name": read_text(node, what)}


def read_id(node: Any, what: str) -> str:
    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,63}", fields.text(node, what)):
        remedy = look_alike_remedy(node) or message("template.rename-it")
        raise InputError(message("template.bad-id", what=what, name=node[:70], remedy=remedy), place_of(node))
    return str(node)


def read_unit(node: Any, like: Unit | None = None) -> Unit:
    with located(place_of(node)):
        unit = parse_unit(latin_unit(plain(node, message("template.a-unit"))))
        if like and (unit.dimension != like.dimension or unit.is_angle != like.is_angle):
            expected = message("template.an-angle") if like.is_angle else describe(like.dimension)
            raise InputError(message("template.wrong-unit", unit=node, expected=expected))
        if like and unit.has_angle != like.has_angle:
            raise InputError(message("template.unit-of-turns", unit=node, usual=like.id))
    return unit


def read_amount(node: Any, unit: Unit) -> tuple[Decimal, Unit]:
    """Read `98.1 kPa`, or a bare number in `unit`."""
    with located(place_of(node)):
        start, stop, _, unit = _span(node, unit)
        if stop is not None:
            raise InputError(message("template.not-a-range"))
    return start, unit


def is_numeric_range(node: str) -> bool:
    return bool(_RANGE.fullmatch(latin_unit(plain(node, message("template.a-value")))))


def read_interval(node: Any, unit: Unit) -> tuple[float, float]:
    with located(place_of(node)):
        start, stop, _, unit = _span(node, unit)
        if stop is None or stop <= start:
            raise InputError(message("template.interval-shape"))
    return unit.to_si(float(start)), unit.to_si(float(stop))


def draw_allowance() -> Allowance:
    """Return the limit on the values in all the ranges of one template."""
    return Allowance(MAX_DRAW_VALUES, message("template.too-many-values", limit=MAX_DRAW_VALUES))


def read_draw(node: Any, unit: Unit, room: Allowance) -> Draw:
    """Read `2 .. 30 step 0.5`, one number, or a list of either; a unit may follow."""
    numbers: list[Decimal] = []
    stated: set[Unit] = set()
    ranges = []
    for item in fields.number_list(node):
        with located(place_of(item)):
            start, stop, step, own = _span(item, unit)
            numbers += [start] if stop is None else _steps(start, stop, step, room)
        ranges.append(stop is not None)
        stated.add(own)
    if len(stated) != 1:
        cause = message("template.mixed-units") if stated else message("template.no-values")
        raise InputError(cause, place_of(node))
    return Draw(tuple(sorted(dict.fromkeys(numbers))), stated.pop().id, all(ranges))


def read_tolerance(node: Any, unit: Unit | None) -> Tolerance:
    """Read `2 %`, an amount such as `0.5 kPa`, or a list of both. Without a unit, only per cent is possible."""
    relative = absolute = 0.0
    for item in fields.number_list(node):
        with located(place_of(item)):
            if (typed := plain(item, message("template.a-tolerance"))).endswith("%"):
                relative = size = float(fields.decimal(typed[:-1], message("template.a-tolerance"))) / 100
            elif unit is None or (re.fullmatch(NUMBER, item) and unit.id != "1"):
                raise InputError(message("template.tolerance-shape"))
            else:
                number, own = read_amount(item, unit)
                absolute = size = float(number) * own.factor
            if size <= 0 or relative > 0.5:
                raise InputError(message("template.tolerance-range"))
    if not relative and not absolute:
        raise InputError(message("template.empty-tolerance"), place_of(node))
    return Tolerance(relative, absolute)


def _span(node: Any, unit: Unit) -> tuple[Decimal, Decimal | None, Decimal | None, Unit]:
    match = _RANGE.fullmatch(latin_unit(plain(node, message("template.a-value"))))
    if not match:
        raise InputError(message("template.unreadable-range", text=node[:60]))
    stop, step = (fields.decimal(part, message("template.a-value")) if part else None for part in match.group(2, 3))
    own = match[4] or match[5]
    return fields.decimal(match[1], message("template.a-value")), stop, step, read_unit(own, unit) if own else unit


def _steps(start: Decimal, stop: Decimal, step: Decimal | None, room: Allowance) -> Iterator[Decimal]:
    if step is None:
        step = Decimal(1).scaleb(min(int(start.as_tuple().exponent), int(stop.as_tuple().exponent)))
    if stop < start or step <= 0:
        raise InputError(message("template.range-order"))
    count = int((stop - start) / step) + 1
    room.spend(count)
    return (start + index * step for index in range(count))


def without(node: dict[str, Any], key: str) -> Any:
    """Return a YAML mapping less one key, still knowing its line."""
    rest = type(node)({name: value for name, value in node.items() if name != key})
    vars(rest).update(vars(node))
    return rest
