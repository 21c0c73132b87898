"""Reading a part's options into a frozen record, whose annotations say how each option is read.

One reader serves both for drawing and, with no scene, for checking a template as it is loaded.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, TypeVar

from msgspec import structs

from problemgen.errors import InputError, located
from problemgen.figures.scene import Scene
from problemgen.files.spelling import unknown
from problemgen.files.yaml import place_of
from problemgen.locales import message

MAX_PARTS = 300
MAX_ITEMS = 100

_Part = TypeVar("_Part")


@dataclass
class Context:
    scene: Scene | None
    shift: complex = 0j
    points: dict[str, complex] = field(default_factory=dict)
    pipes: dict[str, Any] = field(default_factory=dict)
    parts: int = 0
    watch: "Callable[[Reader, Any], None] | None" = None
    """Is shown each option, as it was written, with its reader."""


Reader = Callable[[Any, Context], Any]


def read_options(kind: type[_Part], name: str, node: Any, context: Context) -> _Part:
    readers, required = options_of(kind)  # type: ignore[arg-type]
    if not isinstance(node, Mapping):
        raise InputError(message("drawing.needs-braces", part=name, option=next(iter(required or readers))))
    values = {}
    for key, value in node.items():
        if key in ("when", "only"):
            continue
        if key not in readers:
            raise _unknown_option(name, key, value, [*readers, "when", "only"])
        attribute, reader = readers[key]
        if context.watch:
            context.watch(reader, value)
        try:
            values[attribute] = reader(value, context)
        except InputError as error:
            raise InputError(
                message("drawing.in-option", part=name, option=key, cause=error.cause), error.place or place_of(value)
            ) from None
    for key in required:
        if key not in node:
            raise InputError(message("drawing.lacks-option", part=name, option=key), place_of(node))
    return kind(**values)


def entries(nodes: Any, known: Sequence[str], context: Context) -> Iterator[tuple[str, Any]]:
    """Yield the name and the options of each part in a list that applies to the scene."""
    if not is_list(nodes):
        raise InputError(message("drawing.needs-parts"), place_of(nodes))
    for node in nodes:
        with located(place_of(node)):
            context.parts += 1
            if context.parts > MAX_PARTS:
                raise InputError(message("drawing.too-many-parts", limit=MAX_PARTS))
            if not isinstance(node, Mapping) or len(node) != 1:
                raise InputError(message("drawing.part-form"))
            ((name, options),) = node.items()
            if name not in known:
                raise unknown(message("drawing.part"), name, known)
            wanted = applies(options, context)
        if wanted:
            yield name, options


def applies(options: Any, context: Context) -> bool:
    if not isinstance(options, Mapping):
        return True
    only = text(options.get("only", ""), context)
    if only not in ("", "ticket", "solution"):
        raise unknown(message("drawing.value-of-only"), only, ("ticket", "solution"), place_of(options["only"]))
    if context.scene and only and context.scene.solved != (only == "solution"):
        return False
    return "when" not in options or flag(options["when"], context) or not context.scene


def is_list(node: Any) -> bool:
    return isinstance(node, list | tuple)


def text(node: Any, context: Context) -> str:
    if not isinstance(node, str):
        raise InputError(message("drawing.needs-word"), place_of(node))
    return str(node)


def flag(node: Any, context: Context) -> bool:
    """Read `yes`, `no` or a condition."""
    word = text(node, context)
    if word.lower() in ("yes", "true", "no", "false"):
        return word.lower() in ("yes", "true")
    return context.scene.holds(word) if context.scene else True


@dataclass(frozen=True, eq=False)
class OneOf:
    """A reader of one of these words, or of the name of a choice whose option is one of them."""

    words: tuple[str, ...]

    def __call__(self, node: Any, context: Context) -> str:
        word = text(node, context)
        if word in self.words:
            return word
        if context.scene is None and word.isidentifier():
            return self.words[0]
        option = context.scene.option(word) if context.scene else None
        if option not in self.words:
            raise unknown(message("drawing.value"), option or word, self.words)
        return option


@dataclass(frozen=True, eq=False)
class Keyword:
    """A reader of fixed words, each of which stands for a value."""

    values: Mapping[str, Any]

    def __call__(self, node: Any, context: Context) -> Any:
        if (word := text(node, context)) not in self.values:
            raise unknown(message("drawing.value"), word, self.values)
        return self.values[word]


@dataclass(frozen=True, eq=False)
class ListOf:
    kind: type[Any]
    name: str

    def __call__(self, node: Any, context: Context) -> tuple[Any, ...]:
        wanted = (item for item in items(node) if applies(item, context))
        return tuple(read_options(self.kind, self.name, item, context) for item in wanted)


def one_of(*words: str) -> Reader:
    return OneOf(words)


def keyword(values: Mapping[str, Any]) -> Reader:
    return Keyword(values)


def list_of(kind: type[Any], name: str) -> Reader:
    return ListOf(kind, name)


def items(node: Any) -> Sequence[Any]:
    if not is_list(node):
        raise InputError(message("drawing.needs-list"))
    if len(node) > MAX_ITEMS:
        raise InputError(message("drawing.long-list", limit=MAX_ITEMS))
    found: Sequence[Any] = node
    return found


def _unknown_option(name: str, key: str, value: Any, known: list[str]) -> InputError:
    if value == "":
        cause = message("drawing.no-value", option=key[:50])
        return InputError(cause, place_of(key))
    return unknown(message("drawing.option-of", part=name), key, known, place_of(key))


@cache
def options_of(kind: type[Any]) -> tuple[dict[str, tuple[str, Reader]], list[str]]:
    """Return each option's attribute and reader, and the options that are required."""
    fields = structs.fields(kind)
    readers = {item.name.rstrip("_"): (item.name, item.type.__metadata__[0]) for item in fields}
    return readers, [item.name.rstrip("_") for item in fields if item.required]
