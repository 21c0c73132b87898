"""PDFs from the embedded Typst, which sees its own fonts and the exam's figures, and nothing else."""

import re
import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice
from pathlib import Path

import typst

from problemgen.errors import InputError
from problemgen.figures.scene import Picture
from problemgen.render.layout import OwnLayout
from problemgen.render.writers.typst_text import PRELUDE

_BARE_PAGES = "#set page(width: auto, height: auto, margin: 0pt)\n"


@dataclass(frozen=True)
class Part:
    """Some pages of a document, as a PDF in Typst's folder."""

    name: str
    pages: int


class Typst:
    """`root` is an empty folder, the only one that a document can read."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._stored = 0

    def store(self, pictures: Mapping[Picture, int]) -> None:
        """Makes each picture readable as `<number>.svg`."""
        for picture, number in islice(pictures.items(), self._stored, None):
            (self._root / f"{number}.svg").write_text(picture.svg, encoding="utf-8")
        self._stored = len(pictures)

    def pdf(self, source: str, own: OwnLayout | None = None) -> bytes:
        try:
            compiler = typst.Compiler((PRELUDE + source).encode(), root=self._root, font_paths=_fonts())
            made = compiler.compile(format="pdf", pdf_tags=False)
        except typst.TypstError as error:
            if own is None:
                raise
            quoted = re.search(r"^\s*\d+ │ (.*)", error.diagnostic, re.MULTILINE)
            cause = re.sub(r" \(searched at .*\)", " (a layout can read no other files)", error.message)
            place = own.place_of(quoted[1]) if quoted else str(own.path)
            raise InputError(f"Typst stopped: {cause}. Correct the layout.", place) from None
        assert isinstance(made, bytes)
        return made

    def figures(self, pictures: Sequence[tuple[Picture, int]]) -> bytes:
        """A page for each stored picture, cut to its size."""
        pages = (f'#page(image("{n}.svg", width: {p.width}mm, height: {p.height}mm))\n' for p, n in pictures)
        return self.pdf(_BARE_PAGES + "".join(pages))

    def keep(self, name: str, pdf: bytes) -> Part:
        (self._root / name).write_bytes(pdf)
        return Part(name, len(re.findall(rb"/Type\s*/Page\b", pdf)))

    def join(self, parts: Sequence[Part], target: Path) -> None:
        """Placing finished pages takes far less memory than setting them."""
        if len(parts) == 1:
            shutil.copyfile(self._root / parts[0].name, target)
            return
        pages = (f'#for n in range({part.pages}) {{ page(image("{part.name}", page: n + 1)) }}\n' for part in parts)
        target.write_bytes(self.pdf(_BARE_PAGES + "".join(pages)))


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)
