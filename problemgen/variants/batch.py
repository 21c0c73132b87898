"""Many candidates for a variant at once: an array of values for each quantity."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from problemgen.locales.numbers import shortest, significant
from problemgen.solver.run import plain, run
from problemgen.template.model import Draw, Quantity, Template
from problemgen.units import parse_unit
from problemgen.variants.model import Problem, Stated
from problemgen.variants.rounding import round_to
from problemgen.variants.setting import Setting

_TABLE_DIGITS, _LOOKUP_DIGITS = 5, 4
_RESTATED_DIGITS = 2
USUAL_SHARE = 0.75


@dataclass(frozen=True)
class Batch:
    """Candidates for one setting. An array has an entry for each; what all share is a single value."""

    setting: Setting
    size: int
    values: Mapping[str, Any]
    picks: Mapping[str, Any] = field(default_factory=dict)
    """For a drawn quantity: the index into its draw's numbers."""
    units: Mapping[str, Any] = field(default_factory=dict)
    """For a quantity with other units: 0 for its own, 1 for the first of the others, and so on."""
    planted: Mapping[str, Any] = field(default_factory=dict)
    """The values that an inverse ask started from, for the quantities that it solves back."""
    tolerances: Mapping[str, Any] = field(default_factory=dict)
    mistaken: Mapping[tuple[str, str], Any] = field(default_factory=dict)
    """By mistake and asked quantity. Undefined where the mistake does not apply."""

    def keep(self, mask: Any) -> "Batch":
        def kept(arrays: Mapping[Any, Any]) -> dict[Any, Any]:
            return {key: array[mask] if np.ndim(array) else array for key, array in arrays.items()}

        arrays: list[Any] = [self.values, self.picks, self.units, self.planted, self.tolerances, self.mistaken]
        return Batch(self.setting, int(np.sum(mask)), *map(kept, arrays))

    def problem(self, index: int) -> Problem:
        def own(array: Any) -> Any:
            return plain(array[index] if isinstance(array, np.ndarray) and array.ndim else array)

        blueprint = self.setting.blueprint
        values = {name: own(array) for name, array in self.values.items()}
        mistaken: dict[str, dict[str, float | str]] = {}
        for (mistake, name), array in self.mistaken.items():
            answer = own(array)
            if answer if isinstance(answer, str) else math.isfinite(answer):
                mistaken.setdefault(mistake, {})[name] = answer
        printed = (*blueprint.given, *blueprint.looked_up, *blueprint.constants)
        return Problem(
            blueprint=blueprint,
            values=values,
            stated={name: self._stated(name, float(values[name]), index) for name in printed},
            tolerances={name: float(own(array)) for name, array in self.tolerances.items()},
            mistaken=mistaken,
        )

    def _stated(self, name: str, value: float, index: int) -> Stated:
        setting = self.setting
        quantity = setting.template.quantities[name]
        if name in setting.template.constants:
            return Stated(setting.template.constants[name], quantity.unit)
        which = self.units[name][index] if name in self.units else 0
        if name in self.picks and not which:
            return Stated(setting.draws[name].numbers[self.picks[name][index]], setting.draws[name].unit)
        unit = (quantity.unit, *quantity.other_units)[which]
        number = parse_unit(unit).from_si(value)
        return Stated(significant(number, quantity.digits) if name in setting.rounded else shortest(number), unit)


def start_batch(setting: Setting, size: int) -> Batch:
    """Return a batch with only the values that every candidate shares."""
    template = setting.template
    constants = {
        name: parse_unit(template.quantities[name].unit).to_si(float(n)) for name, n in template.constants.items()
    }
    return Batch(setting, size, {**setting.choices, **constants})


def option_shares(template: Template, choice: str) -> list[float] | None:
    """Return how often each option of a choice is drawn, or None if all are equally likely."""
    options, usual = template.choices[choice], template.quantities[choice].usual
    if usual not in options or len(options) == 1:
        return None
    return [USUAL_SHARE if option == usual else (1 - USUAL_SHARE) / (len(options) - 1) for option in options]


def draw_batch(setting: Setting, size: int, rng: np.random.Generator) -> Batch:
    """Draw candidates, without solving them."""
    template = setting.template
    values = dict(start_batch(setting, size).values)
    for name, options in template.choices.items():
        if name not in values:
            values[name] = rng.choice(options, size, p=option_shares(template, name))
    units = {
        name: rng.integers(len(others) + 1, size=size)
        for name in setting.blueprint.given
        if (others := template.quantities[name].other_units)
    }
    picks = {}
    for name, draw in setting.draws.items():
        picks[name] = rng.integers(len(draw.numbers), size=size)
        numbers = np.array(draw.numbers, dtype=float)
        shift = _between_steps(numbers, picks[name], rng) if name in setting.sought and draw.is_range else 0
        values[name] = parse_unit(draw.unit).to_si(numbers[picks[name]] + shift)
        if name in units:
            units[name] = np.where(values[name] == 0, 0, units[name])
            values[name] = _restated(values[name], template.quantities[name], draw, units[name])
    return Batch(setting, size, values, picks, units)


def solve_forward(batch: Batch) -> Batch:
    return replace(batch, values=run(batch.setting.forward, batch.values, batch.setting.template.tables))


def round_givens(batch: Batch) -> Batch:
    """Round the givens that an inverse ask has computed, as the sheet will print them."""
    setting = batch.setting
    values = dict(batch.values)
    for name in setting.rounded:
        quantity = setting.template.quantities[name]
        forms = [_rounded_in(unit, values[name], quantity.digits) for unit in (quantity.unit, *quantity.other_units)]
        values[name] = np.choose(batch.units[name], forms) if name in batch.units else forms[0]
    return replace(batch, values=values, planted={name: values[name] for name in setting.sought})


def solve_printed(batch: Batch) -> Batch:
    """Work out the key from the values as they are printed."""
    setting = batch.setting

    def as_printed(name: str, value: Any) -> Any:
        if name in setting.blueprint.looked_up:
            unit = setting.template.quantities[name].unit
            # A table's own 13 546 stays whole; an interpolated 66.4523 does not deserve as many figures.
            whole = np.isclose(_rounded_in(unit, value, _TABLE_DIGITS), value, rtol=1e-10, atol=0)
            return np.where(whole, _rounded_in(unit, value, _TABLE_DIGITS), _rounded_in(unit, value, _LOOKUP_DIGITS))
        return value

    return replace(batch, values=run(setting.steps, batch.values, setting.template.tables, as_printed))


def _rounded_in(unit_id: str, value: Any, digits: int) -> Any:
    unit = parse_unit(unit_id)
    return unit.to_si(round_to(unit.from_si(value), digits))


def _restated(value: Any, quantity: Quantity, draw: Draw, which: Any) -> Any:
    """Round a drawn value in the unit that will state it, unless only its decimal point moves."""
    forms = [value]
    for unit in quantity.other_units:
        decades = np.log10(parse_unit(unit).factor / parse_unit(draw.unit).factor)
        forms.append(value if abs(decades - round(decades)) < 1e-9 else _rounded_in(unit, value, _RESTATED_DIGITS))
    return np.choose(which, forms)


def _between_steps(numbers: Any, picks: Any, rng: np.random.Generator) -> Any:
    """Return shifts off the range's steps, so that an inverse ask's answer is not a round number to guess."""
    gaps = np.diff(numbers)
    if not len(gaps):
        return 0
    following = np.append(np.where(gaps < 1.001 * np.median(gaps), gaps, 0), 0)
    return following[picks] * rng.random(len(picks))
