"""A template's sentences: plain text with {{ placeholders }} and $formulas$. Nothing else in them is special."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from problemgen.errors import InputError
from problemgen.formula.parse import parse_equation, parse_formula
from problemgen.formula.tree import Expr, op
from problemgen.locales import message
from problemgen.template.typed import formula_text

_SPECIAL = re.compile(r"\{\{\s*(\w+)(?:\.(\w+))?\s*\}\}|(?<!\\)\$([^$]+)\$")


@dataclass(frozen=True)
class Placeholder:
    """A choice's wording in a grammatical form, or a number: its value when it is given, and else only its symbol."""

    name: str
    form: str = "name"


def split_prose(text: str) -> Iterator[str | Placeholder | Expr]:
    """Split a text into words, placeholders and formulas. `$a = b$` is `a == b`, and `\\$` a dollar sign."""
    end = 0
    for match in _SPECIAL.finditer(text):
        yield _plain(text[end : match.start()])
        end = match.end()
        name, form, formula = match.groups()
        if name:
            yield Placeholder(name, form or "name")
        elif re.search(r"(?<![<>=!])=(?!=)", formula):
            yield op("==", *parse_equation(formula_text(formula, message("template.a-formula"))))
        else:
            yield parse_formula(formula_text(formula, message("template.a-formula")))
    yield _plain(text[end:])


def _plain(text: str) -> str:
    if "{{" in text:
        raise InputError(message("template.placeholder-shape"))
    if re.search(r"(?<!\\)\$", text):
        raise InputError(message("template.unclosed-formula"))
    return text.replace("\\$", "$")
