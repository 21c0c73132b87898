"""Reading a template's `chain`, and the files of elements that it names."""

import math
import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from pathlib import Path
from typing import Any

from problemgen.errors import InputError, unknown
from problemgen.files import fields, shipped
from problemgen.files.yaml import place_of, read_yaml
from problemgen.locales import Text, message
from problemgen.template.chains.variables import Value, Variables, filled, filled_word, holds, worked_out
from problemgen.template.faults import Faults
from problemgen.template.index import is_path, own_file
from problemgen.template.keys import Keys
from problemgen.template.values import read_id, read_text

MAX_ELEMENTS = 300
MAX_CHAIN = 20
MAX_SETTINGS = 40

NAMED = ("quantities", "equations")
LISTED = ("text", "possible", "require", "mistakes", "explain", "assume", "figure")
STEP = Keys((), ("needs", "count", "set", "add", *NAMED, *LISTED))
ELEMENT = Keys(("kind",), ("title", "for", "drawn", "cases", *STEP.optional))
CATALOGUE = Keys((), ("start", "options", "elements", "finish"))
CHAIN = Keys(("order",), ("from", "drawn", *CATALOGUE.optional))


@dataclass(frozen=True)
class Element:
    """One link of a chain: where it may stand, how it changes the variables, and what it adds to the template."""

    name: str
    kind: str
    own: Variables
    """The options that `for` gave it, with their settings."""
    needs: tuple[tuple[str, Text], ...]
    """Each condition, with the reason for it if the author gave one."""
    counts: tuple[str, ...]
    sets: Mapping[str, Any]
    adds: Mapping[str, Any]
    pieces: Mapping[str, Any]
    cases: tuple["Element", ...] = ()
    title: Text = field(default_factory=dict)
    is_drawn: bool = True
    """False for one that only a listed scheme may have."""


@dataclass(frozen=True)
class Chain:
    """The elements that a template may use, and the orders in which it draws them."""

    start: Variables
    elements: Mapping[str, Element]
    finish: Element
    orders: tuple[tuple[tuple[Element | None, ...], ...], ...]
    """For each place of each order, what may stand there. None leaves it empty."""
    drawn: tuple[str, ...]
    """Further conditions on a scheme that is drawn, and not listed by a teacher."""
    place: str


def read_chain(node: Any, folder: Path | None) -> Chain:
    """Read a `chain`. Its own elements replace those of the files in `from`, and a later file's an earlier one's."""
    entries = fields.section(node, "`chain`", *CHAIN)
    names = fields.limit_length(fields.words(entries.get("from"), "`from`"), "`from`", MAX_CHAIN)
    catalogues = [*(read_catalogue(_path(name, folder)) for name in names), entries]
    start = {name: value for one in catalogues for name, value in _settings(one.get("start", {}), "`start`").items()}
    elements = read_elements(catalogues)
    finish: Any = next((one["finish"] for one in reversed(catalogues) if "finish" in one), {})
    orders = fields.limit_length(fields.items(entries["order"]), "`order`", MAX_CHAIN)
    if not orders or [] in orders:
        raise InputError(message("schemes.length", limit=MAX_CHAIN), place_of(entries["order"]))
    return Chain(
        start={str(name): worked_out(value, {}) for name, value in start.items()},
        elements=elements,
        finish=_read_step(fields.section(finish, "`finish`", optional=("cases", *STEP.optional))),
        orders=tuple(
            tuple(
                _read_place(place, elements) for place in fields.limit_length(fields.items(one), "`order`", MAX_CHAIN)
            )
            for one in (orders if all(isinstance(one, list) for one in orders) else [orders])
        ),
        drawn=fields.limit_length(fields.words(entries.get("drawn"), "`drawn`"), "`drawn`", MAX_SETTINGS),
        place=place_of(node),
    )


def read_catalogue(path: Path) -> dict[str, Any]:
    return fields.document(read_yaml(path), message("schemes.a-catalogue"), *CATALOGUE)


def read_elements(catalogues: Sequence[Mapping[str, Any]]) -> dict[str, Element]:
    """Read the elements of these files, and report all their faults at once."""
    faults, options = Faults(), _gathered(catalogues, "options")
    elements: dict[str, Element] = {}
    for name, element in _gathered(catalogues, "elements").items():
        with faults.noted(name):
            elements |= {one.name: one for one in _read_elements(name, element, options)}
        if len(elements) > MAX_ELEMENTS:
            raise InputError(message("files.too-many", what="`elements`", limit=MAX_ELEMENTS), place_of(name))
    faults.raise_any()
    return elements


def _gathered(catalogues: Sequence[Mapping[str, Any]], key: str) -> dict[str, Any]:
    return {name: node for one in catalogues for name, node in fields.mapping(one.get(key, {}), f"`{key}`").items()}


