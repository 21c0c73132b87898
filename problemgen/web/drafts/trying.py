"""Trying a draft out before it is made. Whatever draws is called through a `Worker`."""

import re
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
from problemgen.files.yaml import parse_yaml
from problemgen.files.yaml_editing import entry_at
from problemgen.locales import message
from problemgen.web import problems
from problemgen.web.builds.folders import folder_of, without
from problemgen.web.downloads import BANK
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
        written = (exam.lang, exam.lookups)
        shown = [
            (task.number, task.points, problems.stated(task, *written), problems.solved(task, *written))
            for task in exam.tickets[0].tasks
        ]
        warnings, notes = ([_in_words(order, without(folder, one)) for one in said] for said in (warnings, notes))
    return Sample(variants, exam.lang, shown, warnings, notes)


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
        raise InputError(_in_words(order, str(error))) from None


def _in_words(order: Order, said: str) -> str:
    """Name a line of the bank as the form shows it: by its problem's place in the list, or not at all."""

    def named(place: re.Match[str]) -> str:
        section, index = entry_at(order.bank, int(place[1]))
        return message("web-making.in-problem", number=index + 1) if section == "problems" and index is not None else ""

    return re.sub(rf"\b{re.escape(BANK)}:(\d+): ", named, said)
