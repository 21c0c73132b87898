"""A teacher's exams: the list, one exam's page, its tickets, and more of them for latecomers."""

from fastapi import APIRouter, Response

from problemgen.classroom.names import name_key
from problemgen.classroom.roster import Member, Roster
from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web import changes, downloads, problems, results
from problemgen.web.marking_forms import read_whole
from problemgen.web.pages import page, redirect
from problemgen.web.settings import MOST_VARIANTS
from problemgen.web.storage import classes, exams, homework, jobs, revisions, work
from problemgen.web.storage.exams import Record
from problemgen.web.storage.paper import FIRST_EXTRA
from problemgen.web.visit import Refusal, Teacher, Visit, found

router = APIRouter(prefix="/teacher")


@router.get("")
def home(visit: Teacher) -> Response:
    records, names = exams.newest_first(visit.db), {one.id: one.name for one in classes.newest_first(visit.db)}
    return page(visit, "exams", records=records, terms=homework.all_terms(visit.db), classes=names)


@router.get("/exams/{exam_id}")
def exam_page(exam_id: str, visit: Teacher) -> Response:
    return _exam_page(visit, found(exams.find(visit.db, exam_id)))


def _exam_page(visit: Visit, record: Record, error: str = "") -> Response:
    known = {member.name: member for member in record.order.members}
    members = [known.get(name, Member(name)) for name in record.order.roster]
    if record.is_drawn and members:
        members = [Member(one.student or "—", one.group, one.account) for one in visit.course.exam(record.id).tickets]
    return page(
        visit, "exam",
        record=record, build=jobs.latest(visit.db, record.id)["build"], error=error, names=downloads,
        files=exams.stored_files(visit.db, record.id), terms=homework.all_terms(visit.db).get(record.id),
        taken=Roster(tuple(members)).taken(), of=classes.find(visit.db, record.class_id),
        others=[] if record.class_id else classes.newest_first(visit.db),
    )  # fmt: skip


@router.get("/exams/{exam_id}/preview")
def preview(exam_id: str, visit: Teacher, variant: int = 1) -> Response:
    record, marker = drawn(visit, exam_id), visit.course.marker(exam_id)
    exam = marker.exam
    ticket = exam.ticket(min(max(variant, 1), len(exam.tickets)))
    shown = [
        (task, marker.stated(ticket.variant, task.number), problems.solved(task, exam.lang, exam.lookups))
        for task in ticket.tasks
    ]
    return page(visit, "preview", record=record, ticket=ticket, heading=exam.heading(ticket.variant), shown=shown)


@router.post("/exams/{exam_id}/tickets")
def more_tickets(exam_id: str, visit: Teacher) -> Response:
    record = drawn(visit, exam_id)
    try:
        count = read_whole(
            visit.typed("variants"), record.order.variants, MOST_VARIANTS, message("web-teacher.variants")
        )
    except InputError as error:
        return _exam_page(visit, record, str(error))
    revisions.order_tickets(visit.db, exam_id, count)
    visit.course.runner.wake()
    return redirect(home_of(exam_id))


@router.post("/exams/{exam_id}/class")
def join_class(exam_id: str, visit: Teacher) -> Response:
    """Count an exam in a class's term. Students get the tickets with their names or, if all are blank, one each."""
    record, of = drawn(visit, exam_id), found(classes.find(visit.db, visit.typed("class")))
    listed = {name_key(one.member.name): one.member.name for one in classes.students_of(visit.db, of.id)}
    rows = results.class_results(visit.course.marker(exam_id), work.class_work(visit.db, exam_id))
    tickets = [row.ticket for row in rows if row.seat < FIRST_EXTRA]
    is_blank = not any(row.ticket.student or row.work.is_begun for row in rows)
    names = [*listed.values()] if is_blank else [listed.get(name_key(ticket.student), "") for ticket in tickets]
    if not record.class_id:
        with visit.db.writing() as connection:
            classes.add_exam(connection, exam_id, of.id, names[: len(tickets)])
        changes.follow_class(visit.db, exam_id)
        visit.course.runner.wake()
    return redirect(f"/teacher/classes/{of.id}")


@router.post("/exams/{exam_id}/delete")
def delete(exam_id: str, visit: Teacher) -> Response:
    if not visit.typed("sure"):
        return redirect(home_of(exam_id))
    exams.delete(visit.db, exam_id)
    return redirect("/teacher")


def drawn(visit: Visit, exam_id: str) -> Record:
    record = found(exams.find(visit.db, exam_id))
    if not record.is_drawn:
        raise Refusal(404, "not-found")
    return record


def home_of(exam_id: str) -> str:
    return f"/teacher/exams/{exam_id}"
