"""`problemgen new`."""

from pathlib import Path

import click

from problemgen.cli.common import command_line


@click.command()
@click.argument("file", type=Path, help="The file to write; .yaml is added if it is missing.")
@click.option("--from", "source", metavar="ID", help="Copy this shipped template or bank.")
@click.option("--bank", is_flag=True, help="Start a bank, not a template.")
@click.option("--lang", metavar="L", help="en, uk or ru: the language of the example.")
def new(file: Path, source: str | None, bank: bool, lang: str | None) -> None:
    """Start your own template or bank, from a commented example or a shipped one. Nothing is overwritten.

    Example: problemgen new my-problem.yaml --lang uk
    """
    from problemgen.api.authoring import start_file
    from problemgen.locales import say

    started = start_file(file, source, lang, bank=bank)
    # A copy has all three languages, and would be previewed in the first.
    option = ("--lang", lang) if source and lang and not started.is_bank else ()
    command = command_line("build" if started.is_bank else "preview", started.path, *option)
    print(say("authoring.created", lang or "en", file=started.path))
    print(say("authoring.next", lang or "en", command=command))
