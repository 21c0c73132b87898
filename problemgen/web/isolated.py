"""Work on a teacher's own template, done in another process that is ended when it takes too long."""

import logging
import multiprocessing
import signal
import threading
from collections.abc import Callable
from multiprocessing.process import BaseProcess
from typing import Any, ParamSpec, TypeVar

from problemgen.errors import InputError
from problemgen.locales import current_language, message, speaking
from problemgen.web.processes import end_with_parent

_P = ParamSpec("_P")
_T = TypeVar("_T")

_STARTING_SECONDS = 120


class Stopped(InputError):
    """The work outlasted its time, or its process died."""


class Worker:
    """One process that does calls in turn. It starts when it is first needed, and stays for the next call."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._turn = threading.Lock()
        self._process: BaseProcess | None = None
        self._pipe: Any = None

    def call(self, function: Callable[_P, _T], /, *args: _P.args, **kwargs: _P.kwargs) -> _T:
        """Return a module-level function's result, or raise its InputError, in the current language."""
        with self._turn:
            try:
                self._load(function)
                result: _T = self._ask(self.seconds, function, *args, **kwargs)
            except (EOFError, OSError):
                self._stop()
                raise Stopped(message("web-own.too-long", seconds=f"{self.seconds:g}")) from None
            return result

    def prepare(self, function: Callable[..., Any]) -> None:
        """Get ready in the background, so that the first call of this function does not wait."""

        def load() -> None:
            with self._turn:
                try:
                    self._load(function)
                except (EOFError, OSError):
                    self._stop()

        threading.Thread(target=load, daemon=True).start()

    def _load(self, function: Callable[..., Any]) -> None:
        """Start the process and have it import the function's module. Neither counts against the limit."""
        if self._process is None or not self._process.is_alive():
            self._start()
        self._ask(_STARTING_SECONDS, callable, function)

    def _ask(self, seconds: float, function: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Any:
        self._pipe.send((current_language(), function, args, kwargs))
        if not self._pipe.poll(seconds):
            raise TimeoutError
        result = self._pipe.recv()
        if isinstance(result, InputError):
            raise result
        return result

    def _start(self) -> None:
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self._process.start()
        theirs.close()

    def _stop(self) -> None:
        if self._process and self._process.pid:
            self._process.kill()
            self._process.join()
            self._pipe.close()
        self._process = None


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    end_with_parent()
    while True:
        try:
            lang, function, args, kwargs = pipe.recv()
        except EOFError:
            return
        with speaking(lang):
            try:
                pipe.send(function(*args, **kwargs))
            except InputError as error:
                pipe.send(error)
            except Exception:  # Whatever a template provokes, its author is told and the next call is served.
                logging.getLogger(__name__).exception("A template could not be worked out.")
                pipe.send(InputError(message("web-own.crashed")))


# Each has its own process, so that a slow check delays no preview, and no teacher delays a student.
PREVIEWS, CHECKS, PRACTICE = Worker(15), Worker(90), Worker(10)
