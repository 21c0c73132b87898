"""Slips of the keyboard that cannot be seen: Cyrillic letters in a Latin name, and a word processor's characters."""

import re
from collections.abc import Iterable

from problemgen import errors
from problemgen.errors import InputError
from problemgen.locales import message

QUOTES = "“”„‘’«»"
_IN_LATIN = "a,b,v,g,g,d,e,ye,yo,zh,z,y,i,yi,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya"
ROMANISED = dict(zip("абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя", _IN_LATIN.split(","), strict=True))
"""Small Cyrillic letters by their sound."""

_LOOK_ALIKES = str.maketrans("аеікморстухАВЕІКМНОРСТУХ", "aeikmopctyxABEIKMHOPCTYX")
_CYRILLIC = re.compile("[\u0400-\u04ff]")


def in_latin(name: str) -> str:
    """Replace each Cyrillic letter that looks like a Latin one."""
    return name.translate(_LOOK_ALIKES)


def look_alike_remedy(name: str) -> str:
    """Return the advice to retype a name that only seems to be Latin, or an empty text."""
    letters = dict.fromkeys(_CYRILLIC.findall(name))
    if not letters or not in_latin(name).isascii():
        return ""
    listed = ", ".join(f"'{letter}'" for letter in letters)
    return message("files.cyrillic-letter", letters=listed, name=in_latin(name)[:100])


def unknown(kind: str, name: str, known: Iterable[str], place: str = "") -> InputError:
    """Return the error for a misspelt name, and explain a slip that cannot be seen."""
    names = list(known)
    if in_latin(name) in names and (remedy := look_alike_remedy(name)):
        return InputError(message("errors.unknown", kind=kind, name=name, remedy=remedy), place)
    if name.strip(QUOTES) in names:
        return InputError(message("errors.unknown", kind=kind, name=name, remedy=message("files.unquote")), place)
    return errors.unknown(kind, name, names, place)
