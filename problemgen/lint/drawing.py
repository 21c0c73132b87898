"""Faults of a figure or a chart: a misspelt label, and whatever shows only when a variant is drawn."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from problemgen.errors import InputError
from problemgen.figures import draw_charts, draw_figure, labels_of
from problemgen.files.spelling import in_latin, look_alike_remedy
from problemgen.files.yaml import place_of
from problemgen.locales import message
from problemgen.template.model import Template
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


def draw_pictures(problems: Iterable[Problem], lang: str) -> None:
    """Draw the pictures once for each option, since a part's fault shows only when its `when` holds."""
    seen: set[tuple[str, str]] = set()
    for problem in problems:
        if not (options := options_of(problem)) <= seen:
            seen |= options
            for solved in (False, True):
                draw_figure(problem.blueprint.figure, View(problem, lang, solved))
                draw_charts(problem.blueprint.charts, View(problem, lang, solved))


def options_of(problem: Problem) -> set[tuple[str, str]]:
    """Return each choice with its option, the ask among them."""
    return {(name, value) for name, value in problem.values.items() if isinstance(value, str)}
