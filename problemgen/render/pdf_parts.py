"""PDFs that are typeset in parts, in the background, and then joined."""

import shutil
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, Future
from contextvars import copy_context
from pathlib import Path

from pypdfium2 import PdfDocument

WORKERS = 3


class PdfParts:
    """The parts of several PDFs. Typst runs outside the interpreter's lock, so Python prepares the next meanwhile."""

    def __init__(self, scratch: Path, pool: Executor) -> None:
        self._scratch = scratch
        self._pool = pool
        self._parts: dict[str, list[Future[Path]]] = {}
        self._running: deque[Future[Path]] = deque()

    def add(self, name: str, typeset: Callable[[], bytes]) -> None:
        """Start on the next part of the named file. Wait if many are queued, so that memory stays bounded."""
        while len(self._running) > WORKERS:
            self._running.popleft().result()
        parts = self._parts.setdefault(name, [])
        path = self._scratch / f"{len(parts)}-{name}"

        def write_part() -> Path:
            path.write_bytes(typeset())
            return path

        # The context holds the language of any error.
        parts.append(self._pool.submit(copy_context().run, write_part))
        self._running.append(parts[-1])

    def join_into(self, folder: Path) -> None:
        """Wait for all the parts, and write each file."""
        for name, parts in self._parts.items():
            _join([part.result() for part in parts], folder / name)


def _join(parts: Sequence[Path], target: Path) -> None:
    if len(parts) == 1:
        shutil.copyfile(parts[0], target)
        return
    with PdfDocument.new() as whole, target.open("wb") as file:
        for part in parts:
            with PdfDocument(part.read_bytes()) as pages:
                whole.import_pages(pages)
        whole.save(file)
