"""What a job does: building an exam's files, or marking a table of answers."""

import io
import secrets
import zipfile
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from problemgen.api.building import write_exam
from problemgen.api.exporting import export_exam
from problemgen.api.grading import grade_upload
from problemgen.errors import InputError
from problemgen.exam.bank import read_bank
from problemgen.exam.draw import draw_exam
from problemgen.exam.model import Exam
from problemgen.files.yaml import parse_yaml
from problemgen.web.downloads import BANK, LATEX, LMS_FILES, PAPER, RESULTS, result_file
from problemgen.web.storage import exams, jobs
from problemgen.web.storage.database import Database
from problemgen.web.storage.exams import File, Order
from problemgen.web.storage.jobs import Job

SECRET_SEEDS = range(2**62, 2**63)
"""Too many to try, and far from the numbers of practice variants."""


def perform(db: Database, job: Job) -> None:
    try:
        (_build if job.kind == "build" else _grade)(db, job)
    except InputError as error:
        jobs.finish(db, job, str(error).replace("\0", " "))
    else:
        jobs.finish(db, job)


def draw(order: Order) -> Exam:
    # With no folder, a bank can name only what is shipped.
    bank = read_bank(parse_yaml(order.bank, BANK), "bank", None)
    return draw_exam(bank, order.variants, secrets.choice(SECRET_SEEDS), order.lang, students=order.roster)


def _build(db: Database, job: Job) -> None:
    """Each thing is stored as soon as it is ready, and a second try goes on with the same tickets."""
    record = exams.find(db, job.exam)
    if record is None:
        return
    if not record.is_drawn:
        exams.freeze(db, job.exam, draw(record.order))
    exam = exams.load(db, job.exam)
    for file in _paper(exam):
        exams.save_files(db, job.exam, [file])
    for name, lms in LMS_FILES.items():
        exams.save_files(db, job.exam, [_for_lms(exam, name, lms)])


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


def _for_lms(exam: Exam, name: str, lms: str) -> File:
    """An exam that one LMS cannot take gets an empty file, with the reason as its note."""
    try:
        exported = export_exam(exam, lms)
    except InputError as error:
        return File(name, b"", [str(error)])
    return File(name, exported.data, exported.notes)


def _grade(db: Database, job: Job) -> None:
    marks = grade_upload(exams.load(db, job.exam), *jobs.upload_of(db, job))
    exams.save_files(db, job.exam, [result_file(marks, name) for name in RESULTS])
