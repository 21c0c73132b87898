"""Finding the option that a typed answer names, alone or with its reason. What could be meant otherwise names none."""

import re
import unicodedata
from collections.abc import Callable
from itertools import takewhile

from problemgen.template.model import Quantity
from problemgen.units.reading import LONGEST

_LOOK_ALIKES = str.maketrans("асеорхуіёї", "aceopxyiei", "'’ʼ`")
_SHORTEST_BEGINNING = 3
_SHORTEST_STEM = 4
_LONGEST_ENDING = 3

_BECAUSE = r"since|because|as|бо|адже|оскільки|тому,? що|так як|так как|потому,? что|поскольку|ибо|т\. ?к\.?"
_THEREFORE = "so|hence|thus|therefore|отже|тому|тобто|значить|значит|следовательно|поэтому|то есть"
_PUNCTUATION = r"[,;:()\[\]→⇒—–]|(?<!\bno)\.|\s-\s"
_CAUSE = re.compile(rf"\b(?:{_BECAUSE})(?!\w).*?(?={_PUNCTUATION}|$)")
_BREAK = re.compile(rf"{_PUNCTUATION}|\b(?:{_THEREFORE})\b")
_UNIT = r"(?<=\d) (?:[kmcкмс]?(?:pa|па|m|м)\d?(?:/\w+)?\b|%)"
_TERM = rf"-?(?:[\w*·×^/%+]|(?<=\d)[., ](?=\d)|(?<=\d[e^])-|(?<=\^)-|(?<=\d)−|{_UNIT})+"
_COMPARISON = re.compile(rf"(?<!\w){_TERM}(?: ?[<>=≤≥≈≫≪]{{1,2}} ?{_TERM})+")
_LABEL = re.compile(r"^([\w ]+)=")
_PART_LETTER = re.compile(r"\d{0,3}[^\W\d]")
_DENYING_SIGN = re.compile("[≠¬]|[!/]=|=/|<>")

Words = tuple[str, ...]


def _words(text: str) -> Words:
    return tuple(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold().translate(_LOOK_ALIKES)))


_NEGATIONS = _words("no not non without не ні нет немає нема без відсутній отсутствует")
_FILLERS = _words("the it is answer flow regime відповідь ответ режим рух течія потік движение течение поток")


def named_option(text: str, quantity: Quantity) -> str | None:
    """Return the id of the one option that the text names, as in `a) turbulent, since Re > 2300`."""
    if len(text) > LONGEST:
        return None
    names = _OptionNames(quantity)
    text = " ".join(unicodedata.normalize("NFKC", text).casefold().split())
    if _DENYING_SIGN.search(text):
        return names.spelled(_words(text)) if any(map(_DENYING_SIGN.search, names.texts)) else None
    if "=" not in text and (option := names.find(_words(text))):
        return option
    return names.spelled(_words(text)) or _with_reason(text, names)


class _OptionNames:
    """The words by which each option of a choice is known, in any language."""

    def __init__(self, quantity: Quantity) -> None:
        texts = {
            option: [option, *(name for form in forms.values() for name in form.values())]
            for option, forms in quantity.options.items()
        }
        self.texts = [name for names in texts.values() for name in names]
        self._names = {option: [_words(name) for name in names] for option, names in texts.items()}
        # "Turbulent flow" repeats a word of the question.
        self._idle = [*_FILLERS, *(w for title in (quantity.name, *quantity.title.values()) for w in _words(title))]

    def essential(self, typed: Words) -> Words:
        return tuple(word for word in typed if not any(_is_inflection(word, idle) for idle in self._idle))

    def spelled(self, typed: Words) -> str | None:
        return self._only(typed, _spells)

    def find(self, typed: Words) -> str | None:
        essential = self.essential(typed)
        shortened = (self._only(words, _shortens) for words in (typed, essential))
        return self.spelled(typed) or self.spelled(essential) or next(filter(None, shortened), None)

    def mentions_another(self, typed: Words, option: str) -> bool:
        """Tell whether a word belongs to the name of some other option, and not to this one's."""
        own = {word for name in self._names[option] for word in name}
        others = {word for names in self._names.values() for name in names for word in name} - own
        long = (word for word in self.essential(typed) if len(word) >= _SHORTEST_STEM and word not in own)
        is_named = any(self.spelled((word,)) not in (None, option) for word in typed)
        return is_named or any(_stands_for(word, other) for word in long for other in others)

    def _only(self, typed: Words, matches: Callable[[Words, Words], bool]) -> str | None:
        found = [option for option, names in self._names.items() if any(matches(typed, name) for name in names)]
        return found[0] if typed and len(found) == 1 else None


def _with_reason(text: str, names: _OptionNames) -> str | None:
    """Set aside comparisons, a label and what follows "because". All that is left must name one option."""
    text = re.sub("[=-]+>", "→", text)
    asides = [found for found in _COMPARISON.findall(text) if re.search(r"[\d<>≤≥]", found)]
    # In `n = 2` the number is the answer.
    if _LABEL.match(text) and asides == [text] and text.count("=") == 1 and not re.search("[<>≤≥.,-]", text):
        asides = []
    for comparison in asides:
        text = text.replace(comparison, ";", 1)
    asides += _LABEL.findall(text)
    text = _LABEL.sub("", text)
    if any(word in _NEGATIONS for word in _words(" ".join(asides))):
        return None
    asides += _CAUSE.findall(text)
    clauses = [words for clause in _BREAK.split(_CAUSE.sub(";", text)) if (words := _words(clause))]
    if clauses and _PART_LETTER.fullmatch("".join(clauses[0])) and not names.find(clauses[0]):
        del clauses[0]
    named = {names.find(words) for words in clauses if names.essential(words) or names.spelled(words)}
    option = named.pop() if len(named) == 1 else None
    return None if option is None or names.mentions_another(_words(" ".join(asides)), option) else option


def _spells(typed: Words, name: Words) -> bool:
    return "".join(typed) == "".join(name)


def _shortens(typed: Words, name: Words) -> bool:
    """Tell whether each typed word stands for one of the name's, with no "not" left out."""
    if name[:1] == _words("No.") and "".join(name[1:]).isdecimal():
        name = name[1:]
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
