"""Signing in and out, and setting a password by a one-time link."""

from fastapi import APIRouter, Response

from problemgen.locales import say
from problemgen.web.pages import form_page, page, redirect, set_cookie
from problemgen.web.settings import is_loopback
from problemgen.web.storage import accounts
from problemgen.web.visit import SESSION, Anyone, Refusal, Teacher, Visit, address_of

router = APIRouter(prefix="/teacher")

_LONGEST_NAME = 100


@router.api_route("/sign-in", methods=["GET", "POST"])
def sign_in(visit: Anyone) -> Response:
    if not visit.is_post and is_this_computer(visit) and not accounts.has_teacher(visit.db):
        return page(visit, "start-again")
    if not visit.is_post:
        return form_page(visit, "sign-in", error="", has_teacher=accounts.has_teacher(visit.db))
    if not visit.course.passwords.allows(address_of(visit.request)):
        raise Refusal(429, "too-many")
    if session := accounts.sign_in(visit.db, visit.typed("name"), visit.form.get("password", "")):
        return signed_in(visit, session)
    return form_page(visit, "sign-in", 403, error=say("web-teacher.wrong-password", visit.lang), has_teacher=True)


@router.post("/sign-out")
def sign_out(visit: Teacher) -> Response:
    accounts.sign_out(visit.db, visit.session)
    response = redirect("/")
    response.delete_cookie(SESSION)
    return response


@router.api_route("/setup/{token}", methods=["GET", "POST"])
def setup(token: str, visit: Anyone) -> Response:
    if not accounts.is_invited(visit.db, token):
        raise Refusal(404, "used-link")
    name, password, least = visit.typed("name"), visit.form.get("password", ""), accounts.SHORTEST_PASSWORD
    if not visit.is_post:
        return form_page(visit, "setup", error="", least=least)
    if not 0 < len(name) <= _LONGEST_NAME or len(password) < least or password != visit.form.get("again"):
        return form_page(visit, "setup", error=say("web-teacher.bad-password", visit.lang, least=least), least=least)
    if session := accounts.accept_invitation(visit.db, token, name, password):
        return signed_in(visit, session)
    raise Refusal(404, "used-link")


@router.get("/start/{token}")
def start(token: str, visit: Anyone) -> Response:
    if is_this_computer(visit) and (session := accounts.sign_in_this_computer(visit.db, token)):
        return signed_in(visit, session)
    if accounts.is_signed_in(visit.db, visit.request.cookies.get(SESSION, "")):
        return redirect("/teacher")
    return page(visit, "start-again", 403)


def is_this_computer(visit: Visit) -> bool:
    """Tell whether `problemgen start` runs this app, and the request comes from its own computer."""
    return hasattr(visit.request.app.state, "desktop") and is_loopback(address_of(visit.request))


def signed_in(visit: Visit, session: str, path: str = "/teacher") -> Response:
    response = redirect(path)
    set_cookie(visit, response, SESSION, session, accounts.SESSION_SECONDS)
    return response
