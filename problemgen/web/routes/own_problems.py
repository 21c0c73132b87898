"""A teacher's own problems: the list, and the editor with its preview."""

import io
import re
import secrets
import zipfile
from dataclasses import replace
from typing import Any

from fastapi import APIRouter, Response

from problemgen.api.authoring import starting_text
from problemgen.api.practice import topics
from problemgen.api.searching import search
from problemgen.errors import InputError
from problemgen.files.text import decode
from problemgen.locales import message
from problemgen.template.index import shipped_templates
from problemgen.web import practising
from problemgen.web.editing import Editor
from problemgen.web.isolated import CHECKS, PREVIEWS
from problemgen.web.own import changes, trying
from problemgen.web.own.model import SHOWN, WRITTEN, OwnProblem, listed, new_id
from problemgen.web.own.trying import Fault, Outcome
from problemgen.web.pages import page, redirect
from problemgen.web.settings import BANK_BYTES
from problemgen.web.storage.database import digest
from problemgen.web.visit import Refusal, Teacher, Visit, found

router = APIRouter(prefix="/teacher/problems")

_ROW_ACTIONS = ("up", "down", "remove")


@router.get("")
def listing(visit: Teacher, q: str = "") -> Response:
    return _listing(visit, q)


@router.post("")
def start(visit: Teacher) -> Response:
    """Start from the example, from a copy of a shipped or an own problem, or from a template's file."""
    source, problem = visit.typed("copy"), OwnProblem(new_id(), "")
    try:
        if upload := visit.uploads.get("file"):
            problem = replace(problem, text=_sized(decode(upload.data, upload.name)))
            if "equations" not in Editor(problem.text, upload.name, visit.lang).data:
                raise InputError(message("web-own.not-a-template"), upload.name)
        elif not source or source in shipped_templates():
            problem = replace(problem, text=starting_text("template", source or None, visit.lang))
        else:
            problem = replace(found(WRITTEN.find(visit.db, source)), id=problem.id)
    except InputError as error:
        return _listing(visit, "", str(error))
    _save(visit, replace(problem, text=re.sub(r"(?m)^id: .*", f"id: {problem.id}", _sized(problem.text), count=1)))
    return redirect(f"/teacher/problems/{problem.id}")


def _listing(visit: Visit, query: str, error: str = "") -> Response:
    matching = {one.id for topic in search(topics(), query) for one in topic.templates}
    return page(
        visit, "own-problems", 400 if error else 200, own=listed(visit.db), shown=SHOWN.summaries(visit.db),
        topics=topics(), query=query, matching=matching, error=error,
    )  # fmt: skip


@router.get("/{key}/picture.svg")
def picture(key: str, visit: Teacher) -> Response:
    """Draw an own problem for the teacher's galleries. One with faults is left blank."""
    return Response(practising.written_picture(visit.db, key, visit.lang), media_type="image/svg+xml")


@router.get("/{key}/files.zip")
def download(key: str, visit: Teacher) -> Response:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in found(WRITTEN.find(visit.db, key)).files.items():
            archive.writestr(name, data)
    headers = {"content-disposition": f'attachment; filename="{key}.zip"'}
    return Response(packed.getvalue(), headers=headers, media_type="application/zip")


@router.post("/{key}/delete")
def delete(key: str, visit: Teacher) -> Response:
    if not visit.typed("sure"):
        return redirect(f"/teacher/problems/{key}")
    for kept in (SHOWN, WRITTEN):
        kept.delete(visit.db, key)
    return redirect("/teacher/problems")


