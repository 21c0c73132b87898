"""The answer to a multiple-choice question: an option's letter, number or words. What could be two options is none."""

import re
import unicodedata
from dataclasses import replace

from problemgen.errors import InputError
from problemgen.exam.theory.model import AFTER_LETTER, option_id
from problemgen.kinds.choice import ChoiceKind
from problemgen.kinds.model import Answer, ChoiceField
from problemgen.locales import say

_LATIN, _CYRILLIC = "abcdefgh", "абвгдежи"
# The letters of the other alphabet for which one may be typed: B looks like В, and д sounds like d.
_TWINS = {"B": "в", "C": "с", "e": "е", "E": "е", "в": "b", "д": "d", "с": "c", "е": "e"}
_LONGEST = 2000
_LEAD = re.compile(
    r"^(?:(?:part|частина|часть) 1(?=:)|answer|option|відповідь|варіант|ответ|вариант)\b[ :]*", re.IGNORECASE
)
_MARK = re.compile(r"[(\[#«\"']*([^\W\d_]|[1-9])(?:[)\].»\"']*|(?:[)\]]|[.:] | [-–—] ) ?(.+))")


class LetteredKind(ChoiceKind):
    def read(self, text: str, lang: str) -> Answer:
        letters, _, words = zip(*(name.partition(AFTER_LETTER) for name in self._names(lang)), strict=True)
        if (typed := text.strip()) in self.part.quantity.options:
            return Answer(self.part, typed)
        meant = _meant(" ".join(unicodedata.normalize("NFC", typed[:_LONGEST]).split()), letters, words)
        if len(meant) == 1 and min(meant) < len(letters):
            return Answer(self.part, option_id(meant.pop()))
        if len(named := [letters[index] for index in sorted(meant) if index < len(letters)]) > 1:
            raise InputError(say("theory.two-options", lang, one=named[0], other=named[1]))
        raise InputError(say("theory.choose", lang, letters=", ".join(letters)))

    def field(self, lang: str) -> ChoiceField:
        options = super().field(lang).options
        return ChoiceField(tuple(replace(one, letter=one.name.partition(AFTER_LETTER)[0]) for one in options))

    def attempts(self, limit: int) -> int:
        """Return one try: there is no working to put right, and more would be guesses."""
        return 1

    def _names(self, lang: str) -> list[str]:
        return [self.text(option, lang) for option in self.part.quantity.options]


def _meant(text: str, letters: tuple[str, ...], words: tuple[str, ...]) -> set[int]:
    """Return the indexes of all the options that the text could stand for."""
    worded = _worded(text, words)
    text = _LEAD.sub("", text)
    worded |= _worded(text, words)
    mark = _MARK.fullmatch(text.replace("№ ", "#").replace("№", "#"))
    if not mark:
        return worded
    sign, rest = mark.groups()
    marked = {int(sign) - 1} & set(range(len(words))) if sign.isdecimal() else _lettered(sign, letters)
    if rest:
        quoted = _worded(rest, words)
        return worded or (marked & quoted) or (marked | quoted if marked and quoted else set())
    if sign.isdecimal():
        # 4 may be the fourth option, or "falls by a factor of 4".
        number = re.compile(rf"(?<![\w.,/]){sign}(?![\w/]|[.,]\d)")
        worded |= {index for index, option in enumerate(words) if marked and number.search(option)}
    return marked | worded


def _lettered(sign: str, letters: tuple[str, ...]) -> set[int]:
    """Return the places that a letter could mean. One of another alphabet than the ticket's counts by its own."""
    printed, letter = [one.casefold() for one in letters], sign.casefold()
    if letter in printed:
        return {printed.index(letter)}
    twin = _TWINS.get(sign) or _TWINS.get(letter, "")
    places = {alphabet.index(letter) for alphabet in (_LATIN, _CYRILLIC) if letter in alphabet}
    if twin in printed:
        places.add(printed.index(twin))
    elif letter == "с":
        places.add(_LATIN.index(twin))
    return places & set(range(len(letters)))


def _worded(text: str, words: tuple[str, ...]) -> set[int]:
    """Return the options that the text spells out in full. Case counts only where it tells two options apart."""
    exact = {index for index, option in enumerate(words) if _plain(option) == _plain(text)}
    return exact or {i for i, option in enumerate(words) if _plain(option.casefold()) == _plain(text.casefold())}


def _plain(text: str) -> str:
    """Drop what people type in different ways. Signs and the marks within numbers stay."""
    text = re.sub(r"(?<=\d)[.,](?=\d)", "٫", unicodedata.normalize("NFKC", text))
    text = re.sub("[−–—]", "-", text).replace("ё", "е")
    return re.sub(r"[\s.,;!'’ʼ`\"«»“”]", "", text)
