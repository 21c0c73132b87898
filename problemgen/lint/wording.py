"""Faults that a reader of the sheet would see: a missing translation, or one symbol for two things."""

from collections.abc import Collection, Iterable, Iterator
from itertools import combinations

from problemgen.errors import InputError
from problemgen.locales import LANGUAGES, Text, message, pick
from problemgen.template.model import Template


def check_wording(template: Template, together: Iterable[Collection[str]]) -> Iterator[InputError]:
    """Yield missing translations and shared symbols. `together` lists the quantities of each case of the template."""
    phrases = list(_phrases(template))
    # The glossary has every language, so only what the author wrote says which languages are meant.
    written = (template.title, *(passage.text for passage in template.text))
    meant = [text for text in written if len(set(text.values())) > 1 or len(text) == 1]
    languages = [lang for lang in LANGUAGES if any(lang in text for text in meant)]
    for what, place, text in phrases:
        if (missing := [lang for lang in languages if not text.get(lang)]) and any(text.values()):
            yield InputError(
                message("lint.untranslated", what=what, languages=", ".join(missing)), template.places[place]
            )
    cases = {frozenset(names) for names in together}
    for first, second in combinations(template.quantities.values(), 2):
        for lang in languages or template.languages:
            symbol = pick(first.symbol, lang)
            if symbol and symbol == pick(second.symbol, lang) and any({first.name, second.name} <= c for c in cases):
                yield InputError(
                    message("lint.same-symbol", first=first.name, second=second.name, symbol=symbol),
                    template.places[f"quantities.{(first if second.name in template.constants else second).name}"],
                )


def _phrases(template: Template) -> Iterator[tuple[str, str, Text]]:
    yield message("lint.the-title"), "title", template.title
    for passage in template.text:
        yield message("lint.the-text"), "text", passage.text
    for name, quantity in template.quantities.items():
        if name not in template.constants:
            yield message("lint.the-name", name=name), f"quantities.{name}", quantity.title
            yield message("lint.the-symbol", name=name), f"quantities.{name}", quantity.symbol
            for option, forms in quantity.options.items():
                yield message("lint.the-option", name=option), f"quantities.{name}", forms["name"]
    for equation in template.equations:
        for caption in (equation.caption, *(branch.caption for branch in equation.branches)):
            yield message("lint.the-caption", name=equation.key), f"equations.{equation.key}", caption
    for index, explanation in enumerate(template.explanations):
        reasons = [term.reason for term in explanation.law.terms] if explanation.law else []
        for text in (*(passage.text for passage in explanation.text), *reasons):
            yield "`explain`", f"explain.{index}", text
    for index, assumption in enumerate(template.assumptions):
        yield "`assume`", f"assume.{index}", assumption.conclusion
    for mistake in template.mistakes:
        yield message("lint.the-hint", name=mistake.id), f"mistakes.{mistake.id}", mistake.hint
    for ask in template.asks.values():
        for stage in ask.stages:
            yield message("lint.the-stage"), f"asks.{ask.id}", stage.title
    for sweep in template.sweeps:
        yield message("lint.the-sweep"), f"sweeps.{sweep.id}", sweep.title