@router.api_route("/{key}", methods=["GET", "POST"])
@router.api_route("/{key}/{tab}", methods=["GET", "POST"])
def edit(key: str, visit: Teacher, tab: str = "form") -> Response:
    stored = found(WRITTEN.find(visit.db, key))
    if tab not in ("form", "yaml"):
        raise Refusal(404, "not-found")
    if not visit.is_post:
        return _editor(visit, stored, tab)
    action, _, argument = visit.typed("do").partition(" ")
    try:
        problem = _as_typed(visit, stored, tab)
        if action == "check":
            return page(visit, "own-preview", checked=_tried(CHECKS, trying.check, problem))
        if stored.page != visit.typed("page") and digest(stored.text) != visit.typed("seen") and action != "overwrite":
            if not visit.wants_fragment:
                raise InputError(message("web-own.stale"))
            return page(visit, "own-preview", 409, is_stale=True)
        typed = _save(visit, problem, stored)
        if action != "save" and tab == "form":
            problem = _save(visit, _after_button(visit, problem, action, argument), problem)
        _set_practice(visit, problem, action)
    except InputError as error:
        if visit.wants_fragment:
            return page(visit, "own-preview", 400, error=str(error))
        return _editor(visit, found(WRITTEN.find(visit.db, key)), tab, error=str(error))
    if action in ("tab", "exam"):
        targets = {"form": f"/teacher/problems/{key}", "yaml": f"/teacher/problems/{key}/yaml"}
        return redirect(targets.get(argument, f"/teacher/new?add={key}"))
    if action != "save" and (visit.wants_fragment or action != "preview"):
        return _editor(visit, problem, tab, earlier=typed.text if action == "remove" else "")
    number = int(visit.typed("number")) if re.fullmatch("[0-9]{1,6}", visit.typed("number")) else 1
    tried = _tried(PREVIEWS, trying.preview, problem, visit.typed("ask"), number, visit.lang)
    if visit.wants_fragment:
        return page(visit, "own-preview", tried=tried, problem=problem, shown=SHOWN.find(visit.db, key))
    return _editor(visit, problem, tab, tried=tried, checked=_tried(CHECKS, trying.check, problem))


def _as_typed(visit: Visit, stored: OwnProblem, tab: str) -> OwnProblem:
    is_undone = visit.typed("do") == "undo"
    text = _sized(visit.form.get("earlier" if is_undone else "base", stored.text))
    if tab == "form" and not is_undone:
        editor = Editor(text, stored.file_name, visit.lang)
        editor.apply(visit.form)
        text = editor.text
    return replace(stored, text=text, page=visit.typed("page"))


def _set_practice(visit: Visit, problem: OwnProblem, action: str) -> None:
    if action == "show":
        CHECKS.call(trying.draw_every_ask, problem, visit.lang)
        SHOWN.save(visit.db, problem.id, problem, changes.title_of(problem))
    if action == "hide":
        SHOWN.delete(visit.db, problem.id)


def _after_button(visit: Visit, problem: OwnProblem, action: str, argument: str) -> OwnProblem:
    editor = Editor(problem.text, problem.file_name, visit.lang)
    if action in _ROW_ACTIONS:
        editor.rearrange(action, argument)
    changes.add_entries(editor, visit.form, argument if action == "add" else "")
    if upload := visit.uploads.get("picture"):
        return changes.with_picture(problem, editor, *PREVIEWS.call(trying.reduced_picture, upload.name, upload.data))
    if action in ("no-figure", "drawing"):
        return (changes.with_drawing if action == "drawing" else changes.without_figure)(problem, editor)
    return replace(problem, text=editor.text)


def _tried(worker: Any, function: Any, *arguments: Any) -> Outcome:
    try:
        outcome: Outcome = worker.call(function, *arguments)
    except InputError as error:
        return Outcome([Fault(str(error))])
    return outcome


def _sized(text: str) -> str:
    if len(text.encode()) > BANK_BYTES:
        raise InputError(message("web-own.too-large", most=BANK_BYTES // 1000))
    return text.replace("\r\n", "\n")


def _save(visit: Visit, problem: OwnProblem, earlier: OwnProblem | None = None) -> OwnProblem:
    """Store the problem if it has changed. Merely opening it must not make another tab's edits stale."""
    if earlier is None or problem.files != earlier.files:
        WRITTEN.save(visit.db, problem.id, problem, changes.title_of(problem))
    return problem


def _editor(
    visit: Visit, problem: OwnProblem, tab: str, error: str = "", earlier: str = "", **outcomes: Outcome
) -> Response:
    """Show the form or, when asked or when the text cannot be read, the YAML."""
    status, editor = 400 if error else 200, None
    try:
        editor = Editor(problem.text, problem.file_name, visit.lang) if tab == "form" else None
    except InputError:
        error = message("web-own.mend-the-yaml")
    return page(
        visit, "own-problem", status, problem=problem, editor=editor, title=changes.title_of(problem), glossary=changes,
        shown=SHOWN.find(visit.db, problem.id), seen=digest(problem.text), error=error, earlier=earlier,
        page=visit.typed("page") or secrets.token_hex(8), **outcomes,
    )  # fmt: skip
