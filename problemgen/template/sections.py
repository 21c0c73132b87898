"""Reading a template's requirements, asks, mistakes and sweeps."""

from collections.abc import Iterator, Sequence
from typing import Any

from problemgen.errors import InputError, located
from problemgen.files import fields
from problemgen.files.yaml import place_of
from problemgen.formula.tree import Name
from problemgen.locales import message
from problemgen.template import keys
from problemgen.template.equations import EquationReader
from problemgen.template.model import Ask, Mistake, Requirement, Stage, Sweep
from problemgen.template.scope import Scope
from problemgen.template.values import read_id, read_text, read_tolerance

MAX_PARTS = 26


def read_requirements(node: Any, scope: Scope) -> Iterator[Requirement]:
    for item in fields.items(node):
        for when, conditions in scope.cases(item):
            if when is None and isinstance(item, dict):
                raise InputError(message("template.requirement-shape"), place_of(item))
            for text in fields.limit_length(fields.number_list(conditions), "`require`"):
                condition = scope.condition(text)
                assert condition is not None
                yield Requirement(condition, str(text), when)


def read_ask(key: str, node: Any, scope: Scope, sweeps: Sequence[str], charts: int) -> Ask:
    entries = fields.section(node, message("template.the-ask", name=key), *keys.ASK)
    stages = [
        _read_stage(item, scope, sweeps, charts) for item in fields.limited_items(entries.get("stages"), "`stages`")
    ]
    find = scope.names(entries.get("find"), "`find`") + tuple(name for stage in stages for name in stage.find)
    give, hide = (scope.names(entries.get(side), f"`{side}`") for side in ("give", "hide"))
    if not 1 <= len(find) <= MAX_PARTS or (stages and "find" in entries):
        raise InputError(message("template.ask-shape", limit=MAX_PARTS), place_of(node))
    for name in (listed := find + give + hide):
        if listed.count(name) > 1:
            raise InputError(message("template.twice-in-ask", name=name, ask=key), place_of(node))
    for name in give + hide:
        if scope.quantities[name].is_choice:
            raise InputError(message("template.choice-given", name=name), place_of(node))
    tolerance = read_tolerance(entries["tolerance"], None) if "tolerance" in entries else None
    return Ask(str(key), find, give, hide, scope.condition(entries.get("when")), tolerance, tuple(stages))


def read_mistake(node: Any, reader: EquationReader, equations: Sequence[str], taken: Sequence[str]) -> Mistake:
    entries = fields.section(node, message("template.a-mistake"), *keys.MISTAKE)
    replaced = _equation_keys(entries["instead-of"], "`instead-of`", equations)
    used = fields.number_list(entries["use"])
    if len(used) != len(replaced):
        raise InputError(message("template.use-count"), place_of(node))
    if "id" in entries:
        name = read_id(entries["id"], message("template.mistake-id"))
        if name in taken:
            raise InputError(message("template.mistake-twice", name=name), place_of(entries["id"]))
    else:
        stem = replaced[0].replace(" ", "-")
        name = next(free for n in range(1, len(taken) + 2) if (free := stem if n == 1 else f"{stem}-{n}") not in taken)
    wrong = tuple(reader.bare(key, use, check_dimensions=False) for key, use in zip(replaced, used, strict=True))
    return Mistake(
        name, read_text(entries["hint"], message("template.a-hint")), wrong, reader.scope.condition(entries.get("when"))
    )


def read_sweep(key: str, node: Any, scope: Scope, equations: Sequence[str]) -> Sweep:
    entries = fields.section(node, message("template.the-sweep", name=key), *keys.SWEEP)
    vary = scope.quantity(fields.text(entries["vary"], "`vary`")).name
    start, stop = scope.formula(entries["from"]), scope.formula(entries["to"])
    with located(place_of(entries["from"])):
        for end in (start, stop):
            scope.check_alike(Name(vary), end)
    return Sweep(
        id=read_id(key, message("template.sweep-id")),
        title=read_text(entries["title"], message("template.a-title")),
        vary=vary,
        start=start,
        stop=stop,
        points=fields.whole(entries.get("points", "6"), "`points`", 2, 20),
        without=_equation_keys(entries.get("without"), "`without`", equations),
        show=scope.names(entries["show"], "`show`"),
        when=scope.condition(entries.get("when")),
    )


def _read_stage(node: Any, scope: Scope, sweeps: Sequence[str], charts: int) -> Stage:
    entries = fields.section(node, message("template.a-stage"), *keys.STAGE)
    return Stage(
        read_text(entries["title"], message("template.a-title")),
        scope.names(entries["find"], "`find`"),
        tuple(
            fields.one_of(name, message("template.sweep"), sweeps)
            for name in fields.words(entries.get("sweeps"), "`sweeps`")
        ),
        tuple(
            fields.whole(number, message("template.chart-number"), 1, charts)
            for number in fields.items(entries.get("charts"))
        ),
    )


def _equation_keys(node: Any, what: str, known: Sequence[str]) -> tuple[str, ...]:
    return tuple(fields.one_of(key, message("template.equation-called"), known) for key in fields.words(node, what))
