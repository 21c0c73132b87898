"""Marking a class's table. A row that cannot be marked is reported, and never stops the others."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from problemgen.classroom.answer_sheet import is_for_another_exam, unconfirmed_notices
from problemgen.classroom.cells import cell_notices, form_notices, mark_row, split_number
from problemgen.classroom.columns import Columns, find_columns
from problemgen.classroom.copying import KeyIndex, index_keys
from problemgen.classroom.gradebook import is_gradebook
from problemgen.classroom.guessing import with_names, with_worded_parts
from problemgen.classroom.model import ClassMarks, Notice, Student, all_part_ids, is_made_up, notice
from problemgen.classroom.names import is_title, is_total
from problemgen.classroom.register import Identity, Register, identify
from problemgen.classroom.repeats import REPEATS, Repeats, Submission, settle_repeats
from problemgen.errors import InputError, unknown
from problemgen.exam.headings import name_in, variant_in
from problemgen.exam.model import Account, Exam, printed_label
from problemgen.files.sheets import Cell, Row, Sheet
from problemgen.files.sheets.model import could_be_one_number
from problemgen.grading.marking import grade_for
from problemgen.grading.wording import points_text
from problemgen.locales import message


def mark_table(exam: Exam, sheet: Sheet, repeats: Repeats | None = None) -> ClassMarks:
    """Mark every table in every worksheet, since groups often have one each.

    `repeats` tells which of a student's differing rows counts. Without it, all are marked and flagged.
    """
    if repeats is not None and repeats not in REPEATS:
        raise unknown(message("classes.repeats-rule"), repeats, REPEATS)
    known, register = all_part_ids(exam), Register(exam)
    pages = (sheet, *sheet.others)
    found = [with_names(columns, register) for page in pages for columns in find_columns(page, known, exam.letters)]
    found = [with_worded_parts(columns, known, register, exam) for columns in found]
    tables = [columns for columns in found if columns.parts and _tells_who(columns, register)]
    if not tables:
        raise _refusal(found, sheet, known)
    rows = [(row, columns) for columns in tables for row in columns.rows if _is_a_student(row, columns, register)]
    made_up = bool(rows) and all(is_made_up(name_in(row, columns.name)) for row, columns in rows)
    register = Register(None) if made_up else register
    for columns in tables:
        _check_table(columns, register, exam)
    keys, submissions = index_keys(exam), []
    for row, columns in rows:
        who = identify(row, columns, register, exam)
        if not who.ticket and not who.listed and is_total(who.name):
            continue
        student = _with_match(_student(row, columns, who, exam), keys)
        submissions.append(Submission(student, row, columns.group_in(row), who.listed is not None))
    students, not_counted = settle_repeats(submissions, repeats, exam.lang)
    read = {columns.sheet.source for columns in tables}
    notices = [notice("unread-sheet", exam.lang, title=page.title) for page in pages if page.source not in read]
    unread = (columns for columns in found if columns.sheet.source in read and not any(columns is t for t in tables))
    notices += [notice("unread-table", exam.lang, columns.header.filled[0]) for columns in unread]
    notices += [each for columns in tables for each in _table_notices(columns, known, exam)]
    unused = dict.fromkeys(cell.text for columns in tables for cell in columns.unused)
    everyone = (*students, *_missing(submissions, register, exam.lang))
    return ClassMarks(exam, everyone, (*notices, *not_counted), tuple(unused), made_up)


def _tells_who(columns: Columns, register: Register) -> bool:
    by_account = any(register.by_account(columns.accounts.read(row)) for row in columns.rows)
    return bool(columns.name) or columns.variant is not None or by_account


def _refusal(found: Sequence[Columns], sheet: Sheet, known: Sequence[str]) -> InputError:
    example = ", ".join(["student", "variant", *known[:3]])
    for columns in sorted(found, key=lambda columns: not columns.parts):
        if columns.parts or columns.name or columns.variant is not None:
            phrase = "classes.no-student-heading" if columns.parts else "classes.no-part-heading"
            return InputError(message(phrase, example=example), columns.header.place)
    # A first row with no number in it may well be a header.
    if found or not any(cell.text[0].isdigit() for cell in sheet.rows[0].filled):
        place = found[0].header.place if found else sheet.source
        return InputError(message("classes.unknown-headings", example=example), place)
    return InputError(message("classes.no-header", example=example), sheet.source)


def _is_a_student(row: Row, columns: Columns, register: Register) -> bool:
    """Tell a student's row from a subheading, a signature, or a spare ticket's row, which holds only numbers."""
    if any(row.at(column).text for column in columns.parts.values()):
        return True
    name = name_in(row, columns.name)
    has_variant = columns.variant is not None and variant_in(row.at(columns.variant).text) is not None
    if not has_variant and (row.number in columns.outside or is_title(name)):
        return register.by_name(name)[1]
    return any(cell.column in columns.name or not cell.text.isdigit() for cell in row.filled)


def _check_table(columns: Columns, register: Register, exam: Exam) -> None:
    if is_gradebook(columns.header):
        raise InputError(message("classes.is-gradebook"), columns.sheet.source)
    if columns.variant is None and not register.tickets and len(exam.tickets) > 1:
        raise InputError(message("classes.no-variant-heading"), columns.header.place)


def _student(row: Row, columns: Columns, who: Identity, exam: Exam) -> Student:
    lang = exam.lang
    where = row.at(columns.name[0] if columns.name else columns.variant or 0)
    account = _account(columns.accounts.read(row), who)
    student = Student(who.name, who.ticket.variant if who.ticket else None, "unmarked", cell=where, account=account)
    if split := _shifted_at(row, columns) or (who.ticket and split_number(row, columns, who.ticket, lang)):
        return replace(student, notices=(notice("shifted", lang, split),))
    if not who.ticket:
        return replace(student, notices=who.notices)
    marks = mark_row(row, columns, who.ticket, exam)
    notices = [*who.notices, *cell_notices(row, columns, marks, lang), *unconfirmed_notices(row, columns.header, lang)]
    if who.listed and who.listed is not who.ticket:
        score = points_text(mark_row(row, columns, who.listed, exam).score, lang)
        cell = row.at(columns.variant or 0)
        notices.append(notice("other-variant", lang, cell, used=marks.variant, listed=who.listed.variant, score=score))
    if not who.name and any(name_in(other, columns.name) for other in columns.rows[:50]):
        notices.append(notice("no-name", lang, where))
    student = replace(student, marks=marks, notices=tuple(notices))
    if all(judged.verdict == "blank" for judged in marks.parts):
        return replace(student, status="absent")
    return replace(student, status="marked", grade=grade_for(marks.score, exam.marking, marks.most))


def _account(typed: Account, who: Identity) -> Account:
    """Prefer the roster's account, which is spelt as the LMS has it, to whatever a student typed into a form."""
    listed = who.listed.account if who.listed else Account()
    if listed.email or listed.login or listed.canvas_id:
        return listed
    if any(found.code == "other-account" for found in who.notices):
        return listed
    # Canvas compares logins by exact case, and a phone capitalises the first letter typed.
    if not typed.canvas_id:
        typed = replace(typed, email=typed.email.lower(), login=typed.login.lower())
    return replace(typed, number=listed.number or typed.number)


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


