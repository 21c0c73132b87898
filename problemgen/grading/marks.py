"""What marking gives."""

from dataclasses import dataclass
from typing import Literal

from problemgen.exam.model import Part
from problemgen.variants.model import Value

Verdict = Literal["correct", "carried", "wrong", "unreadable", "blank"]
UNMARKED = "unmarked"
"""The reason of an open question that waits for the teacher's points. Its verdict is `blank`."""
PARTLY, NO_POINTS = "teacher-partly", "teacher-none"
"""The reasons of an open question with some of its points, and with none. The verdict of both is `wrong`."""


@dataclass(frozen=True)
class PartMark:
    part: Part
    typed: str
    verdict: Verdict
    score: float
    read: Value | None = None
    """In SI, or an option's id."""
    hint: str = ""
    """In the exam's language. It never gives the answer away."""
    reason: str = ""
    """A stable code for the hint, by which a report counts mistakes."""


@dataclass(frozen=True)
class Marks:
    variant: int
    parts: tuple[PartMark, ...]

    @property
    def score(self) -> float:
        return round(sum(mark.score for mark in self.parts), 9)

    @property
    def most(self) -> float:
        return round(sum(mark.part.points for mark in self.parts), 9)
