"""Marking one student's answers to a ticket."""

import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import replace

from problemgen.errors import InputError
from problemgen.exam.model import Marking, Task, Ticket
from problemgen.grading.answers import Answer, read_part
from problemgen.grading.bands import is_attempt, is_right
from problemgen.grading.carried import carried_errors
from problemgen.grading.diagnosis import Diagnosis, diagnose
from problemgen.grading.marks import Marks, PartMark, Verdict
from problemgen.grading.part_ids import part_id, part_ids
from problemgen.locales import check_language, say
from problemgen.units import DIMENSIONLESS, parse_unit

__all__ = ["grade_for", "mark", "part_id", "part_ids"]

_DASHES = "-‐‑‒–—−"


def mark(ticket: Ticket, answers: Mapping[str, str], rules: Marking, lang: str) -> Marks:
    """`answers` are the typed texts by part id. A part that is left out is blank."""
    check_language(lang)
    known = [part.id for part in ticket.parts]
    for given in answers:
        if given not in known:
            raise InputError(f"variant {ticket.variant} has no part '{given[:60]}'. Its parts are {', '.join(known)}.")
    marks = {mark.part.id: mark for task in ticket.tasks for mark in _mark_task(task, answers, rules, lang)}
    return Marks(ticket.variant, tuple(marks[part] for part in known))


def grade_for(score: float, rules: Marking) -> str:
    """Empty when the bank has no grades."""
    # Thirds of a point add up to a hair under the whole.
    return next((grade.name for grade in rules.grades if score >= grade.least - 1e-6), "")


def _mark_task(task: Task, texts: Mapping[str, str], rules: Marking, lang: str) -> Iterator[PartMark]:
    answers = []
    for part in task.parts:
        text = texts.get(part.id, "")
        if _is_blank(text):
            yield PartMark(part, text, "blank", 0.0)
            continue
        try:
            answers.append(read_part(part, text, lang))
        except InputError as error:
            yield PartMark(part, text, "unreadable", 0.0, hint=error.cause, reason="unreadable")
    carried = carried_errors(answers)
    wrong = [answer for answer in answers if not is_right(answer.part, answer.value) and answer.part.id not in carried]
    causes = diagnose(wrong, answers, lang)
    for answer in answers:
        part = answer.part
        verdict, share, cause = _judge(answer, carried.get(part.id, ()), causes.get(part.id), rules, lang)
        judged = PartMark(part, texts[part.id], verdict, share * part.points, answer.value, cause.hint, cause.reason)
        yield _with_rules_of_form(judged, answer, rules, lang)


def _is_blank(text: str) -> bool:
    """People put a dash in a table for "no answer"."""
    return all(sign.isspace() or sign in _DASHES or unicodedata.category(sign) == "Cf" for sign in text)


def _judge(
    answer: Answer, sources: tuple[str, ...], cause: Diagnosis | None, rules: Marking, lang: str
) -> tuple[Verdict, float, Diagnosis]:
    """The verdict, the share of the points, and why."""
    part, value = answer.part, answer.value
    if is_right(part, value):
        return "correct", 1.0, Diagnosis("", "")
    is_near = rules.near_band > 0 and is_right(part, value, rules.near_band) and is_attempt(part, value)
    if sources:
        hint = say("marking.carried" if len(sources) == 1 else "marking.carried-many", lang, parts=", ".join(sources))
        # Showing the earlier answer must not cost a student what the later one would earn alone.
        is_near = is_near and rules.near > rules.carried and not diagnose([answer], [answer], lang)
        return "carried", rules.near if is_near else rules.carried, Diagnosis("carried", hint)
    if cause:
        return "wrong", 0.0, cause
    if is_near:
        return "wrong", rules.near, Diagnosis("near", say("marking.near", lang))
    return "wrong", 0.0, Diagnosis("", "")


def _with_rules_of_form(judged: PartMark, answer: Answer, rules: Marking, lang: str) -> PartMark:
    reading = answer.reading
    if reading is None or not judged.score:
        return judged
    unit = parse_unit(answer.part.quantity.unit)
    if rules.without_unit < 1 and reading.unit is None and (unit.dimension != DIMENSIONLESS or unit.is_angle):
        judged = _reduced(judged, rules.without_unit, "no-unit", say("marking.no-unit", lang))
    if rules.too_few_figures < 1 and reading.number and reading.figures[1] < rules.figures:
        hint = say("marking.few-figures", lang, least=rules.figures)
        judged = _reduced(judged, rules.too_few_figures, "few-figures", hint)
    return judged


def _reduced(judged: PartMark, share: float, reason: str, hint: str) -> PartMark:
    return replace(
        judged, score=judged.score * share, hint=f"{judged.hint} {hint}".strip(), reason=judged.reason or reason
    )
