"""Putting the requested documents into one file, each from a new page."""

from problemgen.exam.model import Exam
from problemgen.export.files import ExportFile
from problemgen.export.options import ExportRequest
from problemgen.export.word.answers import add_key, add_solutions
from problemgen.export.word.file import WordFile
from problemgen.export.word.handouts import add_booklet, add_sheets
from problemgen.locales import message

_HANDOUTS = {"sheets": add_sheets, "booklet": add_booklet}
_ANSWERS = {"key": add_key, "solutions": add_solutions}


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    file, documents = WordFile(exam), request.options["documents"]
    for name in documents:
        (_HANDOUTS | _ANSWERS)[name](file)
    notes = [message("word.note-edits")]
    if not request.is_printed:
        notes.append(message("word.note-not-kept"))
    is_mixed = _HANDOUTS.keys() & documents and _ANSWERS.keys() & documents
    return ExportFile(file.to_bytes(), tuple(notes), (message("word.warning-answers"),) if is_mixed else ())
