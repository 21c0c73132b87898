"""A teacher's own words for a problem in a bank: `text` replaces the template's, and `add-text` follows it."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from problemgen.errors import InputError
from problemgen.files.yaml import place_of
from problemgen.formula.tree import names
from problemgen.locales import message
from problemgen.template.model import Passage, Template
from problemgen.template.passages import read_passages
from problemgen.template.prose import Placeholder, split_prose
from problemgen.template.scope import Scope


def with_own_text(template: Template, entries: Mapping[str, Any]) -> Template:
    scope = Scope.of(template)
    own = {key: read_passages(entries[key], scope, []) for key in ("text", "add-text") if key in entries}
    if not own:
        return template
    text = own.get("text", template.text) + own.get("add-text", ())
    place = place_of(entries[next(iter(own))])
    # A text that is silent on a choice would be false for the variants with its other options.
    for name, options in template.choices.items():
        if len(options) > 1 and name in _spoken_of(template.text) - _spoken_of(text):
            raise InputError(
                message("forms.unspoken-choice", name=name, options=", ".join(options), first=options[0]), place
            )
    return replace(template, text=text, places={**template.places, "text": place})


def _spoken_of(text: Iterable[Passage]) -> set[str]:
    """Return the quantities that a text quotes or depends on."""
    found: set[str] = set()
    for passage in text:
        pieces = (piece for prose in passage.text.values() for piece in split_prose(prose))
        found.update(piece.name for piece in pieces if isinstance(piece, Placeholder))
        found.update(names(passage.when) if passage.when else ())
    return found
