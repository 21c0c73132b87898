"""What-if questions against derivations by hand."""

from functools import cache

import pytest

from problemgen.exam.store import from_json, to_json
from problemgen.exam.theory.derived import derived_questions
from problemgen.exam.theory.powers import power_of
from problemgen.formula.parse import parse_formula
from problemgen.formula.tree import Name
from problemgen.render.statement import statement
from problemgen.solver.steps import Step
from problemgen.template.library import Library
from problemgen.template.model import Branch, Equation, Quantity
from tests.theory.banks import exam_of, unshuffled


@cache
def questions(template):
    return {question.id: question for question in derived_questions(Library(None).template(template))}


@pytest.mark.parametrize(
    ("template", "name", "effect"),
    [
        # h = (λl/d + ζ)·8Q²/(gπ²d⁴): friction goes as d⁻⁵, and the local losses as d⁻⁴.
        ("pipeline-friction-loss", "h_loss-if-d-doubled", "it falls by a factor between 16 and 32"),
        ("pipeline-friction-loss", "h_loss-if-Q-halved", "it falls by a factor of 4"),
        ("pipeline-friction-loss", "Re-if-d-doubled", "it falls by a factor of 2"),  # Re = 4Q/(πdν)
        ("pipeline-series", "h1-if-d1-doubled", "it falls by a factor of 32"),
        ("flow-laminar-profile", "dp-if-d-halved", "it rises by a factor of 16"),  # Δp = 128μlQ/(πd⁴)
        ("nozzle-outflow", "Q-if-H-doubled", "it rises by a factor of about 1.41"),  # Q = μA√(2gH)
        ("nozzle-outflow", "H-if-d-doubled", "it falls by a factor of 16"),
        ("nozzle-outflow", "v-if-d-doubled", "it stays the same"),
        ("pump-affinity", "N2-if-n2-doubled", "it rises by a factor of 8"),
        ("manometer-hydraulic-press", "F2-if-d-halved", "it rises by a factor of 4"),  # F₂ ∝ (D/d)²
    ],
)
def test_the_key_is_what_a_derivation_gives(template, name, effect):
    question = questions(template)[name]
    options = [option["en"] for option in question.options]
    assert options[question.right] == effect
    assert sorted(option.split()[1] for option in set(options)) == ["falls", "falls", "rises", "rises", "stays"]


def test_nothing_is_asked_that_turns_on_the_values_or_on_a_held_coefficient():
    names = set(questions("pipeline-friction-loss"))
    # The length bears only on one of two terms, and the roughness only through the friction factor.
    assert not {name for name in names if name.startswith(("h_loss-if-l-", "h_loss-if-k-", "h_loss-if-T-"))}


@pytest.mark.parametrize(
    ("formula", "power"),
    [
        ("a * x^2 / sqrt(x)", (1.5, 1.5)),
        ("a * x - b * x", (1, 1)),
        ("a / x + b / x^2", (-2, -1)),
        ("x^(1/3) * sin(a)", (1 / 3, 1 / 3)),
        ("x^2 - a", None),
        ("x^2 + s * x", None),
        ("x^2 + (a - b) * x", None),
        ("x^2 + ln(a) * x", None),
        ("x^a", None),
        ("a^x", None),
        ("ln(x)", None),
    ],
)
def test_a_power_is_claimed_only_where_it_holds_for_all_values(formula, power):
    quantities = {name: Quantity(name, {}, {}, signed=name == "s") for name in "abxys"}
    expr = parse_formula(formula)
    found = power_of((Step("y", Equation("y", (Branch(Name("y"), expr),)), (expr,)),), "x", quantities)
    assert (found and (float(found.low), float(found.high))) == power


def test_the_question_says_all_that_is_kept():
    question = questions("pipeline-friction-loss")["h_loss-if-d-doubled"]
    kept, _, held = question.text[-1].text["en"].partition("Also taken as unchanged")
    assert all(symbol in kept for symbol in ("$Q$", "$l$", "$zeta$"))
    assert "friction factor $lam$" in held
    stated = statement(unshuffled(question, "uk"), "uk")
    assert (stated.given, bool(stated.figure)) == ((), True)
    assert {"Г", "Д"} <= {option[0] for option in stated.options}
    assert "зменшиться у 16–32 рази" in {option[3:] for option in stated.options}


def test_a_ticket_does_not_both_double_and_halve_one_thing(tmp_path):
    exam = exam_of(
        tmp_path, "{what-if: [manometer-u-tube, nozzle-outflow], change: H, find: [v, Q], count: 2}", count=8
    )
    assert all(sorted(part.quantity.name[0] for part in ticket.parts) == ["Q", "v"] for ticket in exam.tickets)
    assert to_json(from_json(to_json(exam))) == to_json(exam)
