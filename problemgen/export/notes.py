"""The lines that tell a teacher what an LMS will do differently from `check`."""

from collections.abc import Iterator

from problemgen.exam.model import Exam


def common_notes(exam: Exam) -> Iterator[str]:
    """Names of phrases, for what no format can carry."""
    rules = exam.marking
    if has_several_parts(exam) and rules.carried:
        yield "no-carried"
    yield "no-units"
    if rules.without_unit < 1 or (rules.figures and rules.too_few_figures < 1):
        yield "no-rules-of-form"
    if rules.grades:
        yield "no-grades"
    if any(ticket.student for ticket in exam.tickets):
        yield "no-roster"


def has_several_parts(exam: Exam) -> bool:
    return any(len(task.problem.blueprint.find) > 1 for ticket in exam.tickets for task in ticket.tasks)
