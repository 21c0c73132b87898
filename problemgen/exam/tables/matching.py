"""Which quantities a heading may name, and which option a cell may, by symbol or in words."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from problemgen.locales import LANGUAGES, say
from problemgen.template.cases import settle_draws
from problemgen.template.model import Quantity, Template
from problemgen.variants.setting import shapes_of

# Books are typed with whichever letter looks right: Cyrillic Н for H, and Greek υ for v.
_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТХасеіорхуυϑʋ∑∆ξ", "ABCEHIKMOPTXaceiopxyvvvΣΔζ", "_{}$ ")
# A typewriter with no Latin letters had these for D, d, b, k, n and m. A drawing has Ø for a diameter.
_STAND_INS = str.maketrans("ДдвкптØ⌀", "Ddbknmdd")
_TOKEN = re.compile(r"[\w∑∆{}$′]+\.?")
_POWER_OF_TEN = re.compile(r"(?<![^\W_])10 ?(?:\^|\*\*|[-−⁻⁰¹²³⁴-⁹]|\d)|[·×*] ?\d")
_FILLERS = {"of", "the", "a", "an", "in", "at", "в", "у", "на", "по", "при", "для", "из", "з"}


def symbol_key(text: str) -> str:
    """Return a symbol in one spelling: `d₁`, `d_1` and `d 1` are alike."""
    return unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)


def has_multiplier(label: str) -> bool:
    """Tell whether a label is such as `ν·10⁶`, which books use for a factor of either sign."""
    return bool(_POWER_OF_TEN.search(label.rstrip("*")))


def surely_named(label: str, quantities: Sequence[Quantity]) -> list[Quantity]:
    """Return the quantities that a label names: by name in the template, or else by symbol, or else in words."""
    if exact := _by_symbol(label, quantities) or _by_symbol(label.rstrip("*"), quantities):
        return exact
    if has_multiplier(label):
        return []
    tokens = _TOKEN.findall(label)
    # «Диаметр поршня d» is the piston, whatever d stands for in the template.
    for symbol, words in [("", tokens), *_symbol_and_words(tokens)]:
        if worded := _by_words(words, quantities):
            said = _words(" ".join(words))
            exact = [q for q in worded if any(_covers(said, _words(title)) for title in q.title.values())]
            return _by_symbol(symbol, worded) or (exact if not symbol else []) or worded
    return []


def guessed(label: str, quantities: Sequence[Quantity]) -> list[Quantity]:
    """Return the quantities whose symbol stands beside other words, or is written in the other case or alphabet."""
    if has_multiplier(label):
        return []
    symbols = [symbol for symbol, _ in _symbol_and_words(_TOKEN.findall(label))]
    beside = [q for symbol in symbols for q in _by_symbol(symbol, quantities)]
    folded = {key for text in (label, *symbols) for key in (symbol_key(text).casefold(), symbol_key(text.casefold()))}
    stood_for = _by_symbol(label.translate(_STAND_INS), quantities)
    return beside or stood_for or [q for q in quantities if any(key.casefold() in folded for key in _keys(q))]


def options_named(text: str, choice: Quantity) -> list[str]:
    """Return the options whose wording is this text, or else holds all of its words.

    A letter that ends a grade, as in «И-30А», counts only if some option has it.
    """
    return _worded_as(_words(text), choice) or _worded_as(_words(re.sub(r"(?<=\d)[^\W\d_]\b", "", text)), choice)


def _worded_as(said: list[str], choice: Quantity) -> list[str]:
    wordings = {
        option: [_words(wording) for wording in (option, *forms["name"].values())]
        for option, forms in choice.options.items()
    }
    whole = [option for option, each in wordings.items() if said in each]
    partly = [option for option, each in wordings.items() if said and any(_covers(words, said) for words in each)]
    return whole or partly


def _keys(quantity: Quantity) -> list[str]:
    return [symbol_key(text) for text in (quantity.name, *quantity.symbol.values())]


def _by_symbol(text: str, quantities: Sequence[Quantity]) -> list[Quantity]:
    key = symbol_key(text)
    named = [quantity for quantity in quantities if symbol_key(quantity.name) == key]
    return named or [quantity for quantity in quantities if key and key in _keys(quantity)]


def _symbol_and_words(tokens: list[str]) -> list[tuple[str, list[str]]]:
    """Return the ways to take the last or the first token for a symbol."""

    def is_symbol(token: str) -> bool:
        return (
            len(token) <= 2 or not token.isalpha() or not (token.isascii() or re.fullmatch("[\u0400-\u04ff]+", token))
        )

    splits = [(tokens[-1], tokens[:-1]), (tokens[0], tokens[1:])] if len(tokens) > 1 else []
    return [
        (symbol, words) for symbol, words in splits if is_symbol(symbol) and symbol.casefold() not in _FILLERS - {"a"}
    ]


def _by_words(tokens: list[str], quantities: Sequence[Quantity]) -> list[Quantity]:
    said = _words(" ".join(tokens))
    if not any(len(word) > 2 for word in said):
        return []
    return [q for q in quantities if any(_covers(_words(title), said) for title in q.title.values())]


def _words(text: str) -> list[str]:
    """Return the words in lower case. An abbreviation keeps its full stop."""
    plain = re.sub("['’ʼ`]", "", unicodedata.normalize("NFKC", text).casefold().replace("ё", "е"))
    return [word for word in re.findall(r"\d+|[^\W\d_]+\.?", plain) if word not in _FILLERS]


def _covers(words: Sequence[str], said: Iterable[str]) -> bool:
    """Tell whether each word that was said is among these words."""
    return all(any(_are_alike(word, other) for other in words) for word in said)


@lru_cache(maxsize=1 << 14)
def _are_alike(said: str, word: str) -> bool:
    """Compare two words despite their endings, or by meaning: «подача» is «расход»."""
    if said.endswith(".") and len(said) > 3:
        return word.startswith(said[:-1])
    if len(said) <= 2:
        return symbol_key(said.upper()).replace("И", "I") == symbol_key(word.upper()).replace("И", "I")
    groups = (group.split() for lang in LANGUAGES for group in say("table.synonyms", lang).split(";"))
    return _share_a_stem(said, word) or any(
        all(any(_share_a_stem(one, synonym) for synonym in group) for one in (said, word)) for group in groups
    )


def _share_a_stem(first: str, second: str) -> bool:
    """Tell whether two words differ only in a short ending."""
    shorter, longer = sorted((len(first), len(second)))
    stem = max(3, shorter - 1) if longer <= 5 else max(4, shorter - 2, longer - 3)
    return stem <= shorter and first[:stem] == second[:stem]


def commoner_twin(quantity: Quantity, template: Template) -> Quantity | None:
    """Return the like quantity, named the same but for case, that is drawn wherever this one is and elsewhere too.

    Where every case has the twin, as every pump has a piston, the two are told apart by their symbols as usual.
    """
    twin = template.quantities.get(quantity.name.swapcase())
    if twin is None or twin.dimension != quantity.dimension:
        return None
    drawn = [settle_draws(template, shape) for ask in template.asks.values() for shape in shapes_of(template, ask)]
    own, twins = ({at for at, draws in enumerate(drawn) if name in draws} for name in (quantity.name, twin.name))
    return twin if set() < own < twins < set(range(len(drawn))) else None
