"""`problemgen practice`, with its answers typed in."""

import re

import pytest
from click.testing import CliRunner

from problemgen.api.practice import practice_task, topics
from problemgen.cli import app
from problemgen.errors import InputError
from problemgen.render.document import WorkedStep
from problemgen.render.hints import hints
from problemgen.render.solution import solution
from problemgen.render.terminal import block_lines
from tests.web.support import typed_key

TEMPLATE = "manometer-gauge-depth"


def practise(*lines, arguments=(TEMPLATE, "--variant", "7")):
    result = CliRunner().invoke(app, ["practice", *arguments], input="\n".join(lines) + "\n", catch_exceptions=False)
    assert result.exit_code == 0
    return result.output


def test_each_answer_gets_its_verdict_and_an_unreadable_one_is_free():
    first, *others = practice_task(TEMPLATE, 7).parts
    output = practise("3 parrots", typed_key(first, -1), *map(typed_key, others), typed_key(first), "q")
    assert re.search(r"unreadable\. .* No attempt was used", output)
    assert re.search(r"wrong \(read as .*; attempt 1\)\. Check the signs", output)
    assert re.search(r"correct \(read as .*; attempt 2\)", output)
    assert "Answer:" not in output and output.endswith("Pressure and manometers: solved 1 of 1\n")


def test_hints_come_one_at_a_time_and_the_last_one_forfeits_the_count():
    task = practice_task(TEMPLATE, 7)
    steps = len(hints(task.problem, "en"))
    assert "Answer:" not in practise(*["?"] * (steps - 1))
    output = practise(*["?"] * (steps + 1), *map(typed_key, task.parts))
    assert "Answer:" in output and "That was the whole solution" in output and "solved 0 of 1" in output


def test_the_hints_hold_every_step_in_order():
    problem = practice_task("pipeline-friction-loss", 3).problem
    given = [[block for block in hint if isinstance(block, WorkedStep)] for hint in hints(problem, "en")]
    every = [[block] for block in solution(problem, "en").blocks if isinstance(block, WorkedStep)]
    assert [steps for steps in given if steps] == every and len(every) > 2


def test_skipping_every_part_shows_the_solution_and_enter_draws_another():
    output = practise(*[""] * (len(practice_task(TEMPLATE, 7).parts) + 1), "q")
    assert "Answer:" in output and output.count("--variant") == 2 and "solved 0 of 2" in output


def test_a_long_assignment_names_its_stages():
    stages = practice_task("system-installation", 1).problem.blueprint.stages
    output = practise("q", arguments=("system-installation", "--variant", "1"))
    assert len(stages) > 1 and all(f"\n {stage.title['en']}\n" in output for stage in stages)


def test_a_menu_leads_to_a_problem_in_the_chosen_language():
    output = practise("0", "1", "1", "й", arguments=("--lang", "uk"))
    assert f"problemgen practice {topics()[0].templates[0].id} --variant" in output and "Знайти:" in output


@pytest.mark.parametrize(
    ("arguments", "told"), [(["manometer-utube"], "Did you mean"), ([TEMPLATE, "--variant", "0"], "from 1")]
)
def test_a_bad_name_or_number_is_explained(arguments, told):
    with pytest.raises(InputError, match=told):
        practise(arguments=arguments)


@pytest.mark.parametrize("template", ["pipeline-friction-loss", "pump-operating-point", "system-installation"])
def test_the_idea_and_the_formulas_come_first_and_are_alike_for_all_numbers(template):
    first, *others = (practice_task(template, number).problem for number in range(1, 25))
    twin = next(other for other in others if other.blueprint.steps == first.blueprint.steps)
    idea, formulas, numbers = (
        "\n".join(line for block in hint for line in block_lines(block)) for hint in hints(first, "en")[:3]
    )
    assert "The idea" in idea and "=" not in idea and "=" in formulas and "In SI" not in formulas
    assert "1. " in numbers and hints(twin, "en")[1] == hints(first, "en")[1]
