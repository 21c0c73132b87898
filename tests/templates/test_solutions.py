"""What every shipped worked solution keeps to, whichever template it comes from."""

import re

import pytest
from pytest import approx

from problemgen.locales import LANGUAGES, say
from problemgen.render.document import Formula, Grid, Illustration, WorkedStep
from problemgen.render.math.tree import storeys
from problemgen.render.solution import solution
from problemgen.render.terminal import block_lines
from problemgen.render.writers import plain
from problemgen.solver.run import value_of
from problemgen.template.listing import list_templates
from tests.templates.support import problems

pytestmark = pytest.mark.parametrize(("name", "ask"), [(t.id, ask) for t in list_templates() for ask in t.asks])

REASON_AFTER_A_COMMA = re.compile(r"^[^.—]*, (оскільки|так как|since|because) ")
SYMBOL = r"[^\W\d][^\W²³⁴]*"


def steps(problem, lang):
    return [block for block in solution(problem, lang).blocks if isinstance(block, WorkedStep)]


def test_general_forms_give_every_variants_answer(name, ask):
    for problem in problems(name, ask):
        for part, form in problem.blueprint.general.items():
            assert value_of(form, problem.values, problem.blueprint.tables) == approx(problem.values[part], rel=1e-7)


def test_a_law_in_full_has_a_figure_for_its_sections(name, ask):
    problem = problems(name, ask)[0]
    if problem.blueprint.figure and any(explanation.law for explanation in problem.blueprint.explanations):
        assert any(isinstance(block, Illustration) for block in solution(problem, "en").blocks)


def test_steps_read_as_a_textbooks(name, ask):
    problem = problems(name, ask)[0]
    for lang in LANGUAGES[1:]:
        for step in steps(problem, lang):
            assert not REASON_AFTER_A_COMMA.search(plain.line(step.caption))
    asked = [plain.line((part,)) for part in solution(problem, "en").find if not isinstance(part, str)]
    for step in steps(problem, "en"):
        caption, *lines = (line.strip() for line in block_lines(step))
        formulas = [piece for block in step.blocks if isinstance(block, Formula) for piece in block.pieces]
        assert all(storeys(piece) <= 3 for piece in formulas if not isinstance(piece, str)), lines
        assert not re.search(r"/\(−[^\W\d]|−\(−[^\W\d]", " ".join(lines))
        if len(lines) == 1 and (same := re.match(rf"({SYMBOL}) = {SYMBOL} = [−\d]", lines[0])):
            assert same[1] in asked or caption.endswith("we have:"), lines
        if say("solution.graphically", "en") in caption or say("solution.by-trials", "en") in caption:
            kinds = [type(block) for block in step.blocks]
            assert kinds.index(Formula) < kinds.index(Grid)
            grid = step.blocks[kinds.index(Grid)]
            assert min(len(grid.rows), len(grid.rows[0])) >= 2
