"""Reading the answer to a part that asks for a word, such as the flow regime."""

import re
import unicodedata
from itertools import takewhile

from problemgen.errors import InputError
from problemgen.locales import pick, say
from problemgen.template.model import Quantity
from problemgen.units.reading import LONGEST

_LOOK_ALIKES = str.maketrans("асеорхуіёї", "aceopxyiei", "'’ʼ`")
_SHORTEST_BEGINNING = 3
_SHORTEST_STEM = 4
_LONGEST_ENDING = 3

Words = tuple[str, ...]


def _words(text: str) -> Words:
    return tuple(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKES)))


_NEGATIONS = _words("no not non without не ні нет немає нема без відсутній отсутствует")


def read_choice(text: str, quantity: Quantity, lang: str) -> str:
    """The id of the one option that the text names. Raises InputError, whose cause lists the options in `lang`."""
    names = {
        option: [_words(option), *(_words(name) for form in forms.values() for name in form.values())]
        for option, forms in quantity.options.items()
    }
    typed = _words(text.rpartition("=")[2]) if len(text) <= LONGEST and text.count("=") < 2 else ()
    # "Turbulent flow" repeats a word of the question.
    question = [word for title in (quantity.name, *quantity.title.values()) for word in _words(title)]
    essential = tuple(word for word in typed if not any(_is_inflection(word, asked) for asked in question))
    for words, matches in ((typed, _spells), (essential, _spells), (typed, _shortens), (essential, _shortens)):
        found = [option for option in names if words and any(matches(words, name) for name in names[option])]
        if len(found) == 1:
            return found[0]
    listed = ", ".join(pick(forms["name"], lang) for forms in quantity.options.values())
    raise InputError(say("marking.choose", lang, options=listed))


def _spells(typed: Words, name: Words) -> bool:
    return "".join(typed) == "".join(name)


def _shortens(typed: Words, name: Words) -> bool:
    """Each typed word stands for one of the name's, and no "not" is left out."""
    denials = [word for word in name if any(_is_inflection(word, negation) for negation in _NEGATIONS)]
    return all(any(_stands_for(word, full) for full in name) for word in typed) and all(
        any(_stands_for(word, denial) for word in typed) for denial in denials
    )


def _stands_for(word: str, full: str) -> bool:
    return _is_inflection(word, full) or (len(word) >= _SHORTEST_BEGINNING and word.isalpha() and full.startswith(word))


def _is_inflection(word: str, other: str) -> bool:
    stem = sum(takewhile(bool, map(str.__eq__, word, other)))
    shared = stem >= _SHORTEST_STEM and max(len(word), len(other)) - stem <= _LONGEST_ENDING
    return word == other or (shared and (word + other).isalpha())
