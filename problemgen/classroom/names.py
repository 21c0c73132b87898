"""People's names and groups' codes: how they look, and when two spellings are one."""

import re
import unicodedata

from problemgen.exam.headings import words_of
from problemgen.files.spelling import ROMANISED

Key = tuple[str, ...]

_LATIN, _CYRILLIC = "aceiopxykABCEHIKMOPTXY", "асеіорхукАВСЕНІКМОРТХУ"
_TO_CYRILLIC, _TO_LATIN = str.maketrans(_LATIN, _CYRILLIC), str.maketrans(_CYRILLIC, _LATIN)
_UNACCENTED = str.maketrans({"ł": "l", "ø": "o", "đ": "d", "ı": "i", "æ": "ae", "œ": "oe", "ґ": "г", "ъ": ""})
_BY_SOUND = str.maketrans(ROMANISED)
_APOSTROPHE = re.compile(r"""(?<=[^\W\d])["“”*?](?=[^\W\d])|(?<=[бпвмфр])['’ʼ`] (?=[яюєї])""")
_PARTICLE = re.compile(
    r"d[aeiou]s?|de[lnr]l?a?|l[aeo]s?|v[ao]n|te[nr]|[ae]l|bi?n|bint|ibn|y|e|[оу]гл[иы]|к[иы]з[иы]|заде"
)
_PATRONYMIC = re.compile("(?:[иі]ч|[вч]на)$")
_NUMBERING = re.compile(r"(?:\d{1,4}(?:[.)]\s*|\s+)|[-–—•*]\s+)(?=[^\W\d])")
_TOTAL = re.compile(
    r"\b(?:total|average|median|^mean$|^m(?:in|ax)(?:imum)?$|st(?:andar)?d\.? ?dev\w*|максимум|м[иі]н[иі]мум"
    r"|середнє|среднее|се?редн[іи]й балл?|загальн\w+ середн\w+|всього|усього|разом|всего|итого)\b",
    re.IGNORECASE,
)
_TITLE = re.compile(
    r"\b(?:list of|(?:class|student|group) list|roster|students|group|exam|generated|exported"
    r"|points possible|^student,? test$|^test student$|^тестов\w+,? студент$|^студент,? тестов\w+$"
    r"|department|faculty|university|college|semester|кафедра|факультет|ун[иі]верситет"
    r"|список|(?:під|под)?груп+[аиы]|відомість|ведомость|іспит|екзамен|экзамен)\b",
    re.IGNORECASE,
)
_CAPITAL = "[A-ZА-ЯІЇЄҐЁ]"
_CODE = rf"(?:\d{{1,3}}[-–]?)?{_CAPITAL}(?:{_CAPITAL}[^\W\d]{{0,5}}[-– ]?|[^\W\d]{{0,2}}[-–])\d{{1,4}}(?:[-–/.]?\w)*"
_GROUP = re.compile(
    rf"\b(?i:груп+[аиыіе]|гр\.?|group|class|section|клас+[ау]?)[\s:№#_]+({_CODE}|[^\s,;()]*\d[^\s,;()]*|{_CAPITAL}\b)"
    rf"|(?<![\w-])({_CODE})"
)
_ADDED_GROUP = re.compile(r"(?<![\w-])[^\W\d]{1,5}[-–]?\d{2,4}(?:[-–/.]?\w)*|(?<=[^\W\d][ ,(])\d{3,4}[^\W\d]?\b")


def name_key(name: str) -> Key:
    """Return a name's words without case or punctuation, with е for ё and a Latin i for і."""
    return tuple(word.replace("ё", "е").replace("і", "i") for word in words_of(name)) or (name,)


def loose_key(name: str) -> Key:
    """Return a name's words without accents, look-alike letters of the other alphabet, or stand-ins for apostrophes."""
    whole = _APOSTROPHE.sub("", name[:200])
    is_mixed = re.search("[A-Za-z]", whole) and re.search("[\u0400-\u04ff]", whole)
    name = re.sub(r"[^\W\d]+", lambda word: _in_one_alphabet(word[0], whole), whole) if is_mixed else whole
    letters = unicodedata.normalize("NFKD", name.casefold().translate(_UNACCENTED).replace("´", "'"))
    return tuple(words_of("".join(letter for letter in letters if not unicodedata.combining(letter))))


