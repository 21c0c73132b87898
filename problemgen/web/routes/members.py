"""One student of a class: adding a latecomer, correcting a name, giving tickets and replacing the link."""

from dataclasses import dataclass

from fastapi import APIRouter, Response

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web import changes, class_forms, links
from problemgen.web.marking_forms import is_edited
from problemgen.web.pages import page, redirect
from problemgen.web.results import class_results
from problemgen.web.routes.classes import class_at, home_of
from problemgen.web.settings import MOST_VARIANTS
from problemgen.web.storage import classes, exams, work
from problemgen.web.storage.classes import Class, Enrolled
from problemgen.web.storage.exams import Record
from problemgen.web.storage.paper import FIRST_EXTRA
from problemgen.web.visit import Teacher, Visit, found

router = APIRouter(prefix="/teacher/classes/{class_id}/students")

_NEW = "new"


@dataclass(frozen=True)
class Offer:
    """The tickets that a student could be given in one exam."""

    record: Record
    unused: list[int]
    answered: dict[int, str]
    """Tickets of nobody in the class that have answers or a name, which is given. This student may have written one."""

    @property
    def choices(self) -> list[str]:
        new = [_NEW] if self.record.order.variants < MOST_VARIANTS else []
        return [*map(str, self.unused), *new, *map(str, self.answered)]


@router.api_route("/{student_id}", methods=["GET", "POST"])
def student(class_id: str, student_id: str, visit: Teacher) -> Response:
    """Show or change a student. The id `new` adds one."""
    of, error = class_at(visit, class_id), ""
    listed = {one.id: one for one in classes.students_of(visit.db, class_id)}
    enrolled = None if student_id == _NEW else found(listed.get(student_id))
    held = classes.variants_of(visit.db, enrolled) if enrolled else {}
    records = [record for record in exams.of_class(visit.db, class_id) if record.is_drawn]
    offers = [_offer(visit, record) for record in records if record.id not in held]
    if visit.is_post:
        try:
            return redirect(_save(visit, of, enrolled, offers))
        except InputError as fault:
            error = str(fault)
    groups = {one.member.group for one in listed.values()}
    return page(
        visit, "member",
        of=of, student=enrolled, error=error, offers=offers, details=class_forms.DETAILS,
        stored=class_forms.member_form(enrolled.member) if enrolled else {},
        held=[(record, held[record.id]) for record in records if record.id in held],
        usual_group=groups.pop() if len(groups) == 1 else "",
        counts={record.id: len(visit.course.exam(record.id).tickets) for record in records},
        link=links.link_to(visit, enrolled.token) if enrolled else "",
    )  # fmt: skip


def _save(visit: Visit, of: Class, enrolled: Enrolled | None, offers: list[Offer]) -> str:
    """Make the changes of the form, and return the address to go to."""
    db, change = visit.db, visit.typed("change")
    if change in ("link", "remove") and not visit.typed(f"sure-{change}"):
        raise InputError(message("web-class.tick-first"))
    if enrolled and change == "remove":
        classes.remove_student(db, enrolled)
        return home_of(of.id)
    form = class_forms.member_form(enrolled.member) if enrolled else {}
    form |= {detail: visit.typed(detail) for detail in class_forms.DETAILS if not enrolled or is_edited(visit, detail)}
    others = [one.member for one in classes.students_of(db, of.id) if not enrolled or one.id != enrolled.id]
    member = class_forms.read_member(form, others, message("web-class.name"))
    chosen = [(offer, choice) for offer in offers if (choice := visit.typed(f"ticket-{offer.record.id}"))]
    if taken := next((offer for offer, choice in chosen if choice not in offer.choices), None):
        raise InputError(message("web-class.ticket-taken"), taken.record.order.title)
    student_id = enrolled.id if enrolled else classes.add_student(db, of.id, member)
    if enrolled:
        classes.correct_student(db, enrolled, member)
    if enrolled and change == "link":
        classes.replace_link(db, enrolled)
    # A ticket that was taken just now is offered again on the page that follows.
    for offer, choice in chosen:
        classes.give_ticket(db, student_id, offer.record.id, None if choice == _NEW else int(choice))
    for record in exams.of_class(db, of.id):
        if record.is_drawn:
            changes.follow_class(db, record.id)
    visit.course.runner.wake()
    return f"{home_of(of.id)}/students/{student_id}?saved"


def _offer(visit: Visit, record: Record) -> Offer:
    held, done = classes.holders_of(visit.db, record.id), work.class_work(visit.db, record.id)
    rows = [row for row in class_results(visit.course.marker(record.id), done) if row.seat < FIRST_EXTRA]
    spare = [row for row in rows if row.seat not in held]
    answered = {row.seat: row.ticket.student for row in spare if row.ticket.student or row.work.is_begun}
    return Offer(record, [row.seat for row in spare if row.seat not in answered], answered)
