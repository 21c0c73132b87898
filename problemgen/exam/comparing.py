"""Telling whether two exams are the same, although another machine's floats differ in their last digits."""

import math
from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import fields, is_dataclass, replace
from decimal import Decimal
from typing import Any

from problemgen.exam.model import Exam, Ticket
from problemgen.exam.theory.model import printed_question
from problemgen.variants.model import Problem

_NOISE = 1e-9
_LATER_FIELDS = ("spare_equations", "idle", "general", "explanations", "assumptions", "checks", "source")
"""What the first release did not store in a blueprint, and a table's source. None of it changes a problem."""


def givens_of(problem: Problem) -> Hashable:
    """Return what is equal for two problems that print the same numbers and ask the same things."""
    blueprint = problem.blueprint
    numbers = sorted((name, f"{problem.values[name]:.8g}") for name in (*blueprint.given, *blueprint.looked_up))
    return blueprint.template, blueprint.find, printed_question(blueprint), *numbers


def starts_with(exam: Exam, start: Exam) -> bool:
    """Tell whether an exam is this other one, or the same with more tickets.

    Students' names, the look and the forms do not count.
    """
    bare = replace(exam, tickets=(), look=start.look, forms=start.forms, tables=start.tables)
    if len(exam.tickets) < len(start.tickets) or not _is_close(bare, replace(start, tickets=())):
        return False
    blueprints = {}
    for ticket, other in zip(exam.tickets, start.tickets, strict=False):
        if len(ticket.tasks) != len(other.tasks):
            return False
        for pair in zip(ticket.tasks, other.tasks, strict=True):
            if not _is_close(*pair, ignored=["blueprint"]):
                return False
            blueprints[tuple(id(task.problem.blueprint) for task in pair)] = [task.problem.blueprint for task in pair]
    return all(_is_close(one, other, _LATER_FIELDS) for one, other in blueprints.values())


def changed_variants(old: Exam, new: Exam) -> list[int]:
    """Return the old variants that the new exam lacks, or prints with other givens, questions or names."""

    def is_kept(ticket: Ticket) -> bool:
        if ticket.variant > len(new.tickets):
            return False
        other = new.ticket(ticket.variant)
        return ticket.student in ("", other.student) and _is_close(_printed(ticket), _printed(other))

    return [ticket.variant for ticket in old.as_printed.tickets if not is_kept(ticket)]


def templates_of(tickets: Sequence[Ticket]) -> list[set[str]]:
    """Return the templates that each problem is set from."""
    columns = zip(*(ticket.tasks for ticket in tickets), strict=True)
    return [{task.problem.blueprint.template for task in column} for column in columns]


def is_same_bank(printed: Sequence[set[str]], offered: Sequence[set[str]]) -> bool:
    """Tell whether these templates, by problem, may be of one bank, though a pool has lost those that were printed."""
    if len(printed) != len(offered):
        return False
    lost = [old for old, new in zip(printed, offered, strict=True) if not old & new]
    is_moved = any(old & new for old in lost for new in offered)
    return 2 * len(lost) < len(printed) and not is_moved


def has_same_key(one: Problem, other: Problem) -> bool:
    return all(_is_close(one.values[name], other.values[name]) for name in one.blueprint.find)


def _printed(ticket: Ticket) -> list[object]:
    problems = (task.problem for task in ticket.tasks)
    return [(givens_of(one), one.stated, [one.values[name] for name in one.blueprint.choices]) for one in problems]


def _is_close(one: Any, other: Any, ignored: Collection[str] = ()) -> bool:
    if isinstance(one, (float, Decimal)) and isinstance(other, (float, Decimal)):
        return math.isclose(one, other, rel_tol=_NOISE, abs_tol=1e-15)
    if isinstance(one, (tuple, list)) and isinstance(other, (tuple, list)):
        return len(one) == len(other) and all(_is_close(a, b, ignored) for a, b in zip(one, other, strict=True))
    if isinstance(one, Mapping) and isinstance(other, Mapping):
        return one.keys() == other.keys() and all(_is_close(one[key], other[key], ignored) for key in one)
    if is_dataclass(one) and type(one) is type(other):
        names = (field.name for field in fields(one) if field.name not in ignored)
        return all(_is_close(getattr(one, name), getattr(other, name), ignored) for name in names)
    return bool(one == other)
