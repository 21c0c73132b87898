"""SymPy's part: gathering an unknown that occurs several times, and proving every rearranged formula.

Whatever does not hold the unknown goes to SymPy as one opaque symbol. That keeps the author's grouping, and it keeps
the algebra small: there is no call to `solve` or `simplify`, which may never return.
"""

from functools import lru_cache

from problemgen.formula.evaluate import evaluate
from problemgen.formula.parse import MAX_DEPTH
from problemgen.formula.tree import (
    Call,
    Expr,
    Operation,
    children,
    depth_of,
    names,
    op,
)
from problemgen.solver.guarded import TooHardError
from problemgen.solver.isolate import Unknown, isolated, never_negative
from problemgen.solver.symbolic import Algebra

_MOST_TERMS = 150
_MOST_LAYERS = 6


@lru_cache(maxsize=4096)
def rearrange(left: Expr, right: Expr, x: Unknown) -> Expr | None:
    """Return a proved closed formula for x, or None. Each ask and mistake of a template needs the same ones."""
    formula = _closed_formula(left, right, x)
    # What is nested deeper could not be read back from exam.json.
    return formula if formula and depth_of(formula) <= MAX_DEPTH else None


def _closed_formula(left: Expr, right: Expr, x: Unknown) -> Expr | None:
    occurrences = x.occurrences(left) + x.occurrences(right)
    if not occurrences or _count_terms(op("-", left, right), x) > _MOST_TERMS:
        return None
    if max(_layers(left, x), _layers(right, x)) > _MOST_LAYERS:
        return None
    try:
        algebra = Algebra(x)
        sides = algebra.to_sympy(left), algebra.to_sympy(right)
        if occurrences == 1:
            formula = isolated(left, right, x)
            return formula if formula and algebra.proves(formula, *sides) else None
        squarable = never_negative(left, x.signed) and never_negative(right, x.signed)
        for power in (1, 2) if squarable and _count_terms(op("-", left, right), x) < 12 else (1,):
            raised = [side**power for side in sides]
            if (formula := algebra.gather(raised[0] - raised[1])) and algebra.proves(formula, *raised):
                return formula
    # SymPy raises the others for what has no value, such as 0/0.
    except (TooHardError, ArithmeticError, ValueError, TypeError, RecursionError):
        pass
    return None


def _layers(expr: Expr, x: Unknown) -> int:
    """Count the functions, powers and divisors that enclose x. SymPy's time doubles with each."""
    if not x.is_in(expr):
        return 0
    inner = [_layers(child, x) for child in children(expr)]
    match expr:
        case Operation("/", (_, divisor)) if x.is_in(divisor):
            return max(inner[0], inner[1] + 1)
        case Operation("^") | Call():
            return max(inner) + 1
    return max(inner, default=0)


def _count_terms(expr: Expr, x: Unknown) -> float:
    """Estimate at most how many terms multiplying out would give."""
    if not x.is_in(expr):
        return 1
    counts = [_count_terms(child, x) for child in children(expr)]
    match expr:
        case Operation("+" | "-"):
            return sum(counts)
        case Operation("*" | "/"):
            return min(counts[0] * counts[1], 1e6)
        case Operation("^", (_, power)) if not names(power):
            exponent = abs(float(evaluate(power, {})))
            return min(counts[0] ** max(1, exponent), 1e6) if exponent <= 50 else 1e6
    return max(counts, default=1)
