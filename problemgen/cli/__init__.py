"""The command line. Each command imports what it needs only when it runs, so that the others start quickly."""

import gc
import io
import os
import sys

import click

from problemgen.cli import build, catalogue, check, export, grade, lint, new, practice, preview, serve, simulate, solve


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        """In the order that a teacher needs them, not by the alphabet."""
        return list(self.commands)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Click would cut each description short at the end of the line."""
        with formatter.section("Commands"):
            formatter.write_dl([(name, command.get_short_help_str(200)) for name, command in self.commands.items()])

    def invoke(self, ctx: click.Context) -> object:
        """After Ctrl-C, Click would exit with status 1, which means that `lint` found faults."""
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            sys.exit(130)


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
click.version_option(package_name="problemgen", message="%(prog)s %(version)s")(app)


def main() -> None:
    from problemgen.cli.ending import run_to_the_end

    # NumPy's thread pool takes longer to start than any of our arrays takes to compute.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Nearly every object lives until the command ends, so looking for garbage often only costs time.
    gc.set_threshold(200_000)
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace" if stream is sys.stdin else _stand_ins(stream.encoding))
    # On Windows, Click would take the * and ? of an answer for a file pattern, and its % for a variable.
    status = run_to_the_end(lambda: app(prog_name="problemgen", windows_expand_args=False))
    _spare_clearing_up()
    sys.exit(status)


def _spare_clearing_up() -> None:
    """Python would free every module's objects one by one. A cycle that is never collected keeps them to the end."""
    kept: list[object] = [dict(getattr(module, "__dict__", {})) for module in list(sys.modules.values())]
    kept.append(kept)
    gc.freeze()


def _stand_ins(encoding: str) -> str:
    """The name of a handler for what this encoding cannot spell."""
    if encoding == "utf-8":
        return "replace"
    from problemgen.cli.console import register_stand_ins

    return register_stand_ins()
