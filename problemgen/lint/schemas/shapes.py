"""The building blocks of a schema. An editor types scalars itself, so a value may be a number where we read text."""

from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from problemgen.files.yaml import read_yaml
from problemgen.locales import LANGUAGES

Schema = dict[str, Any]

SCALAR: Schema = {"type": ["string", "number", "boolean"]}


def ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def either(*shapes: Schema) -> Schema:
    return {"anyOf": list(shapes)}


def array(item: Schema) -> Schema:
    return {"type": "array", "items": item}


def some(item: Schema) -> Schema:
    """Allow one item, or a list of them."""
    return either(item, array(item))


def named(value: Schema) -> Schema:
    return {"type": "object", "additionalProperties": value}


def word(allowed: Iterable[str]) -> Schema:
    return {"enum": [option for option in allowed if option]}


def suggested(examples: Iterable[str]) -> Schema:
    return SCALAR | ({"examples": listed} if (listed := list(examples)) else {})


def cases(value: Schema) -> Schema:
    """Allow the value, or `when …:` and `otherwise:` with a value each."""
    listed = {"type": "object", "patternProperties": {"^(when .+|otherwise)$": value}, "additionalProperties": False}
    return either(value, listed | {"minProperties": 1})


def record(
    section: str, required: Iterable[str], optional: Iterable[str], shapes: Mapping[str, Schema] | None = None
) -> Schema:
    """Describe a mapping of settings. One that `shapes` does not list is a scalar."""
    required = list(required)
    properties = {key: described(section, key, (shapes or {}).get(key, SCALAR)) for key in (*required, *optional)}
    schema: Schema = {"type": "object", "properties": properties, "additionalProperties": False}
    return schema | ({"required": required} if required else {})


def described(section: str, key: str, shape: Schema) -> Schema:
    """Add a setting's description. `part tank` falls back on those under `part`, and everything on `any`."""
    sections = (_descriptions().get(name, {}) for name in (section, section.split()[0], "any"))
    description = next((str(known[key]) for known in sections if key in known), "")
    # Beside a $ref, draft 7 ignores all else.
    return ({"description": description} if description else {}) | ({"allOf": [shape]} if "$ref" in shape else shape)


@cache
def _descriptions() -> Any:
    return read_yaml(Path(__file__).with_name("descriptions.yaml"))


SCALARS, TEXT = ref("scalars"), ref("text")
OTHER_LANGUAGES: Schema = {"patternProperties": {"^[a-z]{2}$": SCALAR}}
SHARED = {"scalars": some(SCALAR), "text": either(SCALAR, record("text", (), LANGUAGES) | OTHER_LANGUAGES)}
