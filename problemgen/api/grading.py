"""Marking a class and writing its results."""

import hashlib
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import msgspec

from problemgen.api.gradebooks import lms_gradebooks
from problemgen.classroom.foreign import with_foreign_notice
from problemgen.classroom.gradebook import gradebook_files
from problemgen.classroom.model import ClassMarks
from problemgen.classroom.moves import Move, Total, moves_since, totals_of
from problemgen.classroom.pages import FEEDBACK_NAME, feedback_pages, report_page
from problemgen.classroom.repeats import Repeats
from problemgen.classroom.table import mark_table
from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.exam.store import EARLIER, MADE_UP, peek_exam
from problemgen.files.sheets import parse_sheet, read_sheet
from problemgen.files.staging import LEFT_BY_THE_SYSTEM, name_for_copy, staged
from problemgen.files.text import read_bytes
from problemgen.locales import message

_CHECKSUMS = ".checksums"
_TOTALS = ".totals"


@dataclass(frozen=True)
class Remarks:
    """What a teacher is told once the marks are written."""

    kept: list[str]
    """The new names of earlier files that were kept because someone changed them."""
    lms_notes: list[str]


def grade_file(exam: Exam, path: Path, repeats: Repeats | None = None, exam_folder: Path | None = None) -> ClassMarks:
    """Mark a table. The exams that `build --force` kept in the folder help to notice one for other tickets."""
    sheet, earlier = read_sheet(path), {}
    marks = mark_table(exam, sheet, repeats)
    for folder in sorted(exam_folder.glob(f"{EARLIER}*")) if exam_folder else ():
        with suppress(InputError):
            earlier[str(folder)] = mark_table(peek_exam(folder), sheet, repeats)
    return with_foreign_notice(marks, earlier)


def grade_upload(exam: Exam, data: bytes, name: str, repeats: Repeats | None = None) -> ClassMarks:
    return with_foreign_notice(mark_table(exam, parse_sheet(data, name), repeats), {})


def moved_marks(marks: ClassMarks, table: Path, repeats: Repeats | None, folder: Path) -> list[Move] | None:
    """Return whose marks differ from those last written to this folder, or None if there is nothing to compare.

    Without such marks, an amended exam is compared with the exam as it was printed.
    """
    with suppress(InputError, msgspec.DecodeError):
        earlier = msgspec.json.decode(read_bytes(folder / _TOTALS), type=dict[str, Total])
        if not earlier.keys().isdisjoint(totals_of(marks)):
            return moves_since(earlier, marks)
    original = marks.exam.original
    return moves_since(totals_of(grade_file(original, table, repeats)), marks) if original else None


def marks_folder(exam_folder: Path, marks: ClassMarks) -> Path:
    """Return the default folder for the results. A made-up class never takes the place of a real one."""
    return exam_folder / MADE_UP / "marks" if marks.made_up else exam_folder / "marks"


def write_marks(marks: ClassMarks, folder: Path, *, show_key: bool = False) -> Remarks:
    """Write the gradebooks, the report and the feedback: all of the files or none."""
    _check_feedback_folder(folder / "feedback")
    files = {**gradebook_files(marks), "report.html": report_page(marks).encode()}
    for_lms = lms_gradebooks(marks)
    files |= {gradebook.name: gradebook.data for gradebook in for_lms}
    kept = dict(_changed_files(folder, list(files)))
    checksums = "".join(f"{_checksum(data)}  {name}\n" for name, data in files.items())
    with staged(folder) as staging:
        records = {_CHECKSUMS: checksums.encode(), _TOTALS: msgspec.json.encode(totals_of(marks))}
        for name, data in {**files, **kept, **records}.items():
            (staging / name).write_bytes(data)
        (staging / "feedback").mkdir()
        for name, page in feedback_pages(marks, show_key):
            (staging / name).write_bytes(page.encode())
    return Remarks(list(kept), list(dict.fromkeys(note for gradebook in for_lms for note in gradebook.notes)))


def _check_feedback_folder(folder: Path) -> None:
    """Refuse a folder with other files in it. It is replaced whole, so that no page outlives its row."""
    names = [path.name for path in folder.iterdir()] if folder.is_dir() else [folder.name] * folder.exists()
    for name in names:
        if not FEEDBACK_NAME.fullmatch(name) and name not in LEFT_BY_THE_SYSTEM:
            raise InputError(message("building.feedback-clash", name=name), str(folder))


def _changed_files(folder: Path, names: list[str]) -> Iterator[tuple[str, bytes]]:
    """Yield a new name and the contents for each file that was edited, as a teacher may do to a gradebook."""
    written = read_bytes(folder / _CHECKSUMS).decode(errors="replace") if (folder / _CHECKSUMS).is_file() else ""
    for path in (folder / name for name in names):
        if path.is_file() and _checksum(data := read_bytes(path, 500_000_000)) not in written:
            yield name_for_copy(path, "edited").name, data


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
