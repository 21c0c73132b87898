"""Photographs of answer slips: uploading them, going through the doubtful answers, and each answer's picture."""

from fastapi import APIRouter, Response

from problemgen.locales import message
from problemgen.web.builds.scanning import as_printed, packed
from problemgen.web.pages import page, redirect
from problemgen.web.routes.tickets import drawn, home_of
from problemgen.web.storage import edits, jobs, scans
from problemgen.web.storage.edits import Edit
from problemgen.web.storage.scans import Scan
from problemgen.web.visit import Teacher, Visit, found

router = APIRouter(prefix="/teacher/exams/{exam_id}/scans")


@router.get("")
def pile(exam_id: str, visit: Teacher) -> Response:
    return _pile(visit, exam_id)


@router.post("")
def upload(exam_id: str, visit: Teacher) -> Response:
    record, files = drawn(visit, exam_id), visit.all_uploads
    if not files:
        return _pile(visit, exam_id, message("web-teacher.no-file"))
    data, names = packed([file.data for file in files]), [file.name for file in files]
    visit.course.runner.add(jobs.queued(record.id, "scan", upload=data, names=names))
    return redirect(f"{home_of(exam_id)}/scans")


@router.get("/review")
def review(exam_id: str, visit: Teacher, skip: int = 0) -> Response:
    """Show one doubtful answer: the first after those that the teacher has passed over."""
    return _review(visit, exam_id, skip)


@router.post("/review/{seat}/{part}")
def confirm(exam_id: str, seat: int, part: str, visit: Teacher, skip: int = 0) -> Response:
    answer = found(
        next((one for one in scans.written(visit.db, exam_id) if (one.seat, one.part) == (seat, part)), None)
    )
    typed = " ".join(visit.typed("typed")[:200].split())
    if "?" in typed:
        return _review(visit, exam_id, skip, message("web-scans.replace-mark"))
    typed = as_printed(visit.course.exam(exam_id), answer.variant, part, typed)
    if edits.set_answers(visit.db, exam_id, answer.seat, {part: Edit(visit.typed("shown"), typed)}):
        return _review(visit, exam_id, skip, message("web-marks.clash", parts=part))
    return redirect(f"{home_of(exam_id)}/scans/review?skip={skip}")


@router.post("/reports/{report}")
def settle(exam_id: str, report: str, visit: Teacher) -> Response:
    """Close a report. With a variant, its picture becomes that student's slip, and each answer waits to be typed."""
    exam = visit.course.exam(drawn(visit, exam_id).id)
    ticket = next((one for one in exam.tickets if str(one.variant) == visit.typed("variant")), None)
    if ticket:
        found(scans.report_picture(visit.db, exam_id, report) or None)
        scans.store(
            visit.db, exam_id, {(ticket.variant, part.id): Scan("?", "by-hand", report) for part in ticket.parts}
        )
    scans.close_report(visit.db, exam_id, report)
    return redirect(f"{home_of(exam_id)}/scans{'/review' if ticket else ''}")


@router.get("/reports/{report}/picture")
def report_picture(exam_id: str, report: str, visit: Teacher) -> Response:
    return _image(scans.report_picture(visit.db, exam_id, report))


@router.get("/slips/{variant}")
def slip(exam_id: str, variant: int, visit: Teacher) -> Response:
    record, own = drawn(visit, exam_id), [one for one in scans.written(visit.db, exam_id) if one.variant == variant]
    ticket = visit.course.exam(exam_id).ticket(found(own or None)[0].variant)
    return page(visit, "scan-slip", record=record, ticket=ticket, written={one.part: one for one in own})


@router.get("/slips/{variant}/{part}")
def picture(exam_id: str, variant: int, part: str, visit: Teacher) -> Response:
    is_there = 0 < variant <= drawn(visit, exam_id).order.variants
    return _image(scans.picture(visit.db, exam_id, variant, part) if is_there else None)


def _image(data: bytes | None) -> Response:
    picture = found(data or None)
    return Response(picture, media_type="image/png" if picture.startswith(b"\x89PNG") else "image/jpeg")


def _pile(visit: Visit, exam_id: str, error: str = "") -> Response:
    record, written = drawn(visit, exam_id), scans.written(visit.db, exam_id)
    return page(
        visit, "scans",
        record=record, error=error, job=jobs.latest(visit.db, exam_id).get("scan"),
        tickets=visit.course.exam(exam_id).tickets, read={one.variant for one in written},
        doubtful=sum(not one.is_confirmed for one in written), reports=scans.open_reports(visit.db, exam_id),
    )  # fmt: skip


def _review(visit: Visit, exam_id: str, skip: int, error: str = "") -> Response:
    record, waiting = drawn(visit, exam_id), [one for one in scans.written(visit.db, exam_id) if not one.is_confirmed]
    if not 0 <= skip < len(waiting):
        return redirect(f"{home_of(exam_id)}/scans")
    answer = waiting[skip]
    ticket = visit.course.exam(exam_id).ticket(answer.variant)
    return page(
        visit, "scan-review",
        record=record, error=error, answer=answer, ticket=ticket, skip=skip, left=len(waiting),
        part=next(part for part in ticket.parts if part.id == answer.part),
    )  # fmt: skip
