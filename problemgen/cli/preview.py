"""`problemgen preview`."""

from pathlib import Path

import click

from problemgen.api.authoring import write_preview
from problemgen.cli.common import TEMPLATE, language_option, print_rows, print_warnings
from problemgen.locales import say
from problemgen.render.preview import column_names
from problemgen.units import parse_unit


@click.command()
@TEMPLATE
@click.option("-n", "count", type=int, metavar="N", help="How many variants; 4, or one for each ask.")
@click.option("--ask", metavar="A", help="Only this ask.")
@click.option("--seed", default=1, metavar="S", help="Another seed shows other variants.")
@language_option("en, uk or ru; the template's own by default.")
@click.option("-o", "--out", type=Path, metavar="FILE", help="Where to write; NAME-preview.pdf beside the template.")
def preview(template: str, count: int | None, ask: str | None, seed: int, lang: str | None, out: Path | None) -> None:
    """Write one PDF with the spread of each answer and a few variants, each with its figure and solution.

    Example: problemgen preview my-problem.yaml -n 6
    """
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
    print_warnings(made.warnings)
    print(say("authoring.previewed", made.lang, count=made.count, file=made.path))
