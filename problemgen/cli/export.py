"""`problemgen export`."""

import os
from pathlib import Path
from pkgutil import resolve_name

import click

from problemgen.api.exporting import COURSE, export_exam, write_export
from problemgen.cli.common import SEED, language_option, print_warnings, with_extension
from problemgen.errors import InputError, check_language
from problemgen.exam.store import FILE_NAME, read_exam
from problemgen.export.files import Exported
from problemgen.export.formats import FORMATS
from problemgen.export.options import ExportOption
from problemgen.locales import ENGLISH, current_language, message, suggest_language
from problemgen.template.index import shipped_banks, shipped_templates

_FORMATS_HELP = ", ".join(f"{one.name} ({one.title(ENGLISH)})" for one in FORMATS) + "."
_SOURCE_HELP = "A folder that `build` wrote; or a bank's id or file; or `course`, for practice in every template."


@click.command()
@click.argument("source", metavar="DIR|BANK", help=_SOURCE_HELP)
@click.option("--to", required=True, metavar="FORMAT", help=_FORMATS_HELP)
@click.option("-o", "--out", type=Path, metavar="FILE", help="The file to write; by default, one in DIR or here.")
@click.option("-n", "count", type=int, metavar="N", help="How many variants to draw from a bank.")
@SEED
@language_option("en, uk or ru: the language of a bank's problems, and of messages.")
def export(
    source: str, to: str, out: Path | None, count: int | None, seed: int | None, lang: str | None, **flags: object
) -> None:
    """Write an exam, or variants drawn from a bank, as one file for an LMS or another program.

    Example: problemgen export tickets -n 100 --lang uk --to moodle-quiz -o quiz.mbz
    """
    options = {name: value for name, value in flags.items() if value not in (None, False, ())}
    draws = count is not None or seed is not None
    if _is_exam(source, draws):
        if draws:
            raise InputError(message("export.already-drawn"), source)
        exam, home = read_exam(Path(source)), Path(source)
        suggest_language(exam.lang)
        exported = export_exam(exam, to, check_language(lang or current_language()), options)
    else:
        # What reads and solves templates is loaded only here: an exam's folder needs none of it.
        export_bank = resolve_name("problemgen.api.exporting_banks:export_bank")
        exported, home = export_bank(with_extension(source), to, count, seed, lang, options), Path()
    _write(exported, out or (home if home.is_dir() else home.parent) / exported.name)


def _is_exam(source: str, draws: bool) -> bool:
    """Tell an exam's folder or file from a bank. Where they share a name, -n or --seed means the bank."""
    is_bank = source in {*shipped_banks(), *shipped_templates(), COURSE} or with_extension(source) != source
    if is_bank:
        return not draws and os.path.isfile(Path(source, FILE_NAME))  # noqa: PTH113
    suffix = Path(source).suffix.lower()
    is_mistyped_folder = not (draws or suffix or os.path.isfile(source))  # noqa: PTH113
    return os.path.isdir(source) or suffix == ".json" or is_mistyped_folder  # noqa: PTH112


def _write(exported: Exported, out: Path) -> None:
    write_export(exported, out)
    print_warnings(exported.warnings)
    print(message("export.written", file=out), *(f"- {note}" for note in exported.notes), sep="\n")


def _flag(option: ExportOption) -> click.Option:
    """Return a format's own option as a flag, which passes on what was typed."""
    formats = ", ".join(one.name for one in FORMATS if option in one.options)
    typed = {"several": f": any of {','.join(option.choices)}", "moment": ', as "2027-06-01 18:00"'}
    words = f"{option.title(ENGLISH)}{typed.get(option.kind, '')}. For {formats}."
    if option.kind == "switch":
        return click.Option([f"--{option.name}"], is_flag=True, help=words)
    metavar = {"several": "A,B", "whole": "N", "moment": "TIME"}[option.kind]
    return click.Option([f"--{option.name}"], metavar=metavar, multiple=option.kind == "several", help=words)


export.params += map(_flag, dict.fromkeys(option for one in FORMATS for option in one.options))
