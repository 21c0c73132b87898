"""Hints for a student who is stuck: the idea, then the formulas, then the numbers a step at a time."""

from collections.abc import Iterator

from problemgen.locales import pick, say
from problemgen.render.document import (
    Block,
    Formula,
    Heading,
    Line,
    Paragraph,
    WorkedStep,
    capitalised,
    formula,
    joined,
)
from problemgen.render.math.values import Numbers, Symbols, symbols_of
from problemgen.render.prose import sentences
from problemgen.render.solution import solution
from problemgen.solver.laws import applies
from problemgen.solver.steps import Loop, Plan, Step, equations_of, steps_for
from problemgen.template.model import Equation
from problemgen.variants.model import Problem

Hint = tuple[Block, ...]


def hints(problem: Problem, lang: str) -> tuple[Hint, ...]:
    """Return the hints in the order to show them. The last ends with the answers.

    The idea and the formulas hold no number of the variant, and the formulas list every case of an equation.
    A long assignment has its idea and formulas for each stage.
    """
    worked, symbols = solution(problem, lang), symbols_of(problem.blueprint, lang)
    plans = dict(_plans(problem, lang))
    found: list[Hint] = []
    waiting: list[Block] = []
    in_si = [Paragraph((f"{say('paper.in-si', lang)}: ", *worked.conversions, "."))] if worked.conversions else []

    def begin(title: str) -> None:
        nonlocal waiting, in_si
        if found and waiting:
            found[-1], waiting = (*found[-1], *waiting), []
        plan, stage = plans.pop(title), f"{title}. " if title else ""
        found.append(
            (Heading(stage + say("practice.idea", lang)), *_remarks(problem, plan, lang), *_idea(plan, symbols))
        )
        found.append((Heading(say("practice.formulas", lang)), *_formulas(plan, symbols)))
        waiting, in_si = [Heading(say("practice.numbers", lang)), *in_si], []

    if "" in plans:
        begin("")
    for block in worked.blocks:
        if isinstance(block, Heading) and block.text in plans:
            begin(block.text)
            continue
        waiting.append(block)
        if isinstance(block, WorkedStep):
            found.append(tuple(waiting))
            waiting = []
    last = found.pop() if found else ()
    return (*found, (*last, *waiting, Paragraph((f"{say('paper.answer', lang)}: ", *worked.answers, "."))))


def _plans(problem: Problem, lang: str) -> Iterator[tuple[str, Plan]]:
    """Yield each stage's title with the steps that it adds, leaving out the values that the sheet prints."""
    blueprint, done = problem.blueprint, set(problem.stated)
    stages = [(pick(stage.title, lang), stage.find) for stage in blueprint.stages] or [("", blueprint.find)]
    for title, wanted in stages:
        if plan := tuple(step for step in steps_for(blueprint.steps, wanted) if step.unknown not in done):
            done.update(step.unknown for step in plan)
            yield title, plan


def _remarks(problem: Problem, plan: Plan, lang: str) -> Iterator[Block]:
    """Yield what the author says of these steps, such as which sections to take, in symbols alone."""
    numbers, keys = Numbers(problem, lang), {equation.key for equation in equations_of(plan)}
    for explanation in problem.blueprint.explanations:
        is_said = not keys.isdisjoint(explanation.before) and applies(explanation.when, problem.values, numbers.tables)
        if is_said and (line := sentences(explanation.text, numbers, ())):
            yield Paragraph(line)


def _idea(plan: Plan, symbols: Symbols) -> Iterator[Block]:
    """Yield what to find, in which order and by which law."""
    lang = symbols.lang
    yield Paragraph((say("practice.find-in-turn" if len(plan) > 1 else "practice.find-at-once", lang),))
    for step in plan:
        yield Paragraph(("• ", *joined([_named(step.unknown, symbols), *_ways(step, symbols)], "\u00a0— ")))


def _named(name: str, symbols: Symbols) -> Line:
    quantity = symbols.quantities[name]
    title = capitalised(pick(quantity.title, symbols.lang))
    return (title,) if quantity.is_choice else (f"{title} ", symbols.of(name))


def _ways(step: Step | Loop, symbols: Symbols) -> Iterator[Line]:
    """Yield the laws that give a step, or else the quantities from which it follows."""
    lang, equations = symbols.lang, list(equations_of((step,)))
    laws = list(dict.fromkeys(filter(None, (pick(equation.caption, lang) for equation in equations))))
    numbers = [name for name in step.needs if name in symbols.quantities and not symbols.quantities[name].is_choice]
    if isinstance(step, Loop):
        yield (say("practice.by-trials", lang) + (f" ({'; '.join(laws)})" if laws else ""),)
    elif laws:
        yield ("; ".join(laws),)
    elif step.equation.lookups:
        yield (say("practice.by-table", lang, table=pick(symbols.tables[step.equation.lookups[0].choice].title, lang)),)
    elif numbers:
        yield (f"{say('practice.knowing', lang)} ", *joined([(symbols.of(name),) for name in numbers], ", "))


def _formulas(plan: Plan, symbols: Symbols) -> Iterator[Block]:
    for equation in {equation.key: equation for equation in equations_of(plan)}.values():
        yield from _cases(equation, symbols)


def _cases(equation: Equation, symbols: Symbols) -> Iterator[Block]:
    """Yield an equation as its author wrote it, with every case and its condition."""
    lang, quantity = symbols.lang, symbols.quantities.get(equation.subject)
    for index, branch in enumerate(equation.branches):
        written = formula(symbols.equation(branch.left, branch.right))
        if quantity and quantity.is_choice:
            written = formula(symbols.math(branch.right), lead=f"{pick(quantity.title, lang)}:")
        if branch.when:
            condition = formula(symbols.math(branch.when), lead=say("practice.when", lang)).pieces
        else:
            condition = (say("practice.otherwise", lang),) if index else ()
        yield Formula((*written.pieces, *condition))
