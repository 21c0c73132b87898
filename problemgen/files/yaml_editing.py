"""Writing changed values back into YAML, so that whatever did not change keeps its spelling and its comments."""

import re
from collections.abc import Iterator
from contextlib import suppress
from textwrap import dedent
from typing import Any, ClassVar

import yaml

from problemgen.errors import InputError
from problemgen.files.yaml import parse_yaml, place_of, split_place

_LONGEST_LINE = 110
_REMARK = re.compile(r"\s*(#|$)")
_KEY = re.compile(r"""("[^"]*"|'[^']*'|.+?):(?=\s|$)""")


class _TextDumper(yaml.SafeDumper):
    """Leaves numbers and `no` unquoted, since `parse_yaml` reads every scalar as text."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]


def plain(node: Any) -> Any:
    """Return a copy of parsed YAML as ordinary texts, lists and dicts."""
    if isinstance(node, dict):
        return {str(key): plain(value) for key, value in node.items()}
    return [plain(item) for item in node] if isinstance(node, list) else str(node)


def rewritten(text: str, data: Any) -> str:
    """Return YAML that reads as `data`, and differs from `text` only in the entries that do.

    Where that cannot be done, as when an anchor's value changes, all the data is written afresh.
    """
    with suppress(InputError):
        merged = "\n".join(_merged(text.rstrip("\n").split("\n"), _read(text), data)) + "\n"
        if _is_same(_read(merged), data):
            return merged
    return "\n".join(_block(data)) + "\n"


def entry_at(text: str, line: int) -> tuple[str, int | None]:
    """Return the section that holds a line, counted from 1, and the position of the entry in that section."""

    def last_begun(nodes: Any) -> int | None:
        return max((i for i, node in enumerate(nodes) if split_place(place_of(node))[1] <= line), default=None)

    with suppress(InputError):
        if isinstance(root := parse_yaml(text, ""), dict) and (index := last_begun(root)) is not None:
            key, section = list(root.items())[index]
            return str(key), None if isinstance(section, str) else last_begun(section)
    return "", None


def _read(text: str) -> Any:
    return plain(parse_yaml(text, ""))


def _is_same(first: Any, second: Any) -> bool:
    """Compare with the order of the keys, which is that of a template's cases."""
    return repr(first) == repr(second)


def _merged(lines: list[str], old: Any, new: Any) -> list[str]:
    """Rewrite a block that starts in the first column."""
    if _is_same(old, new):
        return lines
    is_list = isinstance(old, list)
    opening = re.compile(r"-( |$)" if is_list else r"(?!-( |$)|---)[^\s#\[{}\]]")
    starts = [index for index, line in enumerate(lines) if opening.match(line)]
    if type(old) is not type(new) or isinstance(old, str) or not new or len(starts) != len(old) or not old:
        return _block(new)
    tops = [_top_of(lines, start) for start in starts]
    end = _top_of(lines, len(lines))
    bodies = [lines[start:stop] for start, stop in zip(starts, [*tops[1:], end], strict=True)]
    before, after = _entries(old), _entries(new)
    written: list[str] = []
    for (key, value), index in zip(after, _origins(before, after), strict=True):
        if index is None:
            written += _entry(key, value)
        else:
            written += lines[tops[index] : starts[index]] + _changed(bodies[index], before[index], key, value)
    return written + lines[end:]


def _top_of(lines: list[str], start: int) -> int:
    """Return where the comments and blank lines above a line begin."""
    while start and re.match(r"#|\s*$", lines[start - 1]):
        start -= 1
    return start


def _entries(node: Any) -> list[tuple[str | None, Any]]:
    return list(node.items()) if isinstance(node, dict) else [(None, item) for item in node]


def _origins(before: list[tuple[str | None, Any]], after: list[tuple[str | None, Any]]) -> Iterator[int | None]:
    """Yield the old entry from which each new one comes: that with its key or its value, or else that in its place."""
    names = [[repr(value) if key is None else key for key, value in entries] for entries in (before, after)]
    free = dict(enumerate(names[0]))
    for place, name in enumerate(names[1]):
        index = next((index for index, old in free.items() if old == name), None)
        if index is None and place in free and free[place] not in names[1][place:]:
            index = place
        free.pop(-1 if index is None else index, None)
        yield index


def _changed(body: list[str], before: tuple[str | None, Any], key: str | None, value: Any) -> list[str]:
    old_key, old = before
    opened = re.match(r"-", body[0]) if key is None else _KEY.match(body[0])
    if opened is None:
        return _entry(key, value)
    head, rest = opened[0] if key == old_key else _head(key), body[0][opened.end() :]
    if _is_same(old, value):
        return [head + rest, *body[1:]]
    if value and type(old) is type(value) and not isinstance(old, str):
        if _REMARK.match(rest):
            return [head + rest, *_indented(_merged(_dedented(body[1:]), old, value))]
        if key is None and rest.lstrip()[0] not in "[{":
            return _dashed(_merged(_dedented([f" {rest}", *body[1:]]), old, value))
    first, *others = _entry(key, value)
    return [first + _comment(body), *others]


def _comment(body: list[str]) -> str:
    """Return the comment that ends an entry's first line."""
    for mark in re.finditer(r"\s+#", body[0]):
        with suppress(InputError):
            if _read("\n".join([body[0][: mark.start()], *body[1:]])) == _read("\n".join(body)):
                return body[0][mark.start() :]
    return ""


def _block(node: Any) -> list[str]:
    if isinstance(node, str) or not node:
        return [_inline(node)]
    return [line for key, value in _entries(node) for line in _entry(key, value)]


def _entry(key: str | None, value: Any) -> list[str]:
    line = f"{_head(key)} {_inline(value)}"
    inner = [] if isinstance(value, str) else [item for _, item in _entries(value)]
    if not inner or (len(line) <= _LONGEST_LINE and not any(isinstance(item, dict) for item in inner)):
        return [line]
    return _dashed(_block(value)) if key is None else [_head(key), *_indented(_block(value))]


def _head(key: str | None) -> str:
    return "-" if key is None else f"{_inline(key)}:"


def _inline(value: Any) -> str:
    is_text = isinstance(value, str)
    style = '"' if is_text and (not value or not value.isprintable()) else None
    options = {"allow_unicode": True, "sort_keys": False, "width": 10**6, "default_style": style}
    written: str = yaml.dump([value], Dumper=_TextDumper, default_flow_style=not is_text, **options)  # type: ignore[call-overload]
    return written.strip()[2:] if is_text else written.strip()[1:-1]


def _dedented(lines: list[str]) -> list[str]:
    return dedent("\n".join(lines)).split("\n")


def _indented(lines: list[str]) -> list[str]:
    return [f"  {line}" if line else "" for line in lines]


def _dashed(lines: list[str]) -> list[str]:
    return [f"- {lines[0]}", *_indented(lines[1:])]
