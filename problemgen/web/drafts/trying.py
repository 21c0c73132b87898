"""Trying a draft out before it is made. Each function is called through a `Worker`."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from markupsafe import Markup

from problemgen.api.building import write_exam
from problemgen.errors import InputError
from problemgen.exam.bank import Bank, read_bank
from problemgen.exam.draw import draw_exam, usual_count
from problemgen.exam.forms import Forms
from problemgen.exam.model import Ticket
from problemgen.files.yaml import parse_yaml, split_place
from problemgen.files.yaml_editing import entry_at
from problemgen.locales import message
from problemgen.template.chains.expanding import SCHEME
from problemgen.web import problems
from problemgen.web.builds.folders import folder_of, without
from problemgen.web.downloads import BANK
from problemgen.web.drafts.wording import in_form_words
from problemgen.web.editing import Editor
from problemgen.web.settings import MOST_VARIANTS
from problemgen.web.storage.exams import Order

_MOST_TRIED, _PRINTED = 40, 2


@dataclass(frozen=True)
class Sample:
    """The first ticket of a trial, with what was noticed in drawing them all."""

    variants: int
    lang: str
    shown: list[tuple[int, float, problems.ShownProblem, Markup]]
    """Each problem's number, points, statement and solution."""
    warnings: list[str]
    notes: list[str]
    schemes: dict[int, str]
    """For each problem whose scheme was drawn, by number: its path in the bank, a space, and that scheme."""


def check(order: Order, files: Mapping[str, bytes]) -> None:
    """Raise the first fault that reading the bank finds."""
    with _bank(order, files):
        pass


def sample(order: Order, files: Mapping[str, bytes]) -> Sample:
    """Draw the exam, or enough of a large one, with numbers that the real one will not have."""
    warnings: list[str] = []
    notes: list[str] = []
    with _bank(order, files) as (bank, folder):
        variants = order.variants or min(usual_count(bank), MOST_VARIANTS)
        rows = max((len(slot.table.rows) for slot in bank.slots if slot.table), default=0)
        count = min(variants, max(_MOST_TRIED, rows))
        exam = draw_exam(bank, count, None, order.lang, warn=warnings.append, note=notes.append)
        if order.paper.get("slips") and bank.marking.without_unit < 1:
            warnings.append(message("web-making.slips-without-unit"))
        written = (exam.lang, exam.lookups)
        shown = [
            (task.number, task.points, problems.stated(task, *written), problems.solved(task, *written))
            for task in exam.tickets[0].tasks
        ]
        warnings, notes = (
            [in_form_words(order.bank, without(folder, one)) for one in said] for said in (warnings, notes)
        )
    return Sample(variants, exam.lang, shown, warnings, notes, _drawn_schemes(order, bank, exam.tickets[0]))


def printed_sample(order: Order, files: Mapping[str, bytes]) -> bytes:
    """Return the PDF of two tickets, or of their booklet."""
    with _bank(order, files) as (bank, _), TemporaryDirectory() as scratch:
        exam = draw_exam(bank, _PRINTED, None, order.lang, students=order.roster[:_PRINTED])
        forms = Forms(duplex=bool(order.paper.get("duplex")))
        write_exam(exam, Path(scratch) / "exam", forms=forms)
        return (Path(scratch) / "exam" / ("booklet.pdf" if bank.booklet else "sheets.pdf")).read_bytes()


@contextmanager
def _bank(order: Order, files: Mapping[str, bytes]) -> Iterator[tuple[Bank, Path]]:
    try:
        with folder_of(files) as folder:
            yield read_bank(parse_yaml(order.bank, BANK), "bank", folder), folder
    except InputError as error:
        raise InputError(in_form_words(order.bank, str(error))) from None


def _drawn_schemes(order: Order, bank: Bank, ticket: Ticket) -> dict[int, str]:
    editor, found = Editor(order.bank, BANK, order.lang), {}
    for slot, task in zip(bank.slots, ticket.tasks, strict=True):
        if slot.sources and slot.sources[0].template.schemes:
            path = f"problems/{entry_at(order.bank, split_place(slot.place)[1])[1]}"
            if editor.get(f"{path}/template"):
                found[task.number] = f"{path} {task.problem.values[SCHEME]}"
    return found
