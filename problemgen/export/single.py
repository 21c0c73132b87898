"""Questions of one part each, for the formats that have one answer to a question."""

from dataclasses import dataclass, replace

from problemgen.exam.model import Exam, Part
from problemgen.export.questions import Pool, Question, find_heading, pool_title, question_name, setting
from problemgen.locales import pick
from problemgen.render.answers import answer
from problemgen.render.document import Line, Solution, capitalised
from problemgen.render.html import Html, text
from problemgen.render.solution import solution
from problemgen.solver.steps import steps_for
from problemgen.solver.tables import reads_a_chart
from problemgen.variants.model import Blueprint


@dataclass(frozen=True)
class PartQuestion:
    """One part of one variant, asked alone."""

    question: Question
    part: Part
    title: str
    setting: str
    """HTML, the same for all parts of the variant. It holds no answer."""
    solution: Solution
    """Only the steps that this part needs."""


@dataclass(frozen=True)
class QuestionGroup:
    """Questions of which an LMS draws one."""

    id: str
    title: str
    points: float
    singles: list[PartQuestion]


def groups(exam: Exam, pool: Pool, html: Html) -> list[QuestionGroup]:
    """Make a group for each part. Where variants differ in their number of parts, the longer ones share groups."""
    ids = [part.id for part in min((question.parts for question in pool.questions), key=len)]
    worth = pool.points / len(ids)
    found = [QuestionGroup(name, pool_title(name, worth, exam.lang), worth, []) for name in ids]
    for question in pool.questions:
        shared, parts = setting(exam, question.task, html), question.parts
        for index, part in enumerate(parts):
            single = PartQuestion(question, part, question_name(exam, question, part), shared, _solution(exam, part))
            found[index * len(ids) // len(parts)].singles.append(single)
    return found


def asked(single: PartQuestion, html: Html, label: Line) -> str:
    """Write the question as HTML. `label` is the symbol with the unit to answer in; a choice has none."""
    lang, quantity = html.lang, single.part.quantity
    stages = (stage for stage in single.part.problem.blueprint.stages if quantity.name in stage.find)
    stage = "".join(f"<p><em>{text(pick(stage.title, lang))}</em></p>" for stage in stages)
    title = capitalised(pick(quantity.title, lang))
    return (
        f"{single.setting}{find_heading(lang)}{stage}<p>{html.line((f'{title} ', *label) if label else (title,))}</p>"
    )


def _solution(exam: Exam, part: Part) -> Solution:
    problem, name = part.problem, part.quantity.name
    own = solution(replace(problem, blueprint=_narrowed(problem.blueprint, name)), exam.lang, exam.lookups)
    return replace(own, answers=answer(problem, name, exam.lang))


def _narrowed(blueprint: Blueprint, name: str) -> Blueprint:
    """Cut a blueprint down to the steps that one part needs.

    The drawings show every answer, so they go only with the last part, and with any that is read from a chart.
    """
    own = replace(blueprint, find=(name,), steps=steps_for(blueprint.steps, (name,)), stages=())
    keeps_drawings = name == blueprint.find[-1] or reads_a_chart(own.steps, own.tables)
    return own if keeps_drawings else replace(own, sweeps=(), figure=(), charts=())
