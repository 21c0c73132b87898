"""What a student's personal link opens: their term, and each piece of work in it."""

import time
from collections.abc import Iterator
from dataclasses import dataclass, replace

from fastapi import APIRouter, Response
from markupsafe import Markup
from starlette.responses import PlainTextResponse

from problemgen.api.practice import Attempt, Standing, is_solved, topics
from problemgen.api.suggesting import Tried, suggestions
from problemgen.exam.model import Task
from problemgen.locales import speak
from problemgen.web import problems, term
from problemgen.web.marker import Marker, is_written
from problemgen.web.pages import page, redirect, set_cookie
from problemgen.web.results import Result, result_of
from problemgen.web.storage import classes, exams, homework
from problemgen.web.storage.classes import Enrolled
from problemgen.web.storage.homework import Seat
from problemgen.web.storage.work import StudentWork, work_of
from problemgen.web.submitting import submit
from problemgen.web.visit import HOMEWORK, LinkHolder, Refusal, Visit, found

router = APIRouter(prefix="/h/{token}")

_WAY_BACK_SECONDS = 6 * 3600


@dataclass(frozen=True)
class Shown:
    task: Task
    stated: problems.ShownProblem
    boxes: list[problems.AnswerBox]
    outcome: str
    """Names the word that tells what became of the answers just sent."""
    solution: Markup | None


@router.api_route("", methods=["GET", "POST"])
def personal_page(token: str, visit: LinkHolder) -> Response:
    """Open a student's term or, for a link to one homework, only that."""
    holder = _holder(visit, token)
    return _homework(visit, token, holder) if isinstance(holder, Seat) else _term(visit, holder)


@router.get("/practice")
def practice(token: str, visit: LinkHolder) -> Response:
    """Go to the catalogue, whose pages then lead back here."""
    _holder(visit, token)
    response = redirect(f"/?lang={visit.lang}")
    set_cookie(visit, response, HOMEWORK, token, _WAY_BACK_SECONDS)
    return response


@router.api_route("/{exam_id}", methods=["GET", "POST"])
def piece_of_work(token: str, exam_id: str, visit: LinkHolder) -> Response:
    student = _holder(visit, token)
    variant = found(classes.variants_of(visit.db, student).get(exam_id) if isinstance(student, Enrolled) else None)
    if seat := homework.seat_at(visit.db, exam_id, variant):
        return _homework(visit, token, seat)
    # A ticket that has not been marked may not have been sat, so nothing of it is shown.
    done = term.visible(exams.hides_marks(visit.db, exam_id), work_of(visit.db, exam_id, variant))
    marker = visit.course.marker(found(exam_id if done.is_begun else None))
    result = result_of(marker, variant, done)
    return page(_in_language(visit, marker.exam.lang), "own-paper", exam=marker.exam, result=result, token=token)


def _holder(visit: Visit, token: str) -> Seat | Enrolled:
    holder = classes.student_by_token(visit.db, token) or homework.seat_of(visit.db, token)
    if holder is None:
        raise Refusal(404, "no-link")
    if not visit.course.links.allows(token):
        raise Refusal(429, "too-many")
    return holder


def _in_language(visit: Visit, lang: str) -> Visit:
    # This thread's context ends with the request.
    speak(lang)
    return replace(visit, lang=lang)


def _term(visit: Visit, student: Enrolled) -> Response:
    own = term.own_term(visit.course, found(classes.find(visit.db, student.class_id)), student)
    variants = classes.variants_of(visit.db, student)
    seats = [homework.seat_at(visit.db, one.record.id, variants[one.record.id]) for one in own.columns]
    lang = own.columns[-1].record.order.lang if own.columns else visit.lang
    titles = {listed.id: listed.title for topic in topics() for listed in topic.templates}
    tried = [one for result in reversed(own.lines[0].results) if result for one in _tried(result)]
    return page(
        _in_language(visit, lang), "own-term",
        term=own, seats=seats, token=student.token, now=time.time(),
        titles=titles, suggested=suggestions(tried, titles),
    )  # fmt: skip


def _tried(result: Result) -> Iterator[Tried]:
    """Yield a student's problems as practice knows them, with the mistakes made on paper and online."""
    wrong = (one for one in result.on_paper.parts if one.verdict == "wrong" and one.part.id not in result.unconfirmed)
    standings = {one.part.id: Standing(mistake=one.reason or "wrong", advice=one.hint) for one in wrong}
    standings |= result.work.standings
    for task in result.ticket.tasks:
        own = {part.id: standings[part.id] for part in task.parts if part.id in standings and not part.ruling}
        yield Tried(task.problem.blueprint.template, own, is_solved(task, own))


def _homework(visit: Visit, token: str, seat: Seat) -> Response:
    now, marker = time.time(), visit.course.marker(seat.exam)
    exam, visit = marker.exam, _in_language(visit, marker.exam.lang)
    ticket = exam.ticket(seat.variant)
    by_number = {str(task.number): task for task in ticket.tasks}
    answered = found(by_number.get(visit.typed("problem"))) if visit.is_post else None
    if answered and (part := visit.typed("read")):
        return PlainTextResponse(problems.reading(answered, part, visit.typed(part), exam.lang))
    sent = None
    if answered and seat.is_open(now):
        work, sent = submit(visit.db, marker, seat, answered, visit.form, now)
    else:
        work = work_of(visit.db, seat.exam, seat.variant)
    if work.answers and exams.hides_marks(visit.db, seat.exam):
        work = StudentWork(work.submissions, work.overrides)
    # What the grid holds for an open question is its points.
    points = {part.id: work.answers[part.id] for part in ticket.parts if part.id in work.answers and is_written(part)}
    online = result_of(marker, seat.variant, StudentWork(work.submissions, work.overrides, points))
    result = result_of(marker, seat.variant, work) if work.answers else online
    tasks = [answered] if answered and visit.wants_fragment else ticket.tasks
    shown = [_shown(visit, marker, seat, task, online, sent if task is answered else None, now) for task in tasks]
    is_refused = answered and _outcome(sent) in ("late", "no-attempts")
    return page(
        visit, "homework", 409 if is_refused else 200,
        exam=exam, ticket=ticket, seat=seat, now=now, shown=shown, result=result, online=online, token=token,
    )  # fmt: skip


def _shown(
    visit: Visit, marker: Marker, seat: Seat, task: Task, online: Result, sent: Attempt | None, now: float
) -> Shown:
    exam = marker.exam
    stated = (
        problems.without_body(task, exam.lang) if visit.wants_fragment else marker.stated(seat.variant, task.number)
    )
    standings = online.work.standings
    answering = problems.Answering(standings, sent, seat.terms.attempts, seat.is_open(now), online.set_points)
    outcome = _outcome(sent) if visit.typed("problem") == str(task.number) else ""
    solution = problems.solved(task, exam.lang, exam.lookups) if seat.shows_solutions(now) else None
    return Shown(task, stated, answering.boxes(task, stated), outcome, solution)


def _outcome(sent: Attempt | None) -> str:
    if sent is None:
        return "late"
    if sent.counted:
        return "partly-saved" if sent.unread or sent.refused else "saved"
    return "no-attempts" if sent.refused else "nothing-read" if sent.unread else "nothing-new"
