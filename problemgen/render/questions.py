"""A theory question among the worked solutions: its text and options, the model answer or the reason, and the key."""

from problemgen.exam.theory.model import explanation, is_open, printed_options
from problemgen.locales import pick
from problemgen.render.answers import answer
from problemgen.render.document import Block, Formula, Line, Paragraph, Solution, run_on
from problemgen.render.math.values import symbols_of
from problemgen.render.statement import statement
from problemgen.variants.model import Problem


def question_solution(problem: Problem, lang: str) -> Solution:
    """Return the question with its answer. Nothing is given, and there is nothing to find."""
    blueprint = problem.blueprint
    lines: list[Line] = [statement(problem, lang).text, *((option,) for option in printed_options(blueprint, lang))]
    blocks: list[Block] = [Paragraph(line) for line in lines]
    symbols = symbols_of(blueprint, lang)
    if laws := [equation.branches[0] for equation in blueprint.spare_equations]:
        blocks.append(run_on([Formula((symbols.equation(law.left, law.right),)) for law in laws], ";"))
    if not is_open(blueprint) and (why := explanation(problem, lang)):
        blocks.append(Paragraph((why,)))
    # The layouts put a full stop after the answers.
    key = tuple(
        run.removesuffix(".") if isinstance(run, str) else run for run in answer(problem, blueprint.find[0], lang)
    )
    return Solution(pick(blueprint.title, lang), (), (), (), tuple(blocks), key)
