"""Marking one student's answers to a ticket."""

import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from problemgen.errors import InputError, check_language
from problemgen.exam.model import Marking, Part, Ticket, printed_label
from problemgen.exam.theory.model import is_open
from problemgen.grading.bands import is_attempt, is_right
from problemgen.grading.carried import carried_errors
from problemgen.grading.diagnosis import Diagnosis, diagnose
from problemgen.grading.marks import NO_POINTS, PARTLY, UNMARKED, Marks, PartMark, Verdict
from problemgen.kinds import Answer, kind_of
from problemgen.locales import message, say
from problemgen.units import DIMENSIONLESS, parse_unit

_DASHES = "-‐‑‒–—−"


def mark(ticket: Ticket, answers: Mapping[str, str], rules: Marking, lang: str, *, by_student: bool = False) -> Marks:
    """Mark the typed texts, which are by part id. A part that is left out is blank.

    The text for an open question is the teacher's points or, `by_student`, the answer itself, which earns nothing yet.
    """
    check_language(lang)
    problems = [task.parts for task in ticket.tasks]
    known = [part.id for parts in problems for part in parts]
    for given in answers:
        if given not in known:
            part, labels = (printed_label(text, ticket.letters) for text in (given[:60], ", ".join(known)))
            raise InputError(message("marking.no-part", variant=ticket.variant, part=part, parts=labels))
    marks = {}
    for parts in problems:
        if is_open((first := parts[0]).problem.blueprint):
            marks[first.id] = _mark_open(first, answers.get(first.id, ""), by_student, lang)
        else:
            marks |= {mark.part.id: mark for mark in _mark_problem(parts, answers, rules, lang)}
    return Marks(ticket.variant, tuple(_with_ruling(marks[part], lang) for part in known))


def grade_for(score: float, rules: Marking, most: float = 0.0) -> str:
    """Return the grade for a score out of `most` points, or '' when the bank has no grades."""
    if rules.out_of and most:
        score *= rules.out_of / most
    # Thirds of a point add up to a hair under the whole.
    return next((grade.name for grade in rules.grades if score >= grade.least - 1e-6), "")


def _mark_problem(parts: Sequence[Part], texts: Mapping[str, str], rules: Marking, lang: str) -> Iterator[PartMark]:
    answers = []
    for part in parts:
        text = texts.get(part.id, "")
        if _is_blank(text):
            yield PartMark(part, text, "blank", 0.0)
            continue
        try:
            answers.append(kind_of(part).read(text, lang))
        except InputError as error:
            yield PartMark(part, text, "unreadable", 0.0, hint=error.cause, reason="unreadable")
    wrong = {answer.part.id: answer for answer in answers if not is_right(answer.part, answer.value)}
    carried = carried_errors(answers) if wrong else {}
    unexplained = [answer for part, answer in wrong.items() if part not in carried or _is_better_near(answer, rules)]
    diagnoses = diagnose(unexplained, answers, lang)
    for answer in answers:
        part = answer.part
        if part.id in wrong:
            diagnosis = diagnoses.get(part.id, Diagnosis())
            verdict, share, hint, reason = _judge(answer, carried.get(part.id, ()), diagnosis, rules, lang)
            judged = PartMark(part, texts[part.id], verdict, share * part.points, answer.value, hint, reason)
        else:
            judged = PartMark(part, texts[part.id], "correct", part.points, answer.value)
        yield _with_rules_of_form(judged, answer, rules, lang)


def _mark_open(part: Part, text: str, by_student: bool, lang: str) -> PartMark:
    """Take the teacher's points. A dash says that there was no answer, and an empty text that it is not marked yet."""
    if by_student or not text.strip():
        return PartMark(part, text, "blank", 0.0, hint=say("theory.unmarked", lang), reason=UNMARKED)
    if _is_blank(text):
        return PartMark(part, text, "blank", 0.0)
    try:
        points = float(kind_of(part).read(text, lang).value)
    except InputError as error:
        return PartMark(part, text, "unreadable", 0.0, hint=error.cause, reason="unreadable")
    if is_right(part, points):
        return PartMark(part, text, "correct", part.points, points)
    return PartMark(
        part, text, "wrong", points, points, say("theory.teachers-points", lang), PARTLY if points else NO_POINTS
    )


def _with_ruling(judged: PartMark, lang: str) -> PartMark:
    """Give a dropped or awarded part its points, whatever was answered. The verdict stays."""
    if ruling := judged.part.ruling:
        return replace(judged, score=judged.part.points, hint=say(f"exam.{ruling}-hint", lang), reason=ruling)
    return judged


def _is_blank(text: str) -> bool:
    """Tell whether the text is empty or a dash, which people put in a table for "no answer"."""
    return all(sign.isspace() or sign in _DASHES or unicodedata.category(sign) == "Cf" for sign in text)


def _judge(
    answer: Answer, sources: tuple[str, ...], diagnosis: Diagnosis, rules: Marking, lang: str
) -> tuple[Verdict, float, str, str]:
    """Return the verdict on an answer that is not right, its share of the points, the hint and its reason."""
    is_near = _is_near(answer, rules) and not diagnosis.forfeits_near
    if sources:
        labels = printed_label(", ".join(sources), answer.part.letters)
        hint = say("marking.carried" if len(sources) == 1 else "marking.carried-many", lang, parts=labels)
        return "carried", max(rules.carried, rules.near if is_near else 0.0), hint, "carried"
    share = rules.near if is_near else 0.0
    if cause := diagnosis.cause:
        return "wrong", share, f"{cause.hint} {say('marking.near-anyway', lang)}" if share else cause.hint, cause.reason
    if is_near:
        return "wrong", share, say("marking.near", lang), "near"
    return "wrong", 0.0, "", ""


def _is_near(answer: Answer, rules: Marking) -> bool:
    part, value = answer.part, answer.value
    return rules.near_band > 0 and is_right(part, value, rules.near_band) and is_attempt(part, value)


def _is_better_near(answer: Answer, rules: Marking) -> bool:
    """Tell whether the answer earns more as near than as carried. Showing an earlier one must cost nothing."""
    return rules.near > rules.carried and _is_near(answer, rules)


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
