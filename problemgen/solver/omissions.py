"""The terms and factors that a student may leave out of a plan's equations, and the answers that result.

Each one gets a switch in its equation, `term * switch` or `factor ^ switch`, which is 1 unless it is left out.
So one run of the plan on arrays tries them all.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np

from problemgen.formula.evaluate import Values
from problemgen.formula.tree import Call, Expr, Name, Number, Operation, Word, names, op, walk
from problemgen.solver.rearrange import solve_together, step_for
from problemgen.solver.run import run
from problemgen.solver.steps import Loop, Plan, Step, downstream, needed_by
from problemgen.solver.tables import Tables
from problemgen.template.model import Equation, Quantity
from problemgen.units import DIMENSIONLESS, parse_unit

Role = Literal["term", "factor"]
_ROLES: dict[str, Role] = {"+": "term", "-": "term", "*": "factor", "/": "factor"}


@dataclass(frozen=True)
class Omission:
    """One term or factor, left out wherever it stands in one equation."""

    equation: Equation
    role: Role
    part: Expr

    @property
    def id(self) -> str:
        """Return a name that is the same in every ask and variant, such as `bernoulli: term h_w1`."""
        return f"{self.equation.key}: {self.role} {self.part}"

    @property
    def names(self) -> tuple[str, ...]:
        """Return the quantities that the part holds."""
        return names(self.part)

    @property
    def own_names(self) -> tuple[str, ...]:
        """Return the quantities that leave the equation together with the part: G, of `G * a / 2`."""
        return tuple(name for name in self.names if _takes_away(self.part, name, self.equation))


@dataclass(frozen=True)
class Omissions:
    """All that may be left out of one plan."""

    each: tuple[Omission, ...]
    steps: Plan
    """The plan with a switch, named by its id, for each omission."""

    def outcomes(
        self, values: Values, tables: Tables, wanted: Iterable[str], chosen: Sequence[Omission] | None = None
    ) -> dict[str, Any]:
        """Return each wanted quantity as an array with a row for each chosen omission (by default, for all).

        `values` are the right ones, with all that the plan finds: for one variant, or arrays for many.
        """
        ids = [omission.id for omission in (self.each if chosen is None else chosen)]
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        rows = (1 - np.eye(len(ids))).reshape(len(ids), len(ids), *[1] * len(shape))
        switches = {omission.id: 1.0 for omission in self.each} | dict(zip(ids, rows, strict=True))
        changed = downstream(self.steps, lambda step: not set(ids).isdisjoint(step.needs))
        with np.errstate(all="ignore"):
            found = run(changed, {**values, **switches}, tables)
        return {name: np.broadcast_to(found[name], (len(ids), *shape)) for name in wanted}


def find_omissions(
    steps: Plan, quantities: Mapping[str, Quantity], known: Collection[str], constants: Collection[str]
) -> Omissions:
    """Find what may be left out of steps that start from the `known` quantities and the `constants`.

    Any term of a sum may be. A factor may be if it is a number, a constant, a pure number's name, a sine, a cosine or
    a tangent. Reference values and a convention's formulas are copied rather than composed, and lose nothing.
    """
    switcher = _Switcher(quantities, constants, {*known, *constants}, {})
    switched = switcher.plan(steps)
    needed = needed_by(switched)
    return Omissions(tuple(found for key, found in switcher.found.items() if key in needed), switched)


@dataclass(frozen=True)
class _Switcher:
    """Puts the switches into a plan, and collects their omissions."""

    quantities: Mapping[str, Quantity]
    constants: Collection[str]
    known: set[str]
    found: dict[str, Omission]

    def plan(self, steps: Plan) -> Plan:
        return tuple(map(self._step, steps))

    def _step(self, step: Step | Loop) -> Step | Loop:
        known = set(self.known)
        self.known.add(step.unknown)
        if isinstance(step, Loop):
            return replace(step, steps=self.plan(step.steps), equation=self._equation(step.equation))
        if step.combines:
            equations = [self._equation(equation) for equation in step.combines]
            return solve_together(step.unknown, equations, {*known, *self.found}, self.quantities) or step
        equation = self._equation(step.equation, step.unknown)
        return step if equation == step.equation else step_for(step.unknown, equation, self.quantities)

    def _equation(self, equation: Equation, unknown: str = "") -> Equation:
        if equation.lookup or equation.rule or isinstance(equation.branches[0].right, Word):
            return equation

        def switched(node: Expr, role: Role | None = None) -> Expr:
            if isinstance(node, Operation) and node.op == "^":
                inner: Expr = op("^", switched(node.args[0]), node.args[1])
            elif isinstance(node, Operation):
                inner = op(node.op, *(switched(arg, _ROLES.get(node.op)) for arg in node.args))
                if _ROLES.get(node.op) == role:
                    return inner
            else:
                inner = Call(node.function, tuple(map(switched, node.args))) if isinstance(node, Call) else node
            if not role or (role == "factor" and not self._is_forgettable(node)):
                return inner
            if _takes_away(node, unknown, equation):
                return inner
            omission = Omission(equation, role, node)
            self.found[omission.id] = omission
            return op("*" if role == "term" else "^", inner, Name(omission.id))

        branches = (replace(b, left=switched(b.left), right=switched(b.right)) for b in equation.branches)
        return replace(equation, branches=tuple(branches))

    def _is_forgettable(self, factor: Expr) -> bool:
        if isinstance(factor, Name) and factor.name in self.quantities:
            unit = parse_unit(self.quantities[factor.name].unit)
            return factor.name in self.constants or (unit.dimension == DIMENSIONLESS and not unit.is_angle)
        if isinstance(factor, Number):
            return float(factor.text) != 1
        return isinstance(factor, Call) and factor.function in ("sin", "cos", "tan")


def _takes_away(part: Expr, name: str, equation: Equation) -> bool:
    """Tell whether the quantity stands only inside the part, in the branches that have the part."""
    if name not in names(part):
        return False
    inside = list(walk(part)).count(Name(name))
    branches = ([*walk(branch.left), *walk(branch.right)] for branch in equation.branches)
    return all(nodes.count(Name(name)) == inside * nodes.count(part) for nodes in branches if part in nodes)
