"""A problem as a question that stands alone: with all that its ticket would print, and with its solution."""

import hashlib
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from problemgen.errors import InputError
from problemgen.exam.model import Exam, Part, Task
from problemgen.exam.theory.model import explanation, is_open, is_question
from problemgen.export.files import cut
from problemgen.kinds import NumberField, kind_of
from problemgen.locales import message, pick, say
from problemgen.render.document import capitalised
from problemgen.render.html import Html, text
from problemgen.render.math import atoms
from problemgen.render.math.tree import EQUALS, row
from problemgen.render.references import appendix
from problemgen.render.solution import solution
from problemgen.render.statement import conventions, statement
from problemgen.render.tickets import points


@dataclass(frozen=True)
class LmsQuestion:
    """One variant of a problem."""

    variant: int
    task: Task

    @cached_property
    def parts(self) -> tuple[Part, ...]:
        """Return the parts to ask. One that was dropped or awarded to all is at fault, so an LMS does not get it."""
        return tuple(part for part in self.task.parts if not part.ruling)

    @property
    def points(self) -> float:
        return self.task.points - sum(part.points for part in self.task.parts if part.ruling)


@dataclass(frozen=True)
class Pool:
    """A problem's variants, of which an LMS draws one."""

    number: int
    points: float
    questions: tuple[LmsQuestion, ...]


def pools(exam: Exam) -> list[Pool]:
    """Return the problems that have something to ask. Raises InputError if none has."""
    found = []
    for index, first in enumerate(exam.tickets[0].tasks):
        variants = (LmsQuestion(ticket.variant, ticket.tasks[index]) for ticket in exam.tickets)
        if questions := tuple(question for question in variants if question.parts):
            found.append(Pool(first.number, max(question.points for question in questions), questions))
    if not found:
        raise InputError(message("export.nothing-to-ask"))
    return found


def pool_title(number: int | str, worth: float, lang: str) -> str:
    return f"{say('paper.problem', lang, number=number)} ({points(worth, lang)})"


def question_name(exam: Exam, question: LmsQuestion, part: Part | None = None) -> str:
    """Name a question so that the teacher's list of them sorts in order."""
    problem = say("paper.problem", exam.lang, number=part.label if part else question.task.number)
    ticket = exam.heading(str(question.variant).zfill(len(str(len(exam.tickets)))))
    return cut(f"{problem}. {ticket}. {pick(question.task.problem.blueprint.title, exam.lang)}", 120)


def stamp(exam: Exam) -> str:
    """Return an identifier that differs between exams, so that importing one does not overwrite another."""
    givens = [str(stated.number) for task in exam.tickets[0].tasks for stated in task.problem.stated.values()]
    return "pg" + hashlib.sha256(ascii((exam.title, exam.lang, givens)).encode()).hexdigest()[:10]


def setting(exam: Exam, task: Task, html: Html) -> str:
    """Write all of a problem but what is to be found, as HTML."""
    problem, lang = task.problem, exam.lang
    stated = statement(problem, lang, exam.lookups, task.letters)
    tables = appendix([problem], exam.tables, lang) if exam.lookups == "appendix" else ()
    return (
        f"<p><strong>{text(stated.title)}</strong></p>{html.statement(stated, find=False)}"
        f"{html.appendix(tables)}{html.conventions(conventions([problem], lang))}"
    )


def worked(exam: Exam, task: Task, html: Html) -> str:
    """Write the worked solution, or a theory question's answer with its reason, as HTML."""
    problem, lang = task.problem, exam.lang
    if not is_question(problem.blueprint):
        return html.solution(solution(problem, lang, exam.lookups, task.letters))
    right = [] if is_open(problem.blueprint) else [kind_of(task.parts[0]).key(lang).text]
    lines = [text(line) for line in (*right, explanation(problem, lang)) if line]
    return f"<p><strong>{text(say('paper.answer', lang))}:</strong> {'<br />'.join(lines)}</p>" if lines else ""


def answer_boxes(question: LmsQuestion, html: Html, box: Callable[[Part], str]) -> str:
    """Write a line for each part, under its stage's title: `a) Flow rate Q = [box] L/s`."""
    if is_question(question.task.problem.blueprint):
        return f"<div>{box(question.parts[0])}</div>"
    lang, names = html.lang, {part.quantity.name for part in question.parts}
    stages = question.task.problem.blueprint.stages
    titles = {next((n for n in stage.find if n in names), ""): pick(stage.title, lang) for stage in stages}
    lines = [find_heading(lang)]
    for part in question.parts:
        if part.quantity.name in titles:
            lines.append(f"<p><em>{text(titles[part.quantity.name])}</em></p>")
        lines.append(f"<p>{part.letter})\u00a0{_answer_line(part, html, box(part))}</p>")
    if any(isinstance(kind_of(part).field(lang), NumberField) for part in question.parts):
        lines.append(small_print(say("export.type-numbers", lang)))
    return "".join(lines)


def find_heading(lang: str) -> str:
    return f"<p><strong>{text(say('paper.find', lang))}:</strong></p>"


def small_print(words: str) -> str:
    return f"<p><small>{text(words)}</small></p>"


def _answer_line(part: Part, html: Html, box: str) -> str:
    lang, quantity = html.lang, part.quantity
    title = capitalised(pick(quantity.title, lang))
    if not isinstance(kind_of(part).field(lang), NumberField):
        return f"{html.line((f'{title}:',))} {box}"
    before = html.line((f"{title} ", row(atoms.symbol_of(quantity, lang), EQUALS)))
    unit = atoms.unit_label(quantity.unit, lang)
    return f"{before} {box}\u00a0{html.line((unit,))}" if unit else f"{before} {box}"
