"""The rules of a fair variant that concern marking: branch edges, the honest student, and the listed mistakes."""

import math
from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from problemgen.formula.tree import Expr, Lookup, Operation, names, walk
from problemgen.locales import message
from problemgen.solver.run import run, value_of
from problemgen.solver.steps import Loop, Plan, Step, downstream, equations_of
from problemgen.solver.tables import Tables, lookups_read, read_table
from problemgen.template.model import Curve, Reading
from problemgen.units import parse_unit
from problemgen.variants.batch import Batch
from problemgen.variants.limits import Check
from problemgen.variants.rounding import round_to
from problemgen.variants.tolerances import Tolerances

EDGE_MARGIN = 0.05
SIZE_MARGIN = 0.02
CHART_ERROR = 0.015
_STUDENT_DIGITS = 3
# Students take other routes than ours, so ours must not use up the whole band.
_HONEST_SHARE = 0.9


@dataclass(frozen=True)
class Habits:
    """How one honest student rounds."""

    rounds_steps: bool = True
    short_pi: bool = False
    short_g: bool = False
    rounds_data: bool = False


_STUDENTS = (
    Habits(),
    Habits(short_pi=True),
    Habits(short_g=True),
    Habits(rounds_data=True),
    Habits(short_pi=True, short_g=True),
    Habits(short_pi=True, short_g=True, rounds_data=True),
    Habits(short_pi=True, short_g=True, rounds_steps=False),
)


def with_tolerances(batch: Batch, tolerances: Tolerances) -> Batch:
    """Add the accepted band of each number to find."""
    bands = {}
    for name in batch.setting.ask.find:
        quantity = batch.setting.template.quantities[name]
        if not quantity.is_choice:
            tolerance, unit = tolerances.of(quantity, batch.setting.ask), parse_unit(quantity.unit)
            bands[name] = np.maximum(tolerance.relative * np.abs(batch.values[name] - unit.offset), tolerance.absolute)
    return replace(batch, tolerances=bands)


def clear_answers(batch: Batch) -> Iterator[Check]:
    """Check that an inverse ask returns to its drawn value, and that 0 is not accepted for another answer."""
    for name, planted in batch.planted.items():
        moved = np.abs(batch.values[name] - planted)
        yield (
            message("dealing.solves-back", name=name),
            moved <= 0.1 * np.abs(planted) + batch.tolerances.get(name, 0),
        )
    for name, band in batch.tolerances.items():
        size = np.abs(batch.values[name] - parse_unit(batch.setting.template.quantities[name].unit).offset)
        yield message("dealing.not-zero", name=name), (size > band) | ((size == 0) & (band > 0))


def off_edges(batch: Batch) -> Iterator[Check]:
    """Check that rounding cannot lead to another case of an equation, or to another standard size."""
    blueprint, values = batch.setting.blueprint, batch.values
    printed = {*blueprint.given, *blueprint.constants}
    for equation in equations_of(blueprint.steps):
        conditions = (node for branch in equation.branches if branch.when for node in walk(branch.when))
        for node in conditions:
            if (
                isinstance(node, Operation)
                and node.op in ("<", "<=", ">", ">=")
                and not printed.issuperset(names(node))
            ):
                left, right = (value_of(side, values, blueprint.tables) for side in node.args)
                clear = np.abs(left - right) >= EDGE_MARGIN * np.maximum(np.abs(left), np.abs(right))
                yield message("dealing.off-edge", condition=node), clear
    for lookup in _lookups(blueprint.steps, blueprint.tables, "next-up"):
        wanted = value_of(lookup.args[0], values, blueprint.tables)
        below, above = (
            read_table(blueprint.tables, lookup.choice, values[lookup.choice], lookup.column, wanted * factor)
            for factor in (1 - SIZE_MARGIN, 1 + SIZE_MARGIN)
        )
        yield message("dealing.off-size", lookup=lookup), below == above


