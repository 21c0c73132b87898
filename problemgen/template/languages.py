"""Which languages a template is written in. One is enough."""

import re
from collections.abc import Iterable, Iterator
from typing import Any

from problemgen.locales import ENGLISH, LANGUAGES, current_language, known_languages, language, message
from problemgen.template.model import Template

_CYRILLIC_LANGUAGES = ("ru", "uk")
"""Russian is first: a sentence goes without its own letters far more often than a Ukrainian one does."""

_NOT_WORDS = re.compile(r"\{\{.*?\}\}|(?<!\\)\$[^$]+\$")


def languages_of(passages: Iterable[str], other_phrases: Iterable[str] = ()) -> tuple[str, ...]:
    """Return the languages that a text could be in, by its spelling. Other phrases by its author settle a doubt."""
    words = _NOT_WORDS.sub(" ", " ".join(passages)).lower()
    cyrillic, latin = len(re.findall("[\u0400-\u04ff]", words)), len(re.findall("[a-z]", words))
    if cyrillic <= latin:
        return (ENGLISH,) if latin else known_languages()
    return _by_spelling(words) or _by_spelling(" ".join(other_phrases).lower()) or _CYRILLIC_LANGUAGES


def plain_phrases(node: Any) -> Iterator[str]:
    """Yield every text in this YAML that does not name its language."""
    if isinstance(node, str):
        yield node
    else:
        for item in [node[key] for key in node if key not in LANGUAGES] if isinstance(node, dict) else node:
            yield from plain_phrases(item)


def language_warnings(templates: Iterable[Template], lang: str) -> Iterator[str]:
    """Yield a warning for each template whose text is, or may be, in another language than the exam."""
    for template in {template.places[""]: template for template in templates}.values():
        if warning := _warning(template, lang):
            yield f"{template.places['text']}: {warning}"


def _warning(template: Template, lang: str) -> str:
    texts = [passage.text for passage in template.text]
    if lacking := next((text for text in texts if lang not in text), None):
        other = next(iter(lacking))
        return message("template.no-text", template=template.id, language=_name(lang), code=lang, other=other)
    if lang not in _CYRILLIC_LANGUAGES:
        return ""
    seeming = languages_of(text[lang] for text in texts)
    if lang not in seeming and seeming[0] in _CYRILLIC_LANGUAGES:
        return message("template.other-language", template=template.id, language=_name(seeming[0]), code=lang)
    if seeming == _CYRILLIC_LANGUAGES and any(tuple(text) == seeming and len({*text.values()}) == 1 for text in texts):
        return message("template.unsure-language", template=template.id, language=_name(lang))
    return ""


def _name(lang: str) -> str:
    return language(lang).name_in(current_language())


def _by_spelling(words: str) -> tuple[str, ...]:
    """Return the language whose own letters and words prevail, if one does. A stray letter does not count."""
    marks = {code: len(re.findall(language(code).phrase("template.spelling"), words)) for code in _CYRILLIC_LANGUAGES}
    return tuple(code for code, count in marks.items() if count > 0.7 * sum(marks.values()))
