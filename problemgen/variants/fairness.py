"""The rules of a fair variant that concern marking: branch edges, the honest student, and the listed mistakes."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from problemgen.formula.tree import Expr, Lookup, Operation, names, walk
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
# Whether a student rounds each step, takes π = 3.14, takes g = 9.8, and rounds the data too.
_HABITS = np.array(
    [[1, 1, 1, 0], [1, 1, 1, 1], [1, 0, 0, 0], [1, 0, 0, 1], [1, 1, 0, 0], [1, 0, 1, 0], [0, 1, 1, 0]], dtype=bool
)


def with_tolerances(batch: Batch, tolerances: Tolerances) -> Batch:
    bands = {}
    for name in batch.setting.ask.find:
        quantity = batch.setting.template.quantities[name]
        if not quantity.options:
            tolerance, unit = tolerances.of(quantity, batch.setting.ask), parse_unit(quantity.unit)
            bands[name] = np.maximum(tolerance.relative * np.abs(batch.values[name] - unit.offset), tolerance.absolute)
    return replace(batch, tolerances=bands)


def clear_answers(batch: Batch) -> Iterator[Check]:
    for name, planted in batch.planted.items():
        moved = np.abs(batch.values[name] - planted)
        yield (
            f"solving back for {name} returns to the drawn value",
            moved <= 0.1 * np.abs(planted) + batch.tolerances.get(name, 0),
        )
    for name, band in batch.tolerances.items():
        size = np.abs(batch.values[name] - parse_unit(batch.setting.template.quantities[name].unit).offset)
        yield f"0 is not an answer for {name} unless it is exact", (size > band) | ((size == 0) & (band > 0))


def off_edges(batch: Batch) -> Iterator[Check]:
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
                yield f"not at the edge of {node}", clear
    for lookup in _lookups(blueprint.steps, blueprint.tables, "next-up"):
        wanted = value_of(lookup.args[0], values, blueprint.tables)
        below, above = (
            read_table(blueprint.tables, lookup.choice, values[lookup.choice], lookup.column, wanted * factor)
            for factor in (1 - SIZE_MARGIN, 1 + SIZE_MARGIN)
        )
        yield f"not at the edge between two sizes of {lookup}", below == above


def honest_student(batch: Batch) -> Iterator[Check]:
    blueprint = batch.setting.blueprint
    steps, short_pi, short_constants, data = (column[:, None] for column in _HABITS.T)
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
        if blueprint.quantities[name].options:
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
                f"an honest student who rounds gets {name} right",
                np.broadcast_to(passes, (len(_HABITS), batch.size)).all(0),
            )


def with_mistakes(batch: Batch) -> Batch:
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
    """Where a mistake does not apply, or leads to no number, its answer is undefined and cannot be marked right."""
    for planned in batch.setting.mistakes:
        fails = np.zeros(batch.size, dtype=bool)
        for name in batch.setting.ask.find:
            answer, key = batch.mistaken[planned.mistake.id, name], batch.values[name]
            fails |= (
                ~(np.abs(answer - key) <= 2 * batch.tolerances[name]) if name in batch.tolerances else answer != key
            )
        yield f"the mistake '{planned.mistake.id}' is marked wrong", fails


def _applies(condition: Expr | None, batch: Batch) -> Any:
    if condition is None:
        return True
    return all(name in batch.values for name in names(condition)) and value_of(
        condition, batch.values, batch.setting.template.tables
    )


def _lookups(steps: Plan, tables: Tables, reading: Reading) -> list[Lookup]:
    return [lookup for lookup in lookups_read(steps, tables, reading) if lookup.args]


def _misread(steps: Plan, tables: Tables) -> Iterator[tuple[Plan, Tables]]:
    """The tables with each charted curve read a little low, and a little high; and the steps that this changes."""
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