def _missing(submissions: Sequence[Submission], register: Register, lang: str) -> Iterator[Student]:
    present = {each.student.name for each in submissions if each.is_listed or each.student.status == "unmarked"}
    for ticket in register.tickets:
        if ticket.student not in present:
            yield Student(ticket.student, ticket.variant, "missing", notices=(notice("no-row", lang),))


def _table_notices(columns: Columns, known: Sequence[str], exam: Exam) -> Iterator[Notice]:
    lang, header, sheet = exam.lang, columns.header, columns.sheet
    if is_for_another_exam(sheet, exam):
        yield notice("other-exam", lang, header.at(0))
    if lacking := [part for part in known if part not in columns.parts]:
        yield notice(
            "no-column", lang, header.at(len(header.cells)), parts=printed_label(", ".join(lacking), exam.letters)
        )
    for column in dict.fromkeys(columns.parts[part] for part in columns.guessed):
        heading, parts = header.at(column), printed_label(", ".join(columns.shared[column]), exam.letters)
        yield notice("guessed-column", lang, heading, heading=heading.text[:60], parts=parts)
    yield from form_notices(columns, exam)
    if sheet.guessed_encoding not in ("", "windows-1251"):
        yield notice("encoding", lang, encoding=sheet.guessed_encoding)
    headless: dict[int, Cell] = {}
    for row in columns.rows:
        if not sheet.is_shifted(row, header):
            for cell in row.cells[min(columns.parts.values()) :]:
                if cell.text and not header.at(cell.column).text:
                    headless.setdefault(cell.column, cell)
    yield from (notice("no-heading", lang, cell) for cell in headless.values())
