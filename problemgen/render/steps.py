"""The numbered steps of a worked solution: caption, formula, substitution in SI, and the result with its unit."""

from collections.abc import Iterable, Iterator
from itertools import count

from problemgen.formula.tree import Amount, Expr, Lookup, Measure, Name, Number, Word, lookups, names
from problemgen.locales import Text, pick, say
from problemgen.locales.numbers import significant
from problemgen.render import reasons
from problemgen.render.document import Block, Formula, Grid, Line, Paragraph, WorkedStep, capitalised, formula, run_on
from problemgen.render.explanations import Explainer
from problemgen.render.math import atoms
from problemgen.render.math.tree import EQUALS, THIN, Math, Row, Sign
from problemgen.render.math.values import Numbers, si_of
from problemgen.render.references import heading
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
    """Numbers the steps of one solution through all its stages."""

    def __init__(self, numbers: Numbers) -> None:
        self.numbers = numbers
        self.symbols = numbers.symbols
        self.problem = numbers.problem
        self.lang = numbers.lang
        self._counter = count(1)
        self._explainer = Explainer(numbers)
        self._found: set[str] = set()
        assumptions = self.problem.blueprint.assumptions
        self._unchecked = [one for one in assumptions if applies(one.when, self.problem.values, numbers.tables)]

    def checked_steps(self, plan: Plan, known: Iterable[str]) -> Iterator[WorkedStep]:
        """Yield the steps, and the check of each assumption as soon as it can be made."""
        self._found.update(known)
        for step in plan:
            yield from self.steps((step,))
            self._found.update(step.finds)
            for assumption in [one for one in self._unchecked if self._found.issuperset(one.follows)]:
                self._unchecked.remove(assumption)
                yield from self._assumption(assumption)

    def _assumption(self, assumption: Assumption) -> Iterator[WorkedStep]:
        for step in steps_for(self.problem.blueprint.checks, names(assumption.condition)):
            if step.unknown not in self._found:
                self._found.update(step.finds)
                yield from self.steps((step,))
        blocks = tuple(self._explainer.check(assumption))
        yield WorkedStep(next(self._counter), (say("explain.check", self.lang),), blocks)

    def steps(self, plan: Plan) -> Iterator[WorkedStep]:
        for step in plan:
            if isinstance(step, Loop) and step.is_joint:
                yield from self._joint(step)
            elif isinstance(step, Loop):
                yield from self._crossing(step) if self._is_charted(step) else self._loop(step)
            else:
                yield self._step(step)

    def _step(self, step: Step) -> WorkedStep:
        taken = self._taken(step.equation)
        branch, isolated = step.equation.branches[taken], step.formulas[taken]
        blocks: list[Block] = list(reasons.conditions(step.equation, taken, self.numbers))
        blocks += self._explainer.before(equations_of((step,)))
        if isinstance(isolated, Word):
            conclusion = pick(self.numbers.quantities[step.unknown].options[isolated.id]["name"], self.lang)
            blocks.append(Paragraph((say("solution.conclusion", self.lang, option=conclusion),)))
            return self._numbered(step.unknown, self._phrases(step.equation.caption, branch.caption), blocks)

        phrases = self._phrases(step.equation.caption, branch.caption)
        phrases += dict.fromkeys(reasons.table_phrase(lookup, self.numbers) for lookup in lookups(isolated))
        written: list[Formula] = []
        if step.combines:
            phrases = [say("solution.together", self.lang)]
            written = [self._as_written(equation, self._remark(equation)) for equation in step.combines]
        elif not _is_explicit(branch, step.unknown, isolated):
            written = [self._as_written(step.equation)] if branch.right != Name(step.unknown) else []
        result = self._result(step.unknown, isolated, say("solution.hence", self.lang) if written else "")
        *written, result = [run_on([*written, result])] if len(written) == 1 else [*written, result]
        blocks += written
        if not isinstance(isolated, Lookup):
            blocks += (self._read(lookup) for lookup in lookups(isolated) if lookup.args)
        blocks += determinant_blocks(step, self.numbers, self._amounts(step.unknown)) or [result]
        return self._numbered(step.unknown, phrases, blocks)

    def _result(self, name: str, isolated: Expr, lead: str) -> Formula:
        chain = [self.symbols.of(name)]
        if isinstance(isolated, Lookup) and (least := reasons.least_size(isolated, self.numbers)):
            taken = _chain([*chain, *self._amounts(name)], say("solution.accept", self.lang).lower())
            return run_on([formula(*chain, Sign("≥"), least), taken])
        if isinstance(isolated, Lookup):
            chain += [reasons.reading(isolated, self.numbers)] if isolated.args else []
        else:
            chain.append(self.symbols.math(isolated))
            if names(isolated) and not isinstance(isolated, Name):
                chain.append(self.numbers.math(isolated))
        amounts = [] if isinstance(isolated, Number) else self._amounts(name)
        if isinstance(isolated, Amount) and not isinstance(isolated.args[0], Number):
            # An empirical formula gives its result in its own unit.
            amounts = list(dict.fromkeys([self.numbers.amount(name, parse_unit(isolated.unit)), *amounts]))
        return _chain([*chain, *amounts], lead)

    def _amounts(self, name: str) -> list[Math]:
        """Return the value in SI, and in the sheet's unit if it is asked for, a table's or an angle."""
        unit = parse_unit(self.numbers.quantities[name].unit)
        again = name in self.problem.blueprint.find or name in self.problem.stated or unit.is_angle
        return [self.numbers.amount(name), *([self.numbers.amount(name, unit)] if again else [])]

    def _read(self, lookup: Lookup) -> Formula:
        unit = si_of(self.numbers.tables[lookup.choice].columns[lookup.column].quantity.unit)
        value = atoms.amount(significant(self.numbers.value(lookup)), unit, self.lang)
        return _chain([reasons.reading(lookup, self.numbers), value])

    def _is_charted(self, loop: Loop) -> bool:
        return bool(self.problem.blueprint.charts) and reads_a_chart((loop,), self.numbers.tables)

    def _crossing(self, loop: Loop) -> Iterator[WorkedStep]:
        """Yield the steps of a graphical solution, for a curve that is known only as a chart."""
        lang = self.lang
        blocks = list(self._explainer.before(equations_of((loop,))))
        blocks += (self._as_written(equation, self._remark(equation)) for equation in equations_of((loop,)))
        blocks.append(
            _chain([self.symbols.of(loop.unknown), *self._amounts(loop.unknown)], say("solution.crossing", lang))
        )
        yield self._numbered(loop.unknown, [say("solution.graphically", lang)], blocks)
        yield from self.steps(loop.steps)

    def _loop(self, loop: Loop) -> Iterator[WorkedStep]:
        tried = trials(loop, self.numbers.quantities, self.problem.values, self.numbers.tables)
        repeats = tried.method == "repeat"
        branch = self._branch(loop.equation)
        before, after = say(f"solution.{tried.method}", self.lang, symbol="\0").split("\0")
        head = [heading(self.numbers.quantities[name], self.lang) for name in loop.finds]
        sides = [say("solution.left", self.lang), say("solution.right", self.lang)]
        head += [(say("solution.new-value", self.lang),)] if repeats else [(side,) for side in sides]
        rows: list[tuple[Line, ...]] = [((say("solution.trial", self.lang),), *head)]
        for index, trial in enumerate(tried.rows, 1):
            cells = [self.numbers.cell(name, trial.values[name]) for name in loop.finds]
            if repeats:
                cells.append(self.numbers.cell(loop.unknown, trial.right))
            else:
                cells += map(self.numbers.computed, (trial.left, trial.right))
            rows.append(((str(index),), *((cell,) for cell in cells)))
        blocks: list[Block] = [
            *self._explainer.before(equations_of((loop,))),
            Paragraph((before, self.symbols.of(loop.unknown), after)),
            run_on(list(self._formulas(loop)), ";"),
            Grid((), tuple(rows)),
            _chain([self.symbols.of(loop.unknown), *self._amounts(loop.unknown)], say("solution.accept", self.lang)),
        ]
        yield self._numbered(loop.unknown, [say("solution.by-trials", self.lang)], blocks)
        yield from self.steps(loop.steps)
        yield self._check(loop, branch)

    def _joint(self, loop: Loop) -> Iterator[WorkedStep]:
        loops, steps = unnest(loop)
        blocks = (*self._explainer.before(equations_of((loop,))), *correction_blocks(loop, self.numbers))
        yield WorkedStep(next(self._counter), (say("solver.by-corrections", self.lang),), blocks)
        yield from self.steps(steps)
        yield from (self._check(inner, self._branch(inner.equation)) for inner in loops)

    def _formulas(self, loop: Loop) -> Iterator[Formula]:
        for step in loop.steps:
            if isinstance(step, Loop):
                yield from self._formulas(step)
            else:
                yield formula(self.symbols.equation(Name(step.unknown), step.formulas[self._taken(step.equation)]))
        yield self._as_written(loop.equation)

    def _check(self, loop: Loop, branch: Branch) -> WorkedStep:
        """Write the step that checks the loop's own equation with the final values."""
        blocks = list(reasons.conditions(loop.equation, self._taken(loop.equation), self.numbers))
        if branch.right == Number("0"):
            zero = self.symbols.math(branch.right)
            blocks.append(
                formula(self.symbols.math(branch.left), EQUALS, self.numbers.math(branch.left), Sign("≈"), zero)
            )
        elif isinstance(branch.left, Name):
            blocks.append(
                formula(self.symbols.math(branch.left), EQUALS, reasons.worked_out(branch.right, self.numbers))
            )
        else:
            blocks += (
                formula(reasons.worked_out(side, self.numbers)) for side in (branch.left, branch.right) if names(side)
            )
        caption = " ".join(
            [say("solution.check", self.lang), *self._phrases(loop.equation.caption, branch.caption)[-1:]]
        )
        return WorkedStep(next(self._counter), (caption + ":",), tuple(blocks))

    def _as_written(self, equation: Equation, lead: str = "") -> Formula:
        branch = self._branch(equation)
        return formula(self.symbols.equation(branch.left, branch.right), lead=lead)

    def _remark(self, equation: Equation) -> str:
        return ", ".join(self._phrases(equation.caption, self._branch(equation).caption))

    def _phrases(self, *captions: Text) -> list[str]:
        return list(dict.fromkeys(filter(None, (pick(caption, self.lang) for caption in captions))))

    def _numbered(self, name: str, phrases: list[str], blocks: list[Block]) -> WorkedStep:
        caption = _caption(pick(self.numbers.quantities[name].title, self.lang), ", ".join(phrases), self.lang)
        return WorkedStep(next(self._counter), (caption,), tuple(blocks))

    def _taken(self, equation: Equation) -> int:
        return branch_taken(equation, self.problem.values, self.numbers.tables)

    def _branch(self, equation: Equation) -> Branch:
        return equation.branches[self._taken(equation)]


