"""Reading equations: their cases, captions and empirical units, and the conventions' rules that they call."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

from problemgen.errors import InputError, located
from problemgen.files import fields
from problemgen.files.spelling import unknown
from problemgen.files.yaml import place_of
from problemgen.formula.dimensions import check_numeric
from problemgen.formula.parse import parse_equation, parse_formula
from problemgen.formula.tree import Call, Expr, Measure, Name, Word, op, substitute, walk
from problemgen.locales import Text, message
from problemgen.template import keys
from problemgen.template.conventions import Rule
from problemgen.template.glossary import Glossary
from problemgen.template.model import Branch, Equation
from problemgen.template.scope import Scope, split_cases
from problemgen.template.typed import formula_text
from problemgen.template.values import read_unit, without
from problemgen.units import parse_unit


@dataclass(frozen=True)
class EquationReader:
    scope: Scope
    glossary: Glossary
    rules: Mapping[str, Rule]

    def equation(self, key: str, node: Any) -> Equation:
        """Read an equation whose key is a law of the glossary (numbered, if used twice) or the quantity it defines."""
        law = re.sub(r"[ -]\d+$", "", key)
        caption: Text = {}
        if isinstance(node, dict) and "caption" in node:
            caption = self.glossary.law(node["caption"])
            node = without(node, "caption")
        elif key not in self.scope.quantities and key not in self.scope.unread:
            if law not in self.glossary.laws:
                known = [*self.glossary.laws, *self.scope.quantities]
                error = unknown(message("template.law-or-quantity"), law, known, place_of(key))
                raise error.followed_by(message("template.equation-naming"))
            caption = self.glossary.law(law)
        return replace(self.bare(key, node), caption=caption)

    def bare(self, key: str, node: Any, *, check_dimensions: bool = True) -> Equation:
        branches: list[Branch] = []
        rule = ""
        for when, case in self.scope.cases(node):
            with located(place_of(case) or place_of(key)):
                branch = self._branch(when, case)
                expansion: Iterable[Branch] = [branch]
                if isinstance(branch.right, Call) and branch.right.function in self.rules:
                    rule, expansion = branch.right.function, self._expand(branch, branch.right)
                for expanded in expansion:
                    self._check(expanded, check_dimensions)
                    branches.append(expanded)
        return Equation(str(key), tuple(branches), rule=rule)

    def lookup(self, name: str, node: Any) -> Equation:
        branches = []
        for when, case in self.scope.cases(node):
            branches.append(Branch(Name(name), self.scope.formula(case), when))
            with located(place_of(case)):
                self._check(branches[-1], True)
        return Equation(name, tuple(branches), lookup=True)

    def _branch(self, when: Expr | None, node: Any) -> Branch:
        what = message("template.an-equation")
        entries = fields.section_or_text(node, what, *keys.EQUATION)
        left, right = parse_equation(formula_text(entries["use"], what), self.scope.choices, self.rules)
        measured = {}
        for name, unit in fields.mapping(entries.get("units", {}), "`units`").items():
            like = parse_unit(self.scope.quantity(name).unit)
            measured[name] = Measure(read_unit(unit, like).id, (Name(str(name)),))
        caption = self.glossary.law(entries["caption"]) if "caption" in entries else {}
        return Branch(substitute(left, measured), substitute(right, measured), when, caption)

    def _expand(self, branch: Branch, call: Call) -> Iterator[Branch]:
        """Yield the cases of the rule that a branch calls."""
        rule = self.rules[call.function]
        if len(call.args) != len(rule.arguments):
            raise InputError(message("template.rule-arguments", function=call.function, count=len(rule.arguments)))
        actual = {rule.result: branch.left, **dict(zip(rule.arguments, call.args, strict=True))}
        for condition, case in split_cases(rule.cases):
            left, right = (substitute(side, actual) for side in parse_equation(case["use"]))
            when = substitute(parse_formula(condition), actual) if condition else None
            if when and branch.when:
                when = op("and", branch.when, when)
            yield Branch(left, right, when or branch.when, self.glossary.law(case["caption"]))

    def _check(self, branch: Branch, dimensions: bool) -> None:
        for side in (branch.left, branch.right):
            self.scope.checked_names(side)
            for node in walk(side):
                if isinstance(node, Call) and node.function in self.rules:
                    raise InputError(message("template.rule-alone", function=node.function))
        if branch.when:
            self.scope.check_condition(branch.when)
        if isinstance(branch.left, Name) and isinstance(branch.right, Word):
            self.scope.check_option(branch.left.name, branch.right.id)
        elif dimensions:
            self._check_dimensions(branch)
        else:
            check_numeric(branch.left, self.scope.dimension)
            check_numeric(branch.right, self.scope.dimension)

    def _check_dimensions(self, branch: Branch) -> None:
        try:
            self.scope.check_alike(branch.left, branch.right)
        except InputError as error:
            subject = self.scope.quantities.get(branch.left.name) if isinstance(branch.left, Name) else None
            if subject and subject.unit == "1" and not subject.is_choice:
                raise error.followed_by(message("template.no-unit", name=subject.name)) from None
            raise
