"""Noticing, from the answers themselves, that a table belongs to other tickets. It changes no mark."""

from collections.abc import Mapping
from dataclasses import replace

from problemgen.classroom.model import ClassMarks, Notice
from problemgen.exam.comparing import givens_of
from problemgen.grading.marks import Marks
from problemgen.locales import say

_FEWEST_ANSWERS = 4
_FEWEST_ROWS = 3
_CHANCE = 0.15
"""The share of right numbers up to which answers to other tickets may be right by luck."""
_LOST_ROWS = 0.3
"""The share of the class whose rows fit another key, or nothing, from which the table is in doubt."""


def with_foreign_notice(marks: ClassMarks, earlier: Mapping[str, ClassMarks]) -> ClassMarks:
    """Return the marks with a notice if they seem to be for other tickets.

    `earlier` holds the same table as marked against each exam that this one replaced, by that exam's folder.
    """
    lang = marks.exam.lang
    texts = [
        say("amend.earlier-tickets", lang, variants=", ".join(map(str, variants)), folder=folder)
        for folder, other in earlier.items()
        if (variants := _fitting_better(marks, other))
    ]
    if not texts and all(notice.code != "other-exam" for notice in marks.notices) and _fits_badly(marks):
        texts = [say("amend.other-tickets", lang)]
    return replace(marks, notices=(*(Notice("other-exam", text) for text in texts), *marks.notices))


def _fitting_better(marks: ClassMarks, other: ClassMarks) -> list[int]:
    """Return the variants whose answers suit the other exam's tickets, where those are different."""
    here = {student.cell: earned for student, earned in marks.marked}
    gains = [
        (earned.variant, _right(earned) - (_right(own) if own else 0))
        for student, earned in other.marked
        if (own := here.get(student.cell)) is None or _givens(own) != _givens(earned)
    ]
    # When most rows suit the present tickets, one more right answer elsewhere is luck.
    least = 1 if sum(gain for _, gain in gains) > 0 else _FEWEST_ANSWERS - 1
    return sorted({variant for variant, gain in gains if gain >= least})


def _fits_badly(marks: ClassMarks) -> bool:
    rows = [(student, _right(earned), _answered(earned)) for student, earned in marks.marked]
    right, answered = sum(row[1] for row in rows), sum(row[2] for row in rows)
    if answered >= _FEWEST_ANSWERS and right <= _CHANCE * answered:
        return True
    lost = sum(
        any(notice.code == "other-key" for notice in student.notices)
        or (answered >= _FEWEST_ANSWERS and right <= _CHANCE * answered)
        for student, right, answered in rows
    )
    return lost >= max(_FEWEST_ROWS, _LOST_ROWS * len(rows))


def _givens(marks: Marks) -> list[object]:
    return [givens_of(mark.part.problem) for mark in marks.parts]


def _right(marks: Marks) -> int:
    return sum(mark.verdict == "correct" and not mark.part.quantity.is_choice for mark in marks.parts)


def _answered(marks: Marks) -> int:
    """Count the numbers that were given. A part that the teacher dropped or awarded is no evidence."""
    counted = (mark for mark in marks.parts if mark.verdict == "correct" or not mark.part.ruling)
    return sum(mark.verdict != "blank" and not mark.part.quantity.is_choice for mark in counted)
