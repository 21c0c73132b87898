"""An exam as one file for an LMS."""

import re
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from problemgen.errors import InputError, unknown
from problemgen.exam.model import Exam
from problemgen.exam.store import FILE_NAME
from problemgen.export.files import Written
from problemgen.export.notes import common_notes
from problemgen.files.staging import write_file
from problemgen.locales import say

_ENDINGS = {"moodle": "moodle.xml", "gift": "gift.txt", "canvas": "canvas.zip", "qti": "qti.zip", "xlsx": "key.xlsx"}
_EXAMS_OWN = re.compile(r"exam\.json|answers(-\d+)?\.xlsx|key\.csv|\w+\.(pdf|tex)", re.IGNORECASE)

EXAM_FORMATS = tuple(_ENDINGS)


@dataclass(frozen=True)
class Exported:
    data: bytes
    name: str
    """A suggested file name."""
    notes: tuple[str, ...]
    """What the format cannot carry, a line each, in the exam's language."""


def export_exam(exam: Exam, to: str) -> Exported:
    if to not in EXAM_FORMATS:
        raise unknown("format", to, EXAM_FORMATS)
    name = _file_name(exam, _ENDINGS[to])
    if to == "xlsx":
        from problemgen.export.key import key_workbook

        return Exported(key_workbook(exam), name, ())
    # Each writer brings in all of the rendering, which `grade` must not wait for.
    written: Written = import_module(f"problemgen.export.{to}").write(exam)
    common = [*common_notes(exam), *(["wide-characters"] if written.loses_characters else [])]
    return Exported(written.to_bytes(), name, (*(say(f"export.{note}", exam.lang) for note in common), *written.notes))


def write_export(exported: Exported, path: Path) -> None:
    """All or nothing, and never over an exam's own files, such as a table with a class's answers in it."""
    if path.is_file() and _EXAMS_OWN.fullmatch(path.name) and path.with_name(FILE_NAME).exists():
        raise InputError(f"this file belongs to the exam. Choose another name, such as {exported.name}.", str(path))
    write_file(path, exported.data)


def _file_name(exam: Exam, ending: str) -> str:
    title = "-".join(re.findall(r"[^\W_]+", re.sub("['’ʼ]", "", exam.title.lower())))[:60].strip("-")
    return f"{title or 'exam'}-{ending}"
