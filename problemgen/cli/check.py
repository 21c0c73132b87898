"""`problemgen check`."""

from pathlib import Path

import click

from problemgen.cli.common import AS_JSON, EXAM_FOLDER, MESSAGE_LANG, print_json, print_rows, read_pairs
from problemgen.errors import InputError
from problemgen.exam.model import Ticket
from problemgen.exam.store import read_ticket
from problemgen.grading.marking import grade_for, mark
from problemgen.grading.marks import Marks
from problemgen.grading.part_ids import part_ids
from problemgen.grading.report_json import marks_json
from problemgen.grading.wording import points_text, value_text, verdict_text
from problemgen.locales import message, say


@click.command()
@EXAM_FOLDER
@click.argument("variant", type=int, help="The number on the ticket.")
@click.argument("answers", nargs=-1, metavar="PART=ANSWER...", help="A bare number is in the sheet's unit.")
@AS_JSON
@MESSAGE_LANG
def check(folder: Path, variant: int, answers: tuple[str, ...], as_json: bool) -> None:
    """Mark one student's answers.

    Example: problemgen check out/tickets 7 1a=-12.5 "1b=88,8 kPa"
    """

    exam, ticket = read_ticket(folder, variant)
    pairs = read_pairs(answers, message("marking.example"))
    parts = part_ids([_with_letter(typed, ticket) for typed in pairs], ticket.letters)
    if repeated := next((part for part in parts if parts.count(part) > 1), None):
        raise InputError(message("marking.answered-twice", part=repeated))
    marks = mark(ticket, dict(zip(parts, pairs.values(), strict=True)), exam.marking, exam.lang)
    grade = grade_for(marks.score, exam.marking, marks.most)
    if as_json:
        print_json(marks_json(marks) | ({"grade": grade} if grade else {}))
    else:
        _print_marks(marks, grade, exam.lang)


def _with_letter(typed: str, ticket: Ticket) -> str:
    """Let a problem with one part, such as a theory question, go by its number alone."""
    alone = {str(task.number): task.parts[0].id for task in ticket.tasks if len(task.parts) == 1}
    return alone.get(typed.strip(), typed)


def _print_marks(marks: Marks, grade: str, lang: str) -> None:

    rows = [[say(f"marking.column-{name}", lang) for name in ("part", "read", "verdict", "points", "hint")]]
    for judged in marks.parts:
        points = f"{points_text(judged.score, lang)} / {points_text(judged.part.points, lang)}"
        read = value_text(judged.part, judged.read, lang)
        rows.append([judged.part.label, read, verdict_text(judged.verdict, lang, judged.reason), points, judged.hint])
    print_rows(rows if any(judged.hint for judged in marks.parts) else [row[:-1] for row in rows])
    score, most = points_text(marks.score, lang), points_text(marks.most, lang)
    print("\n" + say("marking.total", lang, variant=marks.variant, score=score, most=most))
    if grade:
        print(say("marking.grade", lang, grade=grade))
