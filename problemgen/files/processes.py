"""Running one of our own modules in a separate process."""

import os
import subprocess
import sys


def run_module(
    name: str, given: bytes, *arguments: str, seconds: float | None = None
) -> subprocess.CompletedProcess[bytes]:
    """Run a module as a program, with `given` on its standard input, and capture what it prints."""
    # -P keeps a Python file that came in the user's folder from being imported.
    return subprocess.run(
        [sys.executable, "-P", "-m", name, *arguments],
        input=given,
        env=os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "OPENBLAS_NUM_THREADS": "1"},
        capture_output=True,
        timeout=seconds,
    )
