"""`problemgen lint`."""

import sys

import click

from problemgen.cli.common import AS_JSON, print_json, with_extension


@click.command()
@click.argument("names", nargs=-1, metavar="[TEMPLATE|BANK]...", help="Ids or paths; all the shipped ones by default.")
@AS_JSON
def lint(names: tuple[str, ...], as_json: bool) -> None:
    """Check templates, banks, tables and glossaries, and show how often each ask gives a fair variant.

    Example: problemgen lint my-problem.yaml
    """
    from dataclasses import asdict

    from problemgen.lint import lint_files

    reports = []
    for report in lint_files([with_extension(name) for name in names]):
        reports.append(report)
        if not as_json:
            print(f"{report.name}: {f'{len(report.faults)} fault(s)' if report.faults else 'ok'}")
            for line in (*report.faults, *report.notes):
                print(f"  {line}")
    if as_json:
        print_json({"files": [asdict(report) for report in reports]})
    sys.exit(1 if any(report.faults for report in reports) else 0)
