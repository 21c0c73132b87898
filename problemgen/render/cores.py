"""Sharing independent work with other processes."""

import mmap
import multiprocessing
import os
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TypeVar

_Item = TypeVar("_Item")
_Made = TypeVar("_Made")

_FEWEST = 100
"""With fewer items, a second process costs more than it saves."""


@contextmanager
def meanwhile(work: Callable[[], _Made]) -> Iterator[Callable[[], _Made]]:
    """Starts the work in a helper process, and gives a function that waits for its result.

    If there can be no helper, or it fails, that function does the work itself, and so raises the work's own errors.
    """
    if not _can_fork():
        yield work
        return
    context = multiprocessing.get_context("fork")
    receiver, sender = context.Pipe(duplex=False)

    def help_out() -> None:
        receiver.close()
        with suppress(BaseException):
            sender.send(work())

    def result() -> _Made:
        with suppress(Exception):
            made: _Made = receiver.recv()
            return made
        return work()

    helper = context.Process(target=help_out, daemon=True)
    try:
        with sender, suppress(OSError):
            helper.start()
        yield result
    finally:
        receiver.close()
        if helper.pid:
            helper.kill()
            helper.join()


def shared_map(work: Callable[[_Item], _Made], items: Sequence[_Item]) -> list[_Made]:
    """Like `map`, for work that has no effect but its result.

    A helper works from the far end until the two meet, so that each has a fair share and neighbours share a cache.
    """
    if len(items) < _FEWEST:
        return list(map(work, items))
    begun = mmap.mmap(-1, len(items))

    def until_met(indices: range) -> dict[int, _Made]:
        made = {}
        for index in indices:
            if begun[index]:
                break
            begun[index] = True
            made[index] = work(items[index])
        return made

    with meanwhile(lambda: until_met(range(len(items))[::-1])) as from_the_end:
        done = until_met(range(len(items))) | from_the_end()
    # What is missing was begun by a helper that died.
    return [done[index] if index in done else work(item) for index, item in enumerate(items)]


def run_module(
    name: str, given: bytes, *arguments: str, seconds: float | None = None
) -> subprocess.CompletedProcess[bytes]:
    """One of our modules as a program, with `given` on its input."""
    # -P keeps a Python file that came in the user's folder from being imported.
    return subprocess.run(
        [sys.executable, "-P", "-m", name, *arguments],
        input=given,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        timeout=seconds,
    )


def _can_fork() -> bool:
    """Only a fork starts quickly enough to pay, and it is safe only on Linux, in a process with a single thread."""
    threads = Path("/proc/self/task")
    if multiprocessing.current_process().daemon or not threads.is_dir() or len(list(threads.iterdir())) > 1:
        return False
    return len(os.sched_getaffinity(0)) > 1
