"""A teacher's side of a homework: its terms, the links, the gradebook and each student's work."""

import time
from collections.abc import Mapping

import segno
from fastapi import APIRouter, Response
from markupsafe import Markup

from problemgen.classroom.model import all_part_ids
from problemgen.classroom.statistics import class_statistics
from problemgen.errors import InputError
from problemgen.files.sheets.writing import Entry, csv_bytes
from problemgen.locales import say
from problemgen.web import downloads, forms, problems, results
from problemgen.web.pages import page, redirect
from problemgen.web.routes.tickets import drawn
from problemgen.web.settings import is_loopback
from problemgen.web.storage import homework
from problemgen.web.storage.homework import Seat
from problemgen.web.visit import Refusal, Teacher, Visit, found

router = APIRouter(prefix="/teacher/exams/{exam_id}/homework")

_LINKS = "links.csv"
_USUAL_TERMS = {"attempts": "3"}


@router.get("")
def gradebook(exam_id: str, visit: Teacher, seen: int = -1) -> Response:
    record, seats = drawn(visit, exam_id), homework.seats(visit.db, exam_id)
    if not seats:
        return redirect(f"{_home(exam_id)}/terms")
    count = homework.submission_count(visit.db, exam_id)
    if count == seen and visit.wants_fragment:
        return Response(status_code=204)
    exam, work = visit.course.exam(exam_id), homework.class_work(visit.db, exam_id)
    marks = results.class_marks(exam, work)
    return page(
        visit, "gradebook",
        record=record, seats=seats, marks=marks, work=work, count=count, names=downloads,
        part_ids=all_part_ids(exam), in_columns=results.in_columns,
        statistics=class_statistics(marks), mistakes=results.commonest_mistakes(exam, work),
    )  # fmt: skip


@router.api_route("/terms", methods=["GET", "POST"])
def terms(exam_id: str, visit: Teacher) -> Response:
    record, earlier = drawn(visit, exam_id), homework.all_terms(visit.db).get(exam_id)
    now = time.time()
    are_out = earlier is not None and earlier.solutions <= now

    def form_again(form: Mapping[str, str], error: str = "", *, confirm: bool = False) -> Response:
        return page(
            visit, "terms", 400 if error else 200,
            record=record, form=form, is_new=not earlier, error=error, are_out=are_out, confirm=confirm,
        )  # fmt: skip

    if not visit.is_post:
        return form_again(forms.terms_form(earlier) if earlier else _USUAL_TERMS)
    try:
        stated = forms.read_terms(visit)
    except InputError as error:
        return form_again(visit.form, str(error))
    # A slip in the date would hand out every solution, and that cannot be undone.
    if not earlier and stated.deadline < now:
        return form_again(visit.form, say("web-teacher.past-deadline", visit.lang))
    if stated.solutions <= now and not are_out and not visit.typed("sure"):
        return form_again(visit.form, say("web-teacher.past-solutions", visit.lang), confirm=True)
    homework.publish(visit.db, exam_id, record.order.variants, stated)
    return redirect(_home(exam_id) if earlier else f"{_home(exam_id)}/links")


@router.get("/links")
def links(exam_id: str, visit: Teacher) -> Response:
    record, seats = drawn(visit, exam_id), _seats(visit, exam_id)
    is_local = not visit.course.settings.url and is_loopback(visit.request.url.hostname or "")
    tickets = visit.course.exam(exam_id).tickets
    cards = [(ticket, seat, _link(visit, seat)) for ticket, seat in zip(tickets, seats, strict=True)]
    return page(visit, "links", record=record, cards=cards, is_local=is_local, qr=_qr)


@router.get("/files/{name}")
def file(exam_id: str, name: str, visit: Teacher) -> Response:
    seats = _seats(visit, exam_id)
    exam = visit.course.exam(exam_id)
    if name == _LINKS:
        headings = ("classes.student", "classes.variant", "web-teacher.link")
        rows: list[list[Entry]] = [[say(heading, exam.lang) for heading in headings]]
        rows += [[exam.ticket(seat.variant).student, seat.variant, _link(visit, seat)] for seat in seats]
        return downloads.download(name, csv_bytes(rows, exam.lang))
    if name not in downloads.RESULTS:
        raise Refusal(404, "not-found")
    made = downloads.result_file(results.class_marks(exam, homework.class_work(visit.db, exam_id)), name)
    if not made.data:
        return page(visit, "error", 409, word="no-export", details=made.notes)
    return downloads.download(name, made.data)


@router.api_route("/students/{variant}", methods=["GET", "POST"])
def student(exam_id: str, variant: int, visit: Teacher) -> Response:
    seat = found(next((seat for seat in _seats(visit, exam_id) if seat.variant == variant), None))
    if not visit.is_post:
        return _student_page(visit, seat)
    try:
        _change(visit, seat)
    except InputError as error:
        return _student_page(visit, seat, str(error))
    return redirect(f"{_home(exam_id)}/students/{variant}?saved")


def _change(visit: Visit, seat: Seat) -> None:
    match visit.typed("change"):
        case "points":
            ticket = visit.course.exam(seat.exam).ticket(seat.variant)
            homework.set_overrides(visit.db, seat, forms.read_overrides(visit, ticket))
        case "deadline":
            later = forms.read_time(visit, "extension", seat.terms.zone) if visit.typed("extension") else None
            if later is not None and later < seat.terms.deadline:
                raise InputError(say("web-teacher.early-extension", visit.lang))
            homework.extend(visit.db, seat, later)
        case "link":
            homework.replace_link(visit.db, seat)


def _student_page(visit: Visit, seat: Seat, error: str = "") -> Response:
    exam, work = visit.course.exam(seat.exam), homework.work_of(visit.db, seat)
    ticket = exam.ticket(seat.variant)
    answering = problems.Answering(work.standings, limit=seat.terms.attempts, overrides=work.overrides)
    stated = [visit.course.stated(seat.exam, seat.variant, task.number) for task in ticket.tasks]
    shown = [(task, one.title, answering.boxes(task, one)) for task, one in zip(ticket.tasks, stated, strict=True)]
    return page(
        visit, "student", 400 if error else 200,
        record=drawn(visit, seat.exam), seat=seat, ticket=ticket, work=work, shown=shown, error=error,
        marks=results.marks_of(ticket, work), link=_link(visit, seat), now=time.time(),
        keys={part.id: problems.key(part, exam.lang) for part in ticket.parts},
    )  # fmt: skip


def _seats(visit: Visit, exam_id: str) -> list[Seat]:
    return found(homework.seats(visit.db, exam_id) or None)


def _home(exam_id: str) -> str:
    return f"/teacher/exams/{exam_id}/homework"


def _link(visit: Visit, seat: Seat) -> str:
    return f"{visit.site}/h/{seat.token}"


def _qr(link: str) -> Markup:
    # Trying all eight masks for the neatest takes several times as long, and any of them scans.
    return Markup(segno.make_qr(link, error="m", mask=2).svg_inline(omitsize=True, light="#fff"))
