"""The settings page: letting the class in, backup and restore, and passwords."""

from datetime import date, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

import segno
from fastapi import APIRouter, Response
from markupsafe import Markup

from problemgen.errors import InputError, located
from problemgen.locales import message
from problemgen.web import downloads
from problemgen.web.desktop import Desktop, network_addresses
from problemgen.web.pages import page, redirect
from problemgen.web.routes.access import is_this_computer, signed_in
from problemgen.web.storage import accounts
from problemgen.web.visit import Teacher, Visit, found

router = APIRouter(prefix="/teacher/settings")


@router.get("")
def settings_page(visit: Teacher) -> Response:
    return _page(visit)


@router.post("/share")
def share(visit: Teacher) -> Response:
    try:
        found(_desktop(visit)).share(visit.request.app, visit.typed("address"))
    except InputError as error:
        return _page(visit, error=str(error))
    return redirect(router.prefix)


@router.post("/backup")
def back_up(visit: Teacher) -> Response:
    with TemporaryDirectory() as scratch:
        copy = Path(scratch) / f"problemgen-{date.today()}.sqlite"
        try:
            visit.db.back_up(copy)
        except InputError as error:
            return _page(visit, error=error.cause)
        return downloads.download(copy.name, copy.read_bytes())


@router.post("/restore")
def restore(visit: Teacher) -> Response:
    desktop, upload = found(_desktop(visit)), visit.uploads.get("backup")
    if upload is None or not visit.typed("sure"):
        return _page(visit, error=message("web-course.choose-backup"))
    kept = desktop.folder / f"before-restoring-{datetime.now():%Y-%m-%d-%H%M%S}.sqlite"
    try:
        with located(upload.name):
            visit.db.restore(upload.data, kept)
    except InputError as error:
        return _page(visit, error=str(error))
    visit.course.forget()
    return signed_in(visit, accounts.restart_sessions(visit.db), f"{router.prefix}?restored")


@router.post("/password")
def set_password(visit: Teacher) -> Response:
    return redirect(f"/teacher/setup/{accounts.invite(visit.db)}")


@router.post("/invite")
def invite(visit: Teacher) -> Response:
    return _page(visit, invitation=f"{visit.site}/teacher/setup/{accounts.invite(visit.db)}")


def _desktop(visit: Visit) -> Desktop | None:
    """Return what `problemgen start` runs, if the teacher sits at its computer."""
    desktop: Desktop | None = getattr(visit.request.app.state, "desktop", None)
    return desktop if is_this_computer(visit) else None


def _page(visit: Visit, error: str = "", invitation: str = "") -> Response:
    desktop = _desktop(visit)
    return page(
        visit, "settings",
        desktop=desktop, addresses=network_addresses() if desktop else {}, error=error, invitation=invitation,
        teachers=accounts.teacher_names(visit.db), is_restored="restored" in visit.request.query_params,
        code=Markup(segno.make_qr(visit.site).svg_inline(scale=5, light="#fff")),
    )  # fmt: skip
