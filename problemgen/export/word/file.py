"""The Word file that is being written: its sections and its pictures."""

import io

from docx.enum.section import WD_SECTION
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.oxml.shape import CT_Inline
from docx.shared import Mm
from docx.text.run import Run

from problemgen.exam.model import Exam
from problemgen.export.png import pngs
from problemgen.export.word.omml import storable
from problemgen.export.word.styles import new_document
from problemgen.figures.scene import Picture
from problemgen.locales import say

_PPI = 300
_FULL_POINTS, _COMPACT_POINTS = 11, 10


class WordFile:
    def __init__(self, exam: Exam) -> None:
        self.exam, self.lang = exam, exam.lang
        size = _FULL_POINTS if exam.look == "full" else _COMPACT_POINTS
        self.document = new_document(storable(exam.title), exam.lang, size)
        self._is_empty = True
        self._placed: list[tuple[Run, Picture, float]] = []

    def word(self, name: str) -> str:
        return say(f"paper.{name}", self.lang)

    def start_pages(self, running: str, *, on_new_sheet: bool = False) -> None:
        """Start a section whose pages count from 1, and whose later pages are headed with the title and `running`."""
        if self._is_empty:
            section = self.document.sections[0]
            section.different_first_page_header_footer = True
            section.first_page_header.is_linked_to_previous = False
            section._sectPr.pgMar.addnext(parse_xml(f'<w:pgNumType {nsdecls("w")} w:start="1"/>'))  # type: ignore[union-attr]
        else:
            section = self.document.add_section(WD_SECTION.ODD_PAGE if on_new_sheet else WD_SECTION.NEW_PAGE)
            # The break sits in a paragraph of its own, which must not spill on to a new page.
            section._sectPr.getprevious().style = "Gap"
        self._is_empty = False
        section.header.is_linked_to_previous = False
        line = section.header.paragraphs[0]
        line.add_run(f"{storable(self.exam.title)}\t{storable(running)}{', ' * bool(running)}{self.word('page')} ")
        line._p.append(parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="PAGE"><w:r><w:t>2</w:t></w:r></w:fldSimple>'))

    def place(self, run: Run, picture: Picture, scale: float) -> None:
        """Have a picture put in this run. All are rasterised together, when the file is saved."""
        self._placed.append((run, picture, scale))

    def to_bytes(self) -> bytes:
        pictures = list(dict.fromkeys(picture for _, picture, _ in self._placed))
        stored = {
            picture: self.document.part.get_or_add_image(io.BytesIO(png))[0]
            for picture, png in zip(pictures, pngs(pictures, _PPI), strict=True)
        }
        for number, (run, picture, scale) in enumerate(self._placed, 1):
            # `Run.add_picture` would search the whole document for each picture's number.
            size = Mm(picture.width * scale), Mm(picture.height * scale)
            inline = CT_Inline.new_pic_inline(number, stored[picture], "figure.png", *size)
            inline.docPr.set("descr", say("export.figure", self.lang))
            for side in "TBLR":
                inline.set(f"dist{side}", "0")
            run._r.add_drawing(inline)
        saved = io.BytesIO()
        self.document.save(saved)
        return saved.getvalue()
