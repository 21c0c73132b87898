"""Which code page a text that is not Unicode is in: the one in which its words look most like words.

A general detector needs more text than a short roster has. Knowing the languages, a name or two is enough.
"""

import re

from problemgen.errors import InputError
from problemgen.files.text import decode

# Windows' own pages start ahead, since nearly every such file is in one of them.
_CODE_PAGES = {"windows-1251": 3, "windows-1252": 3, "koi8-u": 0, "cp866": 0, "mac-cyrillic": 0}
_COMMON, _USUAL = "оаеиніврсклтм", "дпуяыьгзбчйхжшюцщфєїэёґ"
_SIGNS = "°²³·×№–—’‘“”«»…µ±\u00a0"
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19]")
_SAMPLE = 50_000


def decode_table(data: bytes, place: str) -> tuple[str, str]:
    """The text, and the code page if one had to be guessed."""
    if _is_wide(data[:_SAMPLE]):
        return decode(data, place), ""
    if 20 * len(_CONTROL.findall(data[:_SAMPLE])) > len(data[:_SAMPLE]):
        raise InputError("this is not a table. Save the table as .xlsx or CSV.", place)
    # Some databases pad their texts with zero bytes.
    data = data.replace(b"\0", b"")
    code_page = _code_page(data, place)
    return decode(data.decode(code_page, "replace").encode() if code_page else data, place), code_page


def _is_wide(data: bytes) -> bool:
    """In UTF-16, every other byte of Latin or Cyrillic text is below 5."""
    if data.startswith((b"\xff\xfe", b"\xfe\xff", b"\0\0\xfe\xff")):
        return True
    return b"\0" in data and any(2 * sum(byte < 5 for byte in half) > len(half) for half in (data[::2], data[1::2]))


def _code_page(data: bytes, place: str) -> str:
    try:
        data.decode("utf-8")
    except UnicodeDecodeError as error:
        sample = data[: error.start + _SAMPLE].decode("utf-8", "replace")
        if data.startswith(b"\xef\xbb\xbf") or re.search("[а-яіїє]{4}|[a-z][à-ž][a-z]", sample):
            line = data.count(b"\n", 0, error.start) + 1
            raise InputError(
                "the file is in UTF-8, but this line is not. Type the line again, and save the file as UTF-8.",
                f"{place}, line {line}",
            ) from None
        sample_bytes = data[max(0, error.start - 100) :][:_SAMPLE]
        return max(_CODE_PAGES, key=lambda page: _CODE_PAGES[page] + _likeness(sample_bytes.decode(page, "replace")))
    return ""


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
