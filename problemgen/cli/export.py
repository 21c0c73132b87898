"""`problemgen export`."""

from pathlib import Path

import click

from problemgen.api.exporting import export_exam, write_export
from problemgen.cli.common import EXAM_FOLDER, MESSAGE_LANG
from problemgen.exam.store import read_exam
from problemgen.export.formats import FORMATS
from problemgen.locales import ENGLISH, current_language, message, suggest_language

_FORMATS_HELP = ", ".join(f"{one.name} ({one.title(ENGLISH)})" for one in FORMATS) + "."


@click.command()
@EXAM_FOLDER
@click.option("--to", required=True, metavar="FORMAT", help=_FORMATS_HELP)
@click.option("-o", "--out", type=Path, metavar="FILE", help="The file to write; by default, one in DIR.")
@MESSAGE_LANG
def export(folder: Path, to: str, out: Path | None) -> None:
    """Write a question bank from which an LMS gives each student a random variant.

    Example: problemgen export out/tickets --to moodle -o tickets.xml
    """
    exam = read_exam(folder)
    suggest_language(exam.lang)
    exported = export_exam(exam, to, current_language())
    out = out or (folder if folder.is_dir() else folder.parent) / exported.name
    write_export(exported, out)
    print(message("export.written", file=out), *(f"- {note}" for note in exported.notes), sep="\n")
