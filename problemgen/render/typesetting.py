"""PDFs and PNGs from Typst, which can read the exam's figures."""

import hashlib
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import typst

from problemgen.errors import InputError
from problemgen.figures.scene import Picture
from problemgen.files import typst_engine
from problemgen.files.processes import run_module
from problemgen.locales import message
from problemgen.render.layout import OwnLayout
from problemgen.render.writers.typst_text import PRELUDE

_BARE_PAGES = """#set document(date: none)
#set page(width: auto, height: auto, margin: 0pt)
#set text(font: "New Computer Modern")
"""
"""Typst reads an SVG again for each font that surrounds it, so this is the documents' font."""


class Typst:
    """A typesetter whose documents can read only `root`, which starts as an empty folder.

    With `in_subprocess`, each PDF is set in a process of its own, since one that sets hundreds grows slower and slower.
    """

    def __init__(self, root: Path, *, in_subprocess: bool = False) -> None:
        self.root = root
        self._in_subprocess = in_subprocess
        self.pages: list[str] = []
        """For each picture, the source of a page that is cut to its size."""
        self._numbers: dict[bytes, int] = {}

    def number(self, picture: Picture) -> int:
        """Store a picture on disk as `<number>.svg`, and return the number. Distinct pictures count from 1."""
        svg = picture.svg.encode()
        if (digest := hashlib.sha256(svg).digest()) not in self._numbers:
            number = self._numbers[digest] = len(self._numbers) + 1
            (self.root / f"{number}.svg").write_bytes(svg)
            self.pages.append(f'#page(image("{number}.svg", width: {picture.width}mm, height: {picture.height}mm))\n')
        return self._numbers[digest]

    def pdf(self, source: str, own: OwnLayout | None = None) -> bytes:
        source = PRELUDE + source
        if self._in_subprocess and own is None:
            # What fails there is done again here, where it can be explained.
            with suppress(OSError):
                if (done := run_module(typst_engine.__name__, source.encode(), str(self.root))).returncode == 0:
                    return done.stdout
        try:
            return typst_engine.pdf(source, str(self.root))
        except typst.TypstError as error:
            if own is None:
                raise
            quoted = re.search(r"^\s*\d+ │ (.*)", error.diagnostic, re.MULTILINE)
            cause = re.sub(r" \(searched at .*\)", f" ({message('layouts.no-other-files')})", error.message)
            place = own.place_of(quoted[1]) if quoted else str(own.path)
            raise InputError(message("layouts.stopped-in-layout", engine="Typst", cause=cause), place) from None

    def figures(self, pages: Sequence[str]) -> bytes:
        return self.pdf(_BARE_PAGES + "".join(pages))

    def pngs(self, pages: Sequence[str], ppi: int) -> list[bytes]:
        """Render each page as a PNG on white."""
        source = _BARE_PAGES + "#set page(fill: white)\n" + "".join(pages)
        made = typst_engine.compiler(source, str(self.root)).compile(format="png", ppi=ppi)
        assert made is not None
        return [made] if isinstance(made, bytes) else made
