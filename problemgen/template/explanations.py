"""Reading a template's `explain` and `assume`."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from problemgen.errors import InputError, located
from problemgen.files import fields
from problemgen.files.spelling import unknown
from problemgen.files.yaml import place_of
from problemgen.formula.parse import parse_equation, parse_formula
from problemgen.formula.tree import Expr, lookups, names
from problemgen.locales import Text, message
from problemgen.template import keys
from problemgen.template.glossary import Glossary, is_id, read_symbol
from problemgen.template.model import Quantity
from problemgen.template.passages import check_prose, read_passages
from problemgen.template.scope import Scope, has_cases
from problemgen.template.teaching import Assumption, Explanation, Law, Passage, Term
from problemgen.template.typed import formula_text
from problemgen.template.values import read_text


@dataclass(frozen=True)
class ExplanationReader:
    scope: Scope
    glossary: Glossary
    equation_keys: Sequence[str]

    def explanation(self, node: Any) -> Explanation:
        entries = fields.section(node, "`explain`", *keys.EXPLANATION)
        before = fields.words(entries["before"], "`before`")
        for key in before:
            if key not in self.equation_keys:
                raise unknown(message("explain.equation"), key, self.equation_keys, place_of(key))
        if "law" not in entries and ("say" not in entries or {"where", "sections"} & set(entries)):
            raise InputError(message("explain.needs-law"), place_of(node))
        return Explanation(
            before=tuple(map(str, before)),
            text=tuple(passage for item in fields.items(entries.get("say")) for passage in self._passages(item)),
            law=self._law(entries) if "law" in entries else None,
            when=self.scope.condition(entries.get("when")),
        )

    def assumption(self, node: Any) -> Assumption:
        entries = fields.section(node, "`assume`", *keys.ASSUMPTION)
        condition = self.scope.condition(entries["that"])
        assert condition
        return Assumption(condition, self._phrase(entries["so"]), self.scope.condition(entries.get("when")))

    def _passages(self, node: Any) -> tuple[Passage, ...]:
        return (Passage(self._phrase(node)),) if isinstance(node, str) else read_passages(node, self.scope, node)

    def _phrase(self, node: Any) -> Text:
        text = self.glossary.phrase(node)
        with located(place_of(node)):
            for lang, words in text.items():
                check_prose(words, lang, self.scope)
        return text

    def _law(self, entries: Mapping[str, Any]) -> Law:
        law = read_law(entries["law"], self.glossary)
        if sections := fields.words(entries.get("sections"), "`sections`"):
            law = replace(law, symbols={name: _renumbered(text, sections) for name, text in law.symbols.items()})
        return replace(law, terms=tuple(self._terms(entries.get("where"), law, None)))

    def _terms(self, node: Any, law: Law, when: Expr | None) -> Iterator[Term]:
        for item in fields.limit_length(fields.items(node), "`where`"):
            if has_cases(item) and when is None:
                for condition, inner in self.scope.cases(item):
                    if condition is None:
                        raise InputError(message("explain.no-otherwise"), place_of(item))
                    yield from self._terms(inner, law, condition)
                continue
            for equality, reason in item.items() if isinstance(item, dict) else [(item, "")]:
                with located(place_of(equality)):
                    term = self._term(formula_text(equality, "`where`"), law)
                yield replace(term, reason=self._phrase(reason) if reason else {}, when=when)

    def _term(self, equality: str, law: Law) -> Term:
        *replaced, value = (part.strip() for part in re.split("[=≈~]", equality))
        if not replaced:
            raise InputError(message("formula.not-an-equation", text=equality[:80]))
        for name in replaced:
            if name not in law.symbols:
                raise unknown(message("explain.name-in-law"), name, law.symbols)
        own = {name: Quantity(name, {}, symbol) for name, symbol in law.symbols.items()}
        formula = replace(self.scope, quantities={**own, **self.scope.quantities}).checked_names(parse_formula(value))
        return Term(tuple(replaced), formula, is_approximate=bool(re.search("[≈~]", equality)))


def read_law(node: Any, glossary: Glossary) -> Law:
    """Read a law in full: the id of one in the glossary, an equation, or an equation with its symbols."""
    if is_id(node):
        if node not in glossary.full_laws:
            raise unknown(message("explain.full-law"), node, glossary.full_laws, place_of(node))
        node = glossary.full_laws[node]
    entries = {"use": node} if isinstance(node, str) else fields.section(node, "`law`", *keys.FULL_LAW)
    with located(place_of(entries["use"])):
        left, right = parse_equation(formula_text(entries["use"], message("template.an-equation")))
        if lookups(left) or lookups(right):
            raise InputError(message("explain.lookup-in-law"))
    symbols = {name: _plain_symbol(name) for name in names(left) + names(right)}
    for name, symbol in fields.mapping(entries.get("symbols", {}), "`symbols`").items():
        if name not in symbols:
            raise unknown(message("explain.name-in-law"), name, symbols, place_of(name))
        symbols[name] = read_symbol(symbol)
    return Law(left, right, symbols)


def _plain_symbol(name: str) -> Text:
    """Return z_1 for `z1`, and any other name as it is."""
    return read_text(re.sub(r"^([^_\d]+)(\d+)$", r"\1_\2", name), message("template.a-symbol"))


def _renumbered(symbol: Text, sections: Sequence[str]) -> Text:
    """Put the problem's names of sections in place of the subscripts 1 and 2."""
    numbers = {str(number): str(section) for number, section in enumerate(sections, 1)}

    def renumber(notation: str) -> str:
        base, mark, subscript = notation.partition("_")
        return base + mark + re.sub(r"\d", lambda digit: numbers.get(digit[0], digit[0]), subscript)

    return read_symbol({lang: renumber(notation) for lang, notation in symbol.items()})
