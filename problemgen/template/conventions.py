"""What textbooks disagree on (g, the friction rule, …): the shipped defaults, and a bank's changes to them."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.yaml import place_of
from problemgen.locales import current_language, message
from problemgen.locales.numbers import shortest
from problemgen.template.glossary import Glossary
from problemgen.template.model import Quantity
from problemgen.template.values import read_amount
from problemgen.units import parse_unit


@dataclass(frozen=True)
class Rule:
    """A piecewise law that templates call like a function: `lam = friction(Re, k / d)`."""

    result: str
    arguments: tuple[str, ...]
    cases: Any
    """The chosen option's equation, as YAML."""


@dataclass(frozen=True)
class Conventions:
    quantities: Mapping[str, Quantity]
    values: Mapping[str, Decimal]
    """In each constant's own unit."""
    rules: Mapping[str, Rule]


def read_conventions(shipped: Any, glossary: Glossary, changes: Any = None) -> Conventions:
    constants, rules = shipped["constants"], shipped["rules"]
    chosen = fields.section(changes or {}, "`conventions`", optional=(*constants, *rules))
    quantities = {str(name): glossary.quantity(str(name), node, ("value",)) for name, node in constants.items()}
    return Conventions(
        quantities,
        {name: _value(chosen.get(name, constants[name]["value"]), quantities[name]) for name in quantities},
        {str(name): _rule(name, node, chosen.get(name, node["default"])) for name, node in rules.items()},
    )


def _value(node: Any, quantity: Quantity) -> Decimal:
    unit = parse_unit(quantity.unit)
    number, stated = read_amount(node, unit)
    value = stated.to_si(float(number))
    low, high = quantity.within or (value, value)
    if not low <= value <= high:
        most = f"{unit.from_si(high):g} {unit.label(current_language())}".strip()
        limits = message("template.from-to", least=f"{unit.from_si(low):g}", most=most)
        raise InputError(message("template.convention-range", name=quantity.name, limits=limits), place_of(node))
    return number if stated == unit else shortest(unit.from_si(value))


def _rule(name: str, node: Any, option: Any) -> Rule:
    cases = node["options"][fields.one_of(option, message("template.rule-called", name=name), node["options"])]
    return Rule(str(node["result"]), tuple(map(str, node["arguments"])), cases)
