"""Making an exam."""

from collections.abc import Mapping

from fastapi import APIRouter, Response

from problemgen.api.practice import topics
from problemgen.errors import InputError
from problemgen.template.listing import list_banks
from problemgen.web import forms
from problemgen.web.pages import page, redirect
from problemgen.web.storage import exams
from problemgen.web.visit import Teacher, Visit

router = APIRouter(prefix="/teacher")


@router.get("/new")
def gallery(visit: Teacher, like: str = "") -> Response:
    earlier = exams.find(visit.db, like) if like.isalnum() else None
    return _gallery(visit, forms.order_form(earlier) if earlier else {})


@router.post("/new")
def make(visit: Teacher) -> Response:
    form = dict(visit.form)
    try:
        roster = forms.read_roster(visit)
        form |= forms.roster_form(roster.students, roster.members)
        exam_id = exams.add(visit.db, forms.read_order(visit, roster))
    except InputError as error:
        return _gallery(visit, form, str(error))
    visit.course.runner.call()
    return redirect(f"/teacher/exams/{exam_id}")


def _gallery(visit: Visit, form: Mapping[str, str], error: str = "") -> Response:
    return page(
        visit, "new", 400 if error else 200,
        topics=topics(), banks=list_banks(), copied=exams.find(visit.db, form.get("ready", "")), form=form, error=error,
    )  # fmt: skip
