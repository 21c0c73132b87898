"""Languages: the product's own words, and the language in which it speaks to whoever is at the keyboard.

`say` gives a phrase in a stated language, for what is printed or stored. `message` gives one in the current language,
for errors and warnings; a command or a web request sets that language once, with `speak`.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from problemgen.locales.record import (
    ENGLISH,
    LANGUAGES,
    Language,
    add_language,
    is_language_code,
    known_languages,
    language,
)

__all__ = [
    "ENGLISH",
    "LANGUAGES",
    "Language",
    "Text",
    "add_language",
    "current_language",
    "is_language_code",
    "known_languages",
    "language",
    "message",
    "pick",
    "say",
    "speak",
    "speaking",
    "suggest_language",
]

Text = Mapping[str, str]
"""One phrase, by language. A user's own text may have a single language."""

_current = ContextVar("language", default=ENGLISH)
_is_guessed = ContextVar("is_guessed", default=False)


def pick(text: Text, lang: str) -> str:
    """Return the phrase in this language, or else in English, or else in the first language that it has."""
    return text[lang] if lang in text else text.get(ENGLISH) or next(iter(text.values()), "")


def say(key: str, /, lang: str, **fields: object) -> str:
    """Return the phrase `topic.name` from words/<topic>.yaml, with its {fields} filled in."""
    return language(lang).phrase(key).format(**fields)


def message(key: str, /, **fields: object) -> str:
    """Return a phrase in the current language. Call it when the phrase is needed: never on import, nor in a cache."""
    return language(current_language()).phrase(key).format(**fields)


def current_language() -> str:
    return _current.get()


def speak(lang: str, *, is_guessed: bool = False) -> None:
    """Make this the current language. A guessed one gives way to the language of a bank or an exam."""
    _current.set(lang)
    _is_guessed.set(is_guessed)


def suggest_language(lang: str) -> None:
    """Speak the language of the file that is being read, unless the user has chosen one."""
    if _is_guessed.get() and lang in known_languages():
        _current.set(lang)


@contextmanager
def speaking(lang: str) -> Iterator[None]:
    """Make this the current language inside the block."""
    earlier, was_guessed = _current.get(), _is_guessed.get()
    speak(lang)
    try:
        yield
    finally:
        speak(earlier, is_guessed=was_guessed)
