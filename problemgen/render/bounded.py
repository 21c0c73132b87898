"""Trying out a teacher's layout in another process, which can be stopped. Jinja and Typst cannot be."""

import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from tempfile import TemporaryDirectory

from problemgen.errors import InputError
from problemgen.files.processes import run_module
from problemgen.locales import LANGUAGES, add_language, current_language, known_languages, language, message, speak

if sys.platform != "win32":
    import resource

MAX_SECONDS = 30
SECONDS_PER_TICKET = 1
MAX_MEMORY = 1_000_000_000
MEMORY_PER_TICKET = 10_000_000
"""Typst sets an own layout whole."""


def try_layout(job: Callable[[str], None], tickets: int, place: str) -> None:
    """Run `job`, which must be picklable, with a scratch folder. What it raises is raised here."""
    seconds, memory = MAX_SECONDS + SECONDS_PER_TICKET * tickets, MAX_MEMORY + MEMORY_PER_TICKET * tickets
    added = {code: dict(language(code).own_words) for code in known_languages() if code not in LANGUAGES}
    with TemporaryDirectory(prefix="problemgen-", ignore_cleanup_errors=True) as scratch:
        given = pickle.dumps((job, scratch, seconds, memory, added, current_language()))
        try:
            done = run_module(__name__, given, seconds=seconds)
        except subprocess.TimeoutExpired:
            raise InputError(message("layouts.too-slow", limit=seconds), place) from None
    if done.returncode:
        raise InputError(message("layouts.too-much-memory", limit=memory // 10**6), place)
    if error := pickle.loads(done.stdout):
        raise error


def _run_job() -> None:
    job, scratch, seconds, memory, added, lang = pickle.load(sys.stdin.buffer)
    for code, words in added.items():
        add_language(code, words)
    speak(lang)
    if sys.platform != "win32":
        # The limit on time ends this process even if its parent has been killed. It is a sum over Typst's threads.
        limits = {resource.RLIMIT_DATA: memory, resource.RLIMIT_CPU: seconds * (os.cpu_count() or 1) + 5}
        for kind, limit in (limits | {resource.RLIMIT_CORE: 0}).items():
            with suppress(ValueError, OSError):  # A lower limit is in force.
                resource.setrlimit(kind, (limit, limit))
    outcome = None
    try:
        job(scratch)
    except MemoryError:
        sys.exit(1)
    except Exception as error:
        outcome = error
    pickle.dump(outcome, sys.stdout.buffer)


if __name__ == "__main__":
    _run_job()
