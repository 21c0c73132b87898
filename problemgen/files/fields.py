"""Taking typed fields out of YAML, with errors that name the line."""

import re
from collections import Counter
from collections.abc import Collection, Sequence, Sized
from decimal import Decimal
from itertools import pairwise
from typing import Any, TypeVar

from problemgen.errors import InputError
from problemgen.files.spelling import QUOTES, in_latin, unknown
from problemgen.files.yaml import place_of, touch_at_a_comma
from problemgen.locales import message

FORMAT = 1
MAX_ENTRIES = 200
NUMBER = r"[-+−]?(?:\d{1,15}(?:[.,]\d{1,15})?|\.\d{1,15})(?:[eE][-+]?\d{1,2})?"

_Word = TypeVar("_Word", bound=str)
_Entries = TypeVar("_Entries", bound=Sized)


def mapping(node: Any, what: str) -> dict[str, Any]:
    if not isinstance(node, dict):
        raise InputError(message("files.not-pairs", what=what), place_of(node))
    return node


def section(node: Any, what: str, required: Collection[str] = (), optional: Collection[str] = ()) -> dict[str, Any]:
    """Return a mapping that has all the required keys, and none that is not listed."""
    entries = mapping(node, what)
    for key, value in entries.items():
        if key in required or key in optional:
            continue
        if value == "" and in_latin(key) not in (*required, *optional):
            raise InputError(message("files.alone", name=key[:60], what=what, remedy=_alone_remedy(key)), place_of(key))
        raise unknown(message("files.setting", what=what), key, [*required, *optional], place_of(key))
    for key in required:
        if entries.get(key, "") == "":
            raise InputError(message("files.needs", what=what, name=key), place_of(node))
    return entries


def section_or_text(node: Any, what: str, required: Sequence[str], optional: Collection[str]) -> dict[str, Any]:
    """Return a section, for which a bare text may stand as the value of its first required key."""
    return {required[0]: node} if isinstance(node, str) else section(node, what, required, optional)


def _alone_remedy(key: str) -> str:
    if re.match(r"[\w-]+[:=]", key) or re.match(r"[a-z-]+ = ", key):
        return message("files.colon-space")
    if key.endswith(tuple(QUOTES)):
        return message("files.quotes-comma")
    return message("files.comma-ends")


def document(node: Any, what: str, required: Collection[str] = (), optional: Collection[str] = ()) -> dict[str, Any]:
    """Return a whole file's mapping. Its format is checked first, since a newer one may have unknown settings."""
    stated = mapping(node, what).get("format")
    if stated is None:
        raise InputError(message("files.no-format", what=what, format=FORMAT), place_of(node))
    if not isinstance(stated, str) or not stated.isdecimal():
        raise InputError(message("files.bad-format", format=FORMAT), place_of(stated))
    if stated != str(FORMAT):
        raise InputError(message("files.newer-format", stated=stated, format=FORMAT), place_of(stated))
    return section(node, what, ("format", *required), optional)


def items(node: Any) -> list[Any]:
    """Return a list; a single value counts as a list of one."""
    if node is None or node == "":
        return []
    return node if isinstance(node, list) else [node]


def limit_length(entries: _Entries, what: str, limit: int = MAX_ENTRIES) -> _Entries:
    """Return a list or a mapping, and refuse one that is too long."""
    if len(entries) > limit:
        raise InputError(message("files.too-many", what=what, limit=limit), place_of(entries))
    return entries


def limited_items(node: Any, what: str, limit: int = MAX_ENTRIES) -> list[Any]:
    return limit_length(items(node), what, limit)


def limited_mapping(node: Any, what: str, limit: int = MAX_ENTRIES) -> dict[str, Any]:
    return limit_length(mapping(node, what), what, limit)


def text(node: Any, what: str) -> str:
    if not isinstance(node, str):
        raise InputError(message("files.not-a-line", what=what), place_of(node))
    return node


def words(node: Any, what: str) -> tuple[str, ...]:
    found = tuple(text(item, what) for item in items(node))
    counts = Counter(found)
    for word in found:
        if counts[word] > 1:
            raise InputError(message("files.twice-in", name=word, what=what), place_of(word))
    return found


def one_of(node: Any, what: str, allowed: Collection[_Word], advice: str = "") -> _Word:
    """Return the allowed word that was typed. Refuse any other, with this advice after the likeliest correction."""
    if text(node, what) not in allowed:
        raise unknown(what, node, allowed, place_of(node)).followed_by(advice)
    return next(word for word in allowed if word == node)


def flag(node: Any, what: str) -> bool:
    if text(node, what).lower() not in ("true", "yes", "false", "no"):
        raise InputError(message("files.not-a-flag", what=what), place_of(node))
    return node.lower() in ("true", "yes")


def decimal(node: Any, what: str) -> Decimal:
    if not re.fullmatch(NUMBER, text(node, what).strip()):
        raise InputError(message("files.not-a-number", what=what, typed=node[:40]), place_of(node))
    return Decimal(with_point(node).replace("−", "-"))


def with_point(number: str) -> str:
    """Turn a decimal comma into a point, and refuse one that could be an English comma between thousands."""
    if re.fullmatch(r"[-+−]?[1-9]\d{0,2},\d{3}", number.strip()):
        raise InputError(
            message("files.comma", typed=number, small=number.replace(",", "."), large=number.replace(",", "")),
            place_of(number),
        )
    return number.replace(",", ".")


def whole(node: Any, what: str, least: int, most: int) -> int:
    number = decimal(node, what)
    if number != int(number) or not least <= number <= most:
        raise InputError(message("files.not-whole", what=what, least=least, most=most), place_of(node))
    return int(number)


def number_list(node: Any) -> list[Any]:
    """Return a list's items, and refuse a comma between two digits, which leaves it unclear what they are."""
    found = items(node)
    for first, second in pairwise(found):
        if touch_at_a_comma(first, second):
            raise InputError(message("files.one-or-two", typed=f"{first[-20:]},{second[:20]}"), place_of(first))
    return found
