"""The term's gradebook as files for Excel, Moodle and Canvas."""

from dataclasses import replace

from problemgen.classroom.model import ClassMarks, Student
from problemgen.exam.model import Ticket
from problemgen.files.sheets.writing import Entry, Styled, Worksheet, csv_bytes, xlsx_bytes
from problemgen.grading.marks import Marks, PartMark
from problemgen.grading.wording import points_text
from problemgen.locales import say
from problemgen.web import downloads
from problemgen.web.storage.exams import File
from problemgen.web.term import ClassTerm, StudentTerm, TermExam

NAMES = ("gradebook.xlsx", "gradebook.csv", *downloads.LMS_MARKS)


def term_file(term: ClassTerm, name: str, lang: str) -> File:
    """Make one of NAMES. If it cannot be made, it is empty and its notes say why."""
    if name in downloads.LMS_MARKS:
        if not any(line.most for line in term.lines):
            return File(name, b"", [say("web-class.no-marks", lang)])
        return downloads.result_file(_as_one_exam(term, lang), name)
    rows = [_headings(term, lang), *(_row(term, line, lang) for line in term.lines)]
    if name.endswith(".csv"):
        return File(name, csv_bytes(rows, lang))
    widths = [max([24, *(min(50, len(line.student.member.name)) + 3 for line in term.lines)]), 10]
    widths += [*[18] * len(term.columns), 10, 12, 10, 12, 40]
    return File(name, xlsx_bytes([Worksheet(say("web-class.term", lang), rows, widths, frozen_columns=1)]))


def _headings(term: ClassTerm, lang: str) -> list[Entry]:
    numbers = [f"{one.record.order.title} ({points_text(one.weight, lang)})" for one in term.columns]
    numbers += [say("web-class.total", lang), say("classes.max", lang), "%"]
    return [
        say("classes.student", lang),
        say("paper.group", lang),
        *(Styled(heading, "number-heading") for heading in numbers),
        say("classes.grade", lang),
        say("classes.note", lang),
    ]


def _row(term: ClassTerm, line: StudentTerm, lang: str) -> list[Entry]:
    row: list[Entry] = [line.student.member.name, line.student.member.group]
    doubted: list[TermExam] = []
    for column, result in zip(term.columns, line.results, strict=True):
        points = round(column.share_of(result), 2) if result and result.work.is_begun else None
        row.append(Styled(points, "attention") if result and result.unconfirmed else points)
        doubted += [column] if result and result.unconfirmed else []
    row += [round(line.score, 2), round(line.most, 2), line.percent] if line.most else [None] * 3
    titles = "; ".join(column.record.order.title for column in doubted)
    return [*row, line.grade, f"{say('web-marks.unconfirmed', lang)}: {titles}" if titles else None]


def _as_one_exam(term: ClassTerm, lang: str) -> ClassMarks:
    """Return the totals as an exam of one part worth 100, so that accounts are matched as for any exam."""
    exam = term.columns[0].marker.exam
    task = replace(exam.tickets[0].tasks[0], points=100.0, rulings={})
    whole = replace(task.parts[0], points=100.0)
    students = tuple(
        Student(one.name, 1, "marked", Marks(1, (PartMark(whole, "", "correct", line.percent),)), account=one.account)
        for line in term.lines
        if line.most and (one := line.student.member)
    )
    title = say("web-class.term-of", lang, name=term.of.name)
    return ClassMarks(replace(exam, title=title, lang=lang, tickets=(Ticket(1, (task,)),)), students)
