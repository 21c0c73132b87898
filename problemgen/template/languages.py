"""Which languages a template is written in. One is enough."""

import re
from collections.abc import Iterable, Iterator

from problemgen.locales import LANGUAGES
from problemgen.template.model import Template
from problemgen.template.prose import split_prose

_NAMES = {"en": "English", "uk": "Ukrainian", "ru": "Russian"}


def languages_of(prose: str) -> tuple[str, ...]:
    """What a passage that does not name its language could be in, by its letters."""
    words = " ".join(piece for piece in split_prose(prose) if isinstance(piece, str)).lower()
    cyrillic, latin = len(re.findall("[а-яіїєґё]", words)), len(re.findall("[a-z]", words))
    if cyrillic <= latin:
        return ("en",) if latin else LANGUAGES
    ukrainian, russian = bool(re.search("[іїєґ]", words)), bool(re.search("[ыэъё]", words))
    return ("uk", "ru") if ukrainian == russian else ("uk",) if ukrainian else ("ru",)


def language_warnings(templates: Iterable[Template], lang: str) -> Iterator[str]:
    """One for each template whose text will be printed in another language."""
    for template in {template.places[""]: template for template in templates}.values():
        if lacking := next((passage.text for passage in template.text if lang not in passage.text), None):
            yield (
                f"{template.places['text']}: '{template.id}' has no {_NAMES[lang]} text, so its own words are printed "
                f"as they are written. Add `{lang}:` beside them, or use --lang {next(iter(lacking))}."
            )
