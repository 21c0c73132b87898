"""A teacher's own problems: listing, starting, downloading and deleting them."""

import re
from dataclasses import replace

from fastapi import APIRouter, Response

from problemgen.api.authoring import starting_text
from problemgen.api.practice import topics
from problemgen.api.searching import search
from problemgen.errors import InputError
from problemgen.files.archives import zipped
from problemgen.files.text import decode
from problemgen.locales import message
from problemgen.template.index import shipped_templates
from problemgen.web import practising
from problemgen.web.editing import Editor
from problemgen.web.isolated import PREVIEWS
from problemgen.web.own import changes, trying
from problemgen.web.own.model import SHOWN, WRITTEN, OwnProblem, listed, new_id
from problemgen.web.pages import page, redirect
from problemgen.web.visit import Teacher, Visit, found

router = APIRouter(prefix="/teacher/problems")


@router.get("")
def listing(visit: Teacher, q: str = "") -> Response:
    PREVIEWS.prepare(trying.preview)
    return _listing(visit, q)


@router.post("")
def start(visit: Teacher) -> Response:
    """Start from the example, from a copy of a shipped or an own problem, or from a template's file."""
    source, problem = visit.typed("copy"), OwnProblem(new_id(), "")
    try:
        if upload := visit.uploads.get("file"):
            problem = replace(problem, text=changes.checked_text(decode(upload.data, upload.name)))
            if "equations" not in Editor(problem.text, upload.name, visit.lang).data:
                raise InputError(message("web-own.not-a-template"), upload.name)
        elif not source or source in shipped_templates():
            problem = replace(problem, text=starting_text("template", source or None, visit.lang))
        else:
            problem = replace(found(WRITTEN.find(visit.db, source)), id=problem.id)
    except InputError as error:
        return _listing(visit, "", str(error))
    text = re.sub(r"(?m)^id: .*", f"id: {problem.id}", changes.checked_text(problem.text), count=1)
    changes.save(visit.db, replace(problem, text=text))
    return redirect(f"/teacher/problems/{problem.id}")


def _listing(visit: Visit, query: str, error: str = "") -> Response:
    return page(
        visit, "own-problems", own=listed(visit.db), shown=SHOWN.summaries(visit.db),
        topics=topics(), query=query, matching=search(topics(), query), error=error,
    )  # fmt: skip


@router.get("/{key}/picture.svg")
def picture(key: str, visit: Teacher) -> Response:
    """Draw an own problem for the teacher's galleries. One with faults is left blank."""
    return Response(practising.written_picture(visit.db, key, visit.lang), media_type="image/svg+xml")


@router.get("/{key}/files.zip")
def download(key: str, visit: Teacher) -> Response:
    headers = {"content-disposition": f'attachment; filename="{key}.zip"'}
    return Response(zipped(found(WRITTEN.find(visit.db, key)).files), headers=headers, media_type="application/zip")


@router.post("/{key}/delete")
def delete(key: str, visit: Teacher) -> Response:
    if not visit.typed("sure"):
        return redirect(f"/teacher/problems/{key}")
    for kept in (SHOWN, WRITTEN):
        kept.delete(visit.db, key)
    return redirect("/teacher/problems")
