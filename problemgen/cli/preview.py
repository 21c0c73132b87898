"""`problemgen preview`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from problemgen.cli.common import TemplateName, print_rows


def preview(
    template: TemplateName,
    count: Annotated[
        int | None, typer.Option("-n", metavar="N", help="How many variants; 4, or one for each ask.")
    ] = None,
    ask: Annotated[str | None, typer.Option("--ask", metavar="A", help="Only this ask.")] = None,
    seed: Annotated[int, typer.Option("--seed", metavar="S", help="Another seed shows other variants.")] = 1,
    lang: Annotated[
        str | None, typer.Option("--lang", metavar="L", help="en, uk or ru; the template's own by default.")
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option("-o", "--out", metavar="FILE", help="Where to write; NAME-preview.pdf beside the template."),
    ] = None,
) -> None:
    """Write one PDF with the spread of each answer and a few variants, each with its figure and solution.

    Example: problemgen preview my-problem.yaml -n 6
    """
    from problemgen.api.authoring import write_preview
    from problemgen.locales import say
    from problemgen.render.preview import column_names
    from problemgen.units import parse_unit

    made = write_preview(template, out, count=count, ask=ask, seed=seed, lang=lang)
    for table in made.tables:
        print(table.caption)
        rows = [
            ("", f"{row.quantity.name}, {parse_unit(row.quantity.unit).label(made.lang)}".rstrip(", "), *row.numbers)
            for row in table.rows
            if row.numbers
        ]
        print_rows([("", *column_names(made.lang)[:4]), *rows] if rows else [])
        for row in table.rows:
            if row.shares:
                print(f"  {row.quantity.name}  {row.shares}")
    for warning in made.warnings:
        print(f"Warning: {warning}", file=sys.stderr)
    print(say("authoring.previewed", made.lang, count=made.count, file=made.path))
