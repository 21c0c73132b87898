"""An exam's gradebook, and one student's answers, points, deadline and link."""

import time
from dataclasses import replace

from fastapi import APIRouter, Response

from problemgen.classroom.model import all_part_ids
from problemgen.classroom.statistics import class_statistics
from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web import downloads, links, marking_forms, problems, results
from problemgen.web.marking_forms import is_edited
from problemgen.web.pages import page, redirect
from problemgen.web.results import Result
from problemgen.web.routes.tickets import drawn, home_of
from problemgen.web.storage import classes, edits, exams, homework, paper, work
from problemgen.web.storage.exams import Record
from problemgen.web.storage.homework import Seat
from problemgen.web.storage.paper import FIRST_EXTRA, Writer
from problemgen.web.visit import Refusal, Teacher, Visit

router = APIRouter(prefix="/teacher/exams/{exam_id}")


@router.get("/gradebook")
def gradebook(exam_id: str, visit: Teacher, seen: int = -1) -> Response:
    record, count = drawn(visit, exam_id), homework.submission_count(visit.db, exam_id)
    if count == seen and visit.wants_fragment:
        return Response(status_code=204)
    marker = visit.course.marker(exam_id)
    rows = results.class_results(marker, work.class_work(visit.db, exam_id))
    marks = results.class_marks(marker.exam, rows)
    return page(
        visit, "gradebook",
        record=record, rows=rows, count=count, names=downloads, files=exams.stored_files(visit.db, exam_id),
        seats={seat.variant: seat for seat in homework.seats(visit.db, exam_id)}, part_ids=all_part_ids(marker.exam),
        statistics=class_statistics(marks), letters=marker.exam.letters,
        lms_notes={name: downloads.result_file(marks, name).notes for name in downloads.LMS_MARKS},
        mistakes=results.commonest_mistakes(marker.exam, rows),
    )  # fmt: skip


@router.api_route("/students/{seat}", methods=["GET", "POST"])
def student(exam_id: str, seat: int, visit: Teacher) -> Response:
    record = drawn(visit, exam_id)
    result = result_at(visit, exam_id, seat)
    if not visit.is_post:
        return _student_page(visit, record, result)
    if visit.typed("change") == "remove" and visit.typed("sure") and seat >= FIRST_EXTRA:
        with visit.db.writing() as connection:
            paper.remove_seat(connection, exam_id, seat)
        return redirect(f"{home_of(exam_id)}/grid")
    try:
        clashes = _change(visit, record, result)
    except InputError as error:
        return _student_page(visit, record, result_at(visit, exam_id, seat), str(error))
    if clashes:
        told = message(
            "web-marks.clash", parts=", ".join(one.label for one in result.ticket.parts if one.id in clashes)
        )
        return _student_page(visit, record, result_at(visit, exam_id, seat), told, has_clashed=True)
    return redirect(f"{home_of(exam_id)}/students/{seat}?saved")


def result_at(visit: Visit, exam_id: str, seat: int) -> Result:
    marker = visit.course.marker(exam_id)
    if not 1 <= seat <= len(marker.exam.tickets) and seat not in paper.writers_of(visit.db, exam_id):
        raise Refusal(404, "not-found")
    return results.result_of(marker, seat, work.work_of(visit.db, exam_id, seat))


def _change(visit: Visit, record: Record, result: Result) -> list[str]:
    """Save all that was changed on the page, whichever button was pressed. A fault in any field saves nothing.

    Returns the parts whose points someone else changed first.
    """
    db, online = visit.db, homework.seat_at(visit.db, record.id, result.seat)
    points, writer = marking_forms.read_points(visit, result.ticket.parts), _writer(visit, record, result)
    extension = _extension(visit, online) if online else None
    if visit.typed("change") in ("link", "remove") and not visit.typed("sure"):
        raise InputError(message("web-class.tick-first"))
    if writer:
        db.write(paper.seated(db, record.id, result.seat, writer))
    if online and is_edited(visit, "extension"):
        homework.extend(db, online, extension)
    if online and visit.typed("change") == "link":
        holder = classes.holders_of(db, record.id).get(result.seat)
        if holder:
            classes.replace_link(db, holder)
        else:
            homework.replace_link(db, online)
    return edits.set_points(db, record.id, result.seat, points)


def _writer(visit: Visit, record: Record, result: Result) -> Writer | None:
    """Return who wrote which variant, if the teacher changed that."""
    writer = old = result.work.writer or Writer(result.seat)
    if is_edited(visit, "variant"):
        most = len(visit.course.exam(record.id).tickets)
        variant = marking_forms.read_whole(visit.typed("variant"), 1, most, message("classes.variant"))
        writer = replace(writer, variant=variant)
    if is_edited(visit, "name"):
        name = visit.typed("name") and marking_forms.read_name(visit.typed("name"), message("web-class.name"))
        writer = replace(writer, name=name)
    return None if writer == old else writer


def _extension(visit: Visit, seat: Seat) -> int | None:
    if not is_edited(visit, "extension") or not visit.typed("extension"):
        return None
    later = marking_forms.read_time(visit, "extension", seat.terms.zone)
    if later < seat.terms.deadline:
        raise InputError(message("web-teacher.early-extension"))
    return later


def _student_page(
    visit: Visit, record: Record, result: Result, error: str = "", *, has_clashed: bool = False
) -> Response:
    marker, ticket = visit.course.marker(record.id), result.ticket
    online = homework.seat_at(visit.db, record.id, result.seat)
    holder = classes.holders_of(visit.db, record.id).get(result.seat)
    is_extra = result.seat >= FIRST_EXTRA
    return page(
        visit, "student",
        record=record, result=result, online=online, holder=holder, error=error, now=time.time(), is_extra=is_extra,
        stated=[marker.stated(ticket.variant, task.number) for task in ticket.tasks],
        keys={part.id: problems.key(part, marker.exam.lang) for part in ticket.parts},
        link=links.link_to(visit, holder.token if holder else online.token) if online else "",
        has_clashed=has_clashed,
        is_listed=not is_extra and bool(marker.exam.ticket(result.seat).student),
    )  # fmt: skip
