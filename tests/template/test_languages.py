import re

import pytest

from problemgen.errors import InputError
from problemgen.exam.bank import load_bank
from problemgen.locales import LANGUAGES, speaking
from problemgen.template.index import shipped_templates
from problemgen.template.languages import language_warnings
from problemgen.template.library import load_template
from tests.toy import box

TEXT = "text: A box is {{ a }} long."
EITHER = "text: Вода в баку, {{ a }}."


@pytest.mark.parametrize(
    ("changes", "lang"),
    [
        ([(TEXT, "text: Вода течет из бака длиной {{ a }}.")], "ru"),
        ([(TEXT, "text: Вода тече з бака довжиною {{ a }}.")], "uk"),
        ([(TEXT, EITHER), ("A box", "Объём бака")], "ru"),
        ([(TEXT, EITHER), ("It is not a cone.", "Це інша фігура.")], "uk"),
        ([(TEXT, "text: Открытый бак длины {{ a }} и высоты h стоіт.")], "ru"),
        ([(TEXT, 'text: ["Re = 2300.", "Открытый бак с водой, {{ a }}."]')], "ru"),
        ([(TEXT, "text: {ru: Бак с водой., uk: Бак з водою.}")], "ru"),
        ([(TEXT, "text: {uk: Бак з водою., ru: Бак с водой.}")], "uk"),
    ],
)
def test_a_template_built_alone_is_set_in_its_own_language(tmp_path, changes, lang):
    path = box(tmp_path, *changes)
    assert load_bank(path).language == lang
    assert not list(language_warnings([load_template(path)], lang))


@pytest.mark.parametrize(
    ("text", "lang", "warning"),
    [
        ("text: Вода течет из бака длиной {{ a }}.", "uk", "has no Ukrainian text"),
        (EITHER, "uk", "could be Ukrainian or Russian, and is taken as Ukrainian"),
        (EITHER, "ru", "could be Ukrainian or Russian, and is taken as Russian"),
        ("text: {uk: Открытый бак.}", "uk", "under `uk:` seems to be Russian"),
    ],
)
def test_no_ticket_is_silently_in_the_other_language(tmp_path, text, lang, warning):
    (said,) = language_warnings([load_template(box(tmp_path, (TEXT, text)))], lang)
    assert "box.yaml:4: " in said and warning in said


def test_shipped_texts_are_not_taken_for_another_language():
    templates = [load_template(name) for name in shipped_templates()]
    assert [warning for lang in LANGUAGES for warning in language_warnings(templates, lang)] == []


def test_any_real_language_may_have_a_line(tmp_path):
    loaded = load_template(box(tmp_path, (TEXT, "text: {cs: Krabice., en: A box.}")))
    assert (loaded.text[0].text["cs"], loaded.languages) == ("Krabice.", ("en",))
    with pytest.raises(InputError, match="'ua'"):
        load_template(box(tmp_path, (TEXT, "text: {ua: Бак.}")))


@pytest.mark.parametrize("lang", ["uk", "ru"])
@pytest.mark.parametrize(
    "change", [("a * b", "a + h * b"), ("a * b", "a * w"), ("a * b", "a b"), ("1.0 .. 9.0", "9.0 .. 1.0")]
)
def test_faults_are_told_in_the_teachers_language(tmp_path, lang, change):
    with speaking(lang), pytest.raises(InputError) as caught:
        load_template(box(tmp_path, change))
    assert not re.search("[a-z]{3}", re.sub("`.*?`|«.*?»|: .*", "", caught.value.cause))
