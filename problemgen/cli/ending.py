"""How a command ends when it cannot finish: with a message and an exit status, never a traceback."""

import errno
import os
import signal
import sys
from collections.abc import Callable

from problemgen.errors import InputError
from problemgen.files.staging import remedy_for
from problemgen.locales import message

_BAD_INPUT, _INTERRUPTED = 2, 130


def run_to_the_end(command: Callable[[], None]) -> int | str | None:
    """Run a command, report why it failed, and return its exit status."""
    pressed = _watch_ctrl_c()
    try:
        try:
            command()
        finally:
            # A full disk behind `> file` would otherwise show only as Python shuts down.
            if sys.stdout:
                sys.stdout.flush()
    except BaseException as error:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
        if isinstance(error, SystemExit) and error.code != _INTERRUPTED:
            return error.code
        # A library that is interrupted, above all while it is imported, may raise anything in place of Ctrl-C.
        if pressed or isinstance(error, SystemExit | KeyboardInterrupt):
            print("\n" + message("cli.stopped"), file=sys.stderr)
            return _INTERRUPTED
        if not isinstance(error, InputError | OSError | MemoryError):
            raise
        if not _is_closed_pipe(error):
            print(message("cli.error", text=_explained(error)), file=sys.stderr)
        if isinstance(error, OSError):
            # Python would try once more to print what is left, and complain.
            os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        return _BAD_INPUT
    return 0


def _is_closed_pipe(error: BaseException) -> bool:
    """Tell whether the reader of our output has gone. Windows reports that as an invalid argument."""
    return isinstance(error, OSError) and error.errno in (errno.EPIPE, errno.EINVAL) and not error.filename


def _watch_ctrl_c() -> list[int]:
    pressed: list[int] = []

    def interrupt(number: int, _: object) -> None:
        pressed.append(number)
        # A second press must not cut short the putting back of files.
        error = sys.exception()
        while error and not isinstance(error, KeyboardInterrupt):
            error = error.__context__
        if not error:
            raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, interrupt)
    return pressed


def _explained(error: InputError | OSError | MemoryError) -> InputError:
    if isinstance(error, MemoryError):
        return InputError(message("cli.no-memory"))
    if isinstance(error, OSError):
        place = str(error.filename or "")[:200]
        return InputError(message("cli.io-failed", reason=error.strerror or error, remedy=remedy_for(error)), place)
    return error
