"""The schema of figures and charts, from the dataclass of each part and the reader of each option."""

from typing import Any, get_args, get_type_hints

from problemgen.figures import options
from problemgen.figures.charts.options import ITEMS, Axis, Chart
from problemgen.figures.figure import PARTS, Group, Room
from problemgen.figures.parts.pipes import Heads
from problemgen.figures.reading import Keyword, ListOf, OneOf, Reader, flag, options_of
from problemgen.lint.schemas.shapes import (
    OTHER_LANGUAGES,
    SCALAR,
    Schema,
    array,
    either,
    record,
    ref,
    some,
    suggested,
    word,
)
from problemgen.locales import LANGUAGES
from problemgen.template import keys

_CONDITIONS = {"when": SCALAR, "only": word(("ticket", "solution"))}
_BY_READER: dict[Reader, Schema] = {
    options.label: ref("label"),
    flag: suggested(("yes", "no")),
    options.point: ref("point"),
    options.path: array({}),
}


def definitions() -> dict[str, Schema]:
    parts = {name: _options(name, kind) for name, kind in PARTS.items()} | {"size": _options("size", Room)}
    parts["group"] = _options("group", Group, parts=array(ref("part")))
    parts["image"] = either({"type": "string"}, record("part image", *keys.IMAGE, _CONDITIONS))
    items = {name: _options(f"chart-{name}", kind) for name, kind in ITEMS.items()}
    return {
        "part": _one_of("parts", parts),
        "chart": _one_of("parts", {"chart": _options("chart", Chart, parts=array(_one_of("chart-parts", items)))}),
        "axis": either(SCALAR, _options("axis", Axis)),
        "label": some(either(SCALAR, record("text", (), ("text", *LANGUAGES)) | OTHER_LANGUAGES)),
        "point": either(SCALAR, array(SCALAR) | {"minItems": 2, "maxItems": 2}, {"type": "object"}),
    }


def _one_of(section: str, shapes: dict[str, Schema]) -> Schema:
    return record(section, (), shapes, shapes) | {"minProperties": 1, "maxProperties": 1}


def _options(name: str, kind: type[Any], **own: Schema) -> Schema:
    readers, required = options_of(kind)  # type: ignore[arg-type]
    hints = get_type_hints(kind)
    shapes = {key: _shape(reader, hints[attribute]) for key, (attribute, reader) in readers.items()} | _CONDITIONS | own
    return record(f"part {name}", required, [key for key in shapes if key not in required], shapes)


def _shape(reader: Reader, hint: Any) -> Schema:
    """Return an option's schema. One whose reader is not known here may be anything."""
    kinds = get_args(hint) or (hint,)
    if isinstance(reader, Keyword):
        return word(reader.values)
    if isinstance(reader, OneOf):
        return suggested(reader.words)
    if isinstance(reader, ListOf):
        return array(_options(reader.name, reader.kind))
    if Heads in kinds:
        return _options("heads", Heads)
    if Axis in kinds:
        return ref("axis")
    return _BY_READER.get(reader, SCALAR if hint in (float, str, float | None) else {})
