"""A template's sentences: plain text with {{ placeholders }} and $formulas$. Nothing else in them is special."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from problemgen.errors import InputError
from problemgen.formula.parse import parse_equation, parse_formula
from problemgen.formula.tree import Expr, op
from problemgen.locales import message
from problemgen.template.typed import formula_text

_SPECIAL = re.compile(r"\{\{\s*(\w+)(?:\.(\w+))?\s*\}\}|(?<!\\)(\$\$?)([^$]+)\3")
BARE = "value"
"""The form of a number's placeholder that prints its value without its symbol."""


@dataclass(frozen=True)
class Placeholder:
    """A choice's wording in a grammatical form, or a number: its value when it is given, and else only its symbol."""

    name: str
    form: str = "name"


@dataclass(frozen=True)
class GeneralFormula:
    """A formula between double dollar signs. Its names need not be the template's."""

    expr: Expr


def split_prose(text: str) -> Iterator[str | Placeholder | Expr | GeneralFormula]:
    """Split a text into words, placeholders and formulas. `$a = b$` is `a == b`, and `\\$` a dollar sign."""
    end = 0
    for match in _SPECIAL.finditer(text):
        yield _plain(text[end : match.start()])
        end = match.end()
        name, form, dollars, formula = match.groups()
        if name:
            yield Placeholder(name, form or "name")
        else:
            yield _formula(formula) if dollars == "$" else GeneralFormula(_formula(formula))
    yield _plain(text[end:])


def _formula(typed: str) -> Expr:
    text = formula_text(typed, message("template.a-formula"))
    return op("==", *parse_equation(text)) if re.search(r"(?<![<>=!])=(?!=)", typed) else parse_formula(text)


def _plain(text: str) -> str:
    if "{{" in text:
        raise InputError(message("template.placeholder-shape"))
    if re.search(r"(?<!\\)\$", text):
        raise InputError(message("template.unclosed-formula"))
    return text.replace("\\$", "$")
