"""Faults of a figure or a chart: a misspelt label, and whatever shows only when a variant is drawn."""

import re
from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import Any

from problemgen.errors import InputError
from problemgen.figures import draw_charts, draw_figure, labels_of
from problemgen.files.spelling import in_latin, look_alike_remedy
from problemgen.files.yaml import place_of
from problemgen.lint.survey import Survey
from problemgen.locales import message
from problemgen.template.model import ASK, Template
from problemgen.variants.model import Problem
from problemgen.variants.view import View


def check_labels(template: Template) -> Iterator[InputError]:
    """Yield a fault for each misspelt label. One that names no quantity would reach the ticket as written."""
    quantities = [name for name in template.quantities if name not in template.constants]
    symbols = {symbol for quantity in template.quantities.values() for symbol in quantity.symbol.values()}
    labels = labels_of(template.figure, template.charts)
    for label in labels:
        if label in template.quantities or label in symbols or not label.isidentifier():
            continue
        if in_latin(label) in quantities:
            remedy = look_alike_remedy(label)
        elif meant := _meant(label, quantities, labels):
            remedy = message("errors.did-you-mean", name=meant)
        else:
            continue
        yield InputError(message("lint.label", label=label, remedy=remedy), place_of(label))


def _meant(label: str, quantities: list[str], labels: list[str]) -> str:
    """Return the quantity that a label nearly names, or ''. A capital may mark a point, and p_0 is not p_1."""
    if len(label) < 2:
        other = label.swapcase()
        return other if other in quantities and other not in labels and label not in "ABCOM" else ""
    alike = [name for name in quantities if name.lower() == label.lower() or sorted(name) == sorted(label)]
    others = [name for name in quantities if not (name[-1].isdigit() and name[:-1] == label[:-1])]
    return next(iter(alike or get_close_matches(label, others, n=1, cutoff=0.75)), "")


def draw_pictures(found: Survey) -> None:
    """Draw an ask's pictures in each setting and with each option, since a part's fault shows only when it is drawn.

    The options that some `when` tests are tried in every setting, and the others in one.
    """
    template, seen = found.template, set[tuple[str, str]]()
    tested = {ASK, *_tested((template.figure, template.charts))}
    for trial in found.trials:
        seen = {(choice, option) for choice, option in seen if choice not in tested}
        for problem in trial.problems:
            if not (options := options_of(problem)) <= seen:
                seen |= options
                for view in (View(problem, template.languages[0], solved) for solved in (False, True)):
                    draw_figure(problem.blueprint.figure, view)
                    draw_charts(problem.blueprint.charts, view)


def _tested(node: Any) -> Iterator[str]:
    """Yield the words in a drawing's conditions."""
    if isinstance(node, Mapping):
        yield from re.findall(r"\w+", str(node.get("when", "")))
        node = list(node.values())
    for inner in node if isinstance(node, list | tuple) else ():
        yield from _tested(inner)


def options_of(problem: Problem) -> set[tuple[str, str]]:
    """Return each choice with its option, the ask among them."""
    return {(name, value) for name, value in problem.values.items() if isinstance(value, str)}
