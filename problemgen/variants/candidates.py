"""Drawing what a teacher's givens leave open, so that it agrees with them as well as it can."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Any

import numpy as np

from problemgen.formula.evaluate import Values
from problemgen.formula.tree import Expr, Operation
from problemgen.solver.run import is_defined, run, value_of
from problemgen.solver.tables import Tables
from problemgen.template.model import Draw
from problemgen.units import DIMENSIONLESS, parse_unit
from problemgen.variants import fairness
from problemgen.variants.adapted import Fit
from problemgen.variants.batch import Batch, draw_batch, round_givens, solve_forward, solve_printed
from problemgen.variants.limits import Check, Limit, check_limits
from problemgen.variants.model import Stated
from problemgen.variants.setting import Setting
from problemgen.variants.tolerances import Tolerances

COMPARISONS = ("<", "<=", ">", ">=")

_SMALL_BATCH, _FULL_BATCH, _WIDER_BATCH, _WIDER_ROUNDS = 16, 256, 512, 4
_ROUND_NUMBERS = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 60, 70, 80, 90)
_WIDEST = 10
"""How many times below and above its range an open value may go."""

# What a candidate costs. A distance is the logarithm of a ratio.
_NO_KEY, _IMPOSSIBLE, _UNUSUAL, _UNFAIR, _OUT_OF_RANGE = 1e9, 1e6, 3, 2, 1
_PER_SQUARED_DISTANCE, _PER_DISTANCE_OUT, _PER_DISTANCE_FROM_GIVEN = 30, 2, 100
_FARTHEST = 5.0


@dataclass(frozen=True)
class Candidate:
    """The best of a batch."""

    fit: Fit
    batch: Batch
    index: int
    cost: float
    broken: tuple[Limit, ...]
    unfair: tuple[str, ...]
    """The rules of a fair variant that it breaks."""
    can_improve: bool
    """Whether a limit that it breaks depends on what was drawn."""

    @property
    def has_key(self) -> bool:
        return self.cost < _NO_KEY

    @property
    def is_possible(self) -> bool:
        return self.cost < _IMPOSSIBLE


@dataclass(frozen=True)
class CandidateSearch:
    """The search for one variant's open values."""

    numbers: Mapping[str, Stated]
    choices: Mapping[str, str]
    tolerances: Tolerances
    pinned: Collection[str]
    """The quantities whose ranges are the teacher's own, and are never left."""
    rng: np.random.Generator

    def within_ranges(self, fit: Fit) -> Candidate:
        best = self._best(fit, {}, _SMALL_BATCH)
        return min(best, self._best(fit, {}, _FULL_BATCH), key=lambda candidate: candidate.cost) if best.cost else best

    def beyond_ranges(self, best: Candidate) -> Candidate:
        """Look further, around the best so far: a 170 mm rod needs a larger piston than the template ever draws."""
        setting = best.fit.setting
        closed = {*self.numbers, *self.pinned, *setting.sought}
        wider = {name: _widened(draw) for name, draw in setting.draws.items() if name not in closed}
        can_widen = any(draw != setting.draws[name] for name, draw in wider.items())
        for _ in range(_WIDER_ROUNDS if can_widen else 0):
            if not best.can_improve:
                break
            draws = {}
            for name, draw in wider.items():
                kept = best.batch.setting.draws[name].numbers[best.batch.picks[name][best.index]]
                draws[name] = replace(draw, numbers=draw.numbers + (kept,) * len(draw.numbers))
            best = min(best, self._best(best.fit, draws, _WIDER_BATCH), key=lambda candidate: candidate.cost)
        return best

    def _best(self, fit: Fit, draws: Mapping[str, Draw], size: int) -> Candidate:
        with np.errstate(all="ignore"):
            batch = self._solved(_with_givens(fit.setting, self.numbers, self.choices, draws), size)
            setting, values = batch.setting, batch.values
            limits = list(check_limits(setting.template, setting.steps, setting.requirements, values))
            costs = [_cost_of(limit, values, setting.template.tables) for limit in limits]
            rules = list(_fairness(batch))
            cost = np.zeros(size) + sum(costs) + sum(self._disagreements(fit, values))
            cost += sum(_UNFAIR * np.logical_not(kept) for _, kept in rules)
            cost += sum(_NO_KEY * np.logical_not(is_defined(values[name])) for name in setting.ask.find)
        index = int(np.argmin(cost))

        def own(array: Any) -> Any:
            return np.broadcast_to(array, size)[index]

        broken = tuple(limit for limit in limits if not own(limit.kept))
        unfair = tuple(dict.fromkeys(rule for rule, kept in rules if not own(kept)))
        can_improve = any(own(each) > 0 and np.ptp(each) > 0 for each in costs)
        return Candidate(fit, batch, index, float(cost[index]), broken, unfair, can_improve)

    def _solved(self, setting: Setting, size: int) -> Batch:
        batch = draw_batch(setting, size, self.rng)
        if not self.numbers.keys() >= set(setting.rounded):
            own = {name: batch.values[name] for name in setting.rounded if name in self.numbers}
            batch = round_givens(solve_forward(batch))
            batch = replace(batch, values={**batch.values, **own}, planted={})
        return fairness.with_mistakes(fairness.with_tolerances(solve_printed(batch), self.tolerances))

    def _disagreements(self, fit: Fit, values: Values) -> Iterator[Any]:
        """Yield the costs of leaving this case's ranges, and of implying another value for a given."""
        template = fit.setting.template
        for name, draw in fit.setting.draws.items():
            has_cases = len(template.draws[name]) > 1
            if draw.numbers and name not in fit.setting.sought and (has_cases or name not in self.numbers):
                ends = parse_unit(draw.unit).to_si(np.array([min(draw.numbers), max(draw.numbers)], dtype=float))
                gap = distance(values[name], np.clip(values[name], *ends))
                is_fixed = has_cases and len(draw.numbers) == 1 and name in self.numbers
                yield (gap > 1e-9) * (_IMPOSSIBLE if is_fixed else _OUT_OF_RANGE + _PER_DISTANCE_OUT * gap)
        for name, stated in self.numbers.items():
            if name in values and name not in (*fit.setting.draws, *fit.setting.rounded):
                value = parse_unit(stated.unit).to_si(float(stated.number))
                yield _PER_DISTANCE_FROM_GIVEN * distance(values[name], value)
        for step in fit.replaced:
            if not step.equation.rule:
                usual = run((step,), values, template.tables)[step.unknown]
                yield _PER_DISTANCE_FROM_GIVEN * distance(values[step.unknown], usual)


