"""A problem whose givens come from the teacher's table, as a ticket or a booklet needs it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache

from problemgen.errors import InputError
from problemgen.exam.alike import pinned
from problemgen.exam.bank import Slot
from problemgen.exam.tables.dealer import TableDealer
from problemgen.exam.tables.reading import VariantTable
from problemgen.variants.dealer import Source
from problemgen.variants.model import Blueprint, Problem


def table_dealer(slot: Slot, table: VariantTable, count: int, seed: int, position: int, *, alike: bool) -> TableDealer:
    """Return the dealer. With `alike`, what the table leaves open is as in its first row, if every row allows that."""

    def start(source: Source) -> TableDealer:
        return TableDealer(table, source, slot.own_ranges, count, seed, position)

    def used(dealer: TableDealer) -> list[set[str]]:
        return [set(dealer.deal().blueprint.given) & set(row.numbers) for row in table.rows[:count]]

    source = slot.sources[0]
    if alike:
        narrowed, free = pinned(source, start(source).deal()), start(source)
        with suppress(InputError):
            tried = start(narrowed)
            if len(tried.impossible_rows()) <= len(free.impossible_rows()) and used(tried) == used(free):
                source = narrowed
    return start(source)


def printing_columns(table: VariantTable) -> Callable[[Problem], Problem]:
    """Return a function that keeps the table's columns on the ticket: the teacher has asked for each of them."""
    columns = {name for row in table.rows for name in row.numbers}

    @cache
    def kept(blueprint: Blueprint) -> Blueprint:
        return replace(blueprint, idle=tuple(name for name in blueprint.idle if name not in columns))

    return lambda problem: replace(problem, blueprint=kept(problem.blueprint)) if problem.blueprint.idle else problem
