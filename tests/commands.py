"""Running a command in this process. A new one would spend a second or two on its imports."""

import os
import signal
import sys
from contextlib import chdir
from subprocess import CompletedProcess
from unittest.mock import patch

from click.testing import CliRunner

from problemgen.cli import main
from problemgen.locales import speaking


def call(*arguments, cwd=None, **environment):
    """Returns the exit status and the output, as `subprocess.run` does."""
    words, on_ctrl_c = ["problemgen", *map(str, arguments)], signal.getsignal(signal.SIGINT)
    with CliRunner().isolation(env=environment) as (out, err, _), chdir(cwd or os.curdir), speaking("en"):
        try:
            with patch("sys.argv", words):
                main()
        except SystemExit as ending:
            status = ending.code or 0
        finally:
            signal.signal(signal.SIGINT, on_ctrl_c)
        sys.stderr.flush()
        return CompletedProcess(words, status, *(each.getvalue().decode().replace("\r\n", "\n") for each in (out, err)))
