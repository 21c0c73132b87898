"""What people type for a part: `1A`, `1 a`, `1.a)`, or a Cyrillic letter."""

import re
import unicodedata
from collections.abc import Container, Sequence

from problemgen.errors import InputError
from problemgen.exam.model import LATIN
from problemgen.locales import message

_PART = re.compile(r"[\s(№#]*0*([0-9]{1,3})[\s.,:_()-]*([^\W\d_])[\s.:)]*")
_CYRILLIC = {"а": "a", "б": "b", "в": "c", "г": "d", "д": "e", "с": "c", "е": "e"}
# By their place in the alphabet these are c and e, but в looks like B and д sounds like d.
_OTHER_MEANING = {"в": "b", "д": "d"}


def part_ids(texts: Sequence[str], letters: str = LATIN) -> list[str]:
    """Return the ids of the parts that one person typed, for tickets that print these `letters`.

    Raises InputError for a letter that could be two parts, as в could on a ticket with Latin ones.
    A б among them shows that в is the third letter; a г, that д is the fifth.
    """
    # A Cyrillic с is far more likely a c, typed on the same key, than a part far down the alphabet.
    printed = {own: latin for own, latin in zip(letters, LATIN, strict=False) if own != "с"}
    meanings = {letter: letter for letter in LATIN} | _CYRILLIC | printed
    split = [_split(text, meanings) for text in texts]
    typed = {letter for _, letter in split}
    for text, (number, letter) in zip(texts, split, strict=True):
        is_unsure = (letter == "в" and typed.isdisjoint("бг")) or (letter == "д" and "г" not in typed)
        if is_unsure and letter not in printed:
            one, other = number + _OTHER_MEANING[letter], number + _CYRILLIC[letter]
            raise InputError(message("marking.two-parts", text=text.strip(), one=one, other=other))
    return [number + meanings[letter] for number, letter in split]


def _split(text: str, known: Container[str]) -> tuple[str, str]:
    match = _PART.fullmatch(unicodedata.normalize("NFKC", text[:60].replace("№", "#")).casefold())
    if not match or match[2] not in known:
        raise InputError(message("marking.not-a-part", text=text[:60]))
    return match[1], match[2]
