"""Working marks out from stored answers, by an exam as it stands."""

from dataclasses import replace
from functools import lru_cache
from itertools import groupby

from problemgen.api.practice import Standings, marked
from problemgen.exam.model import Exam, Part, Ticket
from problemgen.grading.marking import mark
from problemgen.grading.marks import Marks, PartMark
from problemgen.kinds import kind_of
from problemgen.kinds.open import OpenKind
from problemgen.web import problems
from problemgen.web.storage.work import SentAnswers, StudentWork

_Typed = tuple[tuple[str, str], ...]
_KEPT = 8192


def is_written(part: Part) -> bool:
    """Tell whether a part is answered in the student's own words, which only a teacher can mark."""
    return isinstance(kind_of(part), OpenKind)


class Marker:
    """One version of an exam, with what has been worked out from it."""

    def __init__(self, exam: Exam, stamp: str | None = None) -> None:
        self.exam, self.stamp = exam, stamp
        self.stated = lru_cache(_KEPT // 4)(self._stated)
        self._marked, self._replayed = lru_cache(_KEPT)(self._mark), lru_cache(_KEPT)(self._replay)

    def on_paper(self, ticket: Ticket, work: StudentWork) -> Marks:
        """Mark a seat's answers on paper, as `grade` would."""
        parts: list[PartMark] = []
        for task in ticket.tasks:
            typed = tuple((part.id, work.answers[part.id].typed) for part in task.parts if part.id in work.answers)
            parts += self._marked(ticket.variant, task.number, typed)
        return Marks(ticket.variant, tuple(parts))

    def up_to_date(self, variant: int, work: StudentWork) -> StudentWork:
        """Return the work with its submissions marked as if the exam had always been as it is."""
        current: list[SentAnswers] = []
        for problem, group in groupby(work.submissions, lambda sent: sent.problem):
            is_text = is_written(self.exam.ticket(variant).tasks[problem - 1].parts[0])
            history: tuple[_Typed, ...] = ()
            for sent in group:
                history += (tuple((part, standing.typed) for part, standing in sent.standings.items()),)
                if sent.stamp == self.stamp or is_text:
                    current.append(sent)
                else:
                    again = self._replayed(variant, problem, history)
                    standings = {part: replace(one, used=sent.standings[part].used) for part, one in again.items()}
                    current.append(replace(sent, standings=standings))
        return replace(work, submissions=current)

    def _stated(self, variant: int, number: int) -> problems.ShownProblem:
        return problems.stated(self.exam.ticket(variant).tasks[number - 1], self.exam.lang, self.exam.lookups)

    def _mark(self, variant: int, number: int, typed: _Typed) -> tuple[PartMark, ...]:
        alone = Ticket(variant, (self.exam.ticket(variant).tasks[number - 1],))
        return mark(alone, dict(typed), self.exam.marking, self.exam.lang).parts

    def _replay(self, variant: int, number: int, history: tuple[_Typed, ...]) -> Standings:
        earlier = self._replayed(variant, number, history[:-1]) if len(history) > 1 else {}
        task = self.exam.ticket(variant).tasks[number - 1]
        return marked(task, earlier, dict(history[-1]), self.exam.marking, self.exam.lang)