def sound_key(name: str) -> Key:
    """Return a name's words roughly as they sound, which is alike in Ukrainian, Russian and Latin spelling."""
    words = (word.translate(_BY_SOUND).replace("kh", "h").replace("g", "h") for word in loose_key(name))
    return tuple(re.sub(r"(\D)\1+", r"\1", re.sub("i+e", "e", re.sub("[yj]", "i", word))) for word in words if word)


def is_same(one: Key, other: Key) -> bool:
    """Tell whether the names have the same words in any order, but for a patronymic that one of them leaves out."""
    short, long = sorted((one, other), key=len)
    if len(short) == 2 and len(long) == 3 and _PATRONYMIC.search(long[2]):
        long = long[:2]
    return sorted(short) == sorted(long)


def is_shortened(one: Key, other: Key) -> bool:
    """Tell whether the names differ only in words that one of them leaves out, or cuts to an initial."""
    short, long = sorted((one, other), key=len)
    left = dict(enumerate(long))
    by_initial = set()
    for word in sorted(short, key=lambda word: word not in long):
        same = [at for at, full in left.items() if full == word]
        cut = [at for at, full in left.items() if full[0] == word[0] and word.isalpha() and 1 in (len(word), len(full))]
        if not (same or cut):
            return False
        by_initial.update([] if same else cut[:1])
        del left[(same or cut)[0]]
    # «Шевчук Іван» is not «Шевчук А. І.»: a patronymic's initial counts only after the first name's.
    return not (len(long) == 3 and 2 in by_initial and 1 in left and 0 not in left)


def is_person(text: str) -> bool:
    """Tell whether a text is written as a full name is: a few capitalised words, and no digits."""
    words = [word for word in re.split(r"[\s,.]+", re.sub(r"\(.*\)", "", text[:200])) if word]
    proper = [word for word in words if not _PARTICLE.fullmatch(word)]
    return 2 <= len(proper) <= 6 and all(not word.islower() for word in proper) and is_wordy(text)


def is_title(text: str) -> bool:
    """Tell a title, a total or an LMS's service row that stands where a name would."""
    return bool(_TITLE.search(text)) or is_total(text)


def is_total(text: str) -> bool:
    return bool(_TOTAL.search(text))


def is_wordy(text: str) -> bool:
    return any(map(str.isalpha, text)) and not re.search(r"[\d@:]", text)


def unnumbered(text: str) -> str:
    """Return the text without the `1.` or the bullet before it."""
    return text[numbering.end() :] if (numbering := _NUMBERING.match(text)) else text


def groups_in(text: str) -> list[str]:
    """Return the groups that a title names, such as ГТ-21 or the 7 of `Group 7`. Those called groups come alone."""
    found = _GROUP.findall(text[:500])
    named = [called.rstrip(".") for called, _ in found if called]
    codes = [code for _, code in found if code]
    return list(dict.fromkeys(named + codes if re.search(r"\d, ", text) else named or codes))


def split_group(typed: str) -> tuple[str, str]:
    """Return a name without the group that a student added to it, and that group."""
    added = _GROUP.search(typed) or _ADDED_GROUP.search(typed)
    if not added:
        return typed, ""
    rest = re.sub(r"(?i)\b(?:груп+а|гр|group)\b", "", f"{typed[: added.start()]} {typed[added.end() :]}")
    return rest, added[added.lastindex or 0]


def _in_one_alphabet(word: str, name: str) -> str:
    """Respell a word in the alphabet of its own telling letters or, if it has none, of the whole name's."""
    for text in (word, name):
        telling = [letter for letter in text if letter.isalpha() and letter not in _LATIN + _CYRILLIC]
        if telling:
            cyrillic = sum("\u0400" <= letter <= "\u04ff" for letter in telling)
            return word.translate(_TO_CYRILLIC if 2 * cyrillic >= len(telling) else _TO_LATIN)
    return word
