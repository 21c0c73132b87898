"""Marking paper: the grid in which answers are typed, and the tables that are uploaded into it."""

from fastapi import APIRouter, Response

from problemgen.classroom.model import all_part_ids
from problemgen.classroom.repeats import REPEATS
from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web import downloads, marking_forms, results
from problemgen.web.marking_forms import is_edited
from problemgen.web.pages import page, redirect
from problemgen.web.results import Result
from problemgen.web.routes.gradebook import result_at
from problemgen.web.routes.tickets import drawn, home_of
from problemgen.web.storage import edits, exams, jobs, paper, work
from problemgen.web.storage.edits import Edit
from problemgen.web.storage.exams import Record
from problemgen.web.storage.paper import Writer
from problemgen.web.visit import Teacher, Visit

router = APIRouter(prefix="/teacher/exams/{exam_id}")


@router.get("/grid")
def grid(exam_id: str, visit: Teacher) -> Response:
    return _grid(visit, drawn(visit, exam_id))


@router.post("/grid/{seat}")
def save_row(exam_id: str, seat: int, visit: Teacher) -> Response:
    """Store the cells of one row that were changed or, with `confirm`, all that were sent."""
    record, error = drawn(visit, exam_id), ""
    before = result_at(visit, exam_id, seat)
    parts = before.ticket.parts
    sent = (
        part.id for part in parts if is_edited(visit, part.id) or (part.id in visit.form and visit.typed("confirm"))
    )
    typed = {part: Edit(visit.typed(f"shown-{part}"), " ".join(visit.typed(part).split())) for part in sent}
    try:
        points = marking_forms.read_points(visit, parts)
        scanned = {part for part, answer in before.work.answers.items() if answer.source == "scanned"}
        unread = {part for part, edit in typed.items() if part in scanned and "?" in edit.wanted}
        clashes = edits.set_answers(visit.db, exam_id, seat, {part: typed[part] for part in typed.keys() - unread})
        clashes += edits.set_points(visit.db, exam_id, seat, points) if points else []
        if clashes:
            error = message("web-marks.clash", parts=", ".join(one.label for one in parts if one.id in clashes))
        elif unread:
            error = message("web-scans.replace-mark")
    except InputError as fault:
        error = str(fault)
    if visit.wants_fragment:
        return _grid(visit, record, error, [result_at(visit, exam_id, seat)])
    return _grid(visit, record, error, refused=seat) if error else redirect(f"{home_of(exam_id)}/grid#row-{seat}")


@router.post("/students")
def add_row(exam_id: str, visit: Teacher) -> Response:
    record, most = drawn(visit, exam_id), len(visit.course.exam(exam_id).tickets)
    try:
        name = marking_forms.read_name(visit.typed("name"), message("web-class.name"))
        variant = marking_forms.read_whole(visit.typed("variant"), 1, most, message("classes.variant"))
    except InputError as error:
        return _grid(visit, record, str(error))
    with visit.db.writing() as connection:
        exams.lock(connection, exam_id)
        seat = paper.add_seat(connection, exam_id, Writer(variant, name))
    return redirect(f"{home_of(exam_id)}/grid#row-{seat}")


@router.post("/answers")
def upload(exam_id: str, visit: Teacher) -> Response:
    record, table = drawn(visit, exam_id), visit.uploads.get("answers")
    if table is None:
        return _grid(visit, record, message("web-teacher.no-file"))
    repeats = next((rule for rule in REPEATS if rule == visit.typed("repeats")), None)
    replaces = bool(visit.typed("replaces-typed"))
    visit.course.runner.add(jobs.queued(exam_id, "grade", table.name, table.data, repeats, replaces_typed=replaces))
    return redirect(f"{home_of(exam_id)}/grid?uploaded")


@router.post("/shown")
def show_marks(exam_id: str, visit: Teacher) -> Response:
    exams.hide_marks(visit.db, drawn(visit, exam_id).id, bool(visit.typed("hide")))
    return redirect(f"{home_of(exam_id)}/grid")


def _grid(
    visit: Visit, record: Record, error: str = "", rows: list[Result] | None = None, refused: int = 0
) -> Response:
    """Render the grid. The row `refused` keeps what was typed into it."""
    marker, job = visit.course.marker(record.id), jobs.latest(visit.db, record.id).get("grade")
    if rows is None:
        is_waiting = job and job.is_pending
        rows = [] if is_waiting else results.class_results(marker, work.class_work(visit.db, record.id))
    return page(
        visit, "grid", 400 if error and not visit.wants_fragment else 200,
        record=record, rows=rows, part_ids=all_part_ids(marker.exam), error=error, job=job, repeats=REPEATS,
        uploaded=exams.stored_files(visit.db, record.id).get(downloads.UPLOAD_NOTES), refused=refused,
        letters=marker.exam.letters,
    )  # fmt: skip
