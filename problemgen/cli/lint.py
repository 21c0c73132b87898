"""`problemgen lint`."""

import sys
from dataclasses import asdict

import click

from problemgen.cli.common import AS_JSON, MESSAGE_LANG, print_json, with_extension
from problemgen.cli.progress import progress_bar
from problemgen.lint import lint_files
from problemgen.locales import message


@click.command()
@click.argument("names", nargs=-1, metavar="[TEMPLATE|BANK]...", help="Ids or paths; all the shipped ones by default.")
@MESSAGE_LANG
@AS_JSON
def lint(names: tuple[str, ...], as_json: bool) -> None:
    """Check templates, banks, tables and glossaries, and show how often each ask gives a fair variant.

    Example: problemgen lint my-problem.yaml
    """
    with progress_bar() as show:
        reports = list(lint_files([with_extension(name) for name in names], show))
    if as_json:
        print_json({"files": [asdict(report) for report in reports]})
    for report in () if as_json else reports:
        print(
            message("cli.lint-faults" if report.faults else "cli.lint-ok", name=report.name, count=len(report.faults))
        )
        for line in (*report.faults, *report.notes):
            print(f"  {line}")
    sys.exit(1 if any(report.faults for report in reports) else 0)
