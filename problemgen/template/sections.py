"""Reading a template's text, requirements, asks, mistakes and sweeps."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from problemgen.errors import InputError, located
from problemgen.files import fields
from problemgen.files.spelling import unknown
from problemgen.files.yaml import place_of
from problemgen.formula.dimensions import check_numeric
from problemgen.formula.tree import COMPARISONS, Name, Operation
from problemgen.locales import Text
from problemgen.template import keys
from problemgen.template.equations import EquationReader
from problemgen.template.keys import FORMS
from problemgen.template.languages import languages_of
from problemgen.template.model import Ask, Mistake, Passage, Requirement, Stage, Sweep
from problemgen.template.prose import Placeholder, split_prose
from problemgen.template.scope import Scope
from problemgen.template.values import read_id, read_text, read_tolerance

MAX_PARTS = 26


def read_passages(node: Any, scope: Scope) -> tuple[Passage, ...]:
    passages = []
    for item in fields.items(node):
        when = None
        if isinstance(item, dict):
            when = scope.condition(fields.section(item, "the text", *keys.PASSAGE).get("when"))
            item = {lang: item[lang] for lang in item if lang != "when"}
        passages.append(Passage(read_prose(item, "the text", scope), when))
    if not passages:
        raise InputError("the text is empty. Describe the set-up in a sentence or two.", place_of(node))
    return tuple(passages)


def read_prose(node: Any, what: str, scope: Scope) -> Text:
    prose = read_text(node, what)
    if isinstance(node, str):
        with located(place_of(node)):
            prose = {lang: prose[lang] for lang in languages_of(node)}
    for lang, sentences in prose.items():
        with located(place_of(node[lang] if isinstance(node, dict) else node)):
            for piece in split_prose(sentences):
                if isinstance(piece, Placeholder):
                    _check_placeholder(piece, lang, scope)
                elif isinstance(piece, str):
                    _check_braces(piece, scope)
                else:
                    for side in piece.args if isinstance(piece, Operation) and piece.op in COMPARISONS else [piece]:
                        check_numeric(scope.checked_names(side), scope.dimension)
    return prose


def read_requirements(node: Any, scope: Scope) -> Iterator[Requirement]:
    for item in fields.items(node):
        for when, conditions in scope.cases(item):
            if when is None and isinstance(item, dict):
                raise InputError("a requirement is a condition, or 'when <condition>: <condition>'.", place_of(item))
            for text in fields.limit_length(fields.number_list(conditions), "`require`"):
                condition = scope.condition(text)
                assert condition is not None
                yield Requirement(condition, str(text), when)


def read_ask(key: str, node: Any, scope: Scope, sweeps: Sequence[str], charts: int) -> Ask:
    entries = fields.section(node, f"the ask '{key}'", *keys.ASK)
    stages = [
        _read_stage(item, scope, sweeps, charts)
        for item in fields.limit_length(fields.items(entries.get("stages")), "`stages`")
    ]
    find = scope.names(entries.get("find"), "`find`") + tuple(name for stage in stages for name in stage.find)
    give, hide = (scope.names(entries.get(side), f"`{side}`") for side in ("give", "hide"))
    if not 1 <= len(find) <= MAX_PARTS or (stages and "find" in entries):
        raise InputError(f"an ask has `find` or `stages`, with 1 to {MAX_PARTS} quantities to find.", place_of(node))
    for name in (listed := find + give + hide):
        if listed.count(name) > 1:
            raise InputError(f"'{name}' appears twice in the ask '{key}'. Keep it in one place.", place_of(node))
    for name in give + hide:
        if scope.quantities[name].options:
            raise InputError(f"'{name}' is a choice; only numbers can be given or hidden.", place_of(node))
    tolerance = read_tolerance(entries["tolerance"], None) if "tolerance" in entries else None
    return Ask(str(key), find, give, hide, scope.condition(entries.get("when")), tolerance, tuple(stages))


def read_mistake(node: Any, reader: EquationReader, equations: Sequence[str], taken: Sequence[str]) -> Mistake:
    entries = fields.section(node, "a mistake", *keys.MISTAKE)
    replaced = _equation_keys(entries["instead-of"], "`instead-of`", equations)
    used = fields.number_list(entries["use"])
    if len(used) != len(replaced):
        raise InputError("`use` needs one equation for each name in `instead-of`.", place_of(node))
    if "id" in entries:
        name = read_id(entries["id"], "a mistake's id")
        if name in taken:
            raise InputError(f"two mistakes are called '{name}'. Rename one.", place_of(entries["id"]))
    else:
        stem = replaced[0].replace(" ", "-")
        name = next(free for n in range(1, len(taken) + 2) if (free := stem if n == 1 else f"{stem}-{n}") not in taken)
    wrong = tuple(reader.bare(key, use, check_dimensions=False) for key, use in zip(replaced, used, strict=True))
    return Mistake(name, read_text(entries["hint"], "a hint"), wrong, reader.scope.condition(entries.get("when")))


def read_sweep(key: str, node: Any, scope: Scope, equations: Sequence[str]) -> Sweep:
    entries = fields.section(node, f"the sweep '{key}'", *keys.SWEEP)
    vary = scope.quantity(fields.text(entries["vary"], "`vary`")).name
    start, stop = scope.formula(entries["from"]), scope.formula(entries["to"])
    with located(place_of(entries["from"])):
        for end in (start, stop):
            scope.check_alike(Name(vary), end)
    return Sweep(
        id=read_id(key, "a sweep's id"),
        title=read_text(entries["title"], "a title"),
        vary=vary,
        start=start,
        stop=stop,
        points=fields.whole(entries.get("points", "6"), "`points`", 2, 20),
        without=_equation_keys(entries.get("without"), "`without`", equations),
        show=scope.names(entries["show"], "`show`"),
        when=scope.condition(entries.get("when")),
    )


def _read_stage(node: Any, scope: Scope, sweeps: Sequence[str], charts: int) -> Stage:
    entries = fields.section(node, "a stage", *keys.STAGE)
    return Stage(
        read_text(entries["title"], "a title"),
        scope.names(entries["find"], "`find`"),
        tuple(fields.one_of(name, "sweep", sweeps) for name in fields.words(entries.get("sweeps"), "`sweeps`")),
        tuple(fields.whole(number, "a chart's number", 1, charts) for number in fields.items(entries.get("charts"))),
    )


def _equation_keys(node: Any, what: str, known: Sequence[str]) -> tuple[str, ...]:
    return tuple(fields.one_of(key, "equation called", known) for key in fields.words(node, what))


def _check_braces(words: str, scope: Scope) -> None:
    for name in re.findall(r"\{ ?(\w+)[.\w]* ?\}", words):
        if name in scope.quantities:
            raise InputError(f"a placeholder has double braces. Write {{{{ {name} }}}}.")


def _check_placeholder(placeholder: Placeholder, lang: str, scope: Scope) -> None:
    options = scope.quantity(placeholder.name).options
    if placeholder.form == "name":
        return
    if placeholder.form not in FORMS or not options:
        raise unknown(f"form of '{placeholder.name}' called", placeholder.form, FORMS if options else ())
    for option, forms in options.items():
        # English has no cases, so its name serves for all of them.
        if lang != "en" and lang not in forms.get(placeholder.form, {}):
            raise InputError(f"the option '{option}' has no form '{placeholder.form}' in {lang}. Add it there.")
