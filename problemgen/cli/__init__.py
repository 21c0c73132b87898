"""The command line. Each command imports what it needs only when it runs, so that the others start quickly."""

import gc
import io
import os
import sys

import click

from problemgen.cli import build, catalogue, check, export, grade, lint, new, practice, preview, serve, simulate, solve
from problemgen.errors import InputError


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        """In the order that a teacher needs them, not by the alphabet."""
        return list(self.commands)


app = _Commands(
    commands=[
        catalogue.list_all,
        build.build,
        check.check,
        grade.grade,
        export.export,
        simulate.simulate,
        solve.solve,
        solve.sample,
        new.new,
        preview.preview,
        lint.lint,
        practice.practice,
        serve.serve,
    ],
    help="Hydraulics exam tickets and homework, with keys, worked solutions and automatic grading.",
    epilog="Example: problemgen build tickets -n 30 --lang uk",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
)


def main() -> None:
    # NumPy's thread pool takes longer to start than any of our arrays takes to compute.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly every object lives until the command ends, so looking for garbage often only costs time.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        # On Windows, Click would take the * and ? of an answer for a file pattern, and its % for a variable.
        app(prog_name="problemgen", windows_expand_args=False)
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
