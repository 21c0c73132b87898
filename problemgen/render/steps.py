"""The numbered steps of a worked solution, in order, with their captions and the checks of assumptions."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import count

from problemgen.formula.tree import Amount, Expr, Measure, Name, Number, Word, lookups, names
from problemgen.locales import Text, pick, say
from problemgen.render import captions, reasons, results
from problemgen.render.document import Block, Formula, Grid, Line, Paragraph, WorkedStep, capitalised, formula, run_on
from problemgen.render.explanations import Explainer
from problemgen.render.iterations import trials_grid
from problemgen.render.math.tree import EQUALS, Sign
from problemgen.render.math.values import Numbers
from problemgen.render.systems import correction_blocks, determinant_blocks
from problemgen.solver.laws import applies
from problemgen.solver.run import branch_taken
from problemgen.solver.steps import Loop, Plan, Step, equations_of, steps_for, unnest
from problemgen.solver.tables import reads_a_chart
from problemgen.solver.trials import trials
from problemgen.template.model import Branch, Equation
from problemgen.template.teaching import Assumption
from problemgen.units import parse_unit


class StepWriter:
    """Numbers the steps of one solution through all its stages. `points` gives a graphical solution its tables."""

    def __init__(self, numbers: Numbers, points: Callable[[Loop], Iterable[Grid]]) -> None:
        self.numbers = numbers
        self.symbols = numbers.symbols
        self.problem = numbers.problem
        self.lang = numbers.lang
        self._points = points
        self._counter = count(1)
        self._explainer = Explainer(numbers)
        self._found: set[str] = set()
        blueprint = self.problem.blueprint
        self._unchecked = [
            one for one in blueprint.assumptions if applies(one.when, self.problem.values, numbers.tables)
        ]
        self._titles = Counter(self._title(name) for step in blueprint.steps for name in step.finds)

    def checked_steps(self, plan: Plan, known: Iterable[str]) -> Iterator[WorkedStep]:
        """Yield the steps, and the check of each assumption as soon as it can be made."""
        self._found.update(known)
        for step in plan:
            yield from self._steps((step,))
            self._found.update(step.finds)
            for assumption in [one for one in self._unchecked if self._found.issuperset(one.follows)]:
                self._unchecked.remove(assumption)
                yield from self._assumption(assumption)

    def _steps(self, plan: Plan, *, are_derived: bool = False) -> Iterator[WorkedStep]:
        for step in plan:
            if isinstance(step, Loop) and step.is_joint:
                yield from self._joint(step)
            elif isinstance(step, Loop):
                is_charted = self.problem.blueprint.charts and reads_a_chart((step,), self.numbers.tables)
                yield from self._crossing(step) if is_charted else self._loop(step)
            else:
                yield self._step(step, is_derived=are_derived)

    def _assumption(self, assumption: Assumption) -> Iterator[WorkedStep]:
        for step in steps_for(self.problem.blueprint.checks, names(assumption.condition)):
            if step.unknown not in self._found:
                self._found.update(step.finds)
                yield from self._steps((step,))
        blocks = tuple(self._explainer.check(assumption))
        yield WorkedStep(next(self._counter), (say("explain.check", self.lang),), blocks)

    def _step(self, step: Step, *, is_derived: bool) -> WorkedStep:
        """Write one step. If its formula `is_derived` above, the equation that it comes from is not repeated."""
        numbers, taken = self.numbers, self._taken(step.equation)
        isolated, phrases = step.formulas[taken], self._captions(step.equation)
        explained = list(self._explainer.before(equations_of((step,))))
        blocks: list[Block]
        if isinstance(isolated, Word):
            # The rule comes before the comparison that applies it.
            blocks = [*explained, *reasons.conditions(step.equation, taken, numbers, is_new_sentence=bool(explained))]
            conclusion = pick(numbers.quantities[step.unknown].options[isolated.id]["name"], self.lang)
            blocks.append(Paragraph((say("solution.conclusion", self.lang, option=conclusion),)))
            return self._numbered(step.unknown, phrases, blocks)

        blocks = [*reasons.conditions(step.equation, taken, numbers), *explained]
        is_captioned = any(phrases)
        phrases += ({self.lang: reasons.table_phrase(one, numbers, is_captioned)} for one in lookups(isolated))
        written: list[Formula] = []
        if step.combines:
            phrases = [self._said("together")]
            written = [self._as_written(equation, self._remark(equation)) for equation in step.combines]
        elif not is_derived and self._is_rearranged(step):
            written = [self._as_written(step.equation)]
        result = results.result(step.unknown, isolated, numbers, say("solution.hence", self.lang) if written else "")
        *written, result = [run_on([*written, result])] if len(written) == 1 else [*written, result]
        blocks += (*written, *results.readings(isolated, numbers))
        blocks += determinant_blocks(step, numbers, results.amounts(step.unknown, numbers)) or [result]
        return self._numbered(step.unknown, phrases, [*blocks, *results.general_form(step.unknown, isolated, numbers)])

    def _crossing(self, loop: Loop) -> Iterator[WorkedStep]:
        """Yield the steps of a graphical solution, for a curve that is known only as a chart."""
        blocks = [*self._derivations(loop), *self._points(loop), self._taken_value(loop, "crossing")]
        yield self._numbered(loop.unknown, [self._said("graphically")], blocks)
        yield from self._steps(loop.steps, are_derived=True)

    def _loop(self, loop: Loop) -> Iterator[WorkedStep]:
        tried = trials(loop, self.numbers.quantities, self.problem.values, self.numbers.tables)
        before, after = say(f"solution.{tried.method}", self.lang, symbol="\0").split("\0")
        blocks: list[Block] = [*self._derivations(loop), Paragraph((before, self.symbols.of(loop.unknown), after))]
        blocks += (trials_grid(loop, tried, self.numbers), self._taken_value(loop, "accept"))
        yield self._numbered(loop.unknown, [self._said("by-trials")], blocks)
        yield from self._steps(loop.steps, are_derived=True)
        yield self._check(loop)

    def _joint(self, loop: Loop) -> Iterator[WorkedStep]:
        loops, steps = unnest(loop)
        blocks = (*self._explainer.before(equations_of((loop,))), *correction_blocks(loop, self.numbers))
        yield WorkedStep(next(self._counter), (say("solver.by-corrections", self.lang),), blocks)
        yield from self._steps(steps)
        yield from map(self._check, loops)

    def _derivations(self, loop: Loop) -> Iterator[Block]:
        """Yield each formula that the trials use, with the law that it comes from."""
        for step in loop.steps:
            if isinstance(step, Loop):
                yield from self._derivations(step)
                continue
            yield from self._explainer.before(equations_of((step,)))
            found = self.symbols.equation(Name(step.unknown), step.formulas[self._taken(step.equation)])
            if self._is_rearranged(step):
                hence = formula(found, lead=say("solution.hence", self.lang))
                yield run_on([self._as_written(step.equation, self._remark(step.equation)), hence])
            else:
                yield formula(found, lead=self._remark(step.equation))
        yield from self._explainer.before([loop.equation])
        yield self._as_written(loop.equation, self._remark(loop.equation))

    def _taken_value(self, loop: Loop, lead: str) -> Formula:
        name, unit = loop.unknown, parse_unit(self.numbers.quantities[loop.unknown].unit)
        links = [self.symbols.of(name), self.numbers.amount(name), self.numbers.amount(name, unit)]
        return results.chain(links, say(f"solution.{lead}", self.lang))

    def _check(self, loop: Loop) -> WorkedStep:
        """Write the step that checks the loop's own equation with the final values."""
        numbers, branch = self.numbers, self._branch(loop.equation)
        blocks = list(reasons.conditions(loop.equation, self._taken(loop.equation), numbers))
        left = self.symbols.math(branch.left)
        if branch.right == Number("0"):
            blocks.append(formula(left, EQUALS, numbers.math(branch.left), Sign("≈"), self.symbols.math(branch.right)))
        elif isinstance(branch.left, Name):
            blocks.append(formula(left, EQUALS, reasons.worked_out(branch.right, numbers)))
        else:
            blocks += (
                formula(reasons.worked_out(side, numbers)) for side in (branch.left, branch.right) if names(side)
            )
        return WorkedStep(next(self._counter), (say("solution.check", self.lang) + ":",), tuple(blocks))

    def _is_rearranged(self, step: Step) -> bool:
        branch, isolated = self._branch(step.equation), step.formulas[self._taken(step.equation)]
        return not _is_explicit(branch, step.unknown, isolated) and branch.right != Name(step.unknown)

    def _as_written(self, equation: Equation, lead: str = "") -> Formula:
        branch = self._branch(equation)
        return formula(self.symbols.equation(branch.left, branch.right), lead=lead)

    def _remark(self, equation: Equation) -> str:
        phrases = self._captions(equation)
        return captions.words(phrases, self.lang) + ("," if any(map(captions.is_clause, phrases)) else "")

    def _captions(self, equation: Equation) -> list[Text]:
        return [equation.caption, self._branch(equation).caption]

    def _said(self, key: str) -> Text:
        return {self.lang: say(f"solution.{key}", self.lang)}

    def _numbered(self, name: str, phrases: list[Text], blocks: list[Block]) -> WorkedStep:
        title: Line = (self._title(name),)
        if self._titles[self._title(name)] > 1 and not self.numbers.quantities[name].is_choice:
            title = (self._title(name) + " ", self.symbols.of(name))
        return WorkedStep(next(self._counter), captions.caption(title, phrases, self.lang), tuple(blocks))

    def _title(self, name: str) -> str:
        return capitalised(pick(self.numbers.quantities[name].title, self.lang))

    def _taken(self, equation: Equation) -> int:
        return branch_taken(equation, self.problem.values, self.numbers.tables)

    def _branch(self, equation: Equation) -> Branch:
        return equation.branches[self._taken(equation)]


def _is_explicit(branch: Branch, unknown: str, isolated: Expr) -> bool:
    """Tell whether the equation, as its author wrote it, is already the formula for the unknown."""
    if isinstance(branch.left, Measure) and isinstance(isolated, Amount):
        return (branch.left.args, (branch.right,)) == ((Name(unknown),), isolated.args)
    return (branch.left, branch.right) == (Name(unknown), isolated)
