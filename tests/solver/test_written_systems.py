"""How a worked solution shows equations that are solved together."""

import numpy as np
import pytest

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam
from problemgen.render.document import Grid
from problemgen.render.math.values import Numbers
from problemgen.render.steps import StepWriter
from tests.solver.networks import ladder, made


def written(path):
    problem = draw_exam(load_bank(path), 1, 1).tickets[0].tasks[0].problem
    numbers = Numbers(problem, "en")
    return numbers, list(StepWriter(numbers, lambda loop: ()).checked_steps(problem.blueprint.steps, ()))


@pytest.mark.parametrize("rings", [2, 3])
def test_a_network_has_one_table_of_corrections_and_a_check_of_each_ring(tmp_path, rings):
    _, steps = written(ladder(tmp_path, rings)[0])
    (grid,) = [block for step in steps for block in step.blocks if isinstance(block, Grid)]
    assert grid in steps[0].blocks and len(grid.rows[0]) == 1 + 3 * rings
    assert ["≈" in repr(step) for step in steps[-rings - 1 :]] == [False] + [True] * rings


def test_a_long_linear_solution_is_a_ratio_of_determinants(tmp_path):
    equations = ["E = x * (a + b + c) - y * b - z * c", "0 = y * (b + d + a) - x * b - z * d"]
    equations.append("F = z * (c + d + a) - x * c - y * d")
    numbers, steps = written(made(tmp_path, equations, "xyz", dict.fromkeys("abcdEF", "2 .. 9 step 1")))
    a, b, c, d = (numbers.problem.values[name] for name in "abcd")
    determinant = np.linalg.det([[a + b + c, -b, -c], [-b, a + b + d, -d], [-c, -d, a + c + d]])
    assert repr(numbers.computed(determinant)) in repr(steps[0].blocks[-1])
