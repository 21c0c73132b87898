"""Dealing a problem's variants from the teacher's own table, and drawing those that it lacks."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace

import numpy as np

from problemgen.errors import InputError, located
from problemgen.exam.spans import spans
from problemgen.exam.tables.heads import accepting
from problemgen.exam.tables.reading import VariantTable
from problemgen.exam.tables.report import column_lines, listed_faults
from problemgen.exam.tables.unnamed import without_false_name
from problemgen.locales import message
from problemgen.variants.breaches import in_words, is_worded
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.given import GivenVariants, Outcome
from problemgen.variants.model import Problem


class TableDealer:
    """Works out the rows that `count` tickets need at once, so that all of their faults are told together."""

    def __init__(
        self, table: VariantTable, source: Source, pinned: Collection[str], count: int, seed: int, position: int
    ) -> None:
        self._table, self._count, self._rows = table, count, table.rows[:count]
        self._template = accepting(source.template, {name for row in table.rows for name in row.numbers})
        variants = GivenVariants(replace(source, template=self._template), pinned)
        self._outcomes: list[Outcome] = []
        for index, row in enumerate(self._rows):
            with located(row.place):
                rng = np.random.default_rng([seed, position, index])
                self._outcomes.append(without_false_name(variants.make(row.numbers, row.choices, rng), self._template))
        if faults := list(self._impossible("table.no-answer", lambda outcome: not outcome.has_key)):
            raise listed_faults(faults)
        asks = tuple(dict.fromkeys(outcome.problem.blueprint.ask for outcome in self._outcomes))
        self._beyond = Dealer([replace(source, asks=asks)], seed, position)
        self._problems = (outcome.problem for outcome in self._outcomes)

    def deal(self, beside: Sequence[Problem] = ()) -> Problem:
        return next(self._problems, None) or self._beyond.deal(beside)

    def row_label(self, variant: int) -> str:
        """Return the table's own number for a variant, if that is not the ticket's."""
        label = self._rows[variant - 1].label if variant <= len(self._rows) else ""
        return "" if label == str(variant) else label

    def impossible_rows(self) -> list[str]:
        return [str(fault) for fault in self._impossible("table.impossible", lambda outcome: outcome.has_key)]

    def warnings(self) -> Iterator[str]:
        """Yield what else deserves a look, with a line for each rule and not for each row."""
        table = self._table
        yield from table.warnings
        for column in table.columns:
            if column.remark and column.quantity:
                taken = ", ".join(filter(None, (in_words(column.quantity), column.unit)))
                said = message("table.guess", heading=column.heading, taken=taken, why=column.remark)
                yield f"{column.place}: {said}"
        for kind in ("inconsistent", "unfair", "unusual"):
            by_rule: dict[str, dict[str, str]] = {}
            for label, outcome in zip(self._labels(), self._outcomes, strict=True):
                for breach in outcome.breaches:
                    if breach.kind == kind:
                        by_rule.setdefault(breach.rule, {}).setdefault(label, breach.text)
            for texts in by_rule.values():
                first, text = next(iter(texts.items()))
                said = message(f"table.{kind}", variants=self._variants(list(texts)), first=first, text=text)
                yield f"{table.source}: {said}"
        if unused := self._names(lambda outcome: outcome.unused):
            yield f"{table.source}: {message('table.unused', names=self._in_words(unused))}"
        if self._count > len(self._rows):
            tickets = spans(range(len(self._rows) + 1, self._count + 1), "–")
            yield f"{table.source}: {message('table.rest-drawn', rows=len(self._rows), tickets=tickets)}"

    def note(self, number: int) -> str:
        """Return what was understood of the table of the problem with this number."""
        drawn = self._names(lambda outcome: outcome.drawn)
        asked = self._names(lambda outcome: outcome.problem.blueprint.find)
        lines = [message("table.read-as", number=number, source=self._table.source, rows=len(self._table.rows))]
        lines += column_lines(self._table.columns, self._template, drawn)
        said = [message("table.asked", names=self._in_words(asked)), *self._table.notes]
        if left_open := self._in_words(drawn):
            said.insert(0, message("table.left-open", names=left_open))
        if any(self.row_label(variant) for variant in range(1, len(self._rows) + 1)):
            said.append(message("table.renumbered", variants=spans(self._labels(), "–")))
        return "\n".join(lines + [f"  {line}" for line in said])

    def _impossible(self, key: str, is_told: Callable[[Outcome], bool]) -> Iterator[InputError]:
        for row, outcome in zip(self._rows, self._outcomes, strict=True):
            reasons = [breach.text for breach in outcome.breaches if breach.kind == "impossible"]
            if is_told(outcome) and (reasons or not outcome.has_key):
                yield InputError(message(key, reasons="; ".join(dict.fromkeys(reasons))), row.place)

    def _labels(self) -> list[str]:
        return [row.label or str(number) for number, row in enumerate(self._rows, 1)]

    def _variants(self, labels: list[str]) -> str:
        return message("table.variants" if len(labels) > 1 else "table.variant", numbers=spans(labels, "–"))

    def _names(self, of: Callable[[Outcome], Sequence[str]]) -> list[str]:
        return list(dict.fromkeys(name for outcome in self._outcomes for name in of(outcome)))

    def _in_words(self, names: Sequence[str]) -> str:
        quantities = (self._template.quantities[name] for name in names)
        return ", ".join(in_words(quantity) for quantity in quantities if is_worded(quantity))
