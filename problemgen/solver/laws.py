"""A law in full, reduced to one problem: its terms put in, and whatever vanishes or cancels taken out."""

from collections.abc import Container, Iterable, Iterator, Mapping
from functools import reduce

from problemgen.formula.evaluate import Values
from problemgen.formula.tree import Expr, Number, Operation, names, op, rewrite, substitute
from problemgen.solver.equations import value_of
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


def with_terms(law: Law, terms: Iterable[Term]) -> tuple[Expr, Expr]:
    """Return the law's two sides with the terms put in, less zeros and what stands on both."""
    return _cancelled(law.left, law.right, {name: term.value for term in terms for name in term.names})


def reduced(law: Law, terms: Iterable[Term], known: Container[str]) -> tuple[Expr, Expr]:
    """Return the sides in the `known` names alone. Any other cancels, as p2 does after `p1 = p2 + dp`."""
    left, right = with_terms(law, terms)
    return _cancelled(left, right, {name: ZERO for name in names(left) + names(right) if name not in known})


def _cancelled(first: Expr, second: Expr, values: Mapping[str, Expr]) -> tuple[Expr, Expr]:
    left, right = (list(summands(_without_zeros(substitute(side, values)))) for side in (first, second))
    for term in tuple(left):
        if term in right:
            left.remove(term)
            right.remove(term)
    return total(left), total(right)


def summands(expr: Expr, is_added: bool = True) -> Iterator[Signed]:
    match expr:
        case Operation("+" | "-" as sign, (first, second)):
            yield from summands(first, is_added)
            yield from summands(second, is_added == (sign == "+"))
        case Operation("neg", (inner,)):
            yield from summands(inner, not is_added)
        case Operation("*" | "/" as sign, (Operation("neg", (inner,)), other)):
            yield from summands(op(sign, inner, other), not is_added)
        case _ if expr != ZERO:
            yield is_added, expr


def total(terms: Iterable[Signed]) -> Expr:
    """Add up terms in their order, except that the first to be added leads."""
    listed = list(terms)
    if not listed:
        return ZERO
    is_added, first = listed.pop(next((index for index, term in enumerate(listed) if term[0]), 0))
    start = first if is_added else op("neg", first)
    return reduce(lambda so_far, term: op("+" if term[0] else "-", so_far, term[1]), listed, start)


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
        return first if second == ONE else second if (node.op, first) == ("*", ONE) else op(node.op, first, second)

    return rewrite(expr, simpler)
