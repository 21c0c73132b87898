"""Writing files all or nothing: they are made in a staging folder, and moved into place together."""

import errno
import os
import re
import shutil
import tempfile
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from problemgen.errors import InputError
from problemgen.locales import message

DEVICE = re.compile(r"(con|conin\$|conout\$|prn|aux|nul|com\d|lpt\d) *(\.|$)", re.IGNORECASE)
"""The names that Windows keeps for its devices, with any extension."""

LEFT_BY_THE_SYSTEM = (".DS_Store", "Thumbs.db", "desktop.ini")
_FORBIDDEN = re.compile(r'[<>:"|?*]')
_PAUSES = (0.05, 0.15, 0.4)


@contextmanager
def staged(folder: Path, outdated: Collection[str] = ()) -> Iterator[Path]:
    """Yield an empty folder whose contents replace their namesakes in `folder` if the block ends without an error.

    Files named in `outdated` are removed even if nothing replaces them. Other files stay.
    """
    check_name(folder)
    missing: list[Path] = []
    # Inside the target, so that every move stays on one disk and the files get the folder's permissions.
    work = folder / f".problemgen-{os.urandom(4).hex()}"
    new, old = work / "new", work / "old"
    try:
        missing = [path for path in (folder, *folder.parents) if not path.exists()]
        new.mkdir(parents=True)
        old.mkdir()
        yield new
        _swap(new, folder, old, outdated)
    except OSError as error:
        raise InputError(
            message("files.cannot-write", reason=error.strerror or error, remedy=remedy_for(error)), str(folder)
        ) from None
    finally:
        shutil.rmtree(new, ignore_errors=True)
        # If earlier files could not be put back, `old` is not empty and must outlive us.
        for path in (old, work, *missing):
            with suppress(OSError):
                path.rmdir()


def remedy_for(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return message("files.free-space")
    if isinstance(error, PermissionError):
        return message("files.close-files")
    return message("files.other-folder")


def write_file(path: Path, data: bytes) -> None:
    if os.path.isdir(path):  # noqa: PTH112  Path.is_dir raises for a name that is too long
        raise InputError(message("files.is-folder"), str(path))
    check_name(path)
    if os.path.exists(path) and not os.path.isfile(path):  # noqa: PTH110, PTH113
        raise InputError(message("files.device", name=path.name), str(path))
    with staged(path.parent) as staging:
        (staging / path.name).write_bytes(data)


def name_for_copy(path: Path, word: str) -> Path:
    """Return the first of `name-word-1`, `name-word-2`, … that is free beside this file."""
    return next(copy for number in count(1) if not (copy := path.with_stem(f"{path.stem}-{word}-{number}")).exists())


def check_name(path: Path) -> None:
    """Refuse a path that this system cannot hold. Windows would write `nul` to nowhere, and `a:b` inside `a`."""
    for name in path.parts[bool(path.anchor) :]:
        sign = _FORBIDDEN.search(name)
        if (sign or DEVICE.match(name)) and not _can_create(name):
            cause = message("files.sign", name=name, sign=sign[0]) if sign else message("files.device", name=name)
            raise InputError(cause, str(path))


def _can_create(name: str) -> bool:
    with tempfile.TemporaryDirectory() as scratch, suppress(OSError):
        trial = Path(f"{scratch}/{name}")
        trial.mkdir()
        return [found.name for found in Path(scratch).iterdir()] == [name]
    return False


def _swap(new: Path, folder: Path, old: Path, outdated: Collection[str]) -> None:
    names = sorted(path.name for path in new.iterdir())
    moves = [(folder / name, old / name) for name in dict.fromkeys([*names, *outdated]) if (folder / name).exists()]
    moves += [(new / name, folder / name) for name in names]
    started = 0
    try:
        for source, target in moves:
            started += 1
            _move(source, target)
    except BaseException as error:
        _put_back(moves[:started], old)
        if isinstance(error, PermissionError):
            raise InputError(message("files.is-open"), str(folder / source.name)) from None
        raise
    try:
        shutil.rmtree(old, ignore_errors=True)
    except KeyboardInterrupt:
        shutil.rmtree(old, ignore_errors=True)
        raise


def _put_back(moves: list[tuple[Path, Path]], old: Path) -> None:
    for source, target in reversed(moves):
        with suppress(OSError):
            if target.exists() and not source.exists():
                _move(target, source)
    if any(old.iterdir()):
        raise InputError(message("files.not-put-back"), str(old))


def _move(source: Path, target: Path) -> None:
    """Rename a file, and retry: on Windows, a virus scanner or a cloud folder's client holds it for a moment."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.rename(target)
            return
        time.sleep(pause)
    source.rename(target)
