"""What one worker holds for as long as it runs."""

import threading
from functools import lru_cache

from anyio import CapacityLimiter

from problemgen.exam.model import Exam
from problemgen.web.builds.runner import Runner
from problemgen.web.marker import Marker
from problemgen.web.rates import Limiter
from problemgen.web.settings import LINK_RATE, PASSWORD_RATE, Settings
from problemgen.web.storage import exams
from problemgen.web.storage.database import Database


class Course:
    """A worker's database, limits and loaded exams.

    An exam is kept under its stamp, which the database is asked for each time, so no worker marks by an outdated one.
    """

    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.db = Database(settings.database)
        self.runner = Runner(self.db)
        self.links, self.passwords = Limiter(LINK_RATE), Limiter(PASSWORD_RATE)
        # Anyone may ask for practice and pictures, so these queue for threads of their own and leave homework the rest.
        self.practice_threads, self.picture_threads = CapacityLimiter(2), CapacityLimiter(1)
        self._loaded = lru_cache(32)(lambda exam_id, stamp: Marker(*exams.load_stamped(self.db, exam_id)))
        self._loading: dict[str, threading.Lock] = {}

    def marker(self, exam_id: str) -> Marker:
        """Return a drawn exam as it is marked today."""
        stamp = exams.stamp_of(self.db, exam_id)
        # A class arrives all at once, and one reading serves them all. Other classes do not wait for it.
        with self._loading.setdefault(exam_id, threading.Lock()):
            return self._loaded(exam_id, stamp)

    def exam(self, exam_id: str) -> Exam:
        return self.marker(exam_id).exam

    def forget(self) -> None:
        """Empty the caches, as after the database has been replaced."""
        self._loaded.cache_clear()