def _caption(title: str, said: str, lang: str) -> str:
    if said:
        is_clause = said.startswith(tuple(say("solution.clause-openers", lang).split("|")))
        title += "," if is_clause else say("solution.before-law", lang)
    return f"{capitalised(title)} {said}".strip() + ":"


def _is_explicit(branch: Branch, unknown: str, isolated: Expr) -> bool:
    """Tell whether the equation, as its author wrote it, is already the formula for the unknown."""
    if isinstance(branch.left, Measure) and isinstance(isolated, Amount):
        return (branch.left.args, (branch.right,)) == ((Name(unknown),), isolated.args)
    return (branch.left, branch.right) == (Name(unknown), isolated)


def _chain(links: list[Math], lead: str = "") -> Formula:
    """Join the links with '=', leaving out one that its neighbour only repeats."""
    kept = [link for link, following in zip(links, [*links[1:], Row(())], strict=True) if not _repeats(link, following)]
    return formula(*[part for link in kept for part in (EQUALS, link)][1:], lead=lead)


def _repeats(link: Math, following: Math) -> bool:
    """Tell whether the next link says the same, as in `−6000 = −6000 Па`."""
    own = link.items if isinstance(link, Row) else (link,)
    return link == following or (isinstance(following, Row) and following.items[: len(own) + 1] == (*own, THIN))
