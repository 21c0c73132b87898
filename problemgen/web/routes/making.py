"""Making an exam: its draft, a preview, and the order."""

from dataclasses import replace

from fastapi import APIRouter, Response
from starlette.responses import JSONResponse

from problemgen.api.searching import search
from problemgen.errors import InputError
from problemgen.template.listing import list_banks
from problemgen.web.drafts import changes, picks, trying
from problemgen.web.drafts.model import DRAFTS, Draft, copy_of, empty_draft, key_of, order_of
from problemgen.web.isolated import CHECKS, PREVIEWS
from problemgen.web.own.model import WRITTEN
from problemgen.web.pages import page, redirect
from problemgen.web.practising import topics_with
from problemgen.web.storage import classes, exams
from problemgen.web.storage.exams import Order
from problemgen.web.visit import Teacher, Visit, found

router = APIRouter(prefix="/teacher")


@router.get("/search")
def found_templates(visit: Teacher, q: str = "") -> Response:
    return JSONResponse(_matching(visit, q))


@router.get("/new")
def new(visit: Teacher, like: str = "", add: str = "") -> Response:
    """Show the draft. The address may name an exam to copy, a class to choose, or an own problem to add."""
    if like.isalnum() and exams.find(visit.db, like):
        return redirect(f"/teacher/new/{like}")
    draft, class_id = _stored(visit, ""), visit.request.query_params.get("class", "")
    if not add and not class_id:
        PREVIEWS.prepare(trying.check)
        return _page(visit, draft)
    editor = draft.editor(visit.lang)
    if add in WRITTEN.summaries(visit.db) and add not in draft.bank:
        editor.add("problems", {"template": add, "points": "1"})
    chosen = class_id if class_id.isalnum() else draft.class_id
    DRAFTS.save(visit.db, key_of(visit.db, visit.session, ""), replace(draft, bank=editor.text, class_id=chosen))
    return redirect("/teacher/new")


@router.get("/new/{like}")
def copy(like: str, visit: Teacher) -> Response:
    return _page(visit, _stored(visit, like))


@router.post("/new")
@router.post("/new/{like}")
def change(visit: Teacher, like: str = "") -> Response:
    key, draft = key_of(visit.db, visit.session, like), _stored(visit, like)
    action = visit.typed("do") or ("enter" if "base" in visit.form else "make")
    if action == "clear":
        DRAFTS.delete(visit.db, key)
        return redirect(visit.request.url.path)
    try:
        try:
            for changed in changes.steps(visit, draft):
                earlier, draft = draft.bank, changed
        finally:
            DRAFTS.save(visit.db, key, draft)
        if action in ("preview", "print", "make"):
            return _try(visit, draft, action, key)
    except InputError as error:
        return _page(visit, draft, str(error))
    return _page(visit, draft, earlier=earlier if action.startswith("remove") else "")


def _stored(visit: Visit, like: str) -> Draft:
    if draft := DRAFTS.find(visit.db, key_of(visit.db, visit.session, like)):
        return draft
    return copy_of(visit.db, found(exams.find(visit.db, like))) if like else empty_draft(visit.lang)


def _order(visit: Visit, draft: Draft) -> tuple[Order, dict[str, bytes]]:
    files = draft.all_files(visit.db)
    picks.check_columns(picks.picks_of(draft.editor(visit.lang), files))
    return order_of(visit.db, draft, visit.lang), files


def _try(visit: Visit, draft: Draft, action: str, key: str) -> Response:
    """Draw the draft as a trial. An exam is made only of one that passes."""
    order, files = _order(visit, draft)
    if action == "print":
        return Response(CHECKS.call(trying.printed_sample, order, files), media_type="application/pdf")
    sample = CHECKS.call(trying.sample, order, files)
    if action == "preview":
        return _page(visit, draft, sample=sample)
    order = replace(order, variants=sample.variants, notes=[*order.notes, *sample.warnings])
    exam_id = exams.add(visit.db, order, draft.class_id, files)
    DRAFTS.delete(visit.db, key)
    visit.course.runner.wake()
    return redirect(f"/teacher/exams/{exam_id}")


def _matching(visit: Visit, query: str) -> list[str]:
    return search(topics_with(visit.db, WRITTEN), query)


def _fault(visit: Visit, draft: Draft) -> str:
    """Say what stands in the way of making the exam, once it has a problem."""
    try:
        if draft.editor(visit.lang).get("problems"):
            # Reading "what if" questions draws variants, which may run away or fail.
            PREVIEWS.call(trying.check, *_order(visit, draft))
    except InputError as error:
        return str(error)
    return ""


def _page(
    visit: Visit, draft: Draft, error: str = "", sample: trying.Sample | None = None, earlier: str = ""
) -> Response:
    """Show the form. While the teacher types, only what follows from the fields is sent."""
    editor = draft.editor(visit.lang)
    totals = {"total": picks.total_of(editor), "error": error, "fault": "" if error or sample else _fault(visit, draft)}
    if visit.typed("do") == "save" and visit.wants_fragment:
        return page(visit, "new-status", **totals)
    return page(
        visit, "new", draft=draft, editor=editor, sample=sample, earlier=earlier, **totals,
        picks=picks.picks_of(editor, draft.all_files(visit.db)), theory_topics=picks.theory_topics(visit.lang),
        topics=topics_with(visit.db, WRITTEN), matching=_matching(visit, visit.typed("q")),
        classes=classes.newest_first(visit.db), banks=list_banks(),
    )  # fmt: skip