def honest_student(batch: Batch) -> Iterator[Check]:
    """Check that students who round, and who read charts a little off, are marked right."""
    blueprint = batch.setting.blueprint
    steps, short_pi, short_constants, data = np.array([astuple(habits) for habits in _STUDENTS]).T[:, :, None]
    values = {**batch.values, "pi": np.where(short_pi, 3.14, math.pi)}
    for name in blueprint.constants:
        digits = blueprint.quantities[name].digits
        values[name] = np.where(
            short_constants if digits < _STUDENT_DIGITS else data, round_to(values[name], digits), values[name]
        )
    for name in blueprint.given:
        # Converting 0.15 kgf/cm² or 20 °C to SI is a step, and gets rounded like one.
        converted = ~np.isclose(values[name], round_to(values[name], 4), rtol=1e-9, atol=0)
        values[name] = np.where(data & converted, round_to(values[name], _STUDENT_DIGITS), values[name])

    def as_written(name: str, value: Any) -> Any:
        if blueprint.quantities[name].is_choice:
            return value
        if name in blueprint.looked_up:
            return np.where(data, round_to(batch.values[name], _STUDENT_DIGITS), batch.values[name])
        return np.where(steps, round_to(value, _STUDENT_DIGITS), value)

    answers = run(blueprint.steps, values, blueprint.tables, as_written)
    misread = (run(again, answers, tables, as_written) for again, tables in _misread(blueprint.steps, blueprint.tables))
    for found in chain([answers], misread):
        for name in blueprint.find:
            passes = found[name] == batch.values[name]
            if name in batch.tolerances:
                unit = parse_unit(blueprint.quantities[name].unit)
                typed = unit.to_si(round_to(unit.from_si(found[name]), _STUDENT_DIGITS))
                error = np.maximum(np.abs(found[name] - batch.values[name]), np.abs(typed - batch.values[name]))
                passes = error <= _HONEST_SHARE * batch.tolerances[name]
            yield (
                message("dealing.honest", name=name),
                np.broadcast_to(passes, (len(_STUDENTS), batch.size)).all(0),
            )


def with_mistakes(batch: Batch) -> Batch:
    """Add the answers that follow from each listed mistake."""
    blueprint = batch.setting.blueprint
    mistaken = {}
    right = run(blueprint.steps, batch.values, blueprint.tables) if batch.setting.mistakes else {}
    for planned in batch.setting.mistakes:
        answers = run(downstream(planned.steps, lambda step: step not in blueprint.steps), right, blueprint.tables)
        applies = _applies(planned.mistake.when, batch)
        for name in blueprint.find:
            mistaken[planned.mistake.id, name] = np.where(
                applies, answers[name], np.nan if name in batch.tolerances else ""
            )
    return replace(batch, mistaken=mistaken)


def mistakes_fail(batch: Batch) -> Iterator[Check]:
    """Check that each mistake is marked wrong. Where it does not apply or leads to no number, it counts as such."""
    for planned in batch.setting.mistakes:
        fails = np.zeros(batch.size, dtype=bool)
        for name in batch.setting.ask.find:
            answer, key = batch.mistaken[planned.mistake.id, name], batch.values[name]
            fails |= (
                ~(np.abs(answer - key) <= 2 * batch.tolerances[name]) if name in batch.tolerances else answer != key
            )
        yield message("dealing.mistake-fails", name=planned.mistake.id), fails


def _applies(condition: Expr | None, batch: Batch) -> Any:
    if condition is None:
        return True
    return all(name in batch.values for name in names(condition)) and value_of(
        condition, batch.values, batch.setting.template.tables
    )


def _lookups(steps: Plan, tables: Tables, reading: Reading) -> list[Lookup]:
    return [lookup for lookup in lookups_read(steps, tables, reading) if lookup.args]


def _misread(steps: Plan, tables: Tables) -> Iterator[tuple[Plan, Tables]]:
    """Yield the tables with each charted curve read a little low and a little high, with the steps that change."""
    for choice, column in dict.fromkeys((lookup.choice, lookup.column) for lookup in _lookups(steps, tables, "smooth")):
        again = downstream(steps, partial(_reads, choice, column))
        for factor in (1 - CHART_ERROR, 1 + CHART_ERROR):
            rows = {
                name: replace(row, cells={**row.cells, column: Curve(cell.at, tuple(y * factor for y in cell.values))})
                for name, row in tables[choice].rows.items()
                if isinstance(cell := row.cells.get(column), Curve)
            }
            yield again, {**tables, choice: replace(tables[choice], rows=rows)}


def _reads(choice: str, column: str, step: Step | Loop) -> bool:
    lookups = (lookup for equation in equations_of((step,)) for lookup in equation.lookups)
    return any((lookup.choice, lookup.column) == (choice, column) for lookup in lookups)
