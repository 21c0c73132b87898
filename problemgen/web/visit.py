"""One request as a page sees it: who asks, in which language, and with what form."""

import hmac
import re
import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Annotated, TypeVar

from anyio import to_thread
from fastapi import Depends, Request
from starlette.datastructures import UploadFile

from problemgen.locales import ENGLISH, LANGUAGES
from problemgen.web.course import Course
from problemgen.web.storage import accounts
from problemgen.web.storage.database import Database, digest

VISITOR, SESSION, LANGUAGE = "problemgen-visitor", "problemgen-session", "problemgen-lang"
HOMEWORK = "problemgen-homework"

_MOST_FILES, _MOST_FIELDS = 200, 10_000
_T = TypeVar("_T")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff]")


class Refusal(Exception):
    """Ends a request with an error page. `word` names its text, `web.error-<word>`."""

    def __init__(self, status: int, word: str) -> None:
        self.status, self.word = status, word


class SignInNeeded(Exception):
    pass


@dataclass(frozen=True)
class Upload:
    name: str
    data: bytes


@dataclass(frozen=True)
class Visit:
    request: Request
    lang: str
    visitor: str
    session: str = ""
    """Set only on a teacher's pages, once it has been checked."""
    form: Mapping[str, str] = field(default_factory=dict)
    uploads: Mapping[str, Upload] = field(default_factory=dict)
    all_uploads: tuple[Upload, ...] = ()
    """With every file of a field that takes several."""

    @property
    def course(self) -> Course:
        course: Course = self.request.app.state.course
        return course

    @property
    def db(self) -> Database:
        return self.course.db

    @property
    def token(self) -> str:
        """Return the token for forms. Another site cannot read the cookie that it comes from."""
        return digest(f"form {self.session or self.visitor}")[:32]

    @property
    def is_post(self) -> bool:
        return self.request.method == "POST"

    @property
    def wants_fragment(self) -> bool:
        """Tell whether the page's script is asking, which replaces only what has changed."""
        return "x-fragment" in self.request.headers

    @property
    def site(self) -> str:
        return self.course.settings.url or str(self.request.base_url).rstrip("/")

    @property
    def homework(self) -> str:
        """Return the address of the student's own page from which they came to practise, or ''."""
        token = self.request.cookies.get(HOMEWORK, "")
        return f"/h/{token}" if re.fullmatch("[0-9a-f]{32}", token) else ""

    def typed(self, name: str) -> str:
        return self.form.get(name, "").strip()


def found(thing: _T | None) -> _T:
    if thing is None:
        raise Refusal(404, "not-found")
    return thing


def address_of(request: Request) -> str:
    return request.client.host if request.client else ""


def language_of(request: Request) -> str:
    """Return the language of the page: from its address, the visitor's earlier choice, or the browser."""
    accepted = re.findall(r"(?:^|,)\s*([a-z]{2})\b", request.headers.get("accept-language", "").lower())
    wishes = (request.query_params.get("lang"), request.cookies.get(LANGUAGE), *accepted)
    return next((wish for wish in wishes if wish and wish in LANGUAGES), ENGLISH)


def bare_visit(request: Request) -> Visit:
    cookie = request.cookies.get(VISITOR, "")
    visitor = cookie if re.fullmatch("[0-9a-f]{32}", cookie) else secrets.token_hex(16)
    return Visit(request, language_of(request), visitor)


async def _with_form(visit: Visit) -> Visit:
    if not visit.is_post:
        return visit
    fields, uploads = {}, []
    async with visit.request.form(max_files=_MOST_FILES, max_fields=_MOST_FIELDS) as form:
        for name, value in form.multi_items():
            if not isinstance(value, UploadFile):
                fields[name] = _CONTROL.sub(" ", value)
            elif value.filename:
                uploads.append((name, Upload(_CONTROL.sub(" ", value.filename)[-100:], await value.read())))
    return replace(visit, form=fields, uploads=dict(uploads), all_uploads=tuple(upload for _, upload in uploads))


def _checked(visit: Visit) -> Visit:
    if visit.is_post and not hmac.compare_digest(visit.typed("token").encode(), visit.token.encode()):
        raise Refusal(403, "forged")
    return visit


async def _anyone(request: Request) -> Visit:
    return _checked(await _with_form(bare_visit(request)))


async def _link_holder(request: Request) -> Visit:
    """Admit whoever has the link. Its secret is the form's token, so homework needs no cookie."""
    return await _with_form(bare_visit(request))


async def _teacher(request: Request) -> Visit:
    visit = replace(bare_visit(request), session=request.cookies.get(SESSION, ""))
    if not await to_thread.run_sync(accounts.is_signed_in, visit.db, visit.session):
        raise SignInNeeded
    return _checked(await _with_form(visit))


Anyone = Annotated[Visit, Depends(_anyone)]
LinkHolder = Annotated[Visit, Depends(_link_holder)]
Teacher = Annotated[Visit, Depends(_teacher)]
