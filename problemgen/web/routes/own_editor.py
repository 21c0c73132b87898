"""The editor of an own problem, with its preview."""

import re
import secrets
from collections.abc import Callable
from dataclasses import replace

from fastapi import APIRouter, Response

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web.editing import Editor
from problemgen.web.isolated import CHECKS, PREVIEWS, Worker
from problemgen.web.own import changes, trying
from problemgen.web.own.model import SHOWN, WRITTEN, OwnProblem
from problemgen.web.own.trying import Fault, TemplatePreview
from problemgen.web.pages import page, redirect
from problemgen.web.storage.database import digest
from problemgen.web.visit import Teacher, Visit, found
from problemgen.web.wording import with_field_labels

router = APIRouter(prefix="/teacher/problems")

_ROW_ACTIONS = ("up", "down", "remove")


@router.api_route("/{key}", methods=["GET", "POST"])
@router.api_route("/{key}/yaml", methods=["GET", "POST"])
def edit(key: str, visit: Teacher) -> Response:
    stored = found(WRITTEN.find(visit.db, key))
    tab = "yaml" if visit.request.url.path.endswith("/yaml") else "form"
    if not visit.is_post:
        return _editor(visit, stored, tab)
    try:
        return _after_form(visit, stored, tab)
    except InputError as fault:
        error = with_field_labels(str(fault)) if tab == "form" else str(fault)
        if visit.wants_fragment:
            return page(visit, "own-preview", error=error)
        return _editor(visit, found(WRITTEN.find(visit.db, key)), tab, error=error)


def _after_form(visit: Visit, stored: OwnProblem, tab: str) -> Response:
    action, _, argument = visit.typed("do").partition(" ")
    typed = problem = _as_typed(visit, stored, tab)
    if action == "check":
        return page(visit, "own-preview", checked=_tried(tab, CHECKS, trying.check, problem))
    if stored.page != visit.typed("page") and digest(stored.text) != visit.typed("seen") and action != "overwrite":
        if not visit.wants_fragment:
            raise InputError(message("web-own.stale"))
        return page(visit, "own-preview", 409, is_stale=True)
    changes.save(visit.db, typed, stored)
    if action != "save" and tab == "form":
        problem = _after_button(visit, typed, action, argument)
        changes.save(visit.db, problem, typed)
    _set_practice(visit, problem, action)
    if action == "tab":
        return redirect(f"/teacher/problems/{problem.id}{'/yaml' if argument == 'yaml' else ''}")
    if action == "exam":
        return redirect(f"/teacher/new?add={problem.id}")
    if action in ("save", "preview"):
        return _previewed(visit, problem, tab)
    return _editor(visit, problem, tab, earlier=typed.text if action == "remove" else "")


def _previewed(visit: Visit, problem: OwnProblem, tab: str) -> Response:
    """Answer the page's script with the preview alone. It asks for the longer check by itself."""
    number = int(visit.typed("number")) if re.fullmatch("[0-9]{1,6}", visit.typed("number")) else 1
    tried = _tried(tab, PREVIEWS, trying.preview, problem, visit.typed("ask"), number, visit.lang)
    if visit.wants_fragment:
        return page(visit, "own-preview", tried=tried, problem=problem, shown=SHOWN.find(visit.db, problem.id))
    return _editor(visit, problem, tab, tried=tried, checked=_tried(tab, CHECKS, trying.check, problem))


def _as_typed(visit: Visit, stored: OwnProblem, tab: str) -> OwnProblem:
    is_undone = visit.typed("do") == "undo"
    text = changes.checked_text(visit.form.get("earlier" if is_undone else "base", stored.text))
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


def _tried(tab: str, worker: Worker, function: Callable[..., TemplatePreview], *arguments: object) -> TemplatePreview:
    try:
        tried = worker.call(function, *arguments)
    except InputError as error:
        return TemplatePreview([Fault(str(error))])
    return tried.in_form_words() if tab == "form" else tried


def _editor(
    visit: Visit, problem: OwnProblem, tab: str, error: str = "", earlier: str = "", **outcomes: TemplatePreview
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
