"""Saying in words what is wrong with a variant that was made from a teacher's givens."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from problemgen.formula.tree import Amount, Expr, Lookup, Name, Operation, lookups, names, rewrite, walk
from problemgen.locales import current_language, message, pick
from problemgen.locales.numbers import shortest
from problemgen.solver.run import is_defined, run, value_of
from problemgen.template.model import Quantity, Requirement
from problemgen.units import format_amount, parse_unit
from problemgen.variants.candidates import COMPARISONS, Candidate, distance, is_physical
from problemgen.variants.limits import Limit, range_text
from problemgen.variants.model import Problem, Stated

_UNLIKE_REFERENCE, _UNLIKE_COMPUTED = 0.1, 0.03
_IN_WORDS = {"<": "less", "<=": "at-most", ">": "greater", ">=": "at-least"}


@dataclass(frozen=True)
class Breach:
    kind: Literal["impossible", "inconsistent", "unusual", "unfair"]
    rule: str
    """The same for every variant that has this fault."""
    text: str


def in_words(quantity: Quantity) -> str:
    """Return a quantity's name and symbol: `rod diameter d`. A choice with no name is known by its options."""
    lang = current_language()
    title, symbol = pick(quantity.title, lang), pick(quantity.symbol, lang)
    if quantity.is_choice and _is_nameless(quantity):
        return " / ".join(pick(option["name"], lang) for option in quantity.options.values())
    return title if symbol in ("", title) else f"{title} {symbol}"


def is_worded(quantity: Quantity) -> bool:
    """Tell whether a quantity can be put in words. A choice that only switches between formulas cannot."""
    wordings = ((key, wording) for key, option in quantity.options.items() for wording in option["name"].values())
    return not (quantity.is_choice and _is_nameless(quantity)) or any(key != wording for key, wording in wordings)


def _is_nameless(choice: Quantity) -> bool:
    return set(choice.title.values()) == {choice.name}


