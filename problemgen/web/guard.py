"""What every request passes through: its checks, its language, and the headers that every answer carries."""

import re
from urllib.parse import urlsplit

from starlette.datastructures import MutableHeaders
from starlette.requests import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from problemgen.locales import speaking
from problemgen.web.pages import error_page
from problemgen.web.rates import Limiter
from problemgen.web.settings import ADDRESS_RATE, BULK_BYTES, FORM_BYTES, UPLOAD_BYTES, Settings
from problemgen.web.visit import Refusal, address_of, language_of

HEADERS = {
    "content-security-policy": "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; "
    "font-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
    # A personal link is in the address, so no address is passed on, stored or indexed.
    "referrer-policy": "no-referrer",
    "cache-control": "no-store",
    "x-robots-tag": "noindex",
    "x-content-type-options": "nosniff",
    "cross-origin-opener-policy": "same-origin",
    "cross-origin-resource-policy": "same-origin",
}

# These pages read a body only once the teacher's session has been checked.
_TAKES_UPLOADS = re.compile(r"/teacher/(?!sign-|setup|start).+")
_TAKES_BULK = re.compile(r"/teacher/(settings/restore|exams/\w+/scans)")
_UNCOUNTED = ("/static/", "/pictures/")


class Guard:
    def __init__(self, app: ASGIApp, settings: Settings) -> None:
        self._app, self._settings = app, settings
        self._homework, self._others = Limiter(ADDRESS_RATE), Limiter(ADDRESS_RATE)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        request = Request(scope)
        most = UPLOAD_BYTES if _TAKES_UPLOADS.fullmatch(scope["path"]) else FORM_BYTES
        most = BULK_BYTES if _TAKES_BULK.fullmatch(scope["path"]) else most
        if refusal := self._refusal(request, most):
            return await error_page(request, refusal)(scope, receive, with_headers)
        with speaking(language_of(request)):
            return await self._app(scope, _limited(receive, most), with_headers)

    def _refusal(self, request: Request, most: int) -> Refusal | None:
        path, length = request.scope["path"], request.headers.get("content-length", "0")
        if not self._settings.answers_to(re.sub(r":\d+$", "", request.headers.get("host", "")).strip("[]").lower()):
            return Refusal(400, "host")
        # Homework is counted apart, so that a neighbour's practice cannot cost a student the deadline.
        counted = self._homework if path.startswith("/h/") else self._others
        if not path.startswith(_UNCOUNTED) and not counted.allows(address_of(request)):
            return Refusal(429, "too-many")
        if not path.isprintable():
            return Refusal(404, "not-found")
        if request.method not in ("GET", "HEAD") and self._is_cross_site(request):
            return Refusal(403, "forged")
        return Refusal(413, "too-large") if not length.isdecimal() or int(length[:20]) > most else None

    def _is_cross_site(self, request: Request) -> bool:
        """Tell whether the browser says that a form came from another site.

        Over plain HTTP a browser may say nothing of where a form came from. The form's token covers that.
        """
        if site := request.headers.get("sec-fetch-site"):
            return site not in ("same-origin", "none")
        origin = request.headers.get("origin", "null")
        own = (request.headers.get("host"), urlsplit(self._settings.url).netloc)
        return origin != "null" and origin.partition("://")[2] not in filter(None, own)


def _limited(receive: Receive, most: int) -> Receive:
    """Refuse a body once it grows past `most` bytes. One that is sent in chunks does not state its length."""
    size = 0

    async def counting() -> Message:
        nonlocal size
        message = await receive()
        if (size := size + len(message.get("body", b""))) > most:
            raise Refusal(413, "too-large")
        return message

    return counting
