"""Sharing independent work with a second core."""

import mmap
import multiprocessing
import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

_Item = TypeVar("_Item")
_Made = TypeVar("_Made")

_FEWEST = 100
"""With fewer items, a second process costs more than it saves."""


def shared_map(work: Callable[[_Item], _Made], items: Sequence[_Item]) -> list[_Made]:
    """Like `map`, for work that has no effect but its result.

    A helper works from the far end until the two meet, so that each has a fair share and neighbours share a cache.
    """
    if len(items) < _FEWEST or not _can_fork():
        return list(map(work, items))
    context = multiprocessing.get_context("fork")
    begun = mmap.mmap(-1, len(items))
    receiver, sender = context.Pipe(duplex=False)

    def until_met(indices: range) -> list[_Made]:
        made = []
        for index in indices:
            if begun[index]:
                break
            begun[index] = True
            made.append(work(items[index]))
        return made

    def help_out() -> None:
        receiver.close()
        with suppress(BaseException):
            sender.send(until_met(range(len(items) - 1, -1, -1))[::-1])

    helper = context.Process(target=help_out, daemon=True)
    try:
        with sender, suppress(OSError):
            helper.start()
        first = until_met(range(len(items)))
        try:
            last: list[_Made] = receiver.recv()
        except (EOFError, OSError):  # If the fault is the work's own, it shows itself here.
            last = list(map(work, items[len(first) :]))
    finally:
        receiver.close()
        if helper.pid:
            helper.kill()
            helper.join()
    # Both may have begun the item at which they met.
    return first + last[len(first) + len(last) - len(items) :]


def _can_fork() -> bool:
    """Only a fork starts quickly enough to pay, and it is safe only on Linux, in a process with a single thread."""
    threads = Path("/proc/self/task")
    if multiprocessing.current_process().daemon or not threads.is_dir() or len(list(threads.iterdir())) > 1:
        return False
    return len(os.sched_getaffinity(0)) > 1
