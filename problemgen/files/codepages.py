"""Which code page a text that is not Unicode is in: the one in which its words look most like words.

A general detector needs more text than a short roster has. Knowing the languages, a name or two is enough.
"""

import re

# Windows' own pages start ahead, since nearly every such file is in one of them.
_CODE_PAGES = {"windows-1251": 3, "windows-1252": 3, "koi8-u": 0, "cp866": 0, "mac-cyrillic": 0}
_CODE_PAGES |= {"cp1125": -1, "iso-8859-5": -3, "cp855": -3}
_COMMON, _USUAL = "оаеиніврсклтм", "дпуяыьгзбчйхжшюцщфєїэёґ"
_SIGNS = "°²³·×№–—’‘“”«»…µ±\u00a0"
_WORD = re.compile(r"(?:[A-Za-z]|[^\x00-\x7f])+")
_GARBLED = re.compile(
    "[\u2500-\u25ff\ufffd]"  # a piece of a frame
    "|[ЂЃЅЈ-ЍЏђѓѕј-ѝџðþ]"  # what Kazakh, Baltic and Turkish letters turn into
    "|[a-zà-ÿ][¡-¬¯³¹¼-¿”][a-zà-ÿ]"  # a sign amid letters
    "|[а-я]{2}[А-Я][а-я]{4}|[A-Za-z][À-ÖŒŠŽŸ][a-z]"  # a capital amid small letters
)
_MOST_GARBLED = 0.2
_ENOUGH_WORDS = 1000


def likeliest_code_page(sample: bytes) -> str:
    """Return the name of the code page in which these bytes read best, or an empty text if they read well in none."""
    words = b" ".join(
        [word for word in re.findall(rb"[A-Za-z\x80-\xff]+", sample) if not word.isascii()][:_ENOUGH_WORDS]
    )
    best = max(_CODE_PAGES, key=lambda page: _CODE_PAGES[page] + _likeness(words.decode(page, "replace")))
    read = [word for word in words.decode(best, "replace").split(" ") if any(map(str.isalpha, word))]
    return "" if sum(bool(_GARBLED.search(word[:50])) for word in read) > _MOST_GARBLED * len(read) else best


def _likeness(text: str) -> float:
    return sum(_word_likeness(word) for word in _WORD.findall(text) if not word.isascii())


def _word_likeness(word: str) -> float:
    letters = "".join(character for character in word if character.isalpha() and character not in _SIGNS)
    score = -4.0 * sum(not character.isalpha() and character not in _SIGNS for character in word)
    # KOI8 and Windows-1251 swap the cases, so the wrong one gives иВАНОВ. A unit may have a capital inside: кПа.
    if len(letters) > 3 and letters[0].islower() and letters[1:].isupper():
        score -= 2 * len(letters)
    elif len(letters) > 3 and not letters.isupper():
        score -= 2 * sum(letter.isupper() for letter in letters[1:])
    foreign = [letter for letter in letters.lower() if not letter.isascii()]
    cyrillic = sum("\u0400" <= letter <= "\u04ff" for letter in foreign)
    mixed = len(foreign) < len(letters)
    if not cyrillic:
        # Accents are few among plain letters.
        return score + (len(foreign) if mixed else -len(foreign))
    # Old Ukrainian files have a Latin i among Cyrillic letters.
    if mixed and (cyrillic < 3 or re.search("[a-hj-z]", letters.lower())):
        return score - cyrillic
    score += sum(2 if letter in _COMMON else 0.5 if letter in _USUAL else -2 for letter in foreign)
    return score + (1 if letters.istitle() else 0)
