"""A teacher's exams: looking at one, downloading its files and marking a table of answers."""

from fastapi import APIRouter, Response

from problemgen.classroom.repeats import REPEATS
from problemgen.classroom.roster import Member, Roster
from problemgen.locales import say
from problemgen.web import downloads, problems
from problemgen.web.builds.runner import STOPPED
from problemgen.web.pages import page, redirect
from problemgen.web.storage import exams, homework, jobs
from problemgen.web.storage.exams import Record
from problemgen.web.visit import Refusal, Teacher, Visit, found

router = APIRouter(prefix="/teacher")


@router.get("")
def home(visit: Teacher) -> Response:
    return page(visit, "exams", records=exams.newest_first(visit.db), terms=homework.all_terms(visit.db))


@router.get("/exams/{exam_id}")
def exam_page(exam_id: str, visit: Teacher) -> Response:
    return _exam_page(visit, found(exams.find(visit.db, exam_id)))


def _exam_page(visit: Visit, record: Record, error: str = "") -> Response:
    latest, terms = jobs.latest(visit.db, record.id), homework.all_terms(visit.db).get(record.id)
    known = {member.name: member for member in record.order.members}
    return page(
        visit, "exam", 400 if error else 200,
        record=record, build=latest["build"], grade=latest.get("grade"), stopped=STOPPED, error=error,
        files=exams.stored_files(visit.db, record.id), names=downloads, terms=terms, repeats=REPEATS,
        taken=Roster(tuple(known.get(name, Member(name)) for name in record.order.roster)).taken(),
    )  # fmt: skip


@router.get("/exams/{exam_id}/preview")
def preview(exam_id: str, visit: Teacher, variant: int = 1) -> Response:
    record = drawn(visit, exam_id)
    exam = visit.course.exam(exam_id)
    ticket = exam.ticket(min(max(variant, 1), len(exam.tickets)))
    shown = [
        (
            task,
            visit.course.stated(exam_id, ticket.variant, task.number),
            problems.solved(task, exam.lang, exam.lookups),
        )
        for task in ticket.tasks
    ]
    return page(visit, "preview", record=record, ticket=ticket, heading=exam.heading(ticket.variant), shown=shown)


@router.get("/exams/{exam_id}/files/{name}")
def file(exam_id: str, name: str, visit: Teacher) -> Response:
    if name == downloads.BANK:
        return downloads.download(name, found(exams.find(visit.db, exam_id)).order.bank.encode())
    return downloads.download(name, found(exams.file_data(visit.db, exam_id, name) or None))


@router.post("/exams/{exam_id}/answers")
def answers(exam_id: str, visit: Teacher) -> Response:
    record, upload = found(exams.find(visit.db, exam_id)), visit.uploads.get("answers")
    if upload is None or not record.is_drawn:
        return _exam_page(visit, record, say(f"web-teacher.{'not-drawn' if upload else 'no-file'}", visit.lang))
    repeats = next((rule for rule in REPEATS if rule == visit.typed("repeats")), None)
    visit.db.write(jobs.queued(exam_id, "grade", upload.name, upload.data, repeats))
    visit.course.runner.call()
    return redirect(f"/teacher/exams/{exam_id}#marks")


@router.post("/exams/{exam_id}/delete")
def delete(exam_id: str, visit: Teacher) -> Response:
    if not visit.typed("sure"):
        return redirect(f"/teacher/exams/{exam_id}")
    exams.delete(visit.db, exam_id)
    return redirect("/teacher")


def drawn(visit: Visit, exam_id: str) -> Record:
    record = found(exams.find(visit.db, exam_id))
    if not record.is_drawn:
        raise Refusal(404, "not-found")
    return record
