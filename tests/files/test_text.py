import pytest

from problemgen.errors import InputError
from problemgen.files.text import decode

TEXTS = {
    "cp1252": "title: Prüfung für José — 20 °C, 5 m³\nproblems: [nozzle-outflow]\n",
    "cp1251": "title: Модульна контрольна — 20 °C\nproblems: [nozzle-outflow]\n",
    "koi8-u": "title: Модульная контрольная работа\n",
    "cp866": "title: Модульная контрольная работа\n",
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
