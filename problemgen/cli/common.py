"""Options and output that several commands share."""

import json
import os
import re
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from problemgen.errors import InputError, check_language
from problemgen.locales import is_language_code, known_languages, message, speak
from problemgen.template.index import is_path, shipped_banks, shipped_templates

_Command = TypeVar("_Command", bound=Callable[..., Any])


def with_extension(name: str) -> str:
    """Add `.yaml` to the name of the user's own file, since Windows hides it. A shipped id comes first."""
    if not os.path.isfile(own := f"{name}.yaml"):  # noqa: PTH113
        return name
    return name if is_path(name) or name in shipped_templates() | shipped_banks() else own


def _exam_folder(name: str) -> Path:
    path = Path(name)
    # Naming exam.json itself does no harm.
    if os.path.isfile(path) and path.suffix.lower() != ".json":  # noqa: PTH113
        raise InputError(message("cli.not-a-folder"), name)
    return path


def _speak_chosen(_: click.Context, option: click.Parameter, lang: str | None) -> str | None:
    if lang in known_languages():
        speak(lang)
    elif lang is not None and not (option.expose_value and is_language_code(lang)):
        check_language(lang)
    return lang


def language_option(help: str, *, expose_value: bool = True) -> Callable[[_Command], _Command]:
    """Return the option `--lang`, which also sets the language of the command's messages."""
    return click.option(
        "--lang", metavar="L", help=help, callback=_speak_chosen, is_eager=True, expose_value=expose_value
    )


MESSAGE_LANG = language_option("The language of messages: en, uk or ru.", expose_value=False)
AS_JSON = click.option("--json", "as_json", is_flag=True, help="Print only JSON.")
SEED = click.option("--seed", type=int, metavar="S", help="The same seed gives the same variants. Random if left out.")
TEMPLATE = click.argument("template", type=with_extension, help="A shipped id, or the path of a template file.")
EXAM_FOLDER = click.argument(
    "folder", callback=lambda _, __, name: _exam_folder(name), metavar="DIR", help="A folder that `build` wrote."
)


def command_line(*words: str | Path) -> str:
    """Return a command to copy. Double quotes are the kind that every shell knows."""
    spelled = (word if re.fullmatch(r"[\w./\\:-]+", word) else f'"{word}"' for word in map(str, words))
    return " ".join(["problemgen", *spelled])


def print_json(data: Any) -> None:
    # Escapes keep it whole on a console of any encoding.
    print(json.dumps(data, allow_nan=False))


def print_warnings(warnings: Iterable[str]) -> None:
    for warning in warnings:
        print(message("cli.warning", text=warning), file=sys.stderr)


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
            raise InputError(message("cli.not-a-pair", example=example), f"'{argument[:60]}'")
        if name in pairs:
            raise InputError(message("cli.given-twice", name=name))
        pairs[name] = value
    return pairs
