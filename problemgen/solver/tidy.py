"""A plan as it is worth printing: without steps that only rename a quantity, and without minus signs that cancel."""

from collections.abc import Callable, Collection
from dataclasses import replace

from problemgen.formula.tree import Expr, Name, Operation, op, rewrite, substitute
from problemgen.solver.laws import summands, total
from problemgen.solver.steps import Loop, Plan, Step
from problemgen.template.model import Bounds, Equation


def without_renamings(plan: Plan, kept: Collection[str], keys: Collection[str]) -> Plan:
    """Drop each step like `H0 = H`, and use one name for both: the one that is `kept`, or else the earlier.

    The steps of the equations with these `keys` stay.
    """
    for step in plan:
        if not isinstance(step, Step) or not step.equation.is_plain or step.combines or step.equation.key in keys:
            continue
        if not isinstance(source := step.formulas[0], Name) or source.name == "pi":
            continue
        rest = tuple(other for other in plan if other is not step)
        is_computed = any(source.name in other.finds and not other.equation.lookup for other in rest)
        if step.unknown not in kept and any(step.unknown in other.needs for other in rest):
            return without_renamings(_renamed(rest, step.unknown, source.name), kept, keys)
        if is_computed and source.name not in kept:
            return without_renamings(_renamed(rest, source.name, step.unknown), kept, keys)
    return plan


def with_plain_signs(expr: Expr) -> Expr:
    """Write −a/(−b) as a/b, a/(−b) as −(a/b), a − (−b) as a + b, and −(a − b)/c as (b − a)/c."""

    def plainer(node: Expr) -> Expr | None:
        if not isinstance(node, Operation) or node.op not in ("+", "-", "*", "/", "neg"):
            return None
        args = [with_plain_signs(arg) for arg in node.args]
        signs = [isinstance(arg, Operation) and arg.op == "neg" for arg in args]
        bare = [
            arg.args[0] if sign and isinstance(arg, Operation) else arg for arg, sign in zip(args, signs, strict=True)
        ]
        if node.op == "neg":
            return bare[0] if signs[0] else _negated(args[0])
        if node.op in "+-":
            return total(summands(op(node.op, *args))) if signs[1] else op(node.op, *args)
        return _negated(op(node.op, *bare)) if signs[0] != signs[1] else op(node.op, *bare)

    return rewrite(expr, plainer)


def _negated(expr: Expr) -> Expr:
    return _reversed_difference(expr) or op("neg", expr)


def _reversed_difference(expr: Expr) -> Expr | None:
    """Return the opposite of a difference, or of a product with one in it, without a minus in front."""
    if isinstance(expr, Operation) and expr.op in ("*", "/"):
        first, second = expr.args
        if turned := _reversed_difference(first):
            return op(expr.op, turned, second)
        return op(expr.op, first, turned) if (turned := _reversed_difference(second)) else None
    terms = list(summands(expr, is_added=False))
    return total(terms) if len(terms) > 1 and any(is_added for is_added, _ in terms) else None


def _renamed(plan: Plan, old: str, new: str) -> Plan:
    def name(one: str) -> str:
        return new if one == old else one

    def formula(expr: Expr) -> Expr:
        return substitute(expr, {old: Name(new)})

    def changed(step: Step | Loop) -> Step | Loop:
        unknown, equation = name(step.unknown), _changed(step.equation, formula)
        if isinstance(step, Step):
            combines = tuple(_changed(one, formula) for one in step.combines)
            return Step(unknown, equation, tuple(map(formula, step.formulas)), combines)
        bounds = tuple(Bounds(name(one.name), formula(one.low), formula(one.high)) for one in step.bounds)
        inner, signed = _renamed(step.steps, old, new), tuple(map(name, step.signed))
        return Loop(unknown, inner, equation, step.within, signed, bounds, step.is_joint)

    return tuple(map(changed, plan))


def _changed(equation: Equation, change: Callable[[Expr], Expr]) -> Equation:
    branches = tuple(
        replace(one, left=change(one.left), right=change(one.right), when=one.when and change(one.when))
        for one in equation.branches
    )
    return replace(equation, branches=branches)
