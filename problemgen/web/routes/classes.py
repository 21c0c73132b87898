"""A teacher's classes: making one from a roster, its gradebook for the term, and its links."""

from collections.abc import Mapping, Sequence

from fastapi import APIRouter, Response

from problemgen.errors import InputError
from problemgen.locales import message
from problemgen.web import class_forms, links, term_files
from problemgen.web.downloads import LMS_MARKS
from problemgen.web.links import Card
from problemgen.web.marking_forms import is_edited, read_name
from problemgen.web.pages import page, redirect
from problemgen.web.routes.files import send_named
from problemgen.web.storage import classes, exams
from problemgen.web.storage.classes import Class
from problemgen.web.storage.exams import File
from problemgen.web.term import class_term
from problemgen.web.visit import Refusal, Teacher, Visit, found

router = APIRouter(prefix="/teacher/classes")

_SPARE_ROWS = 2


@router.api_route("", methods=["GET", "POST"])
def listing(visit: Teacher) -> Response:
    """List the classes or, given a roster, show what was read from it."""
    error = ""
    if visit.is_post:
        try:
            roster = class_forms.read_roster(visit)
        except InputError as fault:
            error = str(fault)
        else:
            name = visit.typed("name") or ", ".join(dict.fromkeys(one.group for one in roster.members if one.group))
            rows = [*map(class_forms.member_form, roster.members), *[dict[str, str]()] * _SPARE_ROWS]
            return _roster_page(visit, name, rows, roster.notes)
    return page(visit, "classes", classes=classes.newest_first(visit.db), error=error)


@router.post("/keep")
def keep(visit: Teacher) -> Response:
    rows = class_forms.typed_rows(visit)
    try:
        name = read_name(visit.typed("name"), message("web-class.class-name"))
        class_id = classes.add(visit.db, name, class_forms.read_members(rows))
    except InputError as error:
        return _roster_page(visit, visit.typed("name"), rows, error=str(error))
    return redirect(home_of(class_id))


def _roster_page(
    visit: Visit, name: str, rows: Sequence[Mapping[str, str]], notes: Sequence[str] = (), error: str = ""
) -> Response:
    details = [one for one in class_forms.DETAILS if one in ("name", "group") or any(row.get(one) for row in rows)]
    return page(visit, "roster", name=name, rows=rows, details=details, notes=notes, error=error)


@router.get("/{class_id}")
def term(class_id: str, visit: Teacher) -> Response:
    of = class_at(visit, class_id)
    summed = class_term(visit.course, of)
    notes = {name: term_files.term_file(summed, name, visit.lang).notes for name in LMS_MARKS}
    return page(visit, "class", of=of, term=summed, names=term_files.NAMES, lms_notes=notes)


@router.api_route("/{class_id}/settings", methods=["GET", "POST"])
def settings(class_id: str, visit: Teacher) -> Response:
    of, records, error = class_at(visit, class_id), exams.of_class(visit.db, class_id), ""
    if visit.is_post:
        try:
            name = read_name(visit.typed("name"), message("web-class.class-name")) if is_edited(visit, "name") else ""
            is_new = visit.typed("ready-scale") or is_edited(visit, "scale")
            scale = class_forms.read_scale(visit) if is_new else of.scale
            classes.change(visit.db, class_id, name or of.name, scale, class_forms.read_weights(visit, records))
            return redirect(home_of(class_id))
        except InputError as fault:
            error = str(fault)
    return page(
        visit, "class-settings",
        of=of, error=error, scale=class_forms.scale_text(of.scale, visit.lang), scales=class_forms.SCALES,
        exams=[(record, visit.course.exam(record.id).points) for record in records if record.is_drawn],
    )  # fmt: skip


@router.get("/{class_id}/links")
def cards(class_id: str, visit: Teacher) -> Response:
    of, home = class_at(visit, class_id), home_of(class_id)
    return links.cards_page(visit, _cards(visit, of), of.name, home, f"{home}/files/{links.TABLE}", home)


@router.get("/{class_id}/files/{name}")
def file(class_id: str, name: str, visit: Teacher) -> Response:
    of = class_at(visit, class_id)
    if name == links.TABLE:
        made = File(name, links.table(_cards(visit, of), "paper.group", visit.lang))
    elif name in term_files.NAMES:
        made = term_files.term_file(class_term(visit.course, of), name, visit.lang)
    else:
        raise Refusal(404, "not-found")
    return send_named(visit, made, of.name, of.id[:4])


@router.post("/{class_id}/delete")
def delete(class_id: str, visit: Teacher) -> Response:
    if not visit.typed("sure"):
        return redirect(home_of(class_id))
    classes.delete(visit.db, class_id)
    return redirect("/teacher/classes")


def _cards(visit: Visit, of: Class) -> list[Card]:
    listed = classes.students_of(visit.db, of.id)
    return [Card(one.member.name, one.member.group, links.link_to(visit, one.token)) for one in listed]


def class_at(visit: Visit, class_id: str) -> Class:
    return found(classes.find(visit.db, class_id))


def home_of(class_id: str) -> str:
    return f"/teacher/classes/{class_id}"
