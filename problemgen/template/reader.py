"""Putting a template together from its YAML."""

from collections.abc import Callable
from typing import Any

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.yaml import place_of
from problemgen.formula.tree import names
from problemgen.template import sections
from problemgen.template.conventions import Conventions
from problemgen.template.equations import EquationReader
from problemgen.template.glossary import Glossary
from problemgen.template.model import ASK, Ask, Drawing, Equation, Mistake, Table, Template
from problemgen.template.quantities import read_draws, read_quantity
from problemgen.template.scope import Scope
from problemgen.template.values import read_id, read_text

MAX_ENTRIES = 200

_REQUIRED = ("id", "title", "text", "quantities", "equations", "asks")
_OPTIONAL = ("require", "mistakes", "sweeps", "figure", "charts")


def read_template(node: Any, glossary: Glossary, conventions: Conventions, tables: Callable[[str], Table]) -> Template:
    entries = fields.document(node, "a template", _REQUIRED, _OPTIONAL)
    named = {key: _named(entries.get(key, {}), key) for key in ("quantities", "equations", "asks", "sweeps")}
    declared = named["quantities"]
    places = {f"{part}.{key}": place_of(key) for part, nodes in named.items() for key in nodes}
    places |= {str(key): place_of(key) for key in entries} | {"": place_of(node)}

    read = {str(name): read_quantity(name, value, glossary, tables) for name, value in declared.items()}
    constants = {name: value for name, value in conventions.values.items() if name not in declared}
    scope = Scope(
        {name: quantity for name, (quantity, _) in read.items()}
        | {name: conventions.quantities[name] for name in constants},
        {name: table for name, (_, table) in read.items() if table},
        tuple(read_id(key, "an ask's id") for key in named["asks"]),
    )
    reader = EquationReader(scope, glossary, conventions.rules)
    equations = _read_equations(declared, named["equations"], reader)
    keys = [equation.key for equation in equations]
    computed = {equation.subject for equation in equations}
    choices = {name: tuple(q.options) for name, q in scope.quantities.items() if q.options and name not in computed}

    charts = _drawing(entries.get("charts"), "a chart")
    sweeps = list(map(str, named["sweeps"]))
    asks = {str(key): sections.read_ask(key, value, scope, sweeps, len(charts)) for key, value in named["asks"].items()}
    for ask in asks.values():
        _check_ask(ask, list(choices), list(constants), places[f"asks.{ask.id}"])
    if not asks:
        raise InputError("a template needs at least one ask, such as 'main: {find: [Q]}'.", place_of(entries["asks"]))
    mistakes: dict[str, Mistake] = {}
    for item in fields.items(entries.get("mistakes")):
        mistake = sections.read_mistake(item, reader, keys, list(mistakes))
        mistakes[mistake.id] = mistake
        places[f"mistakes.{mistake.id}"] = place_of(item)

    return Template(
        id=read_id(entries["id"], "the id"),
        title=read_text(entries["title"], "the title"),
        text=sections.read_passages(entries["text"], scope),
        quantities=scope.quantities,
        tables=scope.tables,
        choices=choices,
        draws={
            str(name): read_draws(value["draw"], scope.quantities[name], scope, list(choices))
            for name, value in declared.items()
            if "draw" in value
        },
        constants=constants,
        equations=equations,
        requirements=tuple(sections.read_requirements(entries.get("require"), scope)),
        asks=asks,
        mistakes=tuple(mistakes.values()),
        sweeps=tuple(sections.read_sweep(key, value, scope, keys) for key, value in named["sweeps"].items()),
        figure=_drawing(entries.get("figure"), "a part of the figure"),
        charts=charts,
        places=places,
    )


def _named(node: Any, what: str) -> dict[str, Any]:
    entries = fields.mapping(node, f"`{what}`")
    if len(entries) > MAX_ENTRIES:
        raise InputError(f"`{what}` has more entries than the limit of {MAX_ENTRIES}.", place_of(node))
    return entries


def _read_equations(quantities: dict[str, Any], nodes: dict[str, Any], reader: EquationReader) -> tuple[Equation, ...]:
    lookups = {str(name): node["lookup"] for name, node in quantities.items() if "lookup" in node}
    for key in nodes:
        if key in lookups:
            raise InputError(f"'{key}' already has a `lookup`. Keep either that or this equation.", place_of(key))
    return (
        *(reader.lookup(name, node) for name, node in lookups.items()),
        *(reader.equation(key, node) for key, node in nodes.items()),
    )


def _check_ask(ask: Ask, drawn_choices: list[str], constants: list[str], place: str) -> None:
    if ask.when and not set(names(ask.when)) <= {ASK, *drawn_choices}:
        raise InputError("an ask's `when` may test only drawn choices. Limit numbers under `require`.", place)
    for name in ask.find + ask.give + ask.hide:
        if name in drawn_choices or name in constants:
            raise InputError(f"'{name}' is settled before solving starts, so an ask cannot name it.", place)


def _drawing(node: Any, what: str) -> Drawing:
    return tuple(fields.mapping(item, what) for item in fields.items(node))
