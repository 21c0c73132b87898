"""Options and output that several commands share."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import click

from problemgen.errors import InputError

AS_JSON = click.option("--json", "as_json", is_flag=True, help="Print only JSON.")
LANG = click.option("--lang", default="en", metavar="L", help="en (the default), uk or ru.")
SEED = click.option("--seed", type=int, metavar="S", help="The same seed gives the same variants. Random if left out.")
TEMPLATE = click.argument("template", help="A shipped id, or the path of a template file.")
EXAM_FOLDER = click.argument("folder", type=Path, metavar="DIR", help="A folder that `build` wrote.")


def print_json(data: Any) -> None:
    # Escapes keep it whole on a console of any encoding.
    print(json.dumps(data, allow_nan=False))


def print_rows(rows: Iterable[Sequence[str]]) -> None:
    table = list(rows)
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        print("  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip())


def read_pairs(arguments: Sequence[str], example: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for argument in arguments:
        name, equals, value = (part.strip() for part in argument.partition("="))
        if not equals or not name:
            raise InputError(
                f"write it as {example}, with quotes round anything that holds a space.", f"'{argument[:60]}'"
            )
        if name in pairs:
            raise InputError(f"'{name}' is given twice. Keep one.")
        pairs[name] = value
    return pairs
