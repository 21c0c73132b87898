"""The key as a workbook: a row for each part of each ticket, in numbers that a spreadsheet can use."""

from problemgen.exam.model import Exam, Part
from problemgen.files.sheets.writing import Entry, Worksheet, xlsx_bytes
from problemgen.locales import pick, say
from problemgen.locales.numbers import shortest
from problemgen.render.answers import accepted_range
from problemgen.units import parse_unit

_COLUMNS = {
    "classes.variant": 9, "classes.part": 8, "export.problem": 40, "export.quantity": 40, "paper.answer": 14,
    "export.unit": 11, "export.tolerance": 12, "export.least": 12, "export.most": 12, "export.points": 8,
}  # fmt: skip


def key_workbook(exam: Exam) -> bytes:
    lang, named = exam.lang, any(ticket.student for ticket in exam.tickets)
    columns = {**_COLUMNS, **({"classes.student": 30} if named else {})}
    rows: list[list[Entry]] = [[say(name, lang) for name in columns]]
    for ticket in exam.tickets:
        rows += ([ticket.variant, *_cells(part, lang), ticket.student or None] for part in ticket.parts)
    return xlsx_bytes([Worksheet(say("paper.key", lang), rows, list(columns.values()), frozen_columns=2)])


def _cells(part: Part, lang: str) -> list[Entry]:
    which = [part.id, pick(part.problem.blueprint.title, lang), pick(part.quantity.title, lang)]
    points = round(part.points, 4)
    if isinstance(part.key, str):
        return [*which, pick(part.quantity.options[part.key]["name"], lang), None, None, None, None, points]
    unit = parse_unit(part.quantity.unit)
    key, tolerance = (float(shortest(value, 7)) for value in (unit.from_si(part.key), part.tolerance / unit.factor))
    low, high = accepted_range(part.key, part.tolerance, unit)
    return [*which, key, unit.label(lang) or None, tolerance, float(low), float(high), points]
