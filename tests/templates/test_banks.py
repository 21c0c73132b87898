"""What a shipped bank promises beyond being clean."""

from functools import cache

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam


@cache
def homework():
    return [task.problem for ticket in draw_exam(load_bank("college-homework"), 30, 1).tickets for task in ticket.tasks]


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
