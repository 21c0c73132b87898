"""Checking the stored parts of a blueprint that only its solution prints. A fault raises as in `soundness`."""

from collections.abc import Iterator

from problemgen.formula.dimensions import check_numeric
from problemgen.formula.tree import Expr, names
from problemgen.locales import Text
from problemgen.template.prose import Placeholder, split_prose
from problemgen.template.scope import Scope
from problemgen.variants.model import Blueprint


def solution_names(blueprint: Blueprint, scope: Scope) -> Iterator[str]:
    """Check the general forms, explanations and assumptions, and yield the names whose values they need."""
    for name, form in blueprint.general.items():
        check_numeric(scope.checked_names(form), scope.dimension)
        if scope.quantity(name).is_choice:
            raise ValueError(name)
        yield from names(form)
    for assumption in blueprint.assumptions:
        check_words(scope, assumption.conclusion, assumption.when)
        scope.check_condition(scope.checked_names(assumption.condition))
        yield from names(assumption.condition)
    for explanation in blueprint.explanations:
        check_words(scope, {}, explanation.when)
        for passage in explanation.text:
            check_words(scope, passage.text, passage.when)
        if law := explanation.law:
            for term in law.terms:
                check_words(scope, term.reason, term.when)
            needed = [*names(law.left), *names(law.right), *(name for term in law.terms for name in term.names)]
            if not all(law.symbols[name] and all(law.symbols[name].values()) for name in needed):
                raise ValueError("symbols")


def check_words(scope: Scope, text: Text, when: Expr | None) -> None:
    """Check the names in a text's placeholders and formulas, and in the condition under which it is printed."""
    if when:
        scope.check_condition(scope.checked_names(when))
    for piece in (piece for words in text.values() for piece in split_prose(words)):
        if isinstance(piece, Placeholder):
            scope.quantity(piece.name)
        elif isinstance(piece, Expr):
            scope.checked_names(piece)
