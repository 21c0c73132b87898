"""A language that a teacher adds: one file of words beside the bank, named after its code, such as `pl.yaml`."""

import re
from collections.abc import Mapping
from pathlib import Path
from string import Formatter

from problemgen.errors import InputError, check_language
from problemgen.files import fields
from problemgen.files.yaml import place_of, read_yaml
from problemgen.locales import ENGLISH, LANGUAGES, add_language, is_language_code, message
from problemgen.locales.record import WORDS, shipped_words

# These are settings, not prose: they reach TeX, Babel and Faker as they are.
_SHAPES = {
    "language.tex-name": "[a-z-]{2,30}",
    "language.faker-locale": "[a-z]{2,3}_[A-Z]{2}",
    "language.date": r"(?:(?:dd?|MM?M?M?|yyyy)(?:[ ./-]{1,2}|$)){3}",
    "language.part-letters": r"(?:([^\W\d_])(?!.*\1)){10,40}",
    r"language.function-\w+": r"[^\W\d_]{1,12}",
}


def load_language(code: str, folder: Path | None) -> str:
    """Return the code of a shipped language, or of one whose file is in this folder. Refuse any other."""
    if code in LANGUAGES or not is_language_code(code):
        return check_language(code)
    path = (folder or Path()) / f"{code}.yaml"
    if folder is None or not path.is_file() or path.is_symlink():
        raise InputError(message("language-file.missing", code=code, shipped=", ".join(LANGUAGES)), place_of(code))
    entries = fields.document(read_yaml(path), message("language-file.what"), ["words"])
    words = fields.mapping(entries["words"], "`words`")
    use_words(code, {key: fields.text(phrase, f"`{key}`") for key, phrase in words.items()})
    return str(code)


def use_words(code: str, words: Mapping[str, str]) -> None:
    """Check a teacher's phrases, and make their language known."""
    if code in LANGUAGES or not is_language_code(code):
        raise InputError(message("language-file.not-a-code", code=code[:20]))
    english = english_phrases()
    for key, phrase in words.items():
        fields.one_of(key, message("language-file.phrase"), english)
        shape = next((shape for keys, shape in _SHAPES.items() if re.fullmatch(keys, key)), r"(?s).*\S.*")
        if not re.fullmatch(shape, phrase):
            raise InputError(message("language-file.shape", name=key, example=english[key]), place_of(key))
        if not _fields(phrase) <= _fields(english[key]):
            raise InputError(message("language-file.fields", name=key, example=english[key]), place_of(key))
    add_language(str(code), {str(key): str(phrase) for key, phrase in words.items()})


def english_phrases() -> dict[str, str]:
    """Return every phrase of the product by its key."""
    topics = sorted(path.stem for path in WORDS.glob("*.yaml"))
    return {f"{topic}.{name}": text[ENGLISH] for topic in topics for name, text in shipped_words(topic).items()}


def _fields(phrase: str) -> set[tuple[str, str | None, str | None]]:
    """Return each {field} with its format, so that a phrase can reach nothing that the English one does not."""
    try:
        return {(name, form, cast) for _, name, form, cast in Formatter().parse(phrase) if name is not None}
    except ValueError:
        return {("", None, None)}
