"""Applying and undoing amendments. Tickets and rules are always worked out from the exam as it was printed."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from problemgen.errors import InputError
from problemgen.exam.model import Amendment, Correction, Exam, Grade, Marking, Part, Ruling, Task, Ticket, printed_label
from problemgen.locales import message
from problemgen.template.model import Tolerance


def amended(exam: Exam, amendment: Amendment) -> Exam:
    """Return the exam with one more amendment."""
    for target in filter(None, (*amendment.tolerances, *amendment.rulings)):
        parts_of(exam, target)
    for variant in amendment.names:
        exam.ticket(variant)
    result = with_amendments(exam.as_printed, (*exam.amendments, amendment))
    if not all(ticket.points for ticket in result.tickets):
        raise InputError(message("amend.nothing-left"))
    if (result.tickets, result.marking) == (exam.tickets, exam.marking):
        return exam
    return result


def undone(exam: Exam, count: int = 1) -> Exam:
    """Return the exam without its last amendments."""
    if count > len(exam.amendments):
        raise InputError(message("amend.nothing-to-undo", count=len(exam.amendments)))
    return with_amendments(exam.as_printed, exam.amendments[: len(exam.amendments) - count])


def with_amendments(printed: Exam, amendments: Sequence[Amendment]) -> Exam:
    """Return an exam that has no amendments yet with all of these."""
    if not amendments:
        return printed
    tickets, marking, corrected_at = printed.tickets, printed.marking, 0
    for index, amendment in enumerate(amendments):
        if correction := amendment.correction:
            tickets, marking, corrected_at = _corrected(printed, correction), correction.marking, index
    total, usual = tickets[0].points, _usual_tolerance(tickets)
    names = {variant: name for amendment in amendments for variant, name in amendment.names.items()}

    def task_of(task: Task) -> Task:
        bands = {
            part.quantity.name: _band(part, amendments, corrected_at, usual)
            for part in task.parts
            if not part.quantity.is_choice
        }
        rulings = {part.quantity.name: ruling for part in task.parts if (ruling := _ruling(part, amendments))}
        points = task.points
        if dropped := sum(ruling == "dropped" for ruling in rulings.values()):
            points *= 1 - dropped / len(task.parts)
        return replace(task, points=points, problem=replace(task.problem, tolerances=bands), rulings=rulings)

    tickets = tuple(
        replace(ticket, tasks=tuple(map(task_of, ticket.tasks)), student=names.get(ticket.variant, ticket.student))
        for ticket in tickets
    )
    marking = _with_scaled_grades(marking, total, {round(ticket.points, 9) for ticket in tickets})
    return replace(printed, tickets=tickets, marking=marking, amendments=tuple(amendments), original=printed)


def parts_of(exam: Exam, target: str) -> list[Part]:
    """Return the parts, on all tickets, that `2b` or `2` stands for. Refuse a target that no ticket has."""
    parts = [part for ticket in exam.tickets for part in ticket.parts]
    if found := [part for part in parts if _is_meant(part, target)]:
        return found
    known = sorted({part.label for part in parts}, key=lambda part: (len(part), part))
    raise InputError(message("amend.no-part", part=printed_label(target[:60], exam.letters), parts=", ".join(known)))


def band_for(part: Part, tolerance: Tolerance) -> float:
    """Return the absolute band, in SI, that a tolerance gives. Per cent of a key of zero leaves the band as it is."""
    return max(tolerance.relative * part.size, tolerance.absolute) or part.tolerance


def _is_meant(part: Part, target: str) -> bool:
    return target in ("", part.id, part.id[:-1])


def _corrected(printed: Exam, correction: Correction) -> tuple[Ticket, ...]:
    """Return the corrected tickets, and those that were added later, all with the corrected points."""
    tasks = [ticket.tasks for ticket in (*correction.tickets, *printed.tickets[len(correction.tickets) :])]
    return tuple(
        replace(ticket, tasks=tuple(replace(task, points=correction.points[task.number - 1]) for task in own))
        for ticket, own in zip(printed.tickets, tasks, strict=True)
    )


def _ruling(part: Part, amendments: Sequence[Amendment]) -> Ruling:
    found = [ruling for one in amendments for target, ruling in one.rulings.items() if _is_meant(part, target)]
    return found[-1] if found else ""


def _band(part: Part, amendments: Sequence[Amendment], corrected_at: int, usual: float) -> float:
    """Return a part's band after the amendments. What a teacher widened, a later correction does not narrow."""
    band, floor = part.tolerance, _own_band(part, usual)
    for index, amendment in enumerate(amendments):
        for target, tolerance in amendment.tolerances.items():
            if not _is_meant(part, target) or (not target and _is_fixed(part)):
                continue
            band = max(band_for(part, tolerance), 0 if target else floor, part.tolerance if index < corrected_at else 0)
            floor = band if target else floor
    return band


def _own_band(part: Part, usual: float) -> float:
    """Return the band that a part has for reasons of its own, such as a chart. The exam's tolerance keeps it."""
    if part.tolerance > usual * part.size * (1 + 1e-6):
        return part.tolerance
    own = part.quantity.tolerance or Tolerance()
    return min(part.tolerance, max(own.relative * part.size, own.absolute))


def _is_fixed(part: Part) -> bool:
    """Tell whether the template allows this answer no per cent at all, as for a standard size."""
    own = part.quantity.tolerance
    return bool(own and own.absolute and not own.relative)


def _usual_tolerance(tickets: Iterable[Ticket]) -> float:
    """Return the commonest relative tolerance. The bank's own setting is not stored."""
    numbers = (part for ticket in tickets for part in ticket.parts if not part.quantity.is_choice)
    counts = Counter(round(part.tolerance / part.size, 9) for part in numbers if part.size and not _is_fixed(part))
    return max(counts, key=lambda share: (counts[share], -share), default=0.0)


def _with_scaled_grades(marking: Marking, total: float, totals: set[float]) -> Marking:
    """Keep each grade at its share of the total, so that a perfect ticket still earns the best one."""
    if totals == {round(total, 9)} or not marking.grades:
        return marking
    grades = tuple(Grade(grade.least * max(totals) / total, grade.name) for grade in marking.grades)
    return replace(marking, grades=grades, out_of=max(totals) if len(totals) > 1 else 0.0)
