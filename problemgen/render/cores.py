"""Sharing independent work between the processor's cores."""

import multiprocessing
import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from multiprocessing.connection import Connection
from pathlib import Path
from typing import TypeVar

_Item = TypeVar("_Item")
_Made = TypeVar("_Made")

_LEAST_SHARE = 50
"""Items for each process. With fewer, filling its caches costs more than it saves."""
_MOST_PROCESSES = 4


def shared_map(work: Callable[[_Item], _Made], items: Sequence[_Item]) -> list[_Made]:
    """Like `map`, for work that has no effect but its result."""
    count = min(_usable_cores(), len(items) // _LEAST_SHARE)
    if count < 2:
        return list(map(work, items))
    context, helpers = multiprocessing.get_context("fork"), []
    try:
        for share in range(1, count):
            receiver, sender = context.Pipe(duplex=False)
            helper = context.Process(target=_help, args=(work, items[share::count], receiver, sender), daemon=True)
            with sender, suppress(OSError):
                helper.start()
            helpers.append((helper, receiver))
        shares = [list(map(work, items[::count]))]
        for share, (_, receiver) in enumerate(helpers, 1):
            try:
                shares.append(receiver.recv())
            except (EOFError, OSError):  # If the fault is the work's own, it shows itself here.
                shares.append(list(map(work, items[share::count])))
    finally:
        for helper, receiver in helpers:
            receiver.close()
            if helper.pid:
                helper.kill()
                helper.join()
    return [shares[index % count][index // count] for index in range(len(items))]


def _help(work: Callable[[_Item], _Made], items: Sequence[_Item], receiver: Connection, sender: Connection) -> None:
    receiver.close()
    with suppress(BaseException):
        sender.send(list(map(work, items)))


def _usable_cores() -> int:
    """Only a fork starts quickly enough to pay, and it is safe only on Linux, in a process with a single thread."""
    threads = Path("/proc/self/task")
    if multiprocessing.current_process().daemon or not threads.is_dir() or len(list(threads.iterdir())) > 1:
        return 1
    return min(len(os.sched_getaffinity(0)), _MOST_PROCESSES)
