"""Reading the forms with which a teacher runs an exam. An InputError's place is the label of the field to blame."""

import re
from collections.abc import Iterable, Mapping

from problemgen.errors import InputError
from problemgen.exam.model import Part
from problemgen.grading.wording import points_text
from problemgen.locales import message
from problemgen.web import times
from problemgen.web.settings import MOST_ATTEMPTS
from problemgen.web.storage.edits import Edit
from problemgen.web.storage.homework import Terms
from problemgen.web.visit import Visit

LONGEST_NAME = 200


def read_zone(typed: str) -> str:
    if typed not in times.zones():
        raise InputError(message("web-teacher.bad-zone"), message("web-teacher.zone"))
    return typed


def read_terms(visit: Visit) -> Terms:
    zone = read_zone(visit.typed("zone"))
    deadline = read_time(visit, "deadline", zone)
    solutions = read_time(visit, "solutions", zone) if visit.typed("solutions") else deadline
    if solutions < deadline:
        raise InputError(message("web-teacher.early-solutions"), message("web-teacher.solutions"))
    attempts = read_whole(visit.typed("attempts"), 1, MOST_ATTEMPTS, message("web-teacher.attempts"))
    return Terms(deadline, solutions, zone, attempts)


def terms_form(terms: Terms) -> Mapping[str, str]:
    deadline, solutions = (times.form_time(moment, terms.zone) for moment in (terms.deadline, terms.solutions))
    # Left empty, the solutions go on following the deadline when that is moved.
    solutions = "" if solutions == deadline else solutions
    return {"deadline": deadline, "solutions": solutions, "zone": terms.zone, "attempts": str(terms.attempts)}


def read_time(visit: Visit, name: str, zone: str) -> int:
    return times.read_time(visit.typed(name), zone, message(f"web-teacher.{name}"))


def is_edited(visit: Visit, name: str) -> bool:
    """Tell whether a field differs from what its page showed, which the field `shown-<name>` holds."""
    return name in visit.form and visit.typed(name) != visit.typed(f"shown-{name}")


def read_points(visit: Visit, parts: Iterable[Part]) -> dict[str, Edit[float | None]]:
    """Return the overrides that the teacher changed, by part."""
    return {
        part.id: Edit(read_number(visit.typed(f"shown-{name}")), _points(visit.typed(name), part, visit.lang))
        for part in parts
        if is_edited(visit, name := f"points-{part.id}")
    }


def _points(typed: str, part: Part, lang: str) -> float | None:
    if not typed:
        return None
    points, shown = read_number(typed), read_number(points_text(part.points, lang)) or 0
    if points is None or points > max(part.points, shown):
        raise InputError(message("web-teacher.bad-override", most=points_text(part.points, lang)), part.label)
    # A third of a point is shown as 0.33, and typing that means all of it.
    return part.points if points == shown else min(round(points, 2), part.points)


def read_number(typed: str) -> float | None:
    return float(typed.replace(",", ".")) if re.fullmatch(r"[0-9]{1,6}([.,][0-9]{1,20})?", typed) else None


def read_whole(typed: str, least: int, most: int, label: str) -> int:
    number = read_number(typed)
    if number is None or not number.is_integer() or not least <= number <= most:
        raise InputError(message("web-teacher.bad-whole", least=least, most=most), label)
    return int(number)


def read_name(typed: str, label: str) -> str:
    """Return a name on one line, without the invisible signs that come with pasted text."""
    name = "".join(filter(str.isprintable, " ".join(typed.split()))).strip()
    if not 0 < len(name) <= LONGEST_NAME:
        raise InputError(message("web-class.bad-name", most=LONGEST_NAME), label)
    return name
