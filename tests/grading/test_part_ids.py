import pytest

from problemgen.errors import InputError
from problemgen.grading.part_ids import part_ids

SPELLINGS = {
    "1a": ["1a", "1A", "1 a", "1.a)", " 1 (a) ", "1-a", "01a", "№1а", "1А", "１ａ"],
    "12b": ["12b", "12б", "12.Б"],
    "2c": ["2с", "2С"],
    "2d": ["2г"],
    "2e": ["2е"],
}


@pytest.mark.parametrize(("typed", "part"), [(typed, part) for part in SPELLINGS for typed in SPELLINGS[part]])
def test_spellings(typed, part):
    assert part_ids([typed]) == [part]


@pytest.mark.parametrize(("typed", "message"), [("1в", "1b or 1c"), ("1В", "1b or 1c"), ("3д", "3d or 3e")])
def test_a_letter_with_two_meanings_is_not_guessed(typed, message):
    with pytest.raises(InputError, match=message):
        part_ids([typed])


def test_other_letters_show_that_the_cyrillic_alphabet_is_meant():
    assert part_ids(["1а", "1б", "1в", "2г", "2д"]) == ["1a", "1b", "1c", "2d", "2e"]


@pytest.mark.parametrize("typed", ["", "1", "a", "a1", "1ab", "1ж", "student"])
def test_other_text_is_no_part(typed):
    with pytest.raises(InputError, match="is not a part"):
        part_ids([typed])
