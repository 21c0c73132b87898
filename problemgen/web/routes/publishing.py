"""Setting an exam as online homework: its terms, and the students' links."""

import time
from collections.abc import Mapping

from fastapi import APIRouter, Response

from problemgen.errors import InputError
from problemgen.locales import say
from problemgen.web import links, marking_forms, times
from problemgen.web.links import Card
from problemgen.web.pages import page, redirect
from problemgen.web.routes.files import send_file
from problemgen.web.routes.tickets import drawn, home_of
from problemgen.web.storage import classes, homework
from problemgen.web.storage.exams import File, Record
from problemgen.web.visit import Teacher, Visit, found

router = APIRouter(prefix="/teacher/exams/{exam_id}/homework")

_USUAL_TERMS = {"attempts": "3"}


@router.get("")
def overview(exam_id: str, visit: Teacher) -> Response:
    is_set = drawn(visit, exam_id).id in homework.all_terms(visit.db)
    return redirect(home_of(exam_id) + ("/gradebook" if is_set else "/homework/terms"))


@router.api_route("/terms", methods=["GET", "POST"])
def terms(exam_id: str, visit: Teacher) -> Response:
    record, earlier = drawn(visit, exam_id), homework.all_terms(visit.db).get(exam_id)
    now = time.time()
    are_out = earlier is not None and earlier.solutions <= now

    def form_again(form: Mapping[str, str], error: str = "", *, confirm: bool = False) -> Response:
        return page(
            visit, "terms",
            record=record, form=form, is_new=not earlier, error=error, are_out=are_out, confirm=confirm,
        )  # fmt: skip

    if not visit.is_post:
        return form_again(marking_forms.terms_form(earlier) if earlier else _USUAL_TERMS)
    try:
        stated = marking_forms.read_terms(visit)
    except InputError as error:
        return form_again(visit.form, str(error))
    # A slip in the date would hand out every solution, and that cannot be undone.
    if not earlier and stated.deadline < now:
        return form_again(visit.form, say("web-teacher.past-deadline", visit.lang))
    if stated.solutions <= now and not are_out and not visit.typed("sure"):
        return form_again(visit.form, say("web-teacher.past-solutions", visit.lang), confirm=True)
    homework.publish(visit.db, exam_id, len(visit.course.exam(exam_id).tickets), stated)
    return redirect(home_of(exam_id) + ("/gradebook" if earlier else "/homework/links"))


@router.get("/links")
def cards(exam_id: str, visit: Teacher) -> Response:
    record, home = drawn(visit, exam_id), home_of(exam_id)
    table = f"{home}/homework/files/{links.TABLE}"
    return links.cards_page(visit, _cards(visit, record), record.order.title, home, table, f"{home}/gradebook")


@router.get(f"/files/{links.TABLE}")
def table(exam_id: str, visit: Teacher) -> Response:
    record = drawn(visit, exam_id)
    written = links.table(_cards(visit, record), "classes.variant", record.order.lang)
    return send_file(visit, record, File(links.TABLE, written))


def _cards(visit: Visit, record: Record) -> list[Card]:
    """Return a card for each variant. A student of a class has the link that they use all term."""
    seats, lang = found(homework.seats(visit.db, record.id) or None), record.order.lang
    exam, held = visit.course.exam(record.id), classes.holders_of(visit.db, record.id)
    return [
        Card(
            exam.ticket(seat.variant).student,
            seat.variant,
            links.link_to(visit, held[seat.variant].token if seat.variant in held else seat.token),
            f"{say('web-teacher.deadline', lang)}: {times.time_text(seat.deadline, seat.terms.zone, lang)}",
        )
        for seat in seats
    ]
