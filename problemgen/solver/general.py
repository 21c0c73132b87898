"""Answers in general form: the steps put into one another, until only the givens are left."""

from collections.abc import Iterable, Iterator, Mapping

from problemgen.formula.tree import Amount, Expr, Lookup, Measure, Number, names, size_of, substitute, walk
from problemgen.solver.simplify import simplified
from problemgen.solver.steps import Loop, Plan, Step, unnest
from problemgen.solver.written_order import leading_names
from problemgen.template.model import Quantity

_LARGEST_START = 120
"""Numbers, names and operations, before simplifying."""


def general_forms(plan: Plan, wanted: Iterable[str], quantities: Mapping[str, Quantity]) -> dict[str, Expr]:
    """Return a short formula in the givens for each wanted quantity that has one and takes several steps.

    A value from a table counts as given, and so does a pure coefficient that is found by cases or by iteration.
    """
    composed: dict[str, Expr] = {}
    lost: set[str] = set()
    own: dict[str, Expr] = {}
    for step in _flat(plan):
        name = step.unknown
        formula = step.formulas[0] if isinstance(step, Step) and len(step.formulas) == 1 else None
        if formula and (step.equation.lookup or isinstance(formula, Lookup)):
            continue
        if formula and _is_plain(formula) and lost.isdisjoint(names(formula)):
            whole = substitute(formula, composed)
            if size_of(whole) <= _LARGEST_START:
                composed[name], own[name] = whole, formula
                continue
        if quantities[name].unit != "1" or quantities[name].is_choice:
            lost.add(name)
    wholes = ((name, composed[name]) for name in wanted if name in own and size_of(composed[name]) > size_of(own[name]))
    forms = ((name, simplified(whole, leading_names(whole, quantities))) for name, whole in wholes)
    return {name: form for name, form in forms if form and form != own[name]}


def _flat(plan: Plan) -> Iterator[Step | Loop]:
    for step in plan:
        loops, steps = unnest(step) if isinstance(step, Loop) else ((), (step,))
        yield from loops
        yield from steps


def _is_plain(formula: Expr) -> bool:
    """Tell whether a formula holds in any units, and reads no table at an argument."""
    return not any(
        isinstance(node, Measure)
        or (isinstance(node, Amount) and not isinstance(node.args[0], Number))
        or (isinstance(node, Lookup) and node.args)
        for node in walk(formula)
    )
