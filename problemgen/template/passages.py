"""Reading a template's text, and checking its placeholders and formulas."""

import re
from collections.abc import Sequence
from typing import Any

from problemgen.errors import InputError, located
from problemgen.files import fields
from problemgen.files.spelling import unknown
from problemgen.files.yaml import place_of
from problemgen.formula.dimensions import check_numeric
from problemgen.formula.tree import COMPARISONS, Operation
from problemgen.locales import ENGLISH, message
from problemgen.template import keys
from problemgen.template.keys import FORMS
from problemgen.template.languages import languages_of, plain_phrases
from problemgen.template.model import Passage
from problemgen.template.prose import BARE, GeneralFormula, Placeholder, split_prose
from problemgen.template.scope import Scope
from problemgen.template.values import language_keys, read_text


def read_passages(node: Any, scope: Scope, template: Any) -> tuple[Passage, ...]:
    """Read the text. The other words of `template`, its YAML, help to tell the language of a plain one."""
    items = fields.items(node)
    if not items:
        raise InputError(message("template.empty-text"), place_of(node))
    plain = [item for item in items if isinstance(item, str)]
    plain_languages = languages_of(plain, plain_phrases(template))
    return tuple(_read_passage(item, scope, plain_languages) for item in items)


def _read_passage(node: Any, scope: Scope, plain_languages: Sequence[str]) -> Passage:
    what = message("template.the-text")
    if isinstance(node, str):
        phrases, when = dict.fromkeys(plain_languages, node), None
    else:
        entries = fields.section(node, what, optional=(*keys.PASSAGE.optional, *language_keys(node)))
        phrases, when = {key: entries[key] for key in entries if key != "when"}, scope.condition(entries.get("when"))
    text = read_text(phrases, what)
    for lang, sentences in text.items():
        with located(place_of(phrases[lang])):
            check_prose(sentences, lang, scope)
    return Passage(text, when)


def check_prose(sentences: str, lang: str, scope: Scope) -> None:
    for piece in split_prose(sentences):
        if isinstance(piece, Placeholder):
            _check_placeholder(piece, lang, scope)
        elif isinstance(piece, str):
            _check_braces(piece, scope)
        elif not isinstance(piece, GeneralFormula):
            for side in piece.args if isinstance(piece, Operation) and piece.op in COMPARISONS else [piece]:
                check_numeric(scope.checked_names(side), scope.dimension)


def _check_braces(words: str, scope: Scope) -> None:
    for name in re.findall(r"\{ ?(\w+)[.\w]* ?\}", words):
        if name in scope.quantities:
            raise InputError(message("template.double-braces", name=name))


def _check_placeholder(placeholder: Placeholder, lang: str, scope: Scope) -> None:
    options = scope.quantity(placeholder.name).options
    if placeholder.form == "name" or (placeholder.form == BARE and not options):
        return
    if placeholder.form not in FORMS or not options:
        raise unknown(
            message("template.form-called", name=placeholder.name), placeholder.form, FORMS if options else ()
        )
    for option, forms in options.items():
        # English has no cases, so its name serves for all of them.
        if lang != ENGLISH and lang not in forms.get(placeholder.form, {}):
            raise InputError(message("template.no-form", option=option, form=placeholder.form, code=lang))
