"""Faults that a reader of the sheet would see: a missing translation, or one symbol for two things."""

from collections.abc import Iterator

from problemgen.errors import InputError
from problemgen.locales import Text, pick
from problemgen.template.model import Template


def check_wording(template: Template) -> Iterator[InputError]:
    phrases = list(_phrases(template))
    # The glossary has every language, so only what the author wrote says which languages are meant.
    written = (template.title, *(passage.text for passage in template.text))
    meant = [text for text in written if len(set(text.values())) > 1 or len(text) == 1]
    languages = list(dict.fromkeys(lang for text in meant for lang in text))
    for what, place, text in phrases:
        if text and (missing := [lang for lang in languages if lang not in text]):
            yield InputError(f"{what} has no translation into {', '.join(missing)}. Add it.", template.places[place])
    for lang in languages or template.languages:
        owners: dict[str, str] = {}
        for name, quantity in template.quantities.items():
            symbol = pick(quantity.symbol, lang)
            if symbol and owners.setdefault(symbol, name) != name:
                yield InputError(
                    f"'{owners[symbol]}' and '{name}' are both printed as {symbol}. Give one its own `symbol`.",
                    template.places[f"quantities.{owners[symbol] if name in template.constants else name}"],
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
