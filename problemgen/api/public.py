"""The public Python interface. Its results are plain values, so that the internal model stays free to change."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from os import PathLike
from pathlib import Path

from problemgen.api import exporting_banks
from problemgen.api.amending import Request, amend_exam, rewrite_folder
from problemgen.api.building import is_drawn_alike, write_exam
from problemgen.api.drawing import draw_bank
from problemgen.api.exporting import export_exam, write_export
from problemgen.api.grading import grade_file
from problemgen.api.solving import solve_typed
from problemgen.classroom.repeats import Repeats
from problemgen.exam import model
from problemgen.exam.amending import undone
from problemgen.exam.effects import risks
from problemgen.exam.forms import Forms
from problemgen.exam.history import history_lines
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
        self._home = self.folder if self.folder.is_dir() else self.folder.parent
        self.title, self.lang, self.seed = self._exam.title, self._exam.lang, self._exam.seed
        self.variants = len(self._exam.tickets)

    @property
    def amendments(self) -> tuple[str, ...]:
        """Return a line for each amendment in force, oldest first, in the exam's language."""
        return tuple(history_lines(self._exam, self.lang))

    def key(self, variant: int) -> dict[str, float | str]:
        """Return the answers by part, in SI."""
        return {part.id: part.key for part in self._exam.ticket(variant).parts}

    def check(self, variant: int, answers: Mapping[str, str]) -> Marks:
        """Mark typed answers, by part. A bare number is in the unit that the sheet prints."""
        return _plain(mark(self._exam.ticket(variant), answers, self._exam.marking, self.lang))

    def grade(self, table: _Path, *, repeats: Repeats | None = None) -> tuple[StudentMarks, ...]:
        """Mark a class's table, and write nothing. A notice about the table as a whole is a UserWarning."""
        marked = grade_file(self._exam, Path(table), repeats, self._home)
        _warn(notice.text for notice in marked.notices)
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

    def export(self, to: str, path: _Path, **options: object) -> tuple[str, ...]:
        """Write a file for an LMS or another program. Return the lines that say what this format cannot carry."""
        exported = export_exam(self._exam, to, options=options)
        write_export(exported, Path(path))
        _warn(exported.warnings)
        return exported.notes

    def amend(
        self,
        *,
        tolerance: str | Sequence[str] = (),
        drop: str | Sequence[str] = (),
        award: str | Sequence[str] = (),
        bank: _Path | None = None,
        rename: Mapping[int, str] | None = None,
    ) -> None:
        """Correct the marking, here and in the folder, as `problemgen amend` does. `bank` is its `--from`."""
        texts = ([typed] if isinstance(typed, str) else list(map(str, typed)) for typed in (tolerance, drop, award))
        request = Request(next(texts), next(texts), next(texts), None if bank is None else _named(bank), rename or {})
        stored, remarks = read_exam(self.folder), list[str]()
        exam = amend_exam(stored, request, remarks.append)
        self._replace(stored, exam)
        _warn([*remarks, *risks(stored, exam)])

    def undo(self) -> None:
        """Take back the last amendment."""
        stored = read_exam(self.folder)
        self._replace(stored, undone(stored))

    def _replace(self, stored: model.Exam, exam: model.Exam) -> None:
        if exam is not stored:
            rewrite_folder(self._home, stored, exam)
        self._exam = exam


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
    booklet: bool = False,
    duplex: bool = False,
    slips: bool = False,
) -> Exam:
    """Write an exam's folder from a shipped id or a path. What the command would warn of is a UserWarning."""
    forms, own = Forms(booklet, duplex, slips), Path(layout) if layout else None
    alike = is_drawn_alike(Path(folder), seed, forms, force=force)
    drawn = draw_bank(_named(bank), count, seed, lang, Path(roster) if roster else None, alike=alike)
    _warn([*drawn.roster_warnings, *drawn.warnings])
    written = write_exam(drawn.exam, Path(folder), engine=engine, layout=own, force=force, forms=forms)
    _warn(written.warnings)
    return Exam(folder)


def export_bank(
    bank: _Path,
    to: str,
    path: _Path,
    *,
    count: int | None = None,
    seed: int | None = None,
    lang: str | None = None,
    **options: object,
) -> tuple[str, ...]:
    """Draw variants and write one file, as `Exam.export` does, with no exam's folder."""
    exported = exporting_banks.export_bank(_named(bank), to, count, seed, lang, options)
    write_export(exported, Path(path))
    _warn(exported.warnings)
    return exported.notes


def solve(template: _Path, values: Mapping[str, float | str]) -> Solution:
    """Work out all that follows from these values. A number is SI; text may carry a unit, or name an option."""
    solution = solve_typed(load_template(_named(template)), values)
    return Solution(solution.values, solution.violations)


def _warn(remarks: Iterable[str]) -> None:
    for remark in remarks:
        warnings.warn(remark, stacklevel=3)


def _plain(marks: internal.Marks) -> Marks:
    parts = {m.part.id: PartMark(m.verdict, m.score, m.read, m.hint or None) for m in marks.parts}
    return Marks(marks.score, marks.most, parts)


def _named(name: _Path) -> str | Path:
    return name if isinstance(name, str) else Path(name)
