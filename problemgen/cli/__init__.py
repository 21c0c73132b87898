"""The command line. A command's module is imported only when that command runs, so that each starts quickly."""

import os
import sys
from pkgutil import resolve_name

import click

from problemgen.cli.console import set_up_streams, system_language
from problemgen.cli.ending import run_to_the_end
from problemgen.locales import speak

# In the order that a teacher needs them: each command's module and function, and what the command does.
COMMANDS = {
    "start": ("start:start", "Open the web app in the browser, for the teacher at this computer."),
    "list": ("catalogue:list_all", "List the shipped templates, banks and topics of theory questions."),
    "build": ("build:build", "Write an exam: tickets, the key and worked solutions, as LaTeX and PDF."),
    "check": ("check:check", "Mark one student's answers."),
    "scan": ("scan:scan", "Read photographs of answer slips into a table of answers."),
    "grade": ("grade:grade", "Mark a class's table of answers, and write the gradebook."),
    "amend": ("amend:amend", "Correct the marking of tickets that were handed out."),
    "export": ("export:export", "Write an exam as one file for an LMS or another program."),
    "simulate": ("simulate:simulate", "Make up a class's answers, to try out grading before the exam."),
    "solve": ("solve:solve", "Work out all that follows from some values, with the steps."),
    "sample": ("sample:sample", "Draw variants of a template."),
    "new": ("new:new", "Start a template or a bank of your own."),
    "preview": ("preview:preview", "Show a template's variants, solutions and ranges of answers."),
    "lint": ("lint:lint", "Check templates and banks."),
    "practice": ("practice:practice", "Practise in the terminal."),
    "serve": ("serve:serve", "Run the web app as a server."),
}


class _LazyCommands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return resolve_name(f"{__name__}.{COMMANDS[cmd_name][0]}") if cmd_name in COMMANDS else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl([(name, summary) for name, (_, summary) in COMMANDS.items()])

    def invoke(self, ctx: click.Context) -> object:
        """Run the command. After Ctrl-C, Click would exit with status 1, which means that `lint` found faults."""
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            sys.exit(130)


app = _LazyCommands(
    help="Hydraulics exam tickets and homework, with keys, worked solutions and automatic grading.",
    epilog="Example: problemgen build tickets -n 30 --lang uk",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
)
click.version_option(package_name="problemgen", message="%(prog)s %(version)s")(app)


def main() -> None:
    # NumPy's thread pool takes longer to start than any of our arrays takes to compute.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    set_up_streams()
    speak(system_language(), is_guessed=True)
    # On Windows, Click would take the * and ? of an answer for a file pattern, and its % for a variable.
    sys.exit(run_to_the_end(lambda: app(prog_name="problemgen", windows_expand_args=False)))
