"""A theory question among the worked solutions: its text and options, the model answer or the reason, and the key."""

from problemgen.exam.theory.model import explanation, is_open, printed_options
from problemgen.locales import pick
from problemgen.render.answers import answer
from problemgen.render.document import Line, Paragraph, Solution
from problemgen.render.statement import statement
from problemgen.variants.model import Problem


def question_solution(problem: Problem, lang: str) -> Solution:
    """Return the question with its answer. Nothing is given, and there is nothing to find."""
    blueprint = problem.blueprint
    lines: list[Line] = [statement(problem, lang).text, *((option,) for option in printed_options(blueprint, lang))]
    if not is_open(blueprint) and (why := explanation(problem, lang)):
        lines.append((why,))
    # The layouts put a full stop after the answers.
    key = tuple(
        run.removesuffix(".") if isinstance(run, str) else run for run in answer(problem, blueprint.find[0], lang)
    )
    return Solution(pick(blueprint.title, lang), (), (), (), tuple(map(Paragraph, lines)), key)
