"""Practice, with no account."""

import time
from dataclasses import replace

from anyio import to_thread
from fastapi import APIRouter, Response
from starlette.responses import PlainTextResponse

from problemgen.api.practice import (
    PRACTICE_NUMBERS,
    Attempt,
    attempt,
    is_solved,
    marked_again,
    new_number,
    practice_task,
    topics,
)
from problemgen.exam.model import Marking, Task
from problemgen.template.index import shipped_templates
from problemgen.web import problems
from problemgen.web.pages import form_page, page, redirect
from problemgen.web.storage import homework, progress
from problemgen.web.storage.progress import Practised
from problemgen.web.visit import Anyone, Refusal, Visit, found

router = APIRouter()

_MOST_DRAWS = 12


@router.api_route("/", methods=["GET", "HEAD"])
def catalogue(visit: Anyone) -> Response:
    return page(visit, "catalogue", topics=topics(), solved=progress.solved_counts(visit.db, visit.visitor))


@router.get("/practice/{template}")
async def fresh_variant(template: str, visit: Anyone) -> Response:
    found(shipped_templates().get(template))
    return await to_thread.run_sync(_fresh_variant, template, visit, limiter=visit.course.practice_threads)


@router.api_route("/practice/{template}/{number}", methods=["GET", "POST"])
async def variant(template: str, number: int, visit: Anyone) -> Response:
    if template not in shipped_templates() or number not in PRACTICE_NUMBERS:
        raise Refusal(404, "not-found")
    return await to_thread.run_sync(_variant, template, number, visit, limiter=visit.course.practice_threads)


def _fresh_variant(template: str, visit: Visit) -> Response:
    for number in (new_number() for _ in range(_MOST_DRAWS)):
        if not homework.is_withheld(visit.db, practice_task(template, number).problem, time.time()):
            return redirect(f"/practice/{template}/{number}")
    raise Refusal(403, "withheld")


def _variant(template: str, number: int, visit: Visit) -> Response:
    task, lang = practice_task(template, number), visit.lang
    # Seeds of homework are out of a link's reach, but a small template may repeat its numbers by chance.
    if homework.is_withheld(visit.db, task.problem, time.time()):
        raise Refusal(403, "withheld")
    if part := visit.typed("read"):
        return PlainTextResponse(problems.reading(task, part, visit.typed(part), lang))
    state, sent = progress.load(visit.db, visit.visitor, template, number), None
    state = replace(state, standings=marked_again(task, state.standings, lang))
    if visit.is_post:
        state, sent = _after_form(visit, task, state)
        progress.save(visit.db, visit.visitor, state)
    stated = problems.practice_stated(template, number, lang)
    steps = problems.practice_hints(template, number, lang) if state.hints else ()
    answering = problems.Answering(state.standings, sent)
    return form_page(
        visit,
        "practice",
        topic=next(topic for topic in topics() if template.startswith(f"{topic.family}-")),
        stated=stated,
        state=state,
        boxes=answering.boxes(task, stated),
        drafts=visit.form if visit.typed("hints") else {},
        is_solved=is_solved(task, state.standings),
        hints=steps[: state.hints],
        has_more_hints=not steps or state.hints < len(steps),
    )


def _after_form(visit: Visit, task: Task, state: Practised) -> tuple[Practised, Attempt | None]:
    def steps() -> int:
        return len(problems.practice_hints(state.template, state.number, visit.lang))

    # The button names the hint that it opens, so sending the form again opens no further one.
    if wanted := visit.typed("hints"):
        count = int(wanted[:4]) if wanted.isdecimal() else steps()
        return replace(state, hints=min(steps(), max(state.hints, count))), None
    sent = attempt(task, state.standings, visit.form, Marking(), visit.lang)
    solved = state.solved or (is_solved(task, sent.standings) and (not state.hints or state.hints < steps()))
    return replace(state, standings=sent.standings, attempts=state.attempts + bool(sent.counted), solved=solved), sent