class Breaches:
    """The faults of one variant."""

    def __init__(
        self, best: Candidate, problem: Problem, numbers: Mapping[str, Stated], choices: Mapping[str, str]
    ) -> None:
        self._best, self._values, self._numbers, self._choices = best, problem.values, numbers, choices
        self._template = best.fit.setting.template

    def __iter__(self) -> Iterator[Breach]:
        has_gap = False
        for limit in self._best.broken:
            if self._best.has_key and not self._best.is_possible and not is_physical(limit):
                continue
            if limit.requirement:
                yield from self._unmet(limit.requirement)
            elif limit.kind in ("within", "not-negative"):
                quantity = self._template.quantities[limit.name]
                text = message(f"givens.{limit.kind}", amount=self._named(limit.name), range=range_text(quantity))
                yield Breach("impossible", limit.name, text)
            elif not has_gap:
                # All that follows from a missing value is missing too.
                has_gap = True
                yield self._unsolved(limit)
        yield from self._inconsistencies()
        if self._best.is_possible:
            yield from (Breach("unfair", rule, rule) for rule in self._best.unfair)

    def _unsolved(self, limit: Limit) -> Breach:
        steps = self._best.fit.setting.steps
        step = next((s for s in steps if limit.name in (s.unknown, s.equation.key)), None)
        quantity = in_words(self._template.quantities[step.unknown]) if step else limit.name
        inputs = [name for name in (step.needs if step else ()) if name not in self._template.constants]
        key = limit.kind if limit.kind in ("in-table", "one-root") else "no-value"
        text = message(f"givens.{key}", quantity=quantity, amounts=self._listed(inputs))
        return Breach("impossible" if is_physical(limit) or not self._best.has_key else "unusual", limit.name, text)

    def _unmet(self, requirement: Requirement) -> Iterator[Breach]:
        condition = requirement.condition
        while isinstance(condition, Operation) and condition.op == "and":
            condition = next(part for part in condition.args if not self._value(part))
        compared = [node for node in walk(condition) if isinstance(node, Operation) and node.op in COMPARISONS]
        operands = (*lookups(condition), *(side for node in compared for side in node.args))
        if not all(is_defined(self._value(operand)) for operand in operands):
            return
        if compared == [condition] and all(isinstance(side, Name) for side in compared[0].args):
            left, right = (self._named(str(side)) for side in compared[0].args)
            mood = "must" if requirement.is_essential else "usually"
            text = message(
                f"givens.{mood}", left=left, right=right, than=message(f"givens.{_IN_WORDS[compared[0].op]}")
            )
        else:
            read = [self._amount(self._column(lookup), self._value(lookup)) for lookup in lookups(condition)]
            amounts = ", ".join([self._listed(names(condition)), *read])
            key = "givens.needs" if requirement.is_essential else "givens.usual"
            text = message(key, condition=self._in_symbols(condition), amounts=amounts)
        if case := self._listed(names(requirement.when) if requirement.when else (), choices=True):
            text = f"{text} ({case})"
        yield Breach("impossible" if requirement.is_essential else "unusual", str(condition), text)

    def _inconsistencies(self) -> Iterator[Breach]:
        """Compare each given with what the problem's text, its reference tables or the other givens make it."""
        setting, quantities = self._best.fit.setting, self._template.quantities
        replaced = {step.unknown: step for step in self._best.fit.replaced}
        for name, stated in self._numbers.items():
            key, allowed, usual = "computed", _UNLIKE_COMPUTED, self._values.get(name)
            if step := replaced.get(name):
                rows = [choice for choice in step.needs if choice in self._template.tables]
                # A teacher who names the liquid, or gives a friction factor, means to use their own value.
                if step.equation.rule or (step.equation.lookup and self._choices.keys() >= set(rows)):
                    continue
                usual = run((step,), self._values, self._template.tables)[name]
                if step.equation.lookup:
                    key, allowed = "reference", _UNLIKE_REFERENCE
            elif (draw := setting.draws.get(name)) and len(draw.numbers) == 1 and not draw.is_range:
                key, usual = "fixed", parse_unit(draw.unit).to_si(float(draw.numbers[0]))
            value = parse_unit(stated.unit).to_si(float(stated.number))
            if usual is not None and is_defined(usual) and distance(value, usual) > allowed:
                is_other_case = key == "fixed" and len(self._template.draws[name]) > 1
                text = message(
                    f"givens.unlike-{key}",
                    amount=self._amount(quantities[name], value),
                    usual=self._number(quantities[name], float(usual)),
                    case=self._listed(step.needs if step else (), choices=True),
                )
                yield Breach("impossible" if is_other_case else "inconsistent", name, text)

    def _listed(self, wanted: Sequence[str], *, choices: bool = False) -> str:
        quantities = self._template.quantities
        known = [name for name in wanted if name in quantities and is_defined(self._values.get(name, ""))]
        return ", ".join(self._named(name) for name in known if quantities[name].is_choice or not choices)

    def _named(self, name: str) -> str:
        quantity, value = self._template.quantities[name], self._values[name]
        if isinstance(value, str):
            option = pick(quantity.options[value]["name"], current_language())
            return option if _is_nameless(quantity) else f"{in_words(quantity)}: {option}"
        return self._amount(quantity, value)

    def _amount(self, quantity: Quantity, value: float) -> str:
        return f"{in_words(quantity)} = {self._number(quantity, value)}"

    def _number(self, quantity: Quantity, value: float) -> str:
        unit = parse_unit(self._numbers[quantity.name].unit if quantity.name in self._numbers else quantity.unit)
        return format_amount(shortest(unit.from_si(value), 4), unit, current_language()).replace("\u00a0", " ")

    def _in_symbols(self, condition: Expr) -> str:
        def symbol(node: Expr) -> Expr | None:
            if isinstance(node, Amount):
                inner = rewrite(node.args[0], symbol)
                return Name(f"{inner} {parse_unit(node.unit).label(current_language())}")
            quantity = self._column(node) if isinstance(node, Lookup) else None
            quantity = self._template.quantities.get(node.name) if isinstance(node, Name) else quantity
            return Name(pick(quantity.symbol, current_language()) or quantity.name) if quantity else None

        text = str(rewrite(condition, symbol)).replace("<=", "≤").replace(">=", "≥").replace(" * ", "·")
        return text.replace(" or ", message("bank.or")).replace(" and ", message("planning.and"))

    def _column(self, lookup: Lookup) -> Quantity:
        return self._template.tables[lookup.choice].columns[lookup.column].quantity

    def _value(self, formula: Expr) -> float:
        return float(value_of(formula, self._values, self._template.tables))
