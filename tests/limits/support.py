"""Running a command as a user does, in a process of its own."""

import io
import multiprocessing
import os
import subprocess
import sys

import pytest

MEMORY, CPU_SECONDS = 1_000_000_000, 20

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no resource limits and no SIGINT to send")


def _script(before, limits):
    caps = "".join(f"resource.setrlimit(resource.{kind}, ({n}, {n}))\n" for kind, n in (limits or {}).items())
    return f"{'import resource' if caps else ''}\n{caps}{before}\nfrom problemgen.cli import main\nmain()"


def start(folder, *arguments, before="", limits=None, stdout=subprocess.PIPE, **environment):
    """`before` is Python that the process runs first. `limits` are by their names in `resource`."""
    return subprocess.Popen(
        [sys.executable, "-c", _script(before, limits), *map(str, arguments)],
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


def forked(folder, *arguments, status, before="", limits=None):
    """What a command says on standard error, in a copy of a process that has imported it already."""
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["pytest", *(f"problemgen.cli.{name}" for name in ("build", "grade", "export"))])
    ours, theirs = context.Pipe(duplex=False)
    process = context.Process(target=_command, args=(folder, arguments, _script(before, limits), theirs))
    process.start()
    theirs.close()
    with ours, open(ours.fileno(), encoding="utf-8", closefd=False) as errors:
        said = errors.read()
    process.join()
    assert process.exitcode == status, said
    assert "Traceback" not in said
    return said


def _command(folder, arguments, script, errors):
    os.chdir(folder)
    os.dup2(errors.fileno(), 2)
    sys.stdout, sys.stderr = io.StringIO(), io.TextIOWrapper(io.FileIO(2, "w"), "utf-8", write_through=True)
    sys.argv[1:], sys.dont_write_bytecode = map(str, arguments), True
    exec(script, {})


def capped(folder, *arguments, status=2, before=""):
    """What it says on standard error. The system kills it if it takes too much."""
    limits = {"RLIMIT_DATA": MEMORY, "RLIMIT_CPU": CPU_SECONDS}
    return forked(folder, *arguments, status=status, before=before, limits=limits)


def snapshot(folder):
    return {str(path.relative_to(folder)): path.is_file() and path.read_bytes() for path in folder.rglob("*")}
