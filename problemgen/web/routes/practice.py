"""Practice, with no account."""

import time
from collections.abc import Callable, Sequence
from dataclasses import replace

from anyio import CapacityLimiter, to_thread
from fastapi import APIRouter, Response
from markupsafe import Markup
from starlette.responses import JSONResponse, PlainTextResponse

from problemgen.api.practice import OWN, PRACTICE_NUMBERS, Attempt, Topic, attempt, is_solved, marked_again, new_number
from problemgen.api.searching import search
from problemgen.api.suggesting import suggestions
from problemgen.exam.model import Marking, Task
from problemgen.web import practising, problems
from problemgen.web.pages import form_page, page, redirect
from problemgen.web.storage import homework, progress
from problemgen.web.storage.progress import Practised
from problemgen.web.visit import Anyone, Refusal, Visit

router = APIRouter()

_MOST_DRAWS = 12
_OWN_THREADS = CapacityLimiter(2)


@router.api_route("/", methods=["GET", "HEAD"])
async def catalogue(visit: Anyone, q: str = "") -> Response:
    return await to_thread.run_sync(_catalogue, visit, q, limiter=visit.course.practice_threads)


@router.get("/search")
async def found_templates(visit: Anyone, q: str = "") -> Response:
    """List the ids of the templates that match, for a page that narrows its gallery as one types."""

    def ids() -> list[str]:
        return search(practising.topics_with(visit.db), q)

    return JSONResponse(await to_thread.run_sync(ids, limiter=visit.course.practice_threads))


@router.get("/practice/{template}")
async def fresh_variant(template: str, visit: Anyone) -> Response:
    return await to_thread.run_sync(_fresh_variant, template, visit, limiter=_threads(visit, template))


@router.api_route("/practice/{template}/{number}", methods=["GET", "POST"])
async def variant(template: str, number: int, visit: Anyone) -> Response:
    if number not in PRACTICE_NUMBERS:
        raise Refusal(404, "not-found")
    return await to_thread.run_sync(_variant, template, number, visit, limiter=_threads(visit, template))


def _threads(visit: Visit, template: str) -> CapacityLimiter:
    """Queue the teacher's own templates apart, so that a slow one holds up no other practice."""
    return _OWN_THREADS if template.startswith(f"{OWN}-") else visit.course.practice_threads


def _catalogue(visit: Visit, query: str) -> Response:
    topics = practising.topics_with(visit.db)
    return page(
        visit,
        "catalogue",
        topics=topics,
        query=query,
        matching=search(topics, query),
        solved=progress.solved_counts(visit.db, visit.visitor),
        **_suggested(visit, topics),
    )


def _suggested(visit: Visit, topics: Sequence[Topic], besides: str = "") -> dict[str, object]:
    titles = {listed.id: listed.title for topic in topics for listed in topic.templates}
    found = suggestions(progress.history(visit.db, visit.visitor), titles)
    return {"titles": titles, "suggested": [one for one in found if one.template != besides]}


def _fresh_variant(template: str, visit: Visit) -> Response:
    for number in (new_number() for _ in range(_MOST_DRAWS)):
        drawn = practising.variant(visit.db, template, number, visit.lang)
        if not homework.is_withheld(visit.db, drawn.task.problem, time.time()):
            return redirect(f"/practice/{template}/{number}")
    raise Refusal(403, "withheld")


def _variant(template: str, number: int, visit: Visit) -> Response:
    drawn = practising.variant(visit.db, template, number, visit.lang)
    task, stated, lang = drawn.task, drawn.stated, visit.lang

    def hints() -> tuple[Markup, ...]:
        return drawn.hints or problems.practice_hints(template, number, lang)

    # Seeds of homework are out of a link's reach, but a small template may repeat its numbers by chance.
    if homework.is_withheld(visit.db, task.problem, time.time()):
        raise Refusal(403, "withheld")
    if part := visit.typed("read"):
        return PlainTextResponse(problems.reading(task, part, visit.typed(part), lang))
    state, sent = progress.load(visit.db, visit.visitor, template, number), None
    state = replace(state, standings=marked_again(task, state.standings, lang))
    if visit.is_post:
        state, sent = _after_form(visit, task, state, lambda: len(hints()))
        progress.save(visit.db, visit.visitor, state)
    steps, topics = hints() if state.hints else (), practising.topics_with(visit.db)
    answering = problems.Answering(state.standings, sent)
    return form_page(
        visit,
        "practice",
        topic=next(topic for topic in topics if template.startswith(f"{topic.family}-")),
        stated=stated,
        state=state,
        boxes=answering.boxes(task, stated),
        drafts=visit.form if visit.typed("hints") else {},
        is_solved=is_solved(task, state.standings),
        hints=steps[: state.hints],
        has_more_hints=not steps or state.hints < len(steps),
        **_suggested(visit, topics if is_solved(task, state.standings) else (), besides=template),
    )


def _after_form(
    visit: Visit, task: Task, state: Practised, steps: Callable[[], int]
) -> tuple[Practised, Attempt | None]:
    # The button names the hint that it opens, so sending the form again opens no further one.
    if wanted := visit.typed("hints"):
        count = int(wanted[:4]) if wanted.isdecimal() else steps()
        return replace(state, hints=min(steps(), max(state.hints, count))), None
    sent = attempt(task, state.standings, visit.form, Marking(), visit.lang)
    solved = state.solved or (is_solved(task, sent.standings) and (not state.hints or state.hints < steps()))
    return replace(state, standings=sent.standings, attempts=state.attempts + bool(sent.counted), solved=solved), sent
