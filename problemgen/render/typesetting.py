"""PDFs from the embedded Typst, which sees its own fonts and the exam's figures, and nothing else."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

import typst

from problemgen.errors import InputError
from problemgen.figures.scene import Picture
from problemgen.render.layout import OwnLayout

_BARE_PAGES = "#set page(width: auto, height: auto, margin: 0pt)\n"


class Typst:
    """`root` is an empty folder, the only one that a document can read."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._stored = 0

    def store(self, pictures: Mapping[Picture, int]) -> None:
        """Makes each picture readable as `<number>.svg`."""
        for picture, number in list(pictures.items())[self._stored :]:
            (self._root / f"{number}.svg").write_text(picture.svg, encoding="utf-8")
        self._stored = len(pictures)

    def pdf(self, source: str, own: OwnLayout | None = None) -> bytes:
        try:
            compiler = typst.Compiler(source.encode(), root=self._root, font_paths=_fonts())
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

    def joined(self, name: str, parts: Sequence[bytes]) -> bytes:
        """Several of Typst's own PDFs as one. Placing finished pages takes far less memory than setting them."""
        if len(parts) == 1:
            return parts[0]
        source = _BARE_PAGES
        for index, part in enumerate(parts):
            (self._root / f"{name}-{index}.pdf").write_bytes(part)
            pages = len(re.findall(rb"/Type\s*/Page\b", part))
            source += f'#for n in range({pages}) {{ page(image("{name}-{index}.pdf", page: n + 1)) }}\n'
        return self.pdf(source)


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)
