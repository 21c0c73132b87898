"""From the names of a bank and a roster to an exam."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam, usual_count
from problemgen.exam.model import Exam
from problemgen.exam.roster import Roster, read_roster


@dataclass(frozen=True)
class Drawn:
    exam: Exam
    bank: str
    """Its id."""
    roster: Roster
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
    listed = read_roster(roster) if roster else Roster(())
    tickets = usual_count(loaded, listed.students) if count is None else count
    warnings: list[str] = []
    exam = draw_exam(
        loaded, tickets, seed, lang, lambda done: progress(done / tickets), listed.students, warnings.append
    )
    return Drawn(exam, loaded.id, listed, warnings)
