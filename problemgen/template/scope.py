"""The names that a template's formulas may use, and the checks of a formula against them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from problemgen.errors import InputError, located
from problemgen.files import fields
from problemgen.files.spelling import in_latin, unknown
from problemgen.files.yaml import Scalar, place_of
from problemgen.formula.dimensions import check_alike, dimension_of
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import COMPARISONS, Amount, Expr, Lookup, Name, Operation, Word, walk
from problemgen.locales import message
from problemgen.template.faults import Consequence
from problemgen.template.model import ASK, Curve, Quantity, Table, Template
from problemgen.template.typed import formula_text
from problemgen.units import Dimension, parse_unit


@dataclass(frozen=True)
class Scope:
    quantities: Mapping[str, Quantity]
    tables: Mapping[str, Table]
    asks: tuple[str, ...] | None
    """None for a stored problem, which knows only its own ask."""
    unread: frozenset[str] = frozenset()
    """Quantities that are missing only because their own entries have faults."""

    @classmethod
    def of(cls, template: Template) -> "Scope":
        return cls(template.quantities, template.tables, tuple(template.asks))

    @property
    def choices(self) -> tuple[str, ...]:
        return (ASK, *(name for name, quantity in self.quantities.items() if quantity.is_choice))

    def quantity(self, name: str) -> Quantity:
        if name in self.quantities:
            return self.quantities[name]
        if name in self.unread:
            raise Consequence(name)
        for quantity in self.quantities.values():
            if name in quantity.symbol.values():
                raise InputError(message("template.only-a-symbol", symbol=name, name=quantity.name), place_of(name))
        error = unknown(message("template.quantity"), name, self.quantities, place_of(name))
        if in_latin(name) not in self.quantities and not error.cause.endswith("?"):
            raise error.followed_by(message("template.declare-it"))
        raise error

    def names(self, node: Any, what: str) -> tuple[str, ...]:
        return tuple(self.quantity(name).name for name in fields.words(node, what))

    def formula(self, node: Any) -> Expr:
        with located(place_of(node)):
            return self.checked_names(parse_formula(formula_text(node, message("template.a-formula"))))

    def condition(self, node: Any) -> Expr | None:
        if node is None:
            return None
        with located(place_of(node)):
            condition = parse_formula(formula_text(node, message("template.a-condition")), self.choices)
            self.check_condition(self.checked_names(condition))
        return condition

    def cases(self, node: Any) -> Iterator[tuple[Expr | None, Any]]:
        for condition, value in split_cases(node):
            yield self.condition(condition), value

    def checked_names(self, expr: Expr) -> Expr:
        for node in walk(expr):
            if isinstance(node, Name) and node.name not in ("pi", ASK):
                self.quantity(node.name)
            elif isinstance(node, Lookup):
                self._check_lookup(node)
        return expr

    def check_alike(self, left: Expr, right: Expr) -> None:
        """Check that two sides have one dimension, and do not mix rpm with rad/s, which would be 2π out."""
        check_alike(left, right, self.dimension)
        units = [
            parse_unit(side.unit if isinstance(side, Amount) else self.quantities[side.name].unit)
            for side in (left, right)
            if isinstance(side, Amount) or (isinstance(side, Name) and side.name in self.quantities)
        ]
        if any(unit.counts_turns for unit in units) and any(unit.has_angle for unit in units):
            raise InputError(message("template.turns-and-radians"))

    def check_condition(self, condition: Expr) -> None:
        match condition:
            case Operation("and" | "or" | "not", parts):
                for part in parts:
                    self.check_condition(part)
            case Operation("==" | "!=", (Name(choice), Word(option))):
                self.check_option(choice, option)
            case Operation(sign, (left, right)) if sign in COMPARISONS:
                self.check_alike(left, right)
            case _:
                raise InputError(message("template.not-a-condition", formula=condition))

    def check_option(self, choice: str, option: str) -> None:
        options = self.asks if choice == ASK else tuple(self.quantity(choice).options)
        if options is not None and option not in options:
            raise unknown(message("template.option-called", choice=choice), option, options)

    def dimension(self, node: Name | Lookup) -> Dimension:
        if isinstance(node, Lookup):
            return self.tables[node.choice].columns[node.column].quantity.dimension
        if node.name in self.choices:
            raise InputError(message("template.choice-as-number", name=node.name))
        return self.quantities[node.name].dimension

    def _check_lookup(self, lookup: Lookup) -> None:
        if lookup.choice in self.unread:
            raise Consequence(lookup.choice)
        if lookup.choice not in self.tables:
            raise unknown(message("template.table-choice-called"), lookup.choice, self.tables)
        table = self.tables[lookup.choice]
        if lookup.column not in table.columns:
            raise unknown(message("template.column-called", table=table.id), lookup.column, table.columns)
        column = table.columns[lookup.column]
        argument = column.quantity if column.read == "next-up" else table.argument
        named = {"choice": lookup.choice, "column": lookup.column}
        if not lookup.args:
            if any(isinstance(row.cells.get(lookup.column), Curve) for row in table.rows.values()):
                raise InputError(message("template.lookup-needs-argument", lookup=lookup))
        elif argument is None:
            raise InputError(message("template.lookup-takes-none", table=table.id, **named))
        elif dimension_of(self.checked_names(lookup.args[0]), self.dimension) not in (None, argument.dimension):
            raise InputError(message("template.lookup-argument", unit=argument.unit, formula=lookup.args[0], **named))


def has_cases(node: Any) -> bool:
    return isinstance(node, dict) and any(key.startswith("when ") for key in node)


def split_cases(node: Any) -> Iterator[tuple[Scalar | None, Any]]:
    """Yield `when <condition>: value` pairs and a last `otherwise`; anything else is one case that always holds."""
    if not has_cases(node):
        yield None, node
        return
    for key, value in fields.limit_length(node, message("template.list-of-cases")).items():
        if key.startswith("when "):
            condition = Scalar(key.removeprefix("when "))
            condition.place = place_of(key)
            yield condition, value
        elif key == "otherwise" and key == list(node)[-1]:
            yield None, value
        else:
            raise InputError(message("template.not-a-case", name=key), place_of(key))