def distance(first: Any, second: Any) -> Any:
    """Return the logarithm of the ratio of two values. Unlike signs, or a missing value, are as far as can be."""
    with np.errstate(all="ignore"):
        return np.where(first == second, 0, np.fmin(np.abs(np.log(np.divide(first, second))), _FARTHEST))


def is_physical(limit: Limit) -> bool:
    """Tell whether breaking this limit makes a variant impossible, rather than unusual."""
    return limit.requirement.is_essential if limit.requirement else limit.kind != "in-table"


def _cost_of(limit: Limit, values: Values, tables: Tables) -> Any:
    broken = np.logical_not(limit.kept)
    if limit.requirement is None:
        return broken * (_IMPOSSIBLE if is_physical(limit) else _UNUSUAL)
    gap = _shortfall(limit.requirement.condition, values, tables)
    # A condition on a value that is missing cannot be judged.
    known = (_IMPOSSIBLE if is_physical(limit) else _UNUSUAL) + _PER_SQUARED_DISTANCE * gap**2
    return broken * np.where(np.isnan(gap), _UNUSUAL, known)


def _shortfall(condition: Expr, values: Values, tables: Tables) -> Any:
    """Return how far a condition is from holding, or NaN where a value is missing."""
    if isinstance(condition, Operation) and condition.op in ("and", "or"):
        parts = np.broadcast_arrays(*(_shortfall(part, values, tables) for part in condition.args))
        return np.max(parts, axis=0) if condition.op == "and" else np.min(parts, axis=0)
    gap = 1.0
    if isinstance(condition, Operation) and condition.op in COMPARISONS:
        left, right = (value_of(side, values, tables) for side in condition.args)
        gap = np.where(np.isnan(left - right), np.nan, distance(left, right))  # type: ignore[assignment]
    return np.where(value_of(condition, values, tables), 0, gap)


def _fairness(batch: Batch) -> Iterator[Check]:
    for rules in (fairness.clear_answers, fairness.off_edges, fairness.mistakes_fail, fairness.honest_student):
        yield from rules(batch)


def _with_givens(
    setting: Setting, numbers: Mapping[str, Stated], choices: Mapping[str, str], draws: Mapping[str, Draw]
) -> Setting:
    """Return the setting in which each given is the only value of its draw, and keeps its unit."""
    taken = {name: stated for name, stated in numbers.items() if name in setting.draws or name in setting.rounded}
    quantities = {name: replace(setting.template.quantities[name], other_units=()) for name in taken}
    return replace(
        setting,
        template=replace(setting.template, quantities={**setting.template.quantities, **quantities}),
        choices={**setting.choices, **choices},
        draws={**setting.draws, **draws, **{name: Draw((s.number,), s.unit) for name, s in taken.items()}},
    )


def _widened(draw: Draw) -> Draw:
    """Add round numbers on both sides of a range of sizes. Coefficients, angles and temperatures keep their range."""
    unit, low, high = parse_unit(draw.unit), min(draw.numbers), max(draw.numbers)
    if unit.dimension == DIMENSIONLESS or unit.offset or not 0 < low < high:
        return draw
    powers = range(low.adjusted() - 2, high.adjusted() + 1)
    series = (Decimal(f"{Decimal(number).scaleb(power):f}") for power in powers for number in _ROUND_NUMBERS)
    beyond = tuple(number for number in series if low / _WIDEST <= number < low or high < number <= high * _WIDEST)
    return replace(draw, numbers=draw.numbers + beyond * (1 + len(draw.numbers) // len(beyond)))
