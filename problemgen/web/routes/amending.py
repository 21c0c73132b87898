"""Correcting an exam's marking. A change is first shown with the marks that it moves, and then confirmed."""

import re
import secrets
from dataclasses import replace
from typing import Any

from fastapi import APIRouter, Response

from problemgen.api.amending import Request, amend_exam
from problemgen.classroom.model import ClassMarks
from problemgen.classroom.moves import moves_since, totals_of
from problemgen.errors import InputError
from problemgen.exam.amending import with_amendments
from problemgen.exam.effects import effects, risks
from problemgen.exam.history import history_lines
from problemgen.exam.model import Amendment, Exam, Part
from problemgen.locales import message, pick
from problemgen.template.index import shipped_templates
from problemgen.web import changes, marking_forms, results
from problemgen.web.marker import Marker
from problemgen.web.own.model import WRITTEN, listed
from problemgen.web.pages import page, redirect
from problemgen.web.routes.tickets import drawn, home_of
from problemgen.web.storage import classes, jobs, revisions, work
from problemgen.web.storage.exams import Record
from problemgen.web.storage.revisions import Proposal
from problemgen.web.visit import Teacher, Visit

router = APIRouter(prefix="/teacher/exams/{exam_id}/amend")


@router.api_route("", methods=["GET", "POST"])
def form(exam_id: str, visit: Teacher) -> Response:
    record, name = drawn(visit, exam_id), secrets.token_hex(8)
    if not visit.is_post:
        return _form(visit, record)
    try:
        _propose(visit, record, name)
    except InputError as error:
        # The place of a tolerance's fault is the command line's option.
        return _form(visit, record, str(error).replace("--tolerance", message("web-marks.tolerance"), 1))
    return redirect(f"{home_of(exam_id)}/amend/{name}")


@router.api_route("/{name}", methods=["GET", "POST"])
def review(exam_id: str, name: str, visit: Teacher) -> Response:
    record, job = drawn(visit, exam_id), jobs.latest_for(visit.db, exam_id, "amend", name)
    if job and job.state != "done":
        return page(visit, "amendment", record=record, job=job)
    now, proposal = visit.course.marker(exam_id), revisions.proposed(visit.db, exam_id, name)
    if proposal is None or proposal.stamp != now.stamp:
        return _refused(visit, record, "web-marks.outdated")
    before, after = (history_lines(one, visit.lang) for one in (now.exam, proposal.exam))
    if len(before) == len(after):
        return _refused(visit, record, "amend.no-change")
    if visit.is_post:
        if not revisions.revise(visit.db, exam_id, proposal.exam, proposal.stamp):
            return _refused(visit, record, "web-marks.outdated")
        visit.course.runner.wake()
        return redirect(f"{home_of(exam_id)}/amend?saved")
    done = work.class_work(visit.db, exam_id)

    def marks(marker: Marker) -> ClassMarks:
        return results.class_marks(marker.exam, results.class_results(marker, done))

    return page(
        visit, "amendment",
        record=record, job=None, history=after,
        effects=list(effects(now.exam, proposal.exam)), warnings=[*proposal.warnings, *risks(now.exam, proposal.exam)],
        moves=moves_since(totals_of(marks(now)), marks(Marker(proposal.exam))),
    )  # fmt: skip


def _refused(visit: Visit, record: Record, phrase: str) -> Response:
    return page(visit, "amendment", 409 if visit.is_post else 200, record=record, job=None, refusal=message(phrase))


def _propose(visit: Visit, record: Record, name: str) -> None:
    marker = visit.course.marker(record.id)
    exam, request = marker.exam, _request(visit, record, marker.exam)
    if visit.typed("undo"):
        if visit.typed("stamp") != marker.stamp or visit.typed("undo") not in map(str, _undoable(record, exam)):
            raise InputError(message("web-marks.outdated"))
        kept = [one for index, one in enumerate(exam.amendments) if str(index) != visit.typed("undo")]
        result = with_amendments(exam.as_printed, kept)
    else:
        result = amend_exam(exam, request, lambda warning: None)
        if correction := _correction(visit, record):
            # A teacher's template may take any time, so it is worked out in a job's own process.
            asked: dict[str, Any] = {"tolerances": request.tolerances, "drop": request.drop, "award": request.award}
            visit.course.runner.add(
                jobs.queued(record.id, "amend", name, correction=correction, names=request.names, **asked)
            )
            return
        if result is exam:
            raise InputError(message("amend.no-change"))
    revisions.propose(visit.db, record.id, name, Proposal(result, marker.stamp or ""))


def _request(visit: Visit, record: Record, exam: Exam) -> Request:
    targets, tolerances = list(_targets(exam)), []
    for target in ("", *targets):
        if typed := visit.typed(f"tolerance-{target}" if target else "tolerance"):
            size = f"{typed} %" if re.fullmatch(r"[\d.,]+", typed) else typed
            tolerances.append(f"{target}={size}" if target else size)
    drop, award = ([one for one in targets if visit.typed(f"ruling-{one}") == ruling] for ruling in ("drop", "award"))
    names = {}
    if visit.typed("name"):
        variant = marking_forms.read_whole(visit.typed("variant"), 1, len(exam.tickets), message("classes.variant"))
        if variant in classes.holders_of(visit.db, record.id):
            raise InputError(message("web-marks.names-in-class"))
        names[variant] = visit.typed("name")
    return Request(tolerances, drop, award, names=names)


def _correction(visit: Visit, record: Record) -> str:
    """Keep the corrected files that the form names, and return the correction's name, or '' if it has none."""
    files, chosen = {upload.name: upload.data for upload in visit.all_uploads}, visit.typed("template")
    if files and chosen:
        raise InputError(message("web-marks.one-correction"), message("web-marks.wrong-key"))
    if problem := WRITTEN.find(visit.db, chosen):
        files = problem.files
    if files:
        return revisions.keep_correction(visit.db, record.id, changes.main_file(files), files)
    return chosen if chosen in shipped_templates() else ""


def _targets(exam: Exam) -> dict[str, list[Part]]:
    """Return each problem's number and then each of its parts' ids, with those parts on all tickets."""
    found: dict[str, list[Part]] = {}
    for part in (part for ticket in exam.tickets for part in ticket.parts):
        for target in (part.id[:-1], part.id):
            found.setdefault(target, []).append(part)
    return dict(sorted(found.items(), key=lambda item: (int(item[1][0].id[:-1]), item[0])))


def _undoable(record: Record, exam: Exam) -> list[int]:
    """Return the amendments that can be taken back. Names in a class's exam follow its list."""
    return [
        index
        for index, one in enumerate(exam.amendments)
        if not record.class_id or replace(one, date="", names={}) != Amendment()
    ]


def _form(visit: Visit, record: Record, error: str = "") -> Response:
    marker = visit.course.marker(record.id)
    exam, targets = marker.exam, _targets(marker.exam)
    titles = {
        target: " / ".join(
            dict.fromkeys(
                pick(part.problem.blueprint.title if target.isdigit() else part.quantity.title, visit.lang)
                for part in parts
            )
        )
        for target, parts in targets.items()
    }
    blueprints = {task.problem.blueprint.template: task.problem.blueprint for one in exam.tickets for task in one.tasks}
    known = {*shipped_templates(), *(one.id for one in listed(visit.db))}
    return page(
        visit, "amend",
        record=record, error=error, targets=targets, titles=titles, stamp=marker.stamp,
        history=history_lines(exam, visit.lang), undoable=_undoable(record, exam),
        templates={name: pick(one.title, visit.lang) for name, one in blueprints.items() if name in known},
    )  # fmt: skip
