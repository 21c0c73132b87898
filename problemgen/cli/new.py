"""`problemgen new`."""

from pathlib import Path

import click

from problemgen.api.authoring import start_file
from problemgen.cli.common import command_line, language_option
from problemgen.locales import message


@click.command()
@click.argument("file", type=Path, help="The file to write; .yaml is added if it is missing.")
@click.option("--from", "source", metavar="ID", help="Copy this shipped template or bank.")
@click.option("--bank", is_flag=True, help="Start a bank, not a template.")
@language_option("en, uk or ru: the language of the example.")
def new(file: Path, source: str | None, bank: bool, lang: str | None) -> None:
    """Start your own template or bank, from a commented example or a shipped one. Nothing is overwritten.

    Example: problemgen new my-problem.yaml --lang uk
    """
    started = start_file(file, source, lang, bank=bank)
    # A copy has all three languages, and would be previewed in the first.
    option = ("--lang", lang) if source and lang and not started.is_bank else ()
    command = command_line("build" if started.is_bank else "preview", started.path, *option)
    print(message("authoring.created", file=started.path))
    print(message("authoring.next", command=command))
