"""Putting a teacher's stored files where a bank or a template can name them."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from problemgen.errors import InputError
from problemgen.locales import message


@contextmanager
def folder_of(files: Mapping[str, bytes]) -> Iterator[Path]:
    """Yield a temporary folder with these files. An error that is raised inside names them without the folder."""
    with TemporaryDirectory() as scratch:
        folder = Path(scratch).resolve()
        for name, data in files.items():
            _write(folder, name, data)
        try:
            yield folder
        except InputError as error:
            raise InputError(without(folder, error.cause), without(folder, error.place)) from None


def without(folder: Path, text: str) -> str:
    return text.replace(f"{folder}{os.sep}", "")


def _write(folder: Path, name: str, data: bytes) -> None:
    try:
        path = (folder / name).resolve()
        if folder in path.parents:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(data)
            return
    except (OSError, ValueError):
        pass
    raise InputError(message("web-teacher.bad-file-name"), name)
