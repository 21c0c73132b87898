"""Reading a teacher's forms. An InputError's place is the label of the field to blame."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import msgspec
import yaml

from problemgen.api.practice import topics
from problemgen.classroom.roster import Member, Roster, roster_from
from problemgen.errors import InputError
from problemgen.exam.bank import MAX_PROBLEMS
from problemgen.exam.model import Ticket
from problemgen.files import fields
from problemgen.files.sheets import parse_sheet
from problemgen.files.text import decode, read_text
from problemgen.files.yaml import parse_yaml
from problemgen.grading.wording import points_text
from problemgen.locales import LANGUAGES, message, pick, say
from problemgen.template import values
from problemgen.template.index import shipped_banks
from problemgen.web import times
from problemgen.web.downloads import BANK
from problemgen.web.settings import BANK_BYTES, MOST_ATTEMPTS, MOST_VARIANTS
from problemgen.web.storage import exams
from problemgen.web.storage.exams import Order, Record
from problemgen.web.storage.homework import Terms
from problemgen.web.visit import Refusal, Visit

_USUAL_VARIANTS = 30
_LONGEST_TITLE = 200
_MOST_POINTS = 1000


def read_roster(visit: Visit) -> Roster:
    if upload := visit.uploads.get("roster"):
        return roster_from(parse_sheet(upload.data, upload.name))
    if not (names := visit.typed("students")):
        return Roster(())
    typed = roster_from(parse_sheet(names.encode(), message("web-teacher.students")))
    try:
        kept = {one.name: one for one in msgspec.json.decode(visit.typed("members") or "[]", type=list[Member])}
    except msgspec.DecodeError:
        raise Refusal(400, "forged") from None
    return replace(typed, members=tuple(one if _has_details(one) else kept.get(one.name, one) for one in typed.members))


def roster_form(students: Sequence[str], members: Sequence[Member]) -> dict[str, str]:
    """Put a roster into the form, since a browser forgets a chosen file. Groups and accounts go in a hidden field."""
    return {"students": "\n".join(students), "members": msgspec.json.encode([*filter(_has_details, members)]).decode()}


def _has_details(member: Member) -> bool:
    return member != Member(member.name)


def read_order(visit: Visit, roster: Roster) -> Order:
    lang = visit.typed("language") if visit.typed("language") in LANGUAGES else visit.lang
    least = max(1, len(roster.students))
    if least > MOST_VARIANTS:
        raise InputError(message("web-teacher.too-many-students", most=MOST_VARIANTS), message("web-teacher.students"))
    usual = len(roster.students) or _USUAL_VARIANTS
    variants = _whole(visit, "variants", least, MOST_VARIANTS) if visit.typed("variants") else usual
    bank, source = _bank(visit, lang)
    entries = fields.mapping(parse_yaml(bank, source), message("bank.a-bank"))
    title = pick(values.read_text(entries.get("title", source), message("bank.title")), lang)
    title, members = title[:_LONGEST_TITLE].replace("\0", " "), tuple(filter(_has_details, roster.members))
    return Order(title, lang, variants, roster.students, roster.notes, bank, members)


def _bank(visit: Visit, lang: str) -> tuple[str, str]:
    """Return the text of the chosen bank, and a name for it in messages."""
    picked = [listed.id for topic in topics() for listed in topic.templates if f"pick-{listed.id}" in visit.form]
    upload, ready = visit.uploads.get("bank"), _ready_bank(visit)
    if sum(map(bool, (picked, upload, ready))) != 1 or len(picked) > MAX_PROBLEMS:
        raise InputError(message("web-teacher.pick-some", most=MAX_PROBLEMS), message("web-teacher.problems"))
    title = visit.typed("title")[:_LONGEST_TITLE]
    if upload:
        if len(upload.data) > BANK_BYTES:
            raise InputError(message("web-teacher.large-bank", most=BANK_BYTES // 1000), upload.name)
        return _retitled(decode(upload.data, upload.name), title), upload.name
    if ready:
        return _retitled(ready, title), BANK
    # PyYAML writes only a plain str.
    title = title or say("web-teacher.usual-title", lang)
    problems = [{"template": template, "points": _problem_points(visit, template)} for template in picked]
    return _yaml({"format": 1, "title": title, "language": lang, "problems": problems}), BANK


def _ready_bank(visit: Visit) -> str:
    """Return the text of a shipped bank, or of an earlier exam's."""
    if path := shipped_banks().get(visit.typed("ready")):
        return read_text(path)
    earlier = exams.find(visit.db, visit.typed("ready"))
    return earlier.order.bank if earlier else ""


