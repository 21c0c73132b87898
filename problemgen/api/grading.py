"""Marking a class and writing its results; making up a class to try that on."""

import hashlib
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from problemgen.api.gradebooks import lms_gradebooks
from problemgen.classroom.answer_sheet import answers_workbook
from problemgen.classroom.gradebook import gradebook_files
from problemgen.classroom.made_up import is_made_up, make_up_class
from problemgen.classroom.model import ClassMarks
from problemgen.classroom.pages import FEEDBACK_NAME, feedback_pages, report_page
from problemgen.classroom.table import mark_table
from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.files.sheets import parse_sheet, read_sheet
from problemgen.files.staging import staged, write_file
from problemgen.files.text import read_bytes

MADE_UP = "made-up"

_CHECKSUMS = ".checksums"
_LEFT_BY_THE_SYSTEM = (".DS_Store", "Thumbs.db", "desktop.ini")


@dataclass(frozen=True)
class Remarks:
    """What a teacher is told once the marks are written."""

    kept: list[str]
    """The new names of earlier files that were kept because someone changed them."""
    lms_notes: list[str]


def grade_file(exam: Exam, path: Path) -> ClassMarks:
    return mark_table(exam, read_sheet(path))


def grade_upload(exam: Exam, data: bytes, name: str) -> ClassMarks:
    return mark_table(exam, parse_sheet(data, name))


def marks_folder(exam_folder: Path, marks: ClassMarks) -> Path:
    """Where the results go by default. A made-up class never takes the place of a real one."""
    return exam_folder / MADE_UP / "marks" if marks.made_up else exam_folder / "marks"


def write_marks(marks: ClassMarks, folder: Path, *, show_key: bool = False) -> Remarks:
    """All of the files or none."""
    _check_feedback_folder(folder / "feedback")
    files = {**gradebook_files(marks), "report.html": report_page(marks).encode()}
    for_lms = lms_gradebooks(marks)
    files |= {gradebook.name: gradebook.data for gradebook in for_lms}
    kept = dict(_changed_files(folder, list(files)))
    checksums = "".join(f"{_checksum(data)}  {name}\n" for name, data in files.items())
    with staged(folder) as staging:
        for name, data in {**files, **kept, _CHECKSUMS: checksums.encode()}.items():
            (staging / name).write_bytes(data)
        (staging / "feedback").mkdir()
        for name, page in feedback_pages(marks, show_key):
            (staging / name).write_bytes(page.encode())
    return Remarks(list(kept), list(dict.fromkeys(note for gradebook in for_lms for note in gradebook.notes)))


def simulate_class(exam: Exam, exam_folder: Path, students: int, seed: int) -> tuple[Path, list[str]]:
    """Writes a made-up class's answers. Returns the file, and each student's kind."""
    path = exam_folder / MADE_UP / "made-up-answers.xlsx"
    if path.exists() and not _holds_only_made_up(path):
        raise InputError(
            "this file now holds students who are not made up. Move it to another folder first.", str(path)
        )
    made_up = make_up_class(exam, students, seed)
    write_file(path, answers_workbook(exam, [student for _, student in made_up]))
    return path, [kind for kind, _ in made_up]


def _holds_only_made_up(path: Path) -> bool:
    sheet = read_sheet(path)
    return not sheet.others and all(is_made_up(row.at(0).text) for row in sheet.rows[1:])


def _check_feedback_folder(folder: Path) -> None:
    """It is replaced whole, so that no page outlives its row in the table."""
    names = [path.name for path in folder.iterdir()] if folder.is_dir() else [folder.name] * folder.exists()
    for name in names:
        if not FEEDBACK_NAME.fullmatch(name) and name not in _LEFT_BY_THE_SYSTEM:
            raise InputError(
                f"the feedback pages would replace '{name}'. Move it, or choose another folder with -o.", str(folder)
            )


def _changed_files(folder: Path, names: list[str]) -> Iterator[tuple[str, bytes]]:
    """A teacher may have corrected marks in the gradebook itself."""
    written = read_bytes(folder / _CHECKSUMS).decode(errors="replace") if (folder / _CHECKSUMS).is_file() else ""
    for path in (folder / name for name in names):
        if path.is_file() and _checksum(data := read_bytes(path, 500_000_000)) not in written:
            copies = (path.with_stem(f"{path.stem}-edited-{number}") for number in count(1))
            yield next(copy.name for copy in copies if not copy.exists()), data


def _checksum(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
