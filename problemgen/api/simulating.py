"""Making up a class's answers, to try out grading."""

from pathlib import Path

from problemgen.classroom.answer_sheet import answers_workbook
from problemgen.classroom.made_up import make_up_class
from problemgen.classroom.model import is_made_up
from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.exam.store import MADE_UP
from problemgen.files.sheets import read_sheet
from problemgen.files.staging import write_file
from problemgen.locales import message


def simulate_class(exam: Exam, exam_folder: Path, students: int, seed: int) -> tuple[Path, list[str]]:
    """Write a made-up class's answers. Return the file, and each student's kind."""
    path = exam_folder / MADE_UP / "made-up-answers.xlsx"
    if path.exists() and not _holds_only_made_up(path):
        raise InputError(message("building.not-made-up"), str(path))
    made_up = make_up_class(exam, students, seed)
    write_file(path, answers_workbook(exam, [student for _, student in made_up]))
    return path, [kind for kind, _ in made_up]


def _holds_only_made_up(path: Path) -> bool:
    sheet = read_sheet(path)
    return not sheet.others and all(is_made_up(row.at(0).text) for row in sheet.rows[1:])
