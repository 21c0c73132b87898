"""Opening photographs and scans: JPEG, PNG, HEIC and the pages of a PDF, by their contents."""

import io
import warnings
from collections.abc import Iterator

import pi_heif
import pypdfium2
from PIL import Image

from problemgen.errors import InputError
from problemgen.locales import message

MAX_BYTES = 300_000_000
MAX_PIXELS = 110_000_000
MAX_PAGES = 1000

_LONGER_SIDE = 2200
"""More pixels than this only take longer."""

pi_heif.register_heif_opener()


def pages_of(data: bytes, name: str) -> Iterator[tuple[str, Image.Image]]:
    """Yield each page of a file in grey, with the name by which the teacher is told of it."""
    if b"%PDF-" not in data[:1024]:
        yield name, _photograph(data, name)
        return
    try:
        with pypdfium2.PdfDocument(data) as document:
            if len(document) > MAX_PAGES:
                raise InputError(message("scan.too-many-pages", limit=MAX_PAGES), name)
            for number, page in enumerate(document, 1):
                image = page.render(_LONGER_SIDE / max(*page.get_size(), 1), grayscale=True).to_pil().convert("L")
                yield message("scan.page", name=name, number=number) if len(document) > 1 else name, image
    except (pypdfium2.PdfiumError, ValueError) as error:
        raise error if isinstance(error, InputError) else InputError(message("scan.broken"), name) from None


def _photograph(data: bytes, name: str) -> Image.Image:
    try:
        with warnings.catch_warnings(action="ignore"):
            image: Image.Image = Image.open(io.BytesIO(data), formats=("JPEG", "PNG", "HEIF", "WEBP"))
            if image.width * image.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            shrink = max(image.size) / _LONGER_SIDE
            image.draft("L", (int(image.width / shrink) + 1, int(image.height / shrink) + 1))
            if image.mode.startswith("I"):  # A scanner's 16 bits, which converting would clip to white.
                image = image.point(lambda level: level / 257)
            image = image.convert("L")
    except Image.DecompressionBombError:
        raise InputError(message("scan.too-many-pixels", limit=MAX_PIXELS // 10**6), name) from None
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError):
        raise InputError(message("scan.broken"), name) from None
    image.thumbnail((_LONGER_SIDE, _LONGER_SIDE), Image.Resampling.BILINEAR)
    return image
