"""The glossary: each quantity's name, symbol and usual unit, and each law's caption, written once for all templates."""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, get_args

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.files.yaml import place_of, read_yaml
from problemgen.locales import Text, message
from problemgen.template import keys
from problemgen.template.model import Kind, Quantity
from problemgen.template.values import read_amount, read_interval, read_text, read_tolerance, read_unit
from problemgen.units import parse_unit


@dataclass(frozen=True)
class Glossary:
    """Quantities and laws by id. They stay as YAML until they are used, since a template needs few of them."""

    quantities: Mapping[str, Any]
    laws: Mapping[str, Any]
    full_laws: Mapping[str, Any] = field(default_factory=dict)
    phrases: Mapping[str, Any] = field(default_factory=dict)

    def law(self, node: Any) -> Text:
        """Return the caption that a law's id stands for, or one written out by language."""
        if is_id(node):
            node = self.laws[fields.one_of(node, message("template.glossary-law"), self.laws)]
        return read_text(node, message("template.a-caption"))

    def phrase(self, node: Any) -> Text:
        """Return the words of an explanation: those that an id stands for, or ones written out."""
        if is_id(node):
            node = self.phrases[fields.one_of(node, message("explain.phrase"), self.phrases)]
        return read_text(node, message("template.the-text"))

    def quantity(self, name: str, node: Any, extra_keys: Collection[str] = ()) -> Quantity:
        """Read a numeric quantity: its glossary entry (`is`), with whatever the node says differently."""
        entries = fields.section(
            node, message("template.the-quantity", name=name), optional=(*keys.QUANTITY, *extra_keys)
        )
        if "is" not in entries:
            if "name" not in entries:
                raise InputError(message("template.needs-is", name=name), place_of(node))
            return _amended(Quantity(name, {}, read_text(name, message("template.a-symbol"))), entries, None)
        entry = fields.text(entries["is"], "`is`")
        fields.one_of(entry, message("template.glossary-entry"), self.quantities, message("template.in-place-of-is"))
        shared = fields.section(self.quantities[entry], message("template.the-entry", name=entry), *keys.ENTRY)
        base = _amended(Quantity(name, {}, {}), shared, None)
        if number := re.search(r"\d+$", name):
            numbered = {lang: _numbered(s, number[0]) for lang, s in base.symbol.items()}
            base = replace(base, symbol=numbered)
        return _amended(base, entries, base)


def load_glossary(paths: Iterable[Path], over: Glossary | None = None) -> Glossary:
    """Read these files' entries, which must differ from each other but may replace those of `over`."""
    found: dict[str, dict[str, Any]] = {kind: {} for kind in keys.GLOSSARY.optional}
    for path in paths:
        entries = fields.document(read_yaml(path), message("template.a-glossary"), *keys.GLOSSARY)
        for kind, known in found.items():
            for key, node in fields.mapping(entries.get(kind, {}), f"`{kind}`").items():
                if key in known:
                    raise InputError(
                        message("template.defined-twice", name=key, place=place_of(known[key])), place_of(key)
                    )
                known[key] = node
    over = over or Glossary({}, {})
    return Glossary(*({**getattr(over, kind.replace("-", "_")), **entries} for kind, entries in found.items()))


def is_id(node: Any) -> bool:
    return isinstance(node, str) and bool(re.fullmatch(r"[a-z0-9-]+", node))


def _numbered(symbol: str, number: str) -> str:
    """Put a number in a symbol: for the quantity `p2`, p and p_0 become p_2, and p_m becomes p_m2."""
    base, _, subscript = symbol.partition("_")
    return f"{base}_{subscript.rstrip('0123456789')}{number}"


def _amended(quantity: Quantity, entries: Mapping[str, Any], like: Quantity | None) -> Quantity:
    changes: dict[str, Any] = {}
    unit = parse_unit(quantity.unit)
    if spelled := fields.words(entries.get("unit"), "`unit`"):
        unit = read_unit(spelled[0], unit if like else None)
        changes.update(unit=unit.id, other_units=tuple(read_unit(other, unit).id for other in spelled[1:]))
    for key, node in entries.items():
        match key:
            case "name":
                changes["title"] = read_text(node, message("template.a-name"))
            case "symbol":
                changes["symbol"] = read_symbol(node)
            case "kind":
                changes["kind"] = fields.one_of(node, message("template.kind"), get_args(Kind))
            case "signed":
                changes["signed"] = fields.flag(node, "`signed`")
            case "within":
                changes["within"] = read_interval(node, unit)
            case "tolerance":
                changes["tolerance"] = read_tolerance(node, unit)
            case "digits":
                changes["digits"] = fields.whole(node, "`digits`", 1, 6)
            case "guess":
                number, own = read_amount(node, unit)
                changes["guess"] = own.to_si(float(number))
    return _checked_difference(replace(quantity, **changes), place_of(entries))


def _checked_difference(quantity: Quantity, place: str) -> Quantity:
    """Refuse a difference in °C, since a rise of 5 °C would enter the equations as 278.15 K."""
    is_rise = quantity.kind == "difference" or any(symbol.startswith("Δ") for symbol in quantity.symbol.values())
    if is_rise and "degC" in (quantity.unit, *quantity.other_units):
        raise InputError(message("template.difference-unit", name=quantity.name), place)
    return quantity


def read_symbol(node: Any) -> Text:
    symbol = read_text(node, message("template.a-symbol"))
    if not all(re.fullmatch(r"[^\s_]{1,6}(_[^_]{1,12})?", spelled) for spelled in symbol.values()):
        raise InputError(message("template.symbol-shape"), place_of(node))
    return symbol
