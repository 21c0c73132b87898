"""`problemgen grade`."""

import sys
from pathlib import Path

import click

from problemgen.api.grading import grade_file, marks_folder, moved_marks, write_marks
from problemgen.classroom.moves import move_json, move_lines
from problemgen.classroom.repeats import REPEATS, Repeats
from problemgen.classroom.summary import class_json, summary_lines
from problemgen.cli.common import AS_JSON, EXAM_FOLDER, MESSAGE_LANG, print_json
from problemgen.exam.store import read_exam
from problemgen.locales import say


@click.command()
@EXAM_FOLDER
@click.argument("file", type=Path, help="XLSX, XLS, ODS, DOCX or CSV, with columns student, variant, 1a, 1b and so on.")
@click.option("-o", "--out", type=Path, metavar="OUT", help="The folder to write to; DIR/marks by default.")
@click.option("--show-key", is_flag=True, help="Put the right answers on the feedback pages.")
@click.option(
    "--repeats",
    type=click.Choice(REPEATS),
    help="Which of a student's differing rows counts. Without it, all are marked and flagged.",
)
@AS_JSON
@MESSAGE_LANG
def grade(folder: Path, file: Path, out: Path | None, show_key: bool, repeats: Repeats | None, as_json: bool) -> None:
    """Mark a class's answers, and write the gradebook, a report and each student's feedback.

    Example: problemgen grade out/tickets out/tickets/answers.xlsx
    """
    exam = read_exam(folder)
    folder = folder if folder.is_dir() else folder.parent
    marks = grade_file(exam, file, repeats, folder)
    out = out or marks_folder(folder, marks)
    moves = moved_marks(marks, file, repeats, out)
    remarks = write_marks(marks, out, show_key=show_key)
    if as_json:
        print_json(class_json(marks) | {"moved": [move_json(move) for move in moves or ()]})
    else:
        print(*summary_lines(marks), sep="\n")
        if moves or (moves is not None and exam.amendments):
            print("", *move_lines(moves, exam.lang), sep="\n")
        print("", say("classes.written", exam.lang, folder=out), *remarks.lms_notes, sep="\n")
        if not any(student.status in ("marked", "unmarked") for student in marks.students):
            print(say("commands.no-answers", exam.lang, file=file))
    for name in remarks.kept:
        print(say("classes.kept", exam.lang, name=name), file=sys.stderr)
