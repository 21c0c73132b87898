"""What a shipped bank promises beyond being clean."""

from collections import Counter
from functools import cache

import pytest

from problemgen.exam.balance import lopsided_warnings
from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.solver.steps import Loop
from problemgen.template.index import shipped_banks
from problemgen.units import parse_unit
from problemgen.variants.setting import plan_setting, shapes_of

each_bank = pytest.mark.parametrize("name", shipped_banks())


@cache
def drawn(name):
    warnings = []
    return draw_exam(load_bank(name), 30, 1, warn=warnings.append).tickets, warnings


def homework():
    return [task.problem for ticket in drawn("college-homework")[0] for task in ticket.tasks]


def blueprints(slot):
    """Every form that the problem can take, whatever the seed."""
    return [
        plan_setting(source.template, shape).blueprint
        for source in slot.sources
        for ask in source.asks
        for shape in shapes_of(source.template, source.template.asks[ask])
    ]


@each_bank
def test_a_problem_is_the_same_work_on_every_ticket(name):
    for slot in load_bank(name).slots:
        forms = blueprints(slot)
        lengths = [sum(len(step.finds) for step in form.steps if not step.equation.lookup) for form in forms]
        assert max(lengths) - min(lengths) <= 2, slot.place
        parts = {tuple(parse_unit(form.quantities[part].unit).dimension for part in form.find) for form in forms}
        topics = {form.template.split("-")[0] for form in forms}
        coupled = {any(isinstance(step, Loop) or step.combines for step in form.steps) for form in forms}
        assert len(parts) == len(topics) == len(coupled) == 1, slot.place


@each_bank
def test_a_shipped_bank_draws_without_a_warning(name):
    tickets, warnings = drawn(name)
    assert [*warnings, *lopsided_warnings(tickets, [slot.place for slot in load_bank(name).slots])] == []


def test_tickets_has_its_five_problems_with_the_same_parts():
    slots = load_bank("tickets").slots
    assert [{(form.template.split("-")[0], *form.find) for form in blueprints(slot)} for slot in slots] == [
        {("manometer", "p_x", "p_abs")},
        {("plate", "h_c", "F", "e")},
        {("pipeline", "v", "Re", "h_loss")},
        {("nozzle", "v", "Q")},
        {("pump", "Q", "H", "N")},
    ]


def test_college_homework_needs_no_modulus_of_elasticity():
    """Its manual teaches neither the bulk modulus nor the speed of a wave in an elastic pipe."""
    for problem in homework():
        blueprint = problem.blueprint
        assert not {"K", "E"} & {*blueprint.given, *blueprint.looked_up, *blueprint.find}


def test_college_homework_keeps_out_of_its_manuals_transition():
    numbers = [problem.values["Re"] for problem in homework() if "Re" in problem.blueprint.find]
    assert len(numbers) == 60
    assert not [number for number in numbers if 2300 <= number <= 10_000]


def test_college_homework_states_pressures_in_si():
    """Its manual takes 1 kgf/cm² as 0.1 MPa, and a student who did so would be marked wrong."""
    units = {stated.unit for problem in homework() for stated in problem.stated.values()}
    assert "kPa" in units
    assert not units & {"kgf/cm^2", "mmHg"}


@each_bank
def test_water_is_the_usual_liquid(name):
    liquids = Counter(task.problem.values.get("liquid") for ticket in drawn(name)[0] for task in ticket.tasks)
    del liquids[None]
    assert liquids["water"] >= 0.6 * liquids.total()
