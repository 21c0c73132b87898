"""Taking a question's key and model answer from a corrected bank. What the ticket printed stays."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from problemgen.errors import InputError
from problemgen.exam.model import Task, Ticket
from problemgen.exam.theory.model import AFTER_LETTER, Question, as_problem, is_question, printed_options
from problemgen.exam.theory.source import QuestionSource
from problemgen.locales import message, pick
from problemgen.variants.model import Problem


def with_corrected_questions(
    tickets: Sequence[Ticket], sources: Sequence[QuestionSource | None], lang: str, warn: Callable[[str], None]
) -> tuple[Ticket, ...]:
    """Return the tickets with each question as its problem's source has it. Other problems have None for a source."""
    columns = zip(zip(*(ticket.tasks for ticket in tickets), strict=True), sources, strict=True)
    corrected = [tuple(_column(tasks, source, lang, warn)) if source else tasks for tasks, source in columns]
    return tuple(replace(one, tasks=tasks) for one, tasks in zip(tickets, zip(*corrected, strict=True), strict=True))


def _column(tasks: Sequence[Task], source: QuestionSource, lang: str, warn: Callable[[str], None]) -> Iterator[Task]:
    known = {(question.topic, question.id): question for question in source.questions}
    number, missing = tasks[0].number, []
    for variant, task in enumerate(tasks, 1):
        blueprint = task.problem.blueprint
        if not is_question(blueprint):
            raise InputError(message("theory.was-a-problem", number=number), source.questions[0].place)
        if question := known.get((blueprint.template, blueprint.find[0])):
            yield replace(task, problem=_corrected(task.problem, question, lang, number))
        else:
            missing.append(str(variant))
            yield task
    if missing:
        warn(message("theory.left-as-is", number=number, variants=", ".join(missing)))


def _corrected(printed: Problem, question: Question, lang: str, number: int) -> Problem:
    words = [option.partition(AFTER_LETTER)[2] for option in printed_options(printed.blueprint, lang)]
    right = pick(question.options[question.right], lang) if question.options else ""
    if (right or words) and right not in words:
        raise InputError(message("theory.not-printed", number=number), question.place)
    options = tuple({lang: option} for option in words)
    new = as_problem(
        replace(question, options=options, right=words.index(right) if words else 0), range(len(words)), lang
    )
    quantities = {**printed.blueprint.quantities, question.id: new.blueprint.quantities[question.id]}
    if quantities == printed.blueprint.quantities and new.values[question.id] == printed.values[question.id]:
        return printed
    values = {**printed.values, question.id: new.values[question.id]}
    return replace(printed, blueprint=replace(printed.blueprint, quantities=quantities), values=values)
