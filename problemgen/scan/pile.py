"""Reading a pile of photographs, and accounting for every picture and every ticket."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Literal

import numpy as np
import pypdfium2
from PIL import Image

from problemgen.errors import InputError
from problemgen.exam.model import Exam
from problemgen.locales import message
from problemgen.scan import aligning
from problemgen.scan.cells import ReadSlip, ScannedAnswer, read_slip
from problemgen.scan.layout import Slip, ticket_code
from problemgen.scan.pictures import pages_of
from problemgen.scan.reader import Pixels
from problemgen.scan.review import with_review

Code = Literal["unreadable", "other-exam", "second-picture", "no-slip", "stray-writing"]


@dataclass(frozen=True)
class PileReport:
    """Something about a picture or a student that the teacher must know."""

    code: Code
    text: str
    file: str = ""
    variant: int | None = None
    picture: Image.Image | None = None
    """The page that was not read, if it opened."""


@dataclass
class Pile:
    """The slips that have been read so far."""

    exam: Exam
    slips: list[Slip]
    pdf: bytes
    """The slips as they were printed."""
    reports: list[PileReport] = field(default_factory=list)
    _read: dict[str, tuple[str, ReadSlip]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        codes = {ticket_code(ticket) for ticket in self.exam.as_printed.tickets}
        if any(slip.code.rpartition("-")[0] not in codes for slip in self.slips):
            raise InputError(message("scan.other-layout"))

    def add(self, data: bytes, file: str) -> None:
        """Read a photograph, or each page of a PDF."""
        try:
            for name, photo in pages_of(data, file):
                self._add_page(photo, name, file)
        except InputError as error:
            self.reports.append(PileReport("unreadable", str(error), file))

    def answers(self) -> dict[int, dict[str, ScannedAnswer]]:
        """Return the answers that were read, by variant and part."""
        found: dict[int, dict[str, ScannedAnswer]] = {}
        for _, read in sorted(self._read.values(), key=lambda entry: entry[1].slip.page):
            parts = {part.id: part for part in self.exam.ticket(read.slip.variant).parts}
            found.setdefault(read.slip.variant, {}).update(
                (name, with_review(cell, parts[name], has_stray_writing=read.has_stray_writing))
                for name, cell in read.cells.items()
            )
        return found

    def missing(self) -> Iterator[PileReport]:
        """Yield a report for each slip that no picture showed. A class list's spare tickets are not missed."""
        has_names = any(ticket.student for ticket in self.exam.tickets)
        seen = {read.slip.variant for _, read in self._read.values()}
        for slip in self.slips:
            is_expected = slip.variant in seen or not has_names or self.exam.ticket(slip.variant).student
            if slip.code not in self._read and is_expected:
                key = "scan.no-page" if slip.variant in seen else "scan.no-slip"
                text = message(key, whose=self._whose(slip), parts=", ".join(slip.parts))
                yield PileReport("no-slip", text, variant=slip.variant)

    def _add_page(self, photo: Image.Image, name: str, file: str) -> None:
        codes, slips = aligning.find_codes(photo), {slip.code: slip for slip in self.slips}
        whole = {code: corners for code, corners in codes.items() if len(corners) >= aligning.FEWEST_CODES}
        for code, corners in whole.items():
            if code not in slips:
                self.reports.append(PileReport("other-exam", message("scan.other-exam", name=name), file, None, photo))
                continue
            printed = self._printed(slips[code])
            read = read_slip(aligning.align(photo, corners, printed), printed, slips[code])
            if all(cell.doubt == "unclear" for cell in read.cells.values()):
                self.reports.append(PileReport("unreadable", message("scan.blurred", name=name), file, None, photo))
            else:
                self._keep(read, name, file)
        if not whole:
            self.reports.append(PileReport("unreadable", message("scan.no-codes", name=name), file, None, photo))

    def _keep(self, read: ReadSlip, name: str, file: str) -> None:
        slip, whose = read.slip, self._whose(read.slip)
        if slip.code in self._read:
            first_name, first = self._read[slip.code]
            text = message("scan.second-picture", name=name, first=first_name, whose=whose)
            self.reports.append(PileReport("second-picture", text, file, slip.variant))
            name, read = first_name, replace(first, cells={p: merged(c, read.cells[p]) for p, c in first.cells.items()})
        elif read.has_stray_writing:
            text = message("scan.stray-writing", name=name, whose=whose)
            self.reports.append(PileReport("stray-writing", text, file, slip.variant))
        self._read[slip.code] = name, read

    def _printed(self, slip: Slip) -> Pixels:
        with pypdfium2.PdfDocument(self.pdf) as document:
            page = document[slip.page - 1]
            image = page.render(2 * aligning.SIZE[0] / page.get_width(), grayscale=True).to_pil().convert("L")
        return np.asarray(1 - np.asarray(image.resize(aligning.SIZE, Image.Resampling.BOX)) / 255, np.float32)

    def _whose(self, slip: Slip) -> str:
        student, heading = self.exam.ticket(slip.variant).student, self.exam.heading(slip.variant)
        return f"{student} ({heading})" if student else heading


def merged(first: ScannedAnswer, second: ScannedAnswer) -> ScannedAnswer:
    """Return the clearer of two readings of one answer. If both are clear and differ, it is doubtful."""
    clearer, other = sorted((first, second), key=lambda cell: (cell.doubt == "unclear", bool(cell.doubt)))
    is_settled = clearer.doubt or other.doubt == "unclear" or (clearer.text, "") == (other.text, other.doubt)
    return clearer if is_settled else replace(clearer, doubt="two-pictures")
