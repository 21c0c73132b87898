"""`problemgen export`."""

from pathlib import Path

import click

from problemgen.cli.common import EXAM_FOLDER


@click.command()
@EXAM_FOLDER
@click.option("--to", required=True, metavar="FORMAT", help="moodle, gift, canvas or qti; or xlsx for the key.")
@click.option("-o", "--out", type=Path, metavar="FILE", help="The file to write; by default, one in DIR.")
def export(folder: Path, to: str, out: Path | None) -> None:
    """Write a question bank from which an LMS gives each student a random variant.

    Example: problemgen export out/tickets --to moodle -o tickets.xml
    """
    from problemgen.api.exporting import export_exam, write_export
    from problemgen.exam.store import read_exam
    from problemgen.locales import say

    exam = read_exam(folder)
    exported = export_exam(exam, to)
    out = out or (folder if folder.is_dir() else folder.parent) / exported.name
    write_export(exported, out)
    print(say("export.written", exam.lang, file=out), *(f"- {note}" for note in exported.notes), sep="\n")
