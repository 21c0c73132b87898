"""`problemgen new`."""

from pathlib import Path
from typing import Annotated

import typer


def new(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The file to write; .yaml is added if it is missing.")],
    source: Annotated[
        str | None, typer.Option("--from", metavar="ID", help="Copy this shipped template or bank.")
    ] = None,
    bank: Annotated[bool, typer.Option("--bank", help="Start a bank, not a template.")] = False,
    lang: Annotated[
        str | None, typer.Option("--lang", metavar="L", help="en, uk or ru: the language of the example.")
    ] = None,
) -> None:
    """Start your own template or bank, from a commented example or a shipped one. Nothing is overwritten.

    Example: problemgen new my-problem.yaml --lang uk
    """
    from problemgen.api.authoring import start_file
    from problemgen.locales import say

    started = start_file(file, source, lang, bank=bank)
    quoted = f'"{started.path}"' if any(mark in str(started.path) for mark in " ()&;'") else started.path
    # A copy has all three languages, and would be previewed in the first.
    option = f" --lang {lang}" if source and lang and not started.is_bank else ""
    command = f"problemgen {'build' if started.is_bank else 'preview'} {quoted}{option}"
    print(say("authoring.created", lang or "en", file=started.path))
    print(say("authoring.next", lang or "en", command=command))
