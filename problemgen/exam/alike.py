"""Drawing for a booklet, in which the variants of a problem share one statement and one figure."""

import re
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import chain, islice
from typing import Any

from problemgen.errors import InputError
from problemgen.locales import LANGUAGES
from problemgen.solver.laws import applies
from problemgen.template.model import Draw
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.likeness import signature, too_close
from problemgen.variants.model import Blueprint, Problem
from problemgen.variants.schemes import source_for
from problemgen.variants.view import View

_CLASS, _MOST_FORMS = 30, 6
_PATIENCE = 100
"""How many variants in a row may be of another form before that form is given up."""


def form_of(problem: Problem) -> Hashable:
    """Return what is equal for two variants that differ only in their numbers."""
    blueprint, view = problem.blueprint, View(problem, "en", solved=False)
    passages = (passage.when for passage in blueprint.text if passage.when)
    return (
        (blueprint.template, blueprint.ask, blueprint.given, blueprint.looked_up, blueprint.find),
        tuple(problem.values[name] for name in (*blueprint.choices, *_charted(blueprint))),
        tuple(applies(when, problem.values, blueprint.tables) for when in passages),
        tuple(_holds(view, condition) for condition in _conditions(blueprint)),
    )


def pinned(source: Source, model: Problem) -> Source:
    """Return the source with only this variant's ask, options and charts, and with each given in one unit."""
    template = source.template
    choices = {name: (str(model.values[name]),) for name in template.choices}
    charted = ((name, model.stated[name]) for name in _charted(model.blueprint) if name in template.draws)
    draws = {**template.draws, **{name: (Draw((stated.number,), stated.unit),) for name, stated in charted}}
    quantities = {name: replace(quantity, other_units=()) for name, quantity in template.quantities.items()}
    return replace(
        source,
        template=replace(template, choices=choices, draws=draws, quantities=quantities),
        asks=(model.blueprint.ask,),
    )


class AlikeDealer:
    """Deals variants of one form. If that form runs out of them, it goes on with another."""

    def __init__(self, sources: Sequence[Source], seed: int, position: int, warn: Callable[[str], None]) -> None:
        self._sources, self._seed, self._position, self._warn = sources, seed, position, warn
        self._models = Dealer(sources, seed, position, lambda warning: None)
        self._form: Iterator[Problem] = iter(())
        self._dealt: set[Hashable] = set()
        self._previous: Problem | None = None

    def deal(self, beside: Sequence[Problem] = ()) -> Problem:
        taken = self._dealt | set(map(signature, beside))
        while True:
            for problem in self._form:
                if signature(problem) not in taken and not too_close(problem, self._previous):
                    self._dealt.add(signature(problem))
                    self._previous = problem
                    return problem
            self._form = self._richest_form()

    def _richest_form(self) -> Iterator[Problem]:
        """Return the variants of the first form that has enough for a class, or else of the best of a few."""
        tried: list[tuple[list[Problem], Iterator[Problem], list[str]]] = []
        while len(tried) < _MOST_FORMS and not any(len(first) == _CLASS for first, _, _ in tried):
            try:
                model = self._models.deal()
            except InputError:
                if not tried:
                    raise
                break
            warnings: list[str] = []
            variants = self._like(model, warnings.append)
            tried.append((list(islice(variants, _CLASS)) or [model], variants, warnings))
        first, rest, warnings = max(tried, key=lambda form: len(form[0]))
        for warning in warnings:
            self._warn(warning)
        return chain(first, rest)

    def _like(self, model: Problem, warn: Callable[[str], None]) -> Iterator[Problem]:
        """Yield variants of the model's form while there are any. A chart of a computed given allows none."""
        source, form, misses = self._source_of(model), form_of(model), 0
        if not set(_charted(model.blueprint)) <= source.template.draws.keys():
            return
        dealer = Dealer([pinned(source, model)], self._seed, self._position, warn)
        with suppress(InputError):
            while misses < _PATIENCE:
                problem = dealer.deal()
                misses = 0 if form_of(problem) == form else misses + 1
                if not misses:
                    yield problem

    def _source_of(self, problem: Problem) -> Source:
        blueprint = problem.blueprint
        return next(
            source
            for source in (source_for(one, problem) for one in self._sources)
            if source.template.quantities is blueprint.quantities and blueprint.ask in source.asks
            if all(problem.values[name] in options for name, options in source.template.choices.items())
        )


def _conditions(blueprint: Blueprint) -> list[str]:
    """Return the conditions that decide what a ticket's figure shows."""
    return [text for key, text in _settings(blueprint.figure) if key == "when"]


def _charted(blueprint: Blueprint) -> list[str]:
    """Return the givens from which a ticket's charts are drawn."""
    settings = [(key, text) for key, text in _settings(blueprint.charts) if key not in ("label", *LANGUAGES)]
    # In a curve's formula, an axis's quantity runs along the axis and does not stand for the variant's value.
    axes = {(key, text) for name, text in settings if name == "quantity" for key in ("quantity", "y")}
    words = {word for key, text in settings for word in re.findall(r"\w+", text) if (key, word) not in axes}
    return [name for name in blueprint.given if name in words]


def _settings(node: Any, key: str = "") -> Iterator[tuple[str, str]]:
    """Yield each text of a drawing with its key, except what only the solution shows."""
    if isinstance(node, str):
        yield key, node
    elif isinstance(node, Mapping) and node.get("only") != "solution":
        for name, inner in node.items():
            yield from _settings(inner, name)
    elif isinstance(node, list | tuple):
        for inner in node:
            yield from _settings(inner, key)


def _holds(view: View, condition: str) -> bool:
    try:
        return view.holds(condition)
    except InputError:  # It is inside a part that this case does not draw.
        return False
