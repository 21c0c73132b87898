"""`problemgen export`."""

import gc
from pathlib import Path
from typing import Annotated

import typer

from problemgen.cli.common import ExamFolder


def export(
    folder: ExamFolder,
    to: Annotated[
        str, typer.Option("--to", metavar="FORMAT", help="moodle, gift, canvas or qti; or xlsx for the key.")
    ],
    out: Annotated[
        Path | None, typer.Option("-o", "--out", metavar="FILE", help="The file to write; by default, one in DIR.")
    ] = None,
) -> None:
    """Write a question bank from which an LMS gives each student a random variant.

    Example: problemgen export out/tickets --to moodle -o tickets.xml
    """
    # Nearly every object lives until the command ends, so looking for garbage often only costs time.
    gc.set_threshold(200_000)
    from problemgen.api.exporting import export_exam, write_export
    from problemgen.exam.store import read_exam
    from problemgen.locales import say

    exam = read_exam(folder)
    exported = export_exam(exam, to)
    out = out or (folder if folder.is_dir() else folder.parent) / exported.name
    write_export(exported, out)
    print(say("export.written", exam.lang, file=out), *(f"- {note}" for note in exported.notes), sep="\n")
