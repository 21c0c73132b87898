"""A student's homework, at their personal link."""

import time
from dataclasses import dataclass, replace

from fastapi import APIRouter, Response
from markupsafe import Markup
from starlette.responses import PlainTextResponse

from problemgen.api.practice import Attempt
from problemgen.exam.model import Task
from problemgen.locales import speak
from problemgen.web import problems
from problemgen.web.pages import page
from problemgen.web.results import marks_of
from problemgen.web.storage import homework
from problemgen.web.storage.homework import Seat, Work
from problemgen.web.submitting import submit
from problemgen.web.visit import LinkHolder, Refusal, Visit, found

router = APIRouter()


@dataclass(frozen=True)
class Shown:
    task: Task
    stated: problems.ShownProblem
    boxes: list[problems.Box]
    outcome: str
    """Names the word that tells what became of the answers just sent."""
    solution: Markup | None


@router.api_route("/h/{token}", methods=["GET", "POST"])
def personal_page(token: str, visit: LinkHolder) -> Response:
    now, seat = time.time(), homework.seat_of(visit.db, token)
    if seat is None:
        raise Refusal(404, "no-link")
    if not visit.course.links.allows(token):
        raise Refusal(429, "too-many")
    exam = visit.course.exam(seat.exam)
    ticket, visit = exam.ticket(seat.variant), replace(visit, lang=exam.lang)
    # The page is in the exam's language. This thread's context ends with the request.
    speak(exam.lang)
    by_number = {str(task.number): task for task in ticket.tasks}
    answered = found(by_number.get(visit.typed("problem"))) if visit.is_post else None
    if answered and (part := visit.typed("read")):
        return PlainTextResponse(problems.reading(answered, part, visit.typed(part), exam.lang))
    sent = None
    if answered and seat.is_open(now):
        work, sent = submit(visit.db, exam, seat, answered, visit.form, now)
    else:
        work = homework.work_of(visit.db, seat)
    tasks = [answered] if answered and visit.wants_fragment else ticket.tasks
    shown = [_shown(visit, seat, task, work, sent if task is answered else None, now) for task in tasks]
    is_refused = answered and _outcome(sent) in ("late", "no-attempts")
    return page(
        visit, "homework", 409 if is_refused else 200,
        exam=exam, ticket=ticket, seat=seat, now=now, shown=shown, marks=marks_of(ticket, work),
    )  # fmt: skip


def _shown(visit: Visit, seat: Seat, task: Task, work: Work, sent: Attempt | None, now: float) -> Shown:
    exam, stated = visit.course.exam(seat.exam), visit.course.stated(seat.exam, seat.variant, task.number)
    answering = problems.Answering(work.standings, sent, seat.terms.attempts, seat.is_open(now), work.overrides)
    outcome = _outcome(sent) if visit.typed("problem") == str(task.number) else ""
    solution = problems.solved(task, exam.lang, exam.lookups) if seat.shows_solutions(now) else None
    return Shown(task, stated, answering.boxes(task, stated), outcome, solution)


def _outcome(sent: Attempt | None) -> str:
    if sent is None:
        return "late"
    if sent.counted:
        return "partly-saved" if sent.unread or sent.refused else "saved"
    return "no-attempts" if sent.refused else "nothing-read" if sent.unread else "nothing-new"
