"""Taking jobs from the queue, and watching the process that does each."""

import logging
import multiprocessing
import signal
import tempfile
import threading
import time
from multiprocessing.process import BaseProcess

import sqlalchemy as sa

from problemgen.web.builds.work import perform
from problemgen.web.processes import end_with_parent
from problemgen.web.storage import jobs
from problemgen.web.storage.database import Database
from problemgen.web.storage.jobs import Job

LONGEST_SECONDS = 15 * 60
MOST_TRIES = 3
STOPPED = "stopped"
"""The failure of a job that ended with no word of why."""

_LOOK_SECONDS = 2


class Runner:
    """A thread that takes jobs from the queue, one at a time, and does each in a process of its own."""

    def __init__(self, db: Database) -> None:
        self._db = db
        self._woken, self._stopping = threading.Event(), threading.Event()
        self._thread = threading.Thread(target=self._run, name="builds", daemon=True)

    def start(self) -> None:
        self._thread.start()

    def add(self, job: sa.Insert) -> None:
        """Put a job from `jobs.queued` into the queue."""
        self._db.write(job)
        self.wake()

    def wake(self) -> None:
        """Look at the queue at once, as after a transaction that added to it."""
        self._woken.set()

    def stop(self) -> None:
        self._stopping.set()
        self._woken.set()
        self._thread.join()

    def _run(self) -> None:
        while not self._stopping.is_set():
            self._woken.clear()
            try:
                if job := jobs.claim(self._db):
                    self._do(job)
                    continue
            except Exception:  # The database may be away for a while, and the queue must outlast that.
                logging.getLogger(__name__).exception("A job was interrupted.")
            self._woken.wait(_LOOK_SECONDS)

    def _do(self, job: Job) -> None:
        if job.tries <= MOST_TRIES:
            with tempfile.TemporaryDirectory(prefix="problemgen-", ignore_cleanup_errors=True) as scratch:
                process = multiprocessing.get_context("spawn").Process(target=_work, args=(self._db.url, job, scratch))
                process.start()
                try:
                    self._watch(job, process)
                finally:
                    process.kill()
                    process.join()
        # Neither changes a job that has ended by itself.
        if self._stopping.is_set():
            jobs.give_back(self._db, job)
        else:
            jobs.finish(self._db, job, STOPPED)

    def _watch(self, job: Job, process: BaseProcess) -> None:
        end = time.monotonic() + LONGEST_SECONDS
        while process.is_alive() and time.monotonic() < end and not self._stopping.is_set():
            if not jobs.keep(self._db, job):
                return
            process.join(_LOOK_SECONDS)
        if process.exitcode:
            # Ctrl-C ends a process that is still starting, a moment before the server says that it is stopping.
            self._stopping.wait(_LOOK_SECONDS)


def _work(url: str, job: Job, scratch: str) -> None:
    # Ctrl-C is for the server, which gives the job back to the queue.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    end_with_parent()
    tempfile.tempdir = scratch
    perform(Database(url), job)
