"""A language: its words and its habits of writing. What it leaves out is taken from English."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cache, cached_property
from pathlib import Path

import yaml
from babel import Locale, localedata
from babel.dates import format_date

ENGLISH = "en"
LANGUAGES = (ENGLISH, "uk", "ru")
"""The shipped ones."""

WORDS = Path(__file__).with_name("words")


@dataclass(frozen=True)
class Language:
    """Plural forms and the decimal mark come from Babel; all else is a phrase, in words/language.yaml."""

    code: str
    own_words: Mapping[str, str] = field(default_factory=dict)
    """A teacher's phrases by key. Empty for a shipped language."""

    def phrase(self, key: str) -> str:
        """Return the phrase `topic.name`, with its {fields} unfilled."""
        if key in self.own_words:
            return self.own_words[key]
        topic, name = key.split(".", 1)
        phrases = shipped_words(topic)[name]
        return phrases.get(self.code, phrases[ENGLISH])

    def plural_key(self, key: str, count: Decimal | int) -> str:
        """Return `key-one`, `key-few`, `key-many` or `key-other`, whichever goes with this count."""
        is_translated = self.code in LANGUAGES or f"{key}-other" in self.own_words
        form = (self if is_translated else language(ENGLISH)).locale.plural_form(count)
        return f"{key}-{form if form in ('one', 'few', 'many') else 'other'}"

    def function_name(self, function: str) -> str:
        """Return the name that this language's textbooks print: `tg` for `tan`."""
        key = f"function-{function}"
        return self.phrase(f"language.{key}") if key in shipped_words("language") else function

    def date_text(self, day: date) -> str:
        return format_date(day, self.phrase("language.date"), self.locale)

    @cached_property
    def locale(self) -> Locale:
        return Locale.parse(self.code)

    @cached_property
    def decimal_mark(self) -> str:
        return "," if self.locale.number_symbols["latn"]["decimal"] == "," else "."

    @property
    def list_separator(self) -> str:
        """Return what parts numbers in a list, a function's arguments or the cells of a CSV file."""
        return ";" if self.decimal_mark == "," else ","

    @property
    def name(self) -> str:
        """Return the language's name for itself."""
        return (self.locale.language_name or self.code).capitalize()

    def name_in(self, lang: str) -> str:
        return self.locale.get_language_name(lang) or self.code

    @property
    def part_letters(self) -> str:
        """Return the letters with which this language's books mark the parts of a problem."""
        return self.phrase("language.part-letters")


_known = {code: Language(code) for code in LANGUAGES}


def language(code: str) -> Language:
    return _known[code]


def known_languages() -> tuple[str, ...]:
    """Return the codes of the shipped languages, and of those that a bank or an exam has added."""
    return tuple(_known)


def is_language_code(code: str) -> bool:
    """Tell whether this is the two-letter code of a language that Babel knows."""
    return bool(re.fullmatch("[a-z]{2}", code)) and localedata.exists(code)


def add_language(code: str, words: Mapping[str, str]) -> None:
    """Make a teacher's language known, from words that have been checked."""
    _known[code] = Language(code, words)


@cache
def shipped_words(topic: str) -> Mapping[str, Mapping[str, str]]:
    """Return a topic's phrases, by name and then by language."""
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    words: Mapping[str, Mapping[str, str]] = yaml.load((WORDS / f"{topic}.yaml").read_bytes(), loader)
    return words
