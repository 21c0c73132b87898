"""Filling a page's layout. Whatever it prints is escaped."""

import hashlib
from datetime import datetime
from functools import cache, partial
from itertools import product
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.requests import Request
from starlette.responses import HTMLResponse, RedirectResponse, Response

from problemgen.exam.model import printed_label
from problemgen.exam.theory.model import is_question
from problemgen.grading.wording import points_text, value_text, verdict_text
from problemgen.kinds import kind_of
from problemgen.locales import LANGUAGES, language, pick, say
from problemgen.render.document import capitalised
from problemgen.render.tickets import points
from problemgen.web import downloads, settings, times
from problemgen.web.builds.runner import STOPPED
from problemgen.web.storage.progress import KEPT_SECONDS
from problemgen.web.visit import LANGUAGE, VISITOR, Refusal, Visit, bare_visit

STATIC = Path(__file__).parent / "static"


def page(visit: Visit, layout: str, status: int | None = None, /, **context: Any) -> Response:
    """Render a layout. Unless a status is given, it is 400 for a page that shows an `error`, and else 200."""
    html = _layouts(visit.lang).get_template(f"{layout}.html").render(visit=visit, **context)
    response = HTMLResponse(html, status or (400 if context.get("error") else 200))
    if visit.request.query_params.get("lang") == visit.lang:
        set_cookie(visit, response, LANGUAGE, visit.lang, KEPT_SECONDS)
    return response


def compile_homework_pages() -> None:
    """Compile the homework's layouts. After a restart, each student who arrives at once would compile them anew."""
    for lang, name in product(LANGUAGES, ("homework", "own-page", "term-page", "base", "parts", "controls")):
        _layouts(lang).get_template(f"{name}.html")


def form_page(visit: Visit, layout: str, status: int | None = None, /, **context: Any) -> Response:
    """Render a page for someone who is not signed in, with the cookie from which its form's token comes."""
    response = page(visit, layout, status, **context)
    set_cookie(visit, response, VISITOR, visit.visitor, KEPT_SECONDS)
    return response


def error_page(request: Request, refusal: Refusal) -> Response:
    response = page(bare_visit(request), "error", refusal.status, word=refusal.word)
    if refusal.status == 429:
        response.headers["retry-after"] = "10"
    return response


def redirect(path: str) -> Response:
    return RedirectResponse(path, 303)


def set_cookie(visit: Visit, response: Response, name: str, value: str, seconds: int) -> None:
    is_behind_tls = visit.course.settings.url == f"https://{visit.request.headers.get('host')}"
    is_secure = visit.request.url.scheme == "https" or is_behind_tls
    response.set_cookie(name, value, seconds, secure=is_secure, httponly=True, samesite="lax")


@cache
def _static(name: str) -> str:
    """Return a static file's address, which changes with the file so that a browser may keep it."""
    return f"/static/{name}?v={hashlib.sha256((STATIC / name).read_bytes()).hexdigest()[:8]}"


@cache
def _layouts(lang: str) -> Environment:
    folder = FileSystemLoader(Path(__file__).parent / "layouts")
    layouts = Environment(loader=folder, autoescape=True, undefined=StrictUndefined, auto_reload=False)
    layouts.trim_blocks = layouts.lstrip_blocks = True
    layouts.globals.update(
        lang=lang,
        languages={code: language(code).name for code in LANGUAGES},
        say=partial(say, lang=lang),
        static=_static,
        limits=settings,
        zones=times.zones,
        stopped=STOPPED,
        label=printed_label,
        is_question=is_question,
        key_text=lambda part: kind_of(part).key(lang).text,
        field_of=lambda part, lang=lang: kind_of(part).field(lang),
        file_title=partial(downloads.title, lang=lang),
        value_text=partial(value_text, lang=lang),
    )
    layouts.filters.update(
        pick=partial(pick, lang=lang),
        number=partial(points_text, lang=lang),
        points=partial(points, lang=lang),
        verdict=partial(verdict_text, lang=lang),
        sentence=capitalised,
        time=partial(times.time_text, lang=lang),
        form_time=times.form_time,
        date=lambda moment: language(lang).date_text(datetime.fromtimestamp(moment)),
    )
    return layouts
