"""The three languages: the product's own words, and how numbers are written."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path

from problemgen.errors import unknown
from problemgen.files.yaml import read_yaml

LANGUAGES = ("en", "uk", "ru")

Text = Mapping[str, str]
"""One phrase, by language. A user's own text may have a single language."""


def check_language(lang: str) -> str:
    if lang not in LANGUAGES:
        raise unknown("language", lang, LANGUAGES)
    return lang


def pick(text: Text, lang: str) -> str:
    """The phrase in this language, or else in the first language that it has."""
    return text[lang] if lang in text else next(iter(text.values()), "")


def say(key: str, lang: str, **fields: object) -> str:
    """The phrase `topic.name` from words/<topic>.yaml, with its {fields} filled in."""
    topic, name = key.split(".", 1)
    return _words(topic)[name][lang].format(**fields)


@cache
def _words(topic: str) -> Mapping[str, Text]:
    words: Mapping[str, Text] = read_yaml(Path(__file__).parent / "words" / f"{topic}.yaml")
    return {name: {lang: str(phrase) for lang, phrase in text.items()} for name, text in words.items()}
