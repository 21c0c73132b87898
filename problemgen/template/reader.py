"""Putting a template together from its YAML."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.spelling import in_latin
from problemgen.files.yaml import place_of
from problemgen.formula.tree import names
from problemgen.locales import message
from problemgen.template import keys, sections
from problemgen.template.bounds import has_formulas, read_bounds
from problemgen.template.conventions import Conventions
from problemgen.template.equations import EquationReader
from problemgen.template.explanations import ExplanationReader
from problemgen.template.faults import Faults
from problemgen.template.figure import read_figure
from problemgen.template.glossary import Glossary
from problemgen.template.model import ASK, Ask, Draw, Equation, Mistake, Quantity, Requirement, Sweep, Table, Template
from problemgen.template.passages import read_passages
from problemgen.template.quantities import read_draws, read_quantity
from problemgen.template.scope import Scope
from problemgen.template.values import draw_allowance, read_id, read_text

MAX_SWEEPS = 20

_Read = TypeVar("_Read")


def read_template(
    node: Any, glossary: Glossary, conventions: Conventions, tables: Callable[[str], Table], folder: Path | None = None
) -> Template:
    """Read and check a template, and report all its faults at once. `folder` holds its images."""
    if isinstance(node, dict) and "problems" in node:
        raise InputError(message("template.is-a-bank"), place_of(node))
    entries = fields.document(node, message("template.a-template"), *keys.TEMPLATE)
    return _TemplateReader(entries, glossary, conventions, tables).read(folder)


class _TemplateReader:
    """Reads one template's sections, starting with the quantities that all the others name."""

    def __init__(
        self, entries: dict[str, Any], glossary: Glossary, conventions: Conventions, tables: Callable[[str], Table]
    ) -> None:
        self.entries = entries
        self.named = _named_sections(entries)
        self.places = {f"{part}.{key}": place_of(key) for part, nodes in self.named.items() for key in nodes}
        self.places |= {str(key): place_of(key) for key in entries} | {"": place_of(entries)}
        self.faults = Faults()
        declared = self.named["quantities"]
        self.constants = {name: value for name, value in conventions.values.items() if name not in declared}
        read = self.faults.named(declared, lambda name, value: read_quantity(name, value, glossary, tables))
        self.scope = Scope(
            {name: quantity for name, (quantity, _) in read.items()}
            | {name: conventions.quantities[name] for name in self.constants},
            {name: table for name, (_, table) in read.items() if table},
            tuple(map(str, self.named["asks"])),
            unread=frozenset(spelled for name in declared if name not in read for spelled in (name, in_latin(name))),
        )
        self.equation_reader = EquationReader(self.scope, glossary, conventions.rules)
        self.equation_keys = list(map(str, (*self.settings("lookup"), *self.named["equations"])))
        self.explanation_reader = ExplanationReader(self.scope, glossary, self.equation_keys)

    def read(self, folder: Path | None) -> Template:
        entries, faults, scope = self.entries, self.faults, self.scope
        equations = self.equations()
        computed = {equation.subject for equation in equations}
        choices = {
            name: tuple(q.options) for name, q in scope.quantities.items() if q.is_choice and name not in computed
        }
        # After a fault in an equation, a choice that it decides would pass for a drawn one.
        settled = [*self.constants, *(() if faults else choices)]
        charts = faults.listed(
            fields.items(entries.get("charts")), lambda item: fields.mapping(item, message("template.a-chart"))
        )
        quantities, limits = self.bounded_quantities()
        assumptions = self.numbered("assume", self.explanation_reader.assumption)
        limits += tuple(Requirement(one.condition, str(one.condition), one.when) for one in assumptions)
        for index, one in enumerate(assumptions):
            self.places.setdefault(f"require.{one.condition}", self.places[f"assume.{index}"])
        template = Template(
            quantities=quantities,
            tables=scope.tables,
            choices=choices,
            constants=self.constants,
            equations=equations,
            charts=tuple(charts),
            asks=self.asks(list(choices), settled, len(charts)),
            draws=self.draws(list(choices)),
            mistakes=self.mistakes(),
            requirements=self.requirements("require") + self.requirements("possible") + limits,
            sweeps=self.sweeps(),
            id=self.section("id", lambda node: read_id(node, message("template.the-id")), ""),
            title=self.section("title", lambda node: read_text(node, message("template.the-title")), {}),
            text=self.section("text", lambda node: read_passages(node, scope, entries), ()),
            figure=self.section("figure", lambda node: read_figure(node, folder), ()),
            places=self.places,
            explanations=self.numbered("explain", self.explanation_reader.explanation),
            assumptions=assumptions,
            implied=tuple(faults.named(self.named["implied"], self.implied).values()),
        )
        faults.raise_any()
        if not template.asks:
            raise InputError(message("template.no-asks"), self.places["asks"])
        return template

    def section(self, key: str, read: Callable[[Any], _Read], if_faulty: _Read) -> _Read:
        return next(iter(self.faults.listed([self.entries.get(key)], read)), if_faulty)

    def numbered(self, key: str, read: Callable[[Any], _Read]) -> tuple[_Read, ...]:
        items = fields.items(self.entries.get(key))
        self.places |= {f"{key}.{index}": place_of(item) for index, item in enumerate(items)}
        return tuple(self.faults.listed(items, read))

    def settings(self, key: str) -> dict[str, Any]:
        """Return this setting of each quantity that has it."""
        declared = self.named["quantities"]
        return {name: node[key] for name, node in declared.items() if isinstance(node, dict) and key in node}

    def bounded_quantities(self) -> tuple[dict[str, Quantity], tuple[Requirement, ...]]:
        """Return the quantities with each `within` that names others, and those limits as requirements."""
        quantities, limits = dict(self.scope.quantities), []
        for name, node in self.settings("within").items():
            with self.faults.noted(node):
                if name in quantities and has_formulas(node):
                    bounds, limit = read_bounds(node, quantities[name], self.scope)
                    quantities[name] = replace(quantities[name], bounds=bounds)
                    limits.append(limit)
                    self.places[f"require.{limit.text}"] = place_of(node)
        return quantities, tuple(limits)

    def equations(self) -> tuple[Equation, ...]:
        lookups, reader = self.settings("lookup"), self.equation_reader

        def read(key: str, node: Any) -> Equation:
            if key in lookups:
                raise InputError(message("template.lookup-and-equation", name=key))
            return reader.equation(key, node)

        looked_up = self.faults.named(lookups, lambda name, node: reader.lookup(self.scope.quantity(name).name, node))
        return (*looked_up.values(), *self.faults.named(self.named["equations"], read).values())

    def implied(self, key: str, node: Any) -> Equation:
        return self.equation_reader.bare(f"implied.{key}", node)

    def asks(self, drawn_choices: list[str], settled: list[str], charts: int) -> dict[str, Ask]:
        def read(key: str, node: Any) -> Ask:
            read_id(key, message("template.ask-id"))
            ask = sections.read_ask(key, node, self.scope, list(map(str, self.named["sweeps"])), charts)
            return _checked_ask(ask, drawn_choices, settled)

        return self.faults.named(self.named["asks"], read)

    def draws(self, drawn_choices: list[str]) -> dict[str, tuple[Draw, ...]]:
        scope, room = self.scope, draw_allowance()
        return self.faults.named(
            self.settings("draw"), lambda name, node: read_draws(node, scope.quantity(name), scope, drawn_choices, room)
        )

    def mistakes(self) -> tuple[Mistake, ...]:
        found: dict[str, Mistake] = {}
        for item in fields.items(self.entries.get("mistakes")):
            with self.faults.noted(item):
                mistake = sections.read_mistake(item, self.equation_reader, self.equation_keys, list(found))
                found[mistake.id] = mistake
                self.places[f"mistakes.{mistake.id}"] = place_of(item)
        return tuple(found.values())

    def requirements(self, key: str) -> tuple[Requirement, ...]:
        found: list[Requirement] = []
        with self.faults.noted(node := self.entries.get(key)):
            if isinstance(node, str) and node.startswith("-"):
                raise InputError(message("template.dash"))
            for item in fields.number_list(node):
                with self.faults.noted(item):
                    for requirement in sections.read_requirements(item, self.scope):
                        found.append(replace(requirement, is_essential=key == "possible"))
                        self.places[f"require.{requirement.text}"] = place_of(item)
            fields.limit_length(found, f"`{key}`")
        return tuple(found)

    def sweeps(self) -> tuple[Sweep, ...]:
        read = partial(sections.read_sweep, scope=self.scope, equations=self.equation_keys)
        return tuple(self.faults.named(self.named["sweeps"], read).values())


def _named_sections(entries: dict[str, Any]) -> dict[str, dict[str, Any]]:
    """Return the sections whose entries have names, and refuse any section that is too long."""
    named = {
        key: fields.limited_mapping(entries.get(key) or {}, f"`{key}`")
        for key in ("quantities", "equations", "implied", "asks", "sweeps")
    }
    fields.limit_length(named["sweeps"], "`sweeps`", MAX_SWEEPS)
    for key in ("text", "possible", "require", "mistakes", "explain", "assume"):
        fields.limited_items(entries.get(key), f"`{key}`")
    return named


def _checked_ask(ask: Ask, drawn_choices: list[str], settled: list[str]) -> Ask:
    if ask.when and not set(names(ask.when)) <= {ASK, *drawn_choices}:
        raise InputError(message("template.ask-condition"))
    for name in ask.find + ask.give + ask.hide:
        if name in settled:
            raise InputError(message("template.settled", name=name))
    return ask
