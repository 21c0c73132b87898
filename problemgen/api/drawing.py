"""From the names of a bank and a roster to an exam."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam, usual_count
from problemgen.exam.model import Exam


@dataclass(frozen=True)
class Drawn:
    exam: Exam
    bank: str
    """Its id."""
    students: tuple[str, ...]
    roster_notes: tuple[str, ...]
    warnings: list[str]


def draw_bank(
    bank: str | Path,
    count: int | None,
    seed: int | None,
    lang: str | None,
    roster: Path | None,
    progress: Callable[[float], None] = lambda done: None,
) -> Drawn:
    """`progress` is told the share of the tickets that are drawn."""
    loaded = load_bank(bank)
    students, notes = _read_names(roster) if roster else ((), ())
    tickets = usual_count(loaded, students) if count is None else count
    warnings: list[str] = []
    exam = draw_exam(loaded, tickets, seed, lang, lambda done: progress(done / tickets), students, warnings.append)
    return Drawn(exam, loaded.id, students, notes, warnings)


def _read_names(path: Path) -> tuple[tuple[str, ...], tuple[str, ...]]:
    from problemgen.classroom.roster import read_roster

    listed = read_roster(path)
    return listed.students, listed.notes
