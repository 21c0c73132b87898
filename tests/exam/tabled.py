"""Building an exam from a variant table that a test has written."""

from dataclasses import dataclass

from problemgen.exam.bank import load_bank
from problemgen.exam.draw import draw_exam, usual_count
from problemgen.exam.model import Exam
from tests.toy import bank


@dataclass
class Built:
    exam: Exam
    warnings: list[str]
    note: str

    @property
    def problems(self):
        return [ticket.tasks[0].problem for ticket in self.exam.tickets]

    @property
    def values(self):
        return [problem.values for problem in self.problems]

    @property
    def labels(self):
        return [ticket.tasks[0].table_row for ticket in self.exam.tickets]


def build(folder, table, template, more="", count=None, name="v.csv"):
    if table is not None:
        (folder / name).write_bytes(table.encode("utf-16"))
    loaded = load_bank(bank(folder, f"[{{template: {template}, table: {name}, {more}}}]"))
    warnings, notes = [], []
    exam = draw_exam(loaded, count or usual_count(loaded), seed=1, warn=warnings.append, note=notes.append)
    return Built(exam, warnings, "\n".join(notes))
