"""What changes a drawn exam: its class's list, tickets for latecomers, and keys from corrected files."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date

from problemgen.api.amending import Request, amend_exam
from problemgen.classroom.roster import Member
from problemgen.errors import InputError
from problemgen.exam.amending import with_amendments
from problemgen.exam.latecomers import with_latecomers
from problemgen.exam.model import Amendment, Exam, Ticket
from problemgen.files.text import decode
from problemgen.files.yaml import parse_yaml
from problemgen.locales import message
from problemgen.web.builds.folders import folder_of, without
from problemgen.web.storage import classes, exams, revisions
from problemgen.web.storage.database import Database


def update(db: Database, exam_id: str, change: Callable[[Exam], Exam], *, rebuild: bool = True) -> None:
    """Store a change to an exam, working it out again if someone else changes the exam first."""
    while True:
        exam, stamp = exams.load_stamped(db, exam_id)
        changed = change(exam)
        if changed is exam or revisions.revise(db, exam_id, changed, stamp, rebuild=rebuild):
            return


def follow_class(db: Database, exam_id: str, *, rebuild: bool = True) -> None:
    """Put the names, groups and accounts of an exam's class on its tickets."""

    def named(exam: Exam) -> Exam:
        return _with_members(exam, {variant: one.member for variant, one in classes.holders_of(db, exam_id).items()})

    update(db, exam_id, named, rebuild=rebuild)


def _with_members(exam: Exam, members: Mapping[int, Member]) -> Exam:
    """Return the exam with these students. A printed name is corrected by an amendment, so tables may have either."""
    held = [(ticket, members[ticket.variant]) for ticket in exam.tickets if ticket.variant in members]
    if all(Member(ticket.student, ticket.group, ticket.account) == member for ticket, member in held):
        return exam

    def enrolled(ticket: Ticket) -> Ticket:
        member = members.get(ticket.variant, Member(ticket.student, ticket.group, ticket.account))
        return replace(ticket, student=ticket.student or member.name, group=member.group, account=member.account)

    names = {ticket.variant: member.name for ticket, member in held if ticket.student not in ("", member.name)}
    renaming = [Amendment(date.today().isoformat(), names=names)] if names else []
    printed = replace(exam.as_printed, tickets=tuple(map(enrolled, exam.as_printed.tickets)))
    return with_amendments(printed, (*exam.amendments, *renaming))


def with_more_tickets(db: Database, exam_id: str, exam: Exam, drawn: Exam) -> Exam:
    """Return the exam with a longer draw's further tickets, whose keys get the same corrections as the others."""
    longer = with_latecomers(exam.as_printed, drawn)
    for amendment in exam.amendments:
        again = amendment
        if made := amendment.correction:
            corrected = amended(db, exam_id, longer, Request(), made.bank, lambda warning: None)
            latest = [one.correction.tickets for one in corrected.amendments if one.correction]
            tickets = (*made.tickets, *(latest[-1] if latest else ())[len(made.tickets) :])
            again = replace(amendment, correction=replace(made, tickets=tickets))
        longer = with_amendments(longer.as_printed, (*longer.amendments, again))
    return longer


def amended(
    db: Database, exam_id: str, exam: Exam, request: Request, correction: str, warn: Callable[[str], None]
) -> Exam:
    """Amend an exam, with the keys from a kept correction's files or from the shipped template of that name."""
    files = exams.own_files(db, exam_id, correction)
    with folder_of({**exams.own_files(db, exam_id), **files}) as folder:
        source = folder / main_file(files) if files else correction
        result = amend_exam(exam, replace(request, bank=source), lambda warning: warn(without(folder, warning)))
    if result is exam or not (last := result.amendments[-1]).correction:
        return result
    named = replace(last, correction=replace(last.correction, bank=correction))
    return replace(result, amendments=(*result.amendments[:-1], named))


def main_file(files: Mapping[str, bytes]) -> str:
    """Return the name of the bank among a correction's files or, if there is none, of the one template."""
    texts = {name: data for name, data in files.items() if name.lower().endswith((".yaml", ".yml"))}
    nodes = {name: parse_yaml(decode(data, name), name) for name, data in texts.items()}
    for key in ("problems", "equations"):
        if names := [name for name, node in nodes.items() if isinstance(node, dict) and key in node]:
            break
    if len(names) != 1:
        raise InputError(message("web-marks.one-correction"), ", ".join(files)[:200])
    return names[0]
