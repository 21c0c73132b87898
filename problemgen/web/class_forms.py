"""Reading the forms about a class: its list, one student, its weights and its scale of grades."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import count, takewhile

from problemgen.classroom.names import name_key
from problemgen.classroom.roster import Member, Roster, roster_from
from problemgen.errors import InputError
from problemgen.exam.model import Account, Grade
from problemgen.files.sheets import parse_sheet
from problemgen.grading.wording import points_text
from problemgen.locales import message
from problemgen.web.marking_forms import LONGEST_NAME, is_edited, read_name, read_number
from problemgen.web.settings import MOST_VARIANTS
from problemgen.web.storage.exams import Record
from problemgen.web.visit import Visit

DETAILS = ("name", "group", "email", "login", "number", "canvas_id")
SCALES = ("ects", "national")
_MOST_WEIGHT = 1000


def read_roster(visit: Visit) -> Roster:
    """Read an uploaded or a pasted list. One with both is refused, since either could be meant."""
    upload, pasted, label = visit.uploads.get("roster"), visit.typed("students"), message("web-teacher.students")
    if bool(upload) == bool(pasted):
        raise InputError(message("web-class.one-list"), label)
    roster = roster_from(parse_sheet(upload.data, upload.name) if upload else parse_sheet(pasted.encode(), label))
    _check_size(len(roster.members))
    return roster


def member_form(member: Member) -> dict[str, str]:
    return {"name": member.name, "group": member.group, **vars(member.account)}


def typed_rows(visit: Visit) -> list[dict[str, str]]:
    """Return the rows of the list that was shown for correction."""
    numbers = takewhile(lambda number: f"name-{number}" in visit.form, count(1))
    return [{detail: visit.typed(f"{detail}-{number}") for detail in DETAILS} for number in numbers]


def read_members(rows: Sequence[Mapping[str, str]]) -> list[Member]:
    """Return the students of the corrected list. A row with no name is left out."""
    members: list[Member] = []
    for number, row in enumerate(rows, 1):
        if row["name"]:
            members.append(read_member(row, members, message("web-class.row", number=number)))
    if not members:
        raise InputError(message("web-class.one-list"), message("web-teacher.students"))
    return members


def read_member(form: Mapping[str, str], others: Sequence[Member], label: str) -> Member:
    _check_size(len(others) + 1)
    name = read_name(form.get("name", ""), label)
    key = name_key(name)
    if any(name_key(other.name) == key for other in others):
        raise InputError(message("web-class.twice", name=name), label)
    group, *account = (" ".join(form.get(detail, "").split())[:LONGEST_NAME] for detail in DETAILS[1:])
    return Member(name, group, Account(*account))


def _check_size(size: int) -> None:
    if size > MOST_VARIANTS:
        raise InputError(message("web-class.too-many", most=MOST_VARIANTS), message("web-teacher.students"))


def read_weights(visit: Visit, records: Iterable[Record]) -> dict[str, float | None]:
    """Return the weights that the teacher changed, by exam."""
    weights = {}
    for record in records:
        if is_edited(visit, name := f"weight-{record.id}"):
            weights[record.id] = weight = read_number(visit.typed(name))
            if visit.typed(name) and (weight is None or weight > _MOST_WEIGHT):
                raise InputError(message("web-class.bad-weight", most=_MOST_WEIGHT), record.order.title)
    return weights


def read_scale(visit: Visit) -> tuple[Grade, ...]:
    """Read a ready scale, or lines that each have a grade and its least per cent."""
    ready, label = visit.typed("ready-scale"), message("web-class.scale")
    text = message(f"web-class.grades-{ready}") if ready in SCALES else visit.typed("scale")
    grades: dict[float, Grade] = {}
    for line in filter(None, map(str.strip, text.splitlines())):
        stated = re.fullmatch(r"(\S.{0,39}?)[\s:=—–]+([0-9.,]+) ?%?", line[:100])
        least = read_number(stated[2]) if stated else None
        if not stated or least is None or least > 100 or least in grades:
            raise InputError(message("web-class.bad-grade", line=line[:60]), label)
        grades[least] = Grade(least, stated[1])
    if grades and 0 not in grades:
        raise InputError(message("web-class.no-lowest"), label)
    return tuple(grades[least] for least in sorted(grades, reverse=True))


def scale_text(scale: Iterable[Grade], lang: str) -> str:
    return "\n".join(f"{grade.name} {points_text(grade.least, lang)}" for grade in scale)
