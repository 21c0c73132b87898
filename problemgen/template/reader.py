"""Putting a template together from its YAML."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.spelling import in_latin
from problemgen.files.yaml import place_of
from problemgen.formula.tree import names
from problemgen.template import keys, sections
from problemgen.template.conventions import Conventions
from problemgen.template.equations import EquationReader
from problemgen.template.faults import Faults
from problemgen.template.glossary import Glossary
from problemgen.template.images import read_figure
from problemgen.template.model import ASK, Ask, Equation, Mistake, Table, Template
from problemgen.template.quantities import read_draws, read_quantity
from problemgen.template.scope import Scope
from problemgen.template.values import draw_allowance, read_id, read_text

MAX_SWEEPS = 20


def read_template(
    node: Any, glossary: Glossary, conventions: Conventions, tables: Callable[[str], Table], folder: Path | None = None
) -> Template:
    """`folder` holds its images."""
    if isinstance(node, dict) and "problems" in node:
        raise InputError("this is a bank, and a template is needed. Name one of its problems.", place_of(node))
    entries = fields.document(node, "a template", *keys.TEMPLATE)
    named = {key: _named(entries.get(key) or {}, key) for key in ("quantities", "equations", "asks", "sweeps")}
    fields.limit_length(named["sweeps"], "`sweeps`", MAX_SWEEPS)
    for key in ("text", "require", "mistakes"):
        fields.limit_length(fields.items(entries.get(key)), f"`{key}`")
    places = {f"{part}.{key}": place_of(key) for part, nodes in named.items() for key in nodes}
    places |= {str(key): place_of(key) for key in entries} | {"": place_of(node)}

    faults = Faults()
    declared = named["quantities"]
    constants = {name: value for name, value in conventions.values.items() if name not in declared}
    read = faults.named(declared, lambda name, value: read_quantity(name, value, glossary, tables))
    scope = Scope(
        {name: quantity for name, (quantity, _) in read.items()}
        | {name: conventions.quantities[name] for name in constants},
        {name: table for name, (_, table) in read.items() if table},
        tuple(map(str, named["asks"])),
        unread=frozenset(spelled for name in declared if name not in read for spelled in (name, in_latin(name))),
    )
    reader = EquationReader(scope, glossary, conventions.rules)
    lookups = {name: value["lookup"] for name, value in declared.items() if _has(value, "lookup")}
    equations = _read_equations(lookups, named["equations"], reader, faults)
    equation_keys = list(map(str, (*lookups, *named["equations"])))
    computed = {equation.subject for equation in equations}
    choices = {name: tuple(q.options) for name, q in scope.quantities.items() if q.options and name not in computed}
    # After a fault in an equation, a choice that it decides would pass for a drawn one.
    settled = [*constants, *(() if faults else choices)]

    charts = faults.listed(fields.items(entries.get("charts")), lambda item: fields.mapping(item, "a chart"))
    sweep_ids = list(map(str, named["sweeps"]))

    def read_ask(key: str, value: Any) -> Ask:
        read_id(key, "an ask's id")
        return _checked_ask(sections.read_ask(key, value, scope, sweep_ids, len(charts)), list(choices), settled)

    asks = faults.named(named["asks"], read_ask)
    room = draw_allowance()
    draws = faults.named(
        {name: value["draw"] for name, value in declared.items() if _has(value, "draw")},
        lambda name, value: read_draws(value, scope.quantity(name), scope, list(choices), room),
    )
    mistakes: dict[str, Mistake] = {}
    for item in fields.items(entries.get("mistakes")):
        with faults.noted(item):
            mistake = sections.read_mistake(item, reader, equation_keys, list(mistakes))
            mistakes[mistake.id] = mistake
            places[f"mistakes.{mistake.id}"] = place_of(item)
    requirements = []
    with faults.noted(entries.get("require")):
        if isinstance(entries.get("require"), str) and entries["require"].startswith("-"):
            raise InputError("this dash would be read as a minus sign. Put a space after it.")
        for item in fields.number_list(entries.get("require")):
            with faults.noted(item):
                own = list(sections.read_requirements(item, scope))
                requirements += own
                places |= {f"require.{requirement.text}": place_of(item) for requirement in own}
        fields.limit_length(requirements, "`require`")
    sweeps = faults.named(named["sweeps"], lambda key, value: sections.read_sweep(key, value, scope, equation_keys))
    with faults.noted(entries["id"]):
        name = read_id(entries["id"], "the id")
    with faults.noted(entries["title"]):
        title = read_text(entries["title"], "the title")
    with faults.noted(entries["text"]):
        text = sections.read_passages(entries["text"], scope)
    with faults.noted(entries.get("figure")):
        figure = read_figure(entries.get("figure"), folder)
    faults.raise_any()
    if not asks:
        raise InputError("a template needs at least one ask, such as 'main: {find: [Q]}'.", places["asks"])

    return Template(
        id=name,
        title=title,
        text=text,
        quantities=scope.quantities,
        tables=scope.tables,
        choices=choices,
        draws=draws,
        constants=constants,
        equations=equations,
        requirements=tuple(requirements),
        asks=asks,
        mistakes=tuple(mistakes.values()),
        sweeps=tuple(sweeps.values()),
        figure=figure,
        charts=tuple(charts),
        places=places,
    )


def _named(node: Any, what: str) -> dict[str, Any]:
    return fields.limit_length(fields.mapping(node, f"`{what}`"), f"`{what}`")


def _has(node: Any, key: str) -> bool:
    return isinstance(node, dict) and key in node


def _read_equations(
    lookups: dict[str, Any], nodes: dict[str, Any], reader: EquationReader, faults: Faults
) -> tuple[Equation, ...]:
    def read(key: str, node: Any) -> Equation:
        if key in lookups:
            raise InputError(f"'{key}' already has a `lookup`. Keep either that or this equation.")
        return reader.equation(key, node)

    looked_up = faults.named(lookups, lambda name, node: reader.lookup(reader.scope.quantity(name).name, node))
    return (*looked_up.values(), *faults.named(nodes, read).values())


def _checked_ask(ask: Ask, drawn_choices: list[str], settled: list[str]) -> Ask:
    if ask.when and not set(names(ask.when)) <= {ASK, *drawn_choices}:
        raise InputError("an ask's `when` may test only drawn choices. Limit numbers under `require`.")
    for name in ask.find + ask.give + ask.hide:
        if name in settled:
            raise InputError(f"'{name}' is settled before solving starts, so an ask cannot name it. Remove it here.")
    return ask
