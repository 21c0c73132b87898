"""Writing files all or nothing: they are made in a staging folder, and moved into place together."""

import errno
import os
import secrets
import shutil
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from problemgen.errors import InputError

_PAUSES = (0.05, 0.15, 0.4)


@contextmanager
def staged(folder: Path, outdated: Collection[str] = ()) -> Iterator[Path]:
    """An empty folder whose contents replace their namesakes in `folder` if the block ends without an error.

    Files named in `outdated` are removed even if nothing replaces them. Other files stay.
    """
    missing: list[Path] = []
    # Inside the target, so that every move stays on one disk and the files get the folder's permissions.
    work = folder / f".problemgen-{secrets.token_hex(4)}"
    new, old = work / "new", work / "old"
    try:
        missing = [path for path in (folder, *folder.parents) if not path.exists()]
        new.mkdir(parents=True)
        old.mkdir()
        yield new
        _swap(new, folder, old, outdated)
    except OSError as error:
        raise InputError(
            f"cannot write here ({error.strerror or error}), so nothing was changed. {remedy_for(error)}", str(folder)
        ) from None
    finally:
        shutil.rmtree(new, ignore_errors=True)
        # If earlier files could not be put back, `old` is not empty and must outlive us.
        for path in (old, work, *missing):
            with suppress(OSError):
                path.rmdir()


def remedy_for(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return "Free some space on this disk, and on the one that holds temporary files."
    if isinstance(error, PermissionError):
        return "Close the files in any other program, or choose a folder that you may write to."
    return "Check the name, or choose another folder."


def write_file(path: Path, data: bytes) -> None:
    if os.path.isdir(path):  # noqa: PTH112  Path.is_dir raises for a name that is too long
        raise InputError("this is a folder. Name a file to write.", str(path))
    with staged(path.parent) as staging:
        (staging / path.name).write_bytes(data)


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
            raise InputError(
                "this is open in another program, or protected, so nothing was changed. Close it, and try again.",
                str(folder / source.name),
            ) from None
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
        raise InputError(
            "writing failed, and some earlier files could not be put back. They are whole in this folder: copy them "
            "back.",
            str(old),
        )


def _move(source: Path, target: Path) -> None:
    """On Windows, a virus scanner or a cloud folder's client holds a new file for a moment."""
    for pause in _PAUSES:
        with suppress(PermissionError):
            source.rename(target)
            return
        time.sleep(pause)
    source.rename(target)
