"""The gradebook: a row per student, and a list of what needs the teacher's eye."""

from problemgen.classroom.model import ClassMarks, Student, all_part_ids, part_label
from problemgen.exam.model import printed_label
from problemgen.files.sheets import Row
from problemgen.files.sheets.writing import Entry, Styled, Worksheet, csv_bytes, xlsx_bytes
from problemgen.locales import LANGUAGES, say

_DECIMALS = 2


def gradebook_files(marks: ClassMarks) -> dict[str, bytes]:
    lang = marks.exam.lang
    scores, notices = _score_rows(marks), _notice_rows(marks)
    name_width = max([24, *(min(50, len(student.name)) + 3 for student in marks.students)])
    widths = [
        name_width,
        10,
        9,
        13,
        10,
        *(6 if len(str(getattr(h, "value", h))) < 5 else 14 for h in scores[0][5:-1]),
        45,
    ]
    worksheets = [
        Worksheet(say("classes.gradebook", lang), scores, widths, frozen_columns=1),
        Worksheet(say("classes.to-check", lang), notices, [name_width, 9, 10, 8, 20, 120]),
    ]
    return {
        "gradebook.xlsx": xlsx_bytes(worksheets),
        "gradebook.csv": csv_bytes(scores, lang),
        "to-check.csv": csv_bytes(notices, lang),
    }


def is_gradebook(header: Row) -> bool:
    """Tell our gradebook, which has the columns of a table of answers, but points in them."""
    texts = [cell.text for cell in header.cells[2:4]]
    return any(texts == _headings(["score", "max"], lang) for lang in LANGUAGES)


def _score_rows(marks: ClassMarks) -> list[list[Entry]]:
    exam, parts = marks.exam, all_part_ids(marks.exam)
    name, *totals, grade, note = _headings(["student", "variant", "score", "max", "grade", "note"], exam.lang)
    graded = [grade] if exam.marking.grades else []
    rulings = {part.id: part.ruling for ticket in exam.tickets for part in ticket.parts if part.ruling}
    labels = [part_label(part, rulings.get(part, ""), exam.lang, exam.letters) for part in parts]
    rows: list[list[Entry]] = [[name, *_over_numbers(totals), *graded, *_over_numbers(labels), note]]
    for student in marks.students:
        # A student who was not marked has no score, which is not the same as a score of zero.
        earned = student.marks if student.status == "marked" else None
        row: list[Entry] = [Styled(student.name, "attention") if student.notices else student.name, student.variant]
        row += [round(earned.score, _DECIMALS), round(earned.most, _DECIMALS)] if earned else [None, None]
        row += [student.grade] if exam.marking.grades else []
        counted = [judged for judged in earned.parts if judged.part.ruling != "dropped"] if earned else []
        scores = {judged.part.id: round(judged.score, _DECIMALS) for judged in counted}
        doubtful = {notice.part for notice in student.notices}
        row += [Styled(scores.get(part), "attention") if part in doubtful else scores.get(part) for part in parts]
        rows.append([*row, _note(student, exam.lang) or None])
    return rows


def _note(student: Student, lang: str) -> str:
    """Return a note short enough for the gradebook to print on one page's width. The notices have the rest."""
    notes = [] if student.status == "marked" else [say(f"classes.count-{student.status}", lang)]
    if cells := dict.fromkeys(notice.cell.reference for notice in student.notices if notice.cell):
        notes.append(f"{say('classes.to-check', lang)}: {', '.join(cells)}")
    return ". ".join(notes)


def _over_numbers(headings: list[str]) -> list[Entry]:
    return [Styled(heading, "number-heading") for heading in headings]


def _notice_rows(marks: ClassMarks) -> list[list[Entry]]:
    rows: list[list[Entry]] = [[*_headings(["student", "variant", "cell", "part", "typed", "what"], marks.exam.lang)]]
    for student, notice in marks.all_notices:
        who: list[Entry] = [student.name, student.variant] if student else [None, None]
        reference, typed = (notice.cell.reference, notice.cell.text) if notice.cell else ("", "")
        rows.append([*who, reference, printed_label(notice.part, marks.exam.letters), typed, notice.text])
    return rows


def _headings(names: list[str], lang: str) -> list[str]:
    return [say(f"classes.{name}", lang) for name in names]
