"""YAML in which every scalar stays the text that was typed and remembers its line.

YAML's own typing would turn `no` and `on` into booleans and lose the zero of `0.50`.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from problemgen.errors import InputError
from problemgen.files.text import read_text

MAX_DEPTH = 20
MAX_VALUES = 100_000

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Scalar(str):
    place: str
    span: tuple[int, int]


class Items(list[Any]):
    place: str


class Entries(dict[str, Any]):
    place: str


def place_of(node: object) -> str:
    """'file:line' for anything read by this module; empty for anything else."""
    return getattr(node, "place", "")


def read_yaml(path: Path) -> Any:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, source: str) -> Any:
    try:
        return _Reader(yaml.parse(text, _Loader), source).document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        line = mark.line + 1 if mark else 1
        raise InputError(
            f"this is not valid YAML ({error.problem}). Indent with spaces, close every bracket, and put quotes "
            "round a text that holds ': ' or starts with a bracket.",
            f"{source}:{line}",
        ) from None
    except yaml.reader.ReaderError as error:
        raise InputError(
            f"the file holds a control character (position {error.position}). Delete it.", source
        ) from None


class _Reader:
    """Builds values from parser events, so that depth and size are limited before memory is spent."""

    def __init__(self, events: Iterator[Any], source: str) -> None:
        self.events = events
        self.source = source
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def document(self) -> Any:
        found = [
            self.value(next(self.events), 0) for event in self.events if isinstance(event, yaml.DocumentStartEvent)
        ]
        found = [document for document in found if document != ""]
        if len(found) != 1:
            cause = (
                "the file holds several documents. Remove the '---' between them." if found else "the file is empty."
            )
            raise InputError(cause, self.source)
        return found[0]

    def value(self, event: Any, depth: int) -> Any:
        place = f"{self.source}:{event.start_mark.line + 1}"
        if depth > MAX_DEPTH:
            raise InputError(f"lists and sections are nested deeper than the limit of {MAX_DEPTH}.", place)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise InputError(f"'*{event.anchor}' refers to no earlier '&{event.anchor}'.", place)
            repeated, size = self.anchors[str(event.anchor)]
            self.spend(size, place)
            return repeated
        before = self.count
        self.spend(1, place)
        node: Scalar | Items | Entries
        if isinstance(event, yaml.ScalarEvent):
            node = Scalar(event.value)
            node.span = event.start_mark.index, event.end_mark.index  # type: ignore[union-attr]
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(self.children(depth))
        else:
            node = self.entries(depth, place)
        node.place = place
        if event.anchor:
            self.anchors[event.anchor] = node, self.count - before
        return node

    def children(self, depth: int) -> Iterator[Any]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield self.value(event, depth + 1)

    def entries(self, depth: int, place: str) -> Entries:
        entries = Entries()
        children = self.children(depth)
        for key in children:
            if not isinstance(key, str):
                raise InputError("a text that starts with '{{' needs quotes round it.", place)
            if key in entries:
                raise InputError(f"'{key}' appears twice. Rename or remove one.", place_of(key))
            entries[key] = next(children)
        return entries

    def spend(self, size: int, place: str) -> None:
        self.count += size
        if self.count > MAX_VALUES:
            raise InputError(f"the file holds more values than the limit of {MAX_VALUES}.", place)
