"""Slips of the keyboard that cannot be seen: Cyrillic letters in a Latin name, and a word processor's characters."""

import re
from collections.abc import Iterable

from problemgen import errors
from problemgen.errors import InputError

QUOTES = "“”„‘’«»"
_IN_LATIN = "a,b,v,g,g,d,e,ye,yo,zh,z,y,i,yi,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya"
ROMANISED = dict(zip("абвгґдеєёжзиіїйклмнопрстуфхцчшщъыьэюя", _IN_LATIN.split(","), strict=True))
"""Small Cyrillic letters by their sound."""

_LOOK_ALIKES = str.maketrans("аеікморстухАВЕІКМНОРСТУХ", "aeikmopctyxABEIKMHOPCTYX")
_CYRILLIC = re.compile("[\u0400-\u04ff]")


def in_latin(name: str) -> str:
    """With each Cyrillic letter that looks like a Latin one replaced by it."""
    return name.translate(_LOOK_ALIKES)


def look_alike_remedy(name: str) -> str:
    """Empty unless the name only seems to be Latin."""
    letters = dict.fromkeys(_CYRILLIC.findall(name))
    if not letters or not in_latin(name).isascii():
        return ""
    listed = ", ".join(f"'{letter}'" for letter in letters)
    return f"The letter {listed} in it is Cyrillic. Retype it with the Latin keyboard: '{in_latin(name)[:100]}'."


def unknown(kind: str, name: str, known: Iterable[str], place: str = "") -> InputError:
    """As `errors.unknown`, whose suggestion would baffle when it looks just like what was typed."""
    names = list(known)
    if in_latin(name) in names and (remedy := look_alike_remedy(name)):
        return InputError(f"there is no {kind} '{name}'. {remedy}", place)
    if name.strip(QUOTES) in names:
        return InputError(f"there is no {kind} '{name}'. Remove the typographic quotes round it.", place)
    return errors.unknown(kind, name, names, place)
