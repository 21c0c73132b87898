"""One problem as its figure and charts see it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from problemgen.errors import InputError, unknown
from problemgen.formula.dimensions import check_numeric
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import Expr, names
from problemgen.solver.run import plain, run, value_of
from problemgen.solver.steps import Plan
from problemgen.template.cases import settle
from problemgen.template.model import Quantity
from problemgen.template.scope import Scope
from problemgen.variants.model import PlannedSweep, Problem, Value


@dataclass(frozen=True)
class View:
    """Implements `problemgen.figures.scene.Scene`."""

    problem: Problem
    lang: str
    solved: bool

    def number(self, formula: str) -> float:
        return float(self._value(self._formula(formula), self.problem.values))

    def holds(self, condition: str) -> bool:
        parsed = parse_formula(condition, self._scope.choices)
        self._scope.check_condition(self._scope.checked_names(parsed))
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
            raise unknown("sweep", sweep, sweeps)
        if sweep and sweeps[sweep].sweep.vary != vary:
            raise InputError(f"the sweep '{sweep}' varies {sweeps[sweep].sweep.vary}, not {vary}.")
        values = self._swept(sweeps[sweep].steps if sweep else (), self._scope.quantity(vary).name, np.array(xs))
        return [float(y) for y in np.broadcast_to(self._value(self._formula(formula), values), len(xs))]

    def sweep_points(self, planned: PlannedSweep) -> list[dict[str, Value]]:
        """The varied quantity and those shown, at each point. NaN stands for no value, such as λ at Q = 0."""
        sweep = planned.sweep
        start, stop = (float(self._value(end, self.problem.values)) for end in (sweep.start, sweep.stop))
        values = self._swept(planned.steps, sweep.vary, np.linspace(start, stop, sweep.points))
        columns = {name: np.broadcast_to(values[name], sweep.points) for name in (sweep.vary, *sweep.show)}
        return [{name: plain(column[index]) for name, column in columns.items()} for index in range(sweep.points)]

    @property
    def _scope(self) -> Scope:
        blueprint = self.problem.blueprint
        return Scope(blueprint.quantities, blueprint.tables, None)

    def _formula(self, text: str) -> Expr:
        formula = self._scope.checked_names(parse_formula(text))
        check_numeric(formula, self._scope.dimension)
        return formula

    def _value(self, expr: Expr, values: Any) -> Any:
        for name in names(expr):
            if name not in values:
                raise InputError(f"'{name}' has no value in this case of the template. Give this part a `when`.")
        return value_of(expr, values, self.problem.blueprint.tables)

    def _swept(self, steps: Plan, vary: str, xs: Any) -> dict[str, Any]:
        """At Q = 0, λ = 64/Re is infinite but the loss is zero, so each quantity takes its limit there, if any."""

        def at(points: Any) -> dict[str, Any]:
            return run(steps, {**self.problem.values, vary: points}, self.problem.blueprint.tables)

        exact = at(xs)
        if not steps or not np.any(xs == 0):
            return exact
        near, nearer = (at(np.where(xs == 0, share * np.max(np.abs(xs)), xs)) for share in (1e-8, 1e-9))
        for name in (name for step in steps for name in step.finds if not self._scope.quantities[name].options):
            with np.errstate(all="ignore"):
                noise = 1e-6 * np.max(np.abs(exact[name]), where=np.isfinite(exact[name]), initial=0)
                limit = np.where(np.abs(nearer[name]) <= noise, 0, nearer[name])
                limit = np.where(np.abs(near[name] - nearer[name]) <= noise, limit, np.nan)
            exact[name] = np.where(np.isfinite(exact[name]), exact[name], limit)
        return exact
