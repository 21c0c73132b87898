"""What the catalogue promises of every shipped template. The tests of each family check its physics."""

import json
import re
from pathlib import Path

import pytest

from problemgen.exam.model import Marking, Task, Ticket
from problemgen.grading.marking import mark
from problemgen.kinds import kind_of
from problemgen.lint import lint_files
from problemgen.locales import LANGUAGES, pick
from problemgen.locales.numbers import significant
from problemgen.solver.steps import equations_of
from problemgen.template.cases import settle_equations
from problemgen.template.index import shipped_banks, shipped_templates
from problemgen.template.listing import list_templates
from problemgen.units import format_amount, parse_unit
from problemgen.variants.dealer import Dealer, Source
from problemgen.variants.schemes import with_scheme
from problemgen.variants.solve import solve
from tests.templates.by_hand import Calculator, solve_ticket
from tests.templates.support import problems, template

PUBLISHED = json.loads(Path(__file__).with_name("reference-cases.json").read_text(encoding="utf-8"))
each_template = pytest.mark.parametrize("name", shipped_templates())
each_ask = pytest.mark.parametrize(("name", "ask"), [(t.id, ask) for t in list_templates() for ask in t.asks])


def typed_in(problem, answers, lang="en", digits=4):
    ticket = Ticket(1, (Task(1, 1.0, problem),))
    typed = {}
    for part in ticket.parts:
        value, unit = answers.get(part.quantity.name), parse_unit(part.quantity.unit)
        if isinstance(value, str):
            typed[part.id] = pick(part.quantity.options[value]["name"], lang)
        elif value is not None:
            typed[part.id] = format_amount(significant(unit.from_si(value), digits), unit, lang)
    return ticket, typed


def marked(problem, answers, lang="en", digits=4):
    ticket, typed = typed_in(problem, answers, lang, digits)
    return [part.verdict for part in mark(ticket, typed, Marking(), lang).parts]


@pytest.mark.parametrize(
    "case", [case for case in PUBLISHED if case["template"] in shipped_templates()], ids=lambda case: case["template"]
)
def test_published_example(case):
    values = solve(template(case["template"]), case["given"]).values
    assert {name: values.get(name) for name in case["expected"]} == pytest.approx(case["expected"], rel=1e-3)


@pytest.mark.parametrize("name", [*shipped_templates(), *shipped_banks()])
def test_lint_is_clean(name):
    assert [report.faults for report in lint_files([name])] == [()]


@each_template
def test_it_is_complete(name):
    loaded = template(name)
    assert (loaded.id, loaded.languages) == (name, LANGUAGES)
    assert len(set(loaded.text[0].text.values())) == 3
    assert len(loaded.asks) >= 2
    assert len(loaded.mistakes) >= 2


@each_template
def test_a_thousand_distinct_variants(name):
    dealer = Dealer([Source(template(name), tuple(template(name).asks))], seed=7)
    dealt = [dealer.deal() for _ in range(1000)]
    sheets = {(p.blueprint.ask, *p.stated.items(), *(p.values[name] for name in p.blueprint.choices)) for p in dealt}
    assert len(sheets) == 1000


@each_ask
def test_no_printed_symbol_has_two_meanings(name, ask):
    for blueprint in {id(problem.blueprint): problem.blueprint for problem in problems(name, ask)}.values():
        printed = {*blueprint.given, *blueprint.looked_up, *blueprint.constants, *blueprint.find}
        numbers = [key for key in printed if not blueprint.quantities[key].options]
        ruled = {key for equation in equations_of(blueprint.steps) if equation.rule for key in equation.names}
        for lang in LANGUAGES:
            symbols = {key: pick(blueprint.quantities[key].symbol, lang) for key in numbers}
            assert len(set(symbols.values())) == len(symbols), symbols
            # The ticket's heading states the friction rule without subscripts.
            bare = {re.split("[_′]", symbols[key])[0] for key in ruled & symbols.keys()}
            assert not bare & {symbols[key] for key in symbols.keys() - ruled}, lang


@each_ask
def test_equations_and_limits_hold(name, ask):
    for problem in problems(name, ask):
        loaded = with_scheme(template(name), problem.values)
        calculator = Calculator(problem, problem.values)
        choices = {choice: problem.values[choice] for choice in (*loaded.choices, "ask")}
        for equation in settle_equations(loaded.equations, choices):
            if equation.lookup and equation.subject in loaded.asks[ask].find + loaded.asks[ask].hide:
                continue
            left, right = calculator.sides(equation)
            # A given that stands in for its own equation has been rounded.
            slack = 6e-3 if equation.subject in loaded.asks[ask].give else 6e-4 if equation.lookup else 1e-6
            assert left == (right if isinstance(right, str) else pytest.approx(right, rel=slack)), equation.key
        for requirement in loaded.requirements:
            try:
                kept = (requirement.when and not calculator.value(requirement.when)) or calculator.value(
                    requirement.condition
                )
            except KeyError:  # it concerns a quantity of another case
                continue
            assert kept, requirement.text


@each_ask
def test_the_key_follows_from_the_printed_numbers(name, ask):
    for problem in problems(name, ask):
        for part, answer in solve_ticket(problem, rounding=False).items():
            assert problem.values[part] == (answer if isinstance(answer, str) else pytest.approx(answer, rel=1e-7))


@each_ask
def test_solve_reaches_the_key_from_the_givens(name, ask):
    for problem in problems(name, ask)[:4]:
        blueprint = problem.blueprint
        given = {key: problem.values[key] for key in (*blueprint.choices, *blueprint.given, *blueprint.looked_up)}
        solution = solve(template(name), given)
        for part in blueprint.find:
            key = problem.values[part]
            assert solution.values.get(part) == (key if isinstance(key, str) else pytest.approx(key, rel=1e-6)), part
        assert solution.violations == ()


@each_ask
def test_an_honest_student_passes(name, ask):
    for problem in problems(name, ask):
        assert set(marked(problem, solve_ticket(problem, rounding=True), digits=3)) == {"correct"}


@each_ask
def test_the_printed_key_is_correct_when_pasted_back(name, ask):
    for index, problem in enumerate(problems(name, ask)):
        assert set(marked(problem, problem.values, LANGUAGES[index % 3])) == {"correct"}


@each_ask
def test_each_listed_mistake_fails(name, ask):
    made = [(problem, answers) for problem in problems(name, ask) for answers in problem.mistaken.values()]
    assert made, "no listed mistake bears on this ask"
    for problem, answers in made:
        ticket, typed = typed_in(problem, answers)
        kinds = ((kind_of(part), typed.get(part.id)) for part in ticket.parts)
        assert not all(text and kind.is_right(kind.read(text, "en").value) for kind, text in kinds)
    # Marking in full also looks for the cause of each wrong answer, which takes most of its time.
    by_mistake = {key: (one, answers) for one in problems(name, ask) for key, answers in one.mistaken.items()}
    for problem, answers in (*by_mistake.values(), *made[:10]):
        assert set(marked(problem, answers)) != {"correct"}
