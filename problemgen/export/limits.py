"""The lines that tell a teacher what an LMS will do differently from `check`."""

from collections import defaultdict
from collections.abc import Iterator

from problemgen.exam.model import Exam
from problemgen.exam.theory.model import is_open, is_question
from problemgen.export.options import ExportRequest
from problemgen.locales import message


def lms_limits(exam: Exam) -> Iterator[str]:
    """Say what no question bank for an LMS can carry."""
    rules = exam.marking
    if left_out := dict.fromkeys(part.label for ticket in exam.tickets for part in ticket.parts if part.ruling):
        yield message("export.left-out", parts=", ".join(left_out))
    if has_several_parts(exam) and rules.carried:
        yield message("export.no-carried")
    yield message("export.no-units")
    yield from _theory_limits(exam)
    if rules.without_unit < 1 or (rules.figures and rules.too_few_figures < 1):
        yield message("export.no-rules-of-form")
    if rules.grades:
        yield message("export.no-grades")
    if any(ticket.student for ticket in exam.tickets):
        yield message("export.no-roster")


def _theory_limits(exam: Exam) -> Iterator[str]:
    tasks = (task for ticket in exam.tickets for task in ticket.tasks)
    asked = [task for task in tasks if is_question(task.problem.blueprint) and not task.rulings]
    if by_hand := sorted({task.number for task in asked if is_open(task.problem.blueprint)}):
        yield message("export.by-hand", numbers=", ".join(map(str, by_hand)))
    places = defaultdict(set)
    for task in asked:
        places[task.problem.blueprint.template, task.problem.blueprint.find].add(task.number)
    if shared := sorted({number for numbers in places.values() if len(numbers) > 1 for number in numbers}):
        yield message("export.may-repeat", numbers=", ".join(map(str, shared)))


def practice_warnings(request: ExportRequest) -> tuple[str, ...]:
    """Warn of a practice quiz that gives away the keys of printed tickets."""
    return (message("export.quiz-printed"),) if request.options["practice"] and request.is_printed else ()


def has_several_parts(exam: Exam) -> bool:
    return any(len(task.problem.blueprint.find) > 1 for ticket in exam.tickets for task in ticket.tasks)
