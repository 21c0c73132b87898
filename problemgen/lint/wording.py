"""Faults that a reader of the sheet would see: a missing translation, or one symbol for two things."""

from collections.abc import Collection, Iterable, Iterator
from itertools import combinations

from problemgen.errors import InputError
from problemgen.locales import Text, pick
from problemgen.template.model import Template


def check_wording(template: Template, together: Iterable[Collection[str]]) -> Iterator[InputError]:
    """`together` lists the quantities that exist in each case of the template."""
    phrases = list(_phrases(template))
    # The glossary has every language, so only what the author wrote says which languages are meant.
    written = (template.title, *(passage.text for passage in template.text))
    meant = [text for text in written if len(set(text.values())) > 1 or len(text) == 1]
    languages = list(dict.fromkeys(lang for text in meant for lang in text))
    for what, place, text in phrases:
        if (missing := [lang for lang in languages if not text.get(lang)]) and any(text.values()):
            yield InputError(f"{what} has no translation into {', '.join(missing)}. Add it.", template.places[place])
    cases = {frozenset(names) for names in together}
    for first, second in combinations(template.quantities.values(), 2):
        for lang in languages or template.languages:
            symbol = pick(first.symbol, lang)
            if symbol and symbol == pick(second.symbol, lang) and any({first.name, second.name} <= c for c in cases):
                yield InputError(
                    f"'{first.name}' and '{second.name}' are both printed as {symbol}. Give one its own `symbol`.",
                    template.places[f"quantities.{(first if second.name in template.constants else second).name}"],
                )


def _phrases(template: Template) -> Iterator[tuple[str, str, Text]]:
    yield "the title", "title", template.title
    for passage in template.text:
        yield "the text", "text", passage.text
    for name, quantity in template.quantities.items():
        if name not in template.constants:
            yield f"the name of '{name}'", f"quantities.{name}", quantity.title
            yield f"the symbol of '{name}'", f"quantities.{name}", quantity.symbol
            for option, forms in quantity.options.items():
                yield f"the option '{option}'", f"quantities.{name}", forms["name"]
    for equation in template.equations:
        for caption in (equation.caption, *(branch.caption for branch in equation.branches)):
            yield f"the caption of '{equation.key}'", f"equations.{equation.key}", caption
    for mistake in template.mistakes:
        yield f"the hint of '{mistake.id}'", f"mistakes.{mistake.id}", mistake.hint
    for ask in template.asks.values():
        for stage in ask.stages:
            yield "a stage's title", f"asks.{ask.id}", stage.title
    for sweep in template.sweeps:
        yield "the sweep's title", f"sweeps.{sweep.id}", sweep.title
