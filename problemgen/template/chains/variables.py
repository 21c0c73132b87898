"""The variables that a chain carries from element to element, and the `<name>` marks that stand for them."""

import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from problemgen.errors import Allowance, InputError, located, unknown
from problemgen.files.yaml import Entries, Items, Scalar, place_of
from problemgen.formula.evaluate import evaluate
from problemgen.formula.functions import FUNCTIONS
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import COMPARISONS, Operation
from problemgen.locales import message, pick, say

MAX_LENGTH = 2000

Value = str | Mapping[str, str]
"""A word, a number or a piece of a formula; or a phrase, by language."""
Variables = Mapping[str, Value]

_MARK = re.compile(r"<([a-z][\w.-]*)>")
_WORD_TEST = re.compile(r"([\w.-]+) (?:(==|!=) ([\w.-]+)|(in|not in) \[([\w., -]*)\])")
_ARITHMETIC_WORDS = {*FUNCTIONS, "deg", "pi", "and", "or", "not"}
_BETWEEN = "\x1f"
"""Parts the phrases of a list, until it is printed and its last one is known."""


def filled(node: Any, variables: Variables, room: Allowance | None = None, key: str = "") -> Any:
    """Return a copy of some YAML with its marks filled in. Under a language's `key`, phrases are in that language."""
    copy: Any
    if isinstance(node, dict):
        copy = Entries({filled_word(name, variables): filled(one, variables, room, name) for name, one in node.items()})
    elif isinstance(node, list):
        copy = Items(filled(one, variables, room) for one in node)
    else:
        if room:
            room.spend(len(node) + 1, place_of(node))
        if (value := filled_value(node, variables, key)) is node:
            return node
        if room:
            room.spend(sum(map(len, [value] if isinstance(value, str) else value.values())), place_of(node))
        if isinstance(value, str):
            return _like(node, value)
        copy = Entries({lang: _like(node, phrase) for lang, phrase in value.items()})
    copy.place = place_of(node)
    return copy


def filled_word(node: str, variables: Variables) -> str:
    """Fill in a name or a condition, which cannot hold a phrase."""
    if not isinstance(value := filled_value(node, variables), str):
        raise InputError(message("schemes.phrase-in-name", text=node[:60]), place_of(node))
    return node if value is node else _like(node, value)


def filled_value(node: str, variables: Variables, lang: str = "") -> Value:
    """Fill in one text, inner marks first. One that holds a phrase becomes a phrase, unless `lang` picks a language."""
    text, marks = node, node.count("<")
    while mark := _MARK.search(text):
        if mark[1] not in variables:
            known = (name for name in variables if not name.startswith(("before.", "last.")) or "." in mark[1])
            raise unknown(message("schemes.variable"), mark[1], known, place_of(node))
        value = variables[mark[1]]
        if not isinstance(value, str) and lang not in value:
            return {one: str(filled_value(node, _in_language(variables, one))) for one in value}
        text = text.replace(mark[0], value if isinstance(value, str) else _listed(value[lang], lang))
        marks -= 1
        if len(text) > len(node) + MAX_LENGTH or marks < 0:
            raise InputError(message("schemes.too-long", name=mark[1], limit=MAX_LENGTH), place_of(node))
    # A sum may start from nothing, and may take a negative term.
    return node if text is node else re.sub(r"(^|= |\()\s*\+ ", r"\1", text).replace("+ -", "- ")


def worked_out(node: Any, variables: Variables) -> Value:
    """Return the value that `set` or `add` means. Arithmetic on plain numbers is done at once."""
    if isinstance(node, dict):
        return {str(lang): _phrase(filled_value(phrase, variables, lang), lang) for lang, phrase in node.items()}
    with located(place_of(node)):
        value = filled_value(node, variables)
        return _folded(str(value)) if isinstance(value, str) else value


def added(old: Value | None, new: Value) -> Value:
    """Add a number to a number, a term to a sum, or a phrase to a list."""
    if not old:
        return new
    if isinstance(old, str) and isinstance(new, str):
        return _folded(f"{old} + {new}".replace("+ -", "- "))
    languages = [lang for one in (old, new) if not isinstance(one, str) for lang in one]
    return {lang: _phrase(old, lang) + _BETWEEN + _phrase(new, lang) for lang in languages}


def holds(condition: str, variables: Variables) -> bool:
    """Test a comparison of words or of plain numbers."""
    with located(place_of(condition)):
        return _is_true(str(filled_word(condition, variables)))


@lru_cache(maxsize=4096)
def _is_true(condition: str) -> bool:
    if test := _WORD_TEST.fullmatch(condition):
        word, sign, other, among, options = test.groups()
        is_there = _folded(word) in (_folded(one.strip()) for one in (other or options).split(","))
        return is_there == ((sign or among) in ("==", "in"))
    expr = parse_formula(condition) if _is_arithmetic(condition) else None
    if not isinstance(expr, Operation) or expr.op not in (*COMPARISONS, "and", "or", "not"):
        raise InputError(message("schemes.bad-condition", text=condition[:80]))
    return bool(evaluate(expr, {}))


@lru_cache(maxsize=4096)
def _folded(text: str) -> str:
    if not _is_arithmetic(text) or re.fullmatch(r"-?[\d.]+( deg)?", text):
        return text
    number = float(evaluate(parse_formula(text), {}))
    if not math.isfinite(number):
        raise InputError(message("drawing.not-finite", formula=text[:50]))
    return f"{round(number, 6) + 0.0:.6f}".rstrip("0").rstrip(".")


def _is_arithmetic(text: str) -> bool:
    return bool(re.search(r"\d", text)) and _ARITHMETIC_WORDS.issuperset(re.findall(r"[^\W\d]\w*", text))


def _phrase(value: Value, lang: str) -> str:
    return value if isinstance(value, str) else pick(value, lang)


def _in_language(variables: Variables, lang: str) -> Variables:
    return {name: _listed(_phrase(value, lang), lang) for name, value in variables.items()}


def _listed(phrases: str, lang: str) -> str:
    *others, last = phrases.split(_BETWEEN)
    return say("schemes.list", lang, others=", ".join(others), last=last) if others else last


def _like(node: str, text: str) -> Scalar:
    """Return a text that is blamed on the node's line."""
    scalar = Scalar(text)
    scalar.place, scalar.span = place_of(node), getattr(node, "span", (0, 0))
    return scalar
