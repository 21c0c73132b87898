"""A law in full, reduced to one problem: its terms put in, and whatever vanishes or cancels taken out."""

from collections import Counter
from collections.abc import Container, Iterable, Iterator
from functools import reduce

from problemgen.formula.evaluate import Values
from problemgen.formula.parse import MAX_SIZE
from problemgen.formula.tree import Expr, Number, Operation, names, op, rewrite, size_of, substitute
from problemgen.solver.equations import value_of
from problemgen.solver.isolate import factors, fraction
from problemgen.solver.tables import Tables
from problemgen.template.teaching import Law, Term

ZERO, ONE = Number("0"), Number("1")

Signed = tuple[bool, Expr]
"""A term of a sum, and whether it is added."""


def applies(when: Expr | None, values: Values, tables: Tables) -> bool:
    """Tell whether a condition holds. One that tests a quantity which this case lacks does not."""
    try:
        return when is None or bool(value_of(when, values, tables))
    except KeyError:
        return False


def terms_of(law: Law, values: Values, tables: Tables) -> tuple[Term, ...]:
    return tuple(term for term in law.terms if applies(term.when, values, tables))


def meanings(terms: Iterable[Term], known: Container[str]) -> dict[str, Expr]:
    """Return what each replaced name stands for. A term may use another's name, unless the problem has that name."""
    values = {name: term.value for term in terms for name in term.names}
    own = {name: value for name, value in values.items() if name not in known and name not in names(value)}
    wholes = ((name, substitute(value, own)) for name, value in values.items())
    return {name: whole if size_of(whole) <= MAX_SIZE else values[name] for name, whole in wholes}


def reduced(law: Law, terms: Iterable[Term], known: Container[str]) -> tuple[Expr, Expr]:
    """Return the law's two sides with the terms put in, less zeros and what stands on both.

    A name that is not `known` may cancel, as p2 does after `p1 = p2 + dp`. If it does not, it stays.
    """
    values = meanings(terms, known)
    sides = (summands(_without_zeros(substitute(side, values))) for side in (law.left, law.right))
    left, right = ([part for term in side for part in _split(term, known)] for side in sides)
    for term in tuple(left):
        if term in right:
            left.remove(term)
            right.remove(term)
    left, right = _without_opposites(left), _without_opposites(right)
    if not left:
        left, right = ([(True, expr) for is_added, expr in right if is_added == side] for side in (False, True))
    return total(left), total(right)


def _without_opposites(terms: Iterable[Signed]) -> list[Signed]:
    kept: list[Signed] = []
    for is_added, expr in terms:
        if (not is_added, expr) in kept:
            kept.remove((not is_added, expr))
        else:
            kept.append((is_added, expr))
    return kept


def _split(term: Signed, known: Container[str]) -> Iterator[Signed]:
    """Multiply out a bracket that holds an unknown name, so that the name can cancel."""
    is_added, expr = term
    if isinstance(expr, Operation) and expr.op in ("*", "/"):
        first, second = expr.args
        if any(name not in known for name in names(first)):
            parts = [part for inner in summands(first, is_added) for part in _split(inner, known)]
            if len(parts) > 1:
                yield from ((sign, op(expr.op, part, second)) for sign, part in parts)
                return
        if expr.op == "*" and any(name not in known for name in names(second)):
            yield from ((sign, op("*", first, part)) for sign, part in summands(second, is_added))
            return
    yield term


def summands(expr: Expr, is_added: bool = True) -> Iterator[Signed]:
    match expr:
        case Operation("+" | "-" as sign, (first, second)):
            yield from summands(first, is_added)
            yield from summands(second, is_added == (sign == "+"))
        case Operation("neg", (inner,)):
            yield from summands(inner, not is_added)
        case Operation("*" | "/") if bare := _without_leading_minus(expr):
            yield from summands(bare, not is_added)
        case _ if expr != ZERO:
            yield is_added, expr


def _without_leading_minus(expr: Expr) -> Expr | None:
    match expr:
        case Operation("neg", (inner,)):
            return inner
        case Operation("*" | "/" as sign, (first, other)) if bare := _without_leading_minus(first):
            return op(sign, bare, other)
    return None


def total(terms: Iterable[Signed]) -> Expr:
    """Add up terms in their order, except that the first to be added leads."""
    listed = list(terms)
    if not listed:
        return ZERO
    is_added, first = listed.pop(next((index for index, term in enumerate(listed) if term[0]), 0))
    start = first if is_added else op("neg", first)
    return reduce(lambda so_far, term: op("+" if term[0] else "-", so_far, term[1]), listed, start)


def _quotient(dividend: Expr, divisor: Expr) -> Expr | None:
    """Return H for ρ·g·H/(ρ·g), and None unless the whole divisor cancels."""
    terms = list(summands(dividend))
    above, below = factors(terms[0][1]) if len(terms) == 1 else ([], [])
    over, under = map(Counter, factors(divisor))
    if under or not over or not over <= Counter(above):
        return None
    return total([(terms[0][0], fraction((Counter(above) - over).elements(), below))])


def _without_zeros(expr: Expr) -> Expr:
    def simpler(node: Expr) -> Expr | None:
        if not isinstance(node, Operation) or node.op not in ("+", "-", "*", "/", "^"):
            return None
        first, second = map(_without_zeros, node.args)
        if node.op in "+-":
            return (
                total(summands(op(node.op, first, second))) if ZERO in (first, second) else op(node.op, first, second)
            )
        if first == ZERO or (node.op, second) == ("*", ZERO):
            return ZERO
        if node.op == "/" and (rest := _quotient(first, second)):
            return rest
        return first if second == ONE else second if (node.op, first) == ("*", ONE) else op(node.op, first, second)

    return rewrite(expr, simpler)