def _retitled(bank: str, title: str) -> str:
    """Replace a bank's title in its text, so that its comments stay."""
    return re.sub(r"(?m)^title:.*\n(?:\s*^ .*\n)*", lambda _: _yaml({"title": title}), bank, count=1) if title else bank


def _yaml(entries: dict[str, Any]) -> str:
    return yaml.safe_dump(entries, allow_unicode=True, sort_keys=False, width=1000)


def _problem_points(visit: Visit, template: str) -> float:
    points = _number(visit.typed(f"points-{template}") or "1")
    if points is None or not 0 < points <= _MOST_POINTS:
        title = next(listed.title for topic in topics() for listed in topic.templates if listed.id == template)
        raise InputError(message("web-teacher.bad-points", most=_MOST_POINTS), pick(title, visit.lang))
    return int(points) if points.is_integer() else points


def order_form(record: Record) -> Mapping[str, str]:
    """Fill in the form that gives this order again. A bank that says more than the gallery can is taken whole."""
    order = record.order
    form = {"title": order.title, "language": order.lang, "variants": str(order.variants)}
    form |= roster_form(order.roster, order.members)
    return form | (_ticks(parse_yaml(order.bank, BANK)) or {"ready": record.id})


def _ticks(bank: Mapping[str, Any]) -> dict[str, str]:
    problems = bank.get("problems")
    if set(bank) != {"format", "title", "language", "problems"} or not isinstance(problems, list):
        return {}
    ticks: dict[str, str] = {}
    for problem in problems:
        if not isinstance(problem, dict) or set(problem) != {"template", "points"}:
            return {}
        ticks |= {f"pick-{problem['template']}": "on", f"points-{problem['template']}": str(problem["points"])}
    # The gallery cannot set one template twice.
    return ticks if len(ticks) == 2 * len(problems) else {}


def read_terms(visit: Visit) -> Terms:
    zone = visit.typed("zone")
    if zone not in times.zones():
        raise InputError(message("web-teacher.bad-zone"), message("web-teacher.zone"))
    deadline = read_time(visit, "deadline", zone)
    solutions = read_time(visit, "solutions", zone) if visit.typed("solutions") else deadline
    if solutions < deadline:
        raise InputError(message("web-teacher.early-solutions"), message("web-teacher.solutions"))
    return Terms(deadline, solutions, zone, _whole(visit, "attempts", 1, MOST_ATTEMPTS))


def terms_form(terms: Terms) -> Mapping[str, str]:
    deadline, solutions = (times.form_time(moment, terms.zone) for moment in (terms.deadline, terms.solutions))
    # Left empty, the solutions go on following the deadline when that is moved.
    solutions = "" if solutions == deadline else solutions
    return {"deadline": deadline, "solutions": solutions, "zone": terms.zone, "attempts": str(terms.attempts)}


def read_time(visit: Visit, name: str, zone: str) -> int:
    return times.read_time(visit.typed(name), zone, message(f"web-teacher.{name}"))


def read_overrides(visit: Visit, ticket: Ticket) -> dict[str, float]:
    overrides = {}
    for part in ticket.parts:
        if typed := visit.typed(f"points-{part.id}"):
            points, most = _number(typed), points_text(part.points, visit.lang)
            if points is None or points > max(part.points, round(part.points, 2)):
                raise InputError(message("web-teacher.bad-override", most=most), part.id)
            # A third of a point is shown as 0.33, and typing that means all of it.
            overrides[part.id] = part.points if points == round(part.points, 2) else round(points, 2)
    return overrides


def _number(typed: str) -> float | None:
    return float(typed.replace(",", ".")) if re.fullmatch(r"[0-9]{1,6}([.,][0-9]{1,6})?", typed) else None


def _whole(visit: Visit, name: str, least: int, most: int) -> int:
    number = _number(visit.typed(name))
    if number is None or not number.is_integer() or not least <= number <= most:
        raise InputError(message("web-teacher.bad-whole", least=least, most=most), message(f"web-teacher.{name}"))
    return int(number)
