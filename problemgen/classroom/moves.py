"""Whose marks differ from an earlier marking of the same tickets."""

import hashlib
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass

from problemgen.classroom.model import ClassMarks, Student
from problemgen.exam.comparing import givens_of
from problemgen.grading.wording import points_text
from problemgen.locales import say


@dataclass(frozen=True)
class Total:
    score: float
    max: float
    grade: str

    def text(self, lang: str) -> str:
        points = f"{points_text(self.score, lang)} / {points_text(self.max, lang)}"
        return f"{points} ({self.grade})" if self.grade else points


@dataclass(frozen=True)
class Move:
    student: Student
    before: Total
    after: Total

    @property
    def is_down(self) -> bool:
        return self.after.score * self.before.max < self.before.score * self.after.max - 1e-6


def totals_of(marks: ClassMarks) -> dict[str, Total]:
    """Return each marked student's total, by a key that outlasts a corrected name but not another ticket."""
    return {key: total for key, _, total in _totals(marks)}


def moves_since(earlier: Mapping[str, Total], marks: ClassMarks) -> list[Move]:
    """Return the students whose totals differ, and first those whose share of the points fell."""
    moves = (Move(student, earlier.get(key, total), total) for key, student, total in _totals(marks))
    return sorted((move for move in moves if move.before != move.after), key=lambda move: not move.is_down)


def move_lines(moves: list[Move], lang: str) -> Iterator[str]:
    down = sum(move.is_down for move in moves)
    yield say("amend.moved" if moves else "amend.none-moved", lang, count=len(moves), down=down)
    for move in moves:
        name = "".join(sign if sign.isprintable() else " " for sign in move.student.label(lang))
        yield f"  {name}: {move.before.text(lang)} → {move.after.text(lang)}"


def move_json(move: Move) -> dict[str, object]:
    before, after = (asdict(total) | {"grade": total.grade or None} for total in (move.before, move.after))
    return {"student": move.student.name, "variant": move.student.variant, "before": before, "after": after}


def _totals(marks: ClassMarks) -> Iterator[tuple[str, Student, Total]]:
    rows = Counter[str]()
    for student, earned in marks.marked:
        printed = marks.exam.as_printed.ticket(earned.variant)
        is_holder = student.name in (printed.student, marks.exam.ticket(earned.variant).student)
        who = repr([[givens_of(task.problem) for task in printed.tasks], "" if is_holder else student.name])
        rows[who] += 1
        key = hashlib.sha256(f"{who} {rows[who]}".encode()).hexdigest()[:16]
        yield key, student, Total(round(earned.score, 6), round(earned.most, 6), student.grade)
