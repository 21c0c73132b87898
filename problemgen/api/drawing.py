"""From the names of a bank and a roster to an exam."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from problemgen.classroom.roster import Roster, enrol, read_roster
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
    """Who was taken from the roster, and then the `roster_warnings`."""
    warnings: list[str]
    roster_warnings: tuple[str, ...]
    """What was left out of the roster, or guessed."""
    table_notes: list[str]
    """How the bank's variant tables were read."""


def draw_bank(
    bank: str | Path,
    count: int | None,
    seed: int | None,
    lang: str | None,
    roster: Path | None,
    progress: Callable[[float], None] = lambda done: None,
    *,
    alike: bool | None = None,
) -> Drawn:
    """Draw an exam. `progress` is told the share of the tickets that are drawn."""
    loaded = load_bank(bank, lang)
    listed = read_roster(roster) if roster else Roster(())
    students = listed.students
    tickets = usual_count(loaded, students) if count is None else count
    warnings: list[str] = []
    notes: list[str] = []

    def on_ticket(done: int) -> None:
        progress(done / tickets)

    exam = draw_exam(loaded, tickets, seed, lang, on_ticket, students, warnings.append, notes.append, alike)
    taken = (f"  {line}" for line in listed.taken())
    return Drawn(
        enrol(exam, listed.members), loaded.id, students, (*taken, *listed.notes), warnings, listed.notes, notes
    )
