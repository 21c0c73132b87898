"""What each column of a variant table is taken for. The result is data, which a teacher may see and overrule."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Literal

from problemgen.errors import InputError, unknown
from problemgen.exam.headings import heading_of, variant_in
from problemgen.exam.tables.cells import is_blank
from problemgen.exam.tables.matching import (
    commoner_twin,
    guessed,
    has_multiplier,
    options_named,
    surely_named,
    symbol_key,
)
from problemgen.exam.tables.units import implied_unit, in_unit, shared_unit, splits
from problemgen.files.sheets import Cell
from problemgen.files.sheets.structure import is_number
from problemgen.files.sheets.table import Table
from problemgen.files.yaml import place_of
from problemgen.locales import message
from problemgen.template.model import Quantity, Template

SKIP = "skip"

_LONGEST, _SAMPLE = 200, 50
_NUMBER_SIGN = re.compile(r"(?:№|#|no\.?$|nr\.?$|номер|n ?[пз]/п)", re.IGNORECASE)


@dataclass(frozen=True)
class TableColumn:
    index: int
    heading: str
    place: str
    role: Literal["given", "numbering", "skipped", "unknown", "faulty"]
    quantity: Quantity | None = None
    unit: str = ""
    """As the heading spells it, with any power of ten before it or remark after it."""
    remark: str = ""
    """Why a given is only a guess, or what is wrong with a faulty column."""


class ColumnReader:
    def __init__(self, template: Template, stated: Mapping[str, str], lang: str) -> None:
        """`stated` is a bank's `columns`: by heading, `skip` or a quantity's name, perhaps with `, unit` after it."""
        self._template, self._stated, self._lang = template, stated, lang
        self._quantities = list(template.quantities.values())
        self.unmatched = dict.fromkeys(stated)
        """The stated headings that no column has had so far."""

    def is_heading(self, text: str) -> bool:
        """Tell whether a cell is surely a heading, and not a unit or a value."""
        text = " ".join(text[:_LONGEST].split())
        if text[:1].isdigit() or not any(map(str.isalpha, text)):
            return text in ("№", "#")
        if any(options_named(text, self._template.quantities[choice]) for choice in self._template.choices):
            return False
        labels = [label for label, _ in splits([text])]
        is_named = self._stated_key(labels) is not None or any(
            surely_named(label, self._quantities) for label in labels[:1] + labels[-1:]
        )
        return is_named or (_is_variant(text) and variant_in(text) is None) or bool(_NUMBER_SIGN.match(text))

    def read(self, table: Table) -> list[TableColumn]:
        filled = {cell.column for row in table.rows for cell in row.filled}
        numbered = [table.numbering] if table.numbering is not None else []
        columns = [self._column(table, index) for index in sorted({*table.stacks, *filled.intersection(numbered)})]
        columns = [self._as_its_twin(column, columns) for column in columns]
        counting = [column for column in columns if column.role == "numbering"]
        counting += [c for c in columns if c.index == table.numbering and c.role == "unknown" and "," not in c.heading]
        chosen = max(counting, key=lambda column: _is_variant(column.heading), default=None)
        return [
            replace(c, role="numbering") if c is chosen else replace(c, role="skipped") if c.role == "numbering" else c
            for c in columns
        ]

    def _as_its_twin(self, column: TableColumn, columns: Sequence[TableColumn]) -> TableColumn:
        """Take a lone `d` for `D`, where the template has a `d` only in some of the cases that have a `D`."""
        taken = [other.quantity for other in columns if other.quantity]
        twin = column.quantity and commoner_twin(column.quantity, self._template)
        if not twin or twin in taken or any(quantity.is_choice for quantity in taken):
            return column
        labels = [label for label, _ in splits([column.heading])]
        # «Діаметр труби d» may be worded like both.
        fits = any(symbol_key(s).casefold() == twin.name.casefold() or surely_named(s, [twin]) for s in labels)
        if not fits or self._stated_key([column.heading, *labels]) is not None:
            return column
        return replace(column, quantity=twin, remark=message("table.by-symbol-alone"))

    def _column(self, table: Table, index: int) -> TableColumn:
        column = self._under(table, index, table.stacks.get(index, ()))
        if column.role == "faulty" and (shared := shared_unit(table, index)):
            retried = self._under(table, index, (*table.stacks[index], shared))
            if retried.quantity and retried.unit == shared.text:
                return replace(retried, heading=column.heading, remark=message("table.unit-shared"))
        return column

    def _under(self, table: Table, index: int, heading: Sequence[Cell]) -> TableColumn:
        stack = [" ".join(cell.text[:_LONGEST].split()) for cell in heading]
        column = TableColumn(index, " ".join(stack), table.header.at(index).place, "unknown")
        cells = [row.at(index) for row in table.rows if not is_blank(row.at(index))]
        ways = list(splits(stack))
        is_signed = _NUMBER_SIGN.match(column.heading) or (column.heading == "N" and index == table.numbering)
        try:
            if (key := self._stated_key([column.heading, *(label for label, _ in ways)])) is not None:
                self.unmatched.pop(key, None)
                column = self._as_stated(column, self._stated[key], ways)
            elif _is_variant(column.heading) or (is_signed and index <= (table.numbering or 0)):
                return replace(column, role="numbering")
            else:
                column = self._recognised(column, ways, cells)
            return self._completed(column, cells)
        except InputError as error:
            if error.place:
                raise
            return replace(column, role="faulty", remark=error.cause)

    def _stated_key(self, labels: Sequence[str]) -> str | None:
        keys = {symbol_key(key.replace(",", "")): key for key in self._stated}
        return next((keys[said] for label in labels if (said := symbol_key(label.replace(",", ""))) in keys), None)

    def _as_stated(self, column: TableColumn, stated: str, ways: list[tuple[str, str]]) -> TableColumn:
        name, _, unit = (part.strip() for part in stated.partition(","))
        if name not in self._template.quantities:
            if name == SKIP:
                return replace(column, role="skipped")
            what = message("planning.quantity-of", template=self._template.id)
            raise unknown(what, name, [*self._template.quantities, SKIP], place_of(stated))
        quantity = self._template.quantities[name]
        if unit or quantity.is_choice:
            return self._given(column, quantity, unit)
        for label, unit in ways:
            if unit and not has_multiplier(label):
                with suppress(InputError):
                    return self._given(column, quantity, unit)
        if has_multiplier(column.heading):
            raise InputError(message("table.multiplier", heading=column.heading, name=name))
        return self._given(column, quantity, ways[0][1] if "," in column.heading else "")

    def _recognised(self, column: TableColumn, ways: list[tuple[str, str]], cells: list[Cell]) -> TableColumn:
        is_worded = 2 * sum(map(is_number, cells)) <= len(cells)
        if not cells:
            return replace(column, role="skipped")
        if found := self._matching(column, ways, surely_named):
            return found
        choices = [self._template.quantities[name] for name in self._template.choices]
        named_in = {
            choice.name: sum(bool(options_named(cell.text[:_LONGEST], choice)) for cell in cells[:_SAMPLE])
            for choice in choices
            if is_worded
        }
        holding = [choice for choice in choices if 2 * named_in.get(choice.name, 0) > len(cells[:_SAMPLE])]
        if len(holding) == 1:
            return self._given(column, holding[0], "")
        for label, unit in ways[:1] + ways[-1:]:
            if len(named := surely_named(label, self._quantities)) == 1 and not (is_worded and not named[0].is_choice):
                return self._given(column, named[0], unit)
        if not any(named_in.values()) and not any(map(is_number, cells)):
            return replace(column, role="skipped")
        found = self._matching(column, ways, guessed)
        # `t, °C` can only be the temperature T, but `h, m` may not be H.
        is_doubtful = found and len(list(self._suiting(column, found.unit))) > 1
        return replace(found, remark=message("table.by-symbol-alone")) if found and is_doubtful else found or column

    def _matching(
        self,
        column: TableColumn,
        ways: list[tuple[str, str]],
        match: Callable[[str, Sequence[Quantity]], list[Quantity]],
    ) -> TableColumn | None:
        """Return the column by the first reading of its heading that names one quantity in a unit that suits it."""
        for label, unit in (way for way in ways if match(way[0], self._quantities)):
            suited = dict(self._suiting(column, unit))
            direct = [name for name, given in suited.items() if given.quantity and given.quantity.name == name]
            for names in (direct, suited):
                found = match(label, [self._template.quantities[name] for name in names])
                if len(found) == 1:
                    return suited[found[0].name]
                if found:
                    return None
        return None

    def _suiting(self, column: TableColumn, unit: str) -> Iterator[tuple[str, TableColumn]]:
        for quantity in self._quantities:
            with suppress(InputError):
                yield quantity.name, self._given(column, quantity, unit)

    def _given(self, column: TableColumn, quantity: Quantity, unit: str) -> TableColumn:
        quantity, unit = in_unit(quantity, unit, self._template, self._lang)
        return replace(column, role="given", quantity=quantity, unit=unit)

    def _completed(self, column: TableColumn, cells: list[Cell]) -> TableColumn:
        """Refuse a choice that is an answer, and settle the unit of a column whose heading has none."""
        quantity = column.quantity
        if quantity and quantity.is_choice and quantity.name not in self._template.choices:
            raise InputError(message("table.worked-out", name=quantity.name))
        if quantity is None or quantity.is_choice or column.unit:
            return column
        quantity, unit = implied_unit(quantity, cells, column.heading, self._lang)
        return replace(
            column, quantity=quantity, unit=unit, remark=message("table.unit-assumed") if unit else column.remark
        )


def _is_variant(text: str) -> bool:
    heading = heading_of(text)
    return heading is not None and heading.kind == "variant"
