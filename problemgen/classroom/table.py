"""Marking a class's table. A row that cannot be marked is reported, and never stops the others."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from problemgen.classroom.answer_sheet import is_for_another_exam
from problemgen.classroom.cells import cell_notices, mark_row, split_number
from problemgen.classroom.columns import Columns, find_columns, no_header
from problemgen.classroom.copying import KeyIndex, index_keys
from problemgen.classroom.gradebook import is_gradebook
from problemgen.classroom.made_up import is_made_up
from problemgen.classroom.model import ClassMarks, Notice, Student, all_part_ids, notice
from problemgen.classroom.register import Register, identify
from problemgen.classroom.roster import name_key
from problemgen.errors import InputError
from problemgen.exam.headings import name_in
from problemgen.exam.model import Exam
from problemgen.files.sheets import Cell, Row, Sheet
from problemgen.files.sheets.model import could_be_one_number
from problemgen.grading.marking import grade_for
from problemgen.grading.wording import points_text


def mark_table(exam: Exam, sheet: Sheet) -> ClassMarks:
    """Every worksheet that has a header is marked, since groups often have one each."""
    known = all_part_ids(exam)
    pages = [(page, find_columns(page, known)) for page in (sheet, *sheet.others)]
    tables = [columns for _, columns in pages if columns]
    if not tables:
        raise no_header(sheet, known)
    rows = [(row, columns) for columns in tables for row in columns.rows if _is_a_student(row, columns)]
    made_up = bool(rows) and all(is_made_up(name_in(row, columns.name)) for row, columns in rows)
    register = Register(() if made_up else exam.tickets)
    for columns in tables:
        _check_table(columns, register, exam)
    keys = index_keys(exam)
    students = [_with_match(_student(row, columns, register, exam), keys) for row, columns in rows]
    notices = [notice("unread-sheet", exam.lang, title=page.title) for page, columns in pages if not columns]
    notices += [found for columns in tables for found in _table_notices(columns, known, exam)]
    unused = dict.fromkeys(cell.text for columns in tables for cell in columns.unused)
    everyone = (*_with_repeats(students, exam.lang), *_missing(students, register, exam.lang))
    return ClassMarks(exam, everyone, tuple(notices), tuple(unused), made_up)


def _is_a_student(row: Row, columns: Columns) -> bool:
    """A spare ticket's row holds only its variant, and perhaps its number in the list."""
    return any(
        cell.text and (cell.column in columns.parts.values() or cell.column in columns.name or not cell.text.isdigit())
        for cell in row.cells
    )


def _check_table(columns: Columns, register: Register, exam: Exam) -> None:
    if is_gradebook(columns.header):
        raise InputError("this is a gradebook, which holds points. Name the table of answers.", columns.sheet.source)
    if columns.variant is None and not register.tickets and len(exam.tickets) > 1:
        raise InputError(
            "no column is headed `variant`, and this exam has no roster to take the variants from. Add the column.",
            columns.header.place,
        )


def _student(row: Row, columns: Columns, register: Register, exam: Exam) -> Student:
    lang = exam.lang
    who = identify(row, columns, register, exam)
    where = row.at(columns.name[0] if columns.name else columns.variant or 0)
    account = columns.accounts.read(row)
    student = Student(who.name, who.ticket.variant if who.ticket else None, "unmarked", cell=where, account=account)
    if split := _shifted_at(row, columns) or (who.ticket and split_number(row, columns, who.ticket, lang)):
        return replace(student, notices=(notice("shifted", lang, split),))
    if not who.ticket:
        return replace(student, notices=who.notices)
    marks = mark_row(row, columns, who.ticket, exam)
    notices = [*who.notices, *cell_notices(row, columns, marks, lang)]
    if who.listed and who.listed is not who.ticket:
        score = points_text(mark_row(row, columns, who.listed, exam).score, lang)
        cell = row.at(columns.variant or 0)
        notices.append(notice("other-variant", lang, cell, used=marks.variant, listed=who.listed.variant, score=score))
    if not who.name and any(name_in(other, columns.name) for other in columns.rows[:50]):
        notices.append(notice("no-name", lang, where))
    student = replace(student, marks=marks, notices=tuple(notices))
    if all(judged.verdict == "blank" for judged in marks.parts):
        return replace(student, status="absent")
    return replace(student, status="marked", grade=grade_for(marks.score, exam.marking))


def _with_match(student: Student, keys: KeyIndex) -> Student:
    match = keys.match(student.marks) if student.marks else None
    if match is None:
        return student
    return replace(student, notices=(*student.notices, Notice("other-key", match.text(keys.lang), student.cell)))


def _shifted_at(row: Row, columns: Columns) -> Cell | None:
    if not columns.sheet.is_shifted(row, columns.header):
        return None
    pairs = (pair for pair in pairwise(row.cells) if pair[0].column in columns.parts.values())
    return next((left for left, right in pairs if could_be_one_number(left, right)), row.cells[-1])


def _with_repeats(students: Sequence[Student], lang: str) -> list[Student]:
    """Which of two rows counts is the teacher's to say, so both are marked."""
    keys = [name_key(student.label(lang)) for student in students]
    rows: dict[tuple[str, ...], list[Student]] = defaultdict(list)
    for key, student in zip(keys, students, strict=True):
        if student.name or student.variant:
            rows[key].append(student)

    def checked(student: Student, twins: Sequence[Student]) -> Student:
        others = [twin.cell.reference for twin in twins[:6] if twin is not student and twin.cell]
        repeat = [notice("repeated", lang, student.cell, others=", ".join(others))] if others else []
        return replace(student, notices=(*repeat, *student.notices))

    return [checked(student, rows[key]) for key, student in zip(keys, students, strict=True)]


def _missing(students: Sequence[Student], register: Register, lang: str) -> Iterator[Student]:
    present = {student.name for student in students}
    for ticket in register.tickets:
        if ticket.student not in present:
            yield Student(ticket.student, ticket.variant, "missing", notices=(notice("no-row", lang),))


def _table_notices(columns: Columns, known: Sequence[str], exam: Exam) -> Iterator[Notice]:
    lang, header, sheet = exam.lang, columns.header, columns.sheet
    if is_for_another_exam(sheet, exam):
        yield notice("other-exam", lang, header.at(0))
    if lacking := [part for part in known if part not in columns.parts]:
        yield notice("no-column", lang, header.at(len(header.cells)), parts=", ".join(lacking))
    if sheet.guessed_encoding not in ("", "windows-1251"):
        yield notice("encoding", lang, encoding=sheet.guessed_encoding)
    headless: dict[int, Cell] = {}
    for row in columns.rows:
        if not sheet.is_shifted(row, header):
            for cell in row.cells[min(columns.parts.values()) :]:
                if cell.text and not header.at(cell.column).text:
                    headless.setdefault(cell.column, cell)
    yield from (notice("no-heading", lang, cell) for cell in headless.values())
