"""One problem as its figure and charts see it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from problemgen.errors import InputError, unknown
from problemgen.formula.dimensions import check_numeric, dimension_of
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import Expr, Name, names
from problemgen.locales import message
from problemgen.solver.run import plain, value_of
from problemgen.template.cases import settle
from problemgen.template.model import Quantity
from problemgen.template.scope import Scope
from problemgen.units import Dimension, parse_unit
from problemgen.variants.model import Blueprint, PlannedSweep, Problem, Value
from problemgen.variants.sweeps import round_points, swept, without_noise


@dataclass(frozen=True)
class View:
    """A problem as a `problemgen.figures.scene.Scene`."""

    problem: Problem
    lang: str
    solved: bool

    def number(self, formula: str) -> float:
        expr, values = self._formula(formula), self.problem.values
        return float(values[expr.name] if isinstance(expr, Name) and expr.name in values else self._value(expr, values))

    def dimension(self, formula: str) -> Dimension | None:
        return dimension_of(self._formula(formula), self._scope.dimension)

    def holds(self, condition: str) -> bool:
        parsed = _condition(self.problem.blueprint, condition)
        settled = settle(parsed, {name: v for name, v in self.problem.values.items() if isinstance(v, str)})
        return settled if isinstance(settled, bool) else bool(self._value(settled, self.problem.values))

    def option(self, choice: str) -> str | None:
        value = self.problem.values.get(choice)
        return value if isinstance(value, str) else None

    def quantity(self, name: str) -> Quantity | None:
        return self.problem.blueprint.quantities.get(name)

    def curve(self, formula: str, vary: str, xs: Sequence[float], sweep: str = "") -> list[float]:
        sweeps = {planned.sweep.id: planned for planned in self.problem.blueprint.sweeps}
        if sweep and sweep not in sweeps:
            raise unknown(message("drawing.sweep"), sweep, sweeps)
        vary = self._scope.quantity(vary).name
        if sweep and sweeps[sweep].sweep.vary != vary:
            return self._along(sweeps[sweep], self._formula(formula), vary, xs)
        values = swept(self.problem, sweeps[sweep].steps if sweep else (), vary, np.array(xs))
        return list(np.broadcast_to(self._value(self._formula(formula), values), len(xs)).astype(float).tolist())

    def sweep_points(self, planned: PlannedSweep) -> list[dict[str, Value]]:
        """Return the varied and shown quantities at each point. NaN is no value, such as λ at Q = 0."""
        sweep = planned.sweep
        unit = parse_unit(self._scope.quantities[sweep.vary].unit)
        start, stop = self._ends(planned)
        points = unit.to_si(round_points(unit.from_si(start), unit.from_si(stop), sweep.points))
        values = swept(self.problem, planned.steps, sweep.vary, points)
        columns = {
            name: without_noise(np.broadcast_to(values[name], len(points))) for name in (sweep.vary, *sweep.show)
        }
        return [{name: plain(column[index]) for name, column in columns.items()} for index in range(len(points))]

    def _ends(self, planned: PlannedSweep) -> tuple[float, float]:
        start, stop = (
            float(self._value(end, self.problem.values)) for end in (planned.sweep.start, planned.sweep.stop)
        )
        return start, stop

    def _along(self, planned: PlannedSweep, formula: Expr, x: str, xs: Sequence[float]) -> list[float]:
        """Compute a curve whose x is one of the sweep's results, and not what the sweep varies."""
        sweep = planned.sweep
        # Closer towards the start, where a square-root law changes fastest.
        start, stop = self._ends(planned)
        values = swept(self.problem, planned.steps, sweep.vary, start + (stop - start) * np.linspace(0, 1, 201) ** 2)
        across, up = np.broadcast_arrays(np.atleast_1d(values[x]), self._value(formula, values))
        across, up = across[np.isfinite(across)], up[np.isfinite(across)]
        if x not in sweep.show or not len(across) or not (np.all(np.diff(across) > 0) or np.all(np.diff(across) < 0)):
            raise InputError(message("drawing.sweep-not-steady", sweep=sweep.id, name=x))
        order = np.argsort(across)
        return [float(y) for y in np.interp(xs, across[order], up[order], left=np.nan, right=np.nan)]

    @property
    def _scope(self) -> Scope:
        return _scope_of(self.problem.blueprint)

    def _formula(self, text: str) -> Expr:
        return _numeric(self.problem.blueprint, text)

    def _value(self, expr: Expr, values: Any) -> Any:
        for name in names(expr):
            if name not in values:
                raise InputError(message("drawing.no-value-in-case", name=name))
        return value_of(expr, values, self.problem.blueprint.tables)


def _scope_of(blueprint: Blueprint) -> Scope:
    return Scope(blueprint.quantities, blueprint.tables, None)


@lru_cache(maxsize=4096)
def _numeric(blueprint: Blueprint, text: str) -> Expr:
    scope = _scope_of(blueprint)
    formula = scope.checked_names(parse_formula(text))
    check_numeric(formula, scope.dimension)
    return formula


@lru_cache(maxsize=4096)
def _condition(blueprint: Blueprint, text: str) -> Expr:
    scope = _scope_of(blueprint)
    condition = scope.checked_names(parse_formula(text, scope.choices))
    scope.check_condition(condition)
    return condition
