"""Running a command as a user does, in a process of its own."""

import os
import subprocess
import sys

import pytest

MEMORY, CPU_SECONDS = 1_000_000_000, 20

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no resource limits and no SIGINT to send")


def start(folder, *arguments, before="", limits=None, stdout=subprocess.PIPE, **environment):
    """`before` is Python that the process runs first. `limits` are by their names in `resource`."""
    caps = "".join(f"resource.setrlimit(resource.{kind}, ({n}, {n}))\n" for kind, n in (limits or {}).items())
    script = f"{'import resource' if caps else ''}\n{caps}{before}\nfrom problemgen.cli import main\nmain()"
    return subprocess.Popen(
        [sys.executable, "-c", script, *map(str, arguments)],
        cwd=folder,
        stdin=subprocess.PIPE,
        stdout=stdout,
        stderr=subprocess.PIPE,
        env=os.environ | {"PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": ""} | environment,
    )


def finish(process, status, encoding="utf-8", typed=b""):
    out, err = ((stream or b"").decode(encoding) for stream in process.communicate(typed))
    assert process.returncode == status, err
    assert "Traceback" not in err
    return out, err


def capped(folder, *arguments, status=2, before=""):
    """What it says on standard error. The system kills it if it takes too much."""
    limits = {"RLIMIT_DATA": MEMORY, "RLIMIT_CPU": CPU_SECONDS}
    return finish(start(folder, *arguments, before=before, limits=limits), status)[1]


def snapshot(folder):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}
