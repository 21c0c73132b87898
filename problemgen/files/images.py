"""A user's PNG, JPEG or SVG file as bare pixels of the size that prints. Nothing else in the file is kept."""

import base64
import io
import re
import warnings
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from xml.etree.ElementTree import ParseError

import typst
from defusedxml import DefusedXmlException, ElementTree
from PIL import Image, ImageOps

from problemgen.errors import InputError, located
from problemgen.files.text import read_bytes
from problemgen.files.typst_engine import compiler
from problemgen.locales import message

MAX_BYTES = 20_000_000
MAX_PIXELS = 50_000_000
MAX_SVG_BYTES = 2_000_000
MAX_SVG_ELEMENTS = 20_000
MAX_SVG_REUSES = 2000

_DPI = 300
_MOST_KEPT_BYTES = 500_000
_MOST_PNG_BYTES = 150_000
_MOST_DRAWN_COLOURS = 30_000


@dataclass(frozen=True)
class Raster:
    uri: str
    """A `data:` address."""
    width: float
    """Millimetres."""
    height: float


def read_image(path: Path, width: float, height: float) -> Raster:
    """Read an image, scaled to fit this many millimetres, on white."""
    with located(str(path)):
        if path.suffix.lower() == ".svg":
            image = _decoded(_rasterised(read_bytes(path, MAX_SVG_BYTES), width, height))
        else:
            image = _decoded(read_bytes(path, MAX_BYTES))
    scale = min(width / image.width, height / image.height)
    width, height = (max(round(side * scale, 2), 0.1) for side in image.size)
    image.thumbnail((max(width * _DPI / 25.4, 1), max(height * _DPI / 25.4, 1)), Image.Resampling.LANCZOS)
    kind, data = _encoded(image)
    return Raster(f"data:image/{kind};base64,{base64.b64encode(data).decode()}", width, height)


def _decoded(data: bytes) -> Image.Image:
    try:
        with warnings.catch_warnings(action="ignore"):
            opened = Image.open(io.BytesIO(data), formats=("PNG", "JPEG"))
            if opened.width * opened.height > MAX_PIXELS:
                raise Image.DecompressionBombError
            image = ImageOps.exif_transpose(opened)
            if image.mode.startswith("I"):  # A scanner's 16 bits, which converting would clip to white.
                image = image.point(lambda level: level / 257)
            image = image.convert("RGBA")
    except Image.DecompressionBombError:
        raise InputError(message("image-files.too-many-pixels", limit=MAX_PIXELS // 10**6)) from None
    except (OSError, ValueError, SyntaxError):
        raise InputError(message("image-files.not-an-image")) from None
    page = Image.new("RGB", image.size, "white")
    page.paste(image, mask=image)
    return page


def _encoded(image: Image.Image) -> tuple[str, bytes]:
    """Encode an image as PNG or as JPEG.

    PNG keeps a drawing's lines sharp. A photograph is too large that way, and every exported question holds it.
    """

    def saved(picture: Image.Image, kind: str, **options: object) -> bytes:
        buffer = io.BytesIO()
        picture.save(buffer, kind, **options)
        return buffer.getvalue()

    # Choosing a palette from all the colours of a photograph would take most of a minute.
    is_drawing = image.getcolors(_MOST_DRAWN_COLOURS) is not None
    if is_drawing and len(data := saved(image.quantize(256, Image.Quantize.MAXCOVERAGE), "PNG")) <= _MOST_PNG_BYTES:
        return "png", data
    while len(data := saved(image, "JPEG", quality=88)) > _MOST_KEPT_BYTES:
        image = image.resize((max(image.width * 3 // 4, 1), max(image.height * 3 // 4, 1)), Image.Resampling.LANCZOS)
    return "jpeg", data


def _rasterised(svg: bytes, width: float, height: float) -> bytes:
    """Draw an SVG as a PNG with Typst, which runs no script, has no network and sees no other file."""
    _check_svg(svg)
    # Sized before it is drawn, so that the file's own size costs nothing.
    source = (
        "#set page(width: auto, height: auto, margin: 0pt)\n"
        f'#context {{ let size = measure(image("own.svg")); let k = calc.min({width}mm / size.width, '
        f'{height}mm / size.height); image("own.svg", width: size.width * k, height: size.height * k) }}'
    )
    with TemporaryDirectory(prefix="problemgen-", ignore_cleanup_errors=True) as root:
        Path(root, "own.svg").write_bytes(svg)
        try:
            made = compiler(source, root).compile(format="png", ppi=_DPI)
        except typst.TypstError as error:
            raise InputError(message("image-files.cannot-draw", cause=error.message[:100])) from None
    assert isinstance(made, bytes)
    return made


def _check_svg(svg: bytes) -> None:
    try:
        elements = list(ElementTree.fromstring(svg).iter())
    except DefusedXmlException:
        raise InputError(message("image-files.entities")) from None
    except (ParseError, LookupError, ValueError) as error:
        raise InputError(message("image-files.not-svg", cause=error)) from None
    tags = [element.tag.rpartition("}")[2] for element in elements]
    if len(tags) > MAX_SVG_ELEMENTS or tags.count("use") > MAX_SVG_REUSES:
        raise InputError(message("image-files.too-many-elements", limit=MAX_SVG_ELEMENTS, reuses=MAX_SVG_REUSES))
    for tag, element in zip(tags, elements, strict=True):
        for name, link in element.attrib.items():
            if name.endswith("href") and tag != "a" and not re.match(r"\s*(#|data:image/(png|jpe?g)[;,])", link):
                raise InputError(message("image-files.link", link=link[:60]))
