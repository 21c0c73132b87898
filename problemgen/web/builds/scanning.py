"""The job that reads uploaded photographs of answer slips."""

import io
import zipfile
from collections.abc import Sequence
from contextlib import suppress

from PIL import Image

from problemgen.errors import InputError
from problemgen.exam.model import Exam, printed_label
from problemgen.files.archives import zipped
from problemgen.kinds import ChoiceField, kind_of
from problemgen.locales import message
from problemgen.scan import layout
from problemgen.scan.pile import Pile
from problemgen.web.storage import exams, jobs, scans
from problemgen.web.storage.database import Database
from problemgen.web.storage.jobs import Job
from problemgen.web.storage.scans import Scan


def packed(files: Sequence[bytes]) -> bytes:
    """Join files into the one upload that a job has."""
    return zipped({str(number): file for number, file in enumerate(files)}, compress=False)


def read_slips(db: Database, job: Job) -> None:
    exam = exams.load(db, job.exam)
    placed, pdf = (exams.file_data(db, job.exam, name) for name in (layout.FILE_NAME, layout.PDF_NAME))
    if not placed or not pdf:
        raise InputError(message("web-scans.no-slips"))
    pile = Pile(exam, layout.from_json(placed, layout.FILE_NAME), pdf)
    with zipfile.ZipFile(io.BytesIO(jobs.upload_of(db, job)[0])) as archive:
        for number, name in enumerate(job.options["names"]):
            pile.add(archive.read(str(number)), name)
            while pile.reports:
                report = pile.reports.pop(0)
                scans.add_report(db, job.exam, report.text, _as_jpeg(report.picture) if report.picture else b"")
    read = {
        (variant, part): Scan(as_printed(exam, variant, part, cell.text), cell.doubt, picture=cell.picture)
        for variant, cells in pile.answers().items()
        for part, cell in cells.items()
    }
    for variant, part in scans.store(db, job.exam, read):
        whose, label = exam.ticket(variant).student or exam.heading(variant), printed_label(part, exam.letters)
        text = message("web-scans.differs", whose=whose, part=label, text=read[variant, part].text or "—")
        scans.add_report(db, job.exam, text)


def as_printed(exam: Exam, variant: int, part_id: str, text: str) -> str:
    """Return an option's id as a teacher would type it: its letter, or else its name. Other text stays as it is."""
    kind = next(kind_of(part) for part in exam.ticket(variant).parts if part.id == part_id)
    field = kind.field(exam.lang)
    for option in field.options if isinstance(field, ChoiceField) else ():
        with suppress(InputError):
            if option.id == text == kind.read(option.letter or option.name, exam.lang).value:
                return option.letter or option.name
    return text


def _as_jpeg(picture: Image.Image) -> bytes:
    data = io.BytesIO()
    picture.save(data, "JPEG", quality=70)
    return data.getvalue()
