"""Adding tickets and names to a stored exam. Its own tickets stay, however the bank would be drawn today."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from problemgen.errors import InputError
from problemgen.exam.amending import with_amendments
from problemgen.exam.comparing import givens_of, is_same_bank, starts_with, templates_of
from problemgen.exam.model import Exam, Task, Ticket
from problemgen.locales import message
from problemgen.solver.steps import equations_of


def adds_to(stored: Exam, drawn: Exam) -> bool:
    """Tell whether a draw of the same bank and seed has more tickets, names or forms, or last added some."""
    counts = len(stored.tickets), len(drawn.tickets)
    is_named = any(new.student and not old.student for old, new in zip(stored.tickets, drawn.tickets, strict=False))
    is_wider = stored.forms | drawn.forms != stored.forms
    is_filled = counts[0] == counts[1] and (is_named or is_wider or _ends_alike(stored.as_printed, drawn))
    return (
        (counts[0] < counts[1] or is_filled)
        and (stored.seed, stored.lang) == (drawn.seed, drawn.lang)
        and is_same_bank(templates_of(stored.tickets), templates_of(drawn.tickets))
    )


def with_latecomers(stored: Exam, drawn: Exam) -> Exam:
    """Return the stored exam with the drawn one's further tickets, to which its amendments apply too."""
    printed, count = stored.as_printed, len(stored.tickets)
    # Spare tickets may be added without the roster.
    is_spare = len(drawn.tickets) > count and not drawn.tickets[0].student
    kept = printed.tickets if is_spare else tuple(map(_named, printed.tickets, stored.tickets, drawn.tickets))
    columns = [_new_tasks(printed, drawn, index) for index in range(len(kept[0].tasks))]
    added = tuple(replace(ticket, tasks=tuple(map(next, columns))) for ticket in drawn.tickets[count:])
    if not _equations(added).isdisjoint(_equations(printed.tickets) - _equations(stored.tickets)):
        bank = [one.correction.bank for one in stored.amendments if one.correction][-1]
        raise InputError(message("building.uncorrected", bank=bank))
    whole = replace(printed, tickets=kept + added, look=drawn.look, forms=printed.forms | drawn.forms)
    return with_amendments(whole, stored.amendments)


def _ends_alike(printed: Exam, drawn: Exam) -> bool:
    """Tell whether only the later tickets are those of this draw, as after tickets were added from a changed bank."""
    first, last = (
        starts_with(replace(drawn, tickets=(drawn.tickets[end],)), replace(printed, tickets=(printed.tickets[end],)))
        for end in (0, -1)
    )
    return last and not first


def _named(printed: Ticket, amended: Ticket, drawn: Ticket) -> Ticket:
    if drawn.student not in (printed.student, amended.student) and amended.student:
        raise InputError(message("building.other-student", variant=printed.variant, name=amended.student))
    return replace(drawn, tasks=printed.tasks, student=printed.student or drawn.student)


def _new_tasks(printed: Exam, drawn: Exam, index: int) -> Iterator[Task]:
    """Yield one problem of each added ticket, with the same points and letters as on the stored ones.

    One that repeats a stored problem gives way to a problem of the drawn tickets that are not used.
    """
    count, points = len(printed.tickets), printed.tickets[0].tasks[index].points
    taken = {givens_of(ticket.tasks[index].problem) for ticket in printed.tickets}
    tasks = [ticket.tasks[index] for ticket in drawn.tickets]
    spares = (task for task in tasks[:count] if givens_of(task.problem) not in taken)
    for task in tasks[count:]:
        yield replace(
            next(spares, task) if givens_of(task.problem) in taken else task, points=points, letters=printed.letters
        )


def _equations(tickets: Iterable[Ticket]) -> set[tuple[str, ...]]:
    blueprints = {id(task.problem.blueprint): task.problem.blueprint for ticket in tickets for task in ticket.tasks}
    return {
        (blueprint.template, str(branch.left), str(branch.right))
        for blueprint in blueprints.values()
        for equation in equations_of(blueprint.steps)
        for branch in equation.branches
    }
