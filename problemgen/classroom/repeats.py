"""Students with several rows. An identical resubmission counts once; between differing ones the teacher chooses."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Literal, get_args

from problemgen.classroom.model import Notice, Student, notice
from problemgen.classroom.names import Key, loose_key
from problemgen.files.sheets import Row
from problemgen.locales import say

Repeats = Literal["first", "last", "best"]
REPEATS: tuple[Repeats, ...] = get_args(Repeats)

_MOMENT = re.compile(r"(\d[\d./-]{5,9}|\d\d? [A-Za-z]+ \d{4}),?[ T]+(\d\d?):(\d\d)(?::(\d\d))?\S*(?:\s([AP]M|[дп]п))?")
_DAYS = ("%Y-%m-%d", "%Y/%m/%d", "%d.%m.%Y", "%m/%d/%Y", "%d/%m/%Y", "%m/%d/%y", "%d.%m.%y", "%d %B %Y")


@dataclass(frozen=True)
class Submission:
    student: Student
    row: Row
    group: str
    is_listed: bool
    """Whether the student was found on the roster."""


def settle_repeats(found: Sequence[Submission], rule: Repeats | None, lang: str) -> tuple[list[Student], list[Notice]]:
    """Return the students whose rows count, in the table's order, and a notice for each row that does not."""
    students = {index: submission.student for index, submission in enumerate(found)}
    notices = []
    for indices in _by_person(found, lang):
        left = [indices[at] for at in _in_time([found[index].row for index in indices])]
        for index, counted, phrase in _dropped(left, found, rule):
            loser, winner = students.pop(index), found[counted].student
            fields = {"student": loser.label(lang), "other": winner.cell.reference if winner.cell else ""}
            notices.append(Notice("not-counted", say(f"classes.{phrase}", lang, **fields), loser.cell))
        left = [index for index in indices if index in students]
        phrase = "repeated" if _may_choose([found[at] for at in left]) else "repeated-or-namesake"
        for index in left if len(left) > 1 else ():
            others = [cell.reference for at in left[:6] if at != index and (cell := students[at].cell)]
            flag = replace(notice(phrase, lang, students[index].cell, others=", ".join(others)), code="repeated")
            students[index] = replace(students[index], notices=(flag, *students[index].notices))
    return list(students.values()), notices


def _by_person(found: Sequence[Submission], lang: str) -> list[list[int]]:
    """Group the rows that bear one name. Off the roster, namesakes in different groups are different people."""
    named: dict[tuple[Key, Key], list[int]] = defaultdict(list)
    for index, each in enumerate(found):
        student = each.student
        if each.is_listed:
            named[(student.name,), ("",)].append(index)
        elif student.name or student.variant:
            group = tuple(re.findall(r"\d+", each.group)) or loose_key(each.group)
            named[tuple(sorted(loose_key(student.label(lang)))) or (student.name,), group].append(index)
    return [indices for indices in named.values() if len(indices) > 1]


def _may_choose(rows: Sequence[Submission]) -> bool:
    """Tell whether the rows are surely one person's, and all have a mark."""
    accounts = {each.student.account for each in rows if any(vars(each.student.account).values())}
    is_one = rows[0].is_listed or (len({each.student.variant for each in rows}) == 1 and len(accounts) < 2)
    return is_one and all(each.student.marks for each in rows)


def _dropped(order: Sequence[int], found: Sequence[Submission], rule: Repeats | None) -> Iterator[tuple[int, int, str]]:
    """Yield each row that does not count, the one that counts in its place, and the phrase that says why."""
    students = {index: found[index].student for index in order}
    answered = [index for index in order if students[index].status == "marked"]
    may_choose = _may_choose([found[index] for index in order])
    chosen = None
    if rule and may_choose and answered:
        best = max(answered, key=lambda index: _score(students[index]))
        chosen = {"first": answered[0], "last": answered[-1], "best": best}[rule]
    firsts: dict[object, int] = {} if chosen is None else {_answers(found[chosen]): chosen}
    for index in order:
        first = firsts.setdefault(_answers(found[index]), index) if students[index].marks else index
        if may_choose and answered and students[index].status != "marked":
            yield index, answered[0] if chosen is None else chosen, "left-blank"
        elif chosen is not None and first != chosen:
            yield index, chosen, f"kept-{rule}"
        elif first != index:
            yield index, first, "left-identical"


def _score(student: Student) -> float:
    return student.marks.score if student.marks else 0.0


def _answers(each: Submission) -> object:
    marks = each.student.marks
    typed = tuple(" ".join(judged.typed.replace(",", ".").split()) for judged in marks.parts) if marks else ()
    return each.student.variant, each.student.account, typed, _score(each.student)


def _in_time(rows: Sequence[Row]) -> list[int]:
    """Order rows by their first column of times, since a report may be sorted by name or have the latest first."""
    for column in range(len(rows[0].cells)):
        matches = [match for row in rows if (match := _MOMENT.match(row.at(column).text))]
        readings = []
        for day in _DAYS if len(matches) == len(rows) else ():
            with suppress(ValueError):
                readings.append([(datetime.strptime(match[1], day), _seconds(match)) for match in matches])
        if readings:
            # 3/4 and 4/4 are a day apart or a month apart, and resubmissions are close together.
            moments = min(readings, key=lambda moments: max(moments)[0] - min(moments)[0])
            return sorted(range(len(rows)), key=moments.__getitem__)
    return list(range(len(rows)))


def _seconds(match: re.Match[str]) -> int:
    hour = int(match[2]) % 12 + 12 * (match[5] in ("PM", "пп")) if match[5] else int(match[2])
    return 3600 * hour + 60 * int(match[3]) + int(match[4] or 0)