def _path(name: str, folder: Path | None) -> Path:
    if not is_path(name):
        known = {path.stem: path for path in sorted(shipped.TEMPLATES.glob("elements/*.yaml"))}
        return known[fields.one_of(name, message("schemes.catalogue"), list(known))]
    if not os.path.isfile(path := own_file(folder, name)):  # noqa: PTH113  Path.is_file raises for too long a name
        beside = [other.name for other in sorted(folder.glob("*.yaml"))] if folder else []
        raise unknown(message("template.file-called"), name, beside, place_of(name))
    return path


def _read_elements(name: str, node: Any, options: Mapping[str, Any]) -> Iterator[Element]:
    """Yield the element once for each combination of the options in its `for`."""
    entries = fields.section(node, message("schemes.the-element", name=name), *ELEMENT)
    step, kind = _read_step(entries), read_id(entries["kind"], "`kind`")
    varied = {key: fields.words(one, "`for`") for key, one in fields.mapping(entries.get("for", {}), "`for`").items()}
    if math.prod(map(len, varied.values())) > MAX_ELEMENTS:
        raise InputError(message("files.too-many", what="`for`", limit=MAX_ELEMENTS), place_of(entries["for"]))
    for key in varied:
        if f"<{key}>" not in name:
            raise InputError(message("schemes.option-in-name", name=name, option=key), place_of(name))
    drawn = fields.limit_length(fields.words(entries.get("drawn"), "`drawn`"), "`drawn`", MAX_SETTINGS)
    title = read_text(entries["title"], "`title`") if "title" in entries else {}
    for picked in product(*varied.values()):
        own: dict[str, Value] = {}
        for key, option in zip(varied, picked, strict=True):
            own |= {str(key): str(option), **_option_settings(key, option, options)}
        yield replace(
            step,
            name=read_id(filled_word(name, own), message("schemes.element")),
            kind=kind,
            own=own,
            title=title and read_text(filled(entries["title"], own), "`title`"),
            is_drawn=all(one == "yes" or (one != "no" and holds(one, own)) for one in drawn),
        )


def _option_settings(key: str, option: str, options: Mapping[str, Any]) -> dict[str, Value]:
    if key not in options:
        return {}
    known = fields.mapping(options[key], "`options`")
    settings = _settings(known[fields.one_of(option, message("template.option-called", choice=key), list(known))], key)
    return {f"{key}.{name}": worked_out(value, {}) for name, value in settings.items()}


def _read_step(entries: Mapping[str, Any]) -> Element:
    cases = fields.limit_length(fields.items(entries.get("cases")), "`cases`", MAX_CHAIN)
    needs = fields.limit_length(fields.items(entries.get("needs")), "`needs`", MAX_SETTINGS)
    pieces: dict[str, Any] = {key: fields.mapping(entries[key], f"`{key}`") for key in NAMED if key in entries}
    return Element(
        name="",
        kind="",
        own={},
        needs=tuple(need for item in needs for need in _read_needs(item)),
        counts=fields.limit_length(fields.words(entries.get("count"), "`count`"), "`count`", MAX_SETTINGS),
        sets=_settings(entries.get("set", {}), "`set`"),
        adds=_settings(entries.get("add", {}), "`add`"),
        pieces=pieces | {key: fields.items(entries[key]) for key in LISTED if key in entries},
        cases=tuple(_read_step(fields.section(case, "`cases`", *STEP)) for case in cases),
    )


def _read_needs(node: Any) -> list[tuple[str, Text]]:
    if isinstance(node, dict):
        reasons = fields.limit_length(node, "`needs`", MAX_SETTINGS)
        return [(condition, read_text(reason, "`needs`")) for condition, reason in reasons.items()]
    return [(fields.text(node, "`needs`"), {})]


def _settings(node: Any, what: str) -> dict[str, Any]:
    """Check that each variable is given a line of text, or a phrase by language."""
    settings = fields.limit_length(fields.mapping(node, what), what, MAX_SETTINGS)
    for value in settings.values():
        read_text(value, what)
    return settings


def _read_place(node: Any, elements: Mapping[str, Element]) -> tuple[Element | None, ...]:
    """Read a kind or an element, or several parted by `|`. A `?` after them lets the place stay empty."""
    written = fields.text(node, "`order`")
    found: list[Element | None] = []
    for name in (part.strip() for part in written.removesuffix("?").split("|")):
        if not (named := [one for one in elements.values() if name in (one.kind, one.name)]):
            known = dict.fromkeys([*(one.kind for one in elements.values()), *elements])
            raise unknown(message("schemes.kind"), name, known, place_of(node))
        found += [one for one in named if one.is_drawn or one.name == name]
    return (*found, None) if written.endswith("?") else tuple(found)
