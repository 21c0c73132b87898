"""A class's marks as one file for an LMS."""

from problemgen.classroom import lms_gradebooks as gradebooks
from problemgen.classroom.model import ClassMarks
from problemgen.errors import unknown
from problemgen.export.files import Exported
from problemgen.files.sheets.writing import csv_bytes
from problemgen.locales import message

_GRADEBOOKS = {"moodle": gradebooks.moodle, "canvas": gradebooks.canvas}


def export_marks(class_marks: ClassMarks, to: str) -> Exported:
    if to not in _GRADEBOOKS:
        raise unknown(message("classes.gradebook-format"), to, _GRADEBOOKS)
    table = _GRADEBOOKS[to](class_marks)
    # Commas and decimal points are what both importers expect, whatever the exam's language.
    return Exported(csv_bytes(table.rows, "en"), f"{to}.csv", table.notes)


def lms_gradebooks(class_marks: ClassMarks) -> list[Exported]:
    return [export_marks(class_marks, to) for to in _GRADEBOOKS]
