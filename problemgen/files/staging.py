"""Writing files all or nothing: they are made in a staging folder, and moved into place together."""

import secrets
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from problemgen.errors import InputError


@contextmanager
def staged(folder: Path, outdated: Collection[str] = ()) -> Iterator[Path]:
    """An empty folder whose contents replace their namesakes in `folder` if the block ends without an error.

    Files named in `outdated` are removed even if nothing replaces them. Other files stay.
    """
    missing = [path for path in (folder, *folder.parents) if not path.exists()]
    # Inside the target, so that every move stays on one disk and the files get the folder's permissions.
    work = folder / f".problemgen-{secrets.token_hex(4)}"
    new, old = work / "new", work / "old"
    try:
        new.mkdir(parents=True)
        old.mkdir()
        yield new
        _swap(new, folder, old, outdated)
    except OSError as error:
        raise InputError(
            f"cannot write here ({error.strerror}), so nothing was changed. Close any of these files that is open in "
            "another program, check the free space, or choose another folder.",
            str(folder),
        ) from None
    finally:
        shutil.rmtree(new, ignore_errors=True)
        # If earlier files could not be put back, `old` is not empty and must outlive us.
        for path in (old, work, *missing):
            with suppress(OSError):
                path.rmdir()


def write_file(path: Path, data: bytes) -> None:
    if path.is_dir():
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
            source.rename(target)
    except BaseException:
        for source, target in reversed(moves[:started]):
            if target.exists() and not source.exists():
                target.rename(source)
        raise
    shutil.rmtree(old, ignore_errors=True)
