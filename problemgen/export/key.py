"""The key as a workbook: a row for each part of each ticket, in numbers that a spreadsheet can use."""

from problemgen.exam.model import Exam, Part
from problemgen.export.files import ExportFile
from problemgen.export.options import ExportRequest
from problemgen.files.sheets.writing import Entry, Worksheet, xlsx_bytes
from problemgen.kinds import kind_of
from problemgen.locales import pick, say

_COLUMNS = {
    "classes.variant": 9, "classes.part": 8, "export.problem": 40, "export.quantity": 40, "paper.answer": 14,
    "export.unit": 11, "export.tolerance": 12, "export.least": 12, "export.most": 12, "export.points": 8,
}  # fmt: skip


def write(exam: Exam, request: ExportRequest) -> ExportFile:
    lang, named = exam.lang, any(ticket.student for ticket in exam.tickets)
    columns = {**_COLUMNS, **({"classes.student": 30} if named else {})}
    rows: list[list[Entry]] = [[say(name, lang) for name in columns]]
    for ticket in exam.tickets:
        rows += ([ticket.variant, *_cells(part, lang), ticket.student or None] for part in ticket.parts)
    return ExportFile(xlsx_bytes([Worksheet(say("paper.key", lang), rows, list(columns.values()), frozen_columns=2)]))


def _cells(part: Part, lang: str) -> list[Entry]:
    ruling = f" ({say(f'exam.{part.ruling}', lang)})" if part.ruling else ""
    which = [part.label, pick(part.problem.blueprint.title, lang), pick(part.quantity.title, lang) + ruling]
    key, points = kind_of(part).key(lang), round(part.points, 4)
    if (number := key.number) is None:
        return [*which, key.text, None, None, None, None, points]
    band = map(float, (number.tolerance, number.least, number.most))
    return [*which, float(number.exact), number.unit.label(lang) or None, *band, points]
