"""Options and output that several commands share."""

import json
import os
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import click

from problemgen.errors import InputError


def with_extension(name: str) -> str:
    """`new test` writes test.yaml, and Windows shows that as `test`. A shipped id still comes first."""
    if not os.path.isfile(own := f"{name}.yaml"):  # noqa: PTH113
        return name
    from problemgen.template.index import is_path, shipped_banks, shipped_templates

    return name if is_path(name) or name in shipped_templates() | shipped_banks() else own


def _exam_folder(name: str) -> Path:
    path = Path(name)
    # Naming exam.json itself does no harm.
    if os.path.isfile(path) and path.suffix.lower() != ".json":  # noqa: PTH113
        raise InputError("this is a file. Name first the folder that `problemgen build` wrote.", name)
    return path


AS_JSON = click.option("--json", "as_json", is_flag=True, help="Print only JSON.")
LANG = click.option("--lang", default="en", metavar="L", help="en (the default), uk or ru.")
SEED = click.option("--seed", type=int, metavar="S", help="The same seed gives the same variants. Random if left out.")
TEMPLATE = click.argument("template", type=with_extension, help="A shipped id, or the path of a template file.")
EXAM_FOLDER = click.argument(
    "folder", callback=lambda _, __, name: _exam_folder(name), metavar="DIR", help="A folder that `build` wrote."
)


def command_line(*words: str | Path) -> str:
    """A command to copy. Double quotes are the kind that every shell knows."""
    spelled = (word if re.fullmatch(r"[\w./\\:-]+", word) else f'"{word}"' for word in map(str, words))
    return " ".join(["problemgen", *spelled])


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
