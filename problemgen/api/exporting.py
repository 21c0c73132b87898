"""Exporting an exam as one file, in any of the registered formats."""

import math
import re
from collections.abc import Mapping
from pathlib import Path

from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.exam.store import FILE_NAME
from problemgen.export.files import Exported
from problemgen.export.formats import format_named
from problemgen.export.options import ExportRequest
from problemgen.files.staging import write_file
from problemgen.locales import current_language, language, message, speaking

COURSE = "course"
"""In place of a bank's name: every shipped template."""
_MEGABYTE = 1024 * 1024
_UPLOAD_LIMIT = 2 * _MEGABYTE
"""PHP's, unless a site's administrator has raised it."""
_EXAMS_OWN = re.compile(r"exam\.json|answers(-\d+)?\.xlsx|key\.csv|\w+\.(pdf|tex)", re.IGNORECASE)


def export_exam(
    exam: Exam, to: str, notes_lang: str = "", options: Mapping[str, object] | None = None, *, is_printed: bool = True
) -> Exported:
    """Make the file in memory. Its notes for the teacher are in `notes_lang`, or else in the exam's language."""
    chosen = format_named(to)
    with speaking(notes_lang or exam.lang):
        written = chosen.write(exam, ExportRequest(chosen.read_options(options or {}), is_printed))
        data, warnings = written.to_bytes(), written.warnings
        if chosen.too_big and len(data) > _UPLOAD_LIMIT:
            warnings += (_too_big(len(data), len(exam.tickets), chosen.too_big),)
        lost = [message("export.wide-characters")] if written.loses_characters else []
        notes = (*chosen.limits(exam), *lost, *written.notes)
    return Exported(data, _file_name(exam, chosen.file_name), notes, warnings)


def write_export(exported: Exported, path: Path) -> None:
    """Write the file whole, but never over an exam's own, such as a table with a class's answers in it."""
    if path.is_file() and _EXAMS_OWN.fullmatch(path.name) and path.with_name(FILE_NAME).exists():
        raise InputError(message("export.exams-own", name=exported.name), str(path))
    write_file(path, exported.data)


def _too_big(size: int, variants: int, remedy: str) -> str:
    megabytes = f"{math.ceil(10 * size / _MEGABYTE) / 10}".replace(".", language(current_language()).decimal_mark)
    fitting = max(1, int(0.95 * variants * _UPLOAD_LIMIT / size))
    return f"{message('export.too-big', size=megabytes)} {message(remedy, count=fitting)}"


def _file_name(exam: Exam, ending: str) -> str:
    title = "-".join(re.findall(r"[^\W_]+", re.sub("['’ʼ]", "", exam.title.lower())))[:60].strip("-")
    return f"{title or 'exam'}-{ending}"
