"""Downloading an exam's files. An export is made when it is first asked for, and results each time."""

import time
from collections.abc import Mapping
from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from fastapi import APIRouter, Response

from problemgen.errors import InputError
from problemgen.export.formats import Format
from problemgen.web import downloads, results, times
from problemgen.web.marking_forms import read_zone
from problemgen.web.pages import page, redirect
from problemgen.web.routes.tickets import drawn, home_of
from problemgen.web.storage import classes, exams, jobs, work
from problemgen.web.storage.exams import File, Record
from problemgen.web.storage.jobs import Job
from problemgen.web.visit import Teacher, Visit, found

router = APIRouter(prefix="/teacher/exams/{exam_id}")

_PATIENCE_SECONDS = 30


@router.get("/files/{name}")
def file(exam_id: str, name: str, visit: Teacher) -> Response:
    record = found(exams.find(visit.db, exam_id))
    if name == downloads.BANK:
        return send_file(visit, record, File(name, record.order.bank.encode()))
    if name in downloads.RESULTS:
        marker = visit.course.marker(drawn(visit, exam_id).id)
        marks = results.class_marks(marker.exam, results.class_results(marker, work.class_work(visit.db, exam_id)))
        return send_file(visit, record, downloads.result_file(marks, name))
    if (to := downloads.export_named(name)) and not _is_exported_soon(visit, drawn(visit, exam_id), to):
        return redirect(f"{home_of(exam_id)}/exports/{name}?asked")
    return stored_file(exam_id, name, visit)


@router.get("/earlier/files/{name}")
def stored_file(exam_id: str, name: str, visit: Teacher) -> Response:
    """Send a file as it is stored. Of a table that was marked by the first release, only such files are kept."""
    data = found(exams.file_data(visit.db, exam_id, name) or None)
    return send_file(visit, found(exams.find(visit.db, exam_id)), File(name, data))


@router.api_route("/exports/{name}", methods=["GET", "POST"])
def export(exam_id: str, name: str, visit: Teacher) -> Response:
    """Make an export, at once or with the options of its form, and show its notes beside the link to it."""
    record, to, error = drawn(visit, exam_id), found(downloads.export_named(name)), ""
    job = jobs.latest_for(visit.db, exam_id, "export", name)
    chosen = _chosen(visit, to) if visit.is_post else job.options["chosen"] if job else {}
    if visit.is_post:
        try:
            _queue(visit, record, to, chosen)
            return redirect(f"{home_of(exam_id)}/exports/{name}?asked")
        except InputError as fault:
            labels = {option.name: option.title(visit.lang) for option in to.options}
            error = str(InputError(fault.cause, labels.get(fault.place, fault.place)))
    # Opening the page again tries again. The page that waits does not.
    elif not to.options and not (job and job.failure and "asked" in visit.request.query_params):
        job = _export_job(visit, record, to)
    made = exams.stored_files(visit.db, exam_id).get(name)
    return page(visit, "export", record=record, to=to, job=job, made=made, chosen=chosen, error=error)


def _chosen(visit: Visit, to: Format) -> dict[str, Any]:
    chosen: dict[str, Any] = {"zone": visit.typed("zone")}
    for option in to.options:
        chosen[option.name] = visit.typed(option.name)
        if option.kind == "switch":
            chosen[option.name] = "yes" if option.name in visit.form else "no"
        elif option.kind == "several":
            chosen[option.name] = [choice for choice in option.choices if f"{option.name}-{choice}" in visit.form]
    return chosen


def _queue(visit: Visit, record: Record, to: Format, chosen: Mapping[str, Any]) -> None:
    given = {option.name: chosen[option.name] for option in to.options if chosen.get(option.name)}
    for name in (option.name for option in to.options if option.kind == "moment" and option.name in given):
        zone = read_zone(chosen["zone"])
        given[name] = datetime.fromtimestamp(times.read_time(given[name], zone, name), ZoneInfo(zone)).isoformat()
    to.read_options(given)
    visit.course.runner.add(jobs.queued(record.id, "export", to.file_name, to=to.name, given=given, chosen=chosen))


def _export_job(visit: Visit, record: Record, to: Format) -> Job | None:
    """Return the job that is making this file, with the options last chosen, or None if the file is there."""
    job = jobs.latest_for(visit.db, record.id, "export", to.file_name)
    if job and job.is_pending:
        return job
    if (made := exams.stored_files(visit.db, record.id).get(to.file_name)) and made.size and not (job and job.failure):
        return None
    _queue(visit, record, to, job.options["chosen"] if job else {})
    return jobs.latest_for(visit.db, record.id, "export", to.file_name)


def _is_exported_soon(visit: Visit, record: Record, to: Format) -> bool:
    job, end = _export_job(visit, record, to), time.monotonic() + _PATIENCE_SECONDS
    while job and job.is_pending and time.monotonic() < end:
        time.sleep(0.2)
        job = jobs.latest_for(visit.db, record.id, "export", to.file_name)
    return not job or job.state == "done"


def send_file(visit: Visit, record: Record, made: File) -> Response:
    """Send a file under a name that tells its exam from any other."""
    of = classes.find(visit.db, record.class_id)
    return send_named(visit, made, record.order.title, of.name if of else "", record.id[:4])


def send_named(visit: Visit, made: File, *words: str) -> Response:
    if not made.data:
        return page(visit, "error", 409, word="no-export", details=made.notes)
    return downloads.download(downloads.own_name(made.name, *words), made.data)
