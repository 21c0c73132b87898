"""Options and output that several commands share."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated, Any

import typer

from problemgen.errors import InputError

AsJson = Annotated[bool, typer.Option("--json", help="Print only JSON.")]
Lang = Annotated[str, typer.Option("--lang", metavar="L", help="en, uk or ru.")]
Seed = Annotated[
    int | None, typer.Option("--seed", metavar="S", help="The same seed gives the same variants. Random if left out.")
]
TemplateName = Annotated[str, typer.Argument(metavar="TEMPLATE", help="A shipped id, or the path of a template file.")]
ExamFolder = Annotated[Path, typer.Argument(metavar="DIR", help="A folder that `build` wrote.")]


def print_json(data: Any) -> None:
    # Escapes keep it whole on a console of any encoding.
    print(json.dumps(data, allow_nan=False))


def print_rows(rows: Iterable[Sequence[str]]) -> None:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def read_pairs(arguments: Sequence[str] | None, example: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for argument in arguments or ():
        name, equals, value = (part.strip() for part in argument.partition("="))
        if not equals or not name:
            raise InputError(
                f"write it as {example}, with quotes round anything that holds a space.", f"'{argument[:60]}'"
            )
        if name in pairs:
            raise InputError(f"'{name}' is given twice. Keep one.")
        pairs[name] = value
    return pairs
