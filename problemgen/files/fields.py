"""Taking typed fields out of YAML, with errors that name the line."""

import re
from collections.abc import Collection, Sequence
from decimal import Decimal
from itertools import pairwise
from typing import Any, TypeVar

from problemgen.errors import InputError, unknown
from problemgen.files.yaml import Scalar, place_of

FORMAT = 1
NUMBER = r"[-+−]?(?:\d{1,15}(?:[.,]\d{1,15})?|\.\d{1,15})(?:[eE][-+]?\d{1,2})?"

_Word = TypeVar("_Word", bound=str)


def mapping(node: Any, what: str) -> dict[str, Any]:
    if not isinstance(node, dict):
        raise InputError(f"{what} must be written as 'name: value' pairs.", place_of(node))
    return node


def section(node: Any, what: str, required: Collection[str] = (), optional: Collection[str] = ()) -> dict[str, Any]:
    """A mapping that has all the required keys, and none that is not listed."""
    entries = mapping(node, what)
    for key, value in entries.items():
        if key in required or key in optional:
            continue
        if value == "":
            raise InputError(
                f"'{key}' stands alone in {what}. Inside {{ }} a comma ends a value: put quotes round a text or "
                "formula that holds a comma, and write numbers with a decimal point.",
                place_of(key),
            )
        raise unknown(f"setting of {what} called", key, [*required, *optional], place_of(key))
    for key in required:
        if entries.get(key, "") == "":
            raise InputError(f"{what} needs '{key}'. Add it.", place_of(node))
    return entries


def document(node: Any, what: str, required: Collection[str] = (), optional: Collection[str] = ()) -> dict[str, Any]:
    """A whole file. Its format is looked at first, since a newer one may have settings that we do not know."""
    stated = mapping(node, what).get("format")
    if stated is None:
        raise InputError(f"{what} starts with the line 'format: {FORMAT}'. Add it.", place_of(node))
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


def text(node: Any, what: str) -> str:
    if not isinstance(node, str):
        raise InputError(
            f"{what} must be one line of text. If it holds brackets or ': ', put it in quotes.", place_of(node)
        )
    return node


def words(node: Any, what: str) -> tuple[str, ...]:
    found = tuple(text(item, what) for item in items(node))
    for word in found:
        if found.count(word) > 1:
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
    return Decimal(node.replace(",", ".").replace("−", "-"))


def whole(node: Any, what: str, least: int, most: int) -> int:
    number = decimal(node, what)
    if number != int(number) or not least <= number <= most:
        raise InputError(f"{what} must be a whole number from {least} to {most}.", place_of(node))
    return int(number)


def number_list(node: Any) -> list[Any]:
    """A list's items, unless a comma between two digits leaves it unclear what they are."""
    found = items(node)
    for first, second in pairwise(found):
        touching = isinstance(first, Scalar) and isinstance(second, Scalar) and second.span[0] == first.span[1] + 1
        if touching and first[-1:].isdigit() and second[:1].isdigit():
            raise InputError(
                f"'{first},{second}' could be one number or two. Inside [ ] write decimal points, "
                "and a space after each comma: [0.5, 1.5].",
                place_of(first),
            )
    return found
