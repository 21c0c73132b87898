from pathlib import Path
from string import Formatter

import pytest

from problemgen import locales
from problemgen.files.yaml import read_yaml

TOPICS = sorted(Path(locales.__file__).with_name("words").glob("*.yaml"))


def fields(phrase):
    return {field for _, field, _, _ in Formatter().parse(phrase) if field is not None}


@pytest.mark.parametrize("path", TOPICS, ids=lambda path: path.stem)
def test_every_phrase_has_three_languages_with_the_same_fields(path):
    for name, phrase in read_yaml(path).items():
        assert set(phrase) == {"en", "uk", "ru"}, name
        assert all(isinstance(text, str) and text.strip() for text in phrase.values()), name
        assert fields(phrase["en"]) == fields(phrase["uk"]) == fields(phrase["ru"]), name


def test_say_fills_in_the_fields():
    assert locales.say("reading.too-long", "uk", most=7).startswith("Відповідь довша за 7 символів")
