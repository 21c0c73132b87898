"""Taking a student's answers to one problem of a homework."""

from collections.abc import Mapping

from problemgen.api.practice import Attempt, attempt
from problemgen.exam.model import Exam, Task
from problemgen.web.storage import homework
from problemgen.web.storage.database import Database
from problemgen.web.storage.homework import Seat, Submission, Work
from problemgen.web.visit import found


def submit(
    db: Database, exam: Exam, seat: Seat, task: Task, typed: Mapping[str, str], now: float
) -> tuple[Work, Attempt]:
    """Mark the answers and store them.

    No verdict is returned until it is stored. A request that loses a race starts again from the winner's state.
    """
    # A page left open on another device still holds older answers, which must not use attempts again.
    changed = {part: text for part, text in typed.items() if text.strip() != typed.get(f"shown-{part}")}
    while True:
        work = homework.work_of(db, seat)
        last = work.last(task.number)
        answers = {part: text for part, text in changed.items() if part not in work.overrides}
        sent = attempt(task, last.standings, answers, exam.marking, exam.lang, seat.terms.attempts)
        if not sent.counted:
            return work, sent
        submission = Submission(task.number, last.number + 1, int(now), sent.standings)
        if homework.add_submission(db, seat, submission):
            return Work([*work.submissions, submission], work.overrides), sent
        # The homework may have been deleted instead.
        found(homework.seat_of(db, seat.token))
