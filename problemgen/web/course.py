"""What one worker holds for as long as it runs."""

import threading
from functools import lru_cache, partial

from anyio import CapacityLimiter

from problemgen.exam.model import Exam
from problemgen.web import problems
from problemgen.web.builds.runner import Runner
from problemgen.web.rates import Limiter
from problemgen.web.settings import LINK_RATE, PASSWORD_RATE, Settings
from problemgen.web.storage import exams
from problemgen.web.storage.database import Database


class Course:
    """A worker's database, limits and loaded exams.

    An exam never changes once it is drawn, so whatever is kept here is right in every worker.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.db = Database(settings.database)
        self.runner = Runner(self.db)
        self.links, self.passwords = Limiter(LINK_RATE), Limiter(PASSWORD_RATE)
        # Anyone may ask for practice and pictures, so these queue for threads of their own and leave homework the rest.
        self.practice_threads, self.picture_threads = CapacityLimiter(2), CapacityLimiter(1)
        self.stated = lru_cache(4096)(self._stated)
        self._exam = lru_cache(32)(partial(exams.load, self.db))
        self._loading: dict[str, threading.Lock] = {}

    def exam(self, exam_id: str) -> Exam:
        # A class arrives all at once, and one reading serves them all. Other classes do not wait for it.
        with self._loading.setdefault(exam_id, threading.Lock()):
            return self._exam(exam_id)

    def forget(self) -> None:
        """Empty the caches, as after the database has been replaced."""
        self._exam.cache_clear()
        self.stated.cache_clear()

    def _stated(self, exam_id: str, variant: int, number: int) -> problems.ShownProblem:
        exam = self.exam(exam_id)
        return problems.stated(exam.ticket(variant).tasks[number - 1], exam.lang, exam.lookups)
