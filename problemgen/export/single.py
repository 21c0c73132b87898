"""Questions of one part each, for the formats that have one answer to a question."""

from dataclasses import dataclass, replace

from problemgen.exam.model import Exam, Part
from problemgen.exam.theory.model import is_question
from problemgen.export.questions import LmsQuestion, Pool, find_heading, pool_title, question_name, setting, worked
from problemgen.locales import pick
from problemgen.render.answers import answer
from problemgen.render.document import Line, capitalised
from problemgen.render.html import Html, text
from problemgen.render.solution import solution
from problemgen.solver.steps import steps_for
from problemgen.solver.tables import reads_a_chart
from problemgen.variants.model import Blueprint


@dataclass(frozen=True)
class PartQuestion:
    """One part of one variant, asked alone."""

    question: LmsQuestion
    part: Part
    title: str
    setting: str
    """HTML, the same for all parts of the variant. It holds no answer."""

    def solution(self, exam: Exam, html: Html, converted: Line = ()) -> str:
        """Write only the steps that this part needs, as HTML. `converted` follows the answer."""
        problem, name = self.part.problem, self.part.quantity.name
        if is_question(problem.blueprint):
            return worked(exam, self.question.task, html)
        own = solution(replace(problem, blueprint=_narrowed(problem.blueprint, name)), exam.lang, exam.lookups)
        return html.solution(replace(own, answers=(*answer(problem, name, exam.lang), *converted)))


@dataclass(frozen=True)
class QuestionGroup:
    """Questions of which an LMS draws one."""

    id: str
    title: str
    points: float
    singles: list[PartQuestion]


def groups(exam: Exam, pool: Pool, html: Html) -> list[QuestionGroup]:
    """Make a group for each part. Where variants differ in their number of parts, the longer ones share groups."""
    fewest = min((question.parts for question in pool.questions), key=len)
    worth = pool.points / len(fewest)
    found = [QuestionGroup(part.id, pool_title(part.label, worth, exam.lang), worth, []) for part in fewest]
    for question in pool.questions:
        shared, parts = setting(exam, question.task, html), question.parts
        for index, part in enumerate(parts):
            single = PartQuestion(question, part, question_name(exam, question, part), shared)
            found[index * len(fewest) // len(parts)].singles.append(single)
    return found


def asked(single: PartQuestion, html: Html, label: Line) -> str:
    """Write the question as HTML. `label` is the symbol with the unit to answer in; a choice has none."""
    if is_question(single.part.problem.blueprint):
        return single.setting
    lang, quantity = html.lang, single.part.quantity
    stages = (stage for stage in single.part.problem.blueprint.stages if quantity.name in stage.find)
    stage = "".join(f"<p><em>{text(pick(stage.title, lang))}</em></p>" for stage in stages)
    title = capitalised(pick(quantity.title, lang))
    return (
        f"{single.setting}{find_heading(lang)}{stage}<p>{html.line((f'{title} ', *label) if label else (title,))}</p>"
    )


def _narrowed(blueprint: Blueprint, name: str) -> Blueprint:
    """Cut a blueprint down to the steps that one part needs.

    The drawings show every answer, so they go only with the last part, and with any that is read from a chart.
    """
    own = replace(blueprint, find=(name,), steps=steps_for(blueprint.steps, (name,)), stages=())
    keeps_drawings = name == blueprint.find[-1] or reads_a_chart(own.steps, own.tables)
    return own if keeps_drawings else replace(own, sweeps=(), figure=(), charts=())
