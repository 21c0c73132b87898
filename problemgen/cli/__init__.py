"""The command line. Each command imports what it needs only when it runs, so that the others start quickly."""

import io
import os
import sys

import typer

from problemgen.cli import build, catalogue, check, export, grade, lint, new, practice, preview, serve, simulate, solve
from problemgen.errors import InputError

app = typer.Typer(
    help="Hydraulics exam tickets and homework, with keys, worked solutions and automatic grading.",
    epilog="Example: problemgen build tickets -n 30 --lang uk",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command("list")(catalogue.list_all)
app.command()(build.build)
app.command()(check.check)
app.command()(grade.grade)
app.command()(export.export)
app.command()(simulate.simulate)
app.command()(solve.solve)
app.command()(solve.sample)
app.command()(new.new)
app.command()(preview.preview)
app.command()(lint.lint)
app.command()(practice.practice)
app.command()(serve.serve)


def main() -> None:
    # NumPy's thread pool takes longer to start than any of our arrays takes to compute.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        app(prog_name="problemgen")
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
