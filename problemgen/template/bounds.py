"""Reading a `within` whose ends name other quantities, such as `z_C .. z_A` or `0 .. d / 2`."""

import re
from typing import Any

from problemgen.errors import InputError
from problemgen.files import fields
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import Amount, Expr, Name, names, op
from problemgen.locales import message
from problemgen.template.model import Bounds, Quantity, Requirement
from problemgen.template.scope import Scope
from problemgen.template.typed import plain
from problemgen.template.values import is_numeric_range

_DOTS = re.compile(r"\.{2,3}")


def has_formulas(node: Any) -> bool:
    """Tell whether this `within` has two ends that are not both numbers."""
    return isinstance(node, str) and len(_DOTS.split(plain(node, "`within`"))) == 2 and not is_numeric_range(node)


def read_bounds(node: Any, quantity: Quantity, scope: Scope) -> tuple[Bounds, Requirement]:
    """Return the bounds for the solver, and the same as a condition that every variant keeps."""
    name, ends = quantity.name, [end.strip() for end in _DOTS.split(plain(node, "`within`"))]
    low, high = (_read_end(end, quantity, scope) for end in ends)
    if name in names(low) + names(high):
        raise InputError(message("template.bounded-by-itself", name=name))
    condition = op("and", op("<=", low, Name(name)), op("<=", Name(name), high))
    return Bounds(name, low, high), Requirement(condition, f" <= {name} <= ".join(ends), is_essential=True)


def _read_end(text: str, quantity: Quantity, scope: Scope) -> Expr:
    if re.fullmatch(fields.NUMBER, text):
        return Amount(quantity.unit, (parse_formula(fields.with_point(text)),))
    end = scope.formula(text)
    scope.check_alike(Name(quantity.name), end)
    return end
