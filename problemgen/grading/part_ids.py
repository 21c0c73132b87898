"""What people type for a part: `1A`, `1 a`, `1.a)`, or a Cyrillic letter."""

import re
import unicodedata
from collections.abc import Sequence

from problemgen.errors import InputError
from problemgen.locales import message

_PART = re.compile(r"[\s(№#]*0*([0-9]{1,3})[\s.,:_()-]*([a-zабвгдес])[\s.:)]*")
_CYRILLIC = {"а": "a", "б": "b", "в": "c", "г": "d", "д": "e", "с": "c", "е": "e"}
# By their place in the alphabet these are c and e, but в looks like B and д sounds like d.
_OTHER_MEANING = {"в": "b", "д": "d"}


def part_ids(texts: Sequence[str]) -> list[str]:
    """Return the parts that one person typed, as a ticket prints them.

    Raises InputError for a letter that could be two parts.
    A б among them shows that в is the third letter; a г, that д is the fifth.
    """
    split = [_split(text) for text in texts]
    letters = {letter for _, letter in split}
    for text, (number, letter) in zip(texts, split, strict=True):
        if (letter == "в" and letters.isdisjoint("бг")) or (letter == "д" and "г" not in letters):
            one, other = number + _OTHER_MEANING[letter], number + _CYRILLIC[letter]
            raise InputError(message("marking.two-parts", text=text.strip(), one=one, other=other))
    return [number + _CYRILLIC.get(letter, letter) for number, letter in split]


def _split(text: str) -> tuple[str, str]:
    match = _PART.fullmatch(unicodedata.normalize("NFKC", text[:60].replace("№", "#")).casefold())
    if not match:
        raise InputError(message("marking.not-a-part", text=text[:60]))
    return match[1], match[2]
