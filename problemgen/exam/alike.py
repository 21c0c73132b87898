"""Drawing for a booklet, in which the variants of a problem share one statement and one figure."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from problemgen.errors import InputError
from problemgen.solver.laws import applies
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.likeness import signature, too_close
from problemgen.variants.model import Problem
from problemgen.variants.view import View

_PATIENCE = 300
"""How many variants in a row may be of another form before that form is given up."""


def form_of(problem: Problem) -> Hashable:
    """Return what is equal for two variants that differ only in their numbers."""
    blueprint, view = problem.blueprint, View(problem, "en", solved=False)
    passages = (passage.when for passage in blueprint.text if passage.when)
    return (
        (blueprint.template, blueprint.ask, blueprint.given, blueprint.looked_up, blueprint.find),
        tuple(problem.values[name] for name in blueprint.choices),
        tuple(applies(when, problem.values, blueprint.tables) for when in passages),
        tuple(_holds(view, condition) for condition in _conditions(blueprint.figure)),
    )


def pinned(source: Source, model: Problem) -> Source:
    """Return the source with only this variant's ask and options, and with each given in one unit."""
    template = source.template
    choices = {name: (str(model.values[name]),) for name in template.choices}
    quantities = {name: replace(quantity, other_units=()) for name, quantity in template.quantities.items()}
    return replace(
        source, template=replace(template, choices=choices, quantities=quantities), asks=(model.blueprint.ask,)
    )


class AlikeDealer:
    """Deals variants of the form of the first one. If that form runs out of them, it goes on with another."""

    def __init__(self, sources: Sequence[Source], seed: int, position: int, warn: Callable[[str], None]) -> None:
        self._sources = sources
        self._start = partial(Dealer, seed=seed, position=position, warn=warn)
        self._models = Dealer(sources, seed, position, lambda warning: None)
        self._form: tuple[Hashable, Dealer] | None = None
        self._dealt: set[Hashable] = set()
        self._previous: Problem | None = None

    def deal(self, beside: Sequence[Problem] = ()) -> Problem:
        problem = self._next_alike(beside)
        while not problem:
            model = self._models.deal(beside)
            self._form = form_of(model), self._start([pinned(self._source_of(model), model)])
            problem = self._next_alike(beside) or (model if self._is_new(model) else None)
        self._dealt.add(signature(problem))
        self._previous = problem
        return problem

    def _next_alike(self, beside: Sequence[Problem]) -> Problem | None:
        if self._form is None:
            return None
        form, dealer = self._form
        with suppress(InputError):  # No variant of this form is left.
            for _ in range(_PATIENCE):
                problem = dealer.deal(beside)
                if self._is_new(problem) and form_of(problem) == form:
                    return problem
        return None

    def _is_new(self, problem: Problem) -> bool:
        return signature(problem) not in self._dealt and not too_close(problem, self._previous)

    def _source_of(self, problem: Problem) -> Source:
        blueprint = problem.blueprint
        return next(
            source
            for source in self._sources
            if source.template.quantities is blueprint.quantities and blueprint.ask in source.asks
            if all(problem.values[name] in options for name, options in source.template.choices.items())
        )


def _conditions(node: Any) -> Iterator[str]:
    """Yield the conditions that decide what a ticket's figure shows."""
    if isinstance(node, Mapping) and node.get("only") != "solution":
        if isinstance(node.get("when"), str):
            yield node["when"]
        yield from _conditions(list(node.values()))
    elif isinstance(node, list | tuple):
        for inner in node:
            yield from _conditions(inner)


def _holds(view: View, condition: str) -> bool:
    try:
        return view.holds(condition)
    except InputError:  # It is inside a part that this case does not draw.
        return False
