"""Exporting an exam as one file, in any of the registered formats."""

import re
from pathlib import Path

from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.exam.store import FILE_NAME
from problemgen.export.files import Exported
from problemgen.export.formats import format_named
from problemgen.files.staging import write_file
from problemgen.locales import message, speaking

__all__ = ["Exported", "export_exam", "write_export"]

_EXAMS_OWN = re.compile(r"exam\.json|answers(-\d+)?\.xlsx|key\.csv|\w+\.(pdf|tex)", re.IGNORECASE)


def export_exam(exam: Exam, to: str, notes_lang: str = "") -> Exported:
    """Make the file in memory. Its notes for the teacher are in `notes_lang`, or else in the exam's language."""
    chosen = format_named(to)
    with speaking(notes_lang or exam.lang):
        written = chosen.write(exam)
        lost = [message("export.wide-characters")] if written.loses_characters else []
        notes = (*chosen.limits(exam), *lost, *written.notes)
    return Exported(written.to_bytes(), _file_name(exam, chosen.file_name), notes)


def write_export(exported: Exported, path: Path) -> None:
    """Write the file whole, but never over an exam's own, such as a table with a class's answers in it."""
    if path.is_file() and _EXAMS_OWN.fullmatch(path.name) and path.with_name(FILE_NAME).exists():
        raise InputError(message("export.exams-own", name=exported.name), str(path))
    write_file(path, exported.data)


def _file_name(exam: Exam, ending: str) -> str:
    title = "-".join(re.findall(r"[^\W_]+", re.sub("['’ʼ]", "", exam.title.lower())))[:60].strip("-")
    return f"{title or 'exam'}-{ending}"
