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

FORMAT = 1
MAX_ENTRIES = 200
NUMBER = r"[-+−]?(?:\d{1,15}(?:[.,]\d{1,15})?|\.\d{1,15})(?:[eE][-+]?\d{1,2})?"

_Word = TypeVar("_Word", bound=str)
_Entries = TypeVar("_Entries", bound=Sized)


def mapping(node: Any, what: str) -> dict[str, Any]:
    if not isinstance(node, dict):
        raise InputError(
            f"{what} must be written as 'name: value' pairs, with a space after each colon: indented on the lines "
            "below, or inside { }.",
            place_of(node),
        )
    return node


def section(node: Any, what: str, required: Collection[str] = (), optional: Collection[str] = ()) -> dict[str, Any]:
    """A mapping that has all the required keys, and none that is not listed."""
    entries = mapping(node, what)
    for key, value in entries.items():
        if key in required or key in optional:
            continue
        if value == "" and in_latin(key) not in (*required, *optional):
            raise InputError(f"'{key[:60]}' stands alone in {what}. {_alone_remedy(key)}", place_of(key))
        raise unknown(f"setting of {what} called", key, [*required, *optional], place_of(key))
    for key in required:
        if entries.get(key, "") == "":
            raise InputError(f"{what} needs '{key}'. Add it.", place_of(node))
    return entries


def _alone_remedy(key: str) -> str:
    if re.match(r"[\w-]+[:=]", key) or re.match(r"[a-z-]+ = ", key):
        return "Write a colon and then a space between a setting and its value."
    if key.endswith(tuple(QUOTES)):
        return 'Typographic quotes do not hold a text with a comma together. Use straight ones: "…".'
    return (
        "Inside { } a comma ends a value: put [ ] round a list, and straight quotes round a text or formula that "
        "holds a comma. Outside { }, indent what belongs under it."
    )


def document(node: Any, what: str, required: Collection[str] = (), optional: Collection[str] = ()) -> dict[str, Any]:
    """A whole file. Its format is looked at first, since a newer one may have settings that we do not know."""
    stated = mapping(node, what).get("format")
    if stated is None:
        raise InputError(f"{what} starts with the line 'format: {FORMAT}'. Add it.", place_of(node))
    if not isinstance(stated, str) or not stated.isdecimal():
        raise InputError(f"the format is a whole number. Write 'format: {FORMAT}'.", place_of(stated))
    if stated != str(FORMAT):
        raise InputError(
            f"this file is in format {stated}, and this problemgen reads format {FORMAT}. Upgrade problemgen.",
            place_of(stated),
        )
    return section(node, what, ("format", *required), optional)


def items(node: Any) -> list[Any]:
    """A list; a single value counts as a list of one."""
    if node is None or node == "":
        return []
    return node if isinstance(node, list) else [node]


def limit_length(entries: _Entries, what: str, limit: int = MAX_ENTRIES) -> _Entries:
    """A list or a mapping whose every entry costs work for each variant."""
    if len(entries) > limit:
        raise InputError(f"{what} has more entries than the limit of {limit}. Remove some.", place_of(entries))
    return entries


def text(node: Any, what: str) -> str:
    if not isinstance(node, str):
        raise InputError(
            f"{what} must be one line of text. If it holds brackets or ': ', put it in quotes.", place_of(node)
        )
    return node


def words(node: Any, what: str) -> tuple[str, ...]:
    found = tuple(text(item, what) for item in items(node))
    counts = Counter(found)
    for word in found:
        if counts[word] > 1:
            raise InputError(f"'{word}' appears twice in {what}. Remove one.", place_of(word))
    return found


def one_of(node: Any, what: str, allowed: Sequence[_Word]) -> _Word:
    if text(node, what) not in allowed:
        raise unknown(what, node, allowed, place_of(node))
    return allowed[allowed.index(node)]


def flag(node: Any, what: str) -> bool:
    if text(node, what).lower() not in ("true", "yes", "false", "no"):
        raise InputError(f"{what} must be true or false.", place_of(node))
    return node.lower() in ("true", "yes")


def decimal(node: Any, what: str) -> Decimal:
    if not re.fullmatch(NUMBER, text(node, what).strip()):
        raise InputError(f"{what} must be a number, not '{node[:40]}'.", place_of(node))
    return Decimal(with_point(node).replace("−", "-"))


def with_point(number: str) -> str:
    """A decimal comma becomes a point, unless it could as well be an English comma between thousands."""
    if re.fullmatch(r"[-+−]?[1-9]\d{0,2},\d{3}", number.strip()):
        raise InputError(
            f"'{number}' could be {number.replace(',', '.')} or {number.replace(',', '')}. Write one of those.",
            place_of(number),
        )
    return number.replace(",", ".")


def whole(node: Any, what: str, least: int, most: int) -> int:
    number = decimal(node, what)
    if number != int(number) or not least <= number <= most:
        raise InputError(f"{what} must be a whole number from {least} to {most}.", place_of(node))
    return int(number)


def number_list(node: Any) -> list[Any]:
    """A list's items, unless a comma between two digits leaves it unclear what they are."""
    found = items(node)
    for first, second in pairwise(found):
        if touch_at_a_comma(first, second):
            raise InputError(
                f"'{first[-20:]},{second[:20]}' could be one number or two. Inside [ ] write decimal points, "
                "and a space after each comma: [0.5, 1.5].",
                place_of(first),
            )
    return found
