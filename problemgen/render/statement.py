"""A problem as a student receives it: the text, Given, Find, the figure, and the conventions that it relies on."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from decimal import Decimal

from problemgen.exam.model import LATIN, Lookups
from problemgen.exam.theory.model import is_question, printed_options, question_kind
from problemgen.figures import draw_charts
from problemgen.formula.tree import Expr, Name, substitute
from problemgen.locales import pick, say
from problemgen.locales.numbers import shortest
from problemgen.render.document import Block, Entry, Formula, Line, Paragraph, Statement, capitalised, joined, run_on
from problemgen.render.math import atoms
from problemgen.render.math.tree import EQUALS, row
from problemgen.render.math.values import Numbers, Symbols, symbols_of
from problemgen.render.pictures import figure_of
from problemgen.render.prose import sentences
from problemgen.render.references import cells_read, heading, reference_grids, unit_of
from problemgen.solver.laws import applies
from problemgen.solver.steps import equations_of
from problemgen.template.model import Equation, Quantity
from problemgen.template.prose import BARE, Placeholder, split_prose
from problemgen.units import Unit, parse_unit
from problemgen.units.table import OUTSIDE_SI
from problemgen.variants.model import Blueprint, Problem
from problemgen.variants.view import View


def statement(problem: Problem, lang: str, lookups: Lookups = "printed", letters: str = LATIN) -> Statement:
    blueprint, numbers, view = problem.blueprint, Numbers(problem, lang), View(problem, lang, solved=False)
    given = printed_givens(problem, lookups)
    listed = left_to_list(problem, lang, given)
    return Statement(
        title=pick(blueprint.title, lang),
        text=sentences(blueprint.text, numbers, (*given, *blueprint.constants)),
        given=tuple(Entry((numbers.stated(name),), pick(blueprint.quantities[name].title, lang)) for name in listed),
        find=find_entries(blueprint, lang, letters),
        figure=figure_of(problem, lang, solved=False),
        charts=tuple(draw_charts(blueprint.charts, view)),
        tables=reference_grids(cells_read(problem, looked_up=False), lang),
        options=printed_options(blueprint, lang),
        question=question_kind(blueprint),
    )


def printed_givens(problem: Problem, lookups: Lookups) -> tuple[str, ...]:
    """Return the numbers on the sheet: either the reference values, or the givens by which they are looked up."""
    blueprint = problem.blueprint
    if lookups == "appendix":
        return blueprint.given
    return (*(name for name in blueprint.given if name not in blueprint.idle), *blueprint.looked_up)


def left_to_list(problem: Problem, lang: str, given: Collection[str]) -> list[str]:
    """Return the givens for the Given list: all of them, or after running prose those that it does not state.

    A text is running prose if it has a bare value or states every given.
    """
    blueprint = problem.blueprint
    texts = (pick(one.text, lang) for one in blueprint.text if applies(one.when, problem.values, blueprint.tables))
    quoted = [piece for text in texts for piece in split_prose(text) if isinstance(piece, Placeholder)]
    stated = {piece.name for piece in quoted}
    is_prose = any(piece.form == BARE for piece in quoted) or stated.issuperset(given)
    return [name for name in given if not (is_prose and name in stated)]


def conventions(problems: list[Problem], lang: str) -> tuple[Block, ...]:
    """State the constants and unusual units that these problems use, and each law that textbooks disagree on."""
    constants: dict[Line, None] = {}
    laws: dict[tuple[Expr, ...], list[tuple[Equation, Blueprint]]] = {}
    for problem in problems:
        numbers, quantities = Numbers(problem, lang), problem.blueprint.quantities
        for name in problem.blueprint.constants:
            constants[f"{pick(quantities[name].title, lang)} ", numbers.stated(name)] = None
        for equation in equations_of(problem.blueprint.steps):
            if equation.rule:
                laws.setdefault(_shape(equation), []).append((equation, problem.blueprint))
    constants |= dict.fromkeys(_size_of(unit, lang) for problem in problems for unit in _unusual_units(problem))
    taken = [Paragraph((say("paper.take", lang) + " ", *joined(list(constants), "; "), "."))] if constants else []
    return (*taken, *(_general_law(uses, lang) for uses in laws.values()))


def _unusual_units(problem: Problem) -> Iterator[Unit]:
    blueprint = problem.blueprint
    printed = [stated.unit for stated in problem.stated.values()]
    printed += (blueprint.quantities[name].unit for name in blueprint.find)
    return map(parse_unit, filter(_is_unusual, printed))


def _is_unusual(unit: str) -> bool:
    return any(name in OUTSIDE_SI for name, _ in parse_unit(unit).powers)


def _size_of(unit: Unit, lang: str) -> Line:
    """State a unit in SI: `1 кгс/см² = 98 066,5 Па`."""
    return (row(atoms.amount(Decimal(1), unit, lang), EQUALS, atoms.amount(shortest(unit.factor), unit.si, lang)),)


def _general_law(uses: list[tuple[Equation, Blueprint]], lang: str) -> Formula:
    """State a law once: for λ, Re and d, if it serves several pipes."""
    laws = {_law(equation, symbols_of(blueprint, lang)) for equation, blueprint in uses}
    if len(laws) == 1:
        return laws.pop()
    equation, blueprint = uses[0]
    quantities = dict(blueprint.quantities)
    titles = {pick(one.quantities[law.subject].title, lang) for law, one in uses if law.subject}
    for name in set(equation.names) - set(blueprint.constants):
        bare = re.split("[_′']", pick(quantities[name].symbol, lang))[0]
        title = quantities[name].title if name == equation.subject and len(titles) == 1 else {}
        quantities[name] = replace(quantities[name], symbol={lang: bare}, title=title)
    return _law(equation, Symbols(replace(blueprint, quantities=quantities), lang))


def _shape(equation: Equation) -> tuple[Expr, ...]:
    """Return an equation without its names, so that the law of λ₁ and λ₂ is printed once."""
    blanks = dict.fromkeys(equation.names, Name(""))
    return tuple(substitute(branch.right, blanks) for branch in equation.branches)


def _law(equation: Equation, symbols: Symbols) -> Formula:
    lang, cases = symbols.lang, []
    for index, branch in enumerate(equation.branches):
        # The first case that holds applies, so a later condition is not enough on its own.
        lead = [say("paper.otherwise", lang)] if index else []
        condition = [say("paper.if", lang), symbols.math(branch.when)] if branch.when else []
        cases.append(Formula((*lead, symbols.equation(branch.left, branch.right), *condition)))
    title = pick(symbols.quantities[equation.subject].title, lang) if equation.subject else ""
    return Formula((*([f"{capitalised(title)}:"] if title else []), *run_on(cases, ";").pieces))


def find_entries(blueprint: Blueprint, lang: str, letters: str) -> tuple[Entry, ...]:
    """Return the Find list."""
    if is_question(blueprint):
        return (Entry((), pick(blueprint.quantities[blueprint.find[0]].title, lang), letters[0]),)
    stages = {stage.find[0]: pick(stage.title, lang) for stage in blueprint.stages}
    return tuple(
        replace(_sought(blueprint.quantities[name], letter, lang), stage=stages.get(name, ""))
        for letter, name in zip(letters + LATIN[len(letters) :], blueprint.find, strict=False)
    )


def _sought(quantity: Quantity, letter: str, lang: str) -> Entry:
    title = pick(quantity.title, lang)
    if not quantity.is_choice:
        label = heading(quantity, lang)
        return Entry(label, title, letter, symbol=label[:1], unit=unit_of(quantity.unit, lang))
    *first, last = (pick(option["name"], lang) for option in quantity.options.values())
    options = f"{', '.join(first)} {say('paper.or', lang)} {last}" if first else last
    return Entry((), f"{title} ({options})", letter)
