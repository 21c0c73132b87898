"""Working an exam's keys out again with a corrected bank or template."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from problemgen.errors import InputError
from problemgen.exam.amending import band_for
from problemgen.exam.bank import Bank
from problemgen.exam.comparing import has_same_key, is_same_bank, templates_of
from problemgen.exam.model import Correction, Exam, Task, Ticket
from problemgen.exam.printed import PrintedSolver
from problemgen.exam.theory.correcting import with_corrected_questions
from problemgen.exam.theory.model import is_question
from problemgen.locales import message
from problemgen.template.model import Template, Tolerance
from problemgen.variants.dealer import Source
from problemgen.variants.schemes import source_for

Warn = Callable[[str], None]


def bank_correction(exam: Exam, bank: Bank, warn: Warn) -> Correction:
    """Return the correction that takes this bank's templates, tolerances, points and rules."""
    tickets = _latest(exam).tickets
    if len(bank.slots) != len(tickets[0].tasks):
        raise InputError(message("amend.other-count", bank=len(bank.slots), exam=len(tickets[0].tasks)), bank.id)
    printed = templates_of(tickets)
    offered = [
        names if slot.questions else {source.template.id for source in slot.sources}
        for slot, names in zip(bank.slots, printed, strict=True)
    ]
    for number, (slot, old, new) in enumerate(zip(bank.slots, printed, offered, strict=True), 1):
        missing = sorted(old - new)
        if not old & new and not is_same_bank(printed, offered):
            raise InputError(message("amend.other-templates", number=number, names=", ".join(missing)), slot.place)
        if missing:
            warn(message("amend.left-as-is", number=number, names=", ".join(missing)))
    corrected = _reworked(exam, [slot.sources for slot in bank.slots], warn, lambda old, new: new)
    corrected = with_corrected_questions(corrected, [slot.questions for slot in bank.slots], exam.lang, warn)
    return Correction(bank.id, tuple(slot.points for slot in bank.slots), bank.marking, corrected)


def template_correction(exam: Exam, template: Template, warn: Warn) -> Correction:
    """Return the correction of one template's problems. Tolerances, points and rules stay."""
    last = _latest(exam)
    printed = sorted({task.problem.blueprint.template for ticket in last.tickets for task in ticket.tasks})
    if template.id not in printed:
        raise InputError(message("amend.other-template", name=template.id, names=", ".join(printed)))
    sources = [[Source(template, tuple(template.asks))]] * len(last.points)
    return replace(last, bank=template.id, tickets=_reworked(exam, sources, warn, _with_old_tolerances))


def _latest(exam: Exam) -> Correction:
    """Return what a new correction starts from: the last one, or the exam as it was printed."""
    printed = exam.as_printed
    start = Correction("", tuple(task.points for task in printed.tickets[0].tasks), printed.marking, ())
    last = next((one.correction for one in reversed(exam.amendments) if one.correction), start)
    return replace(last, tickets=(*last.tickets, *printed.tickets[len(last.tickets) :]))


def _reworked(
    exam: Exam, sources: Sequence[Sequence[Source]], warn: Warn, finish: Callable[[Task, Task], Task]
) -> tuple[Ticket, ...]:
    """Return the tickets with each problem solved again by the source that has its template, if there is one."""
    solver, tickets = PrintedSolver(exam.lookups), _latest(exam).tickets
    broken: dict[tuple[int, str], list[str]] = {}

    def reworked(variant: int, task: Task) -> Task:
        blueprint = task.problem.blueprint
        fitting = [source for source in sources[task.number - 1] if source.template.id == blueprint.template]
        if not fitting or is_question(blueprint):
            return task
        source = next((source for source in fitting if blueprint.ask in source.asks), fitting[0])
        try:
            problem, rules = solver.solve(task.problem, source_for(source, task.problem))
        except InputError as error:
            refusal = message("amend.misfit", number=task.number, variant=variant, cause=error.cause)
            raise InputError(refusal, error.place or source.template.places[""]) from None
        for rule in () if has_same_key(problem, task.problem) else rules:
            broken.setdefault((task.number, rule), []).append(str(variant))
        return finish(task, replace(task, problem=problem))

    found = tuple(replace(one, tasks=tuple(reworked(one.variant, task) for task in one.tasks)) for one in tickets)
    for (number, rule), variants in broken.items():
        warn(message("amend.breaks", number=number, variants=", ".join(variants), rule=rule))
    return found


def _with_old_tolerances(old: Task, new: Task) -> Task:
    """Keep each tolerance at the same per cent of its key, since a template alone does not know the bank's."""
    bands = {}
    for before, after in zip(old.parts, new.parts, strict=True):
        if not after.quantity.is_choice:
            own = after.quantity.tolerance or Tolerance()
            is_absolute = not before.size or before.tolerance == (before.quantity.tolerance or own).absolute
            relative = own.relative if is_absolute else before.tolerance / before.size
            bands[after.quantity.name] = band_for(after, Tolerance(relative, own.absolute))
    return replace(new, problem=replace(new.problem, tolerances=bands))
