"""What a job does: building an exam's files, exporting it, reading a table of answers, or correcting its keys."""

import secrets
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import msgspec

from problemgen.api.amending import Request, rewrite_folder
from problemgen.api.building import write_exam
from problemgen.api.exporting import export_exam
from problemgen.api.grading import grade_upload
from problemgen.api.paper_notes import booklet_notes, page_notes
from problemgen.classroom.roster import enrol
from problemgen.classroom.summary import summary_lines
from problemgen.errors import InputError
from problemgen.exam.bank import read_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.forms import Forms
from problemgen.exam.model import Exam
from problemgen.export.formats import format_named
from problemgen.files.archives import zipped
from problemgen.files.yaml import parse_yaml
from problemgen.locales import speaking
from problemgen.web import changes, uploads
from problemgen.web.builds.folders import folder_of, without
from problemgen.web.builds.scanning import read_slips
from problemgen.web.downloads import BANK, DRAW_NOTES, LATEX, PAPER, TO_PRINT, UPLOAD_NOTES
from problemgen.web.drafts.wording import in_form_words
from problemgen.web.storage import exams, jobs, revisions
from problemgen.web.storage.database import Database
from problemgen.web.storage.exams import File, Order, Record
from problemgen.web.storage.jobs import Job
from problemgen.web.storage.revisions import Proposal

SECRET_SEEDS = range(2**62, 2**63)
"""Too many to try, and far from the numbers of practice variants."""


def perform(db: Database, job: Job) -> None:
    """Do the job, speaking the language of the page on which it was ordered."""
    do = {"build": _build, "grade": _grade, "export": _export, "amend": _amend, "scan": read_slips}[job.kind]
    try:
        with speaking(job.lang):
            do(db, job)
    except InputError as error:
        jobs.finish(db, job, str(error).replace("\0", " "))
    else:
        jobs.finish(db, job)


def draw(
    order: Order,
    own_files: Mapping[str, bytes] | None = None,
    seed: int | None = None,
    warn: Callable[[str], None] = lambda warning: None,
) -> Exam:
    with folder_of(own_files or {}) as folder:
        # With no folder, a bank can name only what is shipped.
        bank = read_bank(parse_yaml(order.bank, BANK), "bank", folder if own_files else None)
        exam = draw_exam(
            bank, order.variants, seed or secrets.choice(SECRET_SEEDS), order.lang, students=order.roster,
            warn=lambda warning: warn(in_form_words(order.bank, without(folder, warning))),
            alike=order.paper.get("booklet") or None,
        )  # fmt: skip
    return enrol(exam, order.members)


def _build(db: Database, job: Job) -> None:
    """Draw the tickets that the exam lacks, and write its files. A second try goes on with the same tickets."""
    record = exams.find(db, job.exam)
    if record is None:
        return
    if not record.is_drawn:
        warnings: list[str] = []
        exams.freeze(db, job.exam, draw(record.order, exams.own_files(db, job.exam), warn=warnings.append))
        exams.save_files(db, job.exam, [File(DRAW_NOTES, b"", warnings)])
    failure = None
    try:
        changes.update(db, job.exam, lambda exam: _topped_up(db, record, exam), rebuild=False)
    except InputError as error:
        failure = error
        revisions.cancel_tickets(db, job.exam, len(exams.load(db, job.exam).tickets))
    changes.follow_class(db, job.exam, rebuild=False)
    exam, stamp = exams.load_stamped(db, job.exam)
    exams.save_files(db, job.exam, _paper(exam, record.order.paper), stamp)
    if failure:
        raise failure


def _topped_up(db: Database, record: Record, exam: Exam) -> Exam:
    if len(exam.tickets) >= record.order.variants:
        return exam
    drawn = draw(replace(record.order, roster=(), members=()), exams.own_files(db, record.id), exam.seed)
    return changes.with_more_tickets(db, record.id, exam, drawn)


def _paper(exam: Exam, form: Mapping[str, Any]) -> Iterator[File]:
    """Yield the files. The tickets are as they were handed out, but for names; the key follows the amendments."""
    pairs = zip(exam.as_printed.tickets, exam.tickets, strict=True)
    handed = replace(exam.as_printed, tickets=tuple(replace(old, student=new.student) for old, new in pairs))
    with TemporaryDirectory() as scratch:
        folder = Path(scratch) / "exam"
        handed = write_exam(handed, folder, forms=msgspec.convert(form, Forms)).exam
        if exam.amendments:
            rewrite_folder(folder, handed, exam)
        made = (path for name in dict.fromkeys((*PAPER, *TO_PRINT, "slips.json")) if (path := folder / name).exists())
        notes = {"sheets.pdf": list(page_notes(handed, folder)), "booklet.pdf": list(booklet_notes(handed))}
        yield from (File(path.name, path.read_bytes(), notes.get(path.name, ())) for path in made)
        sources = (*sorted(folder.glob("*.tex")), *folder.glob("*figures.pdf"))
        yield File(LATEX, zipped({path.name: path.read_bytes() for path in sources}))


def _export(db: Database, job: Job) -> None:
    exam, stamp = exams.load_stamped(db, job.exam)
    to, record, is_printed = format_named(job.options["to"]), exams.find(db, job.exam), True
    # Practice gets numbers of its own, unless the keys were corrected since the bank was stored.
    if record and to.takes_course and not any(one.correction for one in exam.amendments):
        printed = [task.problem.values for ticket in exam.tickets for task in ticket.tasks]
        with suppress(InputError):
            order = replace(record.order, variants=to.variants, roster=(), members=(), paper={})
            exam = draw(order, exams.own_files(db, job.exam))
            is_printed = any(task.problem.values in printed for ticket in exam.tickets for task in ticket.tasks)
    exported = export_exam(exam, to.name, job.lang, job.options["given"], is_printed=is_printed)
    exams.save_files(db, job.exam, [File(job.subject, exported.data, [*exported.warnings, *exported.notes])], stamp)


def _grade(db: Database, job: Job) -> None:
    marks = grade_upload(exams.load(db, job.exam), *jobs.upload_of(db, job), job.repeats)
    kept = uploads.store_table(db, job.exam, marks, replaces_typed=job.options.get("replaces_typed", False))
    notes = [line.strip() for line in summary_lines(marks)]
    exams.save_files(db, job.exam, [File(UPLOAD_NOTES, b"", [*notes, *kept])])


def _amend(db: Database, job: Job) -> None:
    exam, stamp = exams.load_stamped(db, job.exam)
    asked, warnings = job.options, list[str]()
    names = msgspec.convert(asked["names"], dict[int, str], str_keys=True)
    request = Request(asked["tolerances"], asked["drop"], asked["award"], names=names)
    result = changes.amended(db, job.exam, exam, request, asked["correction"], warnings.append)
    revisions.propose(db, job.exam, job.subject, Proposal(result, stamp, tuple(warnings)))
