import pytest

from problemgen.errors import InputError
from problemgen.files.text import decode

TEXTS = {
    "cp1252": "title: Prüfung für José — 20 °C, 5 m³\nproblems: [nozzle-outflow]\n",
    "cp1251": "title: Модульна контрольна — 20 °C\nproblems: [nozzle-outflow]\n",
    "koi8-u": "title: Модульная контрольная работа\n",
    "cp866": "title: Модульная контрольная работа\n",
    "iso8859-5": "title: Модульна робота з гідравліки\n",
    "cp855": "title: Экзамен по гидравлике\n",
    "cp1125": "title: Іспит з гідравліки\n",
    "utf-16": "title: Іспит João\n",
    "utf-16-le": "title: Іспит João\n",
    "utf-16-be": "Іспит з гідравліки\n",
    "utf-32": "title: Іспит\n",
    "utf-8-sig": "title: Іспит João\n",
}


@pytest.mark.parametrize(("encoding", "text"), TEXTS.items())
def test_a_text_comes_back_as_it_was_saved(encoding, text):
    assert decode(text.replace("\n", "\r\n").encode(encoding), "bank.yaml") == text


@pytest.mark.parametrize("title", ["Examen de José", "Teacher’s test", "Test – 1", "Größe", "Water at 20 °C", "Año 2"])
def test_a_single_western_sign_is_not_taken_for_cyrillic(title):
    assert decode(f"title: {title}\n".encode("cp1252"), "bank.yaml") == f"title: {title}\n"


def test_a_line_in_another_encoding_is_named():
    with pytest.raises(InputError, match=r"bank\.yaml:2: the file is in UTF-8"):
        decode("title: Іспит\n".encode() + "course: Гідравліка".encode("cp1251"), "bank.yaml")


@pytest.mark.parametrize(
    ("encoding", "title"),
    [
        ("cp1250", "Mechanika płynów, część 1"),
        ("mac-roman", "Mécanique"),
        ("cp1254", "Akışkanlar mekaniği"),
        ("cp850", "Prüfung Strömung"),
        ("cp1253", "Υδραυλική εξέταση"),
        ("kz1048", "Бақылау жұмысы"),
    ],
)
def test_an_unknown_code_page_is_refused(encoding, title):
    with pytest.raises(InputError, match=r"bank\.yaml:2: this is not text in a known encoding"):
        decode(f"format: 1\ntitle: {title}\n".encode(encoding), "bank.yaml")


@pytest.mark.parametrize(
    "text", ["p, кПа;N, кВт·год;Q, м3/с", "МакКой Анна", "ТЕСТ №1", "мехТВ-21", "КиївНУБА", "ІвановІ.І."]
)
def test_capitals_inside_a_word_are_no_garbling(text):
    assert decode(text.encode("cp1251"), "list.csv") == text
