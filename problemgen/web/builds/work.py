"""What a job does: building an exam's files, or marking a table of answers."""

import io
import secrets
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from problemgen.api.building import write_exam
from problemgen.api.exporting import export_exam
from problemgen.api.grading import grade_upload
from problemgen.classroom.roster import enrol
from problemgen.errors import InputError
from problemgen.exam.bank import read_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.model import Exam
from problemgen.export.formats import FORMATS, Format
from problemgen.files.yaml import parse_yaml
from problemgen.locales import speaking
from problemgen.web.builds.folders import folder_of
from problemgen.web.downloads import BANK, LATEX, PAPER, RESULTS, result_file
from problemgen.web.storage import exams, jobs
from problemgen.web.storage.database import Database
from problemgen.web.storage.exams import File, Order
from problemgen.web.storage.jobs import Job

SECRET_SEEDS = range(2**62, 2**63)
"""Too many to try, and far from the numbers of practice variants."""


def perform(db: Database, job: Job) -> None:
    """Do the job, speaking the language of the page on which it was ordered."""
    try:
        with speaking(job.lang):
            (_build if job.kind == "build" else _grade)(db, job)
    except InputError as error:
        jobs.finish(db, job, str(error).replace("\0", " "))
    else:
        jobs.finish(db, job)


def draw(order: Order, own_files: Mapping[str, bytes] | None = None, seed: int | None = None) -> Exam:
    with folder_of(own_files or {}) as folder:
        # With no folder, a bank can name only what is shipped.
        bank = read_bank(parse_yaml(order.bank, BANK), "bank", folder if own_files else None)
        exam = draw_exam(bank, order.variants, seed or secrets.choice(SECRET_SEEDS), order.lang, students=order.roster)
    return enrol(exam, order.members)


def _build(db: Database, job: Job) -> None:
    """Draw the exam and write its files.

    Each thing is stored as soon as it is ready, and a second try goes on with the same tickets.
    """
    record = exams.find(db, job.exam)
    if record is None:
        return
    if not record.is_drawn:
        exams.freeze(db, job.exam, draw(record.order, exams.own_files(db, job.exam)))
    exam = exams.load(db, job.exam)
    for file in _paper(exam):
        exams.save_files(db, job.exam, [file])
    for one in FORMATS:
        exams.save_files(db, job.exam, [_exported(exam, one, job.lang)])


def _paper(exam: Exam) -> Iterator[File]:
    with TemporaryDirectory() as scratch:
        folder = Path(scratch) / "exam"
        write_exam(exam, folder)
        yield from (File(name, (folder / name).read_bytes()) for name in PAPER)
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
            for path in (*sorted(folder.glob("*.tex")), *folder.glob("figures.pdf")):
                archive.write(path, path.name)
        yield File(LATEX, packed.getvalue())


def _exported(exam: Exam, to: Format, lang: str) -> File:
    """Export the exam. One that the format cannot take gets an empty file, with the reason as its note."""
    try:
        exported = export_exam(exam, to.name, lang)
    except InputError as error:
        return File(to.file_name, b"", [str(error)])
    return File(to.file_name, exported.data, exported.notes)


def _grade(db: Database, job: Job) -> None:
    marks = grade_upload(exams.load(db, job.exam), *jobs.upload_of(db, job), job.repeats)
    exams.save_files(db, job.exam, [result_file(marks, name) for name in RESULTS])
