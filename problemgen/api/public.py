"""The public Python interface. Its results are plain values, so that the internal model stays free to change."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from problemgen.api.building import write_exam
from problemgen.api.drawing import draw_bank
from problemgen.api.exporting import export_exam, write_export
from problemgen.api.grading import grade_file
from problemgen.api.solving import solve_typed
from problemgen.exam.store import read_exam
from problemgen.grading import marks as internal
from problemgen.grading.marking import mark
from problemgen.template.library import load_template

_Path = str | PathLike[str]


@dataclass(frozen=True)
class Solution:
    values: Mapping[str, float | str]
    """In SI; a choice is its option's id."""
    violations: tuple[str, ...]


@dataclass(frozen=True)
class PartMark:
    verdict: str
    """`correct`, `carried`, `wrong`, `unreadable` or `blank`."""
    score: float
    read: float | str | None
    hint: str | None


@dataclass(frozen=True)
class Marks:
    score: float
    max: float
    parts: Mapping[str, PartMark]


@dataclass(frozen=True)
class StudentMarks:
    student: str
    variant: int | None
    marks: Marks | None
    """None for a row that cannot be marked, and for a student who is only on the roster."""
    grade: str | None
    notices: tuple[str, ...]
    """What needs the teacher's eye."""


class Exam:
    """An exam that `build` has written into a folder."""

    def __init__(self, folder: _Path) -> None:
        self.folder = Path(folder)
        self._exam = read_exam(self.folder)
        self.title, self.lang, self.seed = self._exam.title, self._exam.lang, self._exam.seed
        self.variants = len(self._exam.tickets)

    def key(self, variant: int) -> dict[str, float | str]:
        """The answers by part, in SI."""
        return {part.id: part.key for part in self._exam.ticket(variant).parts}

    def check(self, variant: int, answers: Mapping[str, str]) -> Marks:
        """Marks typed answers, by part. A bare number is in the unit that the sheet prints."""
        return _plain(mark(self._exam.ticket(variant), answers, self._exam.marking, self.lang))

    def grade(self, table: _Path) -> tuple[StudentMarks, ...]:
        """As `problemgen grade`, but writes nothing. A notice about the table as a whole is a UserWarning."""
        marked = grade_file(self._exam, Path(table))
        for notice in marked.notices:
            warnings.warn(notice.text, stacklevel=2)
        return tuple(
            StudentMarks(
                row.name,
                row.variant,
                _plain(row.marks) if row.marks else None,
                row.grade or None,
                tuple(notice.text for notice in row.notices),
            )
            for row in marked.students
        )

    def export(self, to: str, path: _Path) -> tuple[str, ...]:
        """As `problemgen export`. Returns the lines that say what this format cannot carry."""
        exported = export_exam(self._exam, to)
        write_export(exported, Path(path))
        return exported.notes


def load_exam(folder: _Path) -> Exam:
    return Exam(folder)


def build(
    bank: _Path,
    folder: _Path,
    *,
    count: int | None = None,
    seed: int | None = None,
    lang: str | None = None,
    roster: _Path | None = None,
    engine: str = "typst",
    layout: _Path | None = None,
    force: bool = False,
) -> Exam:
    """As `problemgen build`. `bank` is a shipped id or a path. What the command would warn of is a UserWarning."""
    drawn = draw_bank(_named(bank), count, seed, lang, Path(roster) if roster else None)
    for remark in (*drawn.roster_notes, *drawn.warnings):
        warnings.warn(remark, stacklevel=2)
    write_exam(drawn.exam, Path(folder), engine=engine, layout=Path(layout) if layout else None, force=force)
    return Exam(folder)


def solve(template: _Path, values: Mapping[str, float | str]) -> Solution:
    """All that follows from these values. A number is SI; text may carry a unit, or name a choice's option."""
    solution = solve_typed(load_template(_named(template)), values)
    return Solution(solution.values, solution.violations)


def _plain(marks: internal.Marks) -> Marks:
    parts = {m.part.id: PartMark(m.verdict, m.score, m.read, m.hint or None) for m in marks.parts}
    return Marks(marks.score, marks.most, parts)


def _named(name: _Path) -> str | Path:
    return name if isinstance(name, str) else Path(name)
