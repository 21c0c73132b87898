"""Starting other processes. Nothing that lies in the user's folder, which may be shared, is ever run."""

import os
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path

_INSTALLED_IN = Path(__file__).resolve().parents[2]


def find_program(name: str, avoided: Iterable[Path] = ()) -> str | None:
    """Return the path of a program on PATH, but never of one in the current folder or in an avoided one.

    `shutil.which` looks in the current folder first on Windows, and follows a `.` in PATH on any system.
    """
    shared = {os.path.realpath(folder) for folder in (Path(), *avoided)}
    folders = (Path(entry.strip('"')) for entry in os.get_exec_path())
    trusted = (folder for folder in folders if folder.is_absolute() and os.path.realpath(folder) not in shared)
    paths = (str(folder / file) for folder in trusted for file in (f"{name}.exe", name))
    return next((path for path in paths if os.path.isfile(path) and os.access(path, os.X_OK)), None)  # noqa: PTH113


def run_module(
    name: str, given: bytes, *arguments: str, seconds: float | None = None
) -> subprocess.CompletedProcess[bytes]:
    """Run a module as a program, with `given` on its standard input, and capture what it prints."""
    # Neither -P nor this path lets a Python file in the current folder be imported, unless we are installed there.
    here = Path.cwd().resolve()
    paths = [entry for entry in sys.path if Path(entry).resolve() != here or here == _INSTALLED_IN]
    return subprocess.run(
        [sys.executable, "-P", "-m", name, *arguments],
        input=given,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, paths)), "OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        timeout=seconds,
    )
