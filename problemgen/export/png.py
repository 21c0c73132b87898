"""Figures as PNG files, for the systems that take no SVG."""

from collections.abc import Iterable
from pathlib import Path
from tempfile import TemporaryDirectory

from problemgen.batches import batched
from problemgen.figures.scene import Picture
from problemgen.render.typesetting import Typst

# Enough for subscripts to stay sharp when a figure is enlarged.
_PPI = 240
_BATCH = 50


def pngs(pictures: Iterable[Picture], ppi: int = _PPI) -> list[bytes]:
    """Rasterise the pictures on white, lettered in Typst's own fonts."""
    with TemporaryDirectory(prefix="problemgen-") as root:
        typst = Typst(Path(root))
        pages = [typst.pages[typst.number(picture) - 1] for picture in pictures]
        return [png for batch in batched(pages, _BATCH) for png in typst.pngs(batch, ppi)]
