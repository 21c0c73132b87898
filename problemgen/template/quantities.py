"""Reading a template's `quantities`: what each one is, and what is drawn for it."""

import re
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Any

from problemgen.errors import Allowance, InputError
from problemgen.files import fields
from problemgen.files.spelling import look_alike_remedy, unknown
from problemgen.files.yaml import place_of
from problemgen.formula.functions import FUNCTIONS
from problemgen.formula.tree import names
from problemgen.locales import message
from problemgen.template import keys
from problemgen.template.bounds import has_formulas
from problemgen.template.glossary import Glossary
from problemgen.template.model import ASK, Draw, Quantity, Table, Template
from problemgen.template.scope import Scope
from problemgen.template.values import draw_allowance, read_draw, read_id, read_option, read_text, without
from problemgen.units import parse_unit

_RESERVED = ("pi", ASK, "and", "or", "not", "in", *FUNCTIONS)


def read_quantity(
    name: str, node: Any, glossary: Glossary, tables: Callable[[str], Table]
) -> tuple[Quantity, Table | None]:
    """Return the quantity and, for a choice from a table, that table cut down to the rows on offer."""
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9_]{0,30}", name) or name in _RESERVED:
        remedy = look_alike_remedy(name) or (
            message("template.reserved-name") if name in _RESERVED else message("template.latin-name")
        )
        raise InputError(message("template.bad-name", name=name, remedy=remedy), place_of(name))
    what = message("template.the-quantity", name=name)
    if "table" in fields.mapping(node, what):
        return _table_choice(str(name), fields.section(node, what, *keys.TABLE_CHOICE), tables)
    if "options" in node:
        return _own_choice(str(name), fields.section(node, what, *keys.OWN_CHOICE)), None
    if "draw" in node and "lookup" in node:
        raise InputError(message("template.draw-and-lookup", name=name), place_of(node))
    if has_formulas(node.get("within")):
        node = without(node, "within")
    return glossary.quantity(str(name), node, keys.DRAWN), None


def _table_choice(name: str, entries: dict[str, Any], tables: Callable[[str], Table]) -> tuple[Quantity, Table]:
    table = tables(fields.text(entries["table"], "`table`"))
    offered = _read_among(entries.get("from", list(table.rows)), name, list(table.rows))
    table = replace(table, rows={row: table.rows[row] for row in offered})
    title = read_text(entries["name"], message("template.a-name")) if "name" in entries else table.each or table.title
    what = message("template.option-called", choice=name)
    usual = fields.one_of(entries["usual"], what, offered) if "usual" in entries else ""
    return Quantity(name, title, {}, options={key: row.words for key, row in table.rows.items()}, usual=usual), table


def _own_choice(name: str, entries: dict[str, Any]) -> Quantity:
    listed = entries["options"]
    fields.limit_length(listed if isinstance(listed, list | dict) else (), "`options`")
    worded = {key: key for key in fields.words(listed, "`options`")} if isinstance(listed, list) else listed
    options = {
        read_id(key, message("template.an-option")): read_option(words, message("template.the-option", name=key))
        for key, words in fields.mapping(worded, "`options`").items()
    }
    if not options:
        raise InputError(message("template.no-options", name=name), place_of(entries))
    return Quantity(name, read_text(entries.get("name", name), message("template.a-name")), {}, options=options)


def read_draws(
    node: Any, quantity: Quantity, scope: Scope, drawn_choices: list[str], room: Allowance
) -> tuple[Draw, ...]:
    draws = tuple(
        replace(read_draw(case, parse_unit(quantity.unit), room), when=when) for when, case in scope.cases(node)
    )
    for draw in draws:
        if quantity.kind == "difference" and draw.unit == "degC":
            raise InputError(message("template.difference-draw", name=quantity.name), place_of(node))
        if draw.when and not set(names(draw.when)) <= {ASK, *drawn_choices}:
            raise InputError(message("template.draw-condition"), place_of(node))
    return draws


def with_draws(template: Template, node: Any) -> Template:
    """Return the template with a bank's ranges and options. A range for a computed quantity replaces its equation."""
    template = drawn_instead(template, fields.mapping(node, "`draw`"))
    scope = Scope.of(template)
    quantities, choices, draws = dict(template.quantities), dict(template.choices), dict(template.draws)
    room = draw_allowance()
    for name, value in fields.mapping(node, "`draw`").items():
        if name in choices:
            choices[name] = _read_among(value, name, list(choices[name]))
            quantities[name] = replace(quantities[name], usual="")
        elif name in draws:
            own = read_draws(value, quantities[name], scope, list(choices), room)
            if len(own) == 1 and own[0].when is None:
                own = _in_each_case(own[0], draws[name])
            draws[name] = own
            quantities[name] = replace(quantities[name], other_units=())
        elif name in quantities:
            raise InputError(
                message("template.not-drawable", name=name, names=", ".join([*choices, *draws])), place_of(name)
            )
        else:
            raise unknown(
                message("template.drawn-called", template=template.id), name, [*choices, *draws], place_of(name)
            )
    return replace(template, quantities=quantities, choices=choices, draws=draws)


def drawn_instead(template: Template, drawn: Collection[str]) -> Template:
    """Replace the equation or lookup that defines each of these numbers by an empty draw, to be filled in."""
    numbers = {name for name in drawn if name in template.quantities and not template.quantities[name].is_choice}
    replaced = [e for e in template.equations if e.subject in numbers and e.subject not in template.draws]
    return replace(
        template,
        equations=tuple(equation for equation in template.equations if equation not in replaced),
        draws={**template.draws, **{equation.subject: (Draw((), "1"),) for equation in replaced}},
    )


def _in_each_case(own: Draw, cases: tuple[Draw, ...]) -> tuple[Draw, ...]:
    """Put a bank's range wherever the template has one. A case with a single value, an open tank's 0, keeps it."""
    varies = any(len(case.numbers) > 1 for case in cases)
    return tuple(case if varies and len(case.numbers) == 1 else replace(own, when=case.when) for case in cases)


def _read_among(node: Any, choice: str, options: list[str]) -> tuple[str, ...]:
    among = tuple(
        fields.one_of(word, message("template.option-called", choice=choice), options)
        for word in fields.words(node, message("template.a-list"))
    )
    if not among:
        raise InputError(message("template.needs-an-option", choice=choice, options=", ".join(options)), place_of(node))
    return among
