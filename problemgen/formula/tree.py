"""The nodes of a formula, and the ways to walk, rewrite and serialise one."""

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache

from msgspec import Struct, structs


class Expr:
    """Any node. `str()` serialises it so that `parse_formula` reads the same tree back."""

    __slots__ = ()

    def __str__(self) -> str:
        return _serialise(self)


class _Node(Expr, Struct, frozen=True, cache_hash=True):
    """Kept apart from `Expr`, which msgspec must not take for a record: exam.json holds a formula as text."""


class Number(_Node, frozen=True):
    text: str
    """As written, never negative: `0.5`, `1e-6`."""


class Name(_Node, frozen=True):
    """A quantity, a constant or `pi`."""

    name: str


class Word(_Node, frozen=True):
    """One option of a choice, such as `circle`."""

    id: str


class Operation(_Node, frozen=True):
    """`+ - * / ^` and `< <= > >= == !=` on two operands, `neg` and `not` on one, `and` and `or` on two or more."""

    op: str
    args: tuple[Expr, ...]


class Call(_Node, frozen=True):
    function: str
    args: tuple[Expr, ...]


class Lookup(_Node, frozen=True):
    """`liquid.density(T)` or `outlet.mu`: a column of the table row that a choice has picked."""

    choice: str
    column: str
    args: tuple[Expr, ...]


class Amount(_Node, frozen=True):
    """So many of a unit: `0.5 m/s`, or the result of an empirical formula. One argument."""

    unit: str
    args: tuple[Expr, ...]


class Measure(_Node, frozen=True):
    """The bare number that a quantity has in a unit, as an empirical formula takes it. One argument."""

    unit: str
    args: tuple[Expr, ...]


COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
PRECEDENCE = {
    "or": 1,
    "and": 2,
    "not": 3,
    **dict.fromkeys(COMPARISONS, 4),
    "+": 5,
    "-": 5,
    "*": 6,
    "/": 6,
    "neg": 7,
    "^": 8,
}
ATOM = 9

_Parent = Operation | Call | Lookup | Amount | Measure


def op(operator: str, *args: Expr) -> Operation:
    return Operation(operator, args)


def children(expr: Expr) -> tuple[Expr, ...]:
    return expr.args if isinstance(expr, _Parent) else ()


def walk(expr: Expr) -> Iterator[Expr]:
    """Yield every node, in the order written."""
    yield expr
    for child in children(expr):
        yield from walk(child)


def size_of(expr: Expr) -> int:
    return 1 + sum(map(size_of, children(expr)))


def depth_of(expr: Expr) -> int:
    """Count the levels of a formula: zero for a number or a name."""
    return 1 + max(map(depth_of, children(expr)), default=-1)


@lru_cache(maxsize=8192)
def names(expr: Expr) -> tuple[str, ...]:
    """Return the quantities that a formula needs, each once, in the order written."""
    found = [
        node.choice if isinstance(node, Lookup) else node.name for node in walk(expr) if isinstance(node, Name | Lookup)
    ]
    return tuple(name for name in dict.fromkeys(found) if name != "pi")


@lru_cache(maxsize=8192)
def lookups(expr: Expr) -> tuple[Lookup, ...]:
    """Return what a formula reads from tables, each once, in the order written."""
    return tuple(dict.fromkeys(node for node in walk(expr) if isinstance(node, Lookup)))


def rewrite(expr: Expr, change: Callable[[Expr], Expr | None]) -> Expr:
    """Replace each outermost node for which `change` returns something."""
    changed = change(expr)
    if changed is not None:
        return changed
    if isinstance(expr, _Parent):
        return structs.replace(expr, args=tuple(rewrite(child, change) for child in expr.args))
    return expr


def substitute(expr: Expr, formulas: Mapping[str, Expr]) -> Expr:
    return rewrite(expr, lambda node: formulas.get(node.name) if isinstance(node, Name) else None)


def precedence(expr: Expr) -> int:
    return PRECEDENCE[expr.op] if isinstance(expr, Operation) else ATOM


def _serialise(expr: Expr) -> str:
    match expr:
        case Number(text) | Name(text):
            return text
        case Word(word):
            return f"'{word}'"
        case Call(function, args):
            return f"{function}({', '.join(map(str, args))})"
        case Lookup(choice, column, args):
            return f"{choice}.{column}" + (f"({args[0]})" if args else "")
        case Amount(unit, (inner,)):
            return f"of_unit({inner}, '{unit}')"
        case Measure(unit, (inner,)):
            return f"in_unit({inner}, '{unit}')"
        case Operation("neg" | "not" as sign, (inner,)):
            return ("-" if sign == "neg" else "not ") + _operand(inner, PRECEDENCE[sign] + 1)
        case Operation("^", (base, power)):
            return f"{_operand(base, ATOM)}^{_operand(power, ATOM)}"
        case Operation(sign, (first, *rest)):
            level = PRECEDENCE[sign]
            lead = _operand(first, level if sign in "+-*/" else level + 1)
            return f" {sign} ".join([lead, *(_operand(arg, level + 1) for arg in rest)])
    raise TypeError(type(expr))


def _operand(expr: Expr, at_least: int) -> str:
    return str(expr) if precedence(expr) >= at_least else f"({expr})"
