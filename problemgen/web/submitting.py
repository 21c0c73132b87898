"""Taking a student's answers to one problem of a homework."""

from collections.abc import Mapping
from dataclasses import replace

from problemgen.api.practice import Attempt, Standing, Standings, attempt
from problemgen.exam.model import Task
from problemgen.grading.marks import UNMARKED
from problemgen.kinds import OpenField
from problemgen.web.marker import Marker, is_written
from problemgen.web.storage import homework
from problemgen.web.storage.database import Database
from problemgen.web.storage.homework import Seat
from problemgen.web.storage.work import SentAnswers, StudentWork, work_of
from problemgen.web.visit import found


def submit(
    db: Database, marker: Marker, seat: Seat, task: Task, typed: Mapping[str, str], now: float
) -> tuple[StudentWork, Attempt]:
    """Mark the answers and store them.

    No verdict is returned until it is stored. A request that loses a race starts again from the winner's state.
    """
    exam, asked = marker.exam, {part.id for part in task.parts if not part.ruling}
    # A page left open on another device still holds older answers, which must not use attempts again.
    changed = {
        part: text for part, text in typed.items() if part in asked and text.strip() != typed.get(f"shown-{part}")
    }
    while True:
        work = work_of(db, seat.exam, seat.variant)
        last = marker.up_to_date(seat.variant, work).last(task.number)
        answers = {part: text for part, text in changed.items() if part not in work.overrides}
        if is_written(task.parts[0]):
            sent = _with_text(
                last.standings, {part: text for part, text in answers.items() if part not in work.answers}
            )
        else:
            sent = attempt(task, last.standings, answers, exam.marking, exam.lang, seat.terms.attempts)
        if sent.standings == last.standings:
            return work, sent
        submission = SentAnswers(task.number, last.number + 1, int(now), sent.standings, marker.stamp or "")
        if homework.add_submission(db, seat, submission):
            return replace(work, submissions=sorted([*work.submissions, submission], key=lambda one: one.problem)), sent
        # The homework may have been deleted instead.
        found(homework.seat_at(db, seat.exam, seat.variant))


def _with_text(earlier: Standings, typed: Mapping[str, str]) -> Attempt:
    """Take an open question's text unread, since marking would read it as points. It uses no attempt."""
    texts = {part: text.replace("\r\n", "\n").strip()[: OpenField.longest] for part, text in typed.items()}
    fresh = {part: text for part, text in texts.items() if text not in ("", earlier.get(part, Standing()).typed)}
    written = {part: Standing(text, reason=UNMARKED) for part, text in fresh.items()}
    return Attempt({**earlier, **written}, tuple(fresh), {}, ())
