"""YAML in which every scalar stays the text that was typed and remembers its line.

YAML's own typing would turn `no` and `on` into booleans and lose the zero of `0.50`.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from problemgen.errors import InputError
from problemgen.files.spelling import QUOTES
from problemgen.files.text import read_text
from problemgen.locales import message

MAX_DEPTH = 20
MAX_VALUES = 100_000
MAX_VALUE_LENGTH = 10_000
MAX_CHARACTERS = 1_000_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
# A word processor's spaces become plain ones, and what has no width goes.
_INVISIBLE = {
    **dict.fromkeys(map(ord, "\u00a0\u2002\u2003\u2007\u2009\u202f\u3000"), " "),
    **dict.fromkeys(map(ord, "\u00ad\u200b\u200e\u200f\u2060\ufeff")),
}


class Scalar(str):
    place: str
    span: tuple[int, int]


class Items(list[Any]):
    place: str


class Entries(dict[str, Any]):
    place: str


def place_of(node: object) -> str:
    """Return 'file:line' for anything read by this module, and an empty text for anything else."""
    return getattr(node, "place", "")


def split_place(place: str) -> tuple[str, int]:
    """Return the file and the line of 'file:line'. Any other place has line 0."""
    file, _, line = place.rpartition(":")
    return (file, int(line)) if line.isdecimal() else (place, 0)


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, source: str) -> Any:
    text = _without_tabs(text if text.isascii() else text.translate(_INVISIBLE), source)
    # An example copied from a page often brings its fences along.
    text = re.sub(r"(?m)^```\w* *$", "", text) if "```" in text else text
    try:
        return _Reader(yaml.parse(text, _Loader), source).document()
    except yaml.MarkedYAMLError as error:
        line, remedy = _diagnosis(error, text.split("\n"))
        raise InputError(
            message("files.bad-yaml", problem=error.problem, remedy=remedy), f"{source}:{line + 1}"
        ) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(text.find(chr(error.character)), 0)) + 1 if error.character >= 0 else 1
        raise InputError(message("files.control"), f"{source}:{line}") from None


def _without_tabs(text: str, source: str) -> str:
    """Turn tabs into spaces. Refuse a mixture of the two, whose meaning depends on the editor."""
    if "\t" not in text:
        return text
    tabbed = re.search(r"^ *\t[ \t]*[^\s#]", text, re.MULTILINE)
    if tabbed and re.search(r"^ [ \t]*[^\s#]", text, re.MULTILINE):
        line = text.count("\n", 0, tabbed.start()) + 1
        raise InputError(message("files.tab"), f"{source}:{line}")
    return re.sub(r"^\t+", lambda tabs: "  " * len(tabs[0]), text, flags=re.MULTILINE).replace("\t", " ")


def _diagnosis(error: yaml.MarkedYAMLError, lines: list[str]) -> tuple[int, str]:
    """Return the line to blame, from 0, and the remedy. A parser often stumbles only on a line after the slip."""
    stumbled, began = (mark.line if mark else 0 for mark in (error.problem_mark, error.context_mark))
    context, problem = error.context or "", error.problem or ""
    line = began if re.search("flow|quoted|simple key", context) else stumbled
    typed = lines[line] if line < len(lines) else ""
    earlier = next((index for index in range(min(line, len(lines)) - 1, -1, -1) if lines[index].strip()), line)
    if re.search(rf"[:\[,-] *[{QUOTES}]", typed):
        return line, message("files.quotes")
    if "escape" in problem or "hexdecimal" in problem:
        return line, message("files.backslash")
    if "quoted" in context:
        return line, message("files.close-quote")
    if re.search(r": +%", typed):
        return line, message("files.per-cent")
    if "flow" in context:
        return line, message("files.close-bracket")
    for suspect in (line, earlier):
        if suspect < len(lines) and (bare := re.fullmatch(r" *(\w+) ?=[^:]*", lines[suspect])):
            return suspect, message("files.name-equation", name=bare[1])
        if suspect < len(lines) and re.match(r" *(- )?[\w-]+(:[^\s]| *$| [^:]*$)", lines[suspect]):
            return suspect, message("files.colon-after")
    if re.search(r"=.* : ", typed):
        return line, message("files.divide")
    if re.search(r": +\{\{|: .*: ", typed) and not re.search(r": +(\{[^{]|\[)", typed):
        return line, message("files.quote-text")
    return line, message("files.indent")


def touch_at_a_comma(first: object, second: object) -> bool:
    """Tell whether only a comma between two digits parts these values."""
    if not isinstance(first, Scalar) or not isinstance(second, Scalar):
        return False
    return first[-1:].isdigit() and second[:1].isdigit() and second.span[0] == first.span[1] + 1


def _rejoined(first: Scalar, second: Any) -> Scalar:
    """Join a number that YAML split: inside { }, it takes the 5 of `draw: 0,5` for a name with no value."""
    whole = Scalar(f"{first},{second}")
    whole.place, whole.span = first.place, (first.span[0], second.span[1])
    return whole


class _Size(NamedTuple):
    values: int
    characters: int
    depth: int


class _Reader:
    """Builds values from parser events, so that depth and size are limited before memory is spent."""

    def __init__(self, events: Iterator[Any], source: str) -> None:
        self.events = events
        self.source = source
        self.anchors: dict[str, tuple[Any, _Size]] = {}
        self.values = self.characters = self.deepest = 0

    def document(self) -> Any:
        found = [
            self.value(next(self.events), 0) for event in self.events if isinstance(event, yaml.DocumentStartEvent)
        ]
        found = [document for document in found if document != ""]
        if len(found) != 1:
            cause = message("files.several") if found else message("files.empty")
            raise InputError(cause, self.source)
        return found[0]

    def value(self, event: Any, depth: int) -> Any:
        place = f"{self.source}:{event.start_mark.line + 1}"
        if isinstance(event, yaml.ScalarEvent):
            return self.scalar(event, depth, place)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(message("files.alias", name=event.anchor), place)
            repeated, size = self.anchors[str(event.anchor)]
            self.spend(size.values, size.characters, depth + size.depth, place)
            return repeated
        values, characters, deepest = self.values, self.characters, self.deepest
        self.deepest = depth
        self.spend(1, 0, depth, place)
        node = Items(self.children(depth)) if isinstance(event, yaml.SequenceStartEvent) else self.entries(depth, place)
        node.place = place
        if event.anchor:
            size = _Size(self.values - values, self.characters - characters, self.deepest - depth)
            self.anchors[event.anchor] = node, size
        self.deepest = max(self.deepest, deepest)
        return node

    def scalar(self, event: Any, depth: int, place: str) -> Scalar:
        node = Scalar(event.value)
        if len(node) > MAX_VALUE_LENGTH:
            raise InputError(message("files.long-text", limit=MAX_VALUE_LENGTH), place)
        self.spend(1, len(node), depth, place)
        node.place, node.span = place, (event.start_mark.index, event.end_mark.index)
        if event.anchor:
            self.anchors[event.anchor] = (node, _Size(1, len(node), 0))
        return node

    def children(self, depth: int) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.value(event, depth + 1)

    def entries(self, depth: int, place: str) -> Entries:
        entries = Entries()
        children = self.children(depth)
        for key in children:
            if not isinstance(key, str):
                raise InputError(message("files.quote-braces"), place)
            value = next(children)
            if value == "" and touch_at_a_comma(entries.get(last := next(reversed(entries), "")), key):
                entries[last] = _rejoined(entries[last], key)
            elif key in entries:
                raise InputError(message("files.twice", name=key), place_of(key))
            else:
                entries[key] = value
        return entries

    def spend(self, values: int, characters: int, depth: int, place: str) -> None:
        """Count a value against the limits. An alias counts as all that it repeats."""
        self.values += values
        self.characters += characters
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise InputError(message("files.too-deep", limit=MAX_DEPTH), place)
        if self.values > MAX_VALUES:
            raise InputError(message("files.many-values", limit=MAX_VALUES), place)
        if self.characters > MAX_CHARACTERS:
            raise InputError(message("files.many-characters", limit=MAX_CHARACTERS), place)
